from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from budgets.filters import OrderFilter
from budgets.forms.sessions import OrderForm
from budgets.models import Order
from budgets.presentation.summary import Summary
from budgets.services import evaluations, orders
from labcal.core import parts
from labcal.core.roles import Right
from labcal.core.templatetags.labcal import badge
from labcal.core.views.lists import Column, list_page
from labcal.core.views.pages import actor, form_page, posted, reason_page

COLUMNS = [
    Column("Order", lambda order: order, "id"),
    Column("Instrument", lambda order: order.instrument.description),
    Column("Customer", lambda order: order.customer or "This laboratory", "customer__name"),
    Column("Customer's order number", lambda order: order.reference),
    Column("Received", lambda order: order.received_on, "received_on"),
    Column("Status", lambda order: badge(order.status), "status"),
]


def order_list(request: HttpRequest) -> HttpResponse:
    empty = "An order is one instrument's visit. It appears here when the instrument joins a session."
    return list_page(
        request,
        Order.objects.select_related("instrument", "customer"),
        OrderFilter,
        COLUMNS,
        title="Orders",
        empty=empty,
    )


def order_detail(request: HttpRequest, pk: int) -> HttpResponse:
    order = get_object_or_404(Order, pk=pk)
    standing = evaluations.standing(order)
    facts = [
        ("Instrument", order.instrument),
        ("Customer", order.customer or "This laboratory"),
        ("Customer's order number", order.reference),
        ("Received", order.received_on),
        ("Condition on receipt", order.condition),
        ("Remarks", order.remarks),
    ]
    is_shown = standing.results and order.status not in (Order.Status.REJECTED, Order.Status.CANCELLED)
    context = {
        "record": order,
        "facts": facts,
        "standing": standing,
        "job": standing.job,
        "sessions": order.sessions.order_by("id"),
        "summary": Summary(standing.results) if standing.results and is_shown else None,
        "sections": [app.section(standing, actor(request)) for app in parts.discover("order_page")],
    }
    return render(request, "budgets/order.html", context)


def order_edit(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor(request, Right.WORK)
    return form_page(
        request,
        OrderForm(posted(request), instance=get_object_or_404(Order, pk=pk)),
        lambda form: orders.save_order(actor=user, order=form.instance, reason=form.change_reason),
        title="Edit the order",
        back=Order.objects.get(pk=pk),
    )


def order_reject(request: HttpRequest, pk: int) -> HttpResponse:
    user, order = actor(request, Right.WORK), get_object_or_404(Order, pk=pk)
    return reason_page(
        request,
        order,
        lambda reason: orders.reject(actor=user, order=order, reason=reason),
        title=f"Reject {order.instrument}",
        button="Reject",
        intro="Its visit ends as “rejected, not calibrated”. Say what the inspection found, such as a broken column "
        "or a loose scale.",
    )


def order_reopen(request: HttpRequest, pk: int) -> HttpResponse:
    user, order = actor(request, Right.WORK), get_object_or_404(Order, pk=pk)
    return reason_page(
        request,
        order,
        lambda reason: orders.reopen(actor=user, order=order, reason=reason),
        title="Reopen the order",
        button="Reopen",
    )
