"""Times written as plain numbers: elapsed time, spreadsheet day numbers, Unix time, and a column for each part."""

import re
from datetime import timedelta

import numpy as np

from labcal.tables.arrays import Flags, Floats
from labcal.tables.calendar_columns import named_parts
from labcal.tables.dates import DAY, SPREADSHEET_EPOCH, as_date, certain_days, day_numbers
from labcal.tables.errors import TableError, quoted
from labcal.tables.packed_dates import packed_days, packed_width
from labcal.tables.questions import Choice, Inquiry
from labcal.tables.shapes import NUMBER
from labcal.tables.table import Column, Table
from labcal.tables.units import SECONDS, TEMPERATURE_WORD, known_unit, may_be_duration
from labcal.tables.vocabulary import DATE, ELAPSED, TIME, names_time

Calendar = tuple[Floats | None, Floats | None]

_UNIT_NAMES = {"s": "Seconds", "ms": "Milliseconds", "min": "Minutes", "h": "Hours", "d": "Days", "µs": "Microseconds"}
# From 1982 to 2064.
_DAY_NUMBERS = (30_000, 60_000)
# LabVIEW counts seconds from 1904; as Unix time its values would lie after 2065.
_LABVIEW_EPOCH = 2_082_844_800
_NO_TIME = "none"
_LONGEST = 200 * 365 * DAY


def declared_interval(preamble: list[list[str]]) -> float | None:
    """Seconds between rows, from a setting such as `Delta_X 0.5` or `Sampling interval: 10 s`."""
    for row in reversed(preamble):
        line = " ".join(filter(None, row))[:200]
        match = re.match(
            r"(?i)(?:(delta[_ ]?[xt])|(?:sampl\w+|log\w*|scan|record\w*)? ?(?:interval|period))[\s:=]+"
            r"(\d+(?:[.,]\d+)?(?:e[+-]?\d\d?)?) ?([^\W\d]*)(?(1)|$)",
            line,
        )
        unit = (known_unit(match[3]) or ("s" if match[1] else None)) if match else None
        if match and unit in SECONDS and 0 < (interval := float(match[2].replace(",", "."))) < 1e6:
            return interval * SECONDS[unit]
    return None


def _unit(column: Column) -> str | None:
    in_cells = next(iter(column.numbers.units), None) if column.numbers else None
    words = _unit_words(column)[::-1] if may_be_duration(column.name) else []
    in_words = next((unit for word in words if (unit := known_unit(word)) in SECONDS), None)
    stated = column.unit if column.unit and known_unit(column.unit) else None
    return stated or in_cells or in_words or ("s" if column.words == "x value" else None)


def _unit_words(column: Column) -> list[str]:
    """The letters of `S1`, `D`, `pH` and `hPa` are no seconds, days or hours."""
    if names_time(column.name) or ELAPSED.search(column.words):
        return column.words.split()
    as_written = re.findall(r"[^\W_]+", column.name)
    return [word for word in column.words.split() if len(word) > 1 or word in as_written]


def _runs_one_way(values: Floats) -> bool:
    """True of a clock, even one that was restarted now and then, and rarely of a temperature."""
    with np.errstate(invalid="ignore"):
        steps = np.diff(values[~np.isnan(values)])
    rises, falls = int((steps > 0).sum()), int((steps < 0).sum())
    return not len(steps) or (rises + falls > 0 and min(rises, falls) <= (rises + falls + 4) // 10)


def _days_as_seconds(days: Floats) -> Floats:
    """To the millisecond; or to the second, if the last decimal written explains every difference from it."""
    seconds = np.round(days * DAY, 3)
    decimals = next((count for count in range(5, 9) if np.array_equal(np.round(days, count), days)), None)
    whole = np.round(seconds)
    return whole if decimals and np.abs(seconds - whole).max() <= 0.51 * DAY / 10**decimals else seconds


def _within(values: Floats, lowest: float, highest: float) -> bool:
    return bool(lowest <= values.min() and values.max() < highest)


class NumericTimes:
    """`columns` are all that tell time, and so are not channels; `chosen` are those that were used."""

    def __init__(self, table: Table, inquiry: Inquiry) -> None:
        self.table, self.inquiry = table, inquiry
        numeric = [column for column in table.columns if column.counts[NUMBER] * 2 > len(column.cells)]
        self.parts = named_parts(numeric)
        self.clocks = [column for column in numeric if column not in self.parts.values() and self._tells_time(column)]
        self.columns = {column.index for column in [*self.clocks, *self.parts.values()]}
        self.chosen: set[int] = set()
        self.lacks_year = False

    def _tells_time(self, column: Column) -> bool:
        unit, values = _unit(column), column.values
        if column.numbers is None or (unit and unit not in SECONDS):
            return False
        if unit in SECONDS:
            return names_time(column.name) or _runs_one_way(values)
        if TEMPERATURE_WORD.search(column.name):
            return False
        if DATE.search(column.words) and (
            np.nanmin(values) >= _DAY_NUMBERS[0] or packed_width(self.table.grid, column)
        ):
            return True
        if TIME.search(column.words):
            return _runs_one_way(values) or bool(np.ptp(values) == 0)
        rising = len(values) > 1 and len(self.table.columns) > 1 and bool(np.all(np.diff(values) > 0))
        return rising and (_within(values, 1e9, 2e9) or self._is_unnamed_clock(column, values))

    def _is_unnamed_clock(self, column: Column, values: Floats) -> bool:
        """A first column without a name that rises in even steps, other than a counter's."""
        if column.name or column.index or len(values) < 3 or self.inquiry.answers.get("time_unit") == _NO_TIME:
            return False
        if any(other.holds_moments for other in self.table.columns):
            return False
        steps = np.diff(values)
        usual = np.median(steps)
        is_even = len(values) > 3 and np.mean(np.abs(steps - usual) < usual / 10) > 0.9 and np.mean(steps == 1) < 0.9
        return bool(is_even or (_within(values, 36_000, 55_000) and np.any(values % 1)))

    def _take(self, column: Column) -> Floats:
        values = column.values
        unread = np.flatnonzero(~(np.abs(values) < 1e19))
        if len(unread):
            text = quoted(self.table.grid.text(int(column.cells[unread[0]])))
            raise TableError(
                f"{text} under {quoted(column.title)} is not a time.", line=int(self.table.lines[unread[0]])
            )
        self.chosen.add(column.index)
        return values

    def _part(self, name: str) -> Floats:
        return self._take(self.parts[name]) if name in self.parts else np.zeros(len(self.table.lines))

    def _days(self, year: Floats, month: Floats, day: Floats) -> Floats:
        days = day_numbers(*(np.clip(part, 0, 9999).astype(np.int64) for part in (year, month, day)))
        self._refuse(np.isnan(days), "the year, month and day are not a date that exists.")
        return days

    def _seconds(self, hour: Floats, minute: Floats, second: Floats) -> Floats:
        wrong = (hour > 24) | (minute > 59) | (second > 60) | (np.minimum(hour, np.minimum(minute, second)) < 0)
        self._refuse(wrong, "the hour, minute and second are not a time that exists.")
        return hour * 3600 + minute * 60 + second

    def _refuse(self, wrong: Flags, cause: str) -> None:
        if wrong.any():
            raise TableError(cause, line=int(self.table.lines[wrong.argmax()]))

    def calendar(self) -> Calendar:
        """Days since the epoch and seconds of the day, if some numbers are dates."""
        if "yearday" in self.parts:
            return self._from_day_of_year()
        if "year" in self.parts:
            return self._days(*map(self._part, ("year", "month", "day"))), np.zeros(len(self.table.lines))
        for column in self.clocks:
            days, seconds = self._as_calendar(column)
            if days is not None:
                return days, seconds
        return None, None

    def _from_day_of_year(self) -> Calendar:
        days, seconds = self._split(_days_as_seconds(self._part("yearday")))
        if "year" in self.parts:
            one = np.ones(len(days))
            return self._days(self._part("year"), one, one) + days - 1, seconds
        new_years = np.diff(days, prepend=days[0]) < -300
        days += np.cumsum(new_years * np.maximum(np.roll(days, 1), 365))
        for named in sorted(certain_days([cell for row in self.table.header.preamble for cell in row])):
            if as_date(named).timetuple().tm_yday == days[0]:
                return days - days[0] + named, seconds
        self.lacks_year = True
        return days, seconds

    def _as_calendar(self, column: Column) -> Calendar:
        known = column.values[~np.isnan(column.values)]
        if width := packed_width(self.table.grid, column):
            days = packed_days(self.table.grid, column, width, self.inquiry)
            if days is not None:
                self._take(column)
                return days, np.zeros(len(days))
        if _within(known, 19_700_101e6, 21_000_101e6):
            day, clock = np.divmod(self._take(column), 1e6)
            return self._packed_date(day), self._packed_clock(clock)
        if _within(known, 19_700_101e4, 21_000_101e4):
            day, clock = np.divmod(self._take(column), 1e4)
            return self._packed_date(day), self._packed_clock(clock * 100)
        if _within(known, 19_700_101, 21_000_101) and DATE.search(column.words):
            return self._packed_date(self._take(column)), np.zeros(len(column.cells))
        if _within(known, *_DAY_NUMBERS) and self._is_day_number(column, known):
            return self._split(_days_as_seconds(self._take(column)) - SPREADSHEET_EPOCH * DAY)
        for scale in (1, 1e3, 1e6, 1e9):
            if _within(known / scale, 9e8, 4.2e9) and (scale > 1 or _unit(column) not in ("ms", "µs")):
                seconds = self._take(column) / scale
                since = 1904 if seconds[0] > 3e9 else 1970
                self.inquiry.warn(f"{quoted(column.title)} is read as time since {since}, in UTC.")
                return self._split(seconds - (_LABVIEW_EPOCH if since == 1904 else 0))
        if width:
            self.inquiry.warn(f"{quoted(column.title)} could not be read as dates, in any order.")
        return None, None

    def _is_day_number(self, column: Column, values: Floats) -> bool:
        if DATE.search(column.words):
            return True
        step = float(np.median(np.abs(np.diff(values)))) if len(values) > 1 else 0.0
        if _unit(column) not in (None, "d"):
            return False
        if not column.name:
            self.inquiry.warn("The first column is read as a spreadsheet's day numbers.")
        if not column.name or (step < 0.05 and bool(np.any(np.round(values, 3) != values))):
            return True
        return self._ask_unit(column, values) == "date"

    @staticmethod
    def _split(seconds: Floats) -> tuple[Floats, Floats]:
        days, rest = np.divmod(seconds, DAY)
        return days, rest

    def _packed_date(self, packed: Floats) -> Floats:
        return self._days(packed // 10_000, packed // 100 % 100, packed % 100)

    def _packed_clock(self, packed: Floats) -> Floats:
        return self._seconds(packed // 10_000, packed // 100 % 100, packed % 100)

    def time_of_day(self) -> Floats | None:
        """Seconds to add to a date that another column gives."""
        if "hhmm" in self.parts:
            return self._seconds(*np.divmod(self._part("hhmm"), 100), self._part("second"))
        if "hour" in self.parts:
            return self._seconds(*map(self._part, ("hour", "minute", "second")))
        for column in self.clocks:
            if column.index not in self.chosen and not DATE.search(column.words):
                if _unit(column) is None and _within(column.values, 0, 1):
                    return _days_as_seconds(self._take(column))
                if "hhmmss" in column.words or self._has_six_digits(column):
                    return self._packed_clock(self._take(column))
        return None

    def _has_six_digits(self, column: Column) -> bool:
        return all(re.fullmatch(r"[012]\d{5}", self.table.grid.text(int(cell))) for cell in column.cells[:20])

    def elapsed(self) -> Floats | None:
        if self.parts and (seconds := self.time_of_day()) is not None:
            return seconds + np.cumsum(np.diff(seconds, prepend=seconds[0]) < -DAY / 2) * DAY
        unused = [column for column in self.clocks if column.index not in self.chosen]
        clocks = [column for column in unused if len(column.cells) == 1 or np.ptp(column.values) != 0]
        if not clocks:
            return None
        column = min(clocks, key=lambda column: (not _runs_one_way(column.values), _unit(column) not in SECONDS))
        values, unit = self._take(column), _unit(column)
        seconds = (
            values * SECONDS[unit if unit in SECONDS else self._implied_unit(values) or self._ask_unit(column, values)]
        )
        self._refuse(np.abs(seconds) > _LONGEST, f"the time under {quoted(column.title)} is too large.")
        return seconds

    def _implied_unit(self, values: Floats) -> str | None:
        """The unit in which the steps equal a stated interval; or seconds, as instruments count from a trigger."""
        preamble = self.table.header.preamble
        if self.inquiry.answers.get("time_unit") or len(values) < 2:
            return None
        if interval := declared_interval(preamble):
            step = float(np.median(np.diff(values)))
            return next((unit for unit, scale in SECONDS.items() if abs(step * scale / interval - 1) < 0.05), None)
        return "s" if any(re.match(r"(?i)(?:trigger|base) time", row[0]) for row in preamble) else None

    def _ask_unit(self, column: Column, values: Floats) -> str:
        span = float(np.ptp(values))
        choices = [
            Choice(unit, name, f"a log of {timedelta(seconds=round(min(span * SECONDS[unit], _LONGEST), 3))}")
            for unit, name in _UNIT_NAMES.items()
        ]
        if _within(values, *_DAY_NUMBERS) and _unit(column) in (None, "d"):
            day = Choice("date", "A spreadsheet's day number", f"from {as_date(values[0] - SPREADSHEET_EPOCH)}")
            choices.insert(0 if span < len(values) / 10 else len(choices), day)
        if not column.name:
            choices.append(Choice(_NO_TIME, "It is not a time", "a channel of readings"))
        return self.inquiry.ask("time_unit", f"In which unit is {quoted(column.title)}?", choices)
