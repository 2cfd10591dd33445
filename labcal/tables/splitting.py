"""Cutting text into cells at a given separator."""

import re

import numpy as np

from labcal.tables.arrays import Flags, Integers
from labcal.tables.grid import BATCH, Grid
from labcal.tables.limits import MAX_CELLS, refuse_beyond
from labcal.tables.moment_shapes import MONTH_NAME

# The names are the answers to the question `separator`.
SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "spaces": "  ", "space": " ", "none": "\n"}

_NEWLINE, _RETURN, _QUOTE = b'\n\r"'
# The first group of each is kept as it is.
_GAPS = {
    "  ": re.compile(rb'("[^"\n]*")|(?<![+-])[ \t]{2,}+(?![AP]M\b)|\t'),
    " ": re.compile(rb'("[^"\n]*"|\d[+-] )|(?<![+\- ])[ \t]++(?![AP]M\b|[(\[]|\xc2\xb0)|(?<=--) +'),
}
_PROBED_BYTES = 2000
_MONTH = rf"(?i:{MONTH_NAME})\.?"
_YEAR = r"(?:19|20)\d\d"
_WEEKDAY = r"(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? "
_SPELLED_DATE = re.compile(
    (
        rf"(?<!\S)(?:{_WEEKDAY}{_MONTH} +\d\d? \d\d:\d\d:\d\d (?:[A-Z]{{2,3}}T |UTC )?{_YEAR}|"
        rf"(?:{_WEEKDAY})?(?:\d\d?\.? {_MONTH} {_YEAR}|{_MONTH} +\d\d?(?:,? {_YEAR}| \d\d:\d\d:[\d.]+)))(?!\S)"
    ).encode()
)


def split(content: bytes, separator: str, *, free_text: bool = False) -> Grid:
    """`content` ends with a line end. Only in `free_text` may a quoted cell run on over lines that look like rows."""
    byte = separator.encode()
    if separator in _GAPS:
        content, byte = _with_tabs_for_gaps(content, separator), b"\t"
    ends, at_line_end = _breaks(content, byte[0])
    lines = np.arange(1, np.count_nonzero(at_line_end) + 1)
    if b'"' in content:
        quotes = _quotes(content, byte, ends[at_line_end], free_text)
        outside = (np.searchsorted(quotes, ends) & 1) == 0
        lines = np.concatenate([[1], lines[outside[at_line_end]][:-1] + 1])
        ends, at_line_end = ends[outside], at_line_end[outside]
    offsets = np.concatenate([[0], np.flatnonzero(at_line_end) + 1])
    return Grid.of_ends(content, ends, offsets, lines, separator)


def _breaks(content: bytes, separator: int) -> tuple[Integers, Flags]:
    """Where separators and line ends are, and which of them are line ends."""
    data = np.frombuffer(content, np.uint8)
    places, at_line_end, count = [], [], 0
    for first in range(0, len(data), 8 * BATCH):
        piece = data[first : first + 8 * BATCH]
        found = np.flatnonzero((piece == separator) | (piece == _NEWLINE))
        count += len(found)
        refuse_beyond(count, MAX_CELLS, "cells")
        at_line_end.append(piece.take(found) == _NEWLINE)
        places.append(found.astype(np.int32) + first)
    return np.concatenate(places), np.concatenate(at_line_end)


def _with_tabs_for_gaps(content: bytes, separator: str) -> bytes:
    trimmed = b"\n".join(line.strip() for line in content.split(b"\n"))
    gaps, middle = _GAPS[separator], len(trimmed) // 2
    # Looking for dates at every place would slow the files that have none.
    if _SPELLED_DATE.search(trimmed, max(0, middle - _PROBED_BYTES), middle + _PROBED_BYTES):
        gaps = re.compile(b"(%s|%s" % (_SPELLED_DATE.pattern, gaps.pattern.removeprefix(b"(")))
    return gaps.sub(lambda gap: gap[1] or b"\t", trimmed)


def _quotes(content: bytes, separator: bytes, line_ends: Integers, free_text: bool) -> Integers:
    """Where quoted stretches open and close, in turn. A stray quotation mark, as in 6" probe, is plain text."""
    data = np.frombuffer(content, np.uint8)
    quotes = np.flatnonzero(data == _QUOTE)
    beside = np.zeros(256, bool)
    beside[[separator[0], _NEWLINE, _RETURN, _QUOTE]] = True
    paired = len(quotes) % 2 == 0 and beside[data[quotes[0::2] - 1]].all() and beside[data[quotes[1::2] + 1]].all()
    if paired and (free_text or not (np.searchsorted(quotes, line_ends) & 1).any()):
        return quotes
    mark = re.escape(separator)
    inside = rb'(?:[^"]|"")*+' if free_text else rb'(?:[^"\n]|"")*+(?:\n[^"\n%s]++){0,3}' % mark
    cell = re.compile(rb'(?<![^\n%s]) *+"%s"[ \r]*+(?=[\n%s])' % (mark, inside, mark))
    return np.array([place for match in cell.finditer(content) for place in (match.start(), match.end() - 1)], np.int64)
