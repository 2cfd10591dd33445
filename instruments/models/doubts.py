from django.db import models

from instruments.models.calibration_records import CalibrationRecord
from instruments.models.checks import IntermediateCheck
from instruments.models.instruments import Instrument
from labcal.core.models import Record, User


class Doubt(Record):
    """A standard was last known good on one date and found bad on another. Work in between waits for a decision."""

    instrument = models.ForeignKey(Instrument, models.PROTECT, related_name="doubts")
    last_good_on = models.DateField()
    found_on = models.DateField()
    finding = models.TextField()
    failed_check = models.ForeignKey(IntermediateCheck, models.PROTECT, null=True, blank=True, related_name="+")
    failed_record = models.ForeignKey(CalibrationRecord, models.PROTECT, null=True, blank=True, related_name="+")
    decision = models.TextField(blank=True)
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    decided_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-found_on", "-id"]

    def __str__(self) -> str:
        return f"Doubt about {self.instrument}, {self.last_good_on} to {self.found_on}"

    @property
    def part_of(self) -> Record:
        return self.instrument

    @property
    def status(self) -> str:
        return "decided" if self.decided_at else "undecided"
