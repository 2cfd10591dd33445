"""A certificate is known by its standard and its number. Its rows become one draft calibration record."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from instruments.models import CalibrationRecord, Instrument
from instruments.models.calibration_records import ASSIGNED
from instruments.services.moving_in import points
from instruments.services.moving_in.coefficients import from_coefficients
from instruments.services.moving_in.fields import COEFFICIENTS, POINTS
from instruments.services.moving_in.measures import RowError, base_of
from instruments.services.moving_in.sheets import Row, Sheet, labels_of
from instruments.services.moving_in.steps import Step, altered, changes, differences, guarded, identity, stated, step
from instruments.services.moving_in.wording import NOMINALS
from labcal.core.models import User
from labcal.core.services import approvals
from labcal.metrology import kinds
from labcal.metrology.units import number_text
from labcal.tables.errors import quoted

_OF_A_POINT = {*(each.key for each in POINTS), "uncertainty", "coverage_factor"}
_NAMING = ("standard", "serial_number", "number")
_AS_GIVEN = (
    *("number", "issuer", "accreditation", "traceable_to", "measured_on", "valid_until", "intervention", "notes"),
    *("characteristic", "points", "fit_model", "as_found", "figures"),
)
_NOT_IN_FORCE = {"superseded": "superseded", "retired": "retired", "revision": "the draft of a new version"}


class HistoryPlanner:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.labels = sheet, labels_of(sheet.fields)
        self.standards = list(Instrument.objects.filter(is_standard=True))
        self.known: defaultdict[tuple[int, str, str], list[CalibrationRecord]] = defaultdict(list)
        for each in CalibrationRecord.objects.exclude(status="retired").select_related("instrument"):
            self.known[each.instrument_id, identity(each.number), each.unit].append(each)

    def steps(self) -> Iterator[Step]:
        for rows, standard in self._certificates():
            named = rows[0].values
            label = " of ".join(filter(None, [named.get("number"), str(standard or named.get("standard", ""))]))
            if state := _NOT_IN_FORCE.get(named.get("status", "")):
                yield step(rows, "left_out", label, [f"The sheet says that it is {state}."])
            else:
                yield guarded(rows, label, self.labels, partial(self._plan, rows, standard, label))

    def _certificates(self) -> Iterator[tuple[list[Row], Instrument | None]]:
        """A point that names nothing belongs to the certificate above it, as under merged cells."""
        groups: dict[tuple[Any, ...], list[Row]] = {}
        key: tuple[Any, ...] = ()
        left_out = {row.line for row in self.sheet.left_out}
        for row in sorted([*self.sheet.rows, *self.sheet.left_out], key=lambda row: row.line):
            is_continued = points.has_point(row) and not any(name in row.texts for name in _NAMING)
            if not (key and is_continued):
                key = self._key(row)
            if row.line not in left_out:
                groups.setdefault(key, []).append(row)
        return ((rows, key[0]) for key, rows in groups.items())

    def _key(self, row: Row) -> tuple[Any, ...]:
        standard, status = None, row.values.get("status")
        try:
            standard = self._standard(
                self.sheet.defaults | row.values if "serial_number" not in row.values else row.values
            )
        except RowError as error:
            row.problems = [each for each in row.problems if each != str(error)] + [str(error)]
        quantity = _quantity(row) if standard and standard.kind == "readout" else ""
        number = identity(row.values.get("number", "")) or row.line
        return (
            standard,
            "" if standard else row.values.get("standard"),
            number,
            quantity,
            _NOT_IN_FORCE.get(status or ""),
        )

    def _standard(self, named: Mapping[str, Any]) -> Instrument:
        name, serial = identity(named.get("standard", "")), identity(named.get("serial_number", ""))
        if not (name or serial):
            raise RowError("The row names no standard. Match a column with it, or give a default.")
        found = [each for each in self.standards if not serial or identity(each.serial_number) == serial]
        if name:
            tagged = [each for each in found if identity(each.asset_number) == name]
            found = tagged or [each for each in found if identity(each.serial_number) == name]
        shown = " with the serial number ".join(quoted(named[key]) for key in _NAMING[:2] if key in named)
        if not found:
            raise RowError(f"There is no standard {shown}. Import or register the standards first.")
        if len(found) > 1:
            raise RowError(f"Several standards answer to {shown}. Name it by its asset number.")
        return found[0]

    def _plan(self, rows: list[Row], standard: Instrument | None, label: str) -> Step:
        assert standard
        given = self._shared(rows)
        if missing := [self.labels[key] for key in ("number", "measured_on") if key not in given]:
            raise RowError(f"The row does not give: {', '.join(missing)}.")
        blank = CalibrationRecord(instrument=standard, unit=_quantity(rows[0]) if standard.kind == "readout" else "")
        if standard.kind == "readout" and not blank.unit:
            raise RowError(f"Say which quantity of {standard} was calibrated: Ω or µV.")
        versions = self.known[standard.pk, identity(given["number"]), blank.unit]
        values = self._values(blank, rows, given if versions else self.sheet.defaults | given)
        if versions:
            return self._compared(rows, label, versions, values)
        record = altered(blank, values)
        record.full_clean()
        shown = values | {"valid_until": record.valid_until}
        del shown["number"]
        return step(
            rows, "new", label, [stated(shown, self.labels), *_fit_remarks(record)], partial(_save, blank, values)
        )

    def _compared(self, rows: list[Row], label: str, versions: list[CalibrationRecord], values: dict[str, Any]) -> Step:
        for record in versions:
            if not _differences(record, values):
                return step(rows, "same", label, record=record)
        record = next((each for each in versions if each.status != "superseded"), versions[0])
        differing = _differences(record, values)
        details = list(changes(record, differing, self.labels))
        if len(versions) > 1 or not record.is_draft:
            cause = f"{record} is there already, and differs. To change it, make a new version on its page."
            return step(rows, "refused", label, [cause, *details])
        return step(rows, "changed", label, details, partial(_save, record, differing))

    def _shared(self, rows: Sequence[Row]) -> dict[str, Any]:
        """What the rows say of their certificate as a whole."""
        if len(rows) > 1 and (bare := [row for row in rows if not points.has_point(row)]):
            other = next(row for row in rows if row is not bare[-1])
            raise RowError(f"Line {bare[-1].line} has no point, and repeats the certificate of line {other.line}.")
        first: dict[str, Row] = {}
        for row in rows:
            for key in row.values:
                earlier = first.setdefault(key, row)
                if key not in (*_OF_A_POINT, *_NAMING, "notes", "unit") and earlier.values[key] != row.values[key]:
                    both = " but ".join(f"{quoted(each.texts[key])} in line {each.line}" for each in (earlier, row))
                    raise RowError(f"{self.labels[key]} is {both}. One certificate has one.")
        given = {key: row.values[key] for key, row in first.items() if key not in _OF_A_POINT}
        if "notes" in given:
            given["notes"] = "\n".join(dict.fromkeys(row.values["notes"] for row in rows if "notes" in row.values))
        if isinstance(given.get("characteristic"), str):
            given["characteristic"] = NOMINALS[given["characteristic"]]
        return given

    def _values(self, blank: CalibrationRecord, rows: list[Row], given: dict[str, Any]) -> dict[str, Any]:
        values = {name: given[name] for name in _AS_GIVEN if name in given}
        result, places = self._result(blank, rows, given)
        if places:
            values |= {"range_lower": min(places), "range_upper": max(places)}
        values |= result | _numbers(blank, given, rows[0])
        if "fit_model" in values:
            values.pop("characteristic", None)
        if "covers_interpolation" in given:
            values["covers_interpolation"] = given["covers_interpolation"] == "yes"
        if figures := points.uncertainties(blank, rows, places, self.sheet.defaults.get("coverage_factor")):
            values["figures"] = (*figures, *(each for each in given.get("figures", ()) if each.term != figures[0].term))
        return values

    def _result(
        self, blank: CalibrationRecord, rows: list[Row], given: dict[str, Any]
    ) -> tuple[dict[str, Any], list[float]]:
        standard, has_points = blank.instrument, points.has_point(rows[0])
        if standard.kind in ASSIGNED:
            value = rows[0].values.get("resistance" if standard.kind == "resistor" else "temperature")
            if len(rows) > 1 or "deviation" in rows[0].values:
                raise RowError(f"A certificate of {standard} has one row, with its certified value and no correction.")
            return {"assigned_value": value.value(blank.range_unit)} if value else {}, []
        if not has_points:
            characteristic = from_coefficients(standard, given)
            if not (characteristic or {"characteristic", "points", "figures"} & given.keys()):
                raise RowError("The row has neither a point nor coefficients. Check the matching of the columns.")
            return {"characteristic": characteristic} if characteristic else {}, []
        if any(each.key in given for each in COEFFICIENTS if each.key != "r_tpw") or "points" in given:
            raise RowError("It has both points and coefficients. Import the columns of only one of them.")
        return points.result_of_points(blank, rows, given, self.sheet.table_holds)


def _quantity(row: Row) -> str:
    """Of a readout."""
    units = [
        row.values.get("unit", ""),
        *(row.values[key].unit for key in ("indication", "temperature") if key in row.values),
    ]
    return next((base for base in map(base_of, units) if base in CalibrationRecord.QUANTITIES), "")


def _numbers(blank: CalibrationRecord, given: Mapping[str, Any], row: Row) -> dict[str, float]:
    """A range without a unit is in that of the row, or of its points."""
    unit = blank.range_unit
    point = row.values.get("temperature") or row.values.get("indication")
    usual = point.unit if point else given.get("unit", "")
    usual = usual if base_of(usual) == unit else ""
    ends = dict(zip(("range_lower", "range_upper"), given.get("range", ()), strict=False))
    ends |= {
        name: given[name]
        for name in ("range_lower", "range_upper", "assigned_value", "as_found_value")
        if name in given
    }
    numbers = {name: replace(each, unit=each.unit or usual).value(unit) for name, each in ends.items()}
    if "margin" in given:
        numbers["margin"] = given["margin"].difference(unit)
    if "current" in given and blank.instrument.kind in kinds.RESISTIVE:
        numbers["current"] = given["current"].value("mA")
    return numbers


def _differences(record: CalibrationRecord, values: dict[str, Any]) -> dict[str, Any]:
    """Terms that the sheet does not state stay as the laboratory has entered them."""
    values = dict(values)
    if "figures" in values:
        terms = {each.term for each in values["figures"]}
        merged = (*values["figures"], *(each for each in record.figures if each.term not in terms))
        values["figures"] = record.figures if set(merged) == set(record.figures) else merged
    if "characteristic" in values and record.fit_model:
        values |= {"points": (), "fit_model": None}
    return differences(record, values)


def _fit_remarks(record: CalibrationRecord) -> list[str]:
    if not record.fit:
        return []
    if not record.fit.spare_points:
        return ["The curve passes through every point, so a mistyped one would not show."]
    return [f"The largest residual of the fit is {number_text(round(max(map(abs, record.fit.residuals)), 6), 2)} K."]


def _save(record: CalibrationRecord, values: dict[str, Any], actor: User, reason: str) -> CalibrationRecord:
    saved: CalibrationRecord = approvals.save_draft(actor=actor, record=altered(record, values), reason=reason)
    return saved
