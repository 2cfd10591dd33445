"""Turning cells into numbers, and settling what the mark in 1,234 means."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

import numpy as np

from labcal.tables.arrays import Floats, Integers, groups
from labcal.tables.grid import BATCH, WORKBOOK, Grid
from labcal.tables.questions import Choice, Inquiry
from labcal.tables.shapes import NumberShape
from labcal.tables.units import TEMPERATURES

# No thermometer that LabCal calibrates shows more, in any of its units.
HOTTEST = 5000.0

_MARKS = {"comma": ",", "point": "."}
_OTHER = {",": ".", ".": ","}
# Up to here a whole number and a power of ten are exact as floats, so their quotient is correctly rounded.
_EXACT_DIGITS = 15
_POWERS = np.array([float(10**power) for power in range(23)])


@dataclass(eq=False)
class NumberColumn:
    """The numbers among some cells, NaN elsewhere, and what their spelling shows."""

    grid: Grid
    cells: Integers
    values: Floats
    decimal_marks: set[str] = field(default_factory=set)
    group_marks: set[str] = field(default_factory=set)
    # Positions of cells like 1,234, by their mark.
    ambiguous: dict[str, list[Integers]] = field(default_factory=dict)
    # The marks that were taken to group thousands in those cells.
    thousands: str = ""
    units: dict[str, list[Integers]] = field(default_factory=dict)

    @property
    def is_whole(self) -> bool:
        return bool(np.all((self.values == np.rint(self.values)) | np.isnan(self.values)))

    def group_thousands(self, mark: str) -> None:
        self.thousands += mark
        for positions in self.ambiguous[mark]:
            self.values[positions] = np.rint(self.values[positions] * 1000)


def read_numbers(grid: Grid, columns: Sequence[Integers]) -> list[NumberColumn]:
    """Columns of equal length. They are read side by side, so that the file is passed through once."""
    height = len(columns[0]) if columns else 0
    values, codes = np.empty((len(columns), height)), np.empty((len(columns), height), np.int32)
    step = max(256, BATCH // max(len(columns), 1))
    for first in range(0, height, step):
        block = slice(first, first + step)
        cells = np.concatenate([column[block] for column in columns])
        block_codes = grid.shape_codes.take(cells)
        codes[:, block] = block_codes.reshape(len(columns), -1)
        values[:, block] = _convert(grid, cells, block_codes).reshape(len(columns), -1)
    read = [NumberColumn(grid, cells, own) for cells, own in zip(columns, values, strict=True)]
    for column, own_codes in zip(read, codes, strict=True):
        for code in np.flatnonzero(np.bincount(own_codes)).tolist():
            if shape := grid.shapes[code].number:
                _note_spelling(column, shape, own_codes, code)
    return read


def _convert(grid: Grid, cells: Integers, codes: Integers) -> Floats:
    values, starts = np.full(len(cells), np.nan), grid.starts.take(cells).astype(np.intp)
    for code, positions in groups(codes):
        if shape := grid.shapes[code].number:
            values[positions] = _values(grid, starts.take(positions), shape)
    return values


def _note_spelling(column: NumberColumn, shape: NumberShape, codes: Integers, code: int) -> None:
    if shape.unit:
        column.units.setdefault(shape.unit, []).append(np.flatnonzero(codes == code))
    if shape.group:
        column.group_marks.add(shape.group)
    if shape.ambiguous:
        positions = np.flatnonzero(codes == code)
        # Nobody writes 0,123 or 020,125 for a whole number.
        doubtful = positions[np.abs(column.values[positions]) >= 10 ** (len(shape.digits) - 4)]
        if len(doubtful):
            column.ambiguous.setdefault(shape.mark, []).append(doubtful)
        if len(doubtful) == len(positions):
            return
    if shape.mark:
        column.decimal_marks.add(shape.mark)


def _values(grid: Grid, starts: Integers, shape: NumberShape) -> Floats:
    powers = grid.integers(starts, shape.exponent) if shape.exponent else np.zeros(1, np.int64)
    powers = (-powers if shape.exponent_negative else powers) - shape.decimals
    if len(shape.digits) > _EXACT_DIGITS or np.abs(powers).max() >= len(_POWERS):
        values = _long_values(grid, starts, shape)
    else:
        whole, scale = grid.integers(starts, shape.digits), _POWERS[np.abs(powers)]
        values = whole / scale if powers.max() <= 0 else np.where(powers < 0, whole / scale, whole * scale)
    return -values if shape.negative else values


def _long_values(grid: Grid, starts: Integers, shape: NumberShape) -> Floats:
    """Respells the cells in plain ASCII for numpy's own correctly rounded conversion."""
    whole = len(shape.digits) - shape.decimals
    pattern = f"{'0' * whole}.{'0' * shape.decimals}e{'-' if shape.exponent_negative else '+'}"
    pattern += "0" * len(shape.exponent) or "0"
    letters = np.tile(np.frombuffer(pattern.encode(), np.uint8), (len(starts), 1))
    content = np.frombuffer(grid.content, np.uint8)
    slots = [slot for slot, letter in enumerate(pattern) if letter == "0"]
    for slot, place in zip(slots, shape.digits + shape.exponent, strict=False):
        letters[:, slot] = content[place:].take(starts)
    with np.errstate(over="ignore"):
        return letters.view(f"S{len(pattern)}")[:, 0].astype(np.float64)


def exact_number(grid: Grid, cell: int, thousands: str) -> Decimal | None:
    """The cell's number with its own digits."""
    shape = grid.shape(cell).number
    if shape is None:
        return None
    start = int(grid.starts[cell])
    digits = tuple(grid.content[start + place] & 15 for place in shape.digits)
    power = int(bytes(grid.content[start + place] for place in shape.exponent) or b"0")
    grouped = shape.ambiguous and shape.mark in thousands and digits[0] > 0
    power = (-power if shape.exponent_negative else power) - (0 if grouped else shape.decimals)
    return Decimal((shape.negative, digits, power))


def settle_marks(columns: Sequence[tuple[NumberColumn, str | None]], inquiry: Inquiry) -> None:
    """Reads each column's ambiguous cells by the rest of the column, the rest of the file, its unit, or an answer."""
    inquiry.answer("decimal_mark", list(_MARKS))
    in_file = {mark for column, _ in columns for mark in column.decimal_marks}
    for column, unit in columns:
        for mark in column.ambiguous:
            if not _is_decimal(column, mark, in_file, unit, inquiry):
                column.group_thousands(mark)


def _is_decimal(column: NumberColumn, mark: str, in_file: set[str], unit: str | None, inquiry: Inquiry) -> bool:
    separator = column.grid.separator
    if mark == "." and separator == WORKBOOK:
        return True
    if mark in column.group_marks and mark not in column.decimal_marks:
        return False
    if column.decimal_marks == {mark} or (in_file == {mark} and len(column.ambiguous) == 1):
        return True
    if mark == "." and separator != ";" and "," not in in_file and "," not in column.ambiguous:
        return True
    positions = np.concatenate(column.ambiguous[mark])
    is_temperature = unit in TEMPERATURES or any(unit in TEMPERATURES for unit in column.units)
    if is_temperature and np.abs(column.values[positions]).min() * 1000 > HOTTEST:
        return True
    likely_decimal = _OTHER[mark] not in in_file and separator != mark
    return _MARKS[_ask(column, int(column.cells[positions.min()]), mark, likely_decimal, inquiry)] == mark


def _ask(column: NumberColumn, cell: int, mark: str, likely_decimal: bool, inquiry: Inquiry) -> str:
    grid = column.grid
    choices = [
        Choice(name, f"The decimal sign is a {name}", str(exact_number(grid, cell, _OTHER[sign])))
        for name, sign in sorted(_MARKS.items(), key=lambda item: (item[1] == mark) != likely_decimal)
    ]
    line = grid.line_of(np.array([cell]))[0]
    return inquiry.ask("decimal_mark", f"Is “{grid.text(cell)}” in line {line} a decimal or thousands?", choices)
