"""Laying a line of names over the columns, where it was not split as the readings were."""

import re
from collections.abc import Sequence

from labcal.tables.shapes import MOMENT, NUMBER, Shape
from labcal.tables.units import TEMPERATURES, units_in_names
from labcal.tables.vocabulary import names_time


def fitted(cells: list[str], first: Sequence[Shape], *, spaced: bool, one_column: bool) -> list[str]:
    """`first` is the first row of readings. Between spaces, names fit the columns only if there are as many."""
    kinds = [shape.kind for shape in first]
    if len(cells) == 1 and len(first) > 1:
        return _split_otherwise(cells[0], len(first)) or cells
    if not spaced:
        return _shifted(cells, first) if len(cells) < len(first) else cells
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
