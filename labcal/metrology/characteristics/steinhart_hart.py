"""The Steinhart–Hart equation of thermistors with a negative temperature coefficient."""

import math
from functools import cached_property, partial
from typing import ClassVar

import numpy as np

from labcal.metrology.characteristics.branches import Branch, Floats, polynomial, polynomial_slope, rising_branches
from labcal.metrology.characteristics.curve import (
    ICE_POINT_IN_KELVIN,
    Curve,
    Span,
    covers,
    overlap,
    raised,
    subscript,
    widened,
)
from labcal.metrology.values import MetrologyError

# The equation has no published range. This one holds the thermistors used in thermometry.
RANGE = (-200.0, 500.0)

_ROOM = (0.0, 50.0)
_LOG_RESISTANCES = np.linspace(math.log(1e-2), math.log(1e11), 1500)


class SteinhartHart(Curve, frozen=True, kw_only=True, tag="steinhart_hart"):
    """1/T = Σ aᵢ lnⁱ(R/Ω), with a₀ to a₃. The three-term form has a₂ = 0."""

    unit: ClassVar[str] = "Ω"
    coefficients: tuple[float, ...]

    def equation(self) -> str:
        terms = [f"a{subscript(power)}·{raised('ln', power)}(R/Ω)" for power in self._powers[1:]]
        return f"1/T = a₀ + {' + '.join(terms)}, with T in K"

    def named_coefficients(self) -> tuple[tuple[str, float], ...]:
        return tuple((f"a{subscript(power)} (K⁻¹)", self.coefficients[power]) for power in self._powers)

    @property
    def _powers(self) -> tuple[int, ...]:
        return (0, 1, 2, 3) if self.coefficients[2] else (0, 1, 3)

    @property
    def _title(self) -> str:
        return "this Steinhart–Hart characteristic"

    @property
    def _own_range(self) -> Span:
        return RANGE

    @property
    def _invertible(self) -> Span:
        return overlap(_temperature_span(self._branch), widened(RANGE))

    @cached_property
    def _branch(self) -> Branch:
        """1/T against ln R. A cubic can pass the same temperatures twice, and then neither pass is chosen."""
        required = self._required_range(_ROOM)
        function, derivative = partial(polynomial, self.coefficients), partial(polynomial_slope, self.coefficients)
        branches = rising_branches(function, derivative, _LOG_RESISTANCES, above=1e-6)
        candidates = [branch for branch in branches if covers(_temperature_span(branch), required)]
        if len(candidates) != 1:
            raise self._not_monotonic(required, "coefficients")
        return candidates[0]

    def _check_coefficients(self) -> None:
        if len(self.coefficients) != 4:
            raise MetrologyError(
                f"Steinhart–Hart takes the 4 coefficients a₀ to a₃, not {len(self.coefficients)}. "
                "Enter a three-term A, B, C as A, B, 0, C.",
                field="coefficients",
            )
        _ = self._branch

    def _signals(self, temperatures: Floats) -> Floats:
        return np.exp(self._branch.solve(1 / (temperatures + ICE_POINT_IN_KELVIN)))

    def _temperatures(self, signals: Floats) -> Floats:
        return 1 / polynomial(self.coefficients, np.log(signals)) - ICE_POINT_IN_KELVIN

    def _slopes(self, temperatures: Floats) -> Floats:
        kelvin = temperatures + ICE_POINT_IN_KELVIN
        logarithms = self._branch.solve(1 / kelvin)
        return -np.exp(logarithms) / (kelvin**2 * polynomial_slope(self.coefficients, logarithms))


def _temperature_span(branch: Branch) -> Span:
    hot, cold = branch.image
    return 1 / cold - ICE_POINT_IN_KELVIN, 1 / hot - ICE_POINT_IN_KELVIN
