from instruments.filters import CalibrationRecordFilter, CharacterisationFilter
from instruments.models import CalibrationRecord, Characterisation
from labcal.core.api.base import APPROVAL_FIELDS, ApprovableViewSet, RecordSerializer


class CalibrationRecordSerializer(RecordSerializer[CalibrationRecord]):
    class Meta:
        model = CalibrationRecord
        fields = [
            *("instrument", "issuer", "accreditation", "number", "measured_on", "valid_until", "unit"),
            *("range_lower", "range_upper", "margin", "characteristic", "assigned_value", "covers_interpolation"),
            *("current", "figures", "notes", *APPROVAL_FIELDS),
        ]
        read_only_fields = APPROVAL_FIELDS


class CalibrationRecordViewSet(ApprovableViewSet[CalibrationRecord]):
    """The certificates of the laboratory's standards. Changing an approved one answers with its next version."""

    queryset = CalibrationRecord.objects.all()
    serializer_class = CalibrationRecordSerializer
    filterset_class = CalibrationRecordFilter


class CharacterisationSerializer(RecordSerializer[Characterisation]):
    class Meta:
        model = Characterisation
        fields = [
            *("instrument", "configuration", "basis", "measured_on", "valid_until", "range_lower", "range_upper"),
            *("figures", "notes", *APPROVAL_FIELDS),
        ]
        read_only_fields = APPROVAL_FIELDS


class CharacterisationViewSet(ApprovableViewSet[Characterisation]):
    """The sources' stability and uniformity. Changing an approved one answers with its next version."""

    queryset = Characterisation.objects.all()
    serializer_class = CharacterisationSerializer
    filterset_class = CharacterisationFilter
