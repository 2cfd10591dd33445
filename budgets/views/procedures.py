from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse

from budgets.filters import ProcedureFilter
from budgets.forms.procedures import ProcedureForm, RosterForm
from budgets.models import Procedure
from budgets.presentation.budget_tables import coverage_text
from budgets.presentation.term_lists import required_terms
from budgets.services import rosters
from instruments.forms.fit_models import MODEL_NAMES
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.templatetags.labcal import badge, link, number
from labcal.core.views.approvals import draft_page
from labcal.core.views.lists import Action, Column, list_page
from labcal.core.views.pages import actor, form_page, posted

COLUMNS = [
    Column("Procedure", lambda procedure: link(procedure, procedure.name), "name"),
    Column("Version", lambda procedure: procedure.version),
    Column("Set points (°C)", lambda procedure: list(procedure.set_points)),
    Column("Tolerance", lambda procedure: procedure.tolerance.name if procedure.tolerance else ""),
    Column("Status", lambda procedure: badge(procedure.status), "status"),
]


def procedure_list(request: HttpRequest) -> HttpResponse:
    return list_page(
        request,
        Procedure.objects.all(),
        ProcedureFilter,
        COLUMNS,
        title="Procedures",
        empty="Write a procedure, and have a quality manager approve it.",
        add=Action("Write a procedure", reverse("procedure_new")),
        related=[Action("Plan a calibration", reverse("planning"))],
    )


def procedure_detail(request: HttpRequest, pk: int) -> HttpResponse:
    procedure = get_object_or_404(Procedure, pk=pk)
    rounding, fit = procedure.rounding, procedure.fit
    pooled = f": {number(procedure.pooled_deviation)} K, {number(procedure.pooled_dof)} dof"
    facts = [
        ("Authorised", ", ".join(map(str, rosters.authorised_for(procedure))) or "Every technician"),
        ("Set points (°C)", list(procedure.set_points)),
        ("Order of reading", procedure.get_cycle_display()),
        ("Both polarities", procedure.polarity_reversal or ""),
        ("Least number of cycles", procedure.minimum_cycles),
        ("Stability criterion", f"{number(procedure.stability_limit)} K"),
        ("Nearness to the set point", f"{number(procedure.set_point_limit)} K"),
        ("Type A evaluation", procedure.get_type_a_display() + (pooled if procedure.type_a == "pooled" else "")),
        ("Two references", "Independent" if procedure.independent_references else "Fully correlated"),
        ("Coverage", coverage_text(procedure.coverage)),
        ("The certificate gives", f"{procedure.get_quantity_display()}, in {procedure.unit}"),
        ("Rounding of U", f"{rounding.digits} significant, {'up' if rounding.mode == 'up' else 'to the nearest'}"),
        (
            "Curve",
            fit and f"{MODEL_NAMES[str(fit.__struct_config__.tag)]}, in steps of {number(procedure.table_step)} K",
        ),
    ]
    context = {"record": procedure, "facts": facts, "required_terms": required_terms(procedure)}
    return render(request, "budgets/procedure.html", context)


def procedure_new(request: HttpRequest) -> HttpResponse:
    """With `?like=ID`, it starts as a copy of that procedure."""
    like = request.GET.get("like", "")
    original = Procedure.objects.filter(pk=like).first() if like.isascii() and like.isdecimal() else None
    initial = {name: getattr(original, name) for name in ProcedureForm.base_fields if hasattr(original, name)}
    return _editor(request, ProcedureForm(posted(request), initial=initial | {"name": ""}), title="Write a procedure")


def procedure_edit(request: HttpRequest, pk: int) -> HttpResponse:
    return _editor(request, ProcedureForm(posted(request), instance=get_object_or_404(Procedure, pk=pk)))


def procedure_roster(request: HttpRequest, pk: int) -> HttpResponse:
    user, procedure = actor(request, Right.APPROVE), get_object_or_404(Procedure, pk=pk)
    form = RosterForm(posted(request), initial={"technicians": rosters.authorised_for(procedure)})
    form.set_records("technicians", User.having(Right.WORK))
    return form_page(
        request,
        form,
        lambda form: rosters.authorise(actor=user, procedure=procedure, **form.cleaned_data),
        title="Authorise technicians",
        intro="This holds for every version of the procedure. With nobody ticked, every technician is authorised.",
        back=procedure,
    )


def _editor(request: HttpRequest, form: ProcedureForm, **context: str) -> HttpResponse:
    listed = required_terms(form.instance)
    return draft_page(request, form, template="budgets/procedure_form.html", required_terms=listed, **context)
