"""Turning cells into days and times of day, and settling whether day, month or year comes first."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from labcal.tables.arrays import Flags, Floats, Integers
from labcal.tables.errors import quoted
from labcal.tables.grid import Grid
from labcal.tables.moment_shapes import MomentShape
from labcal.tables.questions import Choice, Inquiry
from labcal.tables.shapes import ZEROED, study

DAY = 86400.0
EPOCH = date(1970, 1, 1)
# A spreadsheet's day number for the epoch.
SPREADSHEET_EPOCH = 25569
ORDERS = {"dmy": "Day first", "mdy": "Month first", "ymd": "Year first"}

_UNORDERED = ("first", "second", "third")
_NO_YEAR = 9999
_LEAP_DAY = date(2000, 2, 29)
_MONTH_STARTS = np.arange("1800-01", "2201-01", dtype="datetime64[M]").astype("datetime64[D]").astype(np.int64)
_DATE_IN_TEXT = re.compile(
    r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|[A-Za-z]{3,9} +\d\d?,? +(?:[\d:]{8} +(?:[A-Z]{3,4} +)?)?\d{4}|"
    r"\d\d?[-. ]+[A-Za-z]{3,9}[-. ]+\d{4}"
)


def day_numbers(year: Integers, month: Integers, day: Integers) -> Floats:
    """Days since the epoch; NaN for a date that does not exist."""
    year = np.where(year < 100, year + np.where(year < 70, 2000, 1900), year)
    valid = (year >= 1800) & (year < 2200) & (month >= 1) & (month <= 12) & (day >= 1)
    months = np.where(valid, (year - 1800) * 12 + month - 1, 0)
    days = _MONTH_STARTS[months] + day - 1
    return np.where(valid & (days < _MONTH_STARTS[months + 1]), days, np.nan)


def as_date(days: float) -> date:
    return EPOCH + timedelta(days=int(days))


class MomentColumn:
    """The dates and times among some cells. Whatever a cell does not give is NaN."""

    def __init__(self, grid: Grid, cells: Integers) -> None:
        self.grid, self.cells = grid, cells
        self.has_date, self.has_clock = np.zeros((2, len(cells)), bool)
        self.seconds = np.full(len(cells), np.nan)
        self.zone = np.zeros(len(cells))
        self.shapes: list[MomentShape] = []
        self._dates: list[_Dates] = []
        # For dates that are written without one. Until it is set, they do not exist.
        self.year = _NO_YEAR
        for shape, positions in grid.by_shape(cells):
            if shape.moment:
                self._add(shape.moment, positions)

    def _add(self, shape: MomentShape, positions: Integers) -> None:
        starts = self.grid.starts[self.cells[positions]].astype(np.intp)
        fields = {name: self.grid.integers(starts, places[:9]) for name, places in shape.fields.items()}
        self.shapes.append(shape)
        if shape.has_date:
            self.has_date[positions] = True
            self._dates.append(_Dates.of(shape, positions, fields))
        if shape.has_clock:
            self.has_clock[positions] = True
            self.seconds[positions] = _seconds(shape, fields)
        if "zone_hour" in fields:
            self.zone[positions] = shape.zone_sign * (fields["zone_hour"] * 3600 + fields.get("zone_minute", 0) * 60)

    @property
    def is_unordered(self) -> bool:
        return any("first" in shape.fields for shape in self.shapes)

    @property
    def lacks_year(self) -> bool:
        return any(shape.lacks_year for shape in self.shapes)

    def find_year(self, named: set[float]) -> bool:
        """Takes the year in which the dates begin on a named day. Failing that, any year serves to count days."""
        for day in sorted(named):
            self.year = as_date(day).year
            if any(days[0] == day for days in self.readings().values()):
                return True
        self.year = _LEAP_DAY.year
        if not any((_LEAP_DAY - EPOCH).days in days for days in self.readings().values()):
            self.year += 1
        return False

    def days(self, order: str) -> Floats:
        days = self._days(order, self.year)
        if self.lacks_year and (np.abs(np.diff(days)) > 330).any():
            return np.where(days < np.nanmax(days) - 183, self._days(order, self.year + 1), days)
        return days

    def _days(self, order: str, year: int) -> Floats:
        days = np.full(len(self.cells), np.nan)
        for dates in self._dates:
            days[dates.positions] = np.repeat(dates.days(order, year), dates.repeats)
        return days

    def readings(self) -> dict[str, Floats]:
        """The days under each order, the customary one for this spelling first."""
        return {order: self.days(order) for order in (self._customary_orders() if self.is_unordered else ["ymd"])}

    def _customary_orders(self) -> list[str]:
        shapes = [shape for shape in self.shapes if "first" in shape.fields]
        padded_second = all(len(shape.fields["second"]) == 2 for shape in shapes)
        bare_first = any(len(shape.fields["first"]) == 1 for shape in shapes)
        american = shapes[0].mark == "/" and (shapes[0].half is not None or not padded_second)
        return ["mdy", "dmy", "ymd"] if american and not (bare_first and padded_second) else ["dmy", "mdy", "ymd"]

    def days_as_clock(self) -> Floats:
        """Seconds, for cells like 14.05.30 that look like dates and are times."""
        seconds = np.full(len(self.cells), np.nan)
        for dates in self._dates:
            if "third" in dates.fields:
                hour, minute, second = (dates.fields[name] for name in _UNORDERED)
                clock = np.where(
                    (hour < 24) & (minute < 60) & (second < 60), hour * 3600 + minute * 60 + second, np.nan
                )
                seconds[dates.positions] = np.repeat(clock, dates.repeats)
        return seconds

    def take_as_clock(self, seconds: Floats) -> None:
        self.seconds, self.has_clock, self.has_date = seconds, self.has_date, self.has_clock
        self.shapes, self._dates = [], []


@dataclass(frozen=True)
class _Dates:
    """The dates of one shape. A log repeats each many times, so only the changes are kept."""

    shape: MomentShape
    positions: Integers
    fields: dict[str, Integers]
    repeats: Integers

    @classmethod
    def of(cls, shape: MomentShape, positions: Integers, fields: dict[str, Integers]) -> "_Dates":
        parts = {name: fields[name] for name in (*_UNORDERED, "year", "month", "day") if name in fields}
        changes: Flags = np.zeros(len(positions), bool)
        changes[0] = True
        for part in parts.values():
            changes[1:] |= part[1:] != part[:-1]
        firsts = np.flatnonzero(changes)
        kept = {name: part[firsts] for name, part in parts.items()}
        return cls(shape, positions, kept, np.diff(firsts, append=len(positions)))

    def days(self, order: str, unwritten_year: int) -> Floats:
        fields = {"year": np.array(unwritten_year), "month": np.array(self.shape.month)} | self.fields
        if "first" not in fields:
            return day_numbers(fields["year"], fields["month"], fields["day"])
        if self.shape.lacks_year:
            month, day = ("second", "first") if order == "dmy" else ("first", "second")
            return day_numbers(fields["year"], fields[month], fields[day]) * (np.nan if order == "ymd" else 1)
        year, month, day = (_UNORDERED[order.index(letter)] for letter in "ymd")
        if len(self.shape.fields[year]) == 1 or len(self.shape.fields[day]) == 4:
            return np.full(len(self.repeats), np.nan)
        return day_numbers(fields[year], fields[month], fields[day])


def _seconds(shape: MomentShape, fields: dict[str, Integers]) -> Floats:
    zero = np.zeros(1, np.int64)
    hour, minute, second = (fields.get(name, zero) for name in ("hour", "minute", "seconds"))
    valid = (second <= 60) & ((minute < 60) | ("hour" not in fields))
    if shape.has_date:
        valid = valid & (hour * 3600 + minute * 60 + second <= DAY)
    if shape.half is not None:
        valid = valid & (hour <= (23 if shape.half else 12))
        hour = hour % 12 + shape.half
    seconds = (fields.get("days", zero) * 24 + hour) * 3600.0 + minute * 60 + second
    if "fraction" in fields:
        digits = 3 if shape.fraction_is_milliseconds else min(len(shape.fields["fraction"]), 9)
        seconds += fields["fraction"] / 10**digits
    return np.where(valid, seconds, np.nan)


def ask_order(readings: dict[str, Floats], example: str, inquiry: Inquiry, *, lacks_year: bool = False) -> str:
    text = f"In which order are the day, month and year of {quoted(example)}?"
    choices = [Choice(order, ORDERS[order], _span(days, lacks_year)) for order, days in readings.items()]
    return inquiry.ask("date_order", text, choices)


def _span(days: Floats, lacks_year: bool) -> str:
    known = days[~np.isnan(days)]
    ends = dict.fromkeys(as_date(day) for day in (*known[:1], *known[-1:]))
    return " to ".join(f"{day.day} {day:{'%B' if lacks_year else '%B %Y'}}" for day in ends) or "no valid date"


def all_agree(readings: dict[str, Floats]) -> bool:
    first, *others = readings.values()
    return all(np.array_equal(first, other, equal_nan=True) for other in others)


def declared_order(texts: Sequence[str]) -> str | None:
    """The order that a pattern such as dd/mm/yyyy states, if the texts state just one."""
    pattern = r"(?<![a-z])(dd?|tt|jj|mm?|yy(?:yy)?)[-/.](dd?|mm?)[-/.](dd?|yy(?:yy)?|jjjj|aaaa)(?![a-z])"
    found = {
        "ymd" if match[1][0] == "y" else "mdy" if match[1][0] == "m" else "dmy"
        for text in texts
        for match in re.finditer(pattern, text.lower())
        if match[1][0] != "y" or match[2][0] == "m"
    }
    return found.pop() if len(found) == 1 else None


def certain_days(texts: Sequence[str]) -> set[float]:
    """The days named in free text in a way that admits one reading only."""
    spellings = [found for text in texts for found in _DATE_IN_TEXT.findall(text)][:50]
    spellings = [text for text in spellings if study(text.encode().translate(ZEROED)).moment]
    if not spellings:
        return set()
    column = MomentColumn(Grid.of_rows([spellings], [1]), np.arange(len(spellings)))
    possible = [{day for day in days if not np.isnan(day)} for days in zip(*column.readings().values(), strict=True)]
    return {float(days.pop()) for days in possible if len(days) == 1}
