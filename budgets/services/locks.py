"""What a certificate in review or a signed one rests on cannot change."""

from collections.abc import Iterable

from budgets.models import Order, Session
from labcal.core.errors import ConflictError


def require_unlocked(orders: Iterable[Order]) -> None:
    for order in orders:
        if order.status == Order.Status.IN_REVIEW:
            raise ConflictError(f"The certificate of {order.instrument} is in review. Have it returned first.")
        if order.status == Order.Status.CERTIFIED:
            raise ConflictError(f"The certificate of {order.instrument} is signed, so its data can no longer change.")


def require_open(order: Order) -> None:
    require_unlocked([order])
    if not order.is_open:
        raise ConflictError(f"{order} is {order.status}. Reopen it first.")


def require_running(session: Session) -> None:
    if session.status == Session.Status.CANCELLED:
        raise ConflictError(f"{session} is cancelled. Start another.")


def require_no_amendment(orders: Iterable[Order]) -> None:
    for order in orders:
        if order.is_amending:
            raise ConflictError(
                f"The certificate of {order.instrument} is being amended. Abandon that, or withdraw it."
            )
