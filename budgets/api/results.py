"""Results as JSON, the same below an order and a certificate."""

from typing import Any

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.presentation.summary import Summary
from budgets.presentation.workbooks import results_workbook
from labcal.core.api.fields import OriginField, ValueField, one_of
from labcal.core.views.pages import XLSX, spreadsheet
from labcal.metrology.budget import Correlation
from labcal.metrology.monte_carlo import MonteCarloCheck, monte_carlo
from labcal.metrology.results import Conformity, Group, PointResult, Printed, Results, Signal
from labcal.metrology.stating import Distribution, StatedAs
from labcal.metrology.worksheet import Direction, Stage


class ComponentSerializer(serializers.Serializer[Any]):
    value = serializers.FloatField()
    stated_as = one_of(StatedAs)
    distribution = one_of(Distribution)
    divisor = serializers.FloatField()
    standard_uncertainty = serializers.FloatField()
    sensitivity = serializers.FloatField()
    contribution = serializers.FloatField()
    dof = serializers.FloatField(allow_null=True)
    share = serializers.FloatField(help_text="Of the variance, as a fraction.")


class BudgetRowSerializer(ComponentSerializer):
    """`sensitivity` is that of the error, in K per `unit`; `contribution` is in K."""

    term = serializers.CharField()
    name = serializers.CharField()
    group = one_of(Group)
    evaluation = serializers.ChoiceField(["A", "B"])
    estimate = serializers.FloatField()
    unit = serializers.CharField()
    note = serializers.CharField()
    source_url = OriginField()


def component_values(component: Any, share: float) -> dict[str, Any]:
    return {name: getattr(component, name, share) for name in ComponentSerializer._declared_fields}


class PointResultSerializer(serializers.Serializer[PointResult]):
    """Unrounded, in °C and K. `printed` has the certificate's text."""

    point_url = OriginField(source="origin")
    channel = serializers.IntegerField()
    stage = one_of(Stage)
    direction = one_of(Direction)
    nominal = serializers.FloatField()
    reference = serializers.FloatField()
    reference_uncertainty = serializers.FloatField(help_text="The standard uncertainty of `reference`.")
    indication = serializers.FloatField()
    error = serializers.FloatField(help_text="Indication − reference.")
    correction = serializers.FloatField(help_text="Reference − indication.")
    standard_uncertainty = serializers.FloatField(source="budget.standard_uncertainty")
    effective_dof = serializers.FloatField(source="budget.effective_dof", allow_null=True)
    coverage_factor = serializers.FloatField(source="budget.coverage_factor")
    expanded_uncertainty = serializers.FloatField(help_text="Raised to the CMC, where the budget gives less.")
    cmc = serializers.FloatField(allow_null=True, help_text="Null where the point is outside the accreditation.")
    attained_coverage = serializers.FloatField(source="budget.attained_coverage", allow_null=True)
    cycles = serializers.IntegerField()
    signal = ValueField(Signal, allow_null=True)
    printed = ValueField(Printed)
    conformity = ValueField(Conformity, allow_null=True)
    conditions = serializers.ListField(child=serializers.CharField())
    budget = serializers.SerializerMethodField()
    correlations = ValueField(tuple[Correlation, ...])

    @extend_schema_field(BudgetRowSerializer(many=True))
    def get_budget(self, point: PointResult) -> Any:
        rows = [
            component_values(row.component, share)
            | {name: getattr(row, name) for name in ("term", "group", "evaluation", "estimate", "unit", "note")}
            | {"name": row.label, "source_url": row.origin}
            for row, share in zip(point.rows, point.budget.shares, strict=True)
        ]
        return BudgetRowSerializer(rows, many=True, context=self.context).data


class RemarkSerializer(serializers.Serializer[Any]):
    message = serializers.CharField()
    url = OriginField(source="origin", help_text="The record where it can be put right.")


class MonteCarloResultSerializer(serializers.Serializer[Any]):
    monte_carlo = ValueField(MonteCarloCheck)


class ResultsActions:
    """For a view set whose records have results."""

    def results(self) -> Results:
        raise NotImplementedError

    @extend_schema(responses={(200, XLSX): OpenApiTypes.BINARY})
    @action(detail=True)
    def workbook(self, request: Request, pk: int) -> HttpResponse:
        """Results, budgets and curves as a spreadsheet."""
        return spreadsheet(results_workbook(Summary(self.results())), name="Budgets")

    @extend_schema(responses=MonteCarloResultSerializer)
    @action(detail=True, url_path="budgets/<int:number>/monte-carlo")
    def monte_carlo(self, request: Request, pk: int, number: int) -> Response:
        """A seeded check of the budget at this place in `points`, counted from 1, as deviations from the result."""
        if not 1 <= number <= len(points := self.results().points):
            raise NotFound(f"These results have {len(points)} budgets, numbered from 1 in the order of `points`.")
        point = points[number - 1]
        check = monte_carlo(point.components, point.correlations, point.coverage)
        return Response(MonteCarloResultSerializer({"monte_carlo": check}).data)
