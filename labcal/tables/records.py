"""Reading a list of customers, instruments or certificates from a spreadsheet."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Generic, TypeVar

import numpy as np

from labcal.tables.arrays import Floats, Integers
from labcal.tables.dates import (
    ORDERS,
    SPREADSHEET_EPOCH,
    MomentColumn,
    all_agree,
    as_date,
    ask_order,
    day_numbers,
    declared_order,
)
from labcal.tables.decimals import exact_number, read_numbers, settle_marks
from labcal.tables.decoding import decode
from labcal.tables.errors import TableError, quoted
from labcal.tables.grid import WORKBOOK, Grid
from labcal.tables.headers import distinct
from labcal.tables.limits import MAX_RECORDS, refuse_beyond
from labcal.tables.markup import is_markup, markup_sheets
from labcal.tables.numbers import LARGEST
from labcal.tables.questions import Choice, Inquiry, Question, count_of, name_lines
from labcal.tables.reading import NO_ANSWERS, check_size
from labcal.tables.separators import split_records
from labcal.tables.shapes import EMPTY, NUMBER
from labcal.tables.workbooks import is_workbook, read_sheets
from labcal.tables.writing import unguard

Value = TypeVar("Value")

_TITLE_ROWS = 30
# Day numbers from 1954 to 2119; a smaller number is more likely a year or a mistake.
_DAY_NUMBERS = (20_000, 80_000)


@dataclass(frozen=True)
class Record:
    line: int
    cells: tuple[str, ...]


@dataclass(frozen=True)
class Converted(Generic[Value]):
    """A value for each record: None where the cell is empty, or has an entry in `problems` under the record's index."""

    values: tuple[Value | None, ...]
    problems: dict[int, TableError]
    questions: tuple[Question, ...]


@dataclass(frozen=True, eq=False)
class Records:
    """Every record has a cell for each name of the header, and the names are distinct."""

    header: tuple[str, ...]
    rows: tuple[Record, ...]
    questions: tuple[Question, ...]
    warnings: tuple[str, ...]
    sheet: str | None
    _grid: Grid = field(repr=False)
    _cells: list[Integers] = field(repr=False)
    _answers: Mapping[str, str] = field(repr=False)

    def numbers(self, column: int | str) -> Converted[Decimal]:
        """A whole column as numbers with their own digits. `1,234` is settled by the rest of the column, or asked."""
        index, inquiry = self._index(column), Inquiry(self._answers)
        (numbers,) = read_numbers(self._grid, [self._cells[index]])
        settle_marks([(numbers, None)], inquiry)
        # A unit in the cell would be lost, and the number then taken in another.
        numbers.values[[row for rows in numbers.units.values() for at in rows for row in at]] = np.nan
        values = [
            exact_number(self._grid, int(cell), numbers.thousands) if abs(value) < float(LARGEST) else None
            for cell, value in zip(numbers.cells, numbers.values, strict=True)
        ]
        return self._converted(index, values, "a plain number", inquiry)

    def dates(self, column: int | str) -> Converted[date]:
        """A whole column as dates. The order of day and month is settled by the rest of the column, or asked."""
        index, inquiry = self._index(column), Inquiry(self._answers)
        moments = MomentColumn(self._grid, self._cells[index])
        days = _settled_days(moments, self.header[index], inquiry)
        (numbers,) = read_numbers(self._grid, [self._cells[index]])
        days = np.where(moments.has_date, days, _numbered_days(numbers.values))
        return self._converted(index, [None if np.isnan(day) else as_date(day) for day in days], "a date", inquiry)

    def _index(self, column: int | str) -> int:
        if column not in (self.header if isinstance(column, str) else range(len(self.header))):
            raise TableError(f"The file has no column {quoted(str(column))}.")
        return self.header.index(column) if isinstance(column, str) else column

    def _converted(self, index: int, values: list[Value | None], wanted: str, inquiry: Inquiry) -> Converted[Value]:
        name = quoted(self.header[index])
        problems = {
            number: TableError(f"{quoted(row.cells[index])} under {name} is not {wanted}.", line=row.line)
            for number, (row, value) in enumerate(zip(self.rows, values, strict=True))
            if value is None and row.cells[index]
        }
        return Converted(tuple(values), problems, tuple(inquiry.questions))


def _numbered_days(numbers: Floats) -> Floats:
    """Days from a spreadsheet's day numbers, or from 20240304."""
    packed = np.where((numbers > 19e6) & (numbers < 22e6) & (numbers == np.rint(numbers)), numbers, 0).astype(np.int64)
    is_day_number = (numbers >= _DAY_NUMBERS[0]) & (numbers < _DAY_NUMBERS[1])
    unpacked = day_numbers(packed // 10_000, packed // 100 % 100, packed % 100)
    return np.where(is_day_number, np.floor(numbers) - SPREADSHEET_EPOCH, unpacked)


def _settled_days(moments: MomentColumn, name: str, inquiry: Inquiry) -> Floats:
    answer = inquiry.answer("date_order", list(ORDERS)) or declared_order([name])
    readings = moments.readings()
    possible = np.any([~np.isnan(days) for days in readings.values()], axis=0)
    complete = {order: days for order, days in readings.items() if not np.isnan(days[possible]).any()}
    if answer in readings:
        return readings[answer]
    # Where no order fits every cell, the column mixes them, and the user says which cells are at fault.
    candidates = complete or readings
    if all_agree(candidates):
        return next(iter(candidates.values()))
    first, *others = candidates.values()
    row = int(np.argmax(np.any([(first != days) & possible for days in others], axis=0)))
    shown = {order: days[row : row + 1] for order, days in candidates.items()}
    example = moments.grid.text(int(moments.cells[row]))
    return candidates[ask_order(shown, example, inquiry, lacks_year=moments.lacks_year)]


def read_records(content: bytes, *, answers: Mapping[str, str] = NO_ANSWERS) -> Records:
    """The header and the rows under it as trimmed text. Blank rows and unnamed empty columns are dropped."""
    check_size(content)
    inquiry = Inquiry(answers)
    sheet, grid = _choose_sheet(read_sheets(content), inquiry) if is_workbook(content) else _text(content, inquiry)
    refuse_beyond(grid.height, 10 * MAX_RECORDS, "lines")
    filled = grid.kinds != EMPTY
    used = np.flatnonzero(filled.any(axis=0))
    if not len(used):
        raise TableError("The file is empty.")
    used = used[_header_position(grid, used, inquiry) :]
    refuse_beyond(len(used) - 1, MAX_RECORDS, "records")
    columns = np.flatnonzero(filled[:, used].any(axis=1))
    cells = [grid.cells(used, int(column)) for column in columns]
    names, *texts = zip(*([_cell_text(grid, cell) for cell in column.tolist()] for column in cells), strict=True)
    _check_widths(grid, used)
    header = distinct([name or f"Column {column + 1}" for name, column in zip(names, columns, strict=True)])
    rows = tuple(Record(line, row) for line, row in zip(grid.lines[used[1:]].tolist(), texts, strict=True))
    below = [column[1:] for column in cells]
    return Records(tuple(header), rows, tuple(inquiry.questions), tuple(inquiry.warnings), sheet, grid, below, answers)


def _cell_text(grid: Grid, cell: int) -> str:
    return grid.text(cell) if grid.separator == WORKBOOK else unguard(grid.text(cell)).strip()


def _text(content: bytes, inquiry: Inquiry) -> tuple[str | None, Grid]:
    text = decode(content, inquiry)
    # Names from these files are printed on certificates, so a code page is never taken on trust.
    if len(text.code_pages) > 1 and not inquiry.answers.get("encoding"):
        inquiry.ask("encoding", "The file does not say which alphabet it uses. Which reads right?", text.code_pages)
    if is_markup(text.content):
        return _choose_sheet(markup_sheets(text.content), inquiry)
    return None, split_records(text.content, inquiry)


def _choose_sheet(sheets: dict[str, Grid], inquiry: Inquiry) -> tuple[str, Grid]:
    choices = [
        Choice(name, name, f"{count_of(grid.height, 'row')}, beginning {quoted(' '.join(grid.row(0)).strip(), 60)}")
        for name, grid in sheets.items()
    ]
    name = inquiry.ask("sheet", "Which sheet is to be read?", choices) if len(choices) > 1 else choices[0].value
    return name, sheets[name]


def _header_position(grid: Grid, used: Integers, inquiry: Inquiry) -> int:
    """The first row that is about as full as the table and holds no values; or the line that `header_line` names."""
    top = used[:_TITLE_ROWS]
    lines = [str(line) for line in grid.lines[top]]
    if answer := inquiry.answer("header_line", lines):
        return lines.index(answer)
    kinds = grid.kinds[:, top]
    counts = (kinds != EMPTY).sum(axis=0)
    full = counts >= (0.7 * counts.max() if counts.max() > 3 else min(counts.max(), 2))
    short = counts < counts.max()
    apart = np.append(np.diff(top) > 1, False)
    settings = np.array([grid.row(int(row))[0].endswith(":") for row in top]) | (kinds >= NUMBER).any(axis=0)
    position = int(np.argmax(full & ~(short & (apart | settings))))
    if position:
        inquiry.warn(f"Left out as a title above the header: {name_lines(grid.lines[top[:position]])}.")
    return position


def _check_widths(grid: Grid, used: Integers) -> None:
    """Text beyond the header's last cell means that a separator inside a cell has shifted the row."""
    beyond = (grid.kinds[grid.widths[used[0]] :, used] != EMPTY).any(axis=0)
    if beyond.any():
        cause = "there are more cells than the header has. Put quotation marks around a cell that holds the separator."
        raise TableError(cause, line=int(grid.lines[used[beyond.argmax()]]))
