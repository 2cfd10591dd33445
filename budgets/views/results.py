"""The pages below anything that has results: an order, or a certificate with what it stored."""

from collections.abc import Callable, Sequence
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import URLPattern, path

from budgets.models import Evaluation, Order
from budgets.presentation import charts, workbooks
from budgets.presentation.budget_tables import coverage_text, tables_of
from budgets.presentation.summary import Summary
from budgets.services.evaluations import standing
from labcal.core.models import Record
from labcal.core.views.errors import refusal
from labcal.core.views.pages import download, numbered, picture, spreadsheet
from labcal.metrology.budget import Component, Correlation, Coverage
from labcal.metrology.monte_carlo import monte_carlo
from labcal.metrology.results import Results
from labcal.metrology.values import MetrologyError
from labcal.tables.writing import write_csv

STALE = "A record has changed since these results were calculated. Calculate them again first."
Load = Callable[[int], tuple[Record, Results]]


def results_routes(prefix: str, name: str, load: Load) -> list[URLPattern]:
    routes = {
        "budgets/<int:number>/": budget,
        "budgets.xlsx": workbook,
        "deviations.svg": deviations,
        "curves/<int:number>/residuals.svg": residuals,
        "curves/<int:number>/table.csv": curve_table,
    }
    return [
        path(f"{prefix}/<int:pk>/{route}", view, {"load": load}, name=f"{name}_{view.__name__}")  # type: ignore[call-overload]
        for route, view in routes.items()
    ]


def of_order(pk: int) -> tuple[Record, Results]:
    evaluation = get_object_or_404(Evaluation.objects.defer("worksheet_text"), order=pk)
    return evaluation.order, evaluation.results


def budget(request: HttpRequest, pk: int, number: int, load: Load) -> HttpResponse:
    record, results = load(pk)
    summary = Summary(results)
    entry = numbered(summary.entries, number)
    point = entry.point
    context = {
        "record": record,
        "is_stale": _is_stale(record),
        "summary": summary,
        "entry": entry,
        "tables": tables_of(point, summary.quantity),
        "budget": point.budget,
        "coverage": coverage_text(point.coverage),
        "dominant": next(
            (row.label for row in point.rows if row.component.name == point.budget.dominant_non_normal), ""
        ),
    }
    if "monte_carlo" in request.GET:
        context |= checked(point.components, point.correlations, point.coverage, "Deviation from the result (K)")
    return render(request, "budgets/budget.html", context)


def checked(
    components: Sequence[Component], correlations: Sequence[Correlation], coverage: Coverage, axis: str
) -> dict[str, Any]:
    try:
        check = monte_carlo(components, correlations, coverage)
    except MetrologyError as error:
        return {"check_error": str(error)}
    return {"check": check, "histogram": charts.histogram(check, axis)}


def workbook(request: HttpRequest, pk: int, load: Load) -> HttpResponse:
    record, results = load(pk)
    if _is_stale(record):
        return refusal(request, 409, STALE)
    return spreadsheet(workbooks.results_workbook(Summary(results)), name=f"Budgets of {record}")


def deviations(request: HttpRequest, pk: int, load: Load) -> HttpResponse:
    return picture(charts.deviation_plot(Summary(load(pk)[1])))


def residuals(request: HttpRequest, pk: int, number: int, load: Load) -> HttpResponse:
    return picture(charts.residual_plot(numbered(Summary(load(pk)[1]).curves, number)))


def curve_table(request: HttpRequest, pk: int, number: int, load: Load) -> HttpResponse:
    record, results = load(pk)
    if _is_stale(record):
        return refusal(request, 409, STALE)
    header, *rows = workbooks.curve_rows(numbered(Summary(results).curves, number))
    return download(write_csv(list(map(str, header)), rows), name=f"Curve of {record}.csv", content_type="text/csv")


def _is_stale(record: Record) -> bool:
    return isinstance(record, Order) and standing(record).is_stale
