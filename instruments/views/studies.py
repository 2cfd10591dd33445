from functools import partial

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_POST

from instruments.forms.runs import RUN_FORMS
from instruments.models import Characterisation
from instruments.presentation import studies as shown
from instruments.services.studies import put_run
from labcal.core.roles import Right
from labcal.core.views.editing import Edit
from labcal.core.views.pages import act, actor, form_page, numbered, picture, posted
from labcal.metrology.studies import RUNS, AnyRun
from labcal.metrology.terms import LABELS, source_needs


def characterisation_detail(request: HttpRequest, pk: int) -> HttpResponse:
    study = get_object_or_404(Characterisation, pk=pk)
    facts = [
        ("Source", study.instrument),
        ("Configuration", study.configuration),
        ("Basis", study.basis),
        ("Date of measurement", study.measured_on),
        ("Valid until", study.valid_until),
        ("Range", study.range_text),
        *(("Probe", probe) for probe in study.probes),
        ("Notes", study.notes),
    ]
    stated = {figure.term for figure in study.all_figures}
    if {"source_axial_uniformity", "source_radial_uniformity"} <= stated:
        stated.add("source_uniformity")
    context = {
        "record": study,
        "facts": facts,
        "edit": Edit(request, study),
        "runs": [(run, shown.run_summary(run), run.kind == "stability") for run in study.runs],
        "has_plot": len({run.set_point for run in study.runs}) > 1,
        "kinds": {kind: run.title for kind, run in RUNS.items()},
        "unstated": [LABELS[term] for term in source_needs(study.instrument.kind).required if term not in stated],
    }
    return render(request, "instruments/characterisation.html", context)


def run_new(request: HttpRequest, pk: int, kind: str) -> HttpResponse:
    if kind not in RUN_FORMS:
        raise Http404
    return _run_page(request, get_object_or_404(Characterisation, pk=pk), kind, None)


def run_edit(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    study = get_object_or_404(Characterisation, pk=pk)
    run = numbered(study.runs, number)
    return _run_page(request, study, run.kind, run)


@require_POST
def run_remove(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    user, study = actor(request, Right.WORK), get_object_or_404(Characterisation, pk=pk)
    remove = partial(put_run, actor=user, study=study, run=None, replacing=numbered(study.runs, number))
    # The number may stand for another run by now.
    remedy = "Nothing was removed."
    return act(request, lambda: Edit(request, study).unless_overtaken(remove, remedy), then=study, done="Removed.")


def study_plot(request: HttpRequest, pk: int, number: int | None = None) -> HttpResponse:
    study = get_object_or_404(Characterisation, pk=pk)
    if not (plot := shown.figures_plot(study) if number is None else shown.run_plot(numbered(study.runs, number))):
        raise Http404
    return picture(plot)


def _run_page(request: HttpRequest, study: Characterisation, kind: str, run: AnyRun | None) -> HttpResponse:
    user, form = actor(request, Right.WORK), RUN_FORMS[kind].showing(run, data=posted(request))
    return form_page(
        request,
        form,
        lambda form: put_run(actor=user, study=study, run=form.built, replacing=run),
        title=f"{RUNS[kind].title} run",
        intro=form.intro,
        back=study,
        edited=study if run else None,
    )
