"""The names and units of a table's columns, from however many rows stand above it."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from labcal.tables.grid import Grid
from labcal.tables.header_cells import fitted
from labcal.tables.layout import Layout
from labcal.tables.shapes import MOMENT, NUMBER, TEXT
from labcal.tables.units import SECONDS, UNITS, known_unit, mend_degrees, stated_unit, units_in_names
from labcal.tables.vocabulary import UNIT, names_time, words

_PREAMBLE_ROWS = 400
_HEADER_ROWS = 12
_NAME_ROW = re.compile(r"(?:ch|channels?|kanal|name|channel name|sensor|probe)")
_UNIT_ATTRIBUTE = re.compile(r"(?i)\bunits?=([^,;]+)")
_DESCRIPTION_ROW = re.compile(r"tag|label|description|property|comment")


@dataclass(frozen=True)
class Header:
    """`row` is None, and every name empty, for a table without a header."""

    row: int | None
    names: list[str]
    units: list[str | None]
    # What stands above the readings, the header included.
    preamble: list[list[str]]
    # Columns for which the row of names and the row of units disagree, with the unit in the name.
    conflicts: dict[int, str]

    @property
    def width(self) -> int:
        return max((column + 1 for column, name in enumerate(self.names) if name), default=0)


def find_header(grid: Grid, layout: Layout, first_row: int) -> Header:
    return _Search(grid, layout, first_row).header()


def distinct(names: list[str]) -> list[str]:
    """The second of two equal names becomes `name (2)`."""
    taken, seen, result = set(names), Counter[str](), []
    for name in names:
        seen[name] += 1
        unique = name
        while seen[name] > 1 and (unique := f"{name} ({seen[name]})") in taken:
            seen[name] += 1
        taken.add(unique)
        result.append(unique)
    return result


def _tidy(cell: str) -> str:
    return mend_degrees(re.sub(r"\s*[\n\t]\s*", " ", cell[:500]))


class _Search:
    def __init__(self, grid: Grid, layout: Layout, first_row: int) -> None:
        self.grid, self.layout, self.first_row = grid, layout, first_row
        self.width = len(grid.kinds)
        self.numeric = [int(column) for column in layout.numeric_columns if column < grid.widths[first_row]] or [0]
        self.first = [grid.shape(cell) for cell in range(grid.offsets[first_row], grid.offsets[first_row + 1])]
        self.spaced = not grid.separator.strip(" ")
        self.rows = {row: self._cells(row) for row in range(max(0, first_row - _PREAMBLE_ROWS), first_row)}

    def _cells(self, row: int) -> list[str]:
        cells = [_tidy(cell) for cell in self.grid.row(row)]
        cells = fitted(cells, self.first, spaced=self.spaced, one_column=self.numeric == [0])
        return cells + [""] * (self.width - len(cells))

    def header(self) -> Header:
        block = self._block()
        if not any(map(self._names_time, block)):
            block = self._distant_names() or ([] if block and self._is_prose(block) else block)
        unit_row = self._unit_row(block)
        row = self._name_row([row for row in block if row != unit_row or len(block) == 1])
        names = [""] * self.width if row is None else self._names(row, [r for r in block if r not in (row, unit_row)])
        named = units_in_names(names)
        stated = self._attributed_units(row) if unit_row is None else self._stated_units(unit_row)
        conflicts = {
            column: first
            for column, (first, second) in enumerate(zip(named, stated, strict=True))
            if first and second and first != second and first not in SECONDS and known_unit(second)
        }
        units = [
            second if second and (known_unit(second) or not first) else first
            for first, second in zip(named, stated, strict=True)
        ]
        return Header(row, names, units, [cells for cells in self.rows.values() if any(cells)], conflicts)

    def _spans(self, row: int) -> bool:
        cells = self.rows[row]
        named = sum(bool(cells[column].strip("-=_* ")) for column in self.numeric)
        alone = sum(map(bool, cells)) == 1 and (self.grid.kinds[:, self.first_row] > TEXT).sum() > 1
        timed = self.layout.time_column is not None and names_time(cells[self.layout.time_column])
        if alone:
            return not cells[0] and named * 2 >= len(self.numeric)
        return named * 2 >= len(self.numeric) or (timed and named > 0) or self._has_only_units(row)

    def _has_only_units(self, row: int) -> bool:
        """Counters and alarms leave most of a row of units empty."""
        filled = {column: cell for column, cell in enumerate(self.rows[row]) if cell}
        stand_right = bool(filled) and row == self.first_row - 1 and set(filled) <= set(self.numeric)
        return stand_right and all(map(known_unit, filled.values()))

    def _block(self) -> list[int]:
        """The rows just above the readings that say something about most columns, from the top down."""
        block: list[int] = []
        passed = 0
        for row in reversed(self.rows):
            if self._spans(row) and not self._is_setting(row) and not self._is_stray_reading(row):
                block.insert(0, row)
            elif block and not any(self.rows[row]):
                break
            else:
                passed += 1
            if len(block) == _HEADER_ROWS or passed > (2 if block else _HEADER_ROWS):
                break
        return block

    def _distant_names(self) -> list[int]:
        """A header that is parted from the readings by rows that could not be placed."""
        for row in reversed(self.rows) if self.layout.time_column is not None else ():
            is_whole = self.grid.widths[row] == len(self.first) and all(self.rows[row][: len(self.first)])
            is_words = (self.grid.kinds[:, row] <= TEXT).all()
            if is_whole and is_words and self._names_time(row):
                below = self.grid.widths[row + 1 : self.first_row]
                return [row] if len(below) and (below == len(self.first)).all() and len(self.first) > 2 else []
        return []

    def _is_prose(self, block: list[int]) -> bool:
        """A sentence far above the readings can happen to have as many words as they have columns."""
        return self.spaced and sum(any(self.rows[row]) for row in range(block[-1] + 1, self.first_row)) > 2

    def _is_stray_reading(self, row: int) -> bool:
        """Decimals beside a time that could not be read."""
        column = self.layout.time_column
        cells = self.rows[row]
        has_decimals = any(re.fullmatch(r"[+-]?\d+[.,]\d+", cells[at]) for at in self.numeric)
        return column is not None and cells[column][:1].isdigit() and has_decimals

    def _is_setting(self, row: int) -> bool:
        """A line such as `Started:,2024-03-04`, or a row of readings that could not be placed."""
        kinds = self.grid.kinds[:, row]
        cells = self.rows[row]
        is_label = cells[0].endswith(":") and not all(cell.endswith(":") for cell in cells if cell)
        if len(cells) > 1 and re.fullmatch(r"#\w{1,2}\t.*:|##\t\w+", f"{cells[0]}\t{cells[1]}"):
            return not (cells[0] == "##" and self._names_time(row))
        names_times = all(names_time(cells[at]) for at, shape in enumerate(self.first) if shape.moment)
        is_header = self.layout.time_column is not None and names_times and (kinds <= TEXT).all()
        numbers = kinds[self.numeric]
        if (numbers == MOMENT).any() and (kinds == NUMBER).any() and not (is_header or self._names_time(row)):
            return True
        return (is_label and not is_header) or bool((kinds == MOMENT).any() and not (numbers == TEXT).any())

    def _names_time(self, row: int) -> bool:
        column = self.layout.time_column
        return names_time(self.rows[row][0 if column is None else column])

    def _unit_row(self, block: list[int]) -> int | None:
        for row in reversed(block):
            if self._is_labelled_units(row):
                return row
        for row in reversed(block[1:]):
            headed = not self._names_time(row) or any(self._names_time(above) for above in block if above < row)
            if headed and self._holds_units(row):
                return row
        if len(block) == 2 and self._is_all_units(block[0]):
            return block[0]
        return next((row for row in list(reversed(self.rows))[:20] if self._is_labelled_units(row)), None)

    def _is_all_units(self, row: int) -> bool:
        """Above the names, unlike below them, a row of units could as well be a setting."""
        cells, label = [self.rows[row][column] for column in self.numeric], self.rows[row][0]
        is_spelled = any(len(cell) > 1 and known_unit(cell) in UNITS for cell in cells)
        return is_spelled and all(map(known_unit, filter(None, cells))) and label[:1] in ("", "#")

    def _is_labelled_units(self, row: int) -> bool:
        cells = self.rows[row]
        given = [cells[column] for column in self.numeric if column and cells[column]]
        is_label = len(cells[0]) < 20 and UNIT.search(words(cells[0])) and not self._names_time(row)
        is_whole = len(given) > 1 or len([column for column in self.numeric if column]) == 1 == len(given)
        # A column of units at the left has “Unit” for its name.
        return bool(is_label and is_whole and self.grid.kinds[0, self.first_row] != TEXT)

    def _holds_units(self, row: int) -> bool:
        cells = [self.rows[row][column] for column in self.numeric if self.rows[row][column]]
        units = [unit for cell in cells if (unit := known_unit(cell)) and cell != "Min"]
        lettered = any(len(cell) == 1 and cell in "BDE" for cell in cells)
        certain = any(unit in ("°C", "°F") and len(cell) > 1 for cell in cells if (unit := known_unit(cell)))
        bracketed = all(cell[0] in "([" for cell in cells)
        return bool(cells) and not lettered and (certain or bracketed or len(units) * 2 >= len(cells))

    def _attributed_units(self, row: int | None) -> list[str | None]:
        """From cells such as `Type=float,Unit=°C`, one above each name."""
        if row is None or row - 1 not in self.rows or self.grid.widths[row - 1] != self.grid.widths[row]:
            return [None] * self.width
        cells = self.rows[row - 1]
        found = [_UNIT_ATTRIBUTE.search(cell) for cell in cells]
        is_whole = all("=" in cell for cell in cells[: self.grid.widths[row]]) and sum(map(bool, found)) > 1
        return [stated_unit(unit[1]) if unit and is_whole else None for unit in found]

    def _stated_units(self, row: int) -> list[str | None]:
        units = [stated_unit(cell) for cell in self.rows[row]]
        for below in range(row + 1, self.first_row):
            # A recorder states a channel's unit once, over its pair of columns.
            for column, pair in enumerate(pairwise(self.rows[below]), 1):
                if units[column] is None and {words(name) for name in pair} == {"min", "max"}:
                    units[column] = units[column - 1]
        return [None, *units[1:]] if self._is_labelled_units(row) else units

    def _name_row(self, rows: list[int]) -> int | None:
        worded = [row for row in rows if (self.grid.kinds[:, row] == TEXT).any()]
        timed = [row for row in worded if self._names_time(row)]
        labelled = [row for row in worded if _NAME_ROW.fullmatch(words(self.rows[row][0]))]
        if timed or (labelled and self.layout.time_column == 0):
            return (timed or labelled)[-1]
        rows = worded or [row for row in rows if not self.rows[row][0]]
        return max(reversed(rows[-3:]), key=self._worth_as_names, default=None)

    def _worth_as_names(self, row: int) -> int:
        return sum(bool(self.rows[row][column]) and self.grid.kinds[column, row] != NUMBER for column in self.numeric)

    def _names(self, row: int, others: list[int]) -> list[str]:
        names = list(self.rows[row])
        if self.numeric != [0]:
            names[0] = re.sub(r"^(?:#|//) ?(?=\w.*[^#]$)", "", names[0])
        for other in others:
            if _DESCRIPTION_ROW.fullmatch(words(self.rows[other][0])) and self.grid.kinds[0, self.first_row] != TEXT:
                names[1:] = [f"{a} {b}".strip() for a, b in zip(names[1:], self.rows[other][1:], strict=True)]
        for other in sorted(others, key=lambda other: (other < row, abs(other - row))):
            if other >= row - 1 and self.grid.widths[other] <= self.grid.widths[row]:
                names = self._told_apart(names, self.rows[other], above=other < row)
        return names

    def _told_apart(self, names: list[str], extra: list[str], above: bool) -> list[str]:
        """Equal or empty names joined with another header row, if that makes them all different."""
        counts = Counter(names[column] for column in self.numeric)
        alike = [column for column in self.numeric if counts[names[column]] > 1 or (column and not names[column])]
        joined = list(names)
        for column in alike:
            # A name above a group of columns stands over the first of them.
            group = next((cell for cell in reversed(extra[1 : column + 1]) if cell), extra[column])
            joined[column] = (f"{group} {names[column]}" if above else f"{names[column]} {extra[column]}").strip()
        return joined if len({joined[column] for column in alike}) == len(alike) else names
