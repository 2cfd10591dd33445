from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from instruments.api.upkeep import DriftSerializer, DueListSerializer, outlook_values
from instruments.filters import CustomerFilter, InstrumentFilter
from instruments.models import Customer, Instrument
from instruments.models.instruments import KINDS_WITH
from instruments.services import histories, register
from instruments.services.due import due_soon
from instruments.views.customers import customer_list
from instruments.views.instruments import instrument_list
from labcal.core.api.base import ReasonSerializer, RecordSerializer, RecordViewSet
from labcal.core.api.exports import export_action
from labcal.core.api.paging import PAGING_DESCRIBED, page_of


class CustomerSerializer(RecordSerializer[Customer]):
    class Meta:
        model = Customer
        fields = ["name", "address", "contact", "email", "language", "decision_rule", "prints_due_dates"]


class CustomerViewSet(RecordViewSet[Customer]):
    """Customers. A decision rule agreed with one takes the place of the procedure's."""

    queryset = Customer.objects.all()
    serializer_class = CustomerSerializer
    filterset_class = CustomerFilter
    export = export_action(customer_list)

    def save(self, record: Customer, reason: str) -> Customer:
        return register.save_customer(actor=self.actor, customer=record, reason=reason)


class InstrumentSerializer(RecordSerializer[Instrument]):
    class Meta:
        model = Instrument
        fields = [
            *("kind", "customer", "is_standard", "maker", "model", "serial_number", "asset_number", "location"),
            *("status", "interval_months", "drift_limit", "drift_method", "unit", *KINDS_WITH, "notes"),
        ]
        read_only_fields = ["status"]
        extra_kwargs = {"asset_number": {"validators": [], "required": False}}


class InstrumentViewSet(RecordViewSet[Instrument]):
    """Thermometers, standards, readouts and sources. Without a customer, an instrument is the laboratory's own."""

    queryset = Instrument.objects.all()
    serializer_class = InstrumentSerializer
    filterset_class = InstrumentFilter
    export = export_action(instrument_list)

    def save(self, record: Instrument, reason: str) -> Instrument:
        return register.save_instrument(actor=self.actor, instrument=record, reason=reason)

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def quarantine(self, request: Request, pk: int) -> Response:
        """It cannot serve as equipment until a quality manager returns it to use."""
        return self._enter(Instrument.Status.QUARANTINED)

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def retire(self, request: Request, pk: int) -> Response:
        """It stays on record, and can no longer be used."""
        return self._enter(Instrument.Status.RETIRED)

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"], url_path="return-to-use")
    def return_to_use(self, request: Request, pk: int) -> Response:
        """The reason says what shows that it is fit for use."""
        return self._enter(Instrument.Status.ACTIVE)

    @extend_schema(responses=DriftSerializer)
    @action(detail=True)
    def drift(self, request: Request, pk: int) -> Response:
        """What a standard's history shows as of today. It is empty until there are two calibrations."""
        found = histories.outlooks(self.get_object(), timezone.localdate())
        return Response(DriftSerializer({"quantities": list(map(outlook_values, found))}).data)

    @extend_schema(parameters=PAGING_DESCRIBED, responses=DueListSerializer)
    @action(detail=False, is_paged=True)
    def due(self, request: Request) -> Response:
        """The laboratory's equipment whose record has ended, or ends within 45 days."""
        listed = page_of(request, due_soon(timezone.localdate()))
        return Response(DueListSerializer(listed, context={"request": request}).data)

    def _enter(self, status: str) -> Response:
        given = ReasonSerializer.read(self.request)
        return self.show(register.set_status(actor=self.actor, instrument=self.get_object(), status=status, **given))
