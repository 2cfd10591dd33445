"""A block of cells pasted into a grid."""

import csv
import io
import re

from labcal.tables.errors import TableError

MAX_BLOCK_CHARACTERS = 5_000_000

_NUMBER = r"[+\-−]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?"
_POINT_NUMBER = r"[+\-−]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?"
_SPACED = re.compile(rf"{_NUMBER}(?:,? +{_NUMBER})+")
_COMMA_LIST = re.compile(rf"(?=.*\.){_POINT_NUMBER}(?:,{_POINT_NUMBER})+")
_GROUPED = re.compile(r"[+\-−]?\d{1,3}([ ,.])\d{3}(?:\1\d{3})*(?:[.,]\d*)?")


def read_block(text: str) -> list[list[str]]:
    """Rows of trimmed cells, all of one length. A blank row between others keeps its place.

    Tabs separate cells, or else semicolons, or else spaces between numbers. A comma is a decimal sign
    unless the numbers around it have points. `1 234,5` and `1,234.5` stay whole, for `parse_number` to refuse.
    """
    if len(text) > MAX_BLOCK_CHARACTERS:
        raise TableError(f"A pasted block holds {MAX_BLOCK_CHARACTERS} characters at most. Import it as a file.")
    text = text.removeprefix("\ufeff")
    separator = ";" if ";" in text and "\t" not in text else "\t"
    rows = [[cell.strip() for cell in row] for row in _split(text, separator)]
    if separator not in text:
        rows = [_split_numbers(row[0]) if row else row for row in rows]
    while rows and not any(rows[-1]):
        rows.pop()
    width = max(map(len, rows), default=0)
    if width * len(rows) > MAX_BLOCK_CHARACTERS:
        raise TableError(f"A pasted block holds {MAX_BLOCK_CHARACTERS} cells at most. Import it as a file.")
    return [row + [""] * (width - len(row)) for row in rows]


def _split(text: str, separator: str) -> list[list[str]]:
    try:
        return list(csv.reader(io.StringIO(text, newline=None), delimiter=separator, strict=True))
    except csv.Error:
        # A quotation mark that opens no quoted cell is part of the text, as in 6" probe.
        return [line.removesuffix("\n").split(separator) for line in io.StringIO(text, newline=None)]


def _split_numbers(line: str) -> list[str]:
    if _GROUPED.fullmatch(line):
        return [line]
    if _SPACED.fullmatch(line):
        return re.split(r",? +", line)
    return line.split(",") if _COMMA_LIST.fullmatch(line) else [line]
