from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from budgets.models import Reading
from budgets.presentation.summary import Summary
from certificates.filters import CertificateFilter
from certificates.forms.review import ReturnForm, SignForm
from certificates.models import Certificate
from certificates.presentation.history import earlier_results
from certificates.services import bundles, checks, issuing, review, signing
from labcal.core.models import Record, User
from labcal.core.roles import Right
from labcal.core.services import jobs
from labcal.core.templatetags.labcal import badge, link, when
from labcal.core.views.files import stored_file
from labcal.core.views.lists import Action, Column, list_page
from labcal.core.views.pages import actor, archive, download, submit
from labcal.metrology.results import Results

COLUMNS = [
    Column("Certificate", lambda certificate: link(certificate, certificate.number or "Not yet numbered"), "number"),
    Column("Instrument", lambda certificate: certificate.item_name, "serial_number"),
    Column("Customer", lambda certificate: certificate.customer_name or "This laboratory", "customer_name"),
    Column("Calibrated", lambda certificate: certificate.measured_on, "measured_on"),
    Column("Signed", lambda certificate: certificate.signed_at, "signed_at"),
    Column("Status", lambda certificate: badge(certificate.status), "status"),
]


def certificate_list(request: HttpRequest) -> HttpResponse:
    return list_page(
        request,
        Certificate.objects.defer(*Certificate.TEXTS),
        CertificateFilter,
        COLUMNS,
        title="Certificates",
        empty="A certificate appears here once a session's results are submitted for review.",
        related=[Action("Labels for these", reverse("certificate_labels", query=request.GET), needs_records=True)],
    )


def certificate_detail(request: HttpRequest, pk: int) -> HttpResponse:
    """Also the review page, whose two forms post here."""
    user, certificate = actor(request), get_object_or_404(Certificate, pk=pk)
    context = _for_review(certificate, user)
    warnings = set(context["checks"].warnings) if context else set()
    signing_form = SignForm(
        request.POST if "sign" in request.POST else None,
        request=request,
        has_new_warnings=bool(warnings - set(certificate.accepted_warnings)),
    )
    returning = ReturnForm(request.POST if "return" in request.POST else None)

    def sign(form: SignForm) -> Certificate:
        fingerprint, justification = request.POST.get("fingerprint", ""), form.cleaned_data["justification"]
        return signing.sign(actor=user, certificate=certificate, fingerprint=fingerprint, justification=justification)

    if signed := submit(signing_form, sign):
        return _onward(request, signed, "signed") if request.POST["sign"] == "next" else redirect(signed)
    if returned := submit(
        returning, lambda form: review.send_back(actor=user, certificate=certificate, **form.cleaned_data)
    ):
        return _onward(request, returned, "returned") if request.POST["return"] == "next" else redirect(returned)
    context |= {
        "record": certificate,
        "facts": _facts(certificate),
        "summary": Summary(certificate.results),
        "job": jobs.latest(issuing.TASK, certificate),
        "amendment": certificate.amendments.defer(*Certificate.TEXTS).first(),
        "impacts": certificate.impacts.select_related("review"),
        "signing": signing_form,
        "returning": returning,
    }
    return render(request, "certificates/certificate.html", context)


def certificate_file(request: HttpRequest, pk: int, which: str) -> HttpResponseBase:
    return stored_file(request, getattr(get_object_or_404(Certificate.objects.defer(*Certificate.TEXTS), pk=pk), which))


def certificate_preview(request: HttpRequest, pk: int) -> HttpResponse:
    certificate = get_object_or_404(Certificate, pk=pk, status__in=Certificate.UNSIGNED)
    return download(issuing.preview(certificate), name="Preview.pdf", content_type="application/pdf", inline=True)


def certificate_dossier(request: HttpRequest, pk: int) -> HttpResponseBase:
    certificate = get_object_or_404(Certificate, pk=pk)
    return archive(request, bundles.dossier(certificate), name=f"{certificate}, whole file")


def of_certificate(pk: int) -> tuple[Record, Results]:
    certificate = get_object_or_404(Certificate.objects.defer("worksheet_text"), pk=pk)
    return certificate, certificate.results


def _waiting_besides(certificate: Certificate) -> Any:
    waiting = Certificate.objects.filter(status=Certificate.Status.IN_REVIEW).exclude(pk=certificate.pk)
    return waiting.defer(*Certificate.TEXTS).order_by("submitted_at")


def _onward(request: HttpRequest, done: Certificate, verb: str) -> HttpResponse:
    messages.success(request, f"{done} is {verb}.")
    return redirect(_waiting_besides(done).first() or done)


def _for_review(certificate: Certificate, user: User) -> dict[str, Any]:
    if certificate.status != Certificate.Status.IN_REVIEW:
        return {}
    instruments = [certificate.order.instrument_id, *(used.instrument.id for used in certificate.facts.equipment)]
    former = Reading.objects.filter(
        point__in={point.origin.id for point in certificate.results.points}, instrument__in=instruments
    )
    return {
        "checks": checks.before_signing(certificate, user if user.may(Right.APPROVE) else None),
        "former": former.exclude(status=Reading.Status.CURRENT).select_related("point", "instrument", "entered_by"),
        "earlier": earlier_results(certificate),
        "may_return": user.may(Right.APPROVE) or user == certificate.submitted_by,
        "others_wait": user.may(Right.APPROVE) and _waiting_besides(certificate).exists(),
    }


def _facts(certificate: Certificate) -> list[tuple[str, object]]:
    facts, order, signature = certificate.facts, certificate.order, certificate.signature
    dates = dict.fromkeys(map(when, (facts.first_measured_on, facts.last_measured_on)))
    return [
        ("Instrument", link(order.instrument, certificate.item_name)),
        ("Maker and model", f"{facts.item.maker} {facts.item.model}".strip()),
        ("Customer", link(order.customer, certificate.customer_name) or "This laboratory"),
        ("Order", link(order, f"Order {order.pk}")),
        ("Procedure", "\n".join(f"{each.name}, version {each.version}" for each in facts.procedures)),
        ("Calibrated", f"{' to '.join(dates)} by {', '.join(person.name for person in facts.technicians)}"),
        ("Submitted", f"{when(certificate.submitted_at)} by {certificate.submitted_by}"),
        ("Signed", signature and f"{when(signature.signed_at)} by {signature.signer}"),
        ("Next calibration", facts.due_on),
        ("Condition on receipt", facts.condition),
        ("Remarks", facts.remarks),
        ("Why its warnings were accepted", certificate.justification),
    ]
