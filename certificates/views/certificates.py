from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from budgets.models import Reading
from budgets.presentation.summary import Summary
from certificates.filters import CertificateFilter
from certificates.forms import ReturnForm, SignForm
from certificates.models import Certificate
from certificates.services import checks, issuing, review
from labcal.core.errors import ConflictError
from labcal.core.models import Record, StoredFile, User
from labcal.core.roles import Right
from labcal.core.services import files, jobs
from labcal.core.templatetags.labcal import badge, link, when
from labcal.core.views.errors import refusal
from labcal.core.views.lists import Column, list_page
from labcal.core.views.pages import actor, download, submit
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
    empty = "A certificate appears here once a session's results are submitted for review."
    return list_page(
        request,
        Certificate.objects.defer(*Certificate.TEXTS),
        CertificateFilter,
        COLUMNS,
        title="Certificates",
        empty=empty,
    )


def certificate_detail(request: HttpRequest, pk: int) -> HttpResponse:
    """Also the review page, whose two forms post here."""
    user, certificate = actor(request), get_object_or_404(Certificate, pk=pk)
    is_signing, is_returning = (request.method == "POST" and name in request.POST for name in ("sign", "return"))
    signing = SignForm(
        request.POST if is_signing else None, signer=user, initial={"fingerprint": certificate.fingerprint}
    )
    returning = ReturnForm(request.POST if is_returning else None)
    if submit(
        signing,
        lambda form: review.sign(actor=user, certificate=certificate, fingerprint=form.cleaned_data["fingerprint"]),
    ):
        return redirect(certificate)
    if submit(returning, lambda form: review.send_back(actor=user, certificate=certificate, **form.cleaned_data)):
        return redirect(certificate)
    context = {
        "record": certificate,
        "facts": _facts(certificate),
        "summary": Summary(certificate.results),
        "job": jobs.latest(issuing.TASK, certificate),
        "signing": signing,
        "returning": returning,
        **_for_review(certificate, user),
    }
    return render(request, "certificates/certificate.html", context)


def certificate_pdf(request: HttpRequest, pk: int) -> HttpResponse:
    return stored_file(request, get_object_or_404(Certificate.objects.defer(*Certificate.TEXTS), pk=pk).pdf)


def stored_file(request: HttpRequest, file: StoredFile | None) -> HttpResponse:
    if not file:
        raise Http404
    try:
        return download(files.read(file), name=file.name, content_type=file.content_type)
    except ConflictError as error:
        return refusal(request, 409, str(error))


def of_certificate(pk: int) -> tuple[Record, Results]:
    certificate = get_object_or_404(Certificate.objects.defer("worksheet_text"), pk=pk)
    return certificate, certificate.results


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
        "may_return": user.may(Right.APPROVE) or user == certificate.submitted_by,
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
        ("Condition on receipt", facts.condition),
        ("Remarks", facts.remarks),
        ("Why its warnings were accepted", certificate.justification),
    ]
