"""Calibrating an instrument again as it was calibrated last time."""

from copy import copy

from django.core.exceptions import ValidationError

from budgets.models import Order, Point, Session
from budgets.services import orders, points, sessions
from budgets.services.worksheets import Gatherer, sessions_of
from instruments.models import Instrument
from labcal.core.models import Laboratory, User
from labcal.core.roles import Right
from labcal.core.services import writing

_KEPT_OF_THE_ORDER = ("unit", "language", "prints_budgets", "tolerance", "decision_rule")


def last_time(instrument: Instrument) -> tuple[Order, list[Point]] | None:
    """Its latest certified order, and the points that it was found at."""
    order = instrument.orders.filter(status=Order.Status.CERTIFIED).first()
    measured = Gatherer().points(order, sessions_of(order)) if order else []
    return (order, [point for point in measured if point.stage == measured[0].stage]) if order and measured else None


def repeat(*, actor: User, instrument: Instrument, session: Session) -> tuple[Session, list[str]]:
    """Also says which points could not be repeated, and why: their equipment may have expired since."""
    with writing.acting(actor, Right.WORK):
        if not (found := last_time(instrument)):
            raise ValidationError(
                {"instrument": f"{instrument} has not been calibrated here yet. Start a session for it."}
            )
        (before, measured), refusals = found, []
        is_new = not instrument.orders.filter(status=Order.Status.OPEN, is_amending=False).exists()
        session.procedure_id = session.procedure_id or measured[0].session.procedure.latest_version.pk
        session = sessions.start_session(actor=actor, session=session, instruments=[instrument])
        if is_new:
            order = session.placed_orders()[0]
            for name in _KEPT_OF_THE_ORDER:
                setattr(order, name, getattr(before, name))
            orders.save_order(actor=actor, order=order)
        for point in map(copy, measured):
            point.pk, point._state.adding, point.stage = None, True, "as_found"
            point.session, point.technician, point.measured_on = session, actor, Laboratory.current().today()
            try:
                points.save_point(actor=actor, point=point)
            except ValidationError as error:
                refusals.append(f"The point at {point.label} is left out. {' '.join(error.messages)}")
        return session, refusals
