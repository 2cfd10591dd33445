from typing import Self, cast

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
    def first_version(self) -> Self:
        return cast(Self, self.supersedes).first_version if self.supersedes else self

    @property
    def latest_version(self) -> Self:
        """The last that was approved."""
        later = (
            self._later().filter(approved_at__isnull=False).last() if self.status == self.Status.SUPERSEDED else None
        )
        return later.latest_version if later else self

    def versions(self) -> list[Self]:
        found = [self.first_version]
        for version in found:
            found.extend(version._later())
        return found

    def _later(self) -> models.QuerySet[Self]:
        return self.__class__._default_manager.filter(supersedes=self).order_by("id")

    @property
    def incompleteness(self) -> str:
        """What a draft may lack, but an approved record may not."""
        return ""

    @property
    def fingerprint(self) -> str:
        """Changes whenever the record does."""
        values = [getattr(self, field.attname) for field in self._meta.concrete_fields]
        return digest(msgspec.json.encode(values).decode())
