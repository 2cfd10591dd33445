"""Another laboratory's Digital Calibration Certificate as a standard's calibration record."""

from collections import defaultdict
from datetime import date
from statistics import fmean

from django.core.exceptions import ValidationError

from certificates.documents.dcc import DccError, ImportedCertificate, ImportedPoint, ImportedSeries, read_dcc
from instruments.models import CalibrationRecord, Instrument
from labcal.core.errors import blaming
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import approvals, files, writing
from labcal.metrology import fits, kinds
from labcal.metrology.budget import dof_behind
from labcal.metrology.characteristics import Characteristic, CorrectionTable, Thermocouple
from labcal.metrology.figures import Figure
from labcal.metrology.units import base_unit, number_text

# Points this near each other are one temperature, measured twice.
SAME_TEMPERATURE = 0.5


def import_dcc(
    *,
    actor: User,
    standard: Instrument,
    name: str,
    content: bytes,
    channel: int | None = None,
    valid_until: date | None = None,
    serial_differs: bool = False,
) -> CalibrationRecord:
    """Makes a draft, which shows what was read and counts only once it is approved. The file is kept as its scan."""
    actor.require(Right.WORK)
    try:
        found = read_dcc(content)
    except DccError as error:
        raise ValidationError({"file": str(error)}) from error
    _require_its_own(found, standard, serial_differs)
    with blaming("file"):
        record = _record(found, _series_of(found, standard, channel), standard)
    record.valid_until = valid_until or found.due_on  # type: ignore[assignment]
    scan = files.put(name=name, content_type="application/xml", content=content)
    with writing.acting(actor, Right.WORK):
        scan.save()
        record.scan = scan
        return approvals.save_draft(actor=actor, record=record, reason=f"Imported from {scan.name}.")


def _require_its_own(found: ImportedCertificate, standard: Instrument, serial_differs: bool) -> None:
    numbers = {number.casefold() for number in (*found.serial_numbers, *found.other_numbers)}
    if not serial_differs and not numbers & {standard.serial_number.casefold(), standard.asset_number.casefold()} - {
        ""
    }:
        named = ", ".join(found.serial_numbers) or "no serial number"
        raise ValidationError(
            {
                "serial_differs": (
                    f"The certificate is of {found.item_name} with {named}, not of {standard}. Confirm that "
                    "it is this one."
                )
            }
        )


def _series_of(found: ImportedCertificate, standard: Instrument, channel: int | None) -> dict[str, ImportedSeries]:
    """By stage."""
    unit = base_unit(standard.unit) if standard.kind in kinds.CALIBRATABLE else ""
    suited = [series for series in found.series if series.unit == unit]
    channels = sorted({series.channel for series in suited})
    if not suited:
        raise ValidationError(
            {"file": f"Its results are in {found.series[0].unit}, which does not suit a {standard.kind_name.lower()}."}
        )
    if (channel := channel or (channels[0] if len(channels) == 1 else None)) not in channels:
        raise ValidationError({"channel": f"Choose one of its channels: {', '.join(map(str, channels))}."})
    return {series.stage: series for series in suited if series.channel == channel}


def _record(found: ImportedCertificate, stages: dict[str, ImportedSeries], standard: Instrument) -> CalibrationRecord:
    left, as_found = (
        stages.get("as_left") or stages["as_found"],
        stages.get("as_found") if "as_left" in stages else None,
    )
    previous = standard.calibrationrecords.filter(status="approved").first()
    kept = [each for each in (previous.figures if previous else ()) if each.term != "reference_calibration"]
    is_fitted = left.unit != "°C" and not left.characteristic
    return CalibrationRecord(
        instrument=standard,
        issuer=found.issuer[:160],
        accreditation="" if any(point.is_outside_scope for point in left.points) else found.accreditation[:160],
        number=found.number[:80],
        measured_on=found.measured_on,
        range_lower=round(min(point.reference for point in left.points), 6),
        range_upper=round(max(point.reference for point in left.points), 6),
        characteristic=None if is_fitted else _characteristic(left, standard),
        points=tuple((point.reference, point.signal or 0.0) for point in left.points) if is_fitted else (),
        fit_model=_model(left, standard) if is_fitted else None,
        intervention="adjusted" if "as_left" in stages else "none",
        as_found=_characteristic(as_found, standard) if as_found else None,
        current=left.current,
        figures=(*map(_uncertainty, left.points), *kept),
        notes="\n".join(found.notes)[:4000],
    )


def _characteristic(series: ImportedSeries, standard: Instrument) -> Characteristic:
    if series.characteristic:
        return series.characteristic
    if series.unit != "°C":
        temperatures, signals = (
            [point.reference for point in series.points],
            [point.signal or 0.0 for point in series.points],
        )
        return fits.fit(_model(series, standard), temperatures, signals).characteristic
    groups: dict[float, list[ImportedPoint]] = defaultdict(list)
    for point in series.points:
        groups[
            next((each for each in groups if abs(each - point.reference) < SAME_TEMPERATURE), point.reference)
        ].append(point)
    rows = ((fmean(point.indication or 0.0 for point in alike), fmean(map(_error, alike))) for alike in groups.values())
    return CorrectionTable(
        holds="errors",
        points=tuple(sorted((round(indication, 8), round(error, 8) + 0.0) for indication, error in rows)),
    )


def _error(point: ImportedPoint) -> float:
    return (point.indication or 0.0) - point.reference if point.error is None else point.error


def _model(series: ImportedSeries, standard: Instrument) -> fits.FitModel:
    if standard.kind in kinds.PLATINUM:
        return fits.CallendarVanDusenModel()
    if standard.kind == "thermistor":
        return fits.SteinhartHartModel()
    earlier = (record.characteristic for record in standard.calibrationrecords.all())
    known = next((each for each in (standard.characteristic, *earlier) if isinstance(each, Thermocouple)), None)
    if not known:
        raise ValidationError(
            {"file": f"It gives no coefficients. Give {standard} its nominal type, so that the points can be fitted."}
        )
    return fits.ThermocoupleModel(
        type=known.type, degree=min(2, len({round(point.reference) for point in series.points}) - 1)
    )


def _uncertainty(point: ImportedPoint) -> Figure:
    if not point.expanded_uncertainty or not point.coverage_factor:
        raise ValidationError(
            {"file": f"It states no uncertainty at {number_text(point.reference, 7)} °C. Enter this record by hand."}
        )
    return Figure(
        term="reference_calibration",
        value=point.expanded_uncertainty,
        stated_as="expanded",
        coverage_factor=point.coverage_factor,
        dof=dof_behind(point.coverage_factor, point.coverage_probability),
        set_point=round(point.reference, 6),
    )
