from django.db import models

from budgets.models.procedures import Procedure
from labcal.core.models import Record, ValueField


class Roster(Record):
    """Who is authorised for a procedure, in all its versions. Without a roster, or an empty one, every technician
    is."""

    first_version = models.OneToOneField(Procedure, models.PROTECT, related_name="+")
    technician_ids: "ValueField[tuple[int, ...]]" = ValueField(tuple[int, ...], default=tuple, blank=True)

    def __str__(self) -> str:
        return f"The technicians authorised for {self.first_version.name}"

    @property
    def part_of(self) -> Record:
        return self.first_version
