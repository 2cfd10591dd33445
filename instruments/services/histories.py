"""A standard's calibration history, and what it says about its drift."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import cast

import numpy as np

from instruments.models import CalibrationRecord, Instrument
from labcal.metrology import intervals
from labcal.metrology.drift import Change, DriftMethod, History
from labcal.metrology.values import MetrologyError

COMPARED_PLACES = 41


def history_of(standard: Instrument, records: Iterable[CalibrationRecord], on: date) -> History:
    """Records count by their date of measurement, whenever they were entered."""
    counted = sorted(
        (record for record in records if record.measured_on <= on), key=lambda each: (each.measured_on, each.pk or 0)
    )
    method = cast(DriftMethod, standard.drift_method)
    return History(origin=standard.origin, entries=tuple(record.entry for record in counted), on=on, method=method)


@dataclass(frozen=True)
class Recalibration:
    """A record beside the approved ones that came before it."""

    record: CalibrationRecord

    @cached_property
    def earlier(self) -> list[CalibrationRecord]:
        record = self.record
        return list(
            record.instrument.calibrationrecords.filter(
                status="approved", unit=record.unit, measured_on__lt=record.measured_on
            )
        )

    @cached_property
    def history(self) -> History:
        return history_of(self.record.instrument, [*self.earlier, self.record], self.record.measured_on)

    @cached_property
    def changes(self) -> list[tuple[float, Change]]:
        """How it arrived against how it last left, across its range."""
        ends = [end for each in self.earlier[:1] for end in (each.range_lower, each.range_upper) if end is not None]
        places = sorted(
            {*self.record.places(COMPARED_PLACES), *(end for end in ends if self.record.covers(end)), *self._bends}
        )
        return [
            (at, change)
            for at in places
            for change in _changes(self.history, at)
            if change.later is self.history.entries[-1]
        ]

    @property
    def _bends(self) -> list[float]:
        """The difference of two tables is largest at a point of one of them."""
        entry, ends = self.record.entry, self.record.places(2)
        states = [entry.as_left, entry.as_found, *(each.entry.as_left for each in self.earlier[:1])]
        return [at for state in states if state for at in state.places if ends[0] < at < ends[-1]]

    @property
    def largest(self) -> tuple[float, Change] | None:
        """Against the limit, where that depends on the place."""
        return max(
            self.changes, key=lambda found: abs(found[1].size) / (self.record.limit_at(found[0]) or 1), default=None
        )

    @property
    def is_beyond_limit(self) -> bool:
        limit = self.record.limit_at(self.largest[0]) if self.largest else None
        return bool(self.largest and limit and abs(self.largest[1].size) > limit * (1 + 1e-9))

    @property
    def looks_reversed(self) -> bool:
        """The corrections would agree far better with the earlier ones if their sign were turned round."""
        pairs = [(change.earlier.as_left.correction(at), change.size) for at, change in self.changes]
        if not pairs or self.record.assigned_value is not None:
            return False
        before, changes = np.array(pairs).T
        return bool(np.abs(2 * before + changes).max() < np.abs(changes).max() / 3)


@dataclass(frozen=True)
class Outlook:
    """The drift of one of a standard's quantities, as of today. `record` is its latest."""

    record: CalibrationRecord
    history: History

    @cached_property
    def places(self) -> list[float]:
        ends = self.record.places(3)
        return sorted({*ends, *([0.0] if self.record.range_unit == "°C" and ends[0] < 0 < ends[-1] else [])})

    @property
    def advice(self) -> intervals.Advice | None:
        return intervals.advise(self.history, self.places, self.record.limit_at)

    def reaches_limit(self, at: float) -> date | None:
        limit = self.record.limit_at(at)
        return intervals.reaches_limit(self.history, at, limit) if limit else None


def outlooks(standard: Instrument, today: date) -> list[Outlook]:
    records = list(standard.calibrationrecords.filter(status="approved"))
    by_unit = [
        [record for record in records if record.unit == unit] for unit in dict.fromkeys(each.unit for each in records)
    ]
    return [Outlook(each[0], history_of(standard, each, today)) for each in by_unit if len(each) > 1]


def _changes(history: History, at: float) -> list[Change]:
    """Coefficients so mistyped that they cannot be compared show in the record's own plot."""
    try:
        return history.changes(at)
    except MetrologyError:
        return []
