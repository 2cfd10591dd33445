"""Logs that name each reading in its line, as microcontrollers print them: `12:00:01 -> T1: 20.5 C, T2=20.7 C`."""

import re

from labcal.tables.grid import Grid
from labcal.tables.limits import MAX_CELLS, MAX_COLUMNS, refuse_beyond
from labcal.tables.questions import Inquiry
from labcal.tables.separators import sample_lines
from labcal.tables.shapes import MOMENT, ZEROED, study
from labcal.tables.units import known_unit

_LONGEST_LINE = 2000
_STAMP = re.compile(r"\[?(\d[\d/.\-]*[ T]+)?\d+:\d\d[\d:.]*(?: ?[AP]M)?\]?")
_PAIR = re.compile(
    r"(?P<name>[^\W\d_][^:=,;|\t]{0,40}?)\s*[:=]\s*"
    r"(?P<value>[+\-−]?\d++(?:[.,]\d++)?+(?:[eE][+-]?\d+)?+(?![:/\d]|[.-]\d)|(?i:nan|ovf|inf|error)\b)"
)
_UNIT = re.compile(r" ?([^\s,;|:=\d]+)(?=$|[,;|]|\s(?!\s*[:=]))")

Pairs = list[tuple[str, str]]


def is_labelled(content: bytes) -> bool:
    """Most lines hold labelled numbers, and the labels recur, which those of a preamble do not."""
    lines = [_parse(line.decode(errors="replace"))[1] for line in sample_lines(content) if re.search(rb"\d", line)]
    names = [name for pairs in lines for name, _ in pairs]
    return sum(map(bool, lines)) > 0.7 * len(lines) and len(names) >= 2 * len(set(names))


def labelled_grid(content: bytes, inquiry: Inquiry) -> Grid:
    """The same readings as a table with a row for each, which names its channel."""
    refuse_beyond(3 * (content.count(b"=") + content.count(b": ")), MAX_CELLS, "cells")
    rows, lines, stamp, unread = [["Time", "Channel", "Value"]], [0], "", []
    for number, line in enumerate(content.decode().split("\n"), 1):
        time, pairs = _parse(line)
        stamp = time or stamp
        rows += [[stamp, name, value] for name, value in pairs]
        lines += [number] * len(pairs)
        if not pairs and not time and re.search(r"\d", line):
            unread.append(number)
    refuse_beyond(len({row[1] for row in rows}), MAX_COLUMNS, "channels")
    if unread:
        inquiry.warn(f"Lines without a named reading were left out: {len(unread)}, from line {unread[0]} on.")
    return Grid.of_rows(rows, lines)


def _parse(line: str) -> tuple[str, Pairs]:
    line = line.rstrip()
    if len(line) > _LONGEST_LINE or not ("=" in line or ":" in line):
        return "", []
    found = _STAMP.search(line)
    stamp = found[0] if found and study(found[0].encode().translate(ZEROED)).kind == MOMENT else ""
    if found and stamp:
        line = re.sub(r"(?i)\b(?:date ?)?time(?:stamp)?\s*[:=]\s*$", "", line[: found.start()]) + line[found.end() :]
    pairs, position = [], 0
    while pair := _PAIR.search(line, position):
        if re.search(r"\d", line[position : pair.start()]):
            return stamp, []
        unit = _UNIT.match(line, pair.end())
        position = unit.end() if unit and known_unit(unit[1]) else pair.end()
        pairs.append((pair["name"].strip(), line[pair.start("value") : position]))
    # A number without a name would be lost, so such a line is not of this kind.
    return stamp, [] if re.search(r"\d", line[position:]) else pairs
