"""The settled window of each visit to a temperature level."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.polynomial import Polynomial
from scipy.ndimage import median_filter

from labcal.tables.arrays import Floats, Integers
from labcal.tables.errors import TableError
from labcal.tables.log import Log

LEAST_TIMED_ROWS = 3
LEAST_UNTIMED_ROWS = 5
# Seconds for which a log may pause without the same level on both sides counting as two visits.
_LONGEST_PAUSE = 600.0

Window = tuple[int, int]


@dataclass(frozen=True)
class Plateau:
    """Rows of the log, counted from 0 and both included. A channel with no reading there has the mean None."""

    first_row: int
    last_row: int
    means: dict[str, float | None]


def find_plateaus(
    log: Log, *, reference: str, max_range: float, min_seconds: float = 0, min_rows: int | None = None
) -> list[Plateau]:
    """Where the channel `reference` stayed within `max_range`, in its own unit, for `min_seconds` and `min_rows`."""
    values = log.channel(reference).values
    windows = settled_windows(values, log.elapsed, max_range=max_range, min_seconds=min_seconds, min_rows=min_rows)
    return [Plateau(first, last, {c.name: c.mean_of(first, last) for c in log.channels}) for first, last in windows]


def settled_windows(
    values: Floats, elapsed: Floats | None, *, max_range: float, min_seconds: float = 0, min_rows: int | None = None
) -> list[Window]:
    """The first and last row of each plateau. Without times, only `min_rows` says how long one lasts."""
    for field, number in (("max_range", max_range), ("min_seconds", min_seconds), ("min_rows", min_rows or 0)):
        if not (math.isfinite(number) and number >= 0):
            raise TableError("Give a number that is zero or more.", field=field)
    least_rows = max(2, min_rows or (LEAST_UNTIMED_ROWS if elapsed is None else LEAST_TIMED_ROWS))
    rows = np.flatnonzero(~np.isnan(values))
    if len(rows) < least_rows:
        return []
    times, duration = (rows.astype(float), 0.0) if elapsed is None else (elapsed[rows], min_seconds)
    # 30.05 − 30.00 exceeds 0.05 in binary arithmetic.
    tolerance = max_range + 1e-12 * max(1.0, float(np.median(np.abs(values[rows]))))
    values = values[rows]
    visits = [
        visit.moved(begin)
        for begin, end in _unbroken(times, duration)
        if end - begin >= least_rows
        for visit in _Run(values[begin:end], times[begin:end], tolerance, duration, least_rows).visits()
    ]
    visits = _joined(_without_passing(visits, values), values, times)
    return [(int(rows[visit.window[0]]), int(rows[visit.window[1]])) for visit in visits]


@dataclass(frozen=True)
class _Visit:
    """The rows spent near a level, and the settled window among them."""

    first: int
    last: int
    window: Window
    level: float
    # The least rows that a window has, and how far from a level still counts as near it.
    least_rows: int
    near: float

    @property
    def rows(self) -> int:
        return self.last - self.first + 1

    def moved(self, rows: int) -> "_Visit":
        window = (self.window[0] + rows, self.window[1] + rows)
        return replace(self, first=self.first + rows, last=self.last + rows, window=window)


def _without_passing(visits: list[_Visit], values: Floats) -> list[_Visit]:
    """Drops a brief halt close to a level that is then held far longer: an overshoot, ringing, or a disturbance."""
    kept: list[_Visit] = []
    for visit, following in pairwise(visits):
        origin, left_at = (kept[-1].level, kept[-1].window[1]) if kept else (float(values[0]), 0)
        approach, back = visit.level - origin, following.level - visit.level
        is_brief = visit.rows < 3 * visit.least_rows and 3 * visit.rows < following.rows
        passed = ((values[left_at : visit.last + 1] - following.level) * np.sign(approach)).max() > visit.near
        overshoots = passed and abs(back) < abs(approach) / 10
        returns = abs(following.level - origin) <= 2 * visit.near and abs(back) <= 10 * visit.near
        if not (is_brief and (overshoots or returns)):
            kept.append(visit)
    return kept + visits[-1:]


def _joined(visits: list[_Visit], values: Floats, times: Floats) -> list[_Visit]:
    """Of two visits that are one, the later window stays, unless the later part is a mere remnant."""
    joined: list[_Visit] = []
    for visit in visits:
        if joined and _is_one_visit(joined[-1], visit, values, times):
            earlier = joined.pop()
            better = earlier if 4 * visit.rows < earlier.rows else visit
            joined.append(replace(better, first=earlier.first, last=visit.last))
        else:
            joined.append(visit)
    return joined


def _is_one_visit(earlier: _Visit, later: _Visit, values: Floats, times: Floats) -> bool:
    """The same level, which in between was left only slightly or for a moment."""
    between = slice(min(earlier.last, later.first), later.first + 1)
    longest_pause = float(np.abs(np.diff(times[between])).max(initial=0))
    away = int((np.abs(values[between] - earlier.level) > 10 * later.near).sum())
    return (
        abs(later.level - earlier.level) <= 2 * later.near
        and away < later.least_rows
        and longest_pause <= max(float(times[later.window[1]] - times[later.window[0]]), _LONGEST_PAUSE)
    )


def _unbroken(times: Floats, duration: float) -> Iterator[tuple[int, int]]:
    """Stretches without a long pause or a clock set back: nothing is known of the temperature in between."""
    steps = np.diff(times)
    usual = float(np.median(steps[steps > 0])) if (steps > 0).any() else 0.0
    breaks = np.flatnonzero((steps < 0) | (steps > max(5 * usual, duration / 2))) + 1
    return pairwise([0, *breaks.tolist(), len(times)])


def _ranges(values: Floats, firsts: Integers) -> Floats:
    """Highest minus lowest from `firsts[i]` to i, from two overlapping spans whose length is a power of two."""
    ranges = np.full(len(values), np.inf)
    lasts = np.flatnonzero(firsts >= 0)
    powers = np.log2(lasts - firsts[lasts] + 1).astype(int)
    highs = lows = values
    for power in range(int(powers.max(initial=-1)) + 1):
        span = 2**power
        ends = lasts[powers == power]
        left, right = firsts[ends], ends - span + 1
        ranges[ends] = np.maximum(highs[left], highs[right]) - np.minimum(lows[left], lows[right])
        highs, lows = np.maximum(highs[:-span], highs[span:]), np.minimum(lows[:-span], lows[span:])
    return ranges


def _reach(values: Floats, level: float, within: float, limit: int | None = None) -> int:
    """How many of the leading values lie within reach of a level, looking no further than is needed."""
    values, done, size = values[:limit], 0, 64
    while done < len(values):
        outside = np.abs(values[done : done + size] - level) > within
        if outside.any():
            return done + int(outside.argmax())
        done, size = done + size, size * 2
    return len(values)


def _rise(values: Floats) -> float:
    """How far a straight line through the values climbs or falls from end to end."""
    places = np.linspace(-0.5, 0.5, len(values))
    return abs(float(places @ (values - values.mean()) / (places @ places))) if len(values) > 1 else 0.0


class _Run:
    """An unbroken stretch of the reference.

    A window that meets the criterion is not yet a plateau: a slow ramp and the crest of an overshoot meet it too.
    So each is judged by its *stay*, the rows around it for which the smoothed reference keeps near its level.
    """

    def __init__(self, values: Floats, times: Floats, tolerance: float, duration: float, least_rows: int) -> None:
        self.values, self.tolerance = values, tolerance
        rows = np.arange(len(values))
        self.firsts = np.minimum(
            np.searchsorted(times, times - duration + 1e-7, side="right") - 1, rows - least_rows + 1
        )
        self.ranges = _ranges(values, self.firsts)
        self.stable = np.flatnonzero(self.ranges <= tolerance)
        self.length = int(np.median(self.stable - self.firsts[self.stable])) + 1 if len(self.stable) else 1
        self.smooth: Floats = median_filter(values, size=(self.length - 1) | 1, mode="nearest")
        self.levels = self.smooth[(self.firsts[self.stable] + self.stable) // 2]
        self.near = max(tolerance, self._resolution())

    def _resolution(self) -> float:
        """A coarse display makes stairs of a ramp, so levels one digit apart count as near."""
        steps = np.abs(np.diff(self.values))
        least = float(steps[steps > 0].min(initial=np.inf))
        return least * 1.001 if least <= 5 * self.tolerance else 0.0

    def visits(self) -> Iterator[_Visit]:
        stays: list[Window] = []
        for first, last in self._rests():
            while stays and first <= stays[-1][1] - self.length:
                earlier = stays.pop()
                first, last = min(first, earlier[0]), max(last, earlier[1])
            stays.append((first, last))
        taken = -1
        for first, last in stays:
            if window := self._settled(max(first, taken + 1), last):
                taken = window[1]
                level = float(self.values[window[0] : taken + 1].mean())
                yield _Visit(first, last, window, level, self.length, self.near)

    def _rests(self) -> Iterator[Window]:
        index = 0
        while index < len(self.stable):
            end, level = int(self.stable[index]), float(self.levels[index])
            first, last = self._stay((int(self.firsts[end]) + end) // 2, level)
            beyond = max(index + 1, int(np.searchsorted(self.stable, last, side="right")))
            if self._is_rest(first, last, level) and not self._is_crest(first, last):
                yield first, last
            # The next window to tell anything new is at another level, or outside this stay.
            index += max(1, _reach(self.levels[index:beyond], level, self.near / 3))

    def _stay(self, row: int, level: float) -> Window:
        before = _reach(self.smooth[row::-1], level, self.near)
        return row - before + 1, row + _reach(self.smooth[row:], level, self.near) - 1

    def _is_rest(self, first: int, last: int, level: float) -> bool:
        """A drift climbs through its stay, and goes on at the same pace on either side."""
        length = last - first + 1
        if length < self.length:
            return False
        margin = length // 10
        if _rise(self.values[first + margin : last + 1 - margin]) <= 0.4 * self.near:
            return True
        arriving = _reach(self.smooth[:first][::-1], level, 4 * self.near, length)
        leaving = _reach(self.smooth[last + 1 :], level, 4 * self.near, length)
        return arriving + leaving <= 0.9 * length and not self._is_straight(first - arriving, last + leaving)

    def _is_straight(self, first: int, last: int) -> bool:
        """Whether the reference moves by over twice the range, as fast at the end as at the start."""
        values = self.smooth[first : last + 1]
        rises = [_rise(part) for part in np.array_split(values, 3)]
        return _rise(values) > 2 * self.near and min(rises) > 0.6 * max(rises)

    def _is_crest(self, first: int, last: int) -> bool:
        """A turning point: one smooth curve describes both the stay and the way in and out."""
        margin = (last - first + 1) // 4
        if margin < 2 or first < margin or last + margin >= len(self.values):
            return False
        values = self.values[first - margin : last + margin + 1]
        places = np.linspace(-1, 1, len(values))
        curve = Polynomial.fit(places, values, 3)
        _, slope, bend, _ = np.asarray(curve.coef, float).tolist()
        misfit = self.smooth[first - margin : last + margin + 1] - curve(places)
        return bool(abs(bend) > self.near and abs(slope) < 0.6 * abs(bend) and misfit.std() < 0.05 * abs(bend))

    def _settled(self, first: int, last: int) -> Window | None:
        """The later half of the visit's calmest part, when slower thermometers have caught up too."""
        inside = slice(*np.searchsorted(self.stable, [first, last + 1]))
        whole = self.firsts[self.stable[inside]] >= first
        ends, levels = self.stable[inside][whole], self.levels[inside][whole]
        if not len(ends):
            return None
        ordered = np.sort(levels)
        crowd = np.searchsorted(ordered, ordered + self.near / 2, side="right") - np.arange(len(ordered))
        lowest = ordered[crowd.argmax()]
        ends = ends[(levels >= lowest) & (levels <= lowest + self.near / 2)]
        end = int(ends[self.ranges[ends] <= np.median(self.ranges[ends]) + self.tolerance * 1e-6][-1])
        back = self.values[first : end + 1][::-1]
        in_range = np.count_nonzero(np.maximum.accumulate(back) - np.minimum.accumulate(back) <= self.tolerance)
        return min(int(self.firsts[end]), end - int(in_range) // 2 + 1), end
