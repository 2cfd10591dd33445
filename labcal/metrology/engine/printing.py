"""Rounding, once, for display; and the verdict that a reader gets from the printed figures."""

from decimal import Decimal

from labcal.metrology.budget import Budget, Coverage
from labcal.metrology.conformity import probability_of_conformity, uncertainty_ratio, verdict
from labcal.metrology.engine.comparison import Comparison
from labcal.metrology.method import Reporting
from labcal.metrology.results import Conformity, Printed, PrintedSignal, Signal
from labcal.metrology.rounding import EXACT, plain, round_like
from labcal.metrology.scope import round_not_below
from labcal.metrology.units import difference_from_base, from_base

FAHRENHEIT_PER_KELVIN = Decimal("1.8")
# ±0.2 °F is kept as 0.111… K, and must come back as 0.2 and not as 0.199…
LAST_PLACE = Decimal("1e-9")


def printed_values(
    comparison: Comparison, budget: Budget, signal: Signal | None, reporting: Reporting, cmc: float | None
) -> Printed:
    unit = reporting.unit
    uncertainty = round_not_below(
        difference_from_base(budget.expanded_uncertainty, unit),
        cmc and difference_from_base(cmc, unit),
        reporting.rounding,
    )
    error = difference_from_base(comparison.error, unit)
    return Printed(
        unit=unit,
        nominal=_exact(from_base(comparison.point.nominal, unit)),
        reference=plain(round_like(from_base(comparison.reference_temperature, unit), uncertainty)),
        indication=plain(round_like(from_base(comparison.item.temperature, unit), uncertainty)),
        error=plain(round_like(error, uncertainty)),
        correction=plain(round_like(-error, uncertainty)),
        expanded_uncertainty=plain(uncertainty),
        coverage_factor=_coverage_factor(budget, comparison.procedure.method.coverage),
        signal=_printed_signal(signal, reporting, cmc) if signal else None,
    )


def conformity(comparison: Comparison, budget: Budget, printed: Printed, reporting: Reporting) -> Conformity | None:
    limits = reporting.tolerance.limits(comparison.point.nominal) if reporting.tolerance else None
    if limits is None:
        return None
    scale = FAHRENHEIT_PER_KELVIN if reporting.unit == "°F" else 1
    lower, upper = (None if limit is None else EXACT.quantize(limit * scale, LAST_PLACE) for limit in limits)
    low, high = (None if limit is None else float(limit) for limit in limits)
    return Conformity(
        lower=None if lower is None else plain(lower.normalize()),
        upper=None if upper is None else plain(upper.normalize()),
        verdict=verdict(
            value=Decimal(printed.error),
            expanded_uncertainty=Decimal(printed.expanded_uncertainty),
            lower=lower,
            upper=upper,
            rule=reporting.decision_rule,
        ),
        probability_of_conformity=probability_of_conformity(
            value=comparison.error, standard_uncertainty=budget.standard_uncertainty, lower=low, upper=high
        ),
        uncertainty_ratio=uncertainty_ratio(expanded_uncertainty=budget.expanded_uncertainty, lower=low, upper=high),
    )


def _printed_signal(signal: Signal, reporting: Reporting, cmc: float | None) -> PrintedSignal:
    uncertainty = round_not_below(signal.expanded_uncertainty, cmc and cmc * abs(signal.slope), reporting.rounding)
    return PrintedSignal(
        measured=plain(round_like(signal.measured, uncertainty)),
        at_nominal=plain(round_like(signal.at_nominal, uncertainty)),
        deviation=plain(round_like(signal.deviation, uncertainty)),
        expanded_uncertainty=plain(uncertainty),
    )


def _coverage_factor(budget: Budget, coverage: Coverage) -> str:
    return _exact(budget.coverage_factor) if coverage.method == "fixed" else f"{budget.coverage_factor:.2f}"


def _exact(value: float) -> str:
    return plain(Decimal(f"{round(value, 6) + 0.0:.6f}").normalize())
