"""The deviation functions of ITS-90, fitted to fixed points or to comparison points."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from labcal.metrology.characteristics import EQUATION_MARGIN, Its90, Subrange
from labcal.metrology.characteristics import its90_reference as scale
from labcal.metrology.characteristics.branches import Floats
from labcal.metrology.characteristics.curve import Span, check_resistance, first_outside, span_text, widened
from labcal.metrology.characteristics.its90_subranges import (
    MERCURY_TO_GALLIUM,
    SUBRANGES,
    UP_TO_SILVER,
    check_combination,
    coefficient_names,
    joint_span,
)
from labcal.metrology.fits.least_squares import (
    Solution,
    blaming_the_points,
    check_enough,
    check_resistances,
    check_within,
    estimator,
    span_of,
)
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, Value

Mask = NDArray[np.bool_]

NEAR_TRIPLE_POINT = 0.5

_DOWN_TO_NEON = 2
# R(0.01 °C) and the start of the d term depend weakly on the coefficients, so a few passes settle them.
_PASSES = 10


class Its90Model(Value, frozen=True, kw_only=True, tag_field="kind", tag="its90"):
    """Without `r_tpw`, it is derived from the points within 0.5 K of the triple point of water."""

    r_tpw: float | None = None
    subranges: tuple[int, ...]

    def check(self) -> None:
        check_combination(self.subranges)
        if self.r_tpw is not None:
            check_resistance(self.r_tpw, "The resistance at the triple point of water", "r_tpw")

    def solve(self, temperatures: Floats, signals: Floats) -> Solution:
        title = f"ITS-90 subrange {' with '.join(map(str, sorted(self.subranges)))}"
        _check_reach(self.subranges, temperatures, title)
        check_resistances(signals)
        anchors = np.abs(temperatures - scale.WATER) <= NEAR_TRIPLE_POINT
        r_tpw, parts = self._fitted(temperatures, signals, anchors)
        with blaming_the_points(title):
            subranges = tuple(part.subrange for part in parts)
            curve = Its90(r_tpw=r_tpw, subranges=subranges, range=_calibrated_range(self.subranges, temperatures))
            residuals = _residuals(curve, temperatures, signals)
        # Subrange 5 can share points with its partner, so the coefficients are counted by their leverage.
        at_points = _influence(parts, temperatures, signals / r_tpw)
        parameters = round(float(np.trace(at_points))) + int(anchors.any())

        def influence(t: Floats) -> Floats:
            w = curve.signals(t) / r_tpw
            matrix = _influence(parts, t, w)
            if self.r_tpw is None:
                through_r_tpw = _propagation(t, w) - matrix @ _propagation(temperatures, signals / r_tpw)
                matrix += np.outer(through_r_tpw, anchors / anchors.sum())
            return matrix

        return Solution(curve, residuals, parameters, influence)

    def _fitted(self, temperatures: Floats, signals: Floats, anchors: Mask) -> tuple[float, list["_Part"]]:
        if self.r_tpw is None and not anchors.any():
            raise MetrologyError(
                f"No point lies within {NEAR_TRIPLE_POINT} K of the triple point of water. "
                "Add one at 0.01 °C or 0 °C, or enter the resistance there.",
                field="r_tpw",
            )
        parts = [_Part.ideal(number, temperatures, anchors) for number in sorted(self.subranges)]
        r_tpw = self.r_tpw or float(signals[anchors].mean())
        for _ in range(_PASSES):
            if self.r_tpw is None:
                r_tpw = _triple_point_resistance(parts, temperatures[anchors], signals[anchors], r_tpw)
            parts = [part.refitted(temperatures, signals / r_tpw) for part in parts]
        return r_tpw, parts


@dataclass(frozen=True, slots=True)
class _Part:
    """One subrange, the points that it is fitted to, and the matrix that takes all points to its coefficients."""

    subrange: Subrange
    chosen: Mask
    inverse: Floats

    @classmethod
    def ideal(cls, number: int, temperatures: Floats, anchors: Mask) -> "_Part":
        names = coefficient_names(number)
        chosen = _chosen(number, temperatures) & ~anchors
        check_enough(temperatures[chosen], len(names), f"ITS-90 subrange {number}", " besides 0.01 °C")
        if number == UP_TO_SILVER and temperatures.max() <= scale.ALUMINIUM + EQUATION_MARGIN:
            raise MetrologyError(
                "Subrange 6 needs a point well above 660.323 °C for its d term. Add one, or choose subrange 7.",
                field="temperatures",
            )
        subrange = Subrange(number=number, **dict.fromkeys(names, 0.0))
        return cls(subrange, chosen, np.zeros((len(names), len(temperatures))))

    def refitted(self, temperatures: Floats, ratios: Floats) -> "_Part":
        inverse = np.zeros_like(self.inverse)
        inverse[:, self.chosen] = estimator(self.basis(temperatures[self.chosen], ratios[self.chosen]))
        deviations = (ratios - scale.reference_ratio(temperatures)) / scale.reference_slope(temperatures)
        coefficients = dict(zip(self.subrange.coefficients, (inverse @ deviations).tolist(), strict=True))
        with blaming_the_points(f"ITS-90 subrange {self.subrange.number}"):
            return _Part(Subrange(number=self.subrange.number, **coefficients), self.chosen, inverse)

    def basis(self, t: Floats, w: Floats) -> Floats:
        columns = [term.value(w) for term in SUBRANGES[self.subrange.number].terms.values()]
        if self.subrange.number == UP_TO_SILVER:
            columns.append(np.maximum(w - self.subrange.aluminium_ratio, 0.0) ** 2)
        return np.column_stack(columns) / scale.reference_slope(t)[:, np.newaxis]


def _check_reach(numbers: tuple[int, ...], temperatures: Floats, title: str) -> None:
    low, high = joint_span(numbers)
    if _DOWN_TO_NEON in numbers:  # calibrated at the hydrogen point, below its own range (section 3.3.1.1)
        low = scale.HYDROGEN
    check_within(temperatures, (low, high), title)
    if (stray := first_outside(temperatures, scale.LIMITS)) is not None:
        raise MetrologyError(
            f"The point at {number_text(stray)} °C is outside {span_text((scale.HYDROGEN, scale.SILVER))}, "
            "where ITS-90 uses platinum thermometers. Leave it out.",
            field="temperatures",
        )


def _chosen(number: int, temperatures: Floats) -> Mask:
    if number == MERCURY_TO_GALLIUM:
        low, high = widened(SUBRANGES[number].span)
        return (temperatures >= low) & (temperatures <= high)
    return temperatures < scale.WATER if number < MERCURY_TO_GALLIUM else temperatures > scale.WATER


def _calibrated_range(numbers: tuple[int, ...], temperatures: Floats) -> Span:
    """R(0.01 °C) is a calibration point too, so the range always reaches it and the ice point."""
    low, high = span_of(np.append(temperatures, [0.0, scale.WATER]))
    return max(low, scale.NEON) if _DOWN_TO_NEON in numbers else low, high


def _triple_point_resistance(parts: list[_Part], temperatures: Floats, signals: Floats, guess: float) -> float:
    w = signals / guess
    deviations = np.where(w < 1, parts[0].subrange.deviation(w), parts[-1].subrange.deviation(w))
    # The published coefficients give 0.999 999 995 at the triple point, where W is 1 by definition.
    reference = scale.reference_ratio(temperatures) / scale.reference_ratio(np.array([scale.WATER]))
    return float(np.mean(signals / (reference + deviations)))


def _residuals(curve: Its90, temperatures: Floats, signals: Floats) -> Floats:
    coldest = curve.subranges[0]
    below = temperatures < SUBRANGES[coldest.number].span[0] - EQUATION_MARGIN
    residuals = np.empty_like(temperatures)
    residuals[~below] = temperatures[~below] - curve.temperatures(signals[~below])
    # The characteristic of subrange 2 does not convert its own hydrogen point.
    t, w = temperatures[below], signals[below] / curve.r_tpw
    residuals[below] = (scale.reference_ratio(t) - w + coldest.deviation(w)) / scale.reference_slope(t)
    return residuals


def _influence(parts: list[_Part], t: Floats, w: Floats) -> Floats:
    cold, warm = (part.basis(t, w) @ part.inverse for part in (parts[0], parts[-1]))
    return np.where(w[:, np.newaxis] < 1, cold, warm)


def _propagation(t: Floats, w: Floats) -> Floats:
    """The shift at t, in K, that a shift of 1 K at the triple point makes through W = R/R(0.01 °C)."""
    return w * scale.reference_slope(np.array([scale.WATER])) / scale.reference_slope(t)
