from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from instruments.filters import CheckFilter, DoubtFilter, EventFilter
from instruments.models import Doubt, Event, IntermediateCheck
from instruments.presentation.standards import drift_rows, interval_reasoning
from instruments.services import checks, doubts, events
from instruments.services.histories import Outlook
from labcal.core.api.base import LogViewSet, ReadViewSet, ReasonSerializer, RecordSerializer, Strict


class EventSerializer(RecordSerializer[Event]):
    takes_reason = False

    class Meta:
        model = Event
        fields = ["instrument", "kind", "happened_on", "text", "recorded_by"]
        read_only_fields = ["recorded_by"]


class EventViewSet(LogViewSet[Event]):
    """Instruments' logs. Changes of status are entered by themselves."""

    queryset = Event.objects.all()
    serializer_class = EventSerializer
    filterset_class = EventFilter

    def add(self, record: Event) -> Event:
        return events.record_event(actor=self.actor, event=record)


class IntermediateCheckSerializer(RecordSerializer[IntermediateCheck]):
    status = serializers.ChoiceField(["pass", "fail", "void"], read_only=True)

    renamed = {"record": "calibration_record"}
    takes_reason = False

    class Meta:
        model = IntermediateCheck
        read_only_fields = ["checked_by", "record", "deviation"]
        fields = [
            "instrument",
            "kind",
            "checked_on",
            "unit",
            "true_value",
            "reading",
            "limit",
            "notes",
            *read_only_fields,
            "status",
        ]


class IntermediateCheckViewSet(LogViewSet[IntermediateCheck]):
    """Checks of the standards between their calibrations. One that fails quarantines its standard."""

    queryset = IntermediateCheck.objects.all()
    serializer_class = IntermediateCheckSerializer
    filterset_class = CheckFilter

    def add(self, record: IntermediateCheck) -> IntermediateCheck:
        return checks.record_check(actor=self.actor, check=record)

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def void(self, request: Request, pk: int) -> Response:
        """For a check that was entered in error. It stays on record, and counts for nothing."""
        return self.show(checks.void_check(actor=self.actor, check=self.get_object(), **ReasonSerializer.read(request)))


class DoubtSerializer(RecordSerializer[Doubt]):
    status = serializers.ChoiceField(["undecided", "decided"], read_only=True)

    class Meta:
        model = Doubt
        fields = [
            *("instrument", "last_good_on", "found_on", "finding", "failed_check", "failed_record"),
            *("status", "decision", "decided_by", "decided_at"),
        ]


class DoubtDecisionSerializer(Strict):
    decision = serializers.CharField()


class DoubtViewSet(ReadViewSet[Doubt]):
    """Periods in which a standard may have been outside its limit. Until one is decided, its work cannot be signed."""

    queryset = Doubt.objects.all()
    serializer_class = DoubtSerializer
    filterset_class = DoubtFilter

    @extend_schema(request=DoubtDecisionSerializer)
    @action(detail=True, methods=["post"])
    def decide(self, request: Request, pk: int) -> Response:
        """Records in words what becomes of the period's work. This is a quality manager's to do."""
        return self.show(
            doubts.decide(actor=self.actor, doubt=self.get_object(), **DoubtDecisionSerializer.read(request))
        )


class DriftRowSerializer(serializers.Serializer[Any]):
    at = serializers.FloatField()
    largest_change, yearly_trend, term, correction, limit = (serializers.FloatField(allow_null=True) for _ in range(5))
    reaches_limit_on = serializers.DateField(allow_null=True)


class OutlookSerializer(serializers.Serializer[Any]):
    at_unit, change_unit = serializers.CharField(), serializers.CharField()
    rows = DriftRowSerializer(many=True)
    suggested_interval_months = serializers.IntegerField(allow_null=True)
    reasoning = serializers.CharField()


class DriftSerializer(serializers.Serializer[Any]):
    quantities = OutlookSerializer(many=True)


def outlook_values(outlook: Outlook) -> dict[str, Any]:
    return {
        "at_unit": outlook.record.range_unit,
        "change_unit": outlook.record.change_unit,
        "rows": drift_rows(outlook),
        "suggested_interval_months": outlook.advice and outlook.advice.months,
        "reasoning": interval_reasoning(outlook),
    }


class DueSerializer(serializers.Serializer[Any]):
    instrument: Any = serializers.HyperlinkedRelatedField(view_name="instrument-detail", read_only=True)
    what = serializers.CharField()
    valid_until = serializers.DateField()
    is_expired = serializers.BooleanField()


class DueListSerializer(serializers.Serializer[Any]):
    results = DueSerializer(many=True)
    next = serializers.URLField(allow_null=True)
