from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from instruments.api.upkeep import DriftSerializer, DueListSerializer, outlook_values
from instruments.filters import CustomerFilter, InstrumentFilter
from instruments.models import Customer, Instrument
from instruments.models.instruments import KINDS_WITH
from instruments.services import histories, register
from instruments.services.due import due_soon
from labcal.core.api.base import ReasonSerializer, RecordSerializer, RecordViewSet


class CustomerSerializer(RecordSerializer[Customer]):
    class Meta:
        model = Customer
        fields = ["name", "address", "contact", "email", "language", "decision_rule", "prints_due_dates"]


class CustomerViewSet(RecordViewSet[Customer]):
    """Customers. A decision rule agreed with one takes the place of the procedure's."""

    queryset = Customer.objects.all()
    serializer_class = CustomerSerializer
    filterset_class = CustomerFilter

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


class InstrumentStatusSerializer(ReasonSerializer):
    status = serializers.ChoiceField(Instrument.Status.choices)


class InstrumentViewSet(RecordViewSet[Instrument]):
    """Thermometers, standards, readouts and sources. Without a customer, an instrument is the laboratory's own."""

    queryset = Instrument.objects.all()
    serializer_class = InstrumentSerializer
    filterset_class = InstrumentFilter

    def save(self, record: Instrument, reason: str) -> Instrument:
        return register.save_instrument(actor=self.actor, instrument=record, reason=reason)

    @extend_schema(request=InstrumentStatusSerializer)
    @action(detail=True, methods=["post"], url_path="status")
    def set_status(self, request: Request, pk: int) -> Response:
        given = InstrumentStatusSerializer.read(request)
        return self.show(register.set_status(actor=self.actor, instrument=self.get_object(), **given))

    @extend_schema(responses=DriftSerializer)
    @action(detail=True)
    def drift(self, request: Request, pk: int) -> Response:
        """What a standard's history shows as of today. It is empty until there are two calibrations."""
        found = histories.outlooks(self.get_object(), timezone.localdate())
        return Response(DriftSerializer({"quantities": list(map(outlook_values, found))}).data)

    @extend_schema(responses=DueListSerializer)
    @action(detail=False, filter_backends=[], pagination_class=None)
    def due(self, request: Request) -> Response:
        """The laboratory's equipment whose record has ended, or ends within 45 days."""
        listed = {"results": due_soon(timezone.localdate()), "next": None}
        return Response(DueListSerializer(listed, context={"request": request}).data)
