"""Writes an analysed import's windows into a session's points or a study's runs."""

from collections import defaultdict
from collections.abc import Iterator
from copy import copy
from decimal import Decimal
from statistics import fmean
from typing import cast

from budgets.models import Point
from budgets.models.log_imports import Window
from budgets.models.readings import Cell
from budgets.services import points, readings
from budgets.services.logs.analysis import Analysis
from budgets.services.logs.loading import Run, Track
from budgets.services.sheet import columns_of
from instruments.models import Characterisation
from instruments.services.studies import put_run
from labcal.core.models import User
from labcal.metrology import studies
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError

_ROUNDS = ("positions", "swapped", "common")


def fill_session(analysis: Analysis, *, actor: User) -> None:
    """A thermometer's earlier readings at a point give way to the window's, which needs a reason."""
    found = analysis.found
    for window in analysis.chosen_windows:
        run = analysis.gauged[window.file].run
        point = _point_for(window, run, analysis, actor=actor)
        units = {column.key: column.unit for column in columns_of(point)}
        tracks = [track for track in run.tracks if track.assignment.column in units]
        filled = {track.assignment.column for track in tracks}
        values: dict[Cell, Decimal | None] = {
            cell: None for cell in readings.latest_readings(point) if cell[:4] in filled
        }
        lines = {}
        for cycle, row in enumerate(_rows_to_take(window, tracks), start=1):
            for track in tracks:
                key = next(each for each in units if each == track.assignment.column)
                if (value := track.reading(row, units[key])) is not None:
                    values[cell := Cell(*key, cycle)], lines[cell] = value, (track.file, track.channel.line(row))
        readings.record_readings(actor=actor, point=point, values=values, reason=found.replacement_reason, lines=lines)


def fill_study(analysis: Analysis, study: Characterisation, *, actor: User) -> None:
    by_set_point: dict[float, list[tuple[Window, Run]]] = defaultdict(list)
    for window in analysis.chosen_windows:
        by_set_point[window.nominal or 0.0].append((window, analysis.gauged[window.file].run))
    for set_point, found in by_set_point.items():
        try:
            runs = list(_study_runs(set_point, found, analysis))
        except MetrologyError as error:
            raise MetrologyError(f"At {number_text(set_point)} °C: {error}") from error
        for run in runs:
            put_run(actor=actor, study=study, run=run)


def _point_for(window: Window, run: Run, analysis: Analysis, *, actor: User) -> Point:
    """A new point has the equipment of the nearest one."""
    found, moment = analysis.found, run.moment(window.first_row)
    if window.point:
        point = next(each for each in analysis.points if each.pk == window.point)
    else:
        nominal = window.nominal or 0.0
        point = copy(min(analysis.points, key=lambda each: (not each.read_references, abs(each.nominal - nominal))))
        point.pk, point._state.adding, point.nominal = None, True, nominal
    is_redated = found.takes_dates and moment and moment.date() != point.measured_on
    if is_redated and moment:
        point.measured_on = moment.date()
    return (
        points.save_point(actor=actor, point=point, reason="Dated by its log.") if is_redated or not point.pk else point
    )


def _rows_to_take(window: Window, tracks: list[Track]) -> list[int]:
    """Where an instrument's logger is slower than the reference's, the rows that it has."""
    items = [track for track in tracks if track.assignment.role.startswith("item")] or tracks
    return [
        row for row in range(window.first_row, window.last_row + 1) if any(track.channel.text(row) for track in items)
    ]


def _study_runs(set_point: float, found: list[tuple[Window, Run]], analysis: Analysis) -> Iterator[studies.AnyRun]:
    files = tuple(dict.fromkeys(track.file for _, run in found for track in run.tracks))
    first_probe = {window.use: _celsius(run.tracks[0], window) for window, run in found}
    rounds = [(window, run) for window, run in found if window.use in _ROUNDS]
    if steady := [(window, run) for window, run in rounds if window.use == "positions"]:
        window, run = max(steady, key=lambda each: each[0].last_row - each[0].first_row)
        if not (seconds := run.seconds(window.first_row, window.last_row)):
            raise MetrologyError("a stability run needs a log with times.")
        least_steady = max((_celsius(track, window) for track in run.tracks), key=lambda each: max(each) - min(each))
        yield studies.Stability(set_point=set_point, logs=files, minutes=round(seconds / 60, 3), readings=least_steady)
    if rounds and len(rounds[0][1].tracks) > 1:
        placings = tuple(each for number, pair in enumerate(rounds, start=1) for each in _placings(number, *pair))
        direction, height = cast(studies.Extent, analysis.found.direction), analysis.found.zone_height
        yield studies.Uniformity(
            set_point=set_point, logs=files, placings=placings, direction=direction, zone_height=height
        )
    if {"alone", "loaded"} & first_probe.keys():
        yield studies.Loading(
            set_point=set_point, logs=files, alone=first_probe.get("alone", ()), loaded=first_probe.get("loaded", ())
        )
    if {"rising", "falling"} & first_probe.keys():
        yield studies.SourceHysteresis(
            set_point=set_point,
            logs=files,
            rising=first_probe.get("rising", ()),
            falling=first_probe.get("falling", ()),
        )


def _placings(number: int, window: Window, run: Run) -> Iterator[studies.Placing]:
    """Swapped probes have each moved on to the next one's position; the common position is the first one's."""
    own = [track.assignment.position for track in run.tracks]
    positions = {"positions": own, "swapped": [*own[1:], own[0]], "common": [own[0]] * len(own)}[window.use]
    for track, position in zip(run.tracks, positions, strict=True):
        probe = track.channel.name if track.assignment.file is None else f"{track.channel.name} ({track.file})"
        yield studies.Placing(
            round=number, probe=probe, position=position, reading=round(fmean(_celsius(track, window)), 6)
        )


def _celsius(track: Track, window: Window) -> tuple[float, ...]:
    values = (track.reading(row, "°C") for row in range(window.first_row, window.last_row + 1))
    if not (found := tuple(float(value) for value in values if value is not None)):
        raise MetrologyError(f"“{track.channel.name}” has no reading in one of the windows.")
    return found
