"""Exports that a spreadsheet opens safely and that `read_records` reads back."""

import io
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Any

import xlsxwriter  # type: ignore[import-untyped,unused-ignore]

from labcal.tables.errors import TableError

Cell = str | int | float | Decimal | date | datetime | bool | None

SHEET_ROWS = 1_048_576
SHEET_COLUMNS = 16_384
CELL_CHARACTERS = 32_767
# Spreadsheets count a 29 February 1900 that never was, so they disagree on earlier days.
_FIRST_DAY = date(1900, 3, 1)
# Apostrophes already there are guarded too, so that removing one always restores the text.
_FORMULA = re.compile(r"['\s]*[=+\-@]")


def guard(text: str) -> str:
    """Text that a spreadsheet would run as a formula, behind an apostrophe."""
    return f"'{text}" if _FORMULA.match(text) else text


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def write_csv(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    """UTF-8 with a byte-order mark, commas, decimal points and ISO dates. Times are written as on their own clock."""
    lines = [",".join(map(_csv_field, header))]
    lines.extend(",".join(map(_csv_field, row)) for row in rows)
    return ("\r\n".join(lines) + "\r\n").encode("utf-8-sig", "replace")


def write_xlsx(sheets: Mapping[str, Iterable[Sequence[Cell]]]) -> bytes:
    """A workbook with a sheet for each name, whose first row is its header."""
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        for name, rows in zip(_sheet_names(sheets), sheets.values(), strict=True):
            _SheetWriter(book, name).fill(rows)
    return output.getvalue()


def _spell(cell: Cell) -> str:
    if cell is None or (isinstance(cell, float | Decimal) and math.isnan(cell)):
        return ""
    if isinstance(cell, bool):
        return "TRUE" if cell else "FALSE"
    if isinstance(cell, datetime):
        return cell.replace(tzinfo=None).isoformat(sep=" ")
    if isinstance(cell, Decimal):
        return format(cell, "f")
    return repr(float(cell)) if isinstance(cell, float) else str(cell)


def _csv_field(cell: Cell) -> str:
    text = _spell(cell)
    if text and (isinstance(cell, str) or (isinstance(cell, float | Decimal) and math.isinf(cell))):
        return '"' + guard(text).replace('"', '""') + '"'
    return text


def _sheet_names(wanted: Iterable[str]) -> list[str]:
    names: list[str] = []
    for wish in wanted:
        stem = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", wish)[:31].strip("' ") or "Sheet"
        name, copy = stem, 1
        while name.lower() in map(str.lower, names):
            copy += 1
            name = f"{stem[:25]} ({copy})"
        names.append(name)
    return names


class _ExactFloat(float):
    """XlsxWriter formats numbers to 16 digits, one too few to restore every float."""

    def __format__(self, _specification: str) -> str:
        return repr(float(self)).removesuffix(".0")


def _fits_a_float(number: int | float | Decimal) -> bool:
    if isinstance(number, int):
        return abs(number) < 10**15
    return math.isfinite(number) and (isinstance(number, float) or Decimal(repr(float(number))) == number)


def _number_format(number: int | float | Decimal) -> str:
    exponent = number.as_tuple().exponent if isinstance(number, Decimal) else 0
    return "0." + "0" * -exponent if isinstance(exponent, int) and -30 <= exponent < 0 else "General"


class _SheetWriter:
    def __init__(self, book: Any, name: str) -> None:
        self._book = book
        self._sheet = book.add_worksheet(name)
        self._formats: dict[tuple[str, bool], Any] = {}
        self._widths: dict[int, int] = {}

    def fill(self, rows: Iterable[Sequence[Cell]]) -> None:
        for row, cells in enumerate(rows):
            if row >= SHEET_ROWS or len(cells) > SHEET_COLUMNS:
                raise TableError(f"A sheet holds {SHEET_ROWS} rows of {SHEET_COLUMNS} columns. Export as CSV.")
            for column, cell in enumerate(cells):
                self._write(row, column, cell)
        for column, width in self._widths.items():
            self._sheet.set_column(column, column, min(width + 2, 60))
        self._sheet.freeze_panes(1, 0)

    def _write(self, row: int, column: int, cell: Cell) -> None:
        text = _spell(cell)
        self._widths[column] = max(self._widths.get(column, 8), len(text))
        if isinstance(cell, bool):
            self._sheet.write_boolean(row, column, cell)
        elif isinstance(cell, int | float | Decimal) and _fits_a_float(cell):
            self._sheet.write_number(row, column, _ExactFloat(cell), self._format(_number_format(cell), row))
        elif isinstance(cell, datetime) and cell.date() >= _FIRST_DAY:
            self._sheet.write_datetime(row, column, cell.replace(tzinfo=None), self._format("yyyy-mm-dd hh:mm:ss", row))
        elif type(cell) is date and cell >= _FIRST_DAY:
            self._sheet.write_datetime(row, column, cell, self._format("yyyy-mm-dd", row))
        elif text:
            self._write_text(row, column, text)

    def _write_text(self, row: int, column: int, text: str) -> None:
        if len(text) > CELL_CHARACTERS:
            raise TableError(f"A cell holds {CELL_CHARACTERS} characters at most. Export as CSV.", line=row + 1)
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would copy such text into the file as its own markup; in pieces it is escaped.
            self._sheet.write_rich_string(row, column, text[0], text[1], text[2:], self._format("@", row))
        else:
            self._sheet.write_string(row, column, text, self._format("@", row))

    def _format(self, number_format: str, row: int) -> Any:
        key = (number_format, row == 0)
        if key not in self._formats:
            self._formats[key] = self._book.add_format({"num_format": number_format, "bold": row == 0})
        return self._formats[key]
