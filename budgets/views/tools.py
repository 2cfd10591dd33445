from collections.abc import Callable
from typing import Any

from django import forms
from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST

from budgets.forms.examples import EXAMPLES
from budgets.forms.log_imports import question_field
from budgets.forms.tools import BudgetForm, ConvertForm, DecisionForm, FitForm, TableForm
from budgets.presentation import charts, workbooks
from budgets.presentation.budget_tables import coverage_text, table_of_components
from budgets.presentation.summary import CurveView
from budgets.services import tools
from budgets.services.readings import MOST_CYCLES
from budgets.views.results import checked
from labcal.core.forms.base import Form
from labcal.core.views.pages import posted, spreadsheet
from labcal.metrology.budget import combine
from labcal.metrology.conformity import decide
from labcal.metrology.rounding import Rounding
from labcal.metrology.values import MetrologyError
from labcal.tables.blocks import read_block
from labcal.tables.errors import TableError
from labcal.tables.limits import refuse_beyond
from labcal.tables.writing import write_xlsx

Outcome = dict[str, Any]


def budget(request: HttpRequest) -> HttpResponse:
    return _tool_page(request, BudgetForm(posted(request)), _combine, "budget", "Uncertainty budget")


def convert(request: HttpRequest) -> HttpResponse:
    return _tool_page(request, ConvertForm(posted(request)), _convert, "convert", "Convert")


def fit_curve(request: HttpRequest) -> HttpResponse:
    return _tool_page(request, FitForm(posted(request)), _fit, "fit", "Fit a curve")


def decision(request: HttpRequest) -> HttpResponse:
    return _tool_page(request, DecisionForm(posted(request)), _decide, "decision", "Conformity decision")


def table(request: HttpRequest) -> HttpResponse:
    form = TableForm(posted(request), request.FILES or None)
    answers = {name.removeprefix("answer-"): request.POST[name] for name in request.POST if name.startswith("answer-")}

    def read(given: dict[str, Any]) -> Outcome:
        settings = {name: given[name] for name in ("reference", "max_range", "min_seconds")}
        seen, plateaus = tools.read_table(**form.upload, answers=answers, **settings)
        form.fields |= {f"answer-{name}": forms.CharField(widget=forms.HiddenInput) for name in answers}
        form.fields |= {f"answer-{question.field}": question_field(question) for question in seen.questions}
        return {"seen": seen, "plateaus": plateaus}

    return _tool_page(request, form, read, "table", "Read a log file")


@require_POST
def paste(request: HttpRequest) -> HttpResponse:
    """Splits a block that was pasted into a grid."""
    try:
        rows = read_block(request.POST.get("text", ""))
        refuse_beyond(len(rows), MOST_CYCLES, "rows")
    except TableError as error:
        return JsonResponse({"detail": str(error)})
    return JsonResponse({"rows": rows})


def _tool_page(
    request: HttpRequest, form: Form, calculate: Callable[[dict[str, Any]], Outcome], name: str, title: str
) -> HttpResponse:
    """An outcome's `sheets` are what the export button saves."""
    outcome: Outcome = {}
    form.initial = EXAMPLES.get(name, {}) if "example" in request.GET else {}
    try:
        if form.is_valid():
            outcome = calculate(form.cleaned_data)
    except MetrologyError as error:
        form.add_refusal(ValidationError({error.field or NON_FIELD_ERRORS: str(error)}))
    if "export" in request.POST and "sheets" in outcome:
        return spreadsheet(write_xlsx(outcome["sheets"]), name=title)
    return render(
        request,
        f"budgets/tools/{name}.html",
        {"title": title, "form": form, "has_example": name in EXAMPLES, **outcome},
    )


def _combine(given: dict[str, Any]) -> Outcome:
    inputs = given["components"], given["correlations"], given["coverage"]
    found = combine(*inputs)
    table = table_of_components(given["components"], found)
    return {
        "table": table,
        "budget": found,
        "dominant": found.dominant_non_normal,
        "coverage": coverage_text(given["coverage"]),
        "reported": tools.reported(found, given["rounding"]),
        "sheets": {"Budget": (row[2:] for row in workbooks.budget_rows([("", table)]))},
        **(checked(*inputs, "Result") if given["monte_carlo"] else {}),
    }


def _convert(given: dict[str, Any]) -> Outcome:
    found = tools.convert(given["characteristic"], **{given["given"]: given["values"]})
    rows = list(zip(found.temperatures, found.signals, found.slopes, strict=True))
    header = ("Temperature (°C)", f"Signal ({found.unit})", f"Slope ({found.unit}/K)")
    return {"conversion": found, "header": header, "rows": rows, "sheets": {"Conversion": [header, *rows]}}


def _fit(given: dict[str, Any]) -> Outcome:
    points = given["points"]
    stated = {name: [point.get(name) for point in points] for name in ("type_a", "type_b")}
    if any(0 < values.count(None) < len(points) for values in stated.values()):
        raise MetrologyError("Give an uncertainty for every point, or for none.", field="points")
    found, table = tools.fit_points(
        given["model"],
        [point["temperature"] for point in points],
        [point["signal"] for point in points],
        table_step=given["table_step"],
        **{name: values for name, values in stated.items() if None not in values},
    )
    curve = CurveView(1, found, table, tools.CURVE_COVERAGE_FACTOR, Rounding())
    sheets = {"Coefficients": workbooks.coefficient_rows(curve), "Curve": workbooks.curve_rows(curve)}
    return {"curve": curve, "plot": charts.residual_plot(curve), "sheets": sheets}


def _decide(given: dict[str, Any]) -> Outcome:
    found = decide(**given)
    plot = charts.decision_plot(given["value"], given["standard_uncertainty"], given["lower"], given["upper"])
    return {"decision": found, "rule": given["rule"], "plot": plot}
