from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from certificates.forms.review import AmendmentForm
from certificates.models import Certificate
from certificates.services import corrections
from labcal.core.roles import Right
from labcal.core.views.pages import actor, form_page, posted, reason_page


def amend(request: HttpRequest, pk: int) -> HttpResponse:
    user, certificate = actor(request, Right.APPROVE), get_object_or_404(Certificate, pk=pk)
    return form_page(
        request,
        AmendmentForm(posted(request), initial={name: request.GET.get(name) for name in ("changes", "reason")}),
        lambda form: corrections.start_amendment(actor=user, certificate=certificate, **form.cleaned_data).order,
        title="Amend the certificate",
        intro="Its order opens again and is recalculated from the records as they now are. Correct what was wrong, "
        "then submit it. The original stays valid until the amendment is issued.",
        button="Start the amendment",
        back=certificate,
    )


def abandon(request: HttpRequest, pk: int) -> HttpResponse:
    user, draft = actor(request, Right.APPROVE), get_object_or_404(Certificate, pk=pk)
    return reason_page(
        request,
        draft.order,
        lambda reason: corrections.abandon_amendment(actor=user, certificate=draft, reason=reason),
        title="Abandon the amendment",
        button="Abandon it",
        intro="The original certificate stays as it is.",
    )


def withdraw(request: HttpRequest, pk: int) -> HttpResponse:
    user, certificate = actor(request, Right.APPROVE), get_object_or_404(Certificate, pk=pk)
    return reason_page(
        request,
        certificate,
        lambda reason: corrections.withdraw(actor=user, certificate=certificate, reason=reason),
        title="Withdraw the certificate",
        button="Withdraw it",
        intro="It stays on record, and its public page says that it is withdrawn. This cannot be undone.",
    )
