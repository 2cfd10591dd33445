"""The stateless calculations under Tools, for the pages and the API alike."""

from collections.abc import Sequence
from dataclasses import dataclass

from labcal.metrology.budget import Budget
from labcal.metrology.characteristics import Characteristic
from labcal.metrology.fits import CurveRow, Fit, FitModel, curve_table, fit
from labcal.metrology.rounding import Rounding, plain, round_like, round_uncertainty
from labcal.metrology.values import MetrologyError

MOST_VALUES = 20_000
CURVE_COVERAGE_FACTOR = 2.0


@dataclass(frozen=True)
class Conversion:
    temperatures: list[float]
    signals: list[float]
    slopes: list[float]
    unit: str
    warnings: list[str]


def reported(budget: Budget, rounding: Rounding) -> dict[str, str]:
    uncertainty = round_uncertainty(budget.expanded_uncertainty, rounding)
    return {"estimate": plain(round_like(budget.estimate, uncertainty)), "expanded_uncertainty": plain(uncertainty)}


def convert(
    characteristic: Characteristic,
    *,
    temperatures: Sequence[float] | None = None,
    signals: Sequence[float] | None = None,
) -> Conversion:
    if (temperatures is None) == (signals is None):
        raise MetrologyError("Give either temperatures or signals.", field="temperatures")
    if len(temperatures or signals or ()) > MOST_VALUES:
        raise MetrologyError(f"Give {MOST_VALUES} values at most.", field="signals" if signals else "temperatures")
    if temperatures is None:
        temperatures = characteristic.temperatures(signals or ()).tolist()
    else:
        signals = characteristic.signals(temperatures).tolist()
    slopes = characteristic.slopes(temperatures).tolist()
    return Conversion(
        list(temperatures), list(signals or ()), slopes, characteristic.unit, characteristic.outside_range(temperatures)
    )


def fit_points(
    model: FitModel,
    temperatures: Sequence[float],
    signals: Sequence[float],
    *,
    type_a: Sequence[float] | None = None,
    type_b: Sequence[float] | None = None,
    table_step: float | None = None,
) -> tuple[Fit, tuple[CurveRow, ...]]:
    found = fit(model, temperatures, signals, independent=type_a, common=type_b)
    return found, () if table_step is None else curve_table(found, step=table_step)
