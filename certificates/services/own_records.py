"""A certificate for one of the laboratory's own standards becomes that standard's next calibration record."""

from collections.abc import Sequence
from statistics import fmean

from django.core.exceptions import ValidationError
from msgspec.structs import replace

from certificates.content import Content
from certificates.models import Certificate
from instruments.dates import add_months
from instruments.models import CalibrationRecord, Instrument
from instruments.services import records
from labcal.core.errors import blaming
from labcal.core.models import User
from labcal.core.services import writing
from labcal.metrology.characteristics import Characteristic, CorrectionTable
from labcal.metrology.figures import Figure
from labcal.metrology.fits import fit
from labcal.metrology.observations import AnyTest, Leads, MeasuringCurrent, SelfHeating
from labcal.metrology.results import PointResult, Results
from labcal.metrology.units import difference_to_base, to_base
from labcal.metrology.worksheet import Worksheet

_AS_GOOD_AS_INFINITE = 1000


def record_from(content: Content, standard: Instrument, *, number: str) -> CalibrationRecord:
    """It takes the printed values. What the laboratory stated of the standard before, such as its drift, carries on."""
    facts, results = content.facts, content.results
    found, left = ([point for point in results.points if point.stage == stage] for stage in ("as_found", "as_left"))
    final, on = left or found, facts.last_measured_on
    previous = standard.calibrationrecords.filter(status="approved", measured_on__lte=on).first()
    if not standard.interval_months:
        raise ValidationError(f"Give {standard} a calibration interval.")
    return CalibrationRecord(
        instrument=standard,
        issuer=facts.issuer.name,
        accreditation=facts.issuer.accreditation if all(point.cmc for point in final) else "",
        number=number,
        measured_on=on,
        valid_until=add_months(on, standard.interval_months),
        range_lower=min(point.nominal for point in final),
        range_upper=max(point.nominal for point in final),
        margin=max(0.5, *(round(abs(point.reference - point.nominal) + 0.005, 2) for point in final)),
        characteristic=_characteristic(results, final),
        intervention="adjusted" if left else "none",
        as_found=_as_found(results, found) if left and found else None,
        current=_current(content.worksheet),
        figures=(*map(uncertainty_at, final), *_misfit(results), *_kept(previous, content.worksheet)),
    )


def enter(certificate: Certificate) -> None:
    """On issue, under the write lock. An amendment's record is the next version of the original's."""
    standard, signer = certificate.order.instrument, certificate.signed_by
    if not standard.is_standard or not signer:
        return
    record = record_from(certificate.content, standard, number=certificate.number)
    record.certificate_id, record.scan = certificate.pk, certificate.pdf
    if certificate.amends_id and (original := _record_of(certificate.amends_id)):
        record.supersedes, record.version = original, original.version + 1 + original.revisions.count()
    records.adopt(record, signer=signer, reason=f"From {certificate}.")


def retire(certificate: Certificate, *, actor: User) -> None:
    if record := _record_of(certificate.pk):
        writing.change(
            record, actor=actor, action="retired", reason=f"{certificate} is withdrawn.", status=record.Status.RETIRED
        )


def _record_of(certificate_id: int) -> CalibrationRecord | None:
    return CalibrationRecord.objects.filter(certificate_id=certificate_id, status="approved").first()


def _characteristic(results: Results, points: Sequence[PointResult]) -> Characteristic:
    if results.curves:
        return results.curves[0].fit.characteristic
    if points[0].signal:
        raise ValidationError("A sensor's record needs coefficients. Use a procedure that fits a curve.")
    return _table(points)


def _as_found(results: Results, points: Sequence[PointResult]) -> Characteristic | None:
    if not points[0].signal:
        table = _table(points)
        # Without a range, one point would pass for a constant.
        return table if len(table.points) > 1 else replace(table, range=(points[0].nominal, points[0].nominal))
    model, signals = results.curves[0].fit.model, [point.signal.measured for point in points if point.signal]
    is_as_thorough = {point.nominal for point in points} >= {point.nominal for point in results.points}
    with blaming("as_found"):
        return fit(model, [point.reference for point in points], signals).characteristic if is_as_thorough else None


def _table(points: Sequence[PointResult]) -> CorrectionTable:
    """Points at one nominal temperature, rising and falling, count as their mean."""
    rows = []
    for nominal in sorted({point.nominal for point in points}):
        printed = [point.printed for point in points if point.nominal == nominal]
        indication = fmean(to_base(float(each.indication), each.unit) for each in printed)
        correction = fmean(difference_to_base(float(each.correction), each.unit) for each in printed)
        rows.append((round(indication, 8), round(correction, 8) + 0.0))
    return CorrectionTable(holds="corrections", points=tuple(rows))


def uncertainty_at(point: PointResult) -> Figure:
    """With its degrees of freedom: without them, a U for k = 2.87 would pass on as one for k = 2."""
    printed, dof = point.printed, point.budget.effective_dof
    return Figure(
        term="reference_calibration",
        value=round(difference_to_base(float(printed.expanded_uncertainty), printed.unit), 10),
        stated_as="expanded",
        coverage_factor=float(printed.coverage_factor),
        dof=round(dof, 3) if dof and dof < _AS_GOOD_AS_INFINITE else None,
        set_point=point.nominal,
    )


def _misfit(results: Results) -> tuple[Figure, ...]:
    """The points' U does not cover how far the curve passes from them."""
    largest = round(max(map(abs, results.curves[0].fit.residuals)), 6) if results.curves else 0
    if not largest or not results.curves[0].fit.spare_points:
        return ()
    return (Figure(term="reference_interpolation", value=largest, stated_as="half_width"),)


def _kept(previous: CalibrationRecord | None, worksheet: Worksheet) -> list[Figure]:
    """Once its leads are subtracted, no figure may stand in for the test that subtracts them in use."""
    if not previous:
        return []
    is_subtracted = worksheet.item.wires == 2 and any(isinstance(test, Leads) for test in _tests(worksheet))
    dropped = ["reference_calibration", *(["reference_leads"] if is_subtracted else [])]
    earlier = Certificate.objects.filter(pk=previous.certificate_id).first() if previous.certificate_id else None
    outdated = _misfit(earlier.results) if earlier else ()
    return [each for each in previous.figures if each.term not in dropped and each not in outdated]


def _tests(worksheet: Worksheet) -> list[AnyTest]:
    return [each.test for point in worksheet.points for series in point.channels for each in series.observations]


def _current(worksheet: Worksheet) -> float | None:
    tests = _tests(worksheet)
    if any(isinstance(test, SelfHeating) and test.reduce_to_zero_current for test in tests):
        return 0.0
    return next((test.current for test in tests if isinstance(test, SelfHeating | MeasuringCurrent)), None)
