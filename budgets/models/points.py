from django.db import models

from budgets.models.orders import Order
from budgets.models.sessions import Session
from instruments.models import Instrument
from labcal.core.models import Record, User
from labcal.core.models.validators import above_zero, possible_temperature
from labcal.metrology import kinds
from labcal.metrology.units import number_text

STAGES = {"as_found": "As found", "as_left": "As left, after an adjustment or repair"}
DIRECTIONS = {"rising": "Rising: reached from below", "falling": "Falling: reached from above"}
EQUIPMENT = ("source", "reference", "second_reference", "readout", "second_readout", "item_readout", "resistor")


def _optional_equipment(label: str, help_text: str) -> "models.ForeignKey[Instrument | None, Instrument | None]":
    return models.ForeignKey(
        Instrument, models.PROTECT, null=True, blank=True, related_name="+", verbose_name=label, help_text=help_text
    )


class Point(Record):
    """One temperature of a session, with its own date, technician and equipment."""

    session = models.ForeignKey(Session, models.PROTECT, related_name="points")
    nominal = models.FloatField("nominal temperature (°C)", validators=[possible_temperature])
    measured_on = models.DateField("date of measurement")
    technician = models.ForeignKey(User, models.PROTECT, related_name="+")
    stage = models.CharField(max_length=10, choices=STAGES, default="as_found")
    direction = models.CharField(max_length=10, choices=DIRECTIONS, default="rising")
    source = models.ForeignKey(Instrument, models.PROTECT, related_name="+")
    configuration = models.CharField(max_length=80, blank=True, help_text="That of the source's characterisation.")
    reference = models.ForeignKey(Instrument, models.PROTECT, related_name="+")
    second_reference = _optional_equipment("second reference", "With two, their mean is the reference temperature.")
    readout = _optional_equipment("reference's readout", "It also serves every sensor that has no other.")
    second_readout = _optional_equipment("second reference's readout", "Empty for the first reference's.")
    item_readout = _optional_equipment("instruments' readout", "For those read in Ω or µV. Empty for the reference's.")
    resistor = _optional_equipment("standard resistor", "For a bridge, whose readings are ratios to it.")
    immersion_depth = models.FloatField(
        "immersion (mm)", null=True, blank=True, validators=[above_zero], help_text="Such as 150."
    )
    hole_diameter = models.FloatField(
        "hole diameter (mm)",
        null=True,
        blank=True,
        validators=[above_zero],
        help_text="In a dry block's insert, such as 6.3.",
    )
    is_discarded = models.BooleanField(default=False)

    class Meta:
        ordering = ["measured_on", "id"]

    def __str__(self) -> str:
        return f"{self.label} in session {self.session_id}"

    @property
    def label(self) -> str:
        notes = [
            *(["falling"] if self.direction == "falling" else []),
            *(["as left"] if self.stage == "as_left" else []),
        ]
        return ", ".join([f"{number_text(self.nominal, 7)} °C", *notes])

    @property
    def part_of(self) -> Record:
        return self.session

    @property
    def references(self) -> list[Instrument]:
        return [self.reference, *([self.second_reference] if self.second_reference else [])]

    @property
    def read_references(self) -> list[Instrument]:
        return [reference for reference in self.references if reference.kind not in kinds.FIXED]

    def readout_field(self, thermometer: Instrument) -> str:
        """The field that gives its readout, or else the one that should."""
        if thermometer == self.reference:
            return "readout"
        own = "second_readout" if thermometer == self.second_reference else "item_readout"
        return "readout" if self.readout and not getattr(self, own) else own

    def readout_of(self, thermometer: Instrument) -> Instrument | None:
        return getattr(self, self.readout_field(thermometer)) if thermometer.kind in kinds.SENSORS else None

    def unit_of(self, thermometer: Instrument) -> str:
        readout = self.readout_of(thermometer)
        return "ratio" if readout and readout.kind == "bridge" else thermometer.unit

    def measured_orders(self) -> list[Order]:
        omitted = set(self.omissions.values_list("order", flat=True))
        return [order for order in self.session.placed_orders() if order.pk not in omitted]


class Omission(Record):
    """An instrument of the session that is not measured at this point."""

    point = models.ForeignKey(Point, models.PROTECT, related_name="omissions")
    order = models.ForeignKey(Order, models.PROTECT, related_name="omissions")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["point", "order"], name="omitted_once")]

    def __str__(self) -> str:
        return f"The omission of {self.order.instrument} at {self.point}"

    @property
    def part_of(self) -> Record:
        return self.point.session
