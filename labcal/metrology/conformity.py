"""Statements of conformity: decision rules after ILAC G8, and the probability of conformity after JCGM 106."""

import math
from decimal import Decimal, localcontext
from typing import Literal

from labcal.metrology.rounding import EXACT
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, Value

Verdict = Literal["pass", "conditional_pass", "conditional_fail", "fail"]
Number = float | Decimal


class DecisionRule(Value, frozen=True, kw_only=True):
    """`guard_band` is r in w = r·U, where U is the expanded uncertainty."""

    guard_band: float = 0.0
    binary: bool = True

    def check(self) -> None:
        if self.guard_band < 0:
            raise MetrologyError(
                f"A guard band of {number_text(self.guard_band)} times U would accept values outside the limits. "
                "Enter 0 or more.",
                field="guard_band",
            )

    def describe(self) -> str:
        if not self.guard_band:
            return (
                "Simple acceptance, without a guard band: pass where the error is within the limits or on one, "
                "otherwise fail."
            )
        width = "equal to" if self.guard_band == 1 else f"of {number_text(self.guard_band)} times"
        opening = (
            f"Guard band {width} the expanded uncertainty: pass where the error is inside the limits by at least "
            "the guard band"
        )
        if self.binary:
            return f"{opening}, otherwise fail."
        return (
            f"{opening}; conditional pass where it is inside by less, or on a limit; conditional fail where it is "
            "outside by no more than the guard band; otherwise fail."
        )


class Decision(Value, frozen=True, kw_only=True):
    verdict: Verdict
    probability_of_conformity: float
    uncertainty_ratio: float | None


def verdict(
    *, value: Decimal, expanded_uncertainty: Decimal, lower: Decimal | None, upper: Decimal | None, rule: DecisionRule
) -> Verdict:
    """In decimal, so that a reader of the printed figures gets the same. A boundary takes the better side."""
    _check_finite(value=value)
    _check_positive(expanded_uncertainty, "expanded_uncertainty")
    _check_limits(lower, upper)
    with localcontext(EXACT):
        guard = Decimal(f"{rule.guard_band:.12g}") * expanded_uncertainty
        clearance = min(
            Decimal("Infinity") if lower is None else value - lower,
            Decimal("Infinity") if upper is None else upper - value,
        )
        if clearance >= guard:
            return "pass"
        if rule.binary or clearance < -guard:
            return "fail"
    return "conditional_pass" if clearance >= 0 else "conditional_fail"


def probability_of_conformity(
    *, value: Number, standard_uncertainty: Number, lower: Number | None, upper: Number | None
) -> float:
    """For a normal distribution about `value` (JCGM 106, 7.3 and 7.4)."""
    _check_finite(value=value)
    _check_positive(standard_uncertainty, "standard_uncertainty")
    _check_limits(lower, upper)
    start = -math.inf if lower is None else _quotient(lower, value, standard_uncertainty)
    end = math.inf if upper is None else _quotient(upper, value, standard_uncertainty)
    if start > 0:  # mirrored, so that a far tail is not the difference of two numbers next to 1
        start, end = -end, -start
    return (math.erfc(-end / math.sqrt(2)) - math.erfc(-start / math.sqrt(2))) / 2


def uncertainty_ratio(*, expanded_uncertainty: Number, lower: Number | None, upper: Number | None) -> float | None:
    """The test uncertainty ratio: half the tolerance interval over U. None for a one-sided limit."""
    _check_positive(expanded_uncertainty, "expanded_uncertainty")
    _check_limits(lower, upper)
    if lower is None or upper is None:
        return None
    ratio = _quotient(upper, lower, expanded_uncertainty) / 2
    if math.isinf(ratio):
        raise MetrologyError(
            f"An uncertainty of {number_text(float(expanded_uncertainty), 3)} is too small beside these limits to "
            "calculate with. Check the units."
        )
    return ratio


def decide(
    *,
    value: float,
    standard_uncertainty: float,
    coverage_factor: float = 2.0,
    lower: float | None,
    upper: float | None,
    rule: DecisionRule,
) -> Decision:
    """The verdict on unrounded figures, each taken as the decimal number that was written."""
    _check_finite(value=value, lower=lower, upper=upper)
    _check_positive(standard_uncertainty, "standard_uncertainty")
    _check_positive(coverage_factor, "coverage_factor")
    uncertainty, factor = (_as_written(number, number) for number in (standard_uncertainty, coverage_factor))
    expanded = EXACT.multiply(uncertainty, factor)
    if not 0 < float(expanded) < math.inf:
        raise MetrologyError(
            f"An uncertainty of {number_text(standard_uncertainty, 3)} with k = {number_text(coverage_factor, 3)} "
            "cannot be calculated with. Check both.",
            field="standard_uncertainty",
        )
    exact = _as_written(value, standard_uncertainty)
    low, high = (None if limit is None else _as_written(limit, standard_uncertainty) for limit in (lower, upper))
    return Decision(
        verdict=verdict(value=exact, expanded_uncertainty=expanded, lower=low, upper=high, rule=rule),
        probability_of_conformity=probability_of_conformity(
            value=exact, standard_uncertainty=uncertainty, lower=low, upper=high
        ),
        uncertainty_ratio=uncertainty_ratio(expanded_uncertainty=expanded, lower=low, upper=high),
    )


def _as_written(number: float, uncertainty: float) -> Decimal:
    """Digits past the twelfth are binary noise (30.1 − 30.0), unless they matter beside the uncertainty."""
    short = f"{number:.12g}"
    return Decimal(short if abs(float(short) - number) <= 1e-9 * uncertainty else repr(float(number)))


def _quotient(minuend: Number, subtrahend: Number, divisor: Number) -> float:
    with localcontext(EXACT):
        return float((Decimal(str(minuend)) - Decimal(str(subtrahend))) / Decimal(str(divisor)))


def _check_finite(**numbers: Number | None) -> None:
    for field, number in numbers.items():
        if number is not None and not math.isfinite(number):
            name = field.replace("_", " ") + (" limit" if field in ("lower", "upper") else "")
            raise MetrologyError(f"The {name} is not a finite number. Correct it.", field=field)


def _check_positive(number: Number, field: str) -> None:
    _check_finite(**{field: number})
    if number <= 0:
        raise MetrologyError(
            f"The {field.replace('_', ' ')} is {number_text(float(number))}. Enter a value above zero.", field=field
        )


def _check_limits(lower: Number | None, upper: Number | None) -> None:
    _check_finite(lower=lower, upper=upper)
    if lower is None and upper is None:
        raise MetrologyError("There is no limit to judge by. Enter a lower one, an upper one, or both.", field="upper")
    if lower is not None and upper is not None and lower > upper:
        raise MetrologyError(
            f"The lower limit {number_text(float(lower))} is above the upper limit {number_text(float(upper))}. "
            "Swap them.",
            field="lower",
        )
