from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.http import require_POST

from budgets.models import Order, Session
from certificates.services import review
from labcal.core.roles import Right
from labcal.core.views.pages import act, actor


@require_POST
def submit_order(request: HttpRequest, pk: int) -> HttpResponse:
    user, order = actor(request, Right.WORK), get_object_or_404(Order, pk=pk)
    justification = request.POST.get("justification", "")
    return act(
        request,
        lambda: review.submit(
            actor=user, order=order, justification=justification, changes=request.POST.get("changes", "")
        ),
        then=order,
        done="Submitted for review.",
    )


@require_POST
def submit_session(request: HttpRequest, pk: int) -> HttpResponse:
    user, session = actor(request, Right.WORK), get_object_or_404(Session, pk=pk)

    def submit() -> None:
        names = ", ".join(certificate.item_name for certificate in review.submit_session(actor=user, session=session))
        left = session.orders.filter(status=Order.Status.OPEN).exists()
        messages.success(request, f"Submitted for review: {names}.{' The others need a look first.' if left else ''}")

    return act(request, submit, then=session)
