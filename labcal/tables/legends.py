"""Names for columns that have no header: a list in the preamble, or a word that every row repeats."""

import re
from collections.abc import Sequence
from dataclasses import replace

from labcal.tables.shapes import NUMBER, TEXT
from labcal.tables.table import Column, Table
from labcal.tables.units import known_unit, units_in_names
from labcal.tables.vocabulary import names_time

_ENTRY = re.compile(r"(?i)(?:[#*%/]+\w? *)?\[?(name|column|col|field|channel|series) ?#?(\d+)\]?(?![.\d])[\s:=]*(.*)")
_DETAIL = re.compile(r"(?i)(?:(identification|name|label)|units?|range)\s*[:=]\s*(.+)")
_SAMPLE = 200


def with_legend(table: Table) -> Table:
    if table.header.row is not None:
        return table
    names = _listed(table) or _repeated(table)
    units = dict(zip(names, units_in_names(list(names.values())), strict=True))
    columns = [replace(c, name=names[c.index], unit=units[c.index]) if c.index in names else c for c in table.columns]
    return replace(table, columns=columns)


def _listed(table: Table) -> dict[int, str]:
    """A numbered list counts only if it has an entry for each column, or for each after the time."""
    written = [column for column in table.columns if column.index < len(table.grid.kinds)]
    timed = [at for at, column in enumerate(written) if column.holds_moments]
    after_time = written[timed[-1] + 1 :] if timed else []
    for names in reversed(_lists(table.header.preamble)):
        for columns in (written, [] if any(map(names_time, names)) else after_time):
            if len(names) == len(columns) and all(names):
                return {column.index: name for column, name in zip(columns, names, strict=True)}
    return {}


def _lists(preamble: Sequence[Sequence[str]]) -> list[list[str]]:
    lists: dict[str, dict[int, str]] = {}
    section: tuple[dict[int, str], int] | None = None
    for row in preamble:
        line = "\t".join(filter(None, row))[:300]
        if entry := _ENTRY.fullmatch(line.replace("\t", " ", 2 if line.startswith("#") else 1)):
            entries, number = lists.setdefault(entry[1].lower(), {}), int(entry[2])
            entries[number] = "" if line.endswith("]") and line.startswith("[") else entry[3].split("\t")[0].strip()
            section = None if entries[number] else (entries, number)
        elif line.startswith("["):
            section = None
        elif section and (detail := _DETAIL.fullmatch(line)):
            entries, number = section
            entries[number] = detail[2] if detail[1] else _with_unit(entries[number], detail[2])
    return [[entries[number] for number in sorted(entries)] for entries in lists.values()]


def _with_unit(name: str, setting: str) -> str:
    """From a unit, or from a range such as `100.0 °C`."""
    unit = known_unit(setting.lstrip("+-.,0123456789 \t"))
    return f"{name} ({unit})".strip() if unit and not name.endswith(")") else name


def _repeated(table: Table) -> dict[int, str]:
    """As in `Bath,20.1,Probe,20.3`."""
    pairs = zip(table.columns, table.columns[1:], strict=False)
    return {column.index: word for left, column in pairs if _has_decimals(column) and (word := _only_word(table, left))}


def _has_decimals(column: Column) -> bool:
    return bool(column.counts[NUMBER] and column.numbers and not column.numbers.is_whole)


def _only_word(table: Table, column: Column) -> str | None:
    if column.counts[TEXT] < max(2, len(column.cells)):
        return None
    word, *others = table.grid.labels(column.cells[:_SAMPLE])[0]
    return word.rstrip(":= ") if not others and re.match(r"[^\W\d]\w|\d+:$", word) and not known_unit(word) else None
