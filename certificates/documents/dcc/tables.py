"""Reads one table of a DCC as points."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from certificates.documents.dcc.elements import Element
from certificates.documents.dcc.imported import DccError, ImportedPoint
from certificates.documents.dcc.quantities import (
    Column,
    Uncertainty,
    column_of,
    find_all,
    name_of,
    ref_types,
    tagged,
    text_at,
)
from certificates.documents.dcc.units import RESISTANCE, TEMPERATURE, VOLTAGE
from labcal.metrology.characteristics import Characteristic
from labcal.metrology.units import ABSOLUTE_ZERO, number_text
from labcal.metrology.values import MetrologyError

SignalUnit = Literal["°C", "Ω", "µV"]

_UNITS: dict[tuple[int, ...], SignalUnit] = {TEMPERATURE: "°C", RESISTANCE: "Ω", VOLTAGE: "µV"}
_ROLES = {
    "correction": ("labcal_correction", "basic_correction", "basic_measurementError_correction"),
    "error": ("basic_measurementError",),
    "reference": ("basic_referenceValue",),
    "measured": ("basic_measuredValue", "basic_indicationValue"),
}
# Only for quantities without any refType. A "deviation" is left alone: its sign could be either.
_NAMES = {
    "correction": re.compile("^(correction|korrektion)", re.IGNORECASE),
    "error": re.compile("^((measurement )?error|messabweichung)", re.IGNORECASE),
    "reference": re.compile("^(reference|referenz|bezugswert)", re.IGNORECASE),
    "measured": re.compile("^(indicat|measured|displayed|anzeige|angezeigt|messwert)", re.IGNORECASE),
}
# Points nearer than this, in K, repeat one temperature and give no slope.
_LEAST_STEP = 1.0


@dataclass(frozen=True)
class Table:
    """`signal_uncertainties` are (U, k) in the signal's unit, for points that have none in kelvin."""

    unit: SignalUnit
    points: list[ImportedPoint]
    signal_uncertainties: list[Uncertainty | None]


def role_of(quantity: Element) -> str | None:
    if kinds := ref_types(quantity):
        return next((role for role, known in _ROLES.items() if kinds.intersection(known)), None)
    return next((role for role, pattern in _NAMES.items() if pattern.search(name_of(quantity))), None)


def read_table(holder: Element, notes: list[str]) -> Table | None:
    """None where its reference is no temperature, or nothing is compared with that."""
    columns = _columns(holder, notes)
    reference, measured = columns.get("reference"), columns.get("measured")
    if not reference or reference.dimension != TEMPERATURE:
        return None
    if len({len(column.stated) for column in columns.values()}) > 1:
        raise DccError(f"The columns of the table at line {holder.sourceline} differ in length. Ask the issuer.")
    in_kelvin = {role: column for role, column in columns.items() if column.dimension == TEMPERATURE}
    unit = _UNITS.get(measured.dimension) if measured else "°C" if len(in_kelvin) > 1 else None
    if unit is None:
        return None
    outside = _outside_scope(holder, len(reference.stated))
    rows = [(index, _point(in_kelvin, measured, index, notes)) for index in range(len(reference.stated))]
    if any(point is None for _, point in rows):
        notes.append(f"The table at line {holder.sourceline} has points without a value. They are left out.")
    signal = [columns[role] for role in ("measured", "error") if role in columns.keys() - in_kelvin.keys()]
    signal = [column for column in signal if _UNITS.get(column.dimension) == unit]
    return Table(
        unit,
        [replace(point, is_outside_scope=outside[index]) for index, point in rows if point],
        [_first_uncertainty(signal, index) for index, point in rows if point],
    )


def points_in_kelvin(table: Table, curve: Characteristic | None, notes: list[str]) -> tuple[ImportedPoint, ...]:
    """With every uncertainty in K."""
    points = list(table.points)
    for index, (point, stated) in enumerate(zip(table.points, table.signal_uncertainties, strict=True)):
        if point.expanded_uncertainty is None and stated and (slope := _slope(table.points, curve, point.reference)):
            points[index] = replace(
                point,
                expanded_uncertainty=stated.size / abs(slope),
                coverage_factor=stated.coverage_factor,
                coverage_probability=stated.probability,
            )
            origin = "its coefficients" if curve else "neighbouring points"
            notes.append(f"Uncertainties in {table.unit} are converted to K with the sensor's slope, from {origin}.")
    if lacking := [point for point in points if point.expanded_uncertainty is None]:
        notes.append(f"There is no uncertainty in K at {temperatures_text(lacking)}. Take it from the certificate.")
    if outside := [point for point in points if point.is_outside_scope]:
        notes.append(f"The results at {temperatures_text(outside)} are outside the issuer's accreditation.")
    return tuple(points)


def temperatures_text(points: Sequence[ImportedPoint]) -> str:
    return ", ".join(number_text(point.reference, 7) for point in points[:10]) + (" …" * (len(points) > 10)) + " °C"


def _columns(holder: Element, notes: list[str]) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    for quantity in find_all(holder, "dcc:quantity"):
        role, name = role_of(quantity), name_of(quantity) or f"line {quantity.sourceline}"
        column = column_of(quantity) if role else None
        if role is None or column is None:
            if not any(kind.startswith("labcal_") for kind in ref_types(quantity)):
                notes.append(f"The column “{name}” is passed over.")
            continue
        if role in columns:
            raise DccError(
                f"The table at line {holder.sourceline} has more than one column of {role} values, and LabCal cannot "
                "tell which to take. Enter this certificate by hand."
            )
        if not ref_types(quantity):
            notes.append(f"“{name}” has no refType. By its name it is taken as the {role} value.")
        columns[role] = column
    return columns


def _point(in_kelvin: dict[str, Column], measured: Column | None, index: int, notes: list[str]) -> ImportedPoint | None:
    reference, error = in_kelvin["reference"].value(index), _error(in_kelvin, index)
    if reference is None:
        return None
    if reference < ABSOLUTE_ZERO:
        raise DccError(f"A reference value of {number_text(reference)} °C is below absolute zero. Check its unit.")
    value = measured.value(index) if measured else None if error is None else round(reference + error, 12)
    if value is None:
        return None
    is_signal = measured is not None and measured.dimension != TEMPERATURE
    if measured and not is_signal and error is not None:
        rounding = sum(column.last_digit(index) for column in in_kelvin.values()) / 2
        if abs(value - reference - error) > rounding + 1e-9:
            notes.append(
                f"At {number_text(reference, 7)} °C the stated error, {number_text(error)} K, is not the indication "
                f"minus the reference, {number_text(round(value - reference, 9))} K. Check the certificate."
            )
    # The reference value's own uncertainty is only a part of the result's, so it never stands in.
    stated = _first_uncertainty(
        [in_kelvin[role] for role in ("error", "correction", "measured") if role in in_kelvin], index
    )
    return ImportedPoint(
        reference=reference,
        indication=None if is_signal else value,
        signal=value if is_signal else None,
        error=error,
        expanded_uncertainty=stated.size if stated else None,
        coverage_factor=stated.coverage_factor if stated else None,
        coverage_probability=stated.probability if stated else None,
    )


def _error(in_kelvin: dict[str, Column], index: int) -> float | None:
    if "error" in in_kelvin:
        return in_kelvin["error"].difference(index)
    correction = in_kelvin["correction"].difference(index) if "correction" in in_kelvin else None
    return None if correction is None else 0.0 - correction


def _first_uncertainty(columns: list[Column], index: int) -> Uncertainty | None:
    return next(filter(None, (column.uncertainty(index) for column in columns)), None)


def _outside_scope(holder: Element, count: int) -> list[bool]:
    statements = tagged(holder.getroottree().getroot(), "*/dcc:statements/dcc:statement", "basic_isInCMC")
    ids = {statement.get("id") for statement in statements}
    for note in find_all(holder, ".//dcc:metaData"):
        if "basic_isInCMC" in ref_types(note) or ids.intersection(note.get("refId", "").split()):
            flags = [
                flag in ("false", "0")
                for flag in (text_at(note, "dcc:validXMLList") or text_at(note, "dcc:valid")).split()
            ]
            return flags if len(flags) == count else [any(flags)] * count
    return [False] * count


def _slope(points: list[ImportedPoint], curve: Characteristic | None, temperature: float) -> float | None:
    if curve:
        try:
            return curve.slope(temperature)
        except MetrologyError:
            return None
    distinct: list[ImportedPoint] = []
    for point in sorted(points, key=lambda point: point.reference):
        if not distinct or point.reference - distinct[-1].reference >= _LEAST_STEP:
            distinct.append(point)
    if len(distinct) < 2:
        return None
    t, signals = np.array([(point.reference, point.signal) for point in distinct], dtype=float).T
    is_thermistor = signals[0] > signals[-1] and signals.min() > 0  # nearly exponential, so ln R is the smooth one
    slopes = np.gradient(np.log(signals) if is_thermistor else signals, t, edge_order=2 if len(t) > 2 else 1)
    return float(np.interp(temperature, t, slopes * signals if is_thermistor else slopes))
