import re
from typing import Any

import msgspec
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.api.results import ComponentSerializer, PointResultSerializer, component_values
from budgets.models import Point, Procedure
from budgets.models.log_imports import Asked, ChannelSeen, OtherColumn
from budgets.models.points import EQUIPMENT
from budgets.services import tools
from budgets.services.planning import MOST_TEMPERATURES, Plan
from instruments.models import Instrument
from labcal.core.api.base import ApiViewSet, Strict
from labcal.core.api.fields import NumberField, ValueField, link_to, one_of
from labcal.core.models.validators import above_zero, not_negative, possible_temperature
from labcal.core.roles import Right
from labcal.metrology import kinds
from labcal.metrology.budget import Component, Correlation, Coverage, combine
from labcal.metrology.characteristics import Characteristic
from labcal.metrology.conformity import DecisionRule, Verdict, decide
from labcal.metrology.fits import CurveRow, FitModel
from labcal.metrology.monte_carlo import MonteCarloCheck, monte_carlo
from labcal.metrology.rounding import Rounding

TABLE_QUESTIONS = (
    *("decimal_mark", "unit", "time_unit", "clock", "separator", "split_decimals", "first_row", "table", "sheet"),
    "encoding",
)


def _numbers(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=NumberField(), allow_empty=False, max_length=tools.MOST_VALUES, **options)


def _floats() -> serializers.ListField:
    return serializers.ListField(child=serializers.FloatField())


def _texts() -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField())


class BudgetToolSerializer(Strict):
    components = ValueField(tuple[Component, ...])
    correlations = ValueField(tuple[Correlation, ...], default=())
    coverage = ValueField(Coverage, default=Coverage())
    rounding = ValueField(Rounding, default=Rounding())
    monte_carlo = serializers.BooleanField(default=False, help_text="Also run a seeded check with a million trials.")


class NamedComponentSerializer(ComponentSerializer):
    name = serializers.CharField()
    estimate = serializers.FloatField()


class BudgetResultSerializer(serializers.Serializer[Any]):
    estimate = serializers.FloatField()
    standard_uncertainty = serializers.FloatField()
    effective_dof = serializers.FloatField(allow_null=True)
    coverage_factor = serializers.FloatField()
    expanded_uncertainty = serializers.FloatField()
    attained_coverage = serializers.FloatField(allow_null=True)
    dominant_non_normal = serializers.CharField(allow_null=True)
    components = NamedComponentSerializer(many=True)
    reported = serializers.DictField(child=serializers.CharField())
    monte_carlo = ValueField(MonteCarloCheck, allow_null=True)


class ConvertToolSerializer(Strict):
    characteristic = ValueField(Characteristic)
    temperatures = _numbers(required=False)
    signals = _numbers(required=False)


class ConversionSerializer(serializers.Serializer[Any]):
    temperatures, signals, slopes = _floats(), _floats(), _floats()
    unit = serializers.CharField()
    warnings = _texts()


class FitToolSerializer(Strict):
    model = ValueField(FitModel)
    temperatures, signals = _numbers(), _numbers()
    type_a = _numbers(required=False, help_text="Each point's independent standard uncertainty, in K.")
    type_b = _numbers(required=False, help_text="Each point's standard uncertainty in K that is common to all.")
    table_step = NumberField(required=False, help_text="In K. With it, the reply has a table of the curve.")


class FitResultSerializer(serializers.Serializer[Any]):
    characteristic = ValueField(Characteristic)
    residuals = _floats()
    spare_points = serializers.IntegerField()
    residual_deviation = serializers.FloatField(allow_null=True)
    notes = _texts()
    table = ValueField(tuple[CurveRow, ...])


class DecisionToolSerializer(Strict):
    value = NumberField()
    standard_uncertainty = NumberField()
    coverage_factor = NumberField(default=2.0)
    lower = NumberField(default=None, allow_null=True)
    upper = NumberField(default=None, allow_null=True)
    guard_band = NumberField(default=0.0)
    binary = serializers.BooleanField(default=True)


class DecisionResultSerializer(serializers.Serializer[Any]):
    verdict = one_of(Verdict)
    probability_of_conformity = serializers.FloatField()
    uncertainty_ratio = serializers.FloatField(allow_null=True)


class TableToolSerializer(Strict):
    """A question is answered by the field of its name. `unit_3` is the unit of the third channel, and so on."""

    file = serializers.FileField(allow_empty_file=True)
    date_order = serializers.ChoiceField(["dmy", "mdy", "ymd"], required=False)
    reference = serializers.CharField(default="", allow_blank=True, trim_whitespace=False)
    max_range = NumberField(required=False, validators=[above_zero], help_text="In the reference channel's unit.")
    min_seconds = NumberField(default=0.0, validators=[not_negative])

    def get_fields(self) -> dict[str, Any]:
        units = [name for name in getattr(self, "initial_data", ()) if re.fullmatch(r"unit_\d+", name)]
        answers = {
            name: serializers.CharField(required=False, allow_blank=True, trim_whitespace=False)
            for name in (*TABLE_QUESTIONS, *units)
        }
        return super().get_fields() | answers


class PlateauSerializer(serializers.Serializer[Any]):
    """Rows are counted from 0, and both are included."""

    first_row, last_row = serializers.IntegerField(), serializers.IntegerField()
    means = serializers.DictField(child=serializers.FloatField(allow_null=True))


class TableResultSerializer(serializers.Serializer[Any]):
    rows = serializers.IntegerField()
    start = serializers.CharField(allow_null=True, help_text="The logger's local time of the first row, to the second.")
    channels = ValueField(tuple[ChannelSeen, ...])
    other_columns = ValueField(tuple[OtherColumn, ...])
    questions, warnings = _texts(), _texts()
    question_details = ValueField(tuple[Asked, ...])
    plateaus = PlateauSerializer(many=True, required=False)


class PlanToolSerializer(Strict):
    procedure = link_to(Procedure)
    temperatures = serializers.ListField(
        child=NumberField(validators=[possible_temperature]), allow_empty=False, max_length=MOST_TEMPERATURES
    )
    item = link_to(Instrument, required=False, help_text="Without one, the instrument is taken to be perfect.")
    type_a = NumberField(required=False, validators=[above_zero], help_text="The expected type A uncertainty, in K.")
    configuration = serializers.CharField(default="", allow_blank=True)

    def get_fields(self) -> dict[str, Any]:
        equipment = {name: link_to(Instrument, required=name in ("source", "reference")) for name in EQUIPMENT}
        return super().get_fields() | equipment

    def validate_item(self, item: Instrument) -> Instrument:
        if item.kind not in kinds.CALIBRATABLE:
            raise serializers.ValidationError(
                f"{item} is a {item.kind_name.lower()}, which a comparison cannot calibrate."
            )
        return item


class ForecastSerializer(serializers.Serializer[Any]):
    nominal = serializers.FloatField()
    result = PointResultSerializer(allow_null=True)
    problems = _texts()
    left_out = _texts()


class ForecastsSerializer(serializers.Serializer[Any]):
    forecasts = ForecastSerializer(many=True)


class ToolViewSet(ApiViewSet):
    """Calculations that store nothing."""

    write_right = Right.READ

    @extend_schema(request=BudgetToolSerializer, responses=BudgetResultSerializer)
    @action(detail=False, methods=["post"])
    def budget(self, request: Request) -> Response:
        """Combine components as JCGM 100 does."""
        given = BudgetToolSerializer.read(request)
        inputs = given["components"], given["correlations"], given["coverage"]
        budget = combine(*inputs)
        components = [
            component_values(component, share) | {"name": component.name, "estimate": component.estimate}
            for component, share in zip(given["components"], budget.shares, strict=True)
        ]
        more = {
            "components": components,
            "reported": tools.reported(budget, given["rounding"]),
            "monte_carlo": monte_carlo(*inputs) if given["monte_carlo"] else None,
        }
        return Response(BudgetResultSerializer(msgspec.structs.asdict(budget) | more).data)

    @extend_schema(request=ConvertToolSerializer, responses=ConversionSerializer)
    @action(detail=False, methods=["post"])
    def convert(self, request: Request) -> Response:
        """Temperatures in °C to signals, or signals to temperatures."""
        return Response(ConversionSerializer(tools.convert(**ConvertToolSerializer.read(request))).data)

    @extend_schema(request=FitToolSerializer, responses=FitResultSerializer)
    @action(detail=False, methods=["post"])
    def fit(self, request: Request) -> Response:
        """Fit a characteristic to points. Residuals are in K."""
        found, table = tools.fit_points(**FitToolSerializer.read(request))
        return Response(FitResultSerializer(msgspec.structs.asdict(found) | {"table": table}).data)

    @extend_schema(request=DecisionToolSerializer, responses=DecisionResultSerializer)
    @action(detail=False, methods=["post"])
    def decision(self, request: Request) -> Response:
        """Judge a value against limits. The guard band is in multiples of U."""
        given = DecisionToolSerializer.read(request)
        rule = DecisionRule(guard_band=given.pop("guard_band"), binary=given.pop("binary"))
        return Response(DecisionResultSerializer(decide(rule=rule, **given)).data)

    @extend_schema(request=TableToolSerializer, responses=TableResultSerializer)
    @action(detail=False, methods=["post"], parser_classes=[MultiPartParser])
    def table(self, request: Request) -> Response:
        """Read a logger's file as a session's import would."""
        given = TableToolSerializer.read(request)
        file, search = (
            given.pop("file"),
            {name: given.pop(name, None) for name in ("reference", "max_range", "min_seconds")},
        )
        answers = {name: answer for name, answer in given.items() if answer}
        seen, plateaus = tools.read_table(name=file.name, content=file.read(), answers=answers, **search)
        found = msgspec.structs.asdict(seen) | {
            "start": seen.start and seen.start.partition(".")[0],
            "questions": [each.field for each in seen.questions],
            "question_details": seen.questions,
        }
        return Response(TableResultSerializer(found | ({} if plateaus is None else {"plateaus": plateaus})).data)

    @extend_schema(request=PlanToolSerializer, responses=ForecastsSerializer)
    @action(detail=False, methods=["post"])
    def plan(self, request: Request) -> Response:
        """The budgets that a procedure and equipment would give today, before anything is measured."""
        given = PlanToolSerializer.read(request)
        setup = Point(
            configuration=given["configuration"], **{name: given[name] for name in EQUIPMENT if name in given}
        )
        forecasts = Plan(given["procedure"], setup, given.get("item"), given.get("type_a")).forecasts(
            given["temperatures"]
        )
        return Response(ForecastsSerializer({"forecasts": forecasts}, context={"request": request}).data)
