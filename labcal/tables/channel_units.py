"""Units that a channel's own column does not give, or gives doubtfully."""

import re
from collections.abc import Sequence
from dataclasses import replace

from labcal.tables.errors import quoted
from labcal.tables.log import Channel
from labcal.tables.questions import Choice, Inquiry
from labcal.tables.units import TEMPERATURE_WORD, UNITS, is_other_quantity, known_unit
from labcal.tables.vocabulary import DIFFERENCE, words

NO_UNIT = "none"
# Colder than any bath: more likely “(K)” names the thermocouple's type.
_LEAST_PLAUSIBLE_KELVIN = 70.0


def settle_units(channels: Sequence[Channel], rivals: dict[str, str], inquiry: Inquiry) -> list[Channel]:
    """`unit` answers for every possible thermometer without one, and `unit_3` for the third channel alone."""
    common = _answer(inquiry, "unit")
    has_thermometer = not all(is_other_quantity(channel.name) for channel in channels)
    settled, open_channels = [], []
    for number, channel in enumerate(channels, 1):
        wanted = channel.unit is None and not (has_thermometer and is_other_quantity(channel.name))
        answer = _answer(inquiry, f"unit_{number}") or (common if wanted else None)
        if answer is None and wanted and channel.count:
            open_channels.append(channel)
        elif answer is None and channel.unit and (options := _doubt(channel, channel.unit, rivals)):
            choices = [Choice(unit, unit, _example(channel, unit)) for unit in options]
            inquiry.ask(f"unit_{number}", f"In which unit is {quoted(channel.name, 60)}?", choices)
        settled.append(channel if answer is None else replace(channel, unit=None if answer == NO_UNIT else answer))
    if open_channels:
        _ask_for_missing(open_channels, inquiry)
    return settled


def _answer(inquiry: Inquiry, field: str) -> str | None:
    given = inquiry.answers.get(field)
    return (known_unit(given) if given else None) or inquiry.answer(field, [*UNITS, NO_UNIT])


def _doubt(channel: Channel, unit: str, rivals: dict[str, str]) -> list[str]:
    if channel.name in rivals:
        return [unit, rivals[channel.name]]
    if not known_unit(unit) and (TEMPERATURE_WORD.search(channel.name) or unit[-1] in "CF"):
        return [*UNITS, NO_UNIT]
    bare_letter = re.search(r"(?<![A-Za-z])K(?![A-Za-z])", channel.name) and not DIFFERENCE.search(words(channel.name))
    too_cold = channel.mean is not None and channel.mean < _LEAST_PLAUSIBLE_KELVIN
    is_type = re.search(r"(?i)\btc|couple|typ", channel.name)
    return ["K", "°C", "°F"] if unit == "K" and bare_letter and (too_cold or is_type) else []


def _example(channel: Channel, unit: str) -> str:
    return f"a mean of {channel.mean or 0:.6g} {unit}".strip()


def _ask_for_missing(channels: list[Channel], inquiry: Inquiry) -> None:
    names = ", ".join(quoted(channel.name) for channel in channels[:4])
    more = f" and {len(channels) - 4} more" if len(channels) > 4 else ""
    choices = [Choice(unit, unit, _example(channels[0], unit)) for unit in UNITS]
    choices.append(Choice(NO_UNIT, "None of these", _example(channels[0], "")))
    inquiry.ask("unit", f"The file gives no unit for {names}{more}. Which is it?", choices)
