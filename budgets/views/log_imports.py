from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from budgets.forms.log_imports import ImportForm, UploadForm
from budgets.models import LogImport, Session
from budgets.presentation.sketches import Drawing
from budgets.services.logs import imports
from instruments.models import Characterisation
from labcal.core.roles import Right
from labcal.core.services import jobs
from labcal.core.views.pages import actor, form_page, posted, submit


def import_new(request: HttpRequest, pk: int, into: str) -> HttpResponse:
    user = actor(request, Right.WORK)
    session = get_object_or_404(Session, pk=pk) if into == "session" else None
    study = None if session else get_object_or_404(Characterisation, pk=pk)
    return form_page(
        request,
        UploadForm(posted(request), request.FILES or None),
        lambda form: imports.start(actor=user, uploads=form.cleaned_data["uploads"], session=session, study=study),
        title="Import a log",
        intro="LabCal shows what it read and what it would fill. Nothing is filled until you confirm.",
        button="Read",
        back=session or study,
    )


def import_detail(request: HttpRequest, pk: int) -> HttpResponse:
    job, found = jobs.latest(imports.TASK, LogImport(pk=pk)), get_object_or_404(LogImport, pk=pk)
    form = ImportForm(posted(request), instance=LogImport.objects.get(pk=pk))
    if submit(
        form, lambda form: imports.adjust(actor=actor(request), found=form.adjusted(), fill="fill" in request.POST)
    ):
        return redirect(found)
    context = {
        "record": found,
        "job": job,
        "form": form,
        "preview": found.preview,
        "drawings": list(map(Drawing, found.preview.sketches)),
        "may_change": actor(request).may(Right.WORK) and found.status != LogImport.Status.DONE,
    }
    return render(request, "budgets/log_import.html", context)
