"""What an import's files hold, and what would be filled from them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from msgspec.structs import replace

from budgets.models import LogImport, Point
from budgets.models.log_imports import Assignment, Preview, Window
from budgets.services.logs import channels, loading, windows
from budgets.services.logs.loading import Run
from budgets.services.readings import MOST_CYCLES
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError
from labcal.tables.errors import TableError


@dataclass
class Analysis:
    """Fills in what `found` leaves to be proposed. It saves nothing."""

    found: LogImport
    gauged: dict[int, windows.Gauged] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.logs, self.seen = loading.read_files(self.found.files)
        try:
            self.preview = self._analysed()
        except (MetrologyError, TableError) as error:
            first = next((Run(file, self.logs[file.id], []) for file in self.found.files if file.id in self.logs), None)
            sketches = (windows.raw_sketch(first),) if first and first.log.channels else ()
            self.preview = Preview(files=self.seen, sketches=sketches, problems=(str(error),))

    @cached_property
    def points(self) -> list[Point]:
        session = self.found.session
        return list(session.points.filter(is_discarded=False)) if session else []

    @property
    def chosen_windows(self) -> list[Window]:
        return [each for each in self.found.windows or () if each.point or each.nominal is not None]

    def _analysed(self) -> Preview:
        found = self.found
        self._require_read()
        found.arrangement = found.arrangement or channels.arrangement_of(self.seen)
        is_parallel = found.arrangement == LogImport.Arrangement.PARALLEL
        found.assignments = self._assignments(is_parallel)
        if not found.assignments:
            raise MetrologyError("Say which channel is which thermometer.")
        runs = list(loading.runs_of(found.files, self.logs, found.assignments, is_parallel=is_parallel))
        self.gauged = {run.file.id: windows.gauge(run, self.points) for run in runs}
        sketches = tuple(windows.sketch(run, self.points) for run in runs)
        if found.windows is None:
            found.windows = tuple(self._proposed(is_parallel)[: windows.MOST_WINDOWS])
        problems = list(self._window_problems())
        sound = [] if problems else found.windows
        if not problems and not self.chosen_windows:
            problems.append("No window is chosen. Match one, loosen what counts as settled, or add one by its rows.")
        return Preview(
            files=self.seen,
            sketches=sketches,
            notes=tuple(self.gauged[each.file].describe(each) for each in sound),
            warnings=tuple(
                dict.fromkeys([*(text for run in runs for text in run.warnings), *(self._warnings() if sound else ())])
            ),
            problems=tuple(problems),
        )

    def _require_read(self) -> None:
        if failed := next((file for file in self.seen if file.error), None):
            raise MetrologyError(f"{failed.name} cannot be read. {failed.error}")
        if any(file.questions for file in self.seen):
            raise MetrologyError("The files leave something open. Answer the questions.")
        if self.found.session and not self.points:
            raise MetrologyError("The session has no points yet. Add one with its equipment, then update this import.")

    def _assignments(self, is_parallel: bool) -> tuple[Assignment, ...]:
        """The references' first, since the first one's channel decides when the source has settled."""
        session, given = self.found.session, self.found.assignments
        if not session:
            offered = [
                channel
                for channel, _, unit in channels.channels_of(self.seen, is_parallel=is_parallel)
                if unit in ("°C", "°F", "K")
            ]
            return (
                tuple(replace(each, position=str(number)) for number, each in enumerate(offered, start=1))
                if given is None
                else given
            )
        chosen = channels.propose(session, self.seen, is_parallel=is_parallel) if given is None else given
        by_column, targets = {each.column: each for each in chosen}, channels.targets_of(session)
        ordered = tuple(
            target.taking(by_column[target.column.key]) for target in targets if target.column.key in by_column
        )
        if len(ordered) < len(chosen):
            raise MetrologyError(
                "Two channels go to the same thermometer, or one to a thermometer that is not in this session."
            )
        return ordered

    def _proposed(self, is_parallel: bool) -> list[Window]:
        session = self.found.session
        least = session.procedure.minimum_cycles if session else 5
        most = max(least, MOST_CYCLES if is_parallel else windows.MOST_PROPOSED) if session else None
        settled = [
            (each, gauged.mean(each))
            for gauged in self.gauged.values()
            for each in gauged.settled(self.found, least_rows=least, most_rows=most)
        ]
        if session:
            return windows.matched(settled, self.points, session.procedure.set_point_limit)
        return [replace(each, nominal=float(round(temperature))) for each, temperature in settled]

    def _window_problems(self) -> Iterator[str]:
        taken, known = (
            [each.point for each in self.found.windows or () if each.point],
            {point.pk for point in self.points},
        )
        if len(set(taken)) < len(taken) or not known >= set(taken):
            yield "Two windows fill the same point, or one a point that is not in this session."
        if len(self.found.windows or ()) > windows.MOST_WINDOWS:
            yield f"An import takes {windows.MOST_WINDOWS} windows at most."
        for each in self.found.windows or ():
            gauged, rows = self.gauged.get(each.file), f"rows {each.first_row} to {each.last_row}"
            if not gauged or each.last_row >= gauged.run.log.rows:
                yield f"The window of {rows} lies outside the file that has the reference."
            elif np.isnan(gauged.temperatures[each.first_row : each.last_row + 1]).all():
                yield f"The reference has no reading in {rows}."
            elif self.found.session and each.last_row - each.first_row >= MOST_CYCLES:
                yield f"The window of {rows} is longer than the {MOST_CYCLES} cycles that a point takes."

    def _warnings(self) -> Iterator[str]:
        points = {point.pk: point for point in self.points}
        for window in self.chosen_windows:
            run, point = self.gauged[window.file].run, points.get(window.point or 0)
            name = point.label if point else f"{number_text(window.nominal or 0)} °C"
            for track in run.tracks:
                if any(window.first_row <= row <= window.last_row for row in track.channel.suspect_rows):
                    yield (
                        f"At {name}, “{track.channel.name}” has a suspect reading. It is taken as it is; "
                        "exclude it afterwards if it is wrong."
                    )
                if track.channel.mean_of(window.first_row, window.last_row) is None:
                    yield f"At {name}, “{track.channel.name}” has no reading."
            if (
                point
                and (moment := run.moment(window.first_row))
                and moment.date() != point.measured_on
                and not self.found.takes_dates
            ):
                yield (
                    f"The log is of {moment.date()}, but its points are dated {point.measured_on}. Equipment "
                    "is judged on the points' date."
                )
        if self.found.session and (
            missed := [
                each.label for each in self.points if each.pk not in {window.point for window in self.chosen_windows}
            ]
        ):
            yield f"No window fills: {'; '.join(missed)}."
