from datetime import date

from django.core.exceptions import ValidationError

from instruments.models import Event, Instrument
from labcal.core.models import Laboratory, User
from labcal.core.roles import Right
from labcal.core.services import writing


def record_event(*, actor: User, event: Event) -> Event:
    with writing.acting(actor, Right.WORK):
        if event.kind in Instrument.Status.values:
            raise ValidationError({"kind": "Change the instrument's status instead; that is logged by itself."})
        event.recorded_by = actor
        return writing.save(event, actor=actor)


def enter_status(
    instrument: Instrument, status: str, *, actor: User | None, reason: str, on: date | None = None
) -> Instrument:
    """From `on`, or from the last change of status if that is later. Call it under the write lock."""
    last = instrument.events.filter(kind__in=Instrument.Status.values).first()
    on = max(on or Laboratory.current().today(), last.happened_on if last else date.min)
    event = Event(instrument=instrument, kind=status, happened_on=on, text=reason, recorded_by=actor)
    writing.save(event, actor=actor)
    return writing.change(
        instrument, actor=actor, action=event.get_kind_display().lower(), reason=reason, status=status
    )
