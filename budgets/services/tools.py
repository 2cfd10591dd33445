"""The stateless calculations under Tools, for the pages and the API alike."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from budgets.models.log_imports import FileSeen, LogFile
from budgets.services.logs.loading import summary_of
from labcal.metrology.budget import Budget
from labcal.metrology.characteristics import Characteristic
from labcal.metrology.fits import CurveRow, Fit, FitModel, curve_table, fit
from labcal.metrology.rounding import Rounding, plain, round_like, round_uncertainty
from labcal.metrology.values import MetrologyError
from labcal.tables.errors import TableError
from labcal.tables.plateaus import Plateau, find_plateaus
from labcal.tables.reading import read_log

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


def read_table(
    *,
    name: str,
    content: bytes,
    answers: Mapping[str, str],
    reference: str = "",
    max_range: float | None = None,
    min_seconds: float = 0,
) -> tuple[FileSeen, list[Plateau] | None]:
    """As a session's import would read it. With a reference channel, also its plateaus."""
    try:
        log = read_log(content, answers=answers)
        if bool(reference) != (max_range is not None):
            raise MetrologyError(
                "Plateaus need both a reference and a max_range.", field="max_range" if reference else "reference"
            )
        plateaus = (
            None
            if max_range is None
            else find_plateaus(log, reference=reference, max_range=max_range, min_seconds=min_seconds)
        )
    except TableError as error:
        raise MetrologyError(str(error), field=error.field) from error
    return summary_of(log, LogFile(id=0, name=name)), plateaus
