"""Finds a DCC's tables, and tells to which channel and stage each belongs."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from certificates.documents.dcc.coefficients import characteristic_in, labelled_quantities
from certificates.documents.dcc.elements import Element
from certificates.documents.dcc.imported import DccError, ImportedSeries
from certificates.documents.dcc.quantities import (
    MOST_POINTS,
    column_of,
    find_all,
    local_name,
    name_of,
    ref_types,
    tagged,
    text_at,
    unit_texts,
)
from certificates.documents.dcc.tables import Table, points_in_kelvin, read_table, role_of, temperatures_text
from certificates.documents.dcc.units import CURRENT, NUMBER
from labcal.metrology.characteristics import Characteristic
from labcal.metrology.values import MetrologyError
from labcal.metrology.worksheet import Stage

_STAGES: dict[str, Stage] = {
    "beforeAdjustment": "as_found",
    "beforeRepair": "as_found",
    "afterAdjustment": "as_left",
    "afterRepair": "as_left",
}
_CONDITIONS = "dcc:influenceConditions/dcc:influenceCondition"
_RESULTS = "dcc:results/dcc:result"


def read_series(root: Element, notes: list[str]) -> tuple[ImportedSeries, ...]:
    measurements = find_all(root, "dcc:measurementResults/dcc:measurementResult")
    found = [series for measurement in measurements for series in _series_in(measurement, notes)]
    if not found:
        raise DccError(_why_nothing(measurements))
    return tuple(sorted(_numbered(found, notes), key=lambda series: (series.channel, series.stage)))


def _series_in(measurement: Element, notes: list[str]) -> Iterator[ImportedSeries]:
    """A channel that is not stated is 0 here."""
    earlier = [each for each in find_all(measurement, _CONDITIONS) if text_at(each, "dcc:status") in _STAGES]
    staged = [
        (_STAGES[text_at(condition, "dcc:status")], table)
        for condition in earlier
        for _, table in _tables(condition, notes)
    ]
    usual: Stage = "as_left" if any(stage == "as_found" for stage, _ in staged) else "as_found"
    final = []
    for result in find_all(measurement, _RESULTS):
        tables = list(_tables(result, notes))
        final += [(_stage(holder) or usual, table) for holder, table in tables]
        if not (tables or _has_coefficients(result) or "labcal_curveTable" in ref_types(result)):
            notes.append(f"The result “{name_of(result)}” is passed over: it is no comparison of temperatures.")
    channel, current = _channel(measurement), _current(measurement, notes)
    curve = _curve(measurement, [table for _, table in final], notes)
    for stage, table, own in [(*each, None) for each in staged] + [(*each, curve) for each in final]:
        points = points_in_kelvin(table, own, notes)
        series = ImportedSeries(
            channel=channel, stage=stage, unit=table.unit, points=points, characteristic=own, current=current
        )
        _check_curve(series, notes)
        yield series


def _holders(parent: Element) -> Iterator[Element]:
    """The lists, however nested, that have a reference value among their quantities."""
    for child in find_all(parent, "dcc:data") + find_all(parent, "dcc:list"):
        if any(role_of(quantity) == "reference" for quantity in find_all(child, "dcc:quantity")):
            yield child
        yield from _holders(child)


def _tables(parent: Element, notes: list[str]) -> Iterator[tuple[Element, Table]]:
    """Lists of one point each are the rows of one table."""
    holders = list(_holders(parent))
    if len(holders) > MOST_POINTS:
        raise DccError(f"“{name_of(parent)}” has {len(holders)} tables or rows. LabCal reads up to {MOST_POINTS}.")
    found = [(holder, table) for holder in holders if (table := read_table(holder, notes)) and table.points]
    kinds = {(len(table.points), table.unit, _stage(holder)) for holder, table in found}
    if len(found) > 1 and len(kinds) == 1 and len(found[0][1].points) == 1:
        points = [table.points[0] for _, table in found]
        uncertainties = [table.signal_uncertainties[0] for _, table in found]
        found = [(found[0][0], Table(found[0][1].unit, points, uncertainties))]
    yield from found


def _stage(holder: Element) -> Stage | None:
    """From the nearest condition that states one, and that holds no table of its own."""
    for owner in (holder, *holder.iterancestors()):
        for condition in find_all(owner, _CONDITIONS):
            if (stage := _STAGES.get(text_at(condition, "dcc:status"))) and next(_holders(condition), None) is None:
                return stage
        if local_name(owner) == "measurementResults":
            break
    return None


def _condition_values(
    measurement: Element, ref_types: tuple[str, ...], dimension: tuple[int, ...]
) -> set[float | None]:
    owners = [measurement, *measurement.iterancestors()]
    conditions = [each for owner in owners for kind in ref_types for each in tagged(owner, _CONDITIONS, kind)]
    columns = [column_of(quantity) for each in conditions for quantity in find_all(each, "dcc:data/dcc:quantity")]
    return {
        column.value(index)
        for column in columns
        if column and column.dimension == dimension
        for index in range(len(column.stated))
    }


def _channel(measurement: Element) -> int:
    return max(0, int(next(iter(_condition_values(measurement, ("labcal_channel",), NUMBER)), 0) or 0))


def _current(measurement: Element, notes: list[str]) -> float | None:
    currents = _condition_values(measurement, ("gp_current", "temperature_measuringCurrent"), CURRENT)
    if len(currents) > 1:
        notes.append("The measuring current is not the same at all points, so none is taken.")
    return currents.pop() if len(currents) == 1 else None


def _has_coefficients(result: Element) -> bool:
    return any("coefficient" in kind.lower() for kind in ref_types(result)) or "R0" in labelled_quantities(result)


def _curve(measurement: Element, tables: list[Table], notes: list[str]) -> Characteristic | None:
    results = list(filter(_has_coefficients, find_all(measurement, _RESULTS)))
    if not results:
        return None
    try:
        if len(results) != 1 or len(tables) != 1:
            raise MetrologyError("It is not clear to which table they belong.")
        references = [point.reference for point in tables[0].points]
        curve = characteristic_in(results[0], (min(references), max(references)))
        if curve.unit != tables[0].unit:
            raise MetrologyError(f"They give {curve.unit}, and the table is in {tables[0].unit}.")
    except MetrologyError as error:
        notes.append(f"The coefficients are passed over. {error}")
        return None
    return curve


def _check_curve(series: ImportedSeries, notes: list[str]) -> None:
    if series.characteristic is None:
        return
    readings = [point.signal if point.indication is None else point.indication for point in series.points]
    try:
        temperatures = series.characteristic.temperatures([reading or 0.0 for reading in readings]).tolist()
    except MetrologyError as error:
        notes.append(f"The coefficients do not fit the certificate's own points. {error}")
        return
    if missed := [
        point
        for point, temperature in zip(series.points, temperatures, strict=True)
        if point.expanded_uncertainty and abs(temperature - point.reference) > point.expanded_uncertainty
    ]:
        notes.append(f"The coefficients miss the points at {temperatures_text(missed)} by more than their uncertainty.")


def _numbered(found: list[ImportedSeries], notes: list[str]) -> list[ImportedSeries]:
    if all(series.channel for series in found) and len({(each.channel, each.stage) for each in found}) == len(found):
        return found
    counts: Counter[Stage] = Counter()
    numbered = []
    for series in found:
        counts[series.stage] += 1
        numbered.append(replace(series, channel=counts[series.stage]))
    if (most := max(counts.values())) > 1:
        notes.append(f"The certificate has {most} tables. They are taken as channels 1 to {most}, in their order.")
    return numbered


def _why_nothing(measurements: list[Element]) -> str:
    quantities = [each for measurement in measurements for each in find_all(measurement, f"{_RESULTS}//dcc:quantity")]
    if not quantities:
        return "This DCC holds no measured values."
    subject = next((each for each in quantities if role_of(each) == "reference"), quantities[0])
    units = ", ".join(unit_texts(subject))
    named = f"“{name_of(subject) or name_of(measurements[0])}”" + (f", in {units}" if units else "")
    if any(word in units.lower() for word in ("kelvin", "celsius", "fahrenheit")):
        return (
            f"This DCC has no table of readings against reference temperatures: it gives {named}. "
            "Enter this certificate by hand."
        )
    return f"This DCC is not about temperature: it gives {named}. Choose a thermometer's certificate."
