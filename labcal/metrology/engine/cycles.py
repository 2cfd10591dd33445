"""From single readings to one value for each cycle."""

import math
from collections import defaultdict
from statistics import fmean

from labcal.metrology.method import Method, Side
from labcal.metrology.units import base_unit, to_base
from labcal.metrology.values import MetrologyError
from labcal.metrology.worksheet import Instrument, Reading, Series

# Below this an emf is too near zero to tell a forgotten sign from a parasitic voltage.
CLEAR_EMF = 50.0
LARGEST_READING = 1e12


def cycle_values(instrument: Instrument, series: Series, method: Method, side: Side) -> dict[int, float]:
    """By cycle number and in the order taken, in °C, Ω, µV or as a ratio.

    In blocks each reading counts alone, and those of the second block have their numbers negated.
    """
    name, slots = instrument.origin.label, method.slots(side, base_unit(instrument.unit))
    is_ratio = bool(series.readout and series.readout.resistor)
    cycles: dict[int, dict[tuple[int, bool], float]] = defaultdict(dict)
    for reading in series.readings:
        slot = reading.visit, reading.reversed
        if reading.cycle < 1 or slot not in slots:
            raise MetrologyError(f"{name} has readings that the procedure's cycle has no place for. Exclude them.")
        if slot in cycles[reading.cycle]:
            raise MetrologyError(f"{name} has two readings for one place in cycle {reading.cycle}. Exclude one.")
        value = _number(reading, name)
        cycles[reading.cycle][slot] = value if is_ratio else to_base(value, instrument.unit)
    excluded = {(reading.cycle, reading.visit, reading.reversed) for reading in series.excluded}
    values = {}
    for cycle, readings in sorted(cycles.items()):
        for key, group in _groups(cycle, slots, method).items():
            missing = [slot for slot in group if slot not in readings]
            if not missing:
                values[key] = _mean_of_visits({slot: readings[slot] for slot in group}, name, cycle)
            elif len(missing) < len(group) and not any((cycle, *slot) in excluded for slot in missing):
                raise MetrologyError(f"cycle {cycle} of {name} is incomplete. Enter its other readings, or exclude it.")
    return dict(sorted(values.items(), key=lambda entry: entry[0] < 0))


def shared_cycles(thermometers: list[tuple[str, dict[int, float]]], method: Method) -> list[dict[int, float]]:
    """The cycles that count for each thermometer: those that all have, so that the source's drift cancels."""
    for name, values in thermometers:
        if not values:
            raise MetrologyError(f"{name} has no readings. Enter them, or leave the instrument out of this point.")
    if method.cycle == "blocks":
        return [values for _, values in thermometers]
    shared = set.intersection(*(set(values) for _, values in thermometers))
    return [{cycle: value for cycle, value in values.items() if cycle in shared} for _, values in thermometers]


def require_minimum(values: dict[int, float], method: Method, side: Side, name: str) -> None:
    count, what = len(values), "complete cycles"
    if method.cycle == "blocks":
        before = sum(cycle > 0 for cycle in values)
        count = min(before, count - before) if side == "reference" else count
        what = f"readings in a block of {name}"
    if count < method.minimum_cycles:
        raise MetrologyError(f"there are {count} {what}; the procedure asks for {method.minimum_cycles}. Enter more.")


def mean_of(values: dict[int, float]) -> float:
    """Two blocks weigh the same whatever their lengths, so that a linear drift still cancels."""
    blocks = [[value for cycle, value in values.items() if (cycle > 0) == first] for first in (True, False)]
    return fmean(fmean(block) for block in blocks if block)


def _number(reading: Reading, name: str) -> float:
    try:
        value = float(reading.text)
    except ValueError:
        value = math.nan
    if not abs(value) < LARGEST_READING:
        raise MetrologyError(f"“{reading.text}” in cycle {reading.cycle} of {name} is not a reading. Correct it.")
    return value


def _groups(cycle: int, slots: list[tuple[int, bool]], method: Method) -> dict[int, list[tuple[int, bool]]]:
    if method.cycle != "blocks":
        return {cycle: slots}
    return {cycle if visit == 1 else -cycle: [slot for slot in slots if slot[0] == visit] for visit, _ in slots}


def _mean_of_visits(readings: dict[tuple[int, bool], float], name: str, cycle: int) -> float:
    for (visit, reversed_), value in readings.items():
        forward = readings[visit, False]
        if reversed_ and value * forward > 0 and min(abs(value), abs(forward)) > CLEAR_EMF:
            raise MetrologyError(
                f"in cycle {cycle}, {name} has the same sign in both polarities. Enter the reversed reading as shown."
            )
    # With reversal this is (V₊ − V₋)/2 for each visit.
    return fmean(-value if reversed_ else value for (_, reversed_), value in readings.items())
