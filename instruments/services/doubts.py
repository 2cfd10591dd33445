from datetime import date

from django.utils import timezone

from instruments.models import Doubt, Instrument
from instruments.services import events, notices
from labcal.core.errors import ConflictError, require_reason
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import writing


def raise_doubt(doubt: Doubt, *, actor: User | None) -> Doubt:
    """Also quarantines the standard, unless it has been calibrated since, and tells the quality managers."""
    standard = writing.stored(doubt.instrument)
    writing.save(doubt, actor=actor)
    is_past = standard.calibrationrecords.filter(status="approved", measured_on__gt=doubt.found_on).exists()
    if standard.status == Instrument.Status.ACTIVE and not is_past:
        events.enter_status(
            standard, Instrument.Status.QUARANTINED, actor=actor, reason=doubt.finding, on=doubt.found_on
        )
    notices.request_alert(doubt)
    return doubt


def last_good_before(standard: Instrument, day: date, calibrated_on: date) -> date:
    checks = standard.checks.filter(checked_on__lt=day, checked_on__gt=calibrated_on)
    return next((check.checked_on for check in checks if check.status == "pass"), calibrated_on)


def decide(*, actor: User, doubt: Doubt, decision: str) -> Doubt:
    """Lets work that was measured in the doubtful period be signed."""
    with writing.acting(actor, Right.APPROVE):
        doubt = writing.stored(doubt)
        if doubt.decided_at:
            raise ConflictError(f"{doubt} is already decided.")
        require_reason(decision, "your decision", field="decision")
        values = {"decision": decision.strip(), "decided_by": actor, "decided_at": timezone.now()}
        return writing.change(doubt, actor=actor, action="decided", reason=decision, **values)
