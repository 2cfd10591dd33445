from collections.abc import Iterator

from django.core.exceptions import ValidationError
from django.db import models

from instruments.models.dated import DatedRecord
from instruments.models.suitability import characteristic_problem, range_problem
from labcal.core.errors import blaming
from labcal.core.models import ValueField
from labcal.core.models.validators import not_negative
from labcal.metrology import kinds
from labcal.metrology.characteristics import Characteristic, CorrectionTable
from labcal.metrology.figures import Figure, require_terms
from labcal.metrology.terms import LABELS, Needs, reference_needs
from labcal.metrology.units import ABSOLUTE_ZERO, number_text

USUAL_MARGIN = 0.5
LARGEST_MARGIN = 10.0
ASSIGNED = (*kinds.FIXED, "resistor")


class CalibrationRecord(DatedRecord):
    """One certificate in a standard's history."""

    issuer = models.CharField(max_length=160, help_text="The laboratory that calibrated it.")
    accreditation = models.CharField(
        "issuer's accreditation", max_length=160, blank=True, help_text="The body and number, such as UKAS 0175."
    )
    number = models.CharField("certificate number", max_length=80)
    unit = models.CharField(
        "quantity",
        max_length=5,
        blank=True,
        choices=[("Ω", "Resistance, in Ω"), ("µV", "Emf, in µV")],
        help_text="Of a readout. One that measures both has a record for each.",
    )
    range_lower = models.FloatField("calibrated from", null=True, blank=True)
    range_upper = models.FloatField("calibrated to", null=True, blank=True)
    margin = models.FloatField(
        null=True,
        blank=True,
        validators=[not_negative],
        help_text="How far beyond that range a reading may lie. Empty means 0.5 K, or nothing for a readout.",
    )
    characteristic: "ValueField[Characteristic | None]" = ValueField(Characteristic, null=True, blank=True)
    assigned_value = models.FloatField(null=True, blank=True)
    covers_interpolation = models.BooleanField(
        "the certificate's uncertainty also holds between its points", default=False
    )
    current = models.FloatField(
        "measuring current (mA)",
        null=True,
        blank=True,
        validators=[not_negative],
        help_text="At which it was calibrated, such as 1; 0 if the results are reduced to zero current.",
    )
    figures: "ValueField[tuple[Figure, ...]]" = ValueField(tuple[Figure, ...], default=tuple, blank=True)

    class Meta(DatedRecord.Meta):
        pass

    def __str__(self) -> str:
        return f"Calibration {self.number} of {self.instrument}{self._version_suffix()}"

    def clean(self) -> None:
        if not self.instrument_id:
            return
        if not self.instrument.is_standard:
            raise ValidationError({"instrument": f"{self.instrument} is not a standard. Edit it to make it one."})
        with blaming("figures"):
            require_terms(self.figures, allowed=self.needs.all, holder=f"The record of {self.instrument}")
        problems = [*self._date_problems(), *self._range_problems(), *self._result_problems()]
        if problems:
            raise ValidationError(dict(problems))

    @property
    def needs(self) -> Needs:
        """The terms that this record can state. A display's or scale's resolution belongs to the instrument."""
        kind, wires = self.instrument.kind, self.instrument.wires
        required = [term for term in reference_needs(kind, wires=wires).required if term != "reference_resolution"]
        every = reference_needs(kind, wires=wires, in_dry_block=True).all
        return Needs(tuple(required), tuple(term for term in every if term not in (*required, "reference_resolution")))

    @property
    def range_unit(self) -> str:
        kind = self.instrument.kind
        return {"readout": self.unit, "bridge": "ratio", "resistor": "Ω"}.get(kind, "°C")

    @property
    def range_text(self) -> str:
        if self.range_lower is None or self.range_upper is None:
            return ""
        return f"{number_text(self.range_lower)} to {number_text(self.range_upper)} {self.range_unit}".strip()

    @property
    def allowed_margin(self) -> float:
        if self.margin is not None:
            return self.margin
        return USUAL_MARGIN if self.range_unit == "°C" else 0.0

    def covers(self, value: float) -> bool:
        if self.range_lower is None or self.range_upper is None:
            return True
        return self.range_lower - self.allowed_margin <= value <= self.range_upper + self.allowed_margin

    def _range_problems(self) -> Iterator[tuple[str, str]]:
        lower, upper = self.range_lower, self.range_upper
        if problem := range_problem(lower, upper):
            yield "range_upper", problem
        elif lower is None or upper is None:
            if self.instrument.kind not in ASSIGNED:
                yield "range_lower", "Give the range over which it is calibrated."
        elif self.range_unit == "°C" and lower < ABSOLUTE_ZERO:
            yield "range_lower", "This is below absolute zero."
        elif self.characteristic and (problem := self._reach_problem(self.characteristic, lower, upper)):
            yield "characteristic", problem
        if self.range_unit == "°C" and self.allowed_margin > LARGEST_MARGIN:
            yield "margin", f"A margin is small: {number_text(LARGEST_MARGIN)} K at most."
        if (self.instrument.kind == "readout") != bool(self.unit):
            yield "unit", "Say which quantity was calibrated." if not self.unit else "Only a readout has this."

    def _reach_problem(self, characteristic: Characteristic, lower: float, upper: float) -> str:
        """A table's points are indications, so they may miss the range's ends by as much as they correct."""
        slack, span = self.allowed_margin, characteristic.range
        if isinstance(characteristic, CorrectionTable) and len(characteristic.points) > 1:
            slack, span = slack + max(abs(value) for _, value in characteristic.points), characteristic.span
        if span and (span[0] > lower + slack or span[1] < upper - slack):
            reach = f"{number_text(span[0])} to {number_text(span[1])} {self.range_unit}"
            return f"This reaches from {reach} only, but the record claims {self.range_text}. Narrow the range."
        if self.instrument.kind in kinds.SENSORS:
            with blaming("characteristic"):
                characteristic.signals([lower, upper])
        return ""

    def _result_problems(self) -> Iterator[tuple[str, str]]:
        kind, calibration = self.instrument.kind, self.needs.required[0]
        if self.characteristic and (problem := characteristic_problem(kind, self.characteristic)):
            yield "characteristic", problem
        if kind in kinds.SENSORS and not self.characteristic:
            yield "characteristic", "Give the coefficients from its certificate."
        if (kind in ASSIGNED) != (self.assigned_value is not None):
            yield "assigned_value", "Give its certified value." if kind in ASSIGNED else "Leave it out for this kind."
        if self.assigned_value is not None and self.assigned_value <= (0 if kind == "resistor" else ABSOLUTE_ZERO):
            yield "assigned_value", "No such value is possible. Check its sign."
        stated = [figure for figure in self.figures if figure.term == calibration]
        if not stated or not all(figure.stated(temperature=1, reading=1) > 0 for figure in stated):
            yield "figures", f"Give “{LABELS[calibration]}”, the uncertainty on its certificate, above zero."
