"""One channel against the references at one point: which cycles count, and whether the point is valid."""

from dataclasses import dataclass
from statistics import fmean

from labcal.metrology import kinds
from labcal.metrology.engine.cycles import cycle_values, require_minimum, shared_cycles
from labcal.metrology.engine.thermometers import Measurement, Thermometer, assigned, measure
from labcal.metrology.method import Method
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError
from labcal.metrology.worksheet import Instrument, Point, Procedure, Series


@dataclass(frozen=True)
class Comparison:
    point: Point
    procedure: Procedure
    references: list[Measurement]
    item: Measurement
    unused_cycles: list[int]

    @property
    def channel(self) -> int:
        return self.item.thermometer.series.channel

    @property
    def reference_temperature(self) -> float:
        return fmean(reference.temperature for reference in self.references)

    @property
    def error(self) -> float:
        return self.item.temperature - self.reference_temperature


def compare(item: Instrument, series: Series, point: Point, procedure: Procedure) -> Comparison:
    method = procedure.method
    references = [Thermometer(each.instrument, each.series, each.calibration) for each in point.references]
    _require_references(item, point, method)
    read = [each for each in references if each.instrument.kind not in kinds.FIXED]
    thermometers = [*read, Thermometer(item, series)]
    values = [cycle_values(each.instrument, each.series, method, each.side) for each in thermometers]
    counted = shared_cycles([(each.name, cycles) for each, cycles in zip(thermometers, values, strict=True)], method)
    for thermometer, cycles in zip(thermometers, counted, strict=True):
        require_minimum(cycles, method, thermometer.side, thermometer.name)
    for reference, cycles in zip(read, values, strict=False):
        _require_stable(measure(reference, cycles, nominal=point.nominal), method)
    *measured, measured_item = (
        measure(thermometer, cycles, nominal=point.nominal)
        for thermometer, cycles in zip(thermometers, counted, strict=True)
    )
    measured += [assigned(each) for each in references if each.instrument.kind in kinds.FIXED]
    unused = sorted(
        {cycle for every, used in zip(values, counted, strict=True) for cycle in every.keys() - used.keys()}
    )
    comparison = Comparison(point, procedure, measured, measured_item, unused)
    _require_near_nominal(comparison)
    return comparison


def _require_references(item: Instrument, point: Point, method: Method) -> None:
    origins = [reference.instrument.origin for reference in point.references]
    if len(origins) not in (1, 2):
        raise MetrologyError(f"the point has {len(origins)} references. Choose one or two.")
    if method.cycle == "symmetric_two_references" and len(origins) < 2:
        raise MetrologyError("the procedure's cycle needs two references. Add the second to this point.")
    for origin in origins:
        if [*origins, item.origin].count(origin) > 1:
            raise MetrologyError(f"{origin.label} would be compared with itself. Choose another reference.")


def _require_stable(reference: Measurement, method: Method) -> None:
    span = round(max(reference.by_cycle.values()) - min(reference.by_cycle.values()), 9)
    if span > method.stability_limit:
        raise MetrologyError(
            f"the readings of {reference.thermometer.name} span {number_text(span, 4)} K; the procedure allows "
            f"{number_text(method.stability_limit)} K. Look for a mistyped reading, or let the source settle and "
            "repeat."
        )


def _require_near_nominal(comparison: Comparison) -> None:
    temperature, limit = comparison.reference_temperature, comparison.procedure.method.set_point_limit
    if round(abs(temperature - comparison.point.nominal), 9) > limit:
        raise MetrologyError(
            f"the reference shows {number_text(temperature, 6)} °C, more than {number_text(limit)} K from the nominal "
            "temperature. Check that the readings belong to this point, or change its nominal temperature."
        )
