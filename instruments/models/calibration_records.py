from collections.abc import Iterator
from functools import lru_cache
from typing import cast

from django.core.exceptions import ValidationError
from django.db import models

from instruments.models.dated import DatedRecord
from instruments.models.suitability import characteristic_problem, range_problem
from labcal.core.errors import blaming
from labcal.core.models import StoredFile, ValueField
from labcal.core.models.validators import not_negative
from labcal.metrology import kinds
from labcal.metrology.characteristics import Characteristic, CorrectionTable
from labcal.metrology.drift import Entry, Intervention, State
from labcal.metrology.figures import Figure, require_terms
from labcal.metrology.fits import Fit, FitModel, fit
from labcal.metrology.terms import LABELS, Needs, reference_needs
from labcal.metrology.units import ABSOLUTE_ZERO, number_text

USUAL_MARGIN = 0.5
LARGEST_MARGIN = 10.0
ASSIGNED = (*kinds.FIXED, "resistor")


class CalibrationRecord(DatedRecord):
    """One certificate in a standard's history."""

    QUANTITIES = {"Ω": "Resistance, in Ω", "µV": "Emf, in µV"}

    issuer = models.CharField(max_length=160, help_text="The laboratory that calibrated it.")
    accreditation = models.CharField(
        "issuer's accreditation", max_length=160, blank=True, help_text="The body and number, such as UKAS 0175."
    )
    traceable_to = models.CharField(
        max_length=160,
        blank=True,
        help_text="The national institute that its certificate names, for the chain's diagram.",
    )
    number = models.CharField("certificate number", max_length=80)
    unit = models.CharField(
        "quantity",
        max_length=5,
        blank=True,
        choices=QUANTITIES,
        help_text="Of a readout. One that measures both has a record for each.",
    )
    range_lower = models.FloatField(
        "calibrated from", null=True, blank=True, help_text="Its lowest point, such as −40."
    )
    range_upper = models.FloatField("calibrated to", null=True, blank=True, help_text="Its highest point, such as 420.")
    margin = models.FloatField(
        null=True,
        blank=True,
        validators=[not_negative],
        help_text="How far beyond that range a reading may lie. Empty means 0.5 K, or nothing for a readout.",
    )
    characteristic: "ValueField[Characteristic | None]" = ValueField(Characteristic, null=True, blank=True)
    # With a sensor's points (°C, then Ω or µV) and a model, `characteristic` is fitted to them.
    points: "ValueField[tuple[tuple[float, float], ...]]" = ValueField(
        tuple[tuple[float, float], ...], default=tuple, blank=True
    )
    fit_model: "ValueField[FitModel | None]" = ValueField(FitModel, null=True, blank=True)
    assigned_value = models.FloatField(null=True, blank=True, help_text="Such as 100.00021 Ω, or 29.7646 °C.")
    intervention = models.CharField(
        "at this calibration it was",
        max_length=10,
        default="none",
        choices={"none": "Left as it was", "adjusted": "Adjusted", "repaired": "Repaired: its history starts anew"},
    )
    as_found: "ValueField[Characteristic | None]" = ValueField(Characteristic, null=True, blank=True)
    as_found_value = models.FloatField(
        "value as found", null=True, blank=True, help_text="Before it was altered, such as 100.0013."
    )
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
    scan = models.ForeignKey(StoredFile, models.PROTECT, null=True, blank=True, related_name="+")
    # Where this laboratory issued it. No foreign key: certificates are a layer above.
    certificate_id = models.BigIntegerField(null=True, blank=True, db_index=True)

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
        if self.points or self.fit_model:
            self._fit_points()
        problems = [
            *self._date_problems(),
            *self._range_problems(),
            *self._result_problems(),
            *self._as_found_problems(),
        ]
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
    def drift_term(self) -> str:
        return next(term for term in self.needs.all if term.endswith("_drift"))

    @property
    def fit(self) -> Fit | None:
        return _fitted(self.fit_model, self.points) if self.fit_model else None

    @property
    def all_figures(self) -> tuple[Figure, ...]:
        """Unless the interpolation is stated or covered, a fit's largest residual stands for it."""
        is_known = self.covers_interpolation or any(each.term == "reference_interpolation" for each in self.figures)
        if is_known or not self.fit or not self.fit.spare_points:
            return self.figures
        # Rounded points can lie on a curve by chance, which proves nothing.
        if not (largest := round(max(map(abs, self.fit.residuals)), 8)):
            return self.figures
        return (*self.figures, Figure(term="reference_interpolation", value=largest, stated_as="half_width"))

    @property
    def entry(self) -> Entry:
        has_as_found = self.as_found or self.as_found_value is not None
        return Entry(
            origin=self.origin,
            measured_on=self.measured_on,
            as_left=State(characteristic=self.characteristic, assigned_value=self.assigned_value),
            lower=self.range_lower,
            upper=self.range_upper,
            margin=self.allowed_margin,
            intervention=cast(Intervention, self.intervention),
            as_found=State(characteristic=self.as_found, assigned_value=self.as_found_value) if has_as_found else None,
        )

    @property
    def change_unit(self) -> str:
        return "K" if self.range_unit == "°C" else self.range_unit

    def limit_at(self, at: float) -> float:
        """The standard's drift limit in `change_unit`; zero where it has none. Near zero, a readout's is that at a
        tenth of its range."""
        limit = self.instrument.drift_limit or 0.0
        if self.instrument.limit_unit == "K":
            return limit
        return limit * 1e-6 * (self.assigned_value or max(abs(at), *(abs(end) / 10 for end in self.places(2))))

    def places(self, count: int) -> list[float]:
        """Evenly across its range."""
        lower, upper = self.range_lower or 0.0, self.range_upper or 0.0
        return sorted({round(lower + (upper - lower) * step / (count - 1), 9) for step in range(count)})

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

    def _fit_points(self) -> None:
        if self.instrument.kind not in kinds.SENSORS or not self.fit_model:
            raise ValidationError({"points": "Only a sensor's points are fitted, and they need a model."})
        with blaming("points"):
            self.characteristic = _fitted(self.fit_model, self.points).characteristic

    def _as_found_problems(self) -> Iterator[tuple[str, str]]:
        kind = self.instrument.kind
        if self.intervention == "none" and (self.as_found or self.as_found_value is not None):
            yield "intervention", "A state as found belongs to an adjustment or repair. Say which it was."
        if self.as_found and (problem := characteristic_problem(kind, self.as_found)):
            yield "as_found", problem
        if self.as_found_value is not None and kind not in ASSIGNED:
            yield "as_found_value", "Leave it out for this kind."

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


@lru_cache(maxsize=256)
def _fitted(model: FitModel, points: tuple[tuple[float, float], ...]) -> Fit:
    return fit(model, [temperature for temperature, _ in points], [signal for _, signal in points])
