from django.db import models

from budgets.models.points import Point
from budgets.models.sessions import Session
from instruments.models import Instrument
from labcal.core.models import Record, ValueField
from labcal.metrology.observations import AnyTest


class Observation(Record):
    """A test of an instrument or a reference. One made for a point takes the place of the session's there."""

    session = models.ForeignKey(Session, models.PROTECT, related_name="observations")
    instrument = models.ForeignKey(Instrument, models.PROTECT, related_name="+")
    channel = models.PositiveSmallIntegerField(default=1)
    point = models.ForeignKey(Point, models.PROTECT, null=True, blank=True, related_name="observations")
    # The thermometer's, when the test was recorded.
    unit = models.CharField(max_length=4, blank=True)
    test: "ValueField[AnyTest]" = ValueField(AnyTest)

    class Meta:
        ordering = ["id"]
        verbose_name = "test"

    def __str__(self) -> str:
        return f"{self.test.title} of {self.instrument}"

    @property
    def part_of(self) -> Record:
        return self.session
