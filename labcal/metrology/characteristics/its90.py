"""A standard platinum resistance thermometer on ITS-90."""

from functools import cached_property
from typing import ClassVar

import numpy as np

from labcal.metrology.characteristics import its90_reference as scale
from labcal.metrology.characteristics.branches import Branch, Floats, rising_branches
from labcal.metrology.characteristics.curve import Curve, Span, check_resistance, covers, overlap, subscript, widened
from labcal.metrology.characteristics.its90_subranges import (
    SUBRANGES,
    UP_TO_SILVER,
    check_combination,
    check_number,
    coefficient_names,
    joint_span,
)
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, Value

_RATIOS = np.concatenate([np.geomspace(5e-4, 1, 800), np.linspace(1, 5, 401)[1:]])


class Subrange(Value, frozen=True, kw_only=True, dict=True, omit_defaults=True):
    """The coefficients of one deviation function. All of its own are required; any other must be absent or 0."""

    number: int
    a: float | None = None
    b: float | None = None
    c: float | None = None
    d: float | None = None
    c1: float | None = None
    c2: float | None = None
    c3: float | None = None
    c4: float | None = None
    c5: float | None = None

    @property
    def coefficients(self) -> dict[str, float]:
        return {name: getattr(self, name) for name in coefficient_names(self.number)}

    def deviation(self, w: Floats) -> Floats:
        """W − Wr, as a function of the measured W."""
        above_aluminium = self.d * np.maximum(w - self.aluminium_ratio, 0.0) ** 2 if self.d else 0.0
        return self._deviation_without_d(w) + above_aluminium

    def deviation_slope(self, w: Floats) -> Floats:
        above_aluminium = 2 * self.d * np.maximum(w - self.aluminium_ratio, 0.0) if self.d else 0.0
        return self._slope_without_d(w) + above_aluminium

    @cached_property
    def aluminium_ratio(self) -> float:
        """This thermometer's W at 660.323 °C, where the d term starts."""
        reference = scale.reference_ratio(np.array([scale.ALUMINIUM]))
        w = reference
        with np.errstate(all="ignore"):
            for _ in range(8):
                w = w - (w - self._deviation_without_d(w) - reference) / (1 - self._slope_without_d(w))
        return float(w[0])

    def equation(self) -> str:
        terms = [f"{_symbol(name)}·{term.text()}" for name, term in SUBRANGES[self.number].terms.items()]
        if self.number == UP_TO_SILVER:
            terms.append("d·[W − W(660.323 °C)]², with the d term only above 660.323 °C")
        return f"W − Wr = {' + '.join(terms)}"

    def check(self) -> None:
        check_number(self.number, "number")
        own = coefficient_names(self.number)
        for name in self.__struct_fields__[1:]:
            value = getattr(self, name)
            if name in own and value is None:
                raise MetrologyError(
                    f"Subrange {self.number} needs the coefficient {name}. Enter it, or 0 where the certificate "
                    "gives none.",
                    field=name,
                )
            if name not in own and value:
                raise MetrologyError(
                    f"Subrange {self.number} has no coefficient {name}, but {number_text(value)} was given for it. "
                    f"Enter only {', '.join(own)}, or choose another subrange.",
                    field=name,
                )

    def _deviation_without_d(self, w: Floats) -> Floats:
        terms = SUBRANGES[self.number].terms
        return sum((getattr(self, name) * term.value(w) for name, term in terms.items()), np.zeros_like(w))

    def _slope_without_d(self, w: Floats) -> Floats:
        terms = SUBRANGES[self.number].terms
        return sum((getattr(self, name) * term.slope(w) for name, term in terms.items()), np.zeros_like(w))


class Its90(Curve, frozen=True, kw_only=True, tag="its90"):
    """Of two subranges, the lower-numbered serves below the triple point of water and the other from there up."""

    unit: ClassVar[str] = "Ω"
    r_tpw: float
    subranges: tuple[Subrange, ...]

    def equation(self) -> str:
        sides = ("",) if len(self.subranges) == 1 else (", below 0.01 °C", ", from 0.01 °C")
        functions = [
            f"subrange {subrange.number}{side}: {subrange.equation()}"
            for subrange, side in zip(self._ordered, sides, strict=True)
        ]
        return "; ".join(["W = R/R(0.01 °C), and Wr is the reference function of ITS-90", *functions])

    def named_coefficients(self) -> tuple[tuple[str, float], ...]:
        coefficients = [
            (f"{_symbol(name)}, subrange {subrange.number}", value)
            for subrange in self._ordered
            for name, value in subrange.coefficients.items()
        ]
        return (("R(0.01 °C) (Ω)", self.r_tpw), *coefficients)

    @cached_property
    def _ordered(self) -> list[Subrange]:
        return sorted(self.subranges, key=lambda subrange: subrange.number)

    @property
    def _title(self) -> str:
        return f"ITS-90 subrange {' with '.join(str(subrange.number) for subrange in self._ordered)}"

    @property
    def _own_range(self) -> Span:
        return joint_span([subrange.number for subrange in self.subranges])

    @cached_property
    def _invertible(self) -> Span:
        limits = overlap(widened(self._own_range), scale.LIMITS)
        reached = np.clip(self._branch.image, *_ratio_span(limits))
        low, high = scale.reference_temperature(reached).tolist()
        return low, high

    @cached_property
    def _branch(self) -> Branch:
        """Wr against W."""
        required = self._required_range(self._own_range)
        for branch in rising_branches(self._reference_ratios, self._reference_ratio_slopes, _RATIOS):
            if covers(branch.image, _ratio_span(required)) and covers(branch.domain, (1.0, 1.0)):
                return branch
        raise self._not_monotonic(required, "subranges")

    def _check_coefficients(self) -> None:
        check_resistance(self.r_tpw, "The resistance at the triple point of water", "r_tpw")
        check_combination([subrange.number for subrange in self.subranges])
        _ = self._branch

    def _reference_ratios(self, w: Floats) -> Floats:
        return w - np.where(w < 1, self._ordered[0].deviation(w), self._ordered[-1].deviation(w))

    def _reference_ratio_slopes(self, w: Floats) -> Floats:
        return 1 - np.where(w < 1, self._ordered[0].deviation_slope(w), self._ordered[-1].deviation_slope(w))

    def _signals(self, temperatures: Floats) -> Floats:
        return self.r_tpw * self._branch.solve(scale.reference_ratio(temperatures))

    def _temperatures(self, signals: Floats) -> Floats:
        return scale.reference_temperature(self._reference_ratios(signals / self.r_tpw))

    def _slopes(self, temperatures: Floats) -> Floats:
        w = self._signals(temperatures) / self.r_tpw
        return self.r_tpw * scale.reference_slope(temperatures) / self._reference_ratio_slopes(w)


def _ratio_span(span: Span) -> Span:
    low, high = scale.reference_ratio(np.array(span)).tolist()
    return low, high


def _symbol(name: str) -> str:
    return name[0] + subscript(int(name[1:])) if name[1:] else name
