"""Laying a line of names over the columns, where it was not split as the readings were."""

import re
from collections.abc import Sequence

from labcal.tables.shapes import EMPTY, MOMENT, NUMBER, Shape
from labcal.tables.units import TEMPERATURES, known_unit, units_in_names
from labcal.tables.vocabulary import names_time

_LONGEST_NAME = 200


def fitted(cells: list[str], first: Sequence[Shape], *, spaced: bool, one_column: bool) -> list[str]:
    """`first` is the first row of readings. Between spaces, names fit the columns only if there are as many."""
    kinds = [shape.kind for shape in first]
    if len(cells) == 1 and len(first) > 1:
        return _split_otherwise(cells[0], len(first)) or cells
    if not spaced:
        if len(cells) < len(first):
            return _shifted(cells, first)
        width = max((column + 1 for column, kind in enumerate(kinds) if kind != EMPTY), default=0)
        return _with_unit_cells(cells, width) or _with_brackets_whole(cells, width)
    cells = [cell for at, cell in enumerate(cells) if not _joins_date_and_time(cells, at)]
    if cells[0] in ("#", "%", "//") and len(cells) > len(first):
        cells = cells[1:]
    at = kinds.index(MOMENT) if MOMENT in kinds else len(kinds)
    if not any("=" in cell for cell in cells):
        for names in (cells, _up_to_units(cells)):
            if matched := _matched(names, kinds, at):
                return matched
    return (
        [""] if one_column and len(first) == 1 else _split_otherwise(" ".join(cells), len(first)) or [" ".join(cells)]
    )


def _with_unit_cells(cells: list[str], width: int) -> list[str] | None:
    """After the time, each name is followed by its unit in a cell of its own, which the readings lack."""
    names, units = cells[1 : 2 * width - 1 : 2], cells[2 : 2 * width - 1 : 2]
    if width < 3 or len(units) != width - 1 or any(cells[2 * width - 1 :]) or not all(names):
        return None
    if sum(bool(known_unit(unit)) for unit in units) * 2 <= len(units):
        return None
    return [cells[0], *(f"{name} ({unit})" if unit else name for name, unit in zip(names, units, strict=True))]


def _with_brackets_whole(cells: list[str], width: int) -> list[str]:
    """An unquoted `Bath (°C, ref)` is one name, if that leaves a name for each column."""
    names: list[str] = []
    for cell in cells:
        if names and len(names[-1]) < _LONGEST_NAME and _is_open(names[-1]):
            names[-1] += f", {cell}"
        else:
            names.append(cell)
    return names if len(names) >= width and not _is_open(names[-1]) else cells


def _is_open(name: str) -> bool:
    return name.count("(") + name.count("[") > name.count(")") + name.count("]")


def _joins_date_and_time(words: list[str], at: int) -> bool:
    is_between = 0 < at < len(words) - 1 and words[at].lower() in ("&", "/", "and", "und")
    return is_between and names_time(words[at - 1]) and names_time(words[at + 1])


def _matched(names: list[str], kinds: list[int], at: int) -> list[str] | None:
    if len(names) == len(kinds) - 1 and kinds.count(MOMENT) == 2 and names_time("".join(names[at : at + 1])):
        return [*names[: at + 1], *names[at:]]
    if len(names) == len(kinds) + 1 and at < len(kinds) and all(map(names_time, names[at : at + 2])):
        return [*names[:at], " ".join(names[at : at + 2]), *names[at + 2 :]]
    if at == 0 and len(names) == kinds.count(NUMBER) == len(kinds) - kinds.count(MOMENT):
        return None if any(map(names_time, names)) else [""] * kinds.count(MOMENT) + names
    return names if len(names) == len(kinds) else None


def _up_to_units(words: list[str]) -> list[str]:
    """Names of several words, each of which ends with its unit in brackets."""
    names = [""]
    for word in words:
        names[-1] = f"{names[-1]} {word}".strip()
        if word.endswith((")", "]")) or word.lower() in ("date", "time"):
            names.append("")
    return [] if names.pop() else names


def _split_otherwise(line: str, width: int) -> list[str] | None:
    names = re.split(r"\s*[,;]\s*", line)
    return names if len(names) == width > 1 and names_time(names[0]) and ":" not in line else None


def _shifted(names: list[str], first: Sequence[Shape]) -> list[str]:
    """One name is missing: that of a row number, of a time put before each line, or of a time cut from its date."""
    at = next((column for column, shape in enumerate(first) if shape.moment), len(names))
    if len(names) == len(first) - 1 and at == 1 and names_time(names[0]) and not names_time("".join(names[1:2])):
        return ["", *names]
    if at >= len(names):
        return names
    if len(names) == len(first) - 1 and at == 0 and units_in_names(names)[0] in TEMPERATURES:
        return ["", *names]
    day, clock = first[at].moment, first[at + 1].moment
    is_cut = day and clock and not day.has_clock and not clock.has_date
    if is_cut and re.search(r"(?i)date.*time|stamp", names[at]) and not names_time("".join(names[at + 1 : at + 2])):
        return [*names[: at + 1], *names[at:]]
    return names
