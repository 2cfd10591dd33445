"""How a stated value is meant, and so what divides it to give a standard uncertainty (JCGM 100, 4.3)."""

import math
from typing import Literal, get_args

from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError

StatedAs = Literal["standard", "expanded", "half_width", "full_width"]
Distribution = Literal["normal", "rectangular", "triangular", "u_shaped"]

# (half-width / standard deviation)²: JCGM 100, 4.3.7 and 4.3.9; JCGM 101, 6.4.6.
_SQUARED_DIVISORS = {"rectangular": 3, "triangular": 6, "u_shaped": 2}
_WAYS_OF_STATING = get_args(StatedAs)
_DISTRIBUTIONS = get_args(Distribution)


def divisor(stated_as: StatedAs, distribution: Distribution, coverage_factor: float | None) -> float:
    """The coverage factor counts only for an expanded uncertainty."""
    _check_choices(stated_as, distribution)
    if stated_as == "standard":
        return 1.0
    if stated_as == "expanded":
        return _stated_coverage_factor(coverage_factor)
    return math.sqrt(_squared_divisor(stated_as, distribution))


def divisor_text(stated_as: StatedAs, distribution: Distribution, coverage_factor: float | None) -> str:
    """The divisor as a budget prints it: "1", "2", "√3", "√12"."""
    number = divisor(stated_as, distribution, coverage_factor)
    if stated_as in ("standard", "expanded"):
        return number_text(number, 6)
    return f"√{_squared_divisor(stated_as, distribution)}"


def _check_choices(stated_as: StatedAs, distribution: Distribution) -> None:
    if stated_as not in _WAYS_OF_STATING:
        raise MetrologyError(
            f"A value cannot be stated as “{stated_as}”. Choose one of {', '.join(_WAYS_OF_STATING)}.",
            field="stated_as",
        )
    if distribution not in _DISTRIBUTIONS:
        raise MetrologyError(
            f"“{distribution}” is not a distribution. Choose one of {', '.join(_DISTRIBUTIONS)}.", field="distribution"
        )


def _stated_coverage_factor(coverage_factor: float | None) -> float:
    if coverage_factor is None:
        raise MetrologyError(
            "An expanded uncertainty needs its coverage factor. Enter the k stated with it, usually 2.",
            field="coverage_factor",
        )
    if not 0 < coverage_factor < math.inf:
        raise MetrologyError(
            f"A coverage factor of {number_text(coverage_factor)} is not possible. Enter a k above zero, usually 2.",
            field="coverage_factor",
        )
    return float(coverage_factor)


def _squared_divisor(stated_as: StatedAs, distribution: Distribution) -> int:
    if distribution == "normal":
        raise MetrologyError(
            "A normal distribution has no half-width or full width. State the value as a standard or expanded "
            "uncertainty, or choose a rectangular, triangular or U-shaped distribution.",
            field="distribution",
        )
    return _SQUARED_DIVISORS[distribution] * (4 if stated_as == "full_width" else 1)
