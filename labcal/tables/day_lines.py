"""Dates that stand in lines of their own, above rows that give only the time of day."""

import numpy as np

from labcal.tables.arrays import Integers
from labcal.tables.dates import MomentColumn
from labcal.tables.grid import NO_CELL, Grid
from labcal.tables.shapes import EMPTY, MOMENT, NUMBER, TEXT
from labcal.tables.vocabulary import DATE, words


def dates_above(grid: Grid, rows: Integers, time_column: int | None) -> Integers | None:
    """For each row that follows a line with a date, the cell of that date; NO_CELL for the other rows."""
    if time_column is None or any(shape.has_date for shape in _moments(grid, int(rows[0])).shapes):
        return None
    others = np.ones(rows[-1], bool)
    others[rows[:-1]] = False
    kinds = grid.kinds[:, np.flatnonzero(others)]
    lines = np.flatnonzero(others)[(kinds == MOMENT).any(axis=0) & ~(kinds == NUMBER).any(axis=0)].tolist()
    dates = {row: cell for row in lines if (cell := _lone_date(grid, row)) is not None}
    first = max((row for row in dates if row < rows[0]), default=None)
    if first is None or not (max(dates) > first or _heads_times_of_day(grid, first, int(rows[0]))):
        return None
    cells = np.full(len(rows), NO_CELL)
    for row, cell in dates.items():
        cells[np.searchsorted(rows, row)] = cell
    return cells


def _moments(grid: Grid, row: int) -> MomentColumn:
    return MomentColumn(grid, np.arange(grid.offsets[row], grid.offsets[row + 1]))


def _lone_date(grid: Grid, row: int) -> int | None:
    """The cell of a date that is alone in its line, or follows a bare label such as `Date:`."""
    *label, column = np.flatnonzero(grid.kinds[:, row] != EMPTY).tolist()
    start = int(grid.offsets[row])
    if label and (len(label) > 1 or grid.kinds[label[0], row] != TEXT):
        return None
    if label and not DATE.fullmatch(words(grid.text(start + label[0]))):
        return None
    moment = grid.shape(start + column).moment
    return start + column if moment and moment.has_date and not moment.has_clock else None


def _heads_times_of_day(grid: Grid, line: int, first_row: int) -> bool:
    """A single date further up may be that of the export, and a clock that begins at zero may be a stopwatch."""
    return not grid.kinds[:, line + 1 : first_row].any() and bool(np.nansum(_moments(grid, first_row).seconds))
