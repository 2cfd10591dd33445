from django.db import models

from instruments.models.calibration_records import CalibrationRecord
from instruments.models.instruments import Instrument
from labcal.core.models import Record, User
from labcal.core.models.validators import above_zero


class IntermediateCheck(Record):
    """A reading of a standard between its calibrations, judged with the record that then held."""

    class Kind(models.TextChoices):
        ICE_POINT = "ice_point", "Ice point"
        TRIPLE_POINT = "triple_point", "Triple point of water"
        CROSS_CHECK = "cross_check", "Cross-check"

    TRUE_VALUES = {Kind.ICE_POINT.value: 0.0, Kind.TRIPLE_POINT.value: 0.01}

    instrument = models.ForeignKey(Instrument, models.PROTECT, related_name="checks")
    kind = models.CharField(max_length=12, choices=Kind, default=Kind.ICE_POINT)
    checked_on = models.DateField("date")
    unit = models.CharField(
        "quantity",
        max_length=5,
        blank=True,
        choices=CalibrationRecord.QUANTITIES,
        help_text="Of a readout that measures both.",
    )
    true_value = models.FloatField(blank=True, help_text="What the other standard gave, after its own correction.")
    reading = models.FloatField(
        blank=True, help_text="As it is shown, before the certificate's correction, such as 0.004. A resistor has none."
    )
    limit = models.FloatField(
        validators=[above_zero], help_text="Beyond this, such as 0.01, the standard is quarantined."
    )
    notes = models.CharField(max_length=300, blank=True, help_text="Such as the other standard's name.")
    checked_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    record = models.ForeignKey(CalibrationRecord, models.PROTECT, related_name="checks")
    deviation = models.FloatField(help_text="The corrected reading less the true value: in K, or a readout's in ppm.")
    is_void = models.BooleanField(default=False)

    class Meta:
        ordering = ["-checked_on", "-id"]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {self.instrument}, {self.checked_on}"

    def get_absolute_url(self) -> str:
        return f"{self.instrument.get_absolute_url()}#checks"

    @property
    def part_of(self) -> Record:
        return self.instrument

    @property
    def status(self) -> str:
        return "void" if self.is_void else "pass" if abs(self.deviation) <= self.limit else "fail"
