"""Dates written as six or eight digits without marks, such as 240314 or 14032024."""

import re

import numpy as np

from labcal.tables.arrays import Floats, Integers
from labcal.tables.dates import ORDERS, all_agree, ask_order, day_numbers
from labcal.tables.errors import TableError, quoted
from labcal.tables.grid import Grid
from labcal.tables.questions import Inquiry
from labcal.tables.table import Column
from labcal.tables.vocabulary import DATE


def packed_width(grid: Grid, column: Column) -> int | None:
    """Six or eight, if a column that is named as a date begins with that many digits."""
    text = grid.text(int(column.cells[0]))
    return len(text) if DATE.search(column.words) and re.fullmatch(r"\d{6}(?:\d\d)?", text) else None


def packed_days(grid: Grid, column: Column, width: int, inquiry: Inquiry) -> Floats | None:
    """Days since the epoch, or None if the numbers are not dates in any order."""
    packed = np.where(np.abs(column.values) < 10**width, column.values, 0).astype(np.int64)
    readings = {order: _days(packed, order, width) for order in ("ymd", "dmy", "mdy")}
    valid = {order: days for order, days in readings.items() if not np.isnan(days).any()}
    if not valid:
        return None
    text = grid.text(int(column.cells[0]))
    pattern = re.sub(r"(.)\1+", r"\1", "".join(re.findall(r"yy+|mm|dd", column.name.lower())))
    if pattern in valid:
        return valid[pattern]
    if width == 6 and (answer := inquiry.answer("date_order", list(ORDERS))) and answer not in valid:
        raise TableError(f"{quoted(text)} is not a date with the {ORDERS[answer].lower()}.", field="date_order")
    if all_agree(valid):
        return next(iter(valid.values()))
    return valid[ask_order(valid, text, inquiry)]


def _days(packed: Integers, order: str, width: int) -> Floats:
    parts = {}
    for letter in reversed(order):
        packed, parts[letter] = np.divmod(packed, 10 ** (width - 4 if letter == "y" else 2))
    return np.where((width == 6) | (parts["y"] >= 1970), day_numbers(parts["y"], parts["m"], parts["d"]), np.nan)
