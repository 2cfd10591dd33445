"""Which columns are channels, and which count rows, flag alarms, or name the channel or unit of a reading."""

import re
from dataclasses import dataclass, field

import numpy as np

from labcal.tables import vocabulary
from labcal.tables.arrays import Floats, Integers
from labcal.tables.calendar_columns import repeats_date
from labcal.tables.errors import quoted
from labcal.tables.limits import MAX_COLUMNS
from labcal.tables.questions import Inquiry
from labcal.tables.shapes import EMPTY, MARKER, NUMBER, TEXT
from labcal.tables.table import Column, Table
from labcal.tables.timeline import Timeline
from labcal.tables.units import SECONDS, TEMPERATURE_WORD, UNITS, known_unit, units_in_names

_SAMPLE = 2000
_LEAST_CONSTANT_ROWS = 5
# Under a name such as `SN 1`, numbers from here up are serial numbers and not temperatures.
_LEAST_SERIAL_NUMBER = 2000


@dataclass
class Roles:
    measured: list[Column] = field(default_factory=list)
    # Columns that say whose reading a row holds.
    keys: list[Column] = field(default_factory=list)
    # For a measured column's index, the column that gives its unit row by row.
    units: dict[int, Column] = field(default_factory=dict)
    ignored: dict[str, str] = field(default_factory=dict)


def assign_roles(table: Table, timeline: Timeline, inquiry: Inquiry) -> Roles:
    roles, unit_columns, start = Roles(), [], timeline.start(0)
    for column in table.columns:
        if column.index in timeline.columns or (start and repeats_date(column, start)):
            if not column.holds_moments and column.name and not vocabulary.names_time(column.name):
                roles.ignored[column.title] = "a time"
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
    if len(unit_columns) == 1:
        _share_unit(roles, unit_columns[0])
    _report_possible_codes(table, roles, inquiry)
    _report_shifted_names(table, roles, inquiry)
    return roles


def _report_possible_codes(table: Table, roles: Roles, inquiry: Inquiry) -> None:
    """They stay channels: a coarse thermometer at a single point reads the same throughout, too."""
    unnamed = [column for column in roles.measured if not column.name and column.index not in roles.units]
    codes = [column.title for column in unnamed if _is_one_whole_number(column)]
    if 0 < len(codes) < len(roles.measured) and len(table.lines) >= _LEAST_CONSTANT_ROWS:
        inquiry.warn(f"The same whole number in every row may be a code, and not a reading: {', '.join(codes[:12])}.")


def _is_one_whole_number(column: Column) -> bool:
    numbers = column.numbers
    is_bare = numbers and not (numbers.units or numbers.decimal_marks or numbers.ambiguous)
    return bool(is_bare and np.ptp(column.values) == 0)


def _report_shifted_names(table: Table, roles: Roles, inquiry: Inquiry) -> None:
    """A doubled separator in the header leaves one column without a name, and the last name without readings."""
    last = next((column for column in table.columns if column.index == table.header.width - 1), None)
    unnamed = [column for column in roles.measured if not column.name and 0 < column.index < table.header.width]
    if last and unnamed and last.counts[EMPTY] == len(last.cells):
        inquiry.warn(
            f"{unnamed[0].title} has no name, and {quoted(last.title)} no readings. "
            "Check that each name stands over its own column."
        )


def _share_unit(roles: Roles, units: Column) -> None:
    """A single column of units serves a whole series of channels, such as T1 to T4."""
    stems = {column.index: re.sub(r"\d+", "0", column.name) for column in roles.measured if column.unit is None}
    series = {stems[index] for index in roles.units if "0" in stems[index]}
    roles.units |= {index: units for index, stem in stems.items() if stem in series}


def _attach_unit(roles: Roles, units: Column) -> None:
    """A column of units belongs to the nearest column of values, or else to the channel on its left, or right."""
    left = [column for column in roles.measured if column.index < units.index][-1:]
    right = [column for column in roles.measured if column.index > units.index][:1]
    values = [column for column in left + right + roles.measured if vocabulary.VALUE.search(column.words)]
    free = [column for column in values + left + right if column.index not in roles.units and column.unit is None]
    if free:
        roles.units[free[0].index] = units


def _holds_units(table: Table, column: Column) -> bool:
    if column.counts[TEXT] <= column.counts[NUMBER]:
        return False
    texts = [text for text in table.grid.labels(column.cells[:_SAMPLE])[0] if text]
    if vocabulary.UNIT.search(column.words):
        return any(map(known_unit, texts)) or bool(vocabulary.UNIT.fullmatch(column.words) and len(texts) == 1)
    # Unnamed, a lone letter is a unit only where it can hardly be a flag or a thermocouple's type.
    units = [known_unit(text) for text in texts]
    clear = all(len(text) > 1 or text == "%" for text in texts) or (not column.name and texts == ["C"])
    return bool(texts) and all(units) and clear and not vocabulary.STATUS.search(column.words)


def _is_key(table: Table, column: Column, seconds: Floats | None) -> bool:
    named = bool(vocabulary.CHANNEL_KEY.search(column.words))
    if column.unit or column.counts[EMPTY] * 2 > len(column.cells):
        return False
    if column.counts[NUMBER] > column.counts[TEXT]:
        others = [other for other in table.columns if other.numbers and other is not column]
        if not (column.numbers and column.numbers.is_whole and others):
            return False
        if not named:
            # Channels are numbered from 1 or 101, where a flickering reading would lie anywhere.
            from_one = not column.name and np.nanmin(column.numbers.values) % 100 == 1
            return bool(from_one) and _takes_turns(table.grid.labels(column.cells[:_SAMPLE])[1], share=0.95)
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


def _takes_turns(codes: Integers, share: float = 0.7) -> bool:
    """Whether a few labels come round again and again, in the same order."""
    count = int(codes.max()) + 1
    return 1 < count <= len(codes) / 2 and float(np.mean((codes[1:] - codes[:-1]) % count == 1)) > share


def _reason_to_ignore(table: Table, column: Column, inquiry: Inquiry) -> str | None:
    if column.numbers is None:
        _report_text(table, column, inquiry)
        return "text" if column.counts[TEXT] else "empty"
    values = column.numbers.values[~np.isnan(column.numbers.values)]
    has_unit = bool(column.numbers.units or (column.unit and known_unit(column.unit)))
    if _is_setting(column, values):
        return "a setting"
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


def _is_setting(column: Column, values: Floats) -> bool:
    """The same in every row, like an interval of `60s` or a wiring of `4W`."""
    units = set(column.numbers.units if column.numbers else ())
    is_named = vocabulary.STATUS.search(column.words) and not units & set(UNITS)
    return bool(units and len(values) and np.ptp(values) == 0 and (is_named or units <= set(SECONDS)))


def _report_text(table: Table, column: Column, inquiry: Inquiry) -> None:
    """Warns of a column of text that seems to hold readings, or the names of channels that run along rows."""
    texts = [table.grid.text(int(cell)) for cell in column.cells[:5]]
    has_decimals = all(re.search(r"\d[.,]\d", text) for text in texts) and len(set(texts)) > 1
    if column.counts[TEXT] and (has_decimals or (column.unit and known_unit(column.unit))):
        inquiry.warn(f"{quoted(column.title)} holds no plain numbers: line {table.lines[0]} has {quoted(texts[0])}.")
    elif column.index == 0 and len(set(texts)) > 1 and all(unit in UNITS for unit in units_in_names(texts)):
        inquiry.warn("Each row seems to be a channel, but channels are read from columns. Transpose the table.")


def _reason_in_name(column: Column, values: Floats) -> str | None:
    """A name alone never costs a column that varies like a measurement."""
    whole = bool(column.numbers and column.numbers.is_whole)
    if not column.name or (TEMPERATURE_WORD.search(column.name) and not vocabulary.LIMIT.search(column.words)):
        return None
    if vocabulary.SERIAL_NUMBER.fullmatch(column.words) and np.all(np.abs(values) < _LEAST_SERIAL_NUMBER):
        return None
    if vocabulary.STATUS.search(column.words) and not vocabulary.VALUE.search(column.words):
        is_setting = "digits" in column.words or column.words == "range" or np.ptp(values if len(values) else 0) == 0
        return "an alarm or status" if whole or is_setting else None
    is_specimen = column.words == "sample" and len(values) > 1 and np.mean(np.diff(values) > 0) < 0.9
    if whole and not is_specimen and (vocabulary.COUNTER.search(column.words) or column.words == "state"):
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
    if column.name and len(values) < 20 and min(values[0], values[-1]) > 1:
        return False
    steps = np.diff(values)
    return max(float(np.mean(steps == 1)), float(np.mean(steps == -1))) >= 0.9
