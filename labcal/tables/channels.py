"""From a table's measured columns to channels: one for each column, name in a key column, and unit."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from labcal.tables.arrays import Floats, Integers, groups
from labcal.tables.errors import quoted
from labcal.tables.grid import NO_CELL
from labcal.tables.limits import MAX_CELLS, MAX_COLUMNS, refuse_beyond
from labcal.tables.log import Channel, Source
from labcal.tables.preamble_units import PreambleUnits
from labcal.tables.questions import Inquiry
from labcal.tables.roles import Roles
from labcal.tables.scans import scan_numbers
from labcal.tables.screening import without_markers
from labcal.tables.table import Column, Table
from labcal.tables.units import stated_unit, units_in_names
from labcal.tables.vocabulary import VALUE


@dataclass(frozen=True)
class _Part:
    """The rows of a column that belong to one channel."""

    column: Column
    name: str
    unit: str | None
    rows: Integers | None


def build_channels(
    table: Table, roles: Roles, seconds: Floats | None, inquiry: Inquiry
) -> tuple[list[Channel], Integers | None]:
    """The channels and, where several of the table's rows make one of theirs, the first of each."""
    labels, keys = _keys(table, roles.keys)
    parts = [part for column in roles.measured for part in _parts(table, roles, column, labels, keys, inquiry)]
    refuse_beyond(len(parts), MAX_COLUMNS, "channels")
    stated = PreambleUnits(table.header.preamble)
    units = [part.unit or stated.of(part.name, alone=len(parts) == 1) for part in parts]
    channels = [without_markers(_channel(table, part, unit), inquiry) for part, unit in zip(parts, units, strict=True)]
    if len(labels) < 2 and all(part.rows is None for part in parts):
        return channels, None
    scans = scan_numbers(keys, seconds) if len(labels) > 1 else np.arange(len(keys))
    count = int(scans.max()) + 1
    refuse_beyond(count * len(parts), MAX_CELLS, "cells")
    firsts = np.empty(count, np.int64)
    order = np.arange(len(scans)) if seconds is None else np.argsort(seconds, kind="stable")
    firsts[scans[order[::-1]]] = order[::-1]
    return [_spread(channel, scans, part.rows, count) for channel, part in zip(channels, parts, strict=True)], firsts


def _spread(channel: Channel, scans: Integers, rows: Integers | None, count: int) -> Channel:
    sources = np.full(count, NO_CELL)
    sources[scans if rows is None else scans[rows]] = np.arange(len(channel.values))
    return channel.at_rows(sources)


def _keys(table: Table, columns: list[Column]) -> tuple[list[str], Integers]:
    labels, keys = [""], np.zeros(len(table.lines), np.int64)
    for column in columns:
        texts, codes = table.grid.labels(column.cells)
        if len(texts) > 1 or len(columns) == 1:
            refuse_beyond(len(texts), MAX_COLUMNS, "channels")
            pairs, keys = np.unique(keys * len(texts) + codes, return_inverse=True)
            labels = [f"{labels[pair // len(texts)]} {texts[pair % len(texts)]}".strip() for pair in pairs]
    return labels, keys


def _parts(
    table: Table, roles: Roles, column: Column, labels: list[str], keys: Integers, inquiry: Inquiry
) -> Iterator[_Part]:
    units, unit_codes = _row_units(table, column, roles.units.get(column.index))
    for key, rows in groups(keys) if len(labels) > 1 else [(0, None)]:
        plain = len(roles.measured) == 1 and (len(labels) > 1 or VALUE.search(column.words))
        name = (labels[key] if plain else f"{labels[key]} {column.title}" if len(labels) > 1 else "") or column.title
        stated = column.unit or units_in_names([labels[key], *labels[:20]])[0]
        if unit_codes is None:
            yield _Part(column, name, stated, rows)
        else:
            yield from _by_unit(_Part(column, name, stated, rows), units, unit_codes, inquiry)


def _by_unit(part: _Part, units: list[str | None], unit_codes: Integers, inquiry: Inquiry) -> Iterator[_Part]:
    rows = np.arange(len(unit_codes)) if part.rows is None else part.rows
    codes = unit_codes[rows]
    given = codes > 0
    found = np.unique(codes[given])
    if len(found) < 2:
        unit = units[found[0]] if len(found) else part.unit
        if part.unit and unit != part.unit:
            inquiry.warn(f"{quoted(part.name)} is headed {part.unit}, but its readings say {unit}, which is taken.")
        yield replace(part, unit=unit)
        return
    inquiry.warn(f"{quoted(part.name)} changes its unit, and is read as one channel for each.")
    codes = codes[np.maximum.accumulate(np.where(given, np.arange(len(codes)), given.argmax()))]
    for code, positions in groups(codes):
        yield _Part(part.column, f"{part.name} ({units[code]})", units[code], rows[positions])


def _row_units(table: Table, column: Column, beside: Column | None) -> tuple[list[str | None], Integers | None]:
    """The units that single rows state, None first, and which of them each row has."""
    in_cells = column.numbers.units if column.numbers else {}
    if beside is None and not in_cells:
        return [None], None
    units: dict[str | None, int] = {None: 0}
    codes = np.zeros(len(column.cells), np.int64)
    if beside:
        texts, which = table.grid.labels(beside.cells)
        codes = np.array([units.setdefault(stated_unit(text), len(units)) for text in texts])[which]
    for unit, positions in in_cells.items():
        codes[np.concatenate(positions)] = units.setdefault(unit, len(units))
    return list(units), codes


def _channel(table: Table, part: _Part, unit: str | None) -> Channel:
    numbers = part.column.numbers
    assert numbers is not None
    rows = slice(None) if part.rows is None else part.rows
    return Channel(part.name, unit, numbers.values[rows], Source(table.grid, numbers.cells[rows], numbers.thousands))
