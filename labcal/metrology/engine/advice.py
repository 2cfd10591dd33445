"""Warnings: what does not block a result, but what technician and reviewer should look at."""

from collections.abc import Iterator, Sequence

from labcal.metrology.characteristics.its90_reference import WATER
from labcal.metrology.engine.comparison import Comparison
from labcal.metrology.fits import Its90Model
from labcal.metrology.fits.its90 import NEAR_TRIPLE_POINT
from labcal.metrology.method import Reporting
from labcal.metrology.results import Curve, PointResult
from labcal.metrology.units import difference_to_base, number_text
from labcal.metrology.worksheet import Point, Remark, Worksheet

IMPLAUSIBLE_ERROR = 10.0
IMPLAUSIBLE_SPANS = 5
# The dry-block rules of EURAMET cg-13, as Beamex quotes them.
LEAST_DIAMETERS, ADVISED_DIAMETERS, THICK_PROBE = 15, 20, 6.0


def warnings_for(comparison: Comparison, result: PointResult, reporting: Reporting) -> Iterator[str]:
    if cycles := comparison.unused_cycles:
        listed = ", ".join(map(str, cycles[:10])) + (" and more" if len(cycles) > 10 else "")
        yield f"these cycles do not count, because a thermometer has no valid reading in them: {listed}."
    if abs(result.error) > IMPLAUSIBLE_ERROR:
        yield f"the error is {number_text(result.error, 3)} K. Check the readings and their unit."
    if reporting.tolerance and not result.conformity:
        yield f"“{reporting.tolerance.name}” sets no limit here, so there is no verdict."
    yield from _slips(comparison)
    if comparison.point.source.kind == "dry_block":
        yield from _dry_block(comparison, result)


def after_adjustment(points: Sequence[Point]) -> list[Point]:
    """Those that claim to be as found, though as-left ones were measured on an earlier day."""
    adjusted_on = min((point.measured_on for point in points if point.stage == "as_left"), default=None)
    return [point for point in points if point.stage == "as_found" and adjusted_on and point.measured_on > adjusted_on]


def curve_warnings(curve: Curve, points: Sequence[PointResult], worksheet: Worksheet) -> Iterator[Remark]:
    fitted = [point for point in points if (point.channel, point.stage) == (curve.channel, curve.stage)]
    model, origin = curve.fit.model, worksheet.procedures[0].origin
    name = f"The curve of channel {curve.channel}" if any(point.channel > 1 for point in points) else "The curve"
    residual, worst = max(
        zip(map(abs, curve.fit.residuals), fitted, strict=True), key=lambda pair: pair[0] / pair[1].expanded_uncertainty
    )
    if residual > worst.expanded_uncertainty:
        message = (
            f"{name} misses the point at {number_text(worst.nominal)} °C by {number_text(residual, 2)} K, more than "
            "its U. Look for a wrong reading, or fit another curve."
        )
        yield Remark(message=message, origin=worst.origin)
    is_unchecked = all(abs(point.reference - WATER) > NEAR_TRIPLE_POINT for point in fitted)
    if isinstance(model, Its90Model) and model.r_tpw and is_unchecked:
        message = (
            f"{name} takes R(0.01 °C) = {number_text(model.r_tpw)} Ω from the procedure, and no point near 0 °C "
            "shows that it is this thermometer's. Add one."
        )
        yield Remark(message=message, origin=origin)


def _slips(comparison: Comparison) -> Iterator[str]:
    instrument, temperatures = comparison.item.thermometer.instrument, comparison.item.by_cycle.values()
    step = difference_to_base(instrument.resolution or 0, instrument.unit) / abs(comparison.item.slope)
    span = max(temperatures) - min(temperatures)
    if span > IMPLAUSIBLE_SPANS * max(step, comparison.procedure.method.stability_limit):
        yield f"the instrument's readings span {number_text(span, 3)} K. Look for a mistyped one."


def _dry_block(comparison: Comparison, result: PointResult) -> Iterator[str]:
    point, instrument = comparison.point, comparison.item.thermometer.instrument
    diameter = instrument.probe_diameter
    if not diameter:
        return
    if point.immersion_depth is not None and point.immersion_depth < LEAST_DIAMETERS * diameter:
        advised = ADVISED_DIAMETERS * diameter + (instrument.element_length or 0)
        yield (
            f"an immersion of {number_text(point.immersion_depth)} mm is under {LEAST_DIAMETERS} probe diameters. "
            f"{number_text(advised)} mm is advised."
        )
    if diameter >= THICK_PROBE and not any(row.term == "item_immersion" for row in result.rows):
        yield f"the probe is {number_text(diameter)} mm thick and has no stem-loss term. Record an immersion test."
    allowed = 1.0 if point.nominal > 660 else 0.5
    if point.hole_diameter is not None and (clearance := round(point.hole_diameter - diameter, 6)) > allowed:
        yield f"the probe has {number_text(clearance)} mm of clearance, more than {number_text(allowed)} mm."
