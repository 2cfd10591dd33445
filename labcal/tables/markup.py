"""HTML tables and Excel 2003 XML, which many programs save under the name of a workbook."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from lxml import etree

from labcal.tables.errors import TableError
from labcal.tables.grid import Grid
from labcal.tables.limits import MAX_CELLS, MAX_COLUMNS, refuse_beyond

_MARKUP = re.compile(
    rb"\s*<(?:\?xml|!doctype|!--|(?:html|head|meta|style|body|div|table|workbook)[\s>])", re.IGNORECASE
)
_SPREADSHEET = re.compile(rb"<(?:\w+:)?Workbook\b[^>]*urn:schemas-microsoft-com:office:spreadsheet")
_NO_TABLE = "This is neither a text table nor a workbook. Export it as CSV, xlsx, xls or ods."
_PIECE_BYTES = 2**16


def is_markup(text: bytes) -> bool:
    return bool(_MARKUP.match(text))


def markup_sheets(text: bytes) -> dict[str, Grid]:
    """From UTF-8. Row numbers stand for lines, and all the tables of a page make one sheet."""
    if _SPREADSHEET.search(text[:_PIECE_BYTES]):
        sheets = _spreadsheet(text)
    else:
        page: Any = _Page()
        _feed(etree.HTMLParser(target=page, encoding="utf-8", no_network=True), text)
        # Unlike a workbook's, a page's numbers are text, in which a point may group thousands.
        sheets = {"Table": replace(page.sheet.grid(), separator="\t")} if page.sheet.rows else {}
    if not sheets:
        raise TableError(_NO_TABLE, line=1)
    return sheets


def _spreadsheet(text: bytes) -> dict[str, Grid]:
    if b"<!ENTITY" in text:
        raise TableError("The workbook declares XML entities, which are not read. Save it again as xlsx or CSV.")
    book: Any = _Book()
    _feed(etree.XMLParser(target=book, encoding="utf-8", resolve_entities=False, no_network=True), text.lstrip())
    return {name: sheet.grid() for name, sheet in book.sheets.items() if sheet.rows}


def _feed(parser: Any, text: bytes) -> None:
    try:
        for first in range(0, len(text), _PIECE_BYTES):
            parser.feed(text[first : first + _PIECE_BYTES])
        parser.close()
    except etree.XMLSyntaxError as error:
        cause = "the markup is damaged or cut short. Export the file again, as xlsx or CSV."
        raise TableError(cause, line=error.lineno or 1) from error


def _count(attributes: Mapping[str, str], name: str, default: int) -> int:
    given = attributes.get(name, "").strip()
    return int(given) if re.fullmatch(r"[0-9]{1,9}", given) else default


class _Sheet:
    """Rows as they arrive, each as its zero-terminated cells."""

    def __init__(self, cells_elsewhere: int = 0) -> None:
        self.rows: dict[int, bytes] = {}
        self.line, self.width, self.cells_elsewhere = 0, 0, cells_elsewhere
        self.cells: list[str] = []

    @property
    def size(self) -> int:
        return self.cells_elsewhere + len(self.rows) * self.width

    def pad(self, width: int) -> None:
        refuse_beyond(width, MAX_COLUMNS, "columns", line=self.line)
        self.cells += [""] * (width - len(self.cells))

    def add(self, pieces: list[str], span: int) -> None:
        self.cells.append(" ".join("".join(pieces).replace("\x00", " ").split()))
        self.pad(len(self.cells) + span - 1)

    def next_row(self, line: int = 0) -> None:
        if self.cells:
            self.rows[self.line] = "".join(cell + "\x00" for cell in self.cells).encode(errors="replace")
            self.width = max(self.width, len(self.cells))
            refuse_beyond(self.size, MAX_CELLS, "cells")
        self.cells, self.line = [], max(line, self.line + 1)

    def grid(self) -> Grid:
        content = b"".join(row + bytes(self.width - row.count(0)) for row in self.rows.values())
        return Grid.of_cells(content, np.full(len(self.rows), self.width), np.array(list(self.rows)))


class _Page:
    """Receives the parser's events for an HTML page."""

    def __init__(self) -> None:
        self.sheet = _Sheet()
        self.pieces: list[str] | None = None
        self.span = 1
        # For a column under a cell that spans rows, the last of these rows.
        self.covered: dict[int, int] = {}

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        if tag == "tr":
            self.end("td")
            self.sheet.next_row()
        elif tag in ("td", "th"):
            self.end("td")
            self._begin_cell(max(1, _count(attributes, "colspan", 1)), _count(attributes, "rowspan", 1))
        elif tag in ("br", "p", "div"):
            self.data(" ")

    def _begin_cell(self, columns: int, rows: int) -> None:
        sheet = self.sheet
        while self.covered.get(len(sheet.cells), -1) >= sheet.line:
            sheet.cells.append("")
        self.pieces, self.span = [], columns
        if rows > 1:
            spanned = range(len(sheet.cells), min(len(sheet.cells) + columns, MAX_COLUMNS))
            self.covered |= dict.fromkeys(spanned, sheet.line + rows - 1)

    def data(self, text: str) -> None:
        if self.pieces is not None:
            self.pieces.append(text)

    def end(self, tag: str) -> None:
        if tag in ("td", "th") and self.pieces is not None:
            self.sheet.add(self.pieces, self.span)
            self.pieces = None
        elif tag == "table":
            self.covered.clear()

    def close(self) -> None:
        self.end("td")
        self.sheet.next_row()


class _Book:
    """Receives the parser's events for a workbook, which leaves out empty cells and numbers the next one instead."""

    def __init__(self) -> None:
        self.sheets: dict[str, _Sheet] = {}
        self.name, self.sheet = "", _Sheet()
        self.pieces: list[str] = []
        self.span, self.in_comment = 1, False

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        tag, given = tag.rpartition("}")[2], {name.rpartition("}")[2]: value for name, value in attributes.items()}
        if tag == "Worksheet":
            self.name, self.sheet = given.get("Name", "Sheet"), _Sheet(self.sheet.size)
            self.sheets[self.name] = self.sheet
        elif tag == "Row":
            self.sheet.next_row(_count(given, "Index", 0))
        elif tag == "Cell":
            self.sheet.pad(_count(given, "Index", 0) - 1)
            self.pieces, self.span = [], _count(given, "MergeAcross", 0) + 1
        elif tag == "Visible":
            self.pieces = []
        self.in_comment |= tag == "Comment"

    def data(self, text: str) -> None:
        if not self.in_comment:
            self.pieces.append(text)

    def end(self, tag: str) -> None:
        tag = tag.rpartition("}")[2]
        if tag == "Cell":
            self.sheet.add(self.pieces, self.span)
        elif tag == "Table":
            self.sheet.next_row()
        elif tag == "Visible" and "Hidden" in "".join(self.pieces):
            self.sheets.pop(self.name, None)
        self.in_comment &= tag != "Comment"

    def close(self) -> None:
        """The parser requires this of its target."""
