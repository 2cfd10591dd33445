from budgets.models import Order, Session
from budgets.services import evaluations
from budgets.services.locks import require_no_amendment, require_open
from instruments.models import Instrument
from labcal.core.errors import ConflictError, require_reason
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import writing


def open_order_for(instrument: Instrument, *, actor: User) -> Order:
    """The instrument's open order, or a new one. Call it inside `acting`."""
    if order := instrument.orders.filter(status=Order.Status.OPEN, is_amending=False).first():
        return order
    order = Order(instrument=instrument, customer=instrument.customer)
    return writing.save(order, actor=actor)


def save_order(*, actor: User, order: Order, reason: str = "") -> Order:
    with writing.acting(actor, Right.WORK):
        before = writing.stored(order)
        require_open(before)
        order.instrument, order.status, order.rejection = before.instrument, before.status, before.rejection
        order.is_amending = before.is_amending
        writing.save(order, actor=actor, reason=reason)
        evaluations.request_for_order(order)
        return order


def reject(*, actor: User, order: Order, reason: str) -> Order:
    """End the visit as "rejected, not calibrated"."""
    with writing.acting(actor, Right.WORK):
        current = writing.stored(order)
        require_open(current)
        require_no_amendment([current])
        require_reason(reason, "rejecting it")
        current.rejection = reason.strip()
        return move(current, Order.Status.REJECTED, actor=actor, action="rejected", reason=reason)


def reopen(*, actor: User, order: Order, reason: str) -> Order:
    with writing.acting(actor, Right.WORK):
        current = writing.stored(order)
        if current.status != Order.Status.REJECTED:
            raise ConflictError(f"{current} is {current.get_status_display().lower()}; only a rejected one reopens.")
        require_reason(reason, "reopening it")
        current.rejection = ""
        return move(current, Order.Status.OPEN, actor=actor, action="reopened", reason=reason)


def move(order: Order, status: Order.Status, *, actor: User, action: str, reason: str = "") -> Order:
    """Set an order's status, and with it that of its sessions. Call it inside `acting`."""
    others = order.instrument.orders.filter(status=Order.Status.OPEN, is_amending=False).exclude(pk=order.pk)
    if status == Order.Status.OPEN and not order.is_amending and (other := others.first()):
        raise ConflictError(f"{other} is open, and an instrument has one open order at a time. Finish that one first.")
    writing.change(order, actor=actor, action=action, reason=reason, status=status.value)
    for session in order.sessions.all():
        settle_status(session)
    if order.is_open:
        evaluations.request_for_order(order)
    return order


def settle_status(session: Session) -> None:
    """A session's status follows from its orders', so it has no audit entry of its own."""
    statuses = set(session.orders.values_list("status", flat=True))
    status = Session.Status.CLOSED
    if not statuses or Order.Status.OPEN in statuses:
        status = Session.Status.OPEN
    elif Order.Status.IN_REVIEW in statuses:
        status = Session.Status.IN_REVIEW
    Session.objects.filter(pk=session.pk).exclude(status=Session.Status.CANCELLED).update(status=status)
