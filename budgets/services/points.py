from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from django.core.exceptions import ValidationError

from budgets.models import Omission, Order, Point, Reading
from budgets.services import evaluations, readings
from budgets.services.locks import require_running, require_unlocked
from instruments.services.equipment import Equipment, UnusableError
from labcal.core.errors import ConflictError, require_reason
from labcal.core.models import Laboratory, User
from labcal.core.roles import Right
from labcal.core.services import writing

MOST_POINTS = 200


def add_points(*, actor: User, points: Sequence[Point]) -> Sequence[Point]:
    with writing.acting(actor, Right.WORK):
        return [save_point(actor=actor, point=point) for point in points]


def save_point(*, actor: User, point: Point, reason: str = "") -> Point:
    """Equipment that is not fit on the point's date is refused. A reference's readings pass to its replacement."""
    with writing.acting(actor, Right.WORK):
        before = writing.stored(point) if point.pk else None
        point.session = writing.stored((before or point).session)
        require_running(point.session)
        point.technician_id = point.technician_id or actor.pk
        point.measured_on = point.measured_on or Laboratory.current().today()
        point.full_clean()
        _check(point)
        if before:
            _change(before, point, actor=actor, reason=reason)
        else:
            _add(point, actor=actor, reason=reason)
        evaluations.request(point.session)
        return point


def discard_point(*, actor: User, point: Point, reason: str) -> Point:
    """The point and its readings stay on record, and count for nothing."""
    with writing.acting(actor, Right.WORK):
        point = writing.stored(point)
        readings.require_changeable(point)
        require_unlocked(point.measured_orders())
        require_reason(reason, "discarding the point")
        evaluations.request(point.session)
        return writing.change(point, actor=actor, action="discarded", reason=reason, is_discarded=True)


def set_measured_orders(*, actor: User, point: Point, measured: Sequence[Order], reason: str = "") -> Point:
    """The session's other instruments are left out of this point."""
    with writing.acting(actor, Right.WORK):
        point = writing.stored(point)
        readings.require_changeable(point)
        placed, before = point.session.placed_orders(), point.measured_orders()
        if strangers := [order for order in measured if order not in placed]:
            raise ValidationError({"orders": f"{strangers[0]} is not in {point.session}. Add its instrument first."})
        for order in placed:
            if (order in measured) != (order in before):
                require_unlocked([order])
                _set_omitted(point, order, order in before, actor=actor, reason=reason)
        evaluations.request(point.session)
        return point


def _set_omitted(point: Point, order: Order, omitted: bool, *, actor: User, reason: str) -> None:
    if not omitted:
        writing.delete(point.omissions.get(order=order), actor=actor, reason=reason)
        return
    if point.readings.filter(instrument=order.instrument, status=Reading.Status.CURRENT).exists():
        require_reason(reason, f"leaving out {order.instrument}, which has readings here")
    writing.save(Omission(point=point, order=order), actor=actor, reason=reason)


def _add(point: Point, *, actor: User, reason: str) -> None:
    if point.session.points.count() >= MOST_POINTS:
        raise ConflictError(f"A session takes {MOST_POINTS} points at most. Start another.")
    writing.save(point, actor=actor, reason=reason)
    for order in point.session.placed_orders():
        if order.status in Order.LOCKED:
            writing.save(Omission(point=point, order=order), actor=actor, reason="Its certificate was made before.")


def _change(before: Point, point: Point, *, actor: User, reason: str) -> None:
    readings.require_changeable(before)
    require_unlocked(before.measured_orders())
    if before.readings.exists():
        require_reason(reason, "changing a point that has readings")
    writing.save(point, actor=actor, reason=reason)
    for old, new in zip(before.references, point.references, strict=False):
        if old not in point.references and new not in before.references and new in point.read_references:
            readings.pass_on(point, old=old, new=new, actor=actor, reason=reason)


def _check(point: Point) -> None:
    if point.measured_on > Laboratory.current().today():
        raise ValidationError({"measured_on": "This date is in the future."})
    if not point.technician.may(Right.WORK):
        raise ValidationError({"technician": f"{point.technician} is not an active technician."})
    if point.second_reference == point.reference:
        raise ValidationError({"second_reference": "This is the first reference. Choose another, or none."})
    items = [order.instrument for order in point.session.placed_orders()]
    equipment, on = Equipment(), point.measured_on
    with _blaming("source"):
        is_item = point.source in items
        if point.source.customer_id and not is_item:
            raise UnusableError(f"{point.source} belongs to a customer. Choose one of your own.", point.source)
        equipment.source(point.source, configuration=point.configuration, on=on, nominal=point.nominal, is_item=is_item)
    for name, reference in zip(("reference", "second_reference"), point.references, strict=False):
        with _blaming(name):
            if reference in items:
                raise UnusableError(f"{reference} is being calibrated in this session. Choose another.", reference)
            if reference.can_be_source and reference != point.source:
                raise UnusableError(f"{reference} can be the reference only where it is also the source.", reference)
            equipment.reference(reference, on=on, nominal=point.nominal)
    measured = [order.instrument for order in (point.measured_orders() if point.pk else point.session.placed_orders())]
    for sensor in (*point.references, *measured):
        with _blaming(point.readout_field(sensor)):
            equipment.readout(point.readout_of(sensor), point.resistor, sensor=sensor, on=on)


@contextmanager
def _blaming(field: str) -> Iterator[None]:
    try:
        yield
    except UnusableError as error:
        raise ValidationError({field: str(error)}) from error
