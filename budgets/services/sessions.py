from collections.abc import Sequence

from django.core.exceptions import ValidationError

from budgets.models import Omission, Order, Placement, Procedure, Reading, Session
from budgets.services import evaluations, orders
from budgets.services.locks import require_no_amendment, require_running, require_unlocked
from instruments.models import Instrument
from labcal.core.errors import ConflictError, require_reason
from labcal.core.models import Laboratory, User
from labcal.core.roles import Right
from labcal.core.services import writing
from labcal.metrology import kinds

MOST_INSTRUMENTS = 200


def start_session(*, actor: User, session: Session, instruments: Sequence[Instrument], reason: str = "") -> Session:
    with writing.acting(actor, Right.WORK):
        _require_approved(session.procedure)
        session.started_by, session.started_on = actor, Laboratory.current().today()
        writing.save(session, actor=actor, reason=reason)
        return add_instruments(actor=actor, session=session, instruments=instruments)


def save_session(*, actor: User, session: Session, reason: str = "") -> Session:
    with writing.acting(actor, Right.WORK):
        before = writing.stored(session)
        require_running(before)
        require_unlocked(before.placed_orders())
        if session.procedure_id != before.procedure_id:
            _require_approved(session.procedure)
            _require_same_cycle(before, session.procedure)
        session.status = before.status
        writing.save(session, actor=actor, reason=reason)
        evaluations.request(session)
        return session


def add_instruments(*, actor: User, session: Session, instruments: Sequence[Instrument]) -> Session:
    """An instrument that has an open order continues it, so that one certificate covers both sessions."""
    with writing.acting(actor, Right.WORK):
        session = writing.stored(session)
        require_running(session)
        present = {order.instrument_id for order in session.placed_orders()}
        joining = [instrument for instrument in dict.fromkeys(instruments) if instrument.pk not in present]
        if len(present) + len(joining) > MOST_INSTRUMENTS:
            raise ValidationError({"instruments": f"A session takes {MOST_INSTRUMENTS} instruments at most."})
        for instrument in map(writing.stored, joining):
            _require_calibratable(instrument, session)
            writing.save(Placement(session=session, order=orders.open_order_for(instrument, actor=actor)), actor=actor)
        orders.settle_status(session)
        evaluations.request(session)
        return writing.stored(session)


def remove_instrument(*, actor: User, session: Session, instrument: Instrument, reason: str = "") -> Session:
    """Its readings stay on record, and count again if it rejoins."""
    with writing.acting(actor, Right.WORK):
        placement = session.placements.filter(order__instrument=instrument).first()
        if not placement:
            raise ConflictError(f"{instrument} is not in {session}.")
        order = placement.order
        require_unlocked([order])
        require_no_amendment([order])
        if Reading.objects.filter(point__session=session, instrument=instrument).exists():
            require_reason(reason, "taking out an instrument that has readings")
        for omission in Omission.objects.filter(point__session=session, order=order):
            writing.delete(omission, actor=actor)
        writing.delete(placement, actor=actor, reason=reason)
        _continue_or_cancel(order, actor=actor, reason=reason)
        orders.settle_status(session)
        return writing.stored(session)


def cancel_session(*, actor: User, session: Session, reason: str) -> Session:
    with writing.acting(actor, Right.WORK):
        session = writing.stored(session)
        require_running(session)
        require_unlocked(session.placed_orders())
        require_no_amendment(session.placed_orders())
        require_reason(reason, "cancelling it")
        writing.change(session, actor=actor, action="cancelled", reason=reason, status=Session.Status.CANCELLED)
        for order in session.placed_orders():
            _continue_or_cancel(order, actor=actor, reason=reason)
        return session


def _continue_or_cancel(order: Order, *, actor: User, reason: str) -> None:
    if order.is_open and not order.sessions.exclude(status=Session.Status.CANCELLED).exists():
        orders.move(order, Order.Status.CANCELLED, actor=actor, action="cancelled", reason=reason)
    else:
        evaluations.request_for_order(order)


def _require_approved(procedure: Procedure) -> None:
    if not (current := writing.stored(procedure)).is_approved:
        raise ValidationError({"procedure": f"{current} is not approved but {current.status}. Choose an approved one."})


def _require_same_cycle(session: Session, procedure: Procedure) -> None:
    before = session.procedure
    has_readings = Reading.objects.filter(point__session=session, status=Reading.Status.CURRENT).exists()
    if has_readings and (before.cycle, before.polarity_reversal) != (procedure.cycle, procedure.polarity_reversal):
        message = f"{procedure} reads in another order than this session's readings were taken. Start a new session."
        raise ValidationError({"procedure": message})


def _require_calibratable(instrument: Instrument, session: Session) -> None:
    problem = ""
    if instrument.kind not in kinds.CALIBRATABLE:
        problem = f"{instrument} is a {instrument.kind_name.lower()}, which a temperature comparison cannot calibrate."
    elif instrument.status == Instrument.Status.RETIRED:
        problem = f"{instrument} is retired. Return it to use first."
    elif any(instrument in point.references for point in session.points.filter(is_discarded=False)):
        problem = f"{instrument} is a reference in this session, so it cannot be calibrated in it."
    elif instrument.orders.filter(status=Order.Status.IN_REVIEW, is_amending=False).exists():
        problem = f"The certificate of {instrument} is in review. Have it signed or returned first."
    if problem:
        raise ValidationError({"instruments": problem})
