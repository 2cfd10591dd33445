import json
from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any

import msgspec
from django.db import models
from django.db.models import Q, QuerySet
from django.utils import timezone

from labcal.core.models import AuditEntry, Record, StoredFile, User

EXPORTED = (
    *("sequence", "at", "actor_id", "actor_name", "action", "record_type", "record_id", "record_label", "whole_type"),
    *("whole_id", "before", "after", "reason", "previous_hash", "hash"),
)


def snapshot(record: Record) -> dict[str, Any]:
    fields = (field for field in record._meta.concrete_fields if field.name not in ("id", *record.unaudited_fields))
    return {field.name: _plain(getattr(record, field.name)) for field in fields}


def append(
    record: Record,
    *,
    actor: User | None,
    action: str,
    before: Mapping[str, Any] | None = None,
    after: Mapping[str, Any] | None = None,
    reason: str = "",
) -> None:
    """Add an entry, under the write lock. No actor means LabCal itself, or its operator at the command line."""
    last = AuditEntry.objects.only("sequence", "hash").first()
    entry = AuditEntry(
        sequence=last.sequence + 1 if last else 1,
        previous_hash=last.hash if last else "",
        at=timezone.now(),
        actor=actor,
        actor_name=f"{actor.full_name} ({actor.username})" if actor else "LabCal",
        action=action,
        record_type=record.record_type,
        record_id=record.pk,
        record_label=str(record),
        whole_type=record.part_of.record_type,
        whole_id=record.part_of.pk,
        before=json.dumps(before or {}, ensure_ascii=False),
        after=json.dumps(after or {}, ensure_ascii=False),
        reason=reason.strip(),
    )
    entry.hash = entry.expected_hash()
    entry.save()


def about(record: Record) -> QuerySet[AuditEntry]:
    """The entries about the record itself, newest first."""
    return AuditEntry.objects.filter(record_type=record.record_type, record_id=record.pk)


def last_about(record: Record) -> int:
    return about(record).values_list("sequence", flat=True).first() or 0


def history(record_type: str, record_id: int) -> QuerySet[AuditEntry]:
    """The entries about a record and its parts, newest first."""
    return AuditEntry.objects.filter(
        Q(record_type=record_type, record_id=record_id) | Q(whole_type=record_type, whole_id=record_id)
    )


def head() -> AuditEntry:
    return AuditEntry.objects.all()[0]


def breaks() -> Iterator[str]:
    """Where the chain does not hold."""
    sequence, previous = 0, ""
    for entry in AuditEntry.objects.order_by("sequence").iterator():
        if entry.sequence != sequence + 1:
            yield f"Audit entries are missing before entry {entry.sequence}; the last before it is {sequence}."
        elif entry.previous_hash != previous:
            yield f"Audit entry {entry.sequence} does not follow entry {sequence}: one of them was rewritten."
        if entry.hash != entry.expected_hash():
            yield f"Audit entry {entry.sequence} was altered. It now reads: {entry}."
        sequence, previous = entry.sequence, entry.hash


def rows(entries: QuerySet[AuditEntry]) -> Iterator[list[Any]]:
    """Under the header EXPORTED."""
    for row in entries.values_list(*EXPORTED).iterator():
        yield [each.isoformat() if isinstance(each, date) else each for each in row]


def _plain(value: object) -> Any:
    if isinstance(value, StoredFile):
        return {"id": value.pk, "label": value.name, "sha256": value.sha256}
    if isinstance(value, models.Model):
        return {"id": value.pk, "label": str(value)}
    if isinstance(value, date):
        return value.isoformat()
    return json.loads(msgspec.json.encode(value))
