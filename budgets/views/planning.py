from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from budgets.forms.tools import ChoiceForm, PlanForm
from budgets.presentation.budget_tables import tables_of
from budgets.presentation.charts import forecast_plot
from budgets.services.planning import Plan


def planning(request: HttpRequest) -> HttpResponse:
    """A GET form, so that a plan can be bookmarked."""
    data = request.GET if "first-setup" in request.GET else None
    form = PlanForm(data, initial={"procedure": request.GET.get("procedure")})
    choices = [ChoiceForm(data, prefix="first"), ChoiceForm(data, prefix="second", optional=True)]
    context: dict[str, Any] = {"title": "Plan a calibration", "form": form, "choices": choices}
    wanted = [choice for choice in choices if choice.is_wanted]
    if all([each.is_valid() for each in (form, *wanted)]):  # noqa: C419  (every form must show its errors)
        plans = [_plan(form.cleaned_data, choice) for choice in wanted]
        context |= {"plans": plans, "plot": forecast_plot({plan["label"]: plan["forecasts"] for plan in plans})}
    return render(request, "budgets/tools/planning.html", context)


def _plan(given: dict[str, Any], choice: ChoiceForm) -> dict[str, Any]:
    setup, procedure = choice.point(), given["procedure"]
    forecasts = Plan(procedure, setup, given["item"], given["type_a"]).forecasts(given["temperatures"])
    reference = (
        "its own display"
        if setup.reference == setup.source and setup.read_references
        else " and ".join(map(str, setup.references))
    )
    return {
        "label": f"{'B' if choice.is_optional else 'A'}: {setup.source} with {reference}",
        "forecasts": forecasts,
        "budgets": [(each.nominal, tables_of(each.result, procedure.quantity)) for each in forecasts if each.result],
        "left_out": list(dict.fromkeys(term for each in forecasts for term in each.left_out)),
    }
