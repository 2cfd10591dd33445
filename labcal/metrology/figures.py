"""A stated figure: the value of one term, how it is meant, and where it holds."""

import math
from collections.abc import Callable, Iterable
from typing import Literal

from labcal.metrology.stating import Distribution, StatedAs, divisor
from labcal.metrology.terms import LABELS, OWN_TERMS
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, Value

FigureUnit = Literal["K", "Ω", "µV", "ppm", "ratio"]

_NOISE = 1e-9


class Figure(Value, frozen=True, kw_only=True):
    """value + per_kelvin·|t| + ppm_of_reading·|reading| + ppm_of_range·full_scale, in `unit`.

    It holds from `lower` to `upper`, or was found at `set_point`: in °C, or for a readout in what that reads.
    Without a distribution, an uncertainty is normal and a width rectangular.
    """

    term: str
    value: float
    stated_as: StatedAs
    name: str = ""
    unit: FigureUnit = "K"
    distribution: Distribution | None = None
    coverage_factor: float | None = None
    dof: float | None = None
    per_kelvin: float = 0.0
    ppm_of_reading: float = 0.0
    ppm_of_range: float = 0.0
    full_scale: float = 0.0
    lower: float | None = None
    upper: float | None = None
    set_point: float | None = None

    def check(self) -> None:
        if self.term not in LABELS:
            raise MetrologyError(f"“{self.term}” is not a term. The manual's methods page lists them.", field="term")
        if (self.term in OWN_TERMS) != bool(self.name.strip()):
            raise MetrologyError("Give a name to each term of your own, and to no other.", field="name")
        for part in ("value", "per_kelvin", "ppm_of_reading", "ppm_of_range", "full_scale"):
            if not 0 <= getattr(self, part) < 1e9:
                raise MetrologyError("An uncertainty cannot be negative or huge. Give its size only.", field=part)
        if self.ppm_of_range and not self.full_scale:
            raise MetrologyError("A share of the range needs that range's full scale.", field="full_scale")
        if (self.ppm_of_reading or self.ppm_of_range) and self.unit in ("K", "ppm"):
            raise MetrologyError("A share of the reading or range needs the unit Ω, µV or ratio.", field="unit")
        if self.coverage_factor is not None and self.stated_as != "expanded":
            raise MetrologyError("Only an expanded uncertainty has a k. Clear it.", field="coverage_factor")
        if self.dof is not None and self.dof < 1:
            raise MetrologyError("Degrees of freedom are 1 or more; leave them out for infinite.", field="dof")
        if self.set_point is not None and (self.lower, self.upper) != (None, None):
            raise MetrologyError("Give a set point or a range, not both.", field="set_point")
        if self.span[0] > self.span[1]:
            raise MetrologyError("The range ends below its start. Swap the two.", field="upper")
        divisor(self.stated_as, self.shape, self.coverage_factor)

    @property
    def label(self) -> str:
        return self.name or LABELS[self.term]

    @property
    def shape(self) -> Distribution:
        return self.distribution or ("normal" if self.stated_as in ("standard", "expanded") else "rectangular")

    @property
    def span(self) -> tuple[float, float]:
        if self.set_point is not None:
            return self.set_point, self.set_point
        return -math.inf if self.lower is None else self.lower, math.inf if self.upper is None else self.upper

    def stated(self, *, temperature: float, reading: float = 0.0) -> float:
        shares = self.ppm_of_reading * abs(reading) + self.ppm_of_range * self.full_scale
        return self.value + self.per_kelvin * abs(temperature) + shares * 1e-6

    def describe_value(self) -> str:
        parts = [f"{number_text(self.value)} {self.unit}"]
        if self.per_kelvin:
            parts.append(f"{number_text(self.per_kelvin)} {self.unit}/°C × |t|")
        if self.ppm_of_reading:
            parts.append(f"{number_text(self.ppm_of_reading)} ppm of the reading")
        if self.ppm_of_range:
            parts.append(f"{number_text(self.ppm_of_range)} ppm of {number_text(self.full_scale)} {self.unit}")
        return " + ".join(parts)


def figure_for(
    figures: Iterable[Figure], *, at: float, margin: float, size: Callable[[Figure], float]
) -> Figure | None:
    """Of one term's figures, the one that holds at `at`.

    The largest where several hold, the larger neighbour between set points, and nothing beyond the margin.
    """
    figures = list(figures)
    holding = [figure for figure in figures if is_within(at, figure.span)]
    if all(figure.set_point is None for figure in holding):
        holding += _neighbours(figures, at)
    near = [figure for figure in figures if is_within(at, figure.span, margin)]
    return max(holding or near, key=size, default=None)


def is_within(value: float, span: tuple[float, float], margin: float = 0.0) -> bool:
    """The noise of a conversion does not count: 303.15 K must be 30 °C."""
    slack = margin + _NOISE
    return span[0] - slack <= value <= span[1] + slack


def require_terms(figures: Iterable[Figure], *, allowed: Iterable[str], holder: str) -> None:
    allowed = list(allowed)
    for figure in figures:
        if figure.term not in allowed:
            raise MetrologyError(f"{holder} cannot state “{figure.term}”. Use one of: {', '.join(allowed)}.")


def _neighbours(figures: list[Figure], at: float) -> list[Figure]:
    set_points = [figure.set_point for figure in figures if figure.set_point is not None]
    below, above = [point for point in set_points if point < at], [point for point in set_points if point > at]
    if not (below and above):
        return []
    return [figure for figure in figures if figure.set_point in (max(below), min(above))]
