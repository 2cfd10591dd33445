"""Customers and instruments."""

from django.core.exceptions import ValidationError

from instruments.models import Customer, Instrument
from labcal.core.errors import ConflictError, require_reason
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import writing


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
        action = "returned to use" if status == Instrument.Status.ACTIVE else status
        return writing.change(
            current, actor=actor, action=action, reason=reason, status=Instrument.Status(status).value
        )


def _protect_records(before: Instrument, after: Instrument) -> None:
    has_records = before.calibrationrecords.exists()
    if after.kind != before.kind and (has_records or before.characterisations.exists()):
        raise ValidationError({"kind": f"{before} has records as a {before.kind_name.lower()}. Register another."})
    if has_records and not after.is_standard:
        raise ValidationError({"is_standard": f"{before} has calibration records. Retire it instead."})
