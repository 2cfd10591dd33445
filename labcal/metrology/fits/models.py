"""The models that are linear in their coefficients. Each row is divided by its slope, so that it is in kelvin."""

from typing import get_args

import numpy as np

from labcal.metrology.characteristics import (
    CallendarVanDusen,
    CorrectionPolynomial,
    SteinhartHart,
    Thermocouple,
    ThermocoupleType,
    callendar_van_dusen,
    steinhart_hart,
)
from labcal.metrology.characteristics.branches import Floats
from labcal.metrology.characteristics.curve import ICE_POINT_IN_KELVIN, MOST_COEFFICIENTS
from labcal.metrology.characteristics.thermocouple import TYPE_B_INVERTIBLE_FROM
from labcal.metrology.characteristics.thermocouple_functions import reference_emf, reference_range, reference_slope
from labcal.metrology.fits.least_squares import (
    Solution,
    blaming_the_points,
    check_enough,
    check_resistances,
    check_within,
    distinct_count,
    estimator,
    powers,
    span_of,
)
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, Value

# Between the usual set points −5 and −10 °C. Above it the C term of platinum is under 0.05 mK.
CLEARLY_BELOW_ZERO = -7.5


class CallendarVanDusenModel(Value, frozen=True, kw_only=True, tag_field="kind", tag="callendar_van_dusen"):
    """R₀, A and B; also C, given four distinct points of which one is clearly below 0 °C."""

    def solve(self, temperatures: Floats, signals: Floats) -> Solution:
        title = "the Callendar–Van Dusen equation"
        check_within(temperatures, callendar_van_dusen.RANGE, title)
        check_resistances(signals)
        check_enough(temperatures, 3, title)
        is_cold = temperatures.min() < CLEARLY_BELOW_ZERO
        count = 4 if is_cold and distinct_count(temperatures) >= 4 else 3

        def basis(t: Floats, slopes: Floats) -> Floats:
            cold = np.minimum(t, 0.0)
            return np.column_stack([powers(t, range(3)), (cold - 100) * cold**3])[:, :count] / slopes[:, np.newaxis]

        slopes = np.ones_like(temperatures)
        for _ in range(3):  # each pass weights the points by the slopes of the one before
            inverse = estimator(basis(temperatures, slopes))
            r0, a, b, c, *_zero = np.append(inverse @ (signals / slopes), 0.0)
            with blaming_the_points(title):
                curve = CallendarVanDusen(
                    r0=float(r0), a=float(a / r0), b=float(b / r0), c=float(c / r0), range=span_of(temperatures)
                )
                slopes, residuals = curve.slopes(temperatures), temperatures - curve.temperatures(signals)
        notes = (_without_c_note(temperatures),) if is_cold and count == 3 else ()
        return Solution(curve, residuals, count, lambda t: basis(t, curve.slopes(t)) @ inverse, notes)


class SteinhartHartModel(Value, frozen=True, kw_only=True, tag_field="kind", tag="steinhart_hart"):
    terms: int = 3

    def check(self) -> None:
        if self.terms not in (3, 4):
            raise MetrologyError(f"Steinhart–Hart cannot have {self.terms} terms. Choose 3 or 4.", field="terms")

    def solve(self, temperatures: Floats, signals: Floats) -> Solution:
        title = f"the Steinhart–Hart equation with {self.terms} terms"
        check_within(temperatures, steinhart_hart.RANGE, title)
        check_resistances(signals)
        check_enough(temperatures, self.terms, title)
        exponents = (0, 1, 3) if self.terms == 3 else (0, 1, 2, 3)

        def basis(t: Floats, resistances: Floats) -> Floats:
            return powers(np.log(resistances), exponents) * (t[:, np.newaxis] + ICE_POINT_IN_KELVIN) ** 2

        inverse = estimator(basis(temperatures, signals))
        coefficients = np.zeros(4)
        coefficients[list(exponents)] = inverse @ (temperatures + ICE_POINT_IN_KELVIN)
        with blaming_the_points(title):
            curve = SteinhartHart(coefficients=tuple(coefficients.tolist()), range=span_of(temperatures))
            residuals = temperatures - curve.temperatures(signals)
        return Solution(curve, residuals, self.terms, lambda t: basis(t, curve.signals(t)) @ inverse)


class ThermocoupleModel(Value, frozen=True, kw_only=True, tag_field="kind", tag="thermocouple"):
    """A procedure may leave `type` open, to be filled in from the instrument."""

    type: ThermocoupleType | None = None
    degree: int

    def check(self) -> None:
        _check_degree(self.degree)
        if self.type is not None and self.type not in get_args(ThermocoupleType):
            raise MetrologyError(
                f"“{self.type}” is not a thermocouple type. Choose B, E, J, K, N, R, S or T.", field="type"
            )

    def solve(self, temperatures: Floats, signals: Floats) -> Solution:
        if self.type is None:
            raise MetrologyError("The thermocouple's type is not known. Choose B, E, J, K, N, R, S or T.", field="type")
        title = f"type {self.type} with a deviation of degree {self.degree}"
        low, high = reference_range(self.type)
        check_within(temperatures, (TYPE_B_INVERTIBLE_FROM if self.type == "B" else low, high), title)
        check_enough(temperatures, self.degree + 1, title)

        def basis(t: Floats, slopes: Floats) -> Floats:
            return powers(t, range(self.degree + 1)) / slopes[:, np.newaxis]

        deviations, slopes = signals - reference_emf(self.type, temperatures), reference_slope(self.type, temperatures)
        for _ in range(2):
            inverse = estimator(basis(temperatures, slopes))
            deviation = tuple((inverse @ (deviations / slopes)).tolist())
            with blaming_the_points(title):
                curve = Thermocouple(type=self.type, deviation=deviation, range=span_of(temperatures))
                slopes, residuals = curve.slopes(temperatures), temperatures - curve.temperatures(signals)
        return Solution(curve, residuals, self.degree + 1, lambda t: basis(t, curve.slopes(t)) @ inverse)


class CorrectionPolynomialModel(Value, frozen=True, kw_only=True, tag_field="kind", tag="correction_polynomial"):
    """The corrections are fitted against the indications, as in JCGM 100, H.3."""

    degree: int

    def check(self) -> None:
        _check_degree(self.degree)

    def solve(self, temperatures: Floats, signals: Floats) -> Solution:
        title = f"a correction polynomial of degree {self.degree}"
        exponents = range(self.degree + 1)
        check_enough(temperatures, len(exponents), title)
        inverse = estimator(powers(signals, exponents))
        coefficients = tuple((inverse @ (temperatures - signals)).tolist())
        with blaming_the_points(title):
            curve = CorrectionPolynomial(coefficients=coefficients, range=span_of(temperatures))
            residuals = temperatures - curve.temperatures(signals)
        return Solution(curve, residuals, len(exponents), lambda t: powers(curve.signals(t), exponents) @ inverse)


def _check_degree(degree: int) -> None:
    if not 0 <= degree < MOST_COEFFICIENTS:
        raise MetrologyError(
            f"A polynomial of degree {number_text(degree)} cannot be fitted. Choose 0 to {MOST_COEFFICIENTS - 1}.",
            field="degree",
        )


def _without_c_note(temperatures: Floats) -> str:
    return (
        f"The points reach {number_text(temperatures.min(), 6)} °C, but C needs four different temperatures and was "
        "set to 0. The curve's uncertainty does not cover the error that this makes between the points."
    )
