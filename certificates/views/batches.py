"""Several certificates at once: signing, downloading and labelling."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render

from budgets.models import Session
from budgets.presentation.summary import Summary
from budgets.services.worksheets import Gatherer
from certificates.filters import CertificateFilter
from certificates.forms.review import LabelsForm, SignForm
from certificates.models import Certificate
from certificates.services import bundles, checks, signing
from labcal.core.errors import ConflictError
from labcal.core.roles import Right
from labcal.core.views.pages import actor, archive, download, form_page, posted, submit


def sign_session(request: HttpRequest, pk: int) -> HttpResponse:
    user, session, gatherer = actor(request, Right.APPROVE), get_object_or_404(Session, pk=pk), Gatherer()
    waiting = list(
        Certificate.objects.filter(order__sessions=session, status=Certificate.Status.IN_REVIEW).order_by("id")
    )
    rows = [(each, Summary(each.results), checks.before_signing(each, user, gatherer)) for each in waiting]
    has_new_warnings = any(set(found.warnings) - set(each.accepted_warnings) for each, _, found in rows)

    def sign(form: SignForm) -> Session:
        ticked = dict(value.partition(":")[::2] for value in request.POST.getlist("reviewed"))
        reviewed = {each: ticked[str(each.pk)] for each in waiting if str(each.pk) in ticked}
        if not reviewed or len(reviewed) < len(ticked):
            raise ConflictError("Tick the certificates to sign. One that you ticked may no longer be in review.")
        signed = signing.sign_together(actor=user, reviewed=reviewed, justification=form.cleaned_data["justification"])
        messages.success(request, f"Signed: {', '.join(each.number for each in signed)}.")
        return session

    return form_page(
        request,
        SignForm(posted(request), request=request, has_new_warnings=has_new_warnings),
        sign,
        title="Review and sign together",
        button="Sign and issue those ticked",
        template="certificates/sign_together.html",
        back=session,
        rows=rows,
    )


def certificate_archive(request: HttpRequest) -> HttpResponseBase:
    chosen = CertificateFilter(request.GET, queryset=Certificate.objects.all()).qs
    return archive(request, bundles.documents(chosen), name="Certificates")


def certificate_labels(request: HttpRequest) -> HttpResponse:
    """For the issued certificates that the address's filters choose."""
    chosen = CertificateFilter(request.GET, queryset=Certificate.objects.filter(status=Certificate.Status.ISSUED)).qs
    form = LabelsForm(posted(request), initial={"layout": "single" if "number" in request.GET else "sheet"})
    if pdf := submit(
        form,
        lambda form: bundles.labels(chosen, layout=form.cleaned_data["layout"], skip=form.cleaned_data["skip"] or 0),
    ):
        return download(pdf, name="Labels.pdf", content_type="application/pdf")
    context = {
        "form": form,
        "title": "Print labels",
        "intro": f"Issued certificates chosen: {chosen.count()}.",
        "button": "Make the labels",
    }
    return render(request, "core/form.html", context)
