"""Fits the procedure's model to a channel's points."""

import math
from collections.abc import Sequence

from msgspec.structs import replace

from labcal.metrology import kinds
from labcal.metrology.characteristics import Thermocouple
from labcal.metrology.engine.assembly import uncertainty_of
from labcal.metrology.fits import FitModel, ThermocoupleModel, curve_table, fit
from labcal.metrology.results import Curve, PointResult
from labcal.metrology.values import MetrologyError
from labcal.metrology.worksheet import Instrument

SUITED_KINDS = {
    "callendar_van_dusen": kinds.PLATINUM,
    "its90": kinds.PLATINUM,
    "steinhart_hart": ("thermistor",),
    "thermocouple": ("thermocouple",),
    "correction_polynomial": kinds.DIRECT,
}


def fitted_curve(item: Instrument, points: Sequence[PointResult], model: FitModel, *, step: float) -> Curve:
    """The curve describes the instrument as it leaves: as-left points where there are any."""
    stage = points[-1].stage
    points = [point for point in points if point.stage == stage]
    independent = [uncertainty_of(row for row in point.rows if row.evaluation == "A") for point in points]
    totals = [point.budget.standard_uncertainty for point in points]
    found = fit(
        _for_item(model, item),
        [point.reference for point in points],
        [point.signal.measured if point.signal else point.indication for point in points],
        independent=independent,
        common=[math.sqrt(max(0.0, total**2 - part**2)) for total, part in zip(totals, independent, strict=True)],
    )
    return Curve(
        channel=points[0].channel,
        stage=stage,
        fit=found,
        coverage_factor=max(point.budget.coverage_factor for point in points),
        table=curve_table(found, step=step),
    )


def _for_item(model: FitModel, item: Instrument) -> FitModel:
    if item.kind not in SUITED_KINDS[str(model.__struct_config__.tag)]:
        raise MetrologyError(f"The procedure's curve does not suit {item.origin.label}. Use another procedure.")
    if isinstance(model, ThermocoupleModel) and isinstance(item.characteristic, Thermocouple):
        return replace(model, type=item.characteristic.type)
    return model
