"""Logs that name each reading in its line, as microcontrollers print them: `12:00:01 -> T1: 20.5 C, T2=20.7 C`."""

import re
from collections import Counter
from itertools import pairwise

from labcal.tables.grid import Grid
from labcal.tables.limits import MAX_CELLS, MAX_COLUMNS, refuse_beyond
from labcal.tables.questions import Inquiry
from labcal.tables.separators import sample_lines
from labcal.tables.shapes import MOMENT, ZEROED, study
from labcal.tables.units import TEMPERATURE_WORD, TEMPERATURES, known_unit
from labcal.tables.vocabulary import names_time

_LONGEST_LINE = 2000
_CLOCK = r"\d+:\d[\d:][\d:.]*(?: ?[AP]M)?Z?\]?"
_STAMPS = (
    re.compile(rf"\[?(?:\d\d? )?(?:[A-Z][a-z]{{2}} +){{1,2}}\d{{1,4}},? +(?:\d{{4}} )?{_CLOCK}(?: \d{{4}}\b)?"),
    re.compile(rf"\[?(?<![\w.]){_CLOCK} \d\d?/\d\d?/\d+"),
    re.compile(rf"\[?(?<![\w.])(\d[\d/.\-]*(?: \([^\W\d]+\))?[ T]+)?{_CLOCK}"),
)
_PAIR = re.compile(
    r"(?P<name>[^\W\d_][^:=,;|\t]{0,40}?|^ *\d{1,3}(?=: ))\s*[:=]\s*"
    r"(?P<value>[+\-−]?\d++(?:[.,]\d++)?+(?:[eE][+-]?\d+)?+(?![:/\d]|[.-]\d)|(?i:nan|ovf|inf|error)\b)"
)
_UNIT = re.compile(r" ?((?:(?i:deg(?:rees?)?) )?[^\s,;|:=\d]+)(?=$|[,;|]|\s(?!\s*[:=]))")

_SECOND_SCALE = re.compile(r"[\s,;|/(~]*([+\-−]?\d+(?:\.\d+)?) ?([^\s,;|:=\d)]+)\)?(?=$|[\s,;|])")

Pairs = list[tuple[str, str]]


def is_labelled(content: bytes) -> bool:
    """Most lines hold labelled numbers, and the labels recur, which those of a preamble do not."""
    texts = [line.decode(errors="replace").strip() for line in sample_lines(content) if re.search(rb"\d", line)]
    lines = [_parse(text)[1] for text in texts if not any(stamp.fullmatch(text) for stamp in _STAMPS)]
    names = [name for pairs in lines for name, _ in pairs]
    return len(names) >= 2 * len(set(names)) > 0 and (sum(map(bool, lines)) > 0.7 * len(lines) or _in_chatter(lines))


def _in_chatter(lines: list[Pairs]) -> bool:
    """A temperature named every few lines, from first to last, among a program's other messages."""
    found = [at for at, pairs in enumerate(lines) if any(TEMPERATURE_WORD.search(name) for name, _ in pairs)]
    gaps = [later - earlier for earlier, later in pairwise([-1, *found, len(lines)])]
    return len(found) > 3 and max(gaps) <= 8


def labelled_grid(content: bytes, inquiry: Inquiry) -> Grid:
    """The same readings as a table with a row for each, which names its channel."""
    refuse_beyond(3 * (content.count(b"=") + content.count(b": ")), MAX_CELLS, "cells")
    rows, lines, stamp, unread = [["Time", "Channel", "Value"]], [0], "", []
    stamped = 0
    for number, line in enumerate(content.decode().split("\n"), 1):
        time, pairs = _parse(line)
        # A counter of time that is printed like a reading, and before any other.
        if pairs and not time and names_time(pairs[0][0]) and (len(rows) == 1 or pairs[0][0] == rows[0][0]):
            rows[0][0], time = pairs.pop(0)
        stamp, stamped = time or stamp, stamped + bool(time)
        rows += [[stamp, name, value] for name, value in pairs]
        lines += [number] * len(pairs)
        if not pairs and not time and re.search(r"\d", line):
            unread.append(number)
    counts = Counter(row[1] for row in rows[1:])
    refuse_beyond(len(counts), MAX_COLUMNS, "channels")
    # A terminal's banner has a time too, but it is not that of the readings.
    if stamped < max(counts.values(), default=0) / 4 or stamped < min(2, max(counts.values(), default=0)):
        rows = [row[1:] for row in rows]
    if unread:
        inquiry.warn(f"Lines without a named reading were left out: {len(unread)}, from line {unread[0]} on.")
    return Grid.of_rows(rows, lines)


def _parse(line: str) -> tuple[str, Pairs]:
    line = line.rstrip()
    if len(line) > _LONGEST_LINE or not ("=" in line or ":" in line):
        return "", []
    if line.startswith("{"):
        line = re.sub(r'["{}]', "", line)
    stamp = ""
    for found in filter(None, (pattern.search(line) for pattern in _STAMPS)):
        if study(found[0].encode().translate(ZEROED)).kind == MOMENT:
            before = re.sub(r"(?i)\b(?:date ?)?(?:time(?:stamp)?|ts)\s*[:=]\s*$", "", line[: found.start()])
            stamp, line = found[0], before + line[found.end() :]
            break
    pairs: Pairs = []
    position = 0
    while pair := _PAIR.search(line, position):
        if re.search(r"\d", line[position : pair.start()]):
            return stamp, []
        unit = _UNIT.match(line, pair.end())
        position = unit.end() if unit and known_unit(unit[1]) else pair.end()
        name = _full_name(pair["name"].strip(), pairs)
        pairs.append((name, line[pair.start("value") : position]))
        # As in “Temperature: 20.0 °C 68.0 °F”.
        if (again := _SECOND_SCALE.match(line, position)) and (scale := known_unit(again[2])) in TEMPERATURES:
            pairs.append((f"{name} ({scale})", again[1]))
            position = again.end()
    # A number without a name would be lost, so such a line is not of this kind.
    return stamp, [] if re.search(r"\d", line[position:]) else pairs


def _full_name(name: str, earlier: Pairs) -> str:
    """In “Sensor 2 C: 20.0 F: 68.0” both readings are that sensor's."""
    return f"{earlier[-1][0][:-1]}F" if name == "F" and earlier and earlier[-1][0].endswith(" C") else name
