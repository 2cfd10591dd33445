"""A certificate's result and uncertainty from the rows of its points."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from instruments.models import CalibrationRecord
from instruments.services.moving_in.coefficients import thermocouple_type
from instruments.services.moving_in.fields import POINTS
from instruments.services.moving_in.measures import Measure, RowError
from instruments.services.moving_in.sheets import Row
from labcal.metrology import fits, kinds
from labcal.metrology.characteristics import CorrectionTable
from labcal.metrology.characteristics.its90_subranges import SUBRANGES
from labcal.metrology.figures import Figure
from labcal.metrology.values import MetrologyError

# How far a comparison point may lie beyond the fixed point that it stands for, in K.
_NEAR = 0.5
_FIGURE_UNITS: dict[str, Any] = {"°C": "K", "Ω": "Ω", "µV": "µV", "ppm": "ppm", "ratio": "ratio"}


def has_point(row: Row) -> bool:
    return any(each.key in row.texts for each in POINTS)


def result_of_points(
    record: CalibrationRecord, rows: Sequence[Row], given: Mapping[str, Any], holds: str
) -> tuple[dict[str, Any], list[float]]:
    """The record's fields, and where each point lies."""
    is_sensor, points = record.instrument.kind in kinds.SENSORS, []
    for row in rows:
        with _in_line(row):
            points.append(_signal_point(record, row) if is_sensor else _table_point(record, row, holds))
    places, ordered = [at for at, _ in points], tuple(sorted(points))
    if is_sensor:
        return {"points": ordered, "fit_model": given.get("fit_model") or _fit_model(record, places, given)}, places
    table = CorrectionTable(holds="errors" if holds == "errors" else "corrections", points=ordered)
    return {"characteristic": table}, places


def uncertainties(
    record: CalibrationRecord, rows: Sequence[Row], places: Sequence[float], factor: Measure | None
) -> tuple[Figure, ...]:
    """One figure where the points agree, otherwise one at each point. `factor` serves a row without its own k."""
    if not any("uncertainty" in row.values for row in rows):
        return ()
    own = {row.values["coverage_factor"] for row in rows if "coverage_factor" in row.values}
    factor = next(iter(own)) if len(own) == 1 else factor
    figures = []
    for row in rows:
        with _in_line(row):
            figures.append(_figure(record, row, factor, None))
    if len(set(figures)) == 1:
        return (figures[0],)
    placed = sorted(zip(places, rows, strict=True), key=lambda each: each[0])
    return tuple(_figure(record, row, factor, at) for at, row in placed)


@contextmanager
def _in_line(row: Row) -> Iterator[None]:
    try:
        yield
    except (RowError, MetrologyError) as error:
        raise RowError(f"Line {row.line}: {error}") from error


def _figure(record: CalibrationRecord, row: Row, factor: Measure | None, at: float | None) -> Figure:
    size, factor = row.values.get("uncertainty"), row.values.get("coverage_factor", factor)
    if size is None:
        raise RowError("This point has no uncertainty, though others of its certificate have.")
    if factor is None:
        raise RowError("The coverage factor k is missing. Match a column with it, or give a default.")
    suited = {"°C": ("°C", *_signal_unit(record))}.get(record.range_unit, (record.range_unit, "ppm"))
    if size.base not in suited:
        raise RowError(f"{size.name} is in {size.unit}, which does not suit {record.instrument}.")
    return Figure(
        term=record.needs.required[0],
        value=size.difference(size.base),
        unit=_FIGURE_UNITS[size.base],
        stated_as="expanded",
        coverage_factor=factor.value("a plain number"),
        set_point=at,
    )


def _signal_unit(record: CalibrationRecord) -> tuple[str, ...]:
    kind = record.instrument.kind
    return ("Ω",) if kind in kinds.RESISTIVE else ("µV",) if kind == "thermocouple" else ()


def _signal_point(record: CalibrationRecord, row: Row) -> tuple[float, float]:
    (unit,) = _signal_unit(record)
    name = "resistance" if unit == "Ω" else "emf"
    signal = row.values.get(name) or row.values.get("indication")
    if "temperature" not in row.values or not signal:
        raise RowError(f"A point of {record.instrument} needs its temperature and its {name}.")
    return row.values["temperature"].value("°C"), signal.value(unit)


def _table_point(record: CalibrationRecord, row: Row, holds: str) -> tuple[float, float]:
    """The indication, and the correction or error as `holds` says."""
    unit, sign = record.range_unit, -1 if holds == "errors" else 1
    true, shown, deviation = (row.values.get(name) for name in ("temperature", "indication", "deviation"))
    if sum(each is not None for each in (true, shown, deviation)) < 2:
        raise RowError(f"A point of {record.instrument} needs its indication and its correction or error.")
    _check_stated_unit(row, shown or true)
    reference, indication = (_exact(each.value(unit)) if each else None for each in (true, shown))
    correction = sign * _exact(deviation.difference(unit)) if deviation else None
    if reference is not None and indication is not None:
        if correction is None:
            correction = reference - indication
        elif abs(reference - indication + correction) < abs(correction) / 2:
            other = "a correction" if holds == "errors" else "an error"
            raise RowError(f"By the row's temperature and indication, {deviation} is {other}. Check your answer.")
    assert correction is not None
    return float((reference or 0) - correction if indication is None else indication), float(sign * correction) + 0.0


def _exact(value: float) -> Decimal:
    return Decimal(repr(value))


def _check_stated_unit(row: Row, measure: Any) -> None:
    if (stated := row.values.get("unit")) and stated != measure.unit:
        raise RowError(f"The row's unit is {stated}, but {measure.name} is read in {measure.unit}.")


def _fit_model(record: CalibrationRecord, temperatures: list[float], given: Mapping[str, Any]) -> fits.FitModel:
    standard = record.instrument
    if standard.kind == "thermocouple":
        degree = min(2, len(set(temperatures)) - 1)
        return fits.ThermocoupleModel(type=thermocouple_type(standard, given), degree=degree)
    if standard.kind == "thermistor":
        return fits.SteinhartHartModel()
    if standard.kind == "prt":
        return fits.CallendarVanDusenModel()
    r_tpw = given["r_tpw"].value("Ω") if "r_tpw" in given else None
    return fits.Its90Model(r_tpw=r_tpw, subranges=_subranges(min(temperatures), max(temperatures)))


def _subranges(lowest: float, highest: float) -> tuple[int, ...]:
    """The narrowest that reach the points."""

    def reaching(numbers: Sequence[int], temperature: float) -> int:
        spans = {number: SUBRANGES[number].span for number in numbers}
        return next((n for n, (low, high) in spans.items() if low - _NEAR <= temperature <= high + _NEAR), numbers[-1])

    low, high = SUBRANGES[5].span
    if low - _NEAR <= lowest < -_NEAR and _NEAR < highest <= high + _NEAR:
        return (5,)
    below = (reaching((4, 3, 2, 1), lowest),) if lowest < -_NEAR else ()
    return (*below, *((reaching((11, 10, 9, 8, 7, 6), highest),) if highest > _NEAR or not below else ()))
