"""Characteristics that correct an indication x: t = x + correction(x).

`correction` and the checks on the coefficients assume no unit, so they serve a readout in Ω or µV too.
"""

import math
from functools import cached_property
from itertools import pairwise
from typing import ClassVar, Literal

import numpy as np
from numpy.typing import NDArray

from labcal.metrology.characteristics.branches import Branch, Floats, polynomial, polynomial_slope, rising_branches
from labcal.metrology.characteristics.curve import (
    ICE_POINT_IN_KELVIN,
    MOST_COEFFICIENTS,
    Curve,
    Span,
    covers,
    finite_numbers,
    kelvin_grid,
    overlap,
    overlaps,
    raised,
    series_text,
    subscript,
)
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError

RANGE = (-ICE_POINT_IN_KELVIN, 4000.0)

_EVERYDAY = (0.0, 100.0)
_INDICATIONS = kelvin_grid((-400.0, 4200.0))
_LARGEST_ENTRY = 1e12


class _Correction(Curve, frozen=True, kw_only=True):
    unit: ClassVar[str] = "°C"

    def correction(self, indication: float) -> float:
        """What to add to the indication, in the indication's unit."""
        with np.errstate(all="ignore"):
            correction = float(self._corrections(finite_numbers([indication], "indication"))[0])
        if not math.isfinite(correction):
            raise MetrologyError(
                f"An indication of {number_text(indication)} is too large to correct. Check it and its unit.",
                field="indication",
            )
        return correction + 0.0

    def _corrections(self, indications: Floats) -> Floats:
        raise NotImplementedError

    def _temperatures(self, signals: Floats) -> Floats:
        return signals + self._corrections(signals)


class CorrectionPolynomial(_Correction, frozen=True, kw_only=True, tag="correction_polynomial"):
    coefficients: tuple[float, ...]

    def equation(self) -> str:
        return f"t = x + {series_text('c', 'x', len(self.coefficients))}, where x is the indication in °C"

    def named_coefficients(self) -> tuple[tuple[str, float], ...]:
        return tuple(
            (f"c{subscript(power)}" + ("" if power == 1 else f" ({raised('°C', 1 - power)})"), coefficient)
            for power, coefficient in enumerate(self.coefficients)
        )

    @property
    def _title(self) -> str:
        return "this correction polynomial"

    @property
    def _own_range(self) -> Span:
        return RANGE

    @property
    def _invertible(self) -> Span:
        return overlap(self._branch.image, RANGE)

    @cached_property
    def _branch(self) -> Branch:
        low, high = required = self._required_range(_EVERYDAY)
        middle = (low + high) / 2
        for branch in rising_branches(self._temperatures, self._gains, _INDICATIONS):
            if covers(branch.domain, (middle, middle)) and overlaps(branch.image, RANGE):
                return branch
        raise self._not_monotonic(required, "coefficients")

    def _check_coefficients(self) -> None:
        if not 1 <= len(self.coefficients) <= MOST_COEFFICIENTS:
            raise MetrologyError(
                f"The polynomial has {len(self.coefficients)} coefficients. Enter 1 to {MOST_COEFFICIENTS}.",
                field="coefficients",
            )
        low, high = self.range or _EVERYDAY
        with np.errstate(all="ignore"):
            gains = self._gains(np.linspace(low, high, 1001))
        if not np.all(np.isfinite(gains) & (gains > 0)):
            raise MetrologyError(
                f"With these coefficients the corrected value does not keep rising from {number_text(low)} to "
                f"{number_text(high)}. Check their signs and powers of ten, and the range over which they apply.",
                field="coefficients",
            )

    def _corrections(self, indications: Floats) -> Floats:
        return polynomial(self.coefficients, indications)

    def _gains(self, indications: Floats) -> Floats:
        return 1 + polynomial_slope(self.coefficients, indications)

    def _signals(self, temperatures: Floats) -> Floats:
        return self._branch.solve(temperatures)

    def _slopes(self, temperatures: Floats) -> Floats:
        return 1 / self._gains(self._signals(temperatures))


class CorrectionTable(_Correction, frozen=True, kw_only=True, tag="correction_table"):
    """Straight lines between `points` of (indication, value); a single point is a constant.

    The end segments continue beyond `span`: the caller decides how far beyond is acceptable.
    """

    holds: Literal["corrections", "errors"]
    points: tuple[tuple[float, float], ...]

    @property
    def span(self) -> Span:
        """The lowest and the highest indication."""
        return float(self._knots[0]), float(self._knots[-1])

    def equation(self) -> str:
        term = "+ correction" if self.holds == "corrections" else "− error"
        how = "constant" if len(self.points) == 1 else "interpolated linearly between the tabulated indications"
        return f"t = x {term}, where x is the indication and the {term[2:]} is {how}"

    def named_coefficients(self) -> tuple[tuple[str, float], ...]:
        name = "Correction" if self.holds == "corrections" else "Error"
        return tuple(
            (f"{name} at {number_text(indication)} °C (K)", value) for indication, value in sorted(self.points)
        )

    @property
    def _title(self) -> str:
        return "this correction table"

    @property
    def _own_range(self) -> Span:
        return RANGE

    @property
    def _expected_range(self) -> Span:
        return float(self._corrected_knots[0]), float(self._corrected_knots[-1])

    @property
    def _invertible(self) -> Span:
        return RANGE

    @cached_property
    def _knots(self) -> Floats:
        return np.array(sorted(indication for indication, _ in self.points), dtype=np.float64)

    @cached_property
    def _knot_corrections(self) -> Floats:
        values = np.array([value for _, value in sorted(self.points)], dtype=np.float64)
        return values if self.holds == "corrections" else -values

    @cached_property
    def _corrected_knots(self) -> Floats:
        return self._knots + self._knot_corrections

    def _check_coefficients(self) -> None:
        if self.holds not in ("corrections", "errors"):
            raise MetrologyError("Say whether the table holds corrections or errors.", field="holds")
        if not self.points:
            raise MetrologyError("The table is empty. Enter at least one point.", field="points")
        if (largest := max(abs(number) for point in self.points for number in point)) > _LARGEST_ENTRY:
            raise MetrologyError(f"{number_text(largest)} is too large for the table. Check its unit.", field="points")
        for (first, below), (second, above) in pairwise(zip(self._knots, self._corrected_knots, strict=True)):
            if math.isclose(first, second, rel_tol=1e-12, abs_tol=1e-12):
                raise MetrologyError(f"The table has two points at {number_text(first)}. Keep one.", field="points")
            if above - below <= 1e-9 * (second - first):
                raise MetrologyError(
                    f"The corrected value does not rise between the indications {number_text(first)} and "
                    f"{number_text(second)}. Check those two points.",
                    field="points",
                )

    def _corrections(self, indications: Floats) -> Floats:
        return _interpolated(self._knots, self._knot_corrections, indications)

    def _signals(self, temperatures: Floats) -> Floats:
        return temperatures - _interpolated(self._corrected_knots, self._knot_corrections, temperatures)

    def _slopes(self, temperatures: Floats) -> Floats:
        return 1 - _segments(self._corrected_knots, self._knot_corrections, temperatures)[1]


def _interpolated(knots: Floats, values: Floats, x: Floats) -> Floats:
    start, gradient = _segments(knots, values, x)
    return values[start] + gradient * (x - knots[start])


def _segments(knots: Floats, values: Floats, x: Floats) -> tuple[NDArray[np.intp], Floats]:
    """For each x, the knot that it is reckoned from and the gradient there."""
    gradients = np.diff(values) / np.diff(knots) if len(knots) > 1 else np.zeros(1)
    start = np.maximum(np.searchsorted(knots, x, side="right") - 1, 0)
    return start, gradients[np.minimum(start, len(gradients) - 1)]
