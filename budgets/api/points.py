from decimal import Decimal
from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_field, inline_serializer
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.filters import PointFilter, ReadingFilter
from budgets.models import Order, Point, Reading
from budgets.models.points import EQUIPMENT
from budgets.models.readings import Cell
from budgets.services import points, readings
from instruments.models import Instrument
from labcal.core.api.base import ReadViewSet, ReasonSerializer, RecordSerializer, RecordViewSet, Strict
from labcal.core.api.fields import MOST_LINKS, OriginField, link_to, links_to
from labcal.core.api.parsing import DigitKeepingJSONParser
from labcal.tables.numbers import NotANumberError, parse_number


@extend_schema_field({"type": ["number", "string"]})
class DigitsField(serializers.Field[Decimal, Any, str, Any]):
    def to_internal_value(self, data: Any) -> Decimal:
        try:
            return parse_number(str(data))
        except NotANumberError as error:
            raise serializers.ValidationError(str(error)) from error


class SeriesSerializer(Strict):
    instrument = link_to(Instrument)
    channel = serializers.IntegerField(default=1, min_value=1)
    visit = serializers.ChoiceField([1, 2], default=1, help_text="2 for the way back of a cycle, or the second block.")
    reversed = serializers.BooleanField(default=False, help_text="Whether the polarity was reversed.")
    first_cycle = serializers.IntegerField(default=1, min_value=1, max_value=readings.MOST_CYCLES)
    values = serializers.ListField(
        child=DigitsField(allow_null=True),
        allow_empty=False,
        max_length=readings.MOST_CYCLES,
        help_text="One for each cycle, in the instrument's unit. Their digits are kept; null skips a cycle.",
    )


class BatchSerializer(Strict):
    series = serializers.ListField(child=SeriesSerializer(), allow_empty=False, max_length=MOST_LINKS)
    reason = serializers.CharField(default="", allow_blank=True, help_text="Needed to replace a reading with another.")

    def validate_series(self, series: list[dict[str, Any]]) -> dict[Cell, Decimal]:
        values = [
            (Cell(each["instrument"].pk, each["channel"], each["visit"], each["reversed"], cycle), value)
            for each in series
            for cycle, value in enumerate(each["values"], start=each["first_cycle"])
            if value is not None
        ]
        if len(dict(values)) < len(values):
            raise serializers.ValidationError(
                "Two series fill the same cycles. Check their channel, visit and first_cycle."
            )
        return dict(values)


class MeasuredSerializer(Strict):
    orders = links_to(Order)
    reason = serializers.CharField(default="", allow_blank=True)


class PointSerializer(RecordSerializer[Point]):
    omitted_orders = serializers.SerializerMethodField(help_text="Those of the session that are not measured here.")

    class Meta:
        model = Point
        fields = [
            *("session", "nominal", "measured_on", "technician", "stage", "direction", *EQUIPMENT, "configuration"),
            *("immersion_depth", "hole_diameter", "is_discarded", "omitted_orders"),
        ]
        read_only_fields = ["is_discarded"]
        extra_kwargs = {name: {"required": False} for name in ("measured_on", "technician")}

    def get_omitted_orders(self, point: Point) -> list[str]:
        return [OriginField.url(self.context["request"], "order", each.order_id) for each in point.omissions.all()]


class PointViewSet(RecordViewSet[Point]):
    """A session's temperatures. By default a point is measured today, by the caller."""

    queryset = Point.objects.prefetch_related("omissions")
    serializer_class = PointSerializer
    filterset_class = PointFilter

    def save(self, record: Point, reason: str) -> Point:
        return points.save_point(actor=self.actor, point=record, reason=reason)

    @extend_schema(
        request=BatchSerializer, responses=inline_serializer("Recorded", {"recorded": serializers.IntegerField()})
    )
    @action(detail=True, methods=["post"], parser_classes=[DigitKeepingJSONParser])
    def readings(self, request: Request, pk: int) -> Response:
        """Each value has its cycle, so a batch that is sent twice is recorded once."""
        given = BatchSerializer.read(request)
        added = readings.record_readings(
            actor=self.actor, point=self.get_object(), values=given["series"], reason=given["reason"]
        )
        return Response({"recorded": len(added)})

    @extend_schema(request=MeasuredSerializer)
    @action(detail=True, methods=["post"], url_path="measured-orders")
    def measured_orders(self, request: Request, pk: int) -> Response:
        """Name the orders that are measured here; the session's others are left out."""
        given = MeasuredSerializer.read(request)
        return self.show(
            points.set_measured_orders(
                actor=self.actor, point=self.get_object(), measured=given["orders"], reason=given["reason"]
            )
        )

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def discard(self, request: Request, pk: int) -> Response:
        return self.show(
            points.discard_point(actor=self.actor, point=self.get_object(), **ReasonSerializer.read(request))
        )


class ReadingSerializer(serializers.HyperlinkedModelSerializer[Reading]):
    value = serializers.FloatField(source="text")

    class Meta:
        model = Reading
        fields = [
            *("id", "url", "point", "instrument", "channel", "visit", "reversed", "cycle", "value", "text", "unit"),
            *("entered_by", "entered_at", "file", "line", "status", "reason"),
        ]


class ReadingViewSet(ReadViewSet[Reading]):
    """Every reading, also those replaced or excluded. Record them at their point."""

    queryset = Reading.objects.all()
    serializer_class = ReadingSerializer
    filterset_class = ReadingFilter

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def exclude(self, request: Request, pk: int) -> Response:
        return self.show(
            readings.exclude_reading(actor=self.actor, reading=self.get_object(), **ReasonSerializer.read(request))
        )
