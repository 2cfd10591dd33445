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
from budgets.services.sheet import columns_of
from instruments.models import Instrument
from labcal.core.api.base import ReadViewSet, ReasonSerializer, RecordSerializer, RecordViewSet, Strict
from labcal.core.api.fields import MOST_LINKS, OriginField, link_to, links_to, one_of
from labcal.core.api.parsing import DigitKeepingJSONParser
from labcal.metrology.method import Side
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
        help_text="One for each cycle, in the column's unit. Their digits are kept; null skips a cycle.",
    )


class ReadingsSerializer(Strict):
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


class ColumnSerializer(serializers.Serializer[Any]):
    instrument = link_to(Instrument)
    channel = serializers.IntegerField()
    visit = serializers.IntegerField()
    reversed = serializers.BooleanField()
    side = one_of(Side)
    unit = serializers.CharField(help_text="That of its readings.")


class ColumnsSerializer(serializers.Serializer[Any]):
    columns = ColumnSerializer(many=True)


class MeasuredOrdersSerializer(Strict):
    orders = links_to(Order)
    reason = serializers.CharField(default="", allow_blank=True)


class PointSerializer(RecordSerializer[Point]):
    omitted_orders = serializers.SerializerMethodField(help_text="Those of the session that are not measured here.")

    fixed = ("session",)

    class Meta:
        model = Point
        fields = [
            *("session", "nominal", "measured_on", "technician", "stage", "direction", *EQUIPMENT, "configuration"),
            *("immersion_depth", "hole_diameter", "is_discarded", "omitted_orders"),
        ]
        read_only_fields = ["is_discarded"]
        extra_kwargs = {
            "nominal": {"help_text": "The set point, in °C."},
            "source": {"help_text": "The bath, block, furnace, chamber or fixed point."},
            "reference": {
                "help_text": "A standard; or the source itself, if it is a fixed point or its display is read."
            },
            **{name: {"required": False} for name in ("measured_on", "technician")},
        }

    def get_omitted_orders(self, point: Point) -> list[str]:
        return [OriginField.url(self.context["request"], "order", each.order_id) for each in point.omissions.all()]


class PointViewSet(RecordViewSet[Point]):
    """A session's temperatures. By default a point is measured today, by the caller."""

    queryset = Point.objects.prefetch_related("omissions")
    serializer_class = PointSerializer
    filterset_class = PointFilter

    def save(self, record: Point, reason: str) -> Point:
        return points.save_point(actor=self.actor, point=record, reason=reason)

    @extend_schema(responses=ColumnsSerializer)
    @action(detail=True)
    def columns(self, request: Request, pk: int) -> Response:
        """The run sheet: one series of readings is wanted for each column, and a cycle reads them in this order."""
        return Response(
            ColumnsSerializer({"columns": columns_of(self.get_object())}, context={"request": request}).data
        )

    @extend_schema(
        request=ReadingsSerializer, responses=inline_serializer("Recorded", {"recorded": serializers.IntegerField()})
    )
    @action(detail=True, methods=["post"], parser_classes=[DigitKeepingJSONParser])
    def readings(self, request: Request, pk: int) -> Response:
        """Each value has its cycle, so a batch that is sent twice is recorded once."""
        given = ReadingsSerializer.read(request)
        added = readings.record_readings(
            actor=self.actor, point=self.get_object(), values=given["series"], reason=given["reason"]
        )
        return Response({"recorded": len(added)})

    @extend_schema(request=MeasuredOrdersSerializer)
    @action(detail=True, methods=["post"], url_path="measured-orders")
    def measured_orders(self, request: Request, pk: int) -> Response:
        """Name the orders that are measured here; the session's others are left out."""
        given = MeasuredOrdersSerializer.read(request)
        return self.show(
            points.set_measured_orders(
                actor=self.actor, point=self.get_object(), measured=given["orders"], reason=given["reason"]
            )
        )

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def discard(self, request: Request, pk: int) -> Response:
        """The point and its readings stay on record, and count for nothing."""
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
        """It stays on record, and counts for nothing. Sending it again with a reason brings it back."""
        return self.show(
            readings.exclude_reading(actor=self.actor, reading=self.get_object(), **ReasonSerializer.read(request))
        )
