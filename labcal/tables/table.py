"""A log's rows of readings under their header, before the columns are given their roles."""

from dataclasses import dataclass, field, replace

import numpy as np

from labcal.tables.arrays import Floats, Integers
from labcal.tables.day_lines import dates_above
from labcal.tables.decimals import NumberColumn, read_numbers, settle_marks
from labcal.tables.errors import TableError, quoted
from labcal.tables.grid import NO_CELL, WORKBOOK, Grid
from labcal.tables.headers import Header, find_header
from labcal.tables.layout import LEAST_TABLE, Layout, find_layout
from labcal.tables.limits import MAX_READINGS, refuse_beyond
from labcal.tables.questions import Choice, Inquiry, name_lines
from labcal.tables.shapes import EMPTY, MARKER, MOMENT, NUMBER, TEXT
from labcal.tables.units import units_in_names
from labcal.tables.vocabulary import COUNTER, STATUS, names_time, words


@dataclass(eq=False)
class Column:
    index: int
    name: str
    unit: str | None
    cells: Integers
    # How many of its cells are of each kind.
    counts: list[int]
    numbers: NumberColumn | None = None
    words: str = field(init=False)

    def __post_init__(self) -> None:
        self.words = words(self.name)

    @property
    def title(self) -> str:
        return self.name or f"Column {self.index + 1}"

    @property
    def values(self) -> Floats:
        return self.numbers.values if self.numbers else np.full(len(self.cells), np.nan)

    @property
    def holds_moments(self) -> bool:
        return self.counts[MOMENT] > self.counts[NUMBER] + self.counts[TEXT]


@dataclass(frozen=True)
class Table:
    grid: Grid
    header: Header
    lines: Integers
    columns: list[Column]


def find_table(grid: Grid, inquiry: Inquiry) -> Table:
    layout = find_layout(grid)
    rows = _choose_rows(grid, layout, inquiry)
    header = find_header(grid, layout, int(rows[0]))
    if header.row is None:
        header, rows = _numbers_as_names(grid, header, rows, inquiry)
    _report_left_out(grid, layout, header, rows, inquiry)
    grid, rejoined = _rejoin_decimals(grid, header, rows, inquiry)
    rows = _without_misfits(grid, header, rows, inquiry)
    _report_cut_end(grid, rows, inquiry)
    columns = _columns(grid, header, rows)
    for column in columns:
        if column.numbers and column.index in rejoined:
            column.numbers.decimal_marks.add(",")
    settle_marks([(column.numbers, column.unit) for column in columns if column.numbers], inquiry)
    if (dates := dates_above(grid, rows, layout.time_column)) is not None:
        given = int(np.count_nonzero(dates != NO_CELL))
        columns.append(Column(len(grid.kinds), "Date", None, dates, [len(rows) - given, 0, 0, 0, given]))
    return Table(grid, header, grid.lines[rows], columns)


def _columns(grid: Grid, header: Header, rows: Integers) -> list[Column]:
    columns = []
    for index, (name, unit) in enumerate(zip(header.names, header.units, strict=True)):
        kinds = grid.kinds[index][rows]
        counts = [int(np.count_nonzero(kinds == kind)) for kind in (EMPTY, TEXT, MARKER, NUMBER, MOMENT)]
        if name or counts[EMPTY] < len(rows):
            columns.append(Column(index, name, unit, grid.cells(rows, index), counts))
    measured = [c for c in columns if not (names_time(c.name) or COUNTER.search(c.words) or STATUS.search(c.words))]
    refuse_beyond(sum(column.counts[NUMBER] for column in measured), MAX_READINGS, "readings")
    numeric = [c for c in columns if not c.holds_moments and (c.counts[NUMBER] or c.counts[MARKER])]
    for column, numbers in zip(numeric, read_numbers(grid, [column.cells for column in numeric]), strict=True):
        column.numbers = numbers
    return columns


def _choose_rows(grid: Grid, layout: Layout, inquiry: Inquiry) -> Integers:
    tables = {str(grid.lines[rows[0]]): rows for rows in layout.tables[:50] if len(rows) >= LEAST_TABLE}
    if len(tables) < 2:
        return layout.tables[0]
    choices = [
        Choice(line, f"The table from line {line}", f"{len(rows)} rows of {_heading(grid, layout, int(rows[0]))}")
        for line, rows in tables.items()
    ]
    tables["all"] = np.sort(np.concatenate([rows for rows in layout.tables if len(rows) >= LEAST_TABLE]))
    choices.append(Choice("all", "All, under the first header", f"{len(tables['all'])} rows"))
    return tables[inquiry.ask("table", "The file holds tables with different headers. Which is to be read?", choices)]


def _heading(grid: Grid, layout: Layout, row: int) -> str:
    return quoted(", ".join(filter(None, find_header(grid, layout, row).names)) or "unnamed columns", 80)


def _numbers_as_names(grid: Grid, header: Header, rows: Integers, inquiry: Inquiry) -> tuple[Header, Integers]:
    """A first row of whole numbers above decimals may be channel numbers."""
    first = grid.row(int(rows[0]))
    below = [cell for row in rows[1:6] for cell in grid.row(int(row)) if any(map(str.isdigit, cell))]
    numbers = first[1:] if grid.kinds[0, rows[0]] <= TEXT else first
    whole = len(set(numbers)) == len(numbers) > 1 and all(cell.isdigit() for cell in numbers)
    if not whole or sum(not cell.lstrip("+-").isdigit() for cell in below) * 2 <= len(below):
        return header, rows
    shown = ", ".join(first[:6])
    choices = [Choice("names", "Names", f"channels {shown}"), Choice("readings", "Readings", f"readings {shown}")]
    if inquiry.ask("first_row", f"Does line {grid.lines[rows[0]]} hold names or readings?", choices) == "readings":
        return header, rows
    names = first + header.names[len(first) :]
    return replace(header, row=int(rows[0]), names=names, units=units_in_names(names)), rows[1:]


def _report_left_out(grid: Grid, layout: Layout, header: Header, rows: Integers, inquiry: Inquiry) -> None:
    """Every line that might have held readings and was not read is named."""
    suspect = layout.numeric_rows.copy()
    suspect[rows[0] : rows[-1]] |= (grid.kinds[:, rows[0] : rows[-1]] != EMPTY).any(axis=0)
    for row in range(int(rows[-1]) + 1, grid.height)[:3]:
        suspect[row] |= _has_digits(grid, row)
    top = int(rows[0]) - 1 if header.row is None else header.row + 1
    suspect[: max(top, 0)] = False
    for row in range(max(top, 0), int(rows[0])):
        if layout.time_column is None:
            suspect[row] |= header.row is not None and _begins_with_digit(grid, row)
        else:
            suspect[row] = _has_digits(grid, row, layout.time_column)
    for table in layout.tables:
        suspect[table] = True
    suspect[rows] = False
    if (dates := dates_above(grid, rows, layout.time_column)) is not None:
        suspect[np.searchsorted(grid.offsets, dates[dates != NO_CELL], side="right") - 1] = False
    if header.row is not None:
        suspect[header.row] = False
    left_out = np.flatnonzero(suspect)
    if len(left_out):
        example = quoted(" ".join(filter(None, grid.row(int(left_out[0])))), 60)
        inquiry.warn(f"Left out as not part of the readings: {name_lines(grid.lines[left_out])}, beginning {example}.")


def _report_cut_end(grid: Grid, rows: Integers, inquiry: Inquiry) -> None:
    """A logger that loses power may leave 2 of 21.13, which is a number too."""
    if grid.separator == WORKBOOK or len(rows) < 4:
        return
    cells = grid.cells(rows[-50:], int(grid.widths[rows[-1]]) - 1).tolist()
    *earlier, last = [(n.decimals, len(n.exponent)) if (n := grid.shape(cell).number) else None for cell in cells]
    if last and earlier[0] and len(set(earlier)) == 1 and last < earlier[0]:
        text = quoted(grid.text(cells[-1]))
        inquiry.warn(f"Line {grid.lines[rows[-1]]} ends with {text}, fewer digits than the rest: it may be cut short.")


def _has_digits(grid: Grid, row: int, column: int | None = None) -> bool:
    cells = grid.row(row) if column is None else grid.row(row)[column : column + 1]
    return any(letter.isdigit() for cell in cells for letter in cell)


def _begins_with_digit(grid: Grid, row: int) -> bool:
    return "".join(grid.row(row)).lstrip("+-−")[:1].isdigit()


def _rejoin_decimals(grid: Grid, header: Header, rows: Integers, inquiry: Inquiry) -> tuple[Grid, range]:
    """Some programs write 22,5 unquoted between commas, which leaves rows longer than their header."""
    width = header.width
    if grid.separator != "," or header.row is None or not 0 < width < len(grid.kinds):
        return grid, range(0)
    extra = (grid.kinds[width:, rows] == NUMBER).sum(axis=0)
    count, longer = int(extra.max()), rows[extra > 0]
    if not 0 < count <= width or grid.widths[header.row] >= width + count:
        return grid, range(0)
    pieces = [grid.cells(longer, column) for column in range(width - count, width + count)]
    if not all(shape.number and not shape.number.mark for cells in pieces for shape, _ in grid.by_shape(cells)):
        if count > 1 and not any("." in cell for cell in grid.row(int(longer[0]))[width - count :]):
            raise _torn_numbers(grid, longer)
        return grid, range(0)
    before = grid.kinds[width - count - 1, rows[0]] == NUMBER and width > count
    if before and (extra != count).any() and not COUNTER.search(words(header.names[width - count - 1])):
        raise _torn_numbers(grid, longer)
    if STATUS.search(words(header.names[width - 1])) and len(longer) * 2 > len(rows) and before:
        raise _torn_numbers(grid, longer)
    whole, fraction = (grid.text(int(cells[0])) for cells in pieces[:2])
    choices = [
        Choice("yes", "One number with a decimal comma", f"{whole}.{fraction}"),
        Choice("no", "Two columns", f"{whole} and {fraction}"),
    ]
    text = f"Line {grid.lines[longer[0]]} has more cells than the header. Is “{whole},{fraction}” one number?"
    if inquiry.ask("split_decimals", text, choices) == "no":
        return grid, range(0)
    starts, ends = grid.starts.copy(), grid.ends.copy()
    for index in range(count):
        starts[pieces[index]], ends[pieces[index]] = grid.starts[pieces[2 * index]], grid.ends[pieces[2 * index + 1]]
        ends[pieces[count + index]] = starts[pieces[count + index]]
    return replace(grid, starts=starts, ends=ends, on_progress=None), range(width - count, width)


def _torn_numbers(grid: Grid, rows: Integers) -> TableError:
    cause = (
        "there are more cells than names, as if commas were both separator and decimal sign. Export with semicolons."
    )
    return TableError(cause, line=int(grid.lines[rows[0]]))


def _without_misfits(grid: Grid, header: Header, rows: Integers, inquiry: Inquiry) -> Integers:
    """Leaves out rows whose cells may have slipped into other columns."""
    widths = grid.widths[rows]
    if grid.separator == WORKBOOK or widths.min() == widths.max():
        return rows
    usual = int(np.bincount(widths).argmax())
    room = max(usual, header.width)
    misfit = (grid.kinds[room:, rows] >= NUMBER).any(axis=0)
    if header.row is None and misfit.mean() > 0.05:
        return rows
    if not grid.separator.strip(" "):
        misfit |= widths < usual
    if misfit.any():
        inquiry.warn(f"Left out because the cells do not match the columns: {name_lines(grid.lines[rows[misfit]])}.")
    kept: Integers = rows[~misfit]
    return kept
