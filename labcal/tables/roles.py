"""Which columns are channels, and which count rows, flag alarms, or name the channel or unit of a reading."""

from dataclasses import dataclass, field

import numpy as np

from labcal.tables import vocabulary
from labcal.tables.arrays import Floats, Integers
from labcal.tables.errors import quoted
from labcal.tables.limits import MAX_COLUMNS
from labcal.tables.questions import Inquiry
from labcal.tables.shapes import EMPTY, MARKER, NUMBER, TEXT
from labcal.tables.table import Column, Table
from labcal.tables.timeline import Timeline
from labcal.tables.units import TEMPERATURE_WORD, known_unit

_SAMPLE = 2000


@dataclass
class Roles:
    measured: list[Column] = field(default_factory=list)
    # Columns that say whose reading a row holds.
    keys: list[Column] = field(default_factory=list)
    # For a measured column's index, the column that gives its unit row by row.
    units: dict[int, Column] = field(default_factory=dict)
    ignored: dict[str, str] = field(default_factory=dict)


def assign_roles(table: Table, timeline: Timeline, inquiry: Inquiry) -> Roles:
    roles, unit_columns = Roles(), []
    for column in table.columns:
        if column.index in timeline.columns:
            continue
        if _holds_units(table, column):
            unit_columns.append(column)
        elif _is_key(table, column, timeline.seconds):
            roles.keys.append(column)
        elif reason := _reason_to_ignore(table, column, inquiry):
            roles.ignored[column.title] = reason
        else:
            roles.measured.append(column)
    for column in unit_columns:
        _attach_unit(roles, column)
    return roles


def _attach_unit(roles: Roles, units: Column) -> None:
    """A column of units belongs to the channel on its left, or else to the one on its right."""
    free = [column for column in roles.measured if column.index not in roles.units and column.unit is None]
    beside = [column for column in free if abs(column.index - units.index) == 1]
    values = [column for column in free if vocabulary.VALUE.search(column.words)]
    owner = next(iter([column for column in beside if column in values] or values or beside or free[:1]), None)
    if owner and (beside or values or len(roles.measured) == 1):
        roles.units[owner.index] = units


def _holds_units(table: Table, column: Column) -> bool:
    if column.counts[TEXT] <= column.counts[NUMBER]:
        return False
    texts = [text for text in table.grid.labels(column.cells[:_SAMPLE])[0] if text]
    if vocabulary.UNIT.search(column.words):
        return any(map(known_unit, texts)) or bool(vocabulary.UNIT.fullmatch(column.words) and len(texts) == 1)
    # Unnamed, a lone letter is a unit only where it can hardly be a flag or a thermocouple's type.
    units = [known_unit(text) for text in texts]
    clear = all(len(text) > 1 for text in texts) or (not column.name and texts == ["C"])
    return bool(texts) and all(units) and clear and not vocabulary.STATUS.search(column.words)


def _is_key(table: Table, column: Column, seconds: Floats | None) -> bool:
    named = bool(vocabulary.CHANNEL_KEY.search(column.words))
    if column.unit or column.counts[EMPTY] * 2 > len(column.cells):
        return False
    if column.counts[NUMBER] > column.counts[TEXT]:
        others = [other for other in table.columns if other.numbers and other is not column]
        if not (named and column.numbers and column.numbers.is_whole and others):
            return False
        # “Sensor” over whole numbers may as well be a coarse thermometer's readings.
        if column.words in ("sensor", "probe", "thermometer", "input", "logger", "device"):
            return _takes_turns(table.grid.labels(column.cells[:_SAMPLE])[1])
    elif not named and (not column.counts[TEXT] or vocabulary.STATUS.search(column.words)):
        return False
    texts, codes = table.grid.labels(column.cells[:_SAMPLE])
    if named:
        repeats = len(texts) < len(codes) or (seconds is not None and np.ptp(seconds) == 0)
        return repeats and len(texts) <= MAX_COLUMNS // 2 and column.counts[MARKER] < len(column.cells)
    return _takes_turns(codes)


def _takes_turns(codes: Integers) -> bool:
    """Whether a few labels come round again and again, in the same order."""
    count = int(codes.max()) + 1
    return 1 < count <= len(codes) / 2 and float(np.mean((codes[1:] - codes[:-1]) % count == 1)) > 0.7


def _reason_to_ignore(table: Table, column: Column, inquiry: Inquiry) -> str | None:
    if column.numbers is None:
        if column.counts[TEXT] and (column.unit and known_unit(column.unit)):
            example = quoted(table.grid.text(int(column.cells[0])))
            inquiry.warn(f"{quoted(column.title)} holds no numbers: line {table.lines[0]} has {example}.")
        return "text" if column.counts[TEXT] else "empty"
    values = column.numbers.values[~np.isnan(column.numbers.values)]
    has_unit = bool(column.numbers.units or (column.unit and known_unit(column.unit)))
    if has_unit:
        is_limit = vocabulary.LIMIT.search(column.words) and len(values) and values.min() == values.max()
        return "an alarm limit" if is_limit else None
    if reason := _reason_in_name(column, values):
        return reason
    if _counts_rows(table, column, values):
        return "a counter"
    if column.counts[TEXT] > column.counts[NUMBER] + column.counts[MARKER] and not TEMPERATURE_WORD.search(column.name):
        if len(values):
            inquiry.warn(f"{quoted(column.title)} is mostly text, and is not read as a channel.")
        return "text"
    if not column.name and table.header.row is not None and column.index >= table.header.width:
        if len(values) * 2 < len(column.cells):
            inquiry.warn(f"{column.title} has no name and few numbers, and is not read as a channel.")
            return "notes beside the table"
        inquiry.warn(f"{column.title} has numbers but no name. Check that each name stands over its own column.")
    return None


def _reason_in_name(column: Column, values: Floats) -> str | None:
    """A name alone never costs a column that varies like a measurement."""
    whole = bool(column.numbers and column.numbers.is_whole)
    if not column.name or (TEMPERATURE_WORD.search(column.name) and not vocabulary.LIMIT.search(column.words)):
        return None
    if vocabulary.STATUS.search(column.words) and not vocabulary.VALUE.search(column.words):
        is_setting = "digits" in column.words or column.words == "range" or np.ptp(values if len(values) else 0) == 0
        return "an alarm or status" if whole or is_setting else None
    if whole and (vocabulary.COUNTER.search(column.words) or column.words == "state"):
        return "a counter"
    is_label = vocabulary.CHANNEL_KEY.search(column.words) and not len(values)
    return "a label" if is_label or (whole and column.words in ("channel", "ch", "id")) else None


def _counts_rows(table: Table, column: Column, values: Floats) -> bool:
    spelled_whole = bool(column.numbers and column.numbers.is_whole)
    others = any(other.counts[NUMBER] for other in table.columns if other is not column)
    if not (spelled_whole and others) or TEMPERATURE_WORD.search(column.name) or not len(values):
        return False
    if len(values) < 3:
        return column.index == 0 and values[0] in (0, 1) and bool(np.all(np.diff(values) == 1))
    steps = np.diff(values)
    return max(float(np.mean(steps == 1)), float(np.mean(steps == -1))) >= 0.9
