"""Results as JSON, the same below an order and a certificate."""

from typing import Any

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.presentation.summary import Summary
from budgets.presentation.workbooks import results_workbook
from labcal.core.api.fields import OriginField, ValueField
from labcal.core.views.pages import XLSX, numbered, spreadsheet
from labcal.metrology.budget import Correlation
from labcal.metrology.monte_carlo import MonteCarloCheck, monte_carlo
from labcal.metrology.results import Conformity, PointResult, Printed, Results, Signal


class ComponentSerializer(serializers.Serializer[Any]):
    value = serializers.FloatField()
    stated_as = serializers.CharField()
    distribution = serializers.CharField()
    divisor = serializers.FloatField()
    standard_uncertainty = serializers.FloatField()
    sensitivity = serializers.FloatField()
    contribution = serializers.FloatField()
    dof = serializers.FloatField(allow_null=True)
    share = serializers.FloatField()


class BudgetRowSerializer(ComponentSerializer):
    """`sensitivity` is that of the error, in K per `unit`; `contribution` is in K."""

    term = serializers.CharField()
    name = serializers.CharField()
    group = serializers.CharField()
    evaluation = serializers.CharField()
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
    stage = serializers.CharField()
    direction = serializers.CharField()
    nominal = serializers.FloatField()
    reference = serializers.FloatField()
    reference_uncertainty = serializers.FloatField()
    indication = serializers.FloatField()
    error = serializers.FloatField()
    correction = serializers.FloatField()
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


class CheckSerializer(serializers.Serializer[Any]):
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

    @extend_schema(responses=CheckSerializer)
    @action(detail=True, url_path="points/<int:number>/monte-carlo")
    def monte_carlo(self, request: Request, pk: int, number: int) -> Response:
        """A seeded check of the point with this number, counted from 1. Its values are deviations from the result."""
        point = numbered(self.results().points, number)
        check = monte_carlo(point.components, point.correlations, point.coverage)
        return Response(CheckSerializer({"monte_carlo": check}).data)
