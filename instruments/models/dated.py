from collections.abc import Iterator
from datetime import date

from django.db import models

from instruments.dates import add_months
from instruments.models.instruments import Instrument
from labcal.core.models import Approvable, Laboratory, Record


class DatedRecord(Approvable):
    """What is known of a piece of the laboratory's equipment from one date until another."""

    instrument = models.ForeignKey(Instrument, models.PROTECT, related_name="%(class)ss")
    measured_on = models.DateField("date of measurement")
    valid_until = models.DateField(blank=True, help_text="Leave it empty to go by the instrument's interval.")
    notes = models.TextField(max_length=4000, blank=True)

    class Meta:
        abstract = True
        ordering = ["-measured_on", "-id"]

    @property
    def part_of(self) -> Record:
        return self.instrument

    def _version_suffix(self) -> str:
        return f", version {self.version}" if self.version > 1 else ""

    def _date_problems(self) -> Iterator[tuple[str, str]]:
        measured_on: date | None = self.measured_on
        if not measured_on:
            return
        if measured_on > Laboratory.current().today():
            yield "measured_on", "This date is in the future."
        elif not self.valid_until and self.instrument.interval_months:
            self.valid_until = add_months(measured_on, self.instrument.interval_months)
        elif not self.valid_until:
            yield "valid_until", f"Give this date, or give {self.instrument} a calibration interval."
        elif self.valid_until < measured_on:
            yield "valid_until", "This is before the date of measurement."
        if isinstance(self.supersedes, DatedRecord) and self.supersedes.instrument_id != self.instrument_id:
            yield "instrument", "A new version stays with its instrument. Retire this record and add another."
