import json
from datetime import UTC
from typing import Any

from django.db import models

from labcal.core.models.accounts import User
from labcal.core.models.text_search import TextIndex
from labcal.metrology.values import digest


class AuditEntry(models.Model):
    """One change. Each entry's hash covers the one before it, so none can be altered or taken out unseen."""

    sequence = models.PositiveBigIntegerField(unique=True)
    at = models.DateTimeField()
    actor = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    actor_name = models.CharField(max_length=200)
    action = models.CharField(max_length=60)
    record_type = models.CharField(max_length=40)
    record_id = models.BigIntegerField()
    record_label = models.TextField()
    whole_type = models.CharField(max_length=40)
    whole_id = models.BigIntegerField()
    # Text, not JSON columns: PostgreSQL would reorder keys and respell numbers, and so break the hash.
    before = models.TextField()
    after = models.TextField()
    reason = models.TextField(blank=True)
    previous_hash = models.CharField(max_length=64, blank=True)
    hash = models.CharField(max_length=64)

    class Meta:
        ordering = ["-sequence"]
        verbose_name_plural = "audit entries"
        indexes = [
            models.Index(fields=["record_type", "record_id"]),
            models.Index(fields=["whole_type", "whole_id"]),
            TextIndex(fields=["actor_name", "action", "record_label", "reason"], name="audit_entry_texts"),
        ]

    def __str__(self) -> str:
        return f"{self.actor_name} {self.action} {self.record_label}"

    def expected_hash(self) -> str:
        who = [self.sequence, self.at.astimezone(UTC).isoformat(), self.actor_id, self.actor_name]
        what = [self.action, self.record_type, self.record_id, self.record_label, self.whole_type, self.whole_id]
        return digest(json.dumps([self.previous_hash, *who, *what, self.before, self.after, self.reason]))

    @property
    def values_before(self) -> dict[str, Any]:
        return dict(json.loads(self.before))

    @property
    def values_after(self) -> dict[str, Any]:
        return dict(json.loads(self.after))

    @property
    def changes(self) -> list[tuple[str, Any, Any]]:
        before, after = self.values_before, self.values_after
        return [(name, before.get(name), after.get(name)) for name in before | after]
