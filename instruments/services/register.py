"""Customers and instruments."""

from django.core.exceptions import ValidationError

from instruments.models import Customer, Event, Instrument
from instruments.services import events
from labcal.core.errors import ConflictError, require_reason
from labcal.core.models import Laboratory, User
from labcal.core.roles import Right
from labcal.core.services import writing

_IN_BUDGETS = ("unit", "reading_step", "wires", "liquid_expansion", "specified_stem_temperature")


def save_customer(*, actor: User, customer: Customer, reason: str = "") -> Customer:
    with writing.acting(actor, Right.WORK):
        return writing.save(customer, actor=actor, reason=reason)


def save_instrument(*, actor: User, instrument: Instrument, reason: str = "") -> Instrument:
    """A customer that is not yet saved is saved with it."""
    with writing.acting(actor, Right.WORK):
        if instrument.customer and not instrument.customer.pk:
            instrument.customer = save_customer(actor=actor, customer=instrument.customer)
        if instrument.pk:
            before = writing.stored(instrument)
            instrument.status = before.status
            _protect_records(before, instrument)
            _protect_limits(before, instrument, actor=actor, reason=reason)
            if before.location != instrument.location and before.location:
                move = f"From {before.location} to {instrument.location or 'an unnamed place'}."
                today = Laboratory.current().today()
                events.record_event(
                    actor=actor, event=Event(instrument=before, kind="moved", happened_on=today, text=move)
                )
        return writing.save(instrument, actor=actor, reason=reason)


def set_status(*, actor: User, instrument: Instrument, status: str, reason: str) -> Instrument:
    """Anyone at the bench may take an instrument out of use; only a quality manager lifts a quarantine."""
    with writing.acting(actor, Right.WORK):
        current = writing.stored(instrument)
        if current.status == status:
            raise ConflictError(f"{current} is already {status}.")
        if current.status == Instrument.Status.QUARANTINED or (
            current.is_standard and status == Instrument.Status.ACTIVE
        ):
            actor.require(Right.APPROVE)
        require_reason(reason, "the change of status")
        return events.enter_status(current, Instrument.Status(status).value, actor=actor, reason=reason)


def _protect_records(before: Instrument, after: Instrument) -> None:
    has_records = before.calibrationrecords.exists()
    if after.kind != before.kind and (has_records or before.characterisations.exists()):
        raise ValidationError({"kind": f"{before} has records as a {before.kind_name.lower()}. Register another."})
    if has_records and not after.is_standard:
        raise ValidationError({"is_standard": f"{before} has calibration records. Retire it instead."})


def _protect_limits(before: Instrument, after: Instrument, *, actor: User, reason: str) -> None:
    """These change budgets and verdicts without a record to approve."""
    if not before.calibrationrecords.filter(status="approved").exists():
        return
    if (before.drift_limit, before.drift_method) != (after.drift_limit, after.drift_method):
        if not actor.may(Right.APPROVE):
            raise ValidationError(
                {"drift_limit": "Only a quality manager changes the drift settings of a standard in use."}
            )
        require_reason(reason, "changing its drift settings")
    if any(getattr(before, name) != getattr(after, name) for name in _IN_BUDGETS):
        require_reason(reason, "changing how a standard in use is read")
