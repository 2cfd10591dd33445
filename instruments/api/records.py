from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from instruments.filters import CalibrationRecordFilter, CharacterisationFilter
from instruments.models import CalibrationRecord, Characterisation, Instrument
from instruments.presentation.standards import comparison_remarks
from instruments.services import records
from instruments.services.histories import Recalibration
from instruments.views.record_list import calibration_record_list
from labcal.core.api.base import APPROVAL_FIELDS, ApprovableViewSet, FileSerializer, RecordSerializer
from labcal.core.api.exports import export_action
from labcal.core.api.fields import OriginField, ValueField, link_to
from labcal.metrology.figures import Figure


class CalibrationRecordSerializer(RecordSerializer[CalibrationRecord]):
    all_figures = ValueField(tuple[Figure, ...], read_only=True, help_text="With what follows from a fit's residuals.")
    certificate = serializers.SerializerMethodField(help_text="Where this laboratory calibrated the standard itself.")

    class Meta:
        model = CalibrationRecord
        read_only_fields = ["scan", *APPROVAL_FIELDS]
        fields = [
            *("instrument", "issuer", "accreditation", "traceable_to", "number", "measured_on", "valid_until", "unit"),
            *("range_lower", "range_upper", "margin", "characteristic", "points", "fit_model", "assigned_value"),
            *("intervention", "as_found", "as_found_value", "covers_interpolation", "current", "figures"),
            *("all_figures", "notes", "certificate", *read_only_fields),
        ]
        extra_kwargs = {
            "points": {"help_text": "[temperature, signal] pairs, to which `fit_model` fits the characteristic."},
            "as_found": {"help_text": "The characteristic before an `intervention`."},
        }

    def get_certificate(self, record: CalibrationRecord) -> str | None:
        return (
            OriginField.url(self.context["request"], "certificate", record.certificate_id)
            if record.certificate_id
            else None
        )


class ComparisonSerializer(serializers.Serializer[Any]):
    changes = serializers.ListField(
        child=serializers.ListField(child=serializers.FloatField()), help_text="[at, change]"
    )
    is_beyond_limit = serializers.BooleanField()
    remarks = serializers.ListField(child=serializers.CharField())


class CalibrationRecordViewSet(ApprovableViewSet[CalibrationRecord]):
    """The certificates of the laboratory's standards. Changing an approved one answers with its next version."""

    queryset = CalibrationRecord.objects.select_related("instrument")
    serializer_class = CalibrationRecordSerializer
    filterset_class = CalibrationRecordFilter
    export = export_action(calibration_record_list)

    @extend_schema(request=FileSerializer)
    @action(detail=True, methods=["post"], parser_classes=[MultiPartParser])
    def scan(self, request: Request, pk: int) -> Response:
        """Attach the certificate as a PDF, PNG or JPEG file."""
        return self.show(
            records.attach_scan(actor=self.actor, record=self.get_object(), **FileSerializer.upload(request))
        )

    @extend_schema(responses=ComparisonSerializer)
    @action(detail=True)
    def comparison(self, request: Request, pk: int) -> Response:
        """The change since the record before it. Look at this before you approve."""
        found = Recalibration(self.get_object())
        changes, remarks = (
            [[at, change.size] for at, change in found.changes],
            [text for _, text in comparison_remarks(found)],
        )
        return Response({"changes": changes, "is_beyond_limit": found.is_beyond_limit, "remarks": remarks})


@extend_schema_field(serializers.ListField(child=link_to(Instrument)))
class ProbesField(serializers.ListField):
    child = link_to(Instrument)

    def to_internal_value(self, data: Any) -> Any:
        return tuple(probe.pk for probe in super().to_internal_value(data))

    def to_representation(self, data: Any) -> Any:
        return [OriginField.url(self.context["request"], "instrument", pk) for pk in data]


class CharacterisationSerializer(RecordSerializer[Characterisation]):
    probes = ProbesField(source="probe_ids", required=False, max_length=100)
    all_figures = ValueField(tuple[Figure, ...], read_only=True, help_text="With those that follow from the runs.")
    shortcomings = serializers.ListField(child=serializers.CharField(), read_only=True)
    report_url = serializers.HyperlinkedIdentityField("traceability-study-report", lookup_url_kwarg="id")

    class Meta:
        model = Characterisation
        fields = [
            *("instrument", "configuration", "basis", "measured_on", "valid_until", "range_lower", "range_upper"),
            *("figures", "runs", "probes", "all_figures", "shortcomings", "notes", "report_url", *APPROVAL_FIELDS),
        ]
        read_only_fields = APPROVAL_FIELDS


class CharacterisationViewSet(ApprovableViewSet[Characterisation]):
    """The sources' stability and uniformity. Changing an approved one answers with its next version."""

    queryset = Characterisation.objects.all()
    serializer_class = CharacterisationSerializer
    filterset_class = CharacterisationFilter
