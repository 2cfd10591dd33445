"""Reading a logger's file, as it was exported."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from types import MappingProxyType

import numpy as np

from labcal.tables.arrays import Floats, Integers
from labcal.tables.calendar_columns import with_calendar_named
from labcal.tables.channel_units import settle_units
from labcal.tables.channels import build_channels
from labcal.tables.decoding import decode
from labcal.tables.errors import TableError, quoted
from labcal.tables.grid import Grid
from labcal.tables.headers import distinct
from labcal.tables.labelled import is_labelled, labelled_grid
from labcal.tables.legends import with_legend
from labcal.tables.limits import MAX_FILE_BYTES, refuse_beyond
from labcal.tables.log import Channel, Log
from labcal.tables.markup import is_markup, markup_sheets
from labcal.tables.questions import Choice, Inquiry, count_of, name_lines
from labcal.tables.roles import assign_roles
from labcal.tables.screening import flag_nonsense
from labcal.tables.separators import split_log
from labcal.tables.shapes import TEXT
from labcal.tables.table import Table, find_table
from labcal.tables.timeline import read_timeline
from labcal.tables.vocabulary import SET_POINT, words
from labcal.tables.workbooks import is_workbook, read_sheets

NO_ANSWERS: Mapping[str, str] = MappingProxyType({})

Progress = Callable[[float], None]


def check_size(content: bytes) -> None:
    refuse_beyond(len(content), MAX_FILE_BYTES, "bytes")
    if not content or content.isspace():
        raise TableError("The file is empty.")


def read_log(content: bytes, *, answers: Mapping[str, str] = NO_ANSWERS, progress: Progress | None = None) -> Log:
    """The channels and times of a file. `progress` is called with a share that rises from 0 to 1."""
    check_size(content)
    report = progress or (lambda _share: None)
    report(0.0)
    inquiry = Inquiry(answers)
    with np.errstate(all="ignore"):
        if is_workbook(content):
            log = _read_workbook(read_sheets(content), inquiry, report)
        elif is_markup(text := decode(content, inquiry).content):
            log = _read_workbook(markup_sheets(text), inquiry, report)
        else:
            log = _read_grid(_text_grid(text, inquiry), inquiry, report)
    report(1.0)
    return replace(log, questions=tuple(inquiry.questions), warnings=tuple(inquiry.warnings))


def _text_grid(content: bytes, inquiry: Inquiry) -> Grid:
    return labelled_grid(content, inquiry) if is_labelled(content) else split_log(content, inquiry)


def _sheet_grid(sheet: Grid, inquiry: Inquiry) -> Grid:
    """A CSV file opened with the wrong separator and saved as a workbook has its lines in the first column."""
    if sheet.widths[0] > 1 or b"\n" in sheet.content or (sheet.kinds == TEXT).sum() <= (sheet.kinds > TEXT).sum():
        return sheet
    return _text_grid(sheet.content.replace(b"\x00", b"\n"), inquiry)


def _read_workbook(sheets: dict[str, Grid], inquiry: Inquiry, report: Progress) -> Log:
    chosen = inquiry.answer("sheet", list(sheets))
    names = [chosen] if chosen else list(sheets)
    logs: dict[str, tuple[Log, Inquiry]] = {}
    failures: dict[str, TableError] = {}
    for done, name in enumerate(names):
        own = Inquiry(inquiry.answers)
        try:
            logs[name] = _read_grid(_sheet_grid(sheets[name], own), own, _share(report, done, len(names))), own
        except TableError as error:
            failures[name] = error
    largest = max(names, key=lambda name: sheets[name].height)
    if not logs or (largest in failures and max(log.rows for log, _ in logs.values()) * 2 < sheets[largest].height):
        failure = failures[largest]
        raise TableError(f"{failure.cause} (Sheet {quoted(largest)}.)", line=failure.line, field=failure.field)
    name = _choose_sheet({name: log for name, (log, _) in logs.items()}, inquiry)
    inquiry.adopt(logs[name][1])
    if len(names) > 1 and all(question.field != "sheet" for question in inquiry.questions):
        inquiry.warn(f"Of the {len(names)} sheets, only {quoted(name)} was read.")
    return replace(logs[name][0], sheet=name)


def _share(report: Progress, done: int, count: int) -> Progress:
    return lambda share: report((done + share) / count)


def _choose_sheet(logs: dict[str, Log], inquiry: Inquiry) -> str:
    """Sheets of settings and summaries hold numbers too, but no times, and so are no rivals to a log."""
    timed = {name: log for name, log in logs.items() if log.elapsed is not None and log.rows > 2}
    longest = max(log.rows for log in logs.values())
    rivals = {name: log for name, log in logs.items() if name in timed or not timed or log.rows == longest}
    choices = [
        Choice(name, name, f"{count_of(log.rows, 'row')} of {', '.join(c.name for c in log.channels[:4])}")
        for name, log in sorted(rivals.items(), key=lambda item: (item[0] not in timed, -item[1].rows))
    ]
    return inquiry.ask("sheet", "Which sheet holds the readings?", choices) if len(choices) > 1 else choices[0].value


def _read_grid(grid: Grid, inquiry: Inquiry, report: Progress) -> Log:
    grid.on_progress = lambda share: report(0.1 + 0.5 * share)
    table = with_calendar_named(with_legend(find_table(grid, inquiry)))
    grid.on_progress = None
    report(0.75)
    timeline = read_timeline(table, inquiry)
    report(0.85)
    roles = assign_roles(table, timeline, inquiry)
    if not roles.measured:
        cause = " ".join(["No column holds readings: there are only times, counters or text.", *inquiry.warnings[:1]])
        raise TableError(cause, line=int(table.lines[0]))
    seconds = timeline.steady
    channels, rows = build_channels(table, roles, seconds, inquiry)
    if rows is None and seconds is not None and _runs_backwards(seconds):
        inquiry.warn("The newest reading comes first in the file. The rows are taken in order of time.")
        rows = np.arange(len(seconds))[::-1]
        channels = [channel.at_rows(rows) for channel in channels]
    lines = table.lines if rows is None else table.lines[rows]
    elapsed = None if seconds is None else _elapsed(seconds if rows is None else seconds[rows], lines, inquiry)
    channels, set_points = _finish(channels, table, elapsed is not None, inquiry)
    start = timeline.start(0 if rows is None else int(rows[0]))
    return Log(tuple(channels), start, elapsed, lines, set_points=tuple(set_points), ignored=roles.ignored)


def _runs_backwards(seconds: Floats) -> bool:
    steps = np.diff(seconds)
    return bool((steps < 0).sum() > 4 * (steps > 0).sum() and seconds[-1] < seconds[0])


def _elapsed(seconds: Floats, lines: Integers, inquiry: Inquiry) -> Floats:
    back = np.flatnonzero(np.diff(seconds) < 0) + 1
    if len(back):
        inquiry.warn(f"The time goes back at {name_lines(lines[back])}: the clock was set, or the log restarted.")
    return np.round(seconds - float(seconds[0]), 9)


def _finish(
    channels: list[Channel], table: Table, timed: bool, inquiry: Inquiry
) -> tuple[list[Channel], list[Channel]]:
    """The measured channels and the set points, with distinct names."""
    names = distinct([channel.name for channel in channels])
    channels = [replace(channel, name=name) for channel, name in zip(channels, names, strict=True)]
    measured = [channel for channel in channels if not _is_set_point(channel)] or channels
    rivals = {table.header.names[column]: unit for column, unit in table.header.conflicts.items()}
    set_points = [channel for channel in channels if channel not in measured]
    return flag_nonsense(settle_units(measured, rivals, inquiry), timed, inquiry), set_points


def _is_set_point(channel: Channel) -> bool:
    """Named as one, and moving in steps: an infrared thermometer's “target” is a measurement."""
    if not SET_POINT.search(words(channel.name)):
        return False
    values = channel.values[~np.isnan(channel.values)]
    return "target" not in words(channel.name) or int(np.count_nonzero(np.diff(values))) < len(values) / 20
