"""A standard's drift, from its calibration history.

`at` is a temperature in °C, or for a readout what it reads. A change is that of the correction: how much more has to
be added to the same reading than before. It is in K, or in the readout's or resistor's own unit.
"""

import math
from dataclasses import dataclass
from datetime import date
from itertools import accumulate
from typing import Literal

import numpy as np

from labcal.metrology.characteristics import Characteristic, CorrectionPolynomial, CorrectionTable
from labcal.metrology.figures import is_within
from labcal.metrology.origins import Origin
from labcal.metrology.stating import StatedAs
from labcal.metrology.trend import Trend, trend_of
from labcal.metrology.units import number_text
from labcal.metrology.values import Value

DriftMethod = Literal["largest_change", "trend"]
Intervention = Literal["none", "adjusted", "repaired"]
# The difference of two equal results must be zero, not binary noise.
_PLACES = 10


class State(Value, frozen=True, kw_only=True):
    """What a calibration found. With neither part, the standard needed no correction."""

    characteristic: Characteristic | None = None
    assigned_value: float | None = None

    def correction(self, at: float) -> float:
        if self.assigned_value is not None:
            return self.assigned_value
        return self.characteristic.correction(at) if isinstance(self.characteristic, _CORRECTIONS) else 0.0

    @property
    def places(self) -> list[float]:
        """Where a table bends, and where a characteristic ends."""
        found = self.characteristic
        knots = [indication for indication, _ in found.points] if isinstance(found, CorrectionTable) else []
        return [*knots, *(found.range or () if found else ())]

    def reaches(self, at: float, margin: float) -> bool:
        found = self.characteristic
        if found and found.range:
            return is_within(at, found.range, margin)
        if isinstance(found, CorrectionTable) and len(found.points) > 1:
            return is_within(at, found.span, margin + max(abs(value) for _, value in found.points))
        return True

    def since(self, earlier: "State", at: float) -> float:
        """A sensor is compared at the signal that it used to give at this temperature."""
        before, now = earlier.characteristic, self.characteristic
        if before and now and not isinstance(now, _CORRECTIONS):
            return round(now.temperature(before.signal(at)) - at, _PLACES - 2) + 0.0
        return round(self.correction(at) - earlier.correction(at), _PLACES) + 0.0


_CORRECTIONS = (CorrectionTable, CorrectionPolynomial)


class Entry(Value, frozen=True, kw_only=True):
    """One calibration. `as_found` is the state before an adjustment or repair, where the certificate gives it."""

    origin: Origin
    measured_on: date
    as_left: State
    lower: float | None = None
    upper: float | None = None
    margin: float = 0.0
    intervention: Intervention = "none"
    as_found: State | None = None

    def on_arrival(self, at: float) -> State | None:
        """A state as found is often measured at fewer points, and is not carried beyond them."""
        if self.intervention == "none":
            return self.as_left
        return self.as_found if self.as_found and self.as_found.reaches(at, self.margin) else None

    def covers(self, at: float) -> bool:
        if self.as_left.assigned_value is not None:
            return True
        span = -math.inf if self.lower is None else self.lower, math.inf if self.upper is None else self.upper
        return is_within(at, span, self.margin)


@dataclass(frozen=True)
class Change:
    earlier: Entry
    later: Entry
    size: float

    @property
    def days(self) -> int:
        return (self.later.measured_on - self.earlier.measured_on).days


@dataclass(frozen=True)
class Drift:
    """`correction` is added to the result."""

    value: float
    stated_as: StatedAs
    note: str
    origin: Origin
    correction: float = 0.0
    dof: float | None = None


class Offset(Value, frozen=True, kw_only=True):
    """A correction that came to light later, by place: straight between its points, and level beyond them.

    One that `is_whole_drift` takes the place of the correction that the trend predicted.
    """

    points: tuple[tuple[float, float], ...]
    is_whole_drift: bool = False

    def at(self, place: float) -> float:
        places, corrections = zip(*sorted(self.points), strict=True)
        return float(np.interp(place, places, corrections))


class History(Value, frozen=True, kw_only=True):
    """A standard's calibrations up to the date `on`, oldest first. `origin` is the standard."""

    origin: Origin
    entries: tuple[Entry, ...]
    on: date
    method: DriftMethod = "largest_change"

    def changes(self, at: float) -> list[Change]:
        """As left against the next as found, so that an adjustment is not drift.

        A calibration that does not cover `at` is passed over, unless it altered the standard.
        """
        changes, earlier = [], None
        for entry in self.entries:
            if not entry.covers(at):
                earlier = earlier if entry.intervention == "none" else None
                continue
            if earlier and (arrived := entry.on_arrival(at)) and entry.measured_on > earlier.measured_on:
                changes.append(Change(earlier, entry, arrived.since(earlier.as_left, at)))
            earlier = entry
        return changes

    def relevant_changes(self, at: float) -> list[Change]:
        """What came before a repair says nothing of the standard as it is now."""
        repairs = [entry.measured_on for entry in self.entries if entry.intervention == "repaired"]
        return [change for change in self.changes(at) if change.earlier.measured_on >= max(repairs, default=date.min)]

    def course(self, at: float) -> list[tuple[date, float]]:
        """The summed change at each calibration of the unbroken run that ends with the latest."""
        run: list[Change] = []
        for change in reversed(self.relevant_changes(at)):
            if change.later.measured_on != (run[0].earlier if run else self.entries[-1]).measured_on:
                break
            run.insert(0, change)
        dates = [*(change.earlier.measured_on for change in run[:1]), *(change.later.measured_on for change in run)]
        return list(zip(dates, accumulate((change.size for change in run), initial=0.0), strict=False))

    def trend(self, at: float) -> Trend | None:
        """Of the change since the latest calibration, against the days since then."""
        course = self.course(at)
        return trend_of(
            [(day - course[-1][0]).days for day, _ in course], [total - course[-1][1] for _, total in course]
        )

    def drift(self, at: float) -> Drift | None:
        """None where no two calibrations can be compared."""
        if not (changes := self.relevant_changes(at)):
            return None
        elapsed = (self.on - self.entries[-1].measured_on).days
        if self.method == "trend" and (trend := self.trend(at)):
            note = f"trend of {trend.count} calibrations, {elapsed} days after the last"
            uncertainty = round(trend.prediction_uncertainty(elapsed), _PLACES + 2)
            return Drift(uncertainty, "standard", note, self.origin, trend.at(elapsed), trend.dof)
        largest = max(reversed(changes), key=lambda change: abs(change.size) * max(1, elapsed / change.days))
        scale = max(1, elapsed / largest.days)
        note = f"largest change in its history, {largest.earlier.measured_on} to {largest.later.measured_on}"
        scaled = f", times {number_text(scale, 3)} for the longer time since" if scale > 1 else ""
        return Drift(abs(largest.size) * scale, "half_width", note + scaled, largest.later.origin)
