from typing import Any

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db import models

from labcal.core.models import Approvable, ValueField
from labcal.core.models.validators import possible_temperature
from labcal.metrology.budget import Coverage
from labcal.metrology.conformity import DecisionRule
from labcal.metrology.figures import Figure
from labcal.metrology.fits import FitModel
from labcal.metrology.method import CYCLES, TYPE_A, Method, Reporting, SwitchedOff
from labcal.metrology.rounding import Rounding
from labcal.metrology.tolerances import Tolerance
from labcal.metrology.values import MetrologyError

QUANTITIES = {"error": "Error: indication − reference", "correction": "Correction: reference − indication"}
TEMPERATURE_UNITS = {unit: unit for unit in ("°C", "°F", "K")}


class Procedure(Approvable):
    """How to measure, evaluate and report. Its fields are those of Method and Reporting."""

    name = models.CharField(max_length=120)
    description = models.TextField(
        "method", max_length=2000, help_text="A sentence or two, as the certificate describes the method."
    )
    set_points: "ValueField[tuple[float, ...]]" = ValueField(tuple[float, ...], default=tuple, blank=True)

    cycle = models.CharField(
        "order of reading",
        max_length=30,
        choices=CYCLES,
        default="simultaneous",
        help_text="Such as simultaneous, for a scanner.",
    )
    polarity_reversal = models.BooleanField(
        "each emf is read in both polarities",
        default=False,
        help_text="For thermocouples: it cancels parasitic voltages.",
    )
    minimum_cycles = models.PositiveSmallIntegerField(
        "least number of cycles", default=5, help_text="For blocks, the readings in each block. Such as 5 or 10."
    )
    stability_limit = models.FloatField(
        "stability criterion (K)",
        default=0.1,
        help_text="The most that the reference may vary at a point, such as 0.05.",
    )
    set_point_limit = models.FloatField(
        "nearness to the set point (K)", default=1.0, help_text="How far the reference may be from it, such as 1."
    )

    type_a = models.CharField(
        "type A evaluation",
        max_length=10,
        choices=TYPE_A,
        default="paired",
        help_text="Paired differences cancel a bath's swings.",
    )
    pooled_deviation = models.FloatField(
        "pooled standard deviation (K)", null=True, blank=True, help_text="Of one difference, such as 0.004."
    )
    pooled_dof = models.FloatField("its degrees of freedom", null=True, blank=True, help_text="Such as 50.")
    independent_references = models.BooleanField(
        "two references are independent",
        default=False,
        help_text="Otherwise their terms count as fully correlated, as when one laboratory calibrated both.",
    )
    coverage: "ValueField[Coverage]" = ValueField(Coverage, default=Coverage)
    figures: "ValueField[tuple[Figure, ...]]" = ValueField(tuple[Figure, ...], default=tuple, blank=True)
    switched_off: "ValueField[tuple[SwitchedOff, ...]]" = ValueField(tuple[SwitchedOff, ...], default=tuple, blank=True)

    quantity = models.CharField(
        "the certificate gives",
        max_length=10,
        choices=QUANTITIES,
        default="error",
        help_text="Reading 20.1 at 20.0 °C, the error is +0.1.",
    )
    unit = models.CharField(max_length=2, choices=TEMPERATURE_UNITS, default="°C")
    rounding: "ValueField[Rounding]" = ValueField(Rounding, default=Rounding)
    tolerance: "ValueField[Tolerance | None]" = ValueField(Tolerance, null=True, blank=True)
    decision_rule: "ValueField[DecisionRule]" = ValueField(DecisionRule, default=DecisionRule)
    fit: "ValueField[FitModel | None]" = ValueField(FitModel, null=True, blank=True)
    table_step = models.FloatField("step of the curve's table (K)", default=10.0, help_text="Such as 10.")

    class Meta:
        ordering = ["name", "-version"]

    def __str__(self) -> str:
        return f"{self.name}, version {self.version}"

    def clean(self) -> None:
        try:
            _ = self.method, self.reporting
            for set_point in self.set_points:
                possible_temperature(set_point)
        except MetrologyError as error:
            raise ValidationError({error.field or NON_FIELD_ERRORS: str(error)}) from error
        except ValidationError as error:
            raise ValidationError({"set_points": error.messages}) from error

    @property
    def method(self) -> Method:
        return Method(**self._values(Method.__struct_fields__))

    @property
    def reporting(self) -> Reporting:
        return Reporting(**self._values(Reporting.__struct_fields__))

    def _values(self, names: tuple[str, ...]) -> dict[str, Any]:
        return {name: getattr(self, name) for name in names}
