"""Finding the separator of a text file by trying each on a sample."""

import re
from collections import Counter
from dataclasses import dataclass

import numpy as np

from labcal.tables.errors import TableError
from labcal.tables.grid import Grid
from labcal.tables.questions import Choice, Inquiry
from labcal.tables.shapes import EMPTY, MOMENT, NUMBER, TEXT
from labcal.tables.splitting import SEPARATORS, split

_PIECE_LINES = 30
_PIECE_BYTES = 40_000
_QUOTED_LINE = re.compile(rb'"(?![^,]*\d,\d[^,]*$)(?=.*[,;\t])(?:[^"]|"")*+"|"(?=[^"]*:)[^"]*[,;\t][^"]*"')
_STAMP = rb"(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T])?\d\d?:\d\d:\d\d(?:[.:]\d+)?"
# A bare stamp is set apart only by a gap before a row that has separators of its own.
_GAP = rb"[ \t]+(?=-?\d+\.\d+[,;])|\t(?=(?:-?\d+[,;] ?)+-?\d{1,2}\.\d)"
_MONITOR_STAMP = re.compile(rb"(?m)^(?:(%s) -> |\[(%s)\][ \t]+|(%s)(?:%s))" % (_STAMP, _STAMP, _STAMP, _GAP))
_STAMP_LABEL = re.compile(rb"(?mi)^(?:date|time|date.?time) ?= ?(?=%s[;,\t] *[-+]?\d+[.,]\d)" % _STAMP)
_DECLARATION = re.compile(rb'"?sep=([\t;|,])"?[\t;|,]*\r?\n', re.IGNORECASE)


@dataclass(frozen=True)
class _Trial:
    name: str
    # Digits that came to lie in a number or a time.
    understood: int
    numbers: int
    example: list[str]
    fits_header: bool


def _given(content: bytes, inquiry: Inquiry) -> tuple[bytes, str | None]:
    """The content without Excel's `sep=` line, and the separator that this line or an answer names."""
    answer = inquiry.answer("separator", list(SEPARATORS))
    declared = _DECLARATION.match(content)
    if declared:
        content = content[declared.end() - 1 :]
    return content, SEPARATORS[answer] if answer else declared[1].decode() if declared else None


def sample_lines(content: bytes) -> list[bytes]:
    """Whole lines from the start, the middle and the end, so that a long preamble does not speak for the table."""
    if len(content) < 4 * _PIECE_BYTES:
        lines = [line for line in content.split(b"\n") if line.strip()]
        if len(lines) <= 4 * _PIECE_LINES:
            return lines
        starts = (0, len(lines) // 3, 2 * len(lines) // 3, len(lines) - _PIECE_LINES)
        return [line for start in starts for line in lines[start : start + _PIECE_LINES]]
    lines = content[:_PIECE_BYTES].split(b"\n")[:-1][:_PIECE_LINES]
    for start in (len(content) // 3, 2 * len(content) // 3, len(content) - _PIECE_BYTES):
        lines += content[start : start + _PIECE_BYTES].split(b"\n")[1:-1][:_PIECE_LINES]
    return lines


def split_log(content: bytes, inquiry: Inquiry) -> Grid:
    """Split at the separator that makes numbers and times of the most digits."""
    content, separator = _given(content, inquiry)
    content = _unwrapped(content)
    return split(content, separator or SEPARATORS[_log_separator(content, inquiry)])


def _unwrapped(content: bytes) -> bytes:
    """Undoes what other programs put around whole lines: a spreadsheet's quotes, `Date=`, a terminal's time stamp."""
    lines = sample_lines(content)
    if sum(bool(_QUOTED_LINE.fullmatch(line.rstrip())) for line in lines) > len(lines) / 2:
        return re.sub(rb'(?m)^"(.*)"\r?$', lambda line: line[1].replace(b'""', b'"'), content)
    if sum(bool(_STAMP_LABEL.match(line)) for line in lines) > 1:
        return _STAMP_LABEL.sub(b"", content)
    rests = [line[stamp.end() :] for line in lines if (stamp := _MONITOR_STAMP.match(line))]
    if len(rests) > len(lines) / 2:
        marks = (b"\t", b";", b",", b" ")
        mark = next((mark for mark in marks if sum(mark in rest.strip() for rest in rests) > len(rests) / 2), b"\t")
        return _MONITOR_STAMP.sub(rb"\1\2\3" + mark, content)
    return content


def _log_separator(content: bytes, inquiry: Inquiry) -> str:
    sample = b"\n".join(sample_lines(content)) + b"\n"
    trials = [_try(sample, name) for name, separator in SEPARATORS.items() if separator.encode() in sample]
    trials = [trial for trial in trials if trial and trial.numbers]
    if not trials:
        raise TableError("No readings were found: no line holds a number in a cell of its own.", line=1)
    return _choose([trial for trial in trials if trial], inquiry)


def _choose(trials: list[_Trial], inquiry: Inquiry) -> str:
    # Spaces also cut numbers out of titles and comments, so they must win clearly.
    best = max(trials, key=lambda trial: trial.understood * (0.6 if trial.name.startswith("space") else 1))
    whole = next((trial for trial in trials if trial.name == "none"), None)
    if whole is None or whole.numbers == best.numbers or whole.understood < 0.9 * best.understood:
        return best.name
    if best is whole:
        return whole.name
    if best.fits_header != whole.fits_header:
        return best.name if best.fits_header else whole.name
    choices = [
        Choice(trial.name, label, " and ".join(trial.example))
        for trial, label in ((whole, "One number in each line"), (best, "Several columns"))
    ]
    return inquiry.ask("separator", f"Is “{whole.example[0]}” one number or several?", choices)


def _try(sample: bytes, name: str) -> _Trial | None:
    try:
        grid = split(sample, SEPARATORS[name])
        kinds = grid.kinds
    except TableError:
        return _Trial(name, len(sample), 1, [""], False) if name not in ("space", "spaces") else None
    cells = np.arange(len(grid.starts) - 1)
    digits = np.concatenate([[0], np.cumsum(np.frombuffer(grid.content, np.uint8) - 48 < 10)])
    counts = digits[grid.ends[:-1]] - digits[grid.starts[:-1]]
    understood = sum(int(counts[at].sum()) for shape, at in grid.by_shape(cells) if shape.kind in (NUMBER, MOMENT))
    numeric = np.flatnonzero((kinds == NUMBER).any(axis=0))
    # Spaces cut numbers out of any sentence: one such line is no table.
    if not len(numeric) or (name.startswith("space") and len(numeric) == 1 and (kinds[:, numeric] == TEXT).any()):
        return None
    first = int(numeric[0])
    fits_header = first > 0 and grid.widths[first - 1] == grid.widths[numeric].max()
    return _Trial(name, understood, int((kinds == NUMBER).sum()), grid.row(first), bool(fits_header))


def split_records(content: bytes, inquiry: Inquiry) -> Grid:
    """Split at the separator that gives the most rows the width of a header."""
    content, separator = _given(content, inquiry)
    if separator is None:
        head = content[: content.find(b"\n", _PIECE_BYTES) + 1 or None]
        scores = {mark: _regularity(split(head, mark, free_text=True)) for mark in "\t;|," if mark.encode() in head}
        separator = max(scores, key=scores.__getitem__) if any(scores.values()) else "\n"
    return split(content, separator, free_text=True)


def _regularity(grid: Grid) -> float:
    rows = np.flatnonzero((grid.kinds != EMPTY).any(axis=0))
    widths = grid.widths[rows]
    if not (widths > 1).any():
        return 0
    usual = Counter(widths[widths > 1].tolist()).most_common(1)[0][0]
    header = int(np.argmax(widths >= usual))
    below = widths[header:]
    if not (grid.kinds[:, rows[header]] == TEXT).any() or (header and (widths > 1).mean() < 0.5):
        return 0
    # Quotation marks left inside cells mean that the file was cut in the wrong places.
    spans = zip(grid.starts[: grid.offsets[rows[:20][-1] + 1]].tolist(), grid.ends.tolist(), strict=False)
    torn = sum(grid.content.count(b'"', start, end) % 2 for start, end in spans)
    score = (below == widths[header]).sum() + ((below > 1) & (below < widths[header])).sum() / 2
    return 0 if torn > len(rows[:20]) else float(score) + min(int(widths[header]), 50) / 100 - min(torn, 1) / 2
