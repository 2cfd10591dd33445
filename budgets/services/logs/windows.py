"""Proposes the settled windows of a run, matches them to points, and describes them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from budgets.models import LogImport, Point
from budgets.models.log_imports import Line, Sketch, Window
from budgets.services.logs.loading import Run, Track
from instruments.models import Instrument
from labcal.metrology import kinds
from labcal.metrology.units import number_text, to_base
from labcal.tables.plateaus import settled_windows

Floats = NDArray[np.float64]
# More readings of a settled source add next to nothing, so a proposed window keeps only its last ones.
MOST_PROPOSED = 200
MOST_WINDOWS = 200
BUCKETS, MOST_LINES, TIME_LABELS = 450, 12, 7


@dataclass(frozen=True)
class Gauged:
    """A run with its reference's temperatures in °C, near enough to find and name its plateaus."""

    run: Run
    temperatures: Floats

    def mean(self, window: Window) -> float:
        return float(np.nanmean(self.temperatures[window.first_row : window.last_row + 1]))

    def settled(self, found: LogImport, *, least_rows: int, most_rows: int | None) -> Iterator[Window]:
        elapsed = self.run.log.elapsed
        seconds = 0 if elapsed is None else found.min_seconds
        for first, last in settled_windows(
            self.temperatures, elapsed, max_range=found.max_range, min_seconds=seconds, min_rows=least_rows
        ):
            yield Window(file=self.run.file.id, first_row=max(first, last + 1 - (most_rows or last + 1)), last_row=last)

    def describe(self, window: Window) -> str:
        inside = self.temperatures[window.first_row : window.last_row + 1]
        seconds = self.run.seconds(window.first_row, window.last_row)
        duration = "" if seconds is None else f" over {number_text(round(seconds / 60, 1))} min"
        spread = number_text(round(float(np.nanmax(inside) - np.nanmin(inside)), 4))
        return f"{number_text(round(self.mean(window), 3))} °C, within {spread} K; {len(inside)} rows{duration}"


def gauge(run: Run, points: Sequence[Point]) -> Gauged:
    return Gauged(run, _in_celsius(run.tracks[0], points))


def matched(candidates: Sequence[tuple[Window, float]], points: Sequence[Point], limit: float) -> list[Window]:
    """In the order of time, each plateau takes the nearest free point, one of its own direction and without readings
    first."""
    free = list(points)
    filled = {point.pk for point in points if point.readings.filter(status="current").exists()}
    windows, before = [], -np.inf
    for window, temperature in candidates:
        direction = "falling" if temperature < before - limit else "rising"
        near = [point for point in free if abs(point.nominal - temperature) <= limit]
        point = min(
            near,
            key=lambda each: (abs(each.nominal - temperature), each.pk in filled, each.direction != direction),
            default=None,
        )
        if point:
            free.remove(point)
        windows.append(
            Window(
                file=window.file,
                first_row=window.first_row,
                last_row=window.last_row,
                point=point.pk if point else None,
            )
        )
        before = temperature
    return windows


def sketch(run: Run, points: Sequence[Point]) -> Sketch:
    rows = run.log.rows
    lines = tuple(_thinned(track.channel.name, _in_celsius(track, points)) for track in run.tracks[:MOST_LINES])
    places = np.linspace(0, rows - 1, TIME_LABELS).round().astype(int).tolist()
    return Sketch(
        file=run.file.id,
        name=run.file.name,
        rows=rows,
        unit="°C",
        lines=lines,
        times=tuple(_time(run, row) for row in places),
    )


def raw_sketch(run: Run) -> Sketch:
    """Before anything is assigned: the channels that share the first one's unit."""
    unit = run.log.channels[0].unit
    lines = tuple(_thinned(each.name, each.values) for each in run.log.channels if each.unit == unit)[:MOST_LINES]
    bare = sketch(run, ())
    return Sketch(file=bare.file, name=bare.name, rows=bare.rows, unit=unit or "", lines=lines, times=bare.times)


def _in_celsius(track: Track, points: Sequence[Point]) -> Floats:
    instrument = Instrument.objects.filter(pk=track.assignment.instrument or 0).first()
    point = next((each for each in points if instrument in each.references), next(iter(points), None))
    unit = point.unit_of(instrument) if point and instrument else "°C"
    track.require_unit(unit)
    values = track.channel.values * (-1 if track.assignment.reversed else 1)
    if unit == "ratio":
        record = (
            point.resistor.calibrationrecords.filter(status="approved").first() if point and point.resistor else None
        )
        values = values * ((record.assigned_value if record else None) or np.nan)
    else:
        values = to_base(values, track.channel.unit or unit)  # type: ignore[arg-type,assignment]
    return (
        _inverse(instrument, [each.nominal for each in points])(values)
        if instrument and instrument.kind in kinds.SENSORS
        else values
    )


def _inverse(sensor: Instrument, nominals: list[float]) -> Callable[[Floats], Floats]:
    """By interpolation, which is quick for millions and leaves out what the characteristic would refuse."""
    record = sensor.calibrationrecords.filter(status="approved").first()
    characteristic, known = (record.characteristic if record else None) or sensor.characteristic, []
    for temperature in np.linspace(min(nominals) - 60, max(nominals) + 60, 400).tolist() if characteristic else ():
        try:
            known.append((characteristic.signal(temperature), temperature))  # type: ignore[union-attr]
        except ValueError:
            continue
    signals, temperatures = zip(*sorted(known or [(0.0, np.nan)]), strict=True)
    return lambda values: np.interp(values, signals, temperatures, left=np.nan, right=np.nan)


def _thinned(name: str, values: Floats) -> Line:
    """Each stretch keeps its lowest and highest reading, so that no spike is lost."""
    rows: set[int] = set()
    for stretch in np.array_split(np.flatnonzero(np.isfinite(values)), BUCKETS):
        if len(stretch):
            rows |= {int(stretch[values[stretch].argmin()]), int(stretch[values[stretch].argmax()])}
    return Line(name=name, rows=tuple(sorted(rows)), values=tuple(round(float(values[row]), 5) for row in sorted(rows)))


def _time(run: Run, row: int) -> str:
    if moment := run.moment(row):
        return f"{moment:%H:%M}"
    seconds = run.seconds(0, row)
    return f"row {row}" if seconds is None else f"{seconds / 60:.0f} min"
