"""Readings that are not readings: markers are made missing, nonsense is kept and flagged. Both are reported."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from labcal.tables.arrays import Flags, Floats, Integers
from labcal.tables.decimals import HOTTEST
from labcal.tables.errors import quoted
from labcal.tables.grid import NO_CELL
from labcal.tables.log import Channel
from labcal.tables.questions import Inquiry, count_of, name_lines
from labcal.tables.shapes import EMPTY, MARKER, NUMBER
from labcal.tables.units import TEMPERATURES, UNITS

ABSOLUTE_ZERO = {"°C": -273.15, "°F": -459.67, "K": 0.0}

# SCPI instruments write 9.9E+37 for overload and 9.91E+37 for no reading.
_OVERLOAD = 1e30
# Rows of nines, the ends of 16- and 32-bit integers, and the like.
_CODE = re.compile(r"9{3,}(\.9+)?|-888\.8+|-?[67]999|3276\.?[78]|6553\.?5|214748364[78]|[19]000000000")
# The least jump between neighbouring temperatures that is suspect if the channel is otherwise calm, and in any case.
_LEAST_JUMP, _CERTAIN_JUMP = 20.0, 100.0


def without_markers(channel: Channel, inquiry: Inquiry) -> Channel:
    coded = _coded(channel.values, channel.unit)
    values = np.where(coded, np.nan, channel.values) if coded.any() else channel.values
    grid, cells = channel.source.grid, channel.source.cells
    missing = cells[np.isnan(values)]
    found: dict[str, list[Integers]] = {}
    for shape, positions in grid.by_shape(missing):
        reason = "blank" if shape.kind == EMPTY else "marked" if shape.kind in (MARKER, NUMBER) else "unread"
        found.setdefault(reason, []).append(missing[positions])
    for reason, parts in found.items():
        _report_missing(channel, reason, np.sort(np.concatenate(parts)), inquiry)
    return replace(channel, values=values)


def _report_missing(channel: Channel, reason: str, cells: Integers, inquiry: Inquiry) -> None:
    grid, subject = channel.source.grid, f"{quoted(channel.name, 60)}: {count_of(len(cells), 'reading')}"
    if reason == "blank":
        inquiry.warn(f"{subject} blank.")
        return
    what = "marked as overload or missing" if reason == "marked" else "not readable as a number, and so missing"
    inquiry.warn(f"{subject} {what}, such as {quoted(grid.text(int(cells[0])))} ({name_lines(grid.line_of(cells))}).")


def _coded(values: Floats, unit: str | None) -> Flags:
    """A number is a code only if it looks like one and nothing that the channel measured comes near it."""
    large = np.flatnonzero((values < -800) | (values > 3000))
    coded = np.zeros(len(values), bool)
    if not len(large):
        return coded
    coded[large] = np.abs(values[large]) >= _OVERLOAD
    distinct = np.unique(values[large[~coded[large]]])
    # Codes lie at the ends of a channel's range, so only the outermost values need a look.
    for value in {*distinct[:4], *distinct[-4:]}:
        spelling = repr(float(value)).removesuffix(".0")
        is_code = _CODE.fullmatch(spelling) or _CODE.fullmatch(spelling.lstrip("-"))
        could_be_signal = unit not in (None, *TEMPERATURES) and value > 0 and value < 9e8
        if is_code and not could_be_signal:
            near = (np.abs(values - value) < abs(value) / 10) & (values != value)
            coded |= (values == value) & ~near.any()
    return coded


def flag_nonsense(channels: Sequence[Channel], timed: bool, inquiry: Inquiry) -> list[Channel]:
    jumps = [_jumps(channel) for channel in channels]
    rows, sharing = np.unique(np.concatenate([np.zeros(0, np.int64), *jumps]), return_counts=True)
    # Without times, a step that other channels take too is the next set point.
    set_point_steps = rows[:0] if timed else rows[sharing >= min(2, len(channels))]
    return [_flagged(channel, own, set_point_steps, inquiry) for channel, own in zip(channels, jumps, strict=True)]


def _jumps(channel: Channel) -> Integers:
    """Rows that are far from the reading before them."""
    valid = ~np.isnan(channel.values)
    values = channel.values if valid.all() else channel.values[valid]
    if len(values) < 2 or channel.unit not in (None, *UNITS):
        return np.zeros(0, np.int64)
    steps = np.abs(np.diff(values))
    is_temperature = channel.unit in TEMPERATURES
    if channel.unit in (None, *TEMPERATURES) and steps.max() <= _LEAST_JUMP:
        return np.zeros(0, np.int64)
    least = _LEAST_JUMP if channel.unit in (None, *TEMPERATURES) else float(np.median(np.abs(values))) / 2
    moving = steps[(steps > 0) & (steps < steps.max() / 2)]
    threshold = max(least, 20 * float(np.median(moving)) if len(moving) else 0)
    sudden = (steps > threshold) & ~_is_part_of_ramp(np.diff(values))
    jumps: Integers = np.flatnonzero(valid)[1:][sudden | ((steps > _CERTAIN_JUMP) & is_temperature)]
    return jumps


def _is_part_of_ramp(steps: Floats) -> Flags:
    """A probe plunged into a bath moves fast too, but goes on the same way in the step before or after."""
    padded = np.pad(steps, 1)
    return np.maximum(padded[:-2] / steps, padded[2:] / steps) > 0.2


def _flagged(channel: Channel, jumps: Integers, set_point_steps: Integers, inquiry: Inquiry) -> Channel:
    values = channel.values
    close = np.diff(jumps) <= 2
    is_spike = np.append(close, False) | np.insert(close, 0, False) if len(jumps) else close
    jumps = jumps[~np.isin(jumps, set_point_steps) | (is_spike & (len(jumps) * 4 < len(values)))]
    impossible = jumps[:0]
    if channel.unit in ABSOLUTE_ZERO:
        lowest = -HOTTEST if channel.unit == "K" and np.nanmax(values, initial=0) < 20 else ABSOLUTE_ZERO[channel.unit]
        impossible = np.flatnonzero((values < lowest) | (values > HOTTEST))
    for rows, what in ((impossible, "holds the impossible temperature"), (np.setdiff1d(jumps, impossible), "jumps to")):
        if len(rows):
            cells = channel.source.cells[rows]
            lines = name_lines(channel.source.grid.line_of(cells[cells != NO_CELL]))
            inquiry.warn(
                f"{quoted(channel.name, 60)} {what} {channel.text(int(rows[0]))} ({lines}). "
                "These readings are kept: check the sensor and its connection."
            )
    return replace(channel, suspect_rows=tuple(np.union1d(impossible, _far_side(values, jumps)).tolist()))


def _far_side(values: Floats, jumps: Integers) -> Integers:
    """The rows of each stretch between jumps that lies further from the channel's median than its neighbours."""
    if not len(jumps):
        return jumps
    stretch = np.searchsorted(jumps, np.arange(len(values)), side="right")
    valid = ~np.isnan(values)
    levels = np.bincount(stretch[valid], values[valid]) / np.maximum(np.bincount(stretch[valid]), 1)
    away = np.abs(levels - np.median(values[valid]))
    beside = np.minimum(np.append(away[1:], np.inf), np.insert(away[:-1], 0, np.inf))
    return np.flatnonzero((away > beside)[stretch] & valid)
