from django.core.exceptions import ValidationError
from django.db import models

from instruments.models.instruments import Instrument
from labcal.core.models import Laboratory, Record, User


class Event(Record):
    """A line in an instrument's log. Those of its status say on which dates it could be used."""

    class Kind(models.TextChoices):
        NOTE = "note", "Note"
        MOVED = "moved", "Moved"
        SENT_OUT = "sent_out", "Sent out"
        CAME_BACK = "came_back", "Came back"
        MAINTAINED = "maintained", "Maintained"
        DAMAGED = "damaged", "Damaged"
        ACTIVE = "active", "Returned to use"
        QUARANTINED = "quarantined", "Quarantined"
        RETIRED = "retired", "Retired"

    instrument = models.ForeignKey(Instrument, models.PROTECT, related_name="events")
    kind = models.CharField(max_length=12, choices=Kind, default=Kind.NOTE)
    happened_on = models.DateField("date")
    text = models.TextField("what happened", max_length=4000)
    recorded_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ["-happened_on", "-id"]

    def __str__(self) -> str:
        return f"Event of {self.instrument}, {self.happened_on}"

    def get_absolute_url(self) -> str:
        return self.instrument.get_absolute_url()

    def clean(self) -> None:
        if self.happened_on and self.happened_on > Laboratory.current().today():
            raise ValidationError({"happened_on": "This date is in the future."})

    @property
    def part_of(self) -> Record:
        return self.instrument
