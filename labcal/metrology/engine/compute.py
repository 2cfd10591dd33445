from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import groupby
from statistics import fmean

from msgspec import structs

from labcal.metrology.budget import Budget, combine
from labcal.metrology.engine.advice import after_adjustment, curve_warnings, warnings_for
from labcal.metrology.engine.assembly import MissingTermsError, assemble, uncertainty_of
from labcal.metrology.engine.comparison import Comparison, compare
from labcal.metrology.engine.curves import fitted_curve
from labcal.metrology.engine.effects import Effect
from labcal.metrology.engine.printing import conformity, printed_values
from labcal.metrology.method import Reporting
from labcal.metrology.origins import Origin
from labcal.metrology.results import Curve, PointResult, Results, Signal
from labcal.metrology.scope import cmc_at
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, canonical_text, digest
from labcal.metrology.worksheet import Point, Remark, Worksheet

# Raised whenever the same worksheet would give other results than before.
ENGINE = 1


def compute(worksheet: Worksheet) -> Results:
    """Every point that can be computed, and for each that cannot, what is wrong and what to do."""
    problems, warnings = Remarks(worksheet), Remarks(worksheet)
    comparisons, points = [], []
    for point in worksheet.points:
        if not point.channels:
            problems.add(point, 1, "the instrument has no readings. Enter them, or leave it out of this point.")
        for series in point.channels:
            with problems.catching(point, series.channel):
                comparisons.append(compare(worksheet.item, series, point, worksheet.procedures[point.procedure]))
    comparisons.sort(key=lambda comparison: (comparison.channel, comparison.point.stage))
    for comparison in _with_measured_hysteresis(comparisons):
        with problems.catching(comparison.point, comparison.channel):
            points.append(
                point_result(comparison, worksheet.reporting, cmc_at(worksheet.scope, comparison.point.nominal))
            )
            for message in warnings_for(comparison, points[-1], worksheet.reporting):
                warnings.add(comparison.point, comparison.channel, message)
    for point in after_adjustment(worksheet.points):
        warnings.add(
            point, 1, "it is marked as found, but was measured after as-left points. Check its stage.", point.origin
        )
    found = [*worksheet.problems, *problems.merged()]
    if not worksheet.points and not found:
        found.append(Remark(message="No point is measured for this instrument. Add one.", origin=worksheet.item.origin))
    try:
        curves = () if found else _curves(worksheet, points)
    except MetrologyError as error:
        curves = ()
        found.append(Remark(message=f"The curve cannot be fitted. {error}", origin=worksheet.procedures[0].origin))
    return Results(
        engine=ENGINE,
        worksheet_hash=digest(canonical_text(worksheet)),
        reporting=worksheet.reporting,
        points=tuple(points),
        curves=curves,
        problems=tuple(found),
        warnings=(
            *worksheet.warnings,
            *warnings.merged(),
            *(each for curve in curves for each in curve_warnings(curve, points, worksheet)),
        ),
        scope=worksheet.scope,
    )


def point_result(comparison: Comparison, reporting: Reporting, cmc: float | None) -> PointResult:
    point, coverage = comparison.point, comparison.procedure.method.coverage
    rows, correlations = assemble(comparison)
    budget = combine([row.component for row in rows], correlations, coverage)
    reported = _raised(budget, cmc)
    signal = _signal(comparison, reported)
    printed = printed_values(comparison, reported, signal, reporting, cmc)
    return PointResult(
        origin=point.origin,
        channel=comparison.channel,
        stage=point.stage,
        direction=point.direction,
        nominal=point.nominal,
        reference=comparison.reference_temperature,
        reference_uncertainty=uncertainty_of((row for row in rows if row.group != "item"), correlations),
        indication=comparison.item.temperature,
        error=comparison.error,
        cycles=len(comparison.item.by_cycle),
        rows=tuple(rows),
        correlations=tuple(correlations),
        coverage=coverage,
        budget=budget,
        signal=signal,
        printed=printed,
        conformity=conformity(comparison, reported, printed, reporting),
        conditions=tuple(effect.condition for _, effect in comparison.item.effects.values() if effect.condition),
        cmc=cmc,
    )


def _raised(budget: Budget, cmc: float | None) -> Budget:
    if not cmc or cmc <= budget.expanded_uncertainty:
        return budget
    return structs.replace(budget, expanded_uncertainty=cmc, standard_uncertainty=cmc / budget.coverage_factor)


class Remarks:
    """Gathers messages, and says once what holds for several points."""

    def __init__(self, worksheet: Worksheet) -> None:
        self.has_channels = any(series.channel > 1 for point in worksheet.points for series in point.channels)
        self.places: dict[tuple[str, Origin], dict[str, None]] = defaultdict(dict)

    def add(self, point: Point, channel: int, message: str, origin: Origin | None = None) -> None:
        place = f"{number_text(point.nominal)} °C" + (
            f" on channel {channel}" if self.has_channels and not origin else ""
        )
        self.places[message, origin or point.origin][place] = None

    @contextmanager
    def catching(self, point: Point, channel: int) -> Iterator[None]:
        try:
            yield
        except MissingTermsError as error:
            for remark in error.remarks:
                self.add(point, channel, remark.message, remark.origin)
        except MetrologyError as error:
            self.add(point, channel, str(error))

    def merged(self) -> list[Remark]:
        return [
            Remark(message=f"At {', '.join(places)}: {message}", origin=origin)
            for (message, origin), places in self.places.items()
        ]


def _with_measured_hysteresis(comparisons: list[Comparison]) -> Iterator[Comparison]:
    """The largest gap between a rising and a falling point stands, as a full width, for all the channel's points."""
    for _, members in groupby(comparisons, key=lambda each: (each.channel, each.point.stage)):
        run = list(members)
        gaps = [(gap, each.point.origin) for each in run if (gap := _gap(run, each)) is not None]
        for comparison in run:
            item = comparison.item
            if gaps and "item_hysteresis" not in item.effects:
                gap, origin = max(gaps, key=lambda found: found[0])
                effect = Effect(gap, "full_width", "rising against falling points", unit="K")
                item = replace(item, effects=item.effects | {"item_hysteresis": (origin, effect)})
            yield replace(comparison, item=item)


def _gap(run: list[Comparison], falling: Comparison) -> float | None:
    rising = [
        each.error for each in run if (each.point.direction, each.point.nominal) == ("rising", falling.point.nominal)
    ]
    return round(abs(falling.error - fmean(rising)), 11) if rising and falling.point.direction == "falling" else None


def _signal(comparison: Comparison, budget: Budget) -> Signal | None:
    """The signal is carried to the nominal temperature along the characteristic, with the error kept as it is."""
    item, nominal = comparison.item, comparison.point.nominal
    characteristic, indicated = item.thermometer.characteristic, nominal + comparison.error
    if not characteristic:
        return None
    at_nominal, slope = characteristic.signal(indicated), characteristic.slope(indicated)
    return Signal(
        unit=item.unit,
        measured=item.signal,
        at_nominal=at_nominal,
        deviation=at_nominal - characteristic.signal(nominal),
        slope=slope,
        standard_uncertainty=budget.standard_uncertainty * abs(slope),
        expanded_uncertainty=budget.expanded_uncertainty * abs(slope),
    )


def _curves(worksheet: Worksheet, points: list[PointResult]) -> tuple[Curve, ...]:
    reporting = worksheet.reporting
    if not reporting.fit:
        return ()
    return tuple(
        fitted_curve(worksheet.item, list(channel), reporting.fit, step=reporting.table_step)
        for _, channel in groupby(points, key=lambda point: point.channel)
    )
