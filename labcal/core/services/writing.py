"""The one way in which records are written: permission, lock, validation and audit entry, in one transaction."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeVar

from django.db import connection, transaction

from labcal.core.errors import ConflictError
from labcal.core.models import Record, User
from labcal.core.roles import Right
from labcal.core.services import audit

R = TypeVar("R", bound=Record)

_WRITE_LOCK = 0x4C616243
# Waiting ends as it does on SQLite, and a holder that has frozen or lost its network is thrown out.
_TAKE_LOCK = """
SELECT set_config('lock_timeout', %s, true), set_config('idle_in_transaction_session_timeout', %s, true),
    pg_advisory_xact_lock(%s)
"""
LONGEST_WAIT, LONGEST_SILENCE = "30s", "2min"


@contextmanager
def exclusively(*, however_long: bool = False) -> Iterator[None]:
    """A transaction that no other writer overlaps, so that what it reads stays true until it commits.

    SQLite's immediate transactions already work like this. Taking one lock on PostgreSQL too keeps the audit
    chain and the certificate numbers in order and rules out deadlocks. Slow work must stay outside.
    """
    with transaction.atomic():
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute(_TAKE_LOCK, [LONGEST_WAIT, "0" if however_long else LONGEST_SILENCE, _WRITE_LOCK])
        yield


@contextmanager
def acting(actor: User, right: Right) -> Iterator[None]:
    with exclusively():
        stored(actor).require(right)
        yield


def stored(record: R) -> R:
    """The record as the database has it now, whatever has been set on this object or has happened since."""
    try:
        return record.__class__._default_manager.get(pk=record.pk)  # not type(): request.user is a proxy
    except record.DoesNotExist:
        raise ConflictError(f"This {record._meta.verbose_name} was removed meanwhile. Reload the page.") from None


def save(record: R, *, actor: User | None, action: str = "", reason: str = "") -> R:
    """Validate and write a record, with an audit entry unless nothing changes. Call it inside `acting`."""
    record.full_clean()
    return write(record, actor=actor, action=action, reason=reason)


def change(record: R, *, actor: User | None, action: str, reason: str = "", **values: object) -> R:
    """Set fields that the service itself decides, such as a status, on a record read under the lock."""
    for name, value in values.items():
        setattr(record, name, value)
    return write(record, actor=actor, action=action, reason=reason)


def write(record: R, *, actor: User | None, action: str, reason: str) -> R:
    is_new = record._state.adding
    before = {} if is_new else audit.snapshot(stored(record))
    record.save()
    after = audit.snapshot(record)
    if not is_new:
        differing = [name for name in after if after[name] != before[name]]
        before, after = {name: before[name] for name in differing}, {name: after[name] for name in differing}
    if after or action:
        action = action or ("created" if is_new else "changed")
        audit.append(record, actor=actor, action=action, before=before, after=after, reason=reason)
    return record


def delete(record: Record, *, actor: User, reason: str = "") -> None:
    audit.append(record, actor=actor, action="removed", before=audit.snapshot(record), reason=reason)
    record.delete()
