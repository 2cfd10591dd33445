"""Dates and times that have a column for each part: year, month, day or day of the year, hour, minute, second."""

import re
from dataclasses import replace
from datetime import date

import numpy as np

from labcal.tables.arrays import Floats
from labcal.tables.shapes import NUMBER
from labcal.tables.table import Column, Table

_NAMES = {
    "year": "year(?: rtm)?|(?:date )?yy(?:yy)?|yr|jahr|année|año|年",
    "month": "month|mon|mo|monat|mois|mes|月",
    "day": "day(?: rtm)?|(?:date )?dd|tag|jour|día|dia|日",
    "yearday": "doy|day of (?:the )?year|year ?day|yday|j ?day|(?:time j(?: v 2)? )?julian ?days?|decimal day",
    "hour": "hours?|(?:time )?hh|hr|h|stunde|heure|hora|時",
    "minute": "minutes?|min|mi|minuto|分",
    "hhmm": "(?:time )?hh ?mm|hour ?min(?:ute)?(?: rtm)?|hr ?mi?n",
    "second": "seconds?(?: rtm)?|sec|ss|s|sekunde|seconde|segundo|秒",
}
_MAY_HAVE_DECIMALS = ("yearday", "hour", "second")
_YEAR = ("Year", 1980, 2099)
# The runs of columns that loggers write without a header, each column with its lowest and highest value.
_RUNS = (
    (_YEAR, ("Month", 1, 12), ("Day", 1, 31), ("Hour", 0, 24), ("Minute", 0, 59)),
    (_YEAR, ("Day of year", 1, 366), ("hhmm", 0, 2400)),
)


def named_parts(numeric: list[Column]) -> dict[str, Column]:
    """The columns that together make a date, a time of day, or both."""
    parts = {
        part: column
        for part, names in _NAMES.items()
        for column in reversed(numeric)
        if re.fullmatch(names, column.words) and (part in _MAY_HAVE_DECIMALS or _is_whole(column))
    }
    for column in numeric:
        if column.words in ("mm", "date mm") and _is_whole(column) and (part := _meaning_of_mm(column, parts)):
            parts.setdefault(part, column)
    if "year" in parts and "day" in parts and "month" not in parts:
        parts.setdefault("yearday", parts["day"])
    if "yearday" in parts and not 0 <= np.nanmin(parts["yearday"].values) <= np.nanmax(parts["yearday"].values) < 368:
        del parts["yearday"]
    dates = (("year", "month", "day"), ("year", "yearday"), ("yearday",))
    date = next((wanted for wanted in dates if set(wanted) <= set(parts)), ())
    if "yearday" in date and "minute" not in parts:
        for column in numeric:
            if column.words in ("time", "hour") and _is_whole(column) and 100 <= np.nanmax(column.values) <= 2400:
                parts.setdefault("hhmm", column)
    clocks = (("hour", "minute"), ("hhmm",), ("hour",) if date else ())
    clock = next((wanted for wanted in clocks if set(wanted) <= set(parts)), ())
    second = ("second",) if clock not in ((), ("hour",)) and "second" in parts else ()
    return {part: parts[part] for part in (*date, *clock, *second)}


def _meaning_of_mm(column: Column, parts: dict[str, Column]) -> str | None:
    """Minutes after the hour, the month beside the day, and otherwise millimetres."""
    if "hour" in parts and column.index == parts["hour"].index + 1:
        return "minute"
    beside_day = "day" in parts and abs(column.index - parts["day"].index) == 1
    return "month" if beside_day and 1 <= np.nanmin(column.values) <= np.nanmax(column.values) <= 12 else None


def repeats_date(column: Column, first: date) -> bool:
    """Whether a column is named for a part of the date, and begins with that part of the first date."""
    parts = {"year": first.year, "month": first.month, "day": first.day}
    return _is_whole(column) and any(
        re.fullmatch(_NAMES[part], column.words) and column.values[0] == value for part, value in parts.items()
    )


def _is_whole(column: Column) -> bool:
    return bool(column.numbers and column.numbers.is_whole)


def with_calendar_named(table: Table) -> Table:
    """Names the unnamed columns that can only be a date and a time, which would otherwise pass for channels."""
    columns = table.columns
    if any(column.holds_moments for column in columns):
        return table
    for first in range(len(columns)):
        for run in _RUNS:
            parts = columns[first : first + len(run)]
            if len(parts) == len(run) and all(_fits(c, *limits[1:]) for c, limits in zip(parts, run, strict=True)):
                names = _run_names(table, first, [name for name, _, _ in run])
                if names:
                    named = [replace(c, name=names[at]) if at in names else c for at, c in enumerate(columns)]
                    return replace(table, columns=named)
    return table


def _fits(column: Column, lowest: int, highest: int, whole: bool = True) -> bool:
    if column.name or column.counts[NUMBER] < len(column.cells) or not lowest <= column.values[0] <= highest:
        return False
    return bool(lowest <= column.values.min() and column.values.max() <= highest and (_is_whole(column) or not whole))


def _run_names(table: Table, first: int, run: list[str]) -> dict[int, str]:
    columns, end = table.columns, first + len(run)
    minutes = np.zeros(len(table.lines))
    for column in columns[first:end]:
        minutes = minutes * (column.values.max() + 1) + column.values
    if (run[-1] == "hhmm" and (columns[end - 1].values % 100 > 59).any()) or np.ptp(columns[first].values) > 20:
        return {}
    names = dict(enumerate(run, first))
    # Mixed-array files begin each row with the number of the list of channels that it holds.
    if first == 1 and _fits(columns[0], 1, 999) and len(np.unique(columns[0].values)) * 2 <= len(minutes):
        names[0] = "ID"
    if end < len(columns) and _holds_seconds(table, columns[end], minutes):
        names[end] = "Second"
        minutes = minutes * 61 + columns[end].values
    steps = np.diff(minutes)
    return names if (steps > 0).sum() > 10 * (steps < 0).sum() else {}


def _holds_seconds(table: Table, column: Column, minutes: Floats) -> bool:
    """Seconds rise within a minute and fall at the next, or are written as 05, or never change."""
    if not _fits(column, 0, 60, whole=False):
        return False
    steps, within = np.diff(column.values), np.diff(minutes) == 0
    if within.any() and (steps[within] > 0).all() and (steps[~within] < 0).all():
        return True
    is_padded = re.match(r"0\d", table.grid.text(int(column.cells[column.values.argmin()])))
    return bool(is_padded) or (_is_whole(column) and not steps.any())
