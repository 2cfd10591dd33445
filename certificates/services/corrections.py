"""An issued certificate never changes. It is replaced by an amendment, or withdrawn."""

from django.core.exceptions import ValidationError
from django.utils import timezone

from budgets.models import Order
from budgets.services import orders
from certificates.models import Certificate
from certificates.services import own_records
from labcal.core.errors import ConflictError, require_reason
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import writing

_COPIED = (*Certificate.TEXTS, "fingerprint", "serial_number", "asset_number", "customer_name", "measured_on", "order")


def start_amendment(*, actor: User, certificate: Certificate, changes: str, reason: str) -> Certificate:
    """Opens its order again. The original stays valid until the amendment is issued."""
    with writing.acting(actor, Right.APPROVE):
        original = writing.stored(certificate)
        if original.status not in (Certificate.Status.ISSUED, Certificate.Status.WITHDRAWN):
            raise ConflictError(f"{original} is {original.get_status_display().lower()}, so it cannot be amended.")
        if other := original.amendments.first():
            raise ConflictError(f"{original} already has an amendment: {other}.")
        if not changes.strip():
            raise ValidationError({"changes": "Say what changes."})
        require_reason(reason, "the amendment")
        order = original.order
        order.is_amending = True
        orders.move(order, Order.Status.OPEN, actor=actor, action="reopened for an amendment", reason=reason)
        draft = Certificate(
            amends=original,
            changes=changes.strip(),
            amendment_reason=reason.strip(),
            submitted_by=actor,
            submitted_at=timezone.now(),
            **{name: getattr(original, name) for name in _COPIED},
        )
        return writing.change(draft, actor=actor, action="began", reason=reason)


def abandon_amendment(*, actor: User, certificate: Certificate, reason: str) -> Certificate:
    """Returns the original, which stands on what it stored whatever was edited meanwhile."""
    with writing.acting(actor, Right.APPROVE):
        draft = writing.stored(certificate)
        if not draft.amends or draft.status != Certificate.Status.DRAFT:
            raise ConflictError(f"{draft} is not an amendment in draft.")
        require_reason(reason, "abandoning it")
        draft.order.is_amending = False
        orders.move(
            draft.order, Order.Status.CERTIFIED, actor=actor, action="abandoned the amendment of", reason=reason
        )
        writing.delete(draft, actor=actor, reason=reason)
        return draft.amends


def withdraw(*, actor: User, certificate: Certificate, reason: str) -> Certificate:
    with writing.acting(actor, Right.APPROVE):
        certificate = writing.stored(certificate)
        if certificate.status != Certificate.Status.ISSUED:
            raise ConflictError(
                f"{certificate} is {certificate.get_status_display().lower()}; only an issued one is withdrawn."
            )
        require_reason(reason, "withdrawing it")
        own_records.retire(certificate, actor=actor)
        values = {"status": Certificate.Status.WITHDRAWN, "withdrawn_at": timezone.now(), "withdrawal": reason.strip()}
        return writing.change(certificate, actor=actor, action="withdrew", reason=reason, **values)
