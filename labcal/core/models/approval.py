import msgspec
from django.db import models

from labcal.core.models.accounts import User
from labcal.core.models.base import Record
from labcal.metrology.values import digest


class Approvable(Record):
    """A record that counts only once a quality manager approves it, and from then on never changes."""

    class Status(models.TextChoices):
        DRAFT = "draft", "Draft"
        APPROVED = "approved", "Approved"
        SUPERSEDED = "superseded", "Superseded"
        RETIRED = "retired", "Retired"

    status = models.CharField(max_length=12, choices=Status, default=Status.DRAFT)
    version = models.PositiveIntegerField(default=1)
    supersedes = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="revisions")
    approved_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    approved_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        abstract = True

    @property
    def is_draft(self) -> bool:
        return self.status == self.Status.DRAFT

    @property
    def is_approved(self) -> bool:
        return self.status == self.Status.APPROVED

    @property
    def fingerprint(self) -> str:
        """Changes whenever the record does."""
        values = [getattr(self, field.attname) for field in self._meta.concrete_fields]
        return digest(msgspec.json.encode(values).decode())
