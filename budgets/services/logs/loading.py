"""Reads an import's files, and lays their channels on the rows of those that hold the reference."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from decimal import Decimal
from fractions import Fraction
from functools import cache, partial

import numpy as np

from budgets.models.log_imports import Asked, Assignment, ChannelSeen, FileSeen, LogFile, Option, OtherColumn
from labcal.core.models import StoredFile
from labcal.core.services import files, jobs
from labcal.metrology.units import base_unit, difference_to_base, from_base
from labcal.metrology.values import MetrologyError
from labcal.tables.alignment import align
from labcal.tables.errors import TableError
from labcal.tables.limits import MAX_READINGS, refuse_beyond
from labcal.tables.log import Channel, Log
from labcal.tables.reading import read_log
from labcal.tables.units import UNITS

_FINEST = Decimal("1e-7")


@cache
def _exact_terms(unit: str) -> tuple[Decimal, Fraction]:
    """A unit's offset and scale without binary rounding, so that a converted reading gains no digits."""
    return Decimal(f"{from_base(0, unit):g}"), Fraction(difference_to_base(1, unit)).limit_denominator(1000)


@dataclass(frozen=True)
class Track:
    """An assigned channel on the rows of its run."""

    assignment: Assignment
    file: int
    channel: Channel

    def reading(self, row: int, unit: str) -> Decimal | None:
        """With its own digits, unless it has to be converted."""
        text = self.channel.text(row)
        if text is None or self.channel.unit in (unit, None):
            return None if text is None else Decimal(text)
        self.require_unit(unit)
        (offset, scale), (to_offset, to_scale) = _exact_terms(self.channel.unit or ""), _exact_terms(unit)
        ratio = scale / to_scale
        value = (Decimal(text) - offset) * ratio.numerator / ratio.denominator + to_offset
        return value if value == (rounded := value.quantize(_FINEST)) else rounded

    def require_unit(self, unit: str) -> None:
        found = self.channel.unit
        if found and found != unit and not (found in UNITS and unit in UNITS and base_unit(found) == base_unit(unit)):
            raise MetrologyError(
                f"The channel “{self.channel.name}” is in {found}, but its thermometer is read in {unit}."
            )


@dataclass(frozen=True)
class Run:
    """A file with the reference's channel, which is the first of its tracks."""

    file: LogFile
    log: Log
    tracks: Sequence[Track]
    warnings: Sequence[str] = ()

    def moment(self, row: int) -> datetime | None:
        if self.log.start is None or self.log.elapsed is None or np.isnan(self.log.elapsed[row]):
            return None
        return self.log.start + timedelta(seconds=float(self.log.elapsed[row]) + self.file.offset_seconds)

    def seconds(self, first_row: int, last_row: int) -> float | None:
        elapsed = self.log.elapsed
        return None if elapsed is None or np.isnan(span := elapsed[last_row] - elapsed[first_row]) else float(span)


def read_files(listed: Sequence[LogFile]) -> tuple[dict[int, Log], tuple[FileSeen, ...]]:
    logs: dict[int, Log] = {}
    seen, readings = [], 0
    for number, file in enumerate(listed):
        try:
            content = files.read(StoredFile.objects.get(pk=file.id))
            log = read_log(content, answers=file.answers, progress=partial(_report, number, len(listed)))
            refuse_beyond(readings := readings + log.rows * len(log.channels), MAX_READINGS, "readings in all")
        except TableError as error:
            seen.append(FileSeen(id=file.id, name=file.name, error=str(error)))
        else:
            logs[file.id] = log
            seen.append(summary_of(log, file))
    return logs, tuple(seen)


def summary_of(log: Log, file: LogFile) -> FileSeen:
    has_times = log.elapsed is not None and not np.isnan(log.elapsed).all()
    others = log.ignored | {each.name: "a set point" for each in log.set_points}
    return FileSeen(
        id=file.id,
        name=file.name,
        rows=log.rows,
        start=log.start.isoformat() if log.start else None,
        seconds=float(np.nanmax(log.elapsed)) if has_times and log.elapsed is not None else None,
        channels=tuple(
            ChannelSeen(name=each.name, unit=each.unit, count=each.count, mean=each.mean) for each in log.channels
        ),
        other_columns=tuple(OtherColumn(name=name, taken_for=what) for name, what in others.items() if what != "empty"),
        questions=tuple(
            Asked(
                field=question.field,
                text=question.text,
                choices=tuple(
                    Option(value=each.value, label=each.label, reads_as=each.reads_as) for each in question.choices
                ),
            )
            for question in log.questions
        ),
        warnings=log.warnings,
    )


def runs_of(
    listed: Sequence[LogFile], logs: dict[int, Log], assignments: Sequence[Assignment], *, is_parallel: bool
) -> Iterator[Run]:
    """The first assignment is the reference's."""
    if not is_parallel:
        for file in listed:
            yield Run(
                file, logs[file.id], [Track(each, file.id, _channel(logs[file.id], each, file)) for each in assignments]
            )
        return
    by_id = {file.id: file for file in listed}
    if unknown := [each for each in assignments if each.file not in by_id]:
        raise MetrologyError(f"Say which file the channel “{unknown[0].name}” is in.")
    lead = by_id[assignments[0].file or 0]
    tracks, warnings = [], []
    for each in assignments:
        file = by_id[each.file or 0]
        channel = _channel(logs[file.id], each, file)
        if file is not lead:
            bare = replace(logs[lead.id], channels=(), warnings=())
            alone = replace(logs[file.id], channels=(channel,), warnings=())
            aligned = align(bare, alone, offset_seconds=file.offset_seconds - lead.offset_seconds)
            channel = aligned.channels[0]
            warnings += [f"{file.name}: {text}" for text in aligned.warnings]
        tracks.append(Track(each, file.id, channel))
    yield Run(lead, logs[lead.id], tracks, list(dict.fromkeys(warnings)))


def _channel(log: Log, assignment: Assignment, file: LogFile) -> Channel:
    if not (channel := next((each for each in log.channels if each.name == assignment.name), None)):
        raise MetrologyError(
            f"{file.name} has no channel “{assignment.name}”. Import it on its own, or lay the files side by side."
        )
    return channel


def _report(number: int, count: int, share: float) -> None:
    jobs.report_progress(round(100 * (number + share)), 100 * count)
