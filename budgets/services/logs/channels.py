"""Proposes which channel is which thermometer."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise

from msgspec.structs import replace

from budgets.models import LogImport, Session
from budgets.models.log_imports import Assignment, FileSeen
from budgets.services.sheet import Column, columns_of

REMEMBERED_IMPORTS = 50
_REFERENCE = re.compile(r"ref|standard|sprt|normal|[ée]talon|patr[oó]n", re.IGNORECASE)


@dataclass(frozen=True)
class Target:
    """A column of the session's run sheets, and its place among those of its side."""

    column: Column
    role: str

    def taking(self, channel: Assignment) -> Assignment:
        instrument, number, visit, reversed_ = self.column.key
        return replace(channel, instrument=instrument, channel=number, visit=visit, reversed=reversed_, role=self.role)


def targets_of(session: Session) -> list[Target]:
    """The references' first."""
    columns = {
        column.key: column for point in session.points.filter(is_discarded=False) for column in columns_of(point)
    }
    sides = {side: [column for column in columns.values() if column.side == side] for side in ("reference", "item")}
    return [
        Target(column, f"{side} {place}")
        for side, alike in sides.items()
        for place, column in enumerate(alike, start=1)
    ]


def arrangement_of(seen: Sequence[FileSeen]) -> str:
    """Files that overlap in time, or whose channels differ, come from several loggers."""
    spans = sorted(
        (start := datetime.fromisoformat(file.start), start + timedelta(seconds=file.seconds))
        for file in seen
        if file.start and file.seconds
    )
    overlap = any(later[0] < earlier[1] for earlier, later in pairwise(spans))
    return (
        "parallel" if overlap or len({tuple(each.name for each in file.channels) for file in seen}) > 1 else "sequence"
    )


def channels_of(seen: Sequence[FileSeen], *, is_parallel: bool) -> Iterator[tuple[Assignment, FileSeen, str | None]]:
    """Each channel that can be assigned, with its file and unit."""
    for file in seen if is_parallel else seen[:1]:
        for channel in file.channels:
            yield Assignment(name=channel.name, file=file.id if is_parallel else None), file, channel.unit


def propose(session: Session, seen: Sequence[FileSeen], *, is_parallel: bool) -> tuple[Assignment, ...]:
    """By a serial or asset number in the name; as it was last time; by a word for the reference; and the rest in
    order."""
    free, channels = targets_of(session), list(channels_of(seen, is_parallel=is_parallel))
    remembered, chosen = _remembered([channel.name for channel, _, _ in channels]), {}
    rules = [
        lambda channel, file, target: _names(target.column, f"{channel.name} {file.name if is_parallel else ''}"),
        lambda channel, file, target: (
            channel.name in remembered and remembered[channel.name].column == target.column.key
        ),
        lambda channel, file, target: channel.name in remembered and remembered[channel.name].role == target.role,
        lambda channel, file, target: target.column.side == "reference" and _REFERENCE.search(channel.name),
    ]
    for rule in rules:
        for channel, file, unit in channels:
            suited = (each for each in free if _suits(unit, each.column) and rule(channel, file, each))  # type: ignore[no-untyped-call]
            if channel not in chosen and (target := next(suited, None)):
                chosen[channel] = target
                free.remove(target)
    rest = [
        (channel, unit)
        for channel, _, unit in channels
        if channel not in chosen and any(_suits(unit, each.column) for each in free)
    ]
    if len(rest) == len(free) and all(
        _suits(unit, target.column) for (_, unit), target in zip(rest, free, strict=True)
    ):
        chosen |= {channel: target for (channel, _), target in zip(rest, free, strict=True)}
    return tuple(target.taking(channel) for channel, target in chosen.items())


def _remembered(names: list[str]) -> dict[str, Assignment]:
    """From the latest import of these same channels. A name that several files share says nothing."""
    done = LogImport.objects.filter(status=LogImport.Status.DONE, session__isnull=False).only("assignments")
    for earlier in done[:REMEMBERED_IMPORTS]:
        known = earlier.assignments or ()
        if known and all(names.count(each.name) == 1 for each in known):
            return {each.name: each for each in known}
    return {}


def _names(column: Column, text: str) -> bool:
    numbers = filter(None, (column.instrument.serial_number, column.instrument.asset_number))
    return any(
        len(number) > 2 and re.search(rf"(?<![^\W_]){re.escape(number)}(?![^\W_])", text, re.IGNORECASE)
        for number in numbers
    )


def _suits(unit: str | None, column: Column) -> bool:
    families = [{"°C", "°F", "K"}, {"Ω", "kΩ"}, {"µV", "mV"}]
    return unit is None or any({unit, column.unit} <= family for family in families)
