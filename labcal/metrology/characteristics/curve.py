"""What every characteristic offers, and the guards around its equation."""

from collections.abc import Sequence
from functools import cached_property
from typing import ClassVar

import numpy as np

from labcal.metrology.characteristics.branches import Floats, Function
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, Value

Numbers = Sequence[float] | Floats
Span = tuple[float, float]

ICE_POINT_IN_KELVIN = 273.15
# How far, in K, an equation is followed beyond its published range: a bath is never exactly at its set point.
EQUATION_MARGIN = 1.0
MOST_COEFFICIENTS = 11

_NOISE = 1e-9
_MOST_WARNINGS = 10
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Curve(Value, frozen=True, kw_only=True, dict=True, tag_field="kind"):
    """A signal, in `unit`, as a function of temperature in °C.

    `range` is where the coefficients were determined. Conversions go beyond it, and `outside_range` says so; they
    refuse what lies beyond the equation's own range and its margin, or beyond a point where the curve turns back.
    """

    unit: ClassVar[str]
    range: Span | None = None

    def signals(self, temperatures: Numbers) -> Floats:
        return _evaluated(self._signals, self._accepted_temperatures(temperatures), "temperatures")

    def temperatures(self, signals: Numbers) -> Floats:
        return _evaluated(self._temperatures, self._accepted_signals(signals), "signals")

    def slopes(self, temperatures: Numbers) -> Floats:
        """Signal per kelvin."""
        return _evaluated(self._slopes, self._accepted_temperatures(temperatures), "temperatures")

    def signal(self, temperature: float) -> float:
        return float(self.signals([temperature])[0])

    def temperature(self, signal: float) -> float:
        return float(self.temperatures([signal])[0])

    def slope(self, temperature: float) -> float:
        return float(self.slopes([temperature])[0])

    def outside_range(self, temperatures: Numbers, margin: float = 0.0) -> list[str]:
        """Warnings for temperatures more than `margin` K beyond `range` or, without one, the equation's own."""
        low, high = self.range or self._expected_range
        values = finite_numbers(temperatures, "temperatures")
        slack = margin + _NOISE
        outside = list(dict.fromkeys(values[~((values >= low - slack) & (values <= high + slack))].tolist()))
        where = f"outside the range of this characteristic, {span_text((low, high))}"
        warnings = [
            f"{number_text(value)} °C is {where}: the value is extrapolated." for value in outside[:_MOST_WARNINGS]
        ]
        if len(outside) > _MOST_WARNINGS:
            warnings.append(f"Temperatures {where}, that are not listed here: {len(outside) - _MOST_WARNINGS}.")
        return warnings

    def equation(self) -> str:
        """Plain Unicode text for a certificate."""
        raise NotImplementedError

    def named_coefficients(self) -> tuple[tuple[str, float], ...]:
        """The symbols of `equation`, each with its unit in brackets, and their values."""
        raise NotImplementedError

    def check(self) -> None:
        if self.range is not None and self.range[0] > self.range[1]:
            raise MetrologyError(f"The range {span_text(self.range)} is backwards. Swap its ends.", field="range")
        self._check_coefficients()

    @property
    def _title(self) -> str:
        raise NotImplementedError

    @property
    def _own_range(self) -> Span:
        raise NotImplementedError

    @property
    def _expected_range(self) -> Span:
        """What stands in for a `range` that is not given."""
        return self._own_range

    @property
    def _invertible(self) -> Span:
        """The temperatures, margin included, that each have a signal of their own."""
        raise NotImplementedError

    @property
    def _defined(self) -> Span:
        """The temperatures, margin included, that have a signal."""
        return self._invertible

    def _check_coefficients(self) -> None:
        raise NotImplementedError

    def _signals(self, temperatures: Floats) -> Floats:
        raise NotImplementedError

    def _temperatures(self, signals: Floats) -> Floats:
        raise NotImplementedError

    def _slopes(self, temperatures: Floats) -> Floats:
        raise NotImplementedError

    def _required_range(self, default: Span) -> Span:
        """Where the curve must not turn back: `range` as far as the equation goes, or else `default`."""
        if not overlaps(self.range or default, widened(self._own_range)):
            raise MetrologyError(
                f"The range {span_text(self.range or default)} lies outside {self._title}, which covers "
                f"{span_text(self._own_range)}. Correct the range.",
                field="range",
            )
        low, high = np.clip(self.range or default, *self._own_range).tolist()
        return low, high

    def _not_monotonic(self, required: Span, field: str | None = None) -> MetrologyError:
        return MetrologyError(
            f"These coefficients do not give each temperature from {span_text(required)} a signal of its own. "
            "Check their signs and powers of ten, and the range over which they apply.",
            field=field,
        )

    @cached_property
    def _signal_limits(self) -> Span:
        low, high = sorted(self._signals(np.array(self._invertible)).tolist())
        return low, high

    def _accepted_temperatures(self, temperatures: Numbers) -> Floats:
        values = finite_numbers(temperatures, "temperatures")
        if (stray := first_outside(values, self._defined)) is not None:
            raise MetrologyError(
                f"{number_text(stray)} °C is outside {self._title}, which covers "
                f"{span_text(overlap(self._defined, self._own_range))}. Check it, or use another characteristic.",
                field="temperatures",
            )
        return values

    def _accepted_signals(self, signals: Numbers) -> Floats:
        values = finite_numbers(signals, "signals")
        if (stray := first_outside(values, self._signal_limits)) is not None:
            covered = overlap(self._invertible, self._own_range)
            low, high = sorted(self._signals(np.array(covered)).tolist())
            raise MetrologyError(
                f"{number_text(stray)} {self.unit} is outside {self._title}, which converts {number_text(low, 7)} to "
                f"{number_text(high, 7)} {self.unit} ({span_text(covered)}). Check the value and its unit.",
                field="signals",
            )
        return values


def finite_numbers(numbers: Numbers, field: str) -> Floats:
    values = np.asarray(numbers, dtype=np.float64)
    if not np.isfinite(values).all():
        position = int(np.flatnonzero(~np.isfinite(values))[0]) + 1
        raise MetrologyError(f"Value {position} of the {field} is not a finite number. Correct it.", field=field)
    return values


def first_outside(values: Floats, span: Span) -> float | None:
    low, high = span
    strays = values[(values < low - 1e-12 * abs(low)) | (values > high + 1e-12 * abs(high))]
    return float(strays[0]) if strays.size else None


def check_resistance(value: float, name: str, field: str) -> None:
    if not 1e-3 <= value <= 1e7:
        raise MetrologyError(
            f"{name} is {number_text(value)} Ω. Enter a resistance from 0.001 Ω to 10 MΩ.", field=field
        )


def widened(span: Span) -> Span:
    return span[0] - EQUATION_MARGIN, span[1] + EQUATION_MARGIN


def overlap(first: Span, second: Span) -> Span:
    return max(first[0], second[0]), min(first[1], second[1])


def overlaps(first: Span, second: Span) -> bool:
    return first[0] <= second[1] and second[0] <= first[1]


def covers(outer: Span, inner: Span) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]


def kelvin_grid(span: Span) -> Floats:
    """Temperatures about 1 K apart, from end to end."""
    return np.linspace(span[0], span[1], round(span[1] - span[0]) + 1)


def span_text(span: Span) -> str:
    return f"{number_text(span[0], 7)} to {number_text(span[1], 7)} °C"


def subscript(number: int) -> str:
    return str(number).translate(_SUBSCRIPTS)


def raised(symbol: str, power: int) -> str:
    return symbol if power == 1 else symbol + str(power).translate(_SUPERSCRIPTS)


def series_text(coefficient: str, variable: str, count: int) -> str:
    """Such as "c₀ + c₁·x + c₂·x²"."""
    return " + ".join(
        coefficient + subscript(power) + (f"·{raised(variable, power)}" if power else "") for power in range(count)
    )


def _evaluated(function: Function, values: Floats, field: str) -> Floats:
    with np.errstate(all="ignore"):
        results = function(values)
    if not np.isfinite(results).all():
        raise MetrologyError(
            f"The characteristic has no value at {number_text(values[~np.isfinite(results)][0])}. "
            "Check its coefficients.",
            field=field,
        )
    return results
