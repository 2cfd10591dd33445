"""The life shared by procedures, calibration records and characterisations: draft, approved, superseded."""

from typing import TypeVar

from django.utils import timezone

from labcal.core import parts
from labcal.core.errors import ConflictError, require_reason
from labcal.core.models import Approvable, User
from labcal.core.roles import Right
from labcal.core.services import writing

A = TypeVar("A", bound=Approvable)


def save_draft(*, actor: User, record: A, reason: str = "") -> A:
    """Save a draft. Changes to an approved record become its next version, and leave it as it is."""
    with writing.acting(actor, Right.WORK):
        if record.pk and not (original := writing.stored(record)).is_draft:
            _become_next_version(record, original)
            require_reason(reason, "the new version")
        record.status, record.approved_by, record.approved_at = Approvable.Status.DRAFT, None, None
        return writing.save(record, actor=actor, reason=reason)


def approve(*, actor: User, record: A, seen: str = "") -> A:
    """`seen` is the fingerprint of what the approver read."""
    with writing.acting(actor, Right.APPROVE):
        current = writing.stored(record)
        if not current.is_draft:
            raise ConflictError(f"{current} is {current.status}; only a draft can be approved.")
        if seen and seen != current.fingerprint:
            raise ConflictError(f"{current} was edited after you opened it. Read it again, then approve it.")
        current.full_clean()
        if current.incompleteness:
            raise ConflictError(current.incompleteness)
        if current.supersedes and current.supersedes.is_approved:
            writing.change(current.supersedes, actor=actor, action="superseded", status=Approvable.Status.SUPERSEDED)
        writing.change(
            current,
            actor=actor,
            action="approved",
            status=Approvable.Status.APPROVED,
            approved_by=actor,
            approved_at=timezone.now(),
        )
        for app in parts.discover("on_approval"):
            app.approved(current, actor)
        return current


def retire(*, actor: User, record: A, reason: str) -> A:
    """Take a record out of use. Whoever may write a draft may also give it up."""
    with writing.acting(actor, Right.WORK):
        current = writing.stored(record)
        if not current.is_draft:
            actor.require(Right.APPROVE)
            if not current.is_approved:
                raise ConflictError(f"{current} is already {current.status}.")
        require_reason(reason, "retiring it")
        return writing.change(current, actor=actor, action="retired", reason=reason, status=Approvable.Status.RETIRED)


def _become_next_version(record: A, original: A) -> None:
    if not original.is_approved:
        raise ConflictError(f"{original} is {original.status}, so it cannot be changed.")
    revisions = type(record)._default_manager.filter(supersedes=original)
    if draft := revisions.filter(status=Approvable.Status.DRAFT).first():
        raise ConflictError(f"{draft} is already being drafted. Edit that draft, or retire it.")
    record.pk = None
    record._state.adding = True
    record.supersedes, record.version = original, original.version + 1 + revisions.count()
