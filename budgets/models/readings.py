from decimal import Decimal
from typing import NamedTuple

from django.db import models

from budgets.models.points import Point
from instruments.models import Instrument
from labcal.core.models import StoredFile, User


class Cell(NamedTuple):
    """A reading's place on a point's run sheet."""

    instrument_id: int
    channel: int
    visit: int
    reversed: bool
    cycle: int


class Reading(models.Model):
    """Its digits never change: a correction is a new reading, and this one stays as replaced."""

    class Status(models.TextChoices):
        CURRENT = "current", "Current"
        REPLACED = "replaced", "Replaced"
        EXCLUDED = "excluded", "Excluded"

    point = models.ForeignKey(Point, models.PROTECT, related_name="readings")
    instrument = models.ForeignKey(Instrument, models.PROTECT, related_name="+", db_index=False)
    channel = models.PositiveSmallIntegerField(default=1)
    visit = models.PositiveSmallIntegerField(default=1)
    reversed = models.BooleanField(default=False)
    cycle = models.PositiveIntegerField()
    text = models.CharField(max_length=160)
    unit = models.CharField(max_length=5)
    entered_by = models.ForeignKey(User, models.PROTECT, related_name="+", db_index=False)
    entered_at = models.DateTimeField()
    # Where it was imported from.
    file = models.ForeignKey(StoredFile, models.PROTECT, null=True, blank=True, related_name="+", db_index=False)
    line = models.PositiveIntegerField(null=True, blank=True)
    status = models.CharField(max_length=10, choices=Status, default=Status.CURRENT)
    reason = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["point", "instrument", "channel", "visit", "reversed", "cycle"],
                condition=models.Q(status="current"),
                name="one_reading_in_a_cell",
            )
        ]

    def __str__(self) -> str:
        return f"{self.text} {self.unit}"

    @property
    def value(self) -> Decimal:
        return Decimal(self.text)

    @property
    def cell(self) -> Cell:
        return Cell(self.instrument_id, self.channel, self.visit, self.reversed, self.cycle)
