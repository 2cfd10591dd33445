from django.core.exceptions import ValidationError

from budgets.models import Observation, Order, Session
from budgets.services import evaluations, orders
from budgets.services.locks import require_running, require_unlocked
from instruments.models import Instrument
from labcal.core.errors import require_reason
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import writing


def save_observation(*, actor: User, observation: Observation, reason: str = "") -> Observation:
    """An instrument that fails a test with a limit is rejected."""
    with writing.acting(actor, Right.WORK):
        if observation.pk:
            before = writing.stored(observation)
            _require_changeable(before)
            require_reason(reason, "changing a recorded test")
            observation.session = before.session
        observation.full_clean()
        observation.unit = observation.instrument.unit
        _check(observation)
        _require_changeable(observation)
        writing.save(observation, actor=actor, reason=reason)
        order = _order_of(observation)
        if order and order.is_open and observation.test.failure:
            orders.reject(actor=actor, order=order, reason=observation.test.failure)
        evaluations.request(observation.session)
        return observation


def remove_observation(*, actor: User, observation: Observation, reason: str) -> None:
    """The audit trail keeps what it held."""
    with writing.acting(actor, Right.WORK):
        observation = writing.stored(observation)
        _require_changeable(observation)
        require_reason(reason, "removing a recorded test")
        evaluations.request(observation.session)
        writing.delete(observation, actor=actor, reason=reason)


def thermometers_in(session: Session) -> list[Instrument]:
    points = session.points.filter(is_discarded=False).select_related("reference", "second_reference")
    references = [reference for point in points for reference in point.read_references]
    return list(dict.fromkeys([*(order.instrument for order in session.placed_orders()), *references]))


def _order_of(observation: Observation) -> Order | None:
    return observation.session.orders.filter(instrument=observation.instrument).first()


def _require_changeable(observation: Observation) -> None:
    session = writing.stored(observation.session)
    require_running(session)
    if order := _order_of(observation):
        require_unlocked([order])
        return
    for point in [observation.point] if observation.point else session.points.filter(is_discarded=False):
        if observation.instrument in point.references:
            require_unlocked(point.measured_orders())


def _check(observation: Observation) -> None:
    session, instrument, test = observation.session, observation.instrument, observation.test
    if instrument not in thermometers_in(session):
        raise ValidationError({"instrument": f"{instrument} is neither calibrated nor a reference in {session}."})
    if instrument.kind not in test.suits:
        raise ValidationError({"test": f"“{test.title}” is not a test for a {instrument.kind_name.lower()}."})
    if not 1 <= observation.channel <= instrument.channels:
        raise ValidationError({"channel": f"{instrument} has channels 1 to {instrument.channels}."})
    if observation.point and observation.point.session_id != session.pk:
        raise ValidationError({"point": f"This point is not in {session}."})
    place = {"instrument": instrument, "channel": observation.channel, "point": observation.point}
    for other in session.observations.filter(**place).exclude(pk=observation.pk):
        if other.test.aspect == test.aspect:
            raise ValidationError({"test": f"“{other}” is already recorded. Edit that one, or choose a single point."})
