"""The time of each row, from whichever columns tell it."""

import re
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta

import numpy as np

from labcal.tables.arrays import Floats, Integers
from labcal.tables.dates import DAY, EPOCH, ORDERS, MomentColumn, all_agree, ask_order, certain_days, declared_order
from labcal.tables.errors import TableError, quoted
from labcal.tables.moment_shapes import half_of_day
from labcal.tables.numeric_times import NumericTimes, declared_interval
from labcal.tables.questions import Choice, Inquiry
from labcal.tables.shapes import EMPTY, NUMBER, TEXT
from labcal.tables.table import Column, Table
from labcal.tables.vocabulary import DATE, ELAPSED, TIME, names_time

# Names of columns that hold a part of a second, with how many of that part make one.
_FRACTIONS = {
    r"ms|msec|millis|milliseconds?": 1e3,
    r"[uμ]s|[uμ]sec": 1e6,
    r"fraction(al)?( seconds?)?|subseconds?|sec": 1.0,
}


@dataclass(frozen=True)
class Timeline:
    """Row times as seconds after the midnight that begins `day`, or after any zero if there is no date."""

    seconds: Floats | None
    day: float | None = None
    columns: set[int] = field(default_factory=set)
    # How far each row's clock is ahead of UTC, where the file says so.
    zone: Floats | None = None

    def start(self, row: int) -> datetime | None:
        if self.seconds is None or self.day is None:
            return None
        return datetime.combine(EPOCH, time()) + timedelta(days=self.day, seconds=round(float(self.seconds[row]), 6))

    @property
    def steady(self) -> Floats | None:
        """The seconds without the jump that a stated change to or from summer time makes."""
        return self.seconds if self.seconds is None or self.zone is None else self.seconds - self.zone + self.zone[0]


def read_timeline(table: Table, inquiry: Inquiry) -> Timeline:
    inquiry.answer("date_order", list(ORDERS))
    return _Reader(table, inquiry).timeline()


def _carried_down(values: Floats) -> tuple[Floats, Integers]:
    """Each gap filled from the row above, with the row that each value came from."""
    sources = np.maximum.accumulate(np.where(np.isnan(values), 0, np.arange(len(values))))
    return values[sources], sources


def _turns(seconds: Floats, period: float) -> Floats:
    """Seconds to add for each time that the clock went round."""
    steps = np.diff(seconds, prepend=seconds[:1])
    falling = ((steps < 0) & (steps > -period / 2)).sum() > (steps > 0).sum()
    turns: Floats = np.cumsum(steps > period / 2 if falling else steps < -period / 2, dtype=float)
    return turns * (-period if falling else period)


class _Reader:
    def __init__(self, table: Table, inquiry: Inquiry) -> None:
        self.table, self.inquiry = table, inquiry
        self.numeric = NumericTimes(table, inquiry)
        self.moments = [(c, MomentColumn(table.grid, c.cells)) for c in table.columns if c.holds_moments]
        self.used = {column.index for column, _ in self.moments}
        self.lacks_year = False
        self.texts = [cell for row in table.header.preamble for cell in row if cell]

    def _mend_dotted_clocks(self) -> None:
        """14.05.30 is a time if a date stands beside it, or if it is headed as one and its last part keeps changing."""
        for position, (column, moments) in enumerate(self.moments):
            seconds = moments.days_as_clock()
            if moments.has_clock.any() or np.isnan(seconds).any() or DATE.search(column.words):
                continue
            headed = bool(TIME.search(column.words))
            beside = len(self.moments) > 1 and not any(other.has_clock.any() for _, other in self.moments)
            impossible = all(np.isnan(days).any() for days in moments.readings().values())
            if (beside and (headed or position)) or (headed and (impossible or np.diff(seconds % 60).any())):
                moments.take_as_clock(seconds)

    def _apply_half_days(self) -> None:
        """AM and PM may stand in a column of their own, after the time."""
        following = {column.index - 1: column for column in self.table.columns if column.counts[TEXT]}
        for column, clock in self.moments:
            halves = following.get(column.index)
            if halves and half_of_day(self.table.grid.text(int(halves.cells[0]))) is not None:
                texts, codes = self.table.grid.labels(halves.cells)
                hours = np.array([half_of_day(text) for text in texts], float)[codes]
                clock.seconds = clock.seconds % (DAY / 2) + hours * 3600
                self.used.add(halves.index)

    def timeline(self) -> Timeline:
        self._mend_dotted_clocks()
        self._apply_half_days()
        clocks = [pair for pair in self.moments if pair[1].has_clock.mean() > 0.5 or self._is_dated_clock(pair[1])]
        dated = [pair for pair in self.moments if pair[1].has_date[0] and (clocks or pair[1].has_date.mean() > 0.5)]
        dated.sort(key=lambda pair: (not pair[1].has_clock.any(), not names_time(pair[0].name)))
        # Elapsed time added to a date would give a start at midnight.
        times_of_day = [pair for pair in clocks if not ELAPSED.search(pair[0].words)]
        days, seconds, zone = self._from_dates(dated, times_of_day) if dated else (None, None, None)
        if seconds is None:
            days, seconds = self._without_written_dates(times_of_day or clocks)
        if seconds is None:
            return self._without_times()
        seconds = seconds + self._fractions(seconds)
        first_day = None if days is None else float(days[0])
        if days is not None:
            seconds = seconds + (days - days[0]) * DAY
        if self.lacks_year or self.numeric.lacks_year:
            self.inquiry.warn("The dates have no year, so times are counted from the first row.")
            first_day = None
        self._compare_other_clocks(clocks, seconds)
        return Timeline(seconds, first_day, self.used | self.numeric.columns, zone)

    @staticmethod
    def _is_dated_clock(moments: MomentColumn) -> bool:
        return bool(moments.has_clock.any() and moments.has_date.all())

    def _from_dates(
        self, dated: list[tuple[Column, MomentColumn]], clocks: list[tuple[Column, MomentColumn]]
    ) -> tuple[Floats | None, Floats | None, Floats | None]:
        column, dates = dated[0]
        if dates.has_clock.any() and not self._only_midnights(dates, clocks):
            # Spreadsheets write midnight as a bare date.
            clock, seconds = dates, np.where(dates.has_date & ~dates.has_clock, 0, dates.seconds)
            self._require(column, seconds, "a time that exists")
        elif timed := [pair for pair in clocks if pair[1] is not dates]:
            clock, seconds = timed[0][1], timed[0][1].seconds
            self._require(timed[0][0], seconds, "a time that exists")
        else:
            beside = self.numeric.time_of_day()
            clock, seconds = dates, np.zeros(len(column.cells)) if beside is None else beside
            if beside is None and (self.numeric.clocks or len(self.moments) > 1):
                return None, None, None
        days = self._days(column, dates, seconds)
        if any(shape.is_utc for shape in clock.shapes):
            self.inquiry.warn("The times are in UTC, and are taken as written.")
        if not dates.has_date.all():
            days, sources = _carried_down(days)
            turns = _turns(seconds, DAY)
            seconds = seconds + turns - turns[sources]
        elif clock is not dates and np.ptp(days) == 0:
            seconds = seconds + _turns(seconds, DAY)
        has_times = clock.has_clock.any() or seconds.any() or np.all(np.diff(days))
        return days, seconds if has_times else None, clock.zone if np.ptp(clock.zone) else None

    @staticmethod
    def _only_midnights(dates: MomentColumn, clocks: list[tuple[Column, MomentColumn]]) -> bool:
        return not np.nansum(dates.seconds) and any(other is not dates for _, other in clocks)

    def _without_written_dates(self, clocks: list[tuple[Column, MomentColumn]]) -> tuple[Floats | None, Floats | None]:
        days, seconds = self.numeric.calendar()
        if clocks and (seconds is None or not seconds.any()):
            column, clock = clocks[0]
            self._require(column, clock.seconds, "a time that exists")
            return days, clock.seconds if days is not None else self._bare_clock(column, clock)
        if days is not None and seconds is not None:
            beside = seconds if seconds.any() else self.numeric.time_of_day()
            # Dates that repeat cannot time the rows by themselves.
            if beside is not None or np.all(np.diff(days)):
                return days, seconds if beside is None else beside
        return None, self.numeric.elapsed()

    def _bare_clock(self, column: Column, clock: MomentColumn) -> Floats:
        seconds, period = clock.seconds, DAY
        fields = {name for shape in clock.shapes for name in shape.fields}
        two_fields = fields == {"hour", "minute"} and all(shape.half is None for shape in clock.shapes)
        if fields and "hour" not in fields:
            period = 3600
        elif two_fields and self._counts_minutes(column, seconds):
            seconds, period = seconds / 60, 3600
        return seconds + _turns(seconds, period) if seconds.max() <= period else seconds

    def _counts_minutes(self, column: Column, seconds: Floats) -> bool:
        stated = re.search(r"(h+:m+)|m+:s+", f"{column.name} {column.unit}".lower())
        if stated:
            return not stated[1]
        span = float(np.ptp(seconds + _turns(seconds, DAY)))
        choices = [
            Choice("hours", "Hours and minutes", f"a log of {timedelta(seconds=span)}"),
            Choice("minutes", "Minutes and seconds", f"a log of {timedelta(seconds=span / 60)}"),
        ]
        text = f"Is {quoted(self.table.grid.text(int(column.cells[-1])))} hours and minutes, or minutes and seconds?"
        return self.inquiry.ask("clock", text, choices) == "minutes"

    def _without_times(self) -> Timeline:
        for column in self.table.columns:
            unread = not column.holds_moments and column.index not in self.numeric.columns
            if unread and names_time(column.name) and column.counts[EMPTY] < len(column.cells):
                example = quoted(self.table.grid.text(int(column.cells[0])))
                self.inquiry.warn(f"{quoted(column.name)} could not be read as times: it begins with {example}.")
        interval = declared_interval(self.table.header.preamble)
        seconds = None if interval is None else np.arange(len(self.table.lines), dtype=np.float64) * interval
        return Timeline(seconds, None, self.used | self.numeric.columns)

    def _fractions(self, seconds: Floats) -> Floats | float:
        """Parts of a second from a column of their own."""
        for column in self.table.columns:
            scale = next((scale for name, scale in _FRACTIONS.items() if re.fullmatch(name, column.words)), None)
            is_initials = column.name in ("MS", "US") and column.numbers and column.numbers.decimal_marks
            if scale and column.numbers and column.counts[NUMBER] == len(seconds) and not is_initials:
                values = column.numbers.values
                if column.index not in self.numeric.chosen and values.min() >= 0 and values.max() < scale:
                    self.used.add(column.index)
                    return 0.0 if np.any(seconds % 1) else values / scale
        return 0.0

    def _compare_other_clocks(self, clocks: list[tuple[Column, MomentColumn]], seconds: Floats) -> None:
        """Loggers set side by side in one sheet each bring their own times, which need not be the same."""
        if len(clocks) < 2 or len(seconds) < 2:
            return
        interval = max(float(np.median(np.abs(np.diff(seconds)))), 1.0)
        for column, clock in clocks:
            apart = np.abs((clock.seconds - seconds + DAY / 2) % DAY - DAY / 2)
            if clock.has_date.any() and (apart > interval).any():
                line = self.table.lines[np.argmax(apart > interval)]
                self.inquiry.warn(
                    f"The times in column {column.index + 1} differ from those used for the rows, from line {line} on. "
                    "If they belong to another logger, import it as a file of its own."
                )

    def _require(self, column: Column, values: Floats, wanted: str) -> None:
        unread = np.flatnonzero(np.isnan(values))
        if len(unread):
            text = quoted(self.table.grid.text(int(column.cells[unread[0]])))
            raise TableError(f"{text} is not {wanted}.", line=int(self.table.lines[unread[0]]))

    def _days(self, column: Column, dates: MomentColumn, seconds: Floats) -> Floats:
        self.lacks_year = dates.lacks_year and not dates.find_year(certain_days(self.texts))
        readings = dates.readings()
        answer = self.inquiry.answer("date_order", list(ORDERS)) if dates.is_unordered else None
        written = column.counts[EMPTY] == 0
        expected = np.ones(len(seconds), bool) if written else dates.has_date
        valid = {order: days for order, days in readings.items() if not np.isnan(days[expected]).any()}
        if answer or not valid:
            order = answer or min(readings, key=lambda order: int(np.isnan(readings[order]).sum()))
            wanted = f"a date with the {ORDERS[order].lower()}" if dates.is_unordered else "a date that exists"
            self._require(column, np.where(expected, readings[order], 0), wanted)
            return readings[order]
        for narrow in (self._as_declared, self._as_in_preamble, self._without_leaps):
            if not all_agree(valid):
                valid = {order: valid[order] for order in narrow(valid, dates, seconds)} or valid
        if all_agree({order: days - days[0] for order, days in valid.items()} if self.lacks_year else valid):
            return next(iter(valid.values()))
        valid = dict(sorted(valid.items(), key=lambda item: float(np.nanmax(item[1]) - np.nanmin(item[1]))))
        example = self.table.grid.text(int(column.cells[0]))
        return valid[ask_order(valid, example, self.inquiry, lacks_year=dates.lacks_year)]

    def _as_declared(self, readings: dict[str, Floats], _dates: MomentColumn, _seconds: Floats) -> list[str]:
        return [order for order in readings if order == declared_order(self.texts)]

    def _as_in_preamble(self, readings: dict[str, Floats], _dates: MomentColumn, _seconds: Floats) -> list[str]:
        """The orders under which the log begins or ends on a day that the preamble spells out."""
        named = certain_days(self.texts)
        return [order for order, days in readings.items() if named & {days[0], days[-1]}]

    def _without_leaps(self, readings: dict[str, Floats], dates: MomentColumn, seconds: Floats) -> list[str]:
        """The orders under which the log runs through midnight at its usual pace, not leaping a month."""
        steps = np.abs(np.diff(seconds))
        if not steps.any():
            return []
        pace = min(max(3 * float(np.median(steps[steps > 0])), 120.0), DAY / 2)
        smooth = {}
        for order, days in readings.items():
            changes = np.diff(_carried_down(days)[0])
            smooth[order] = np.count_nonzero((changes != 0) & (np.abs(changes * DAY + np.diff(seconds)) <= pace))
        # With dashes and short years, year-first is as usual as day-first: that doubt is always put to the user.
        dashed = "ymd" in readings and all(shape.mark == "-" for shape in dates.shapes)
        return [order for order in readings if dashed or smooth[order] == max(smooth.values())]
