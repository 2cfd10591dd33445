"""Copies from the records what a certificate says beside its results."""

from collections import defaultdict
from collections.abc import Iterator

from django.db.models import F, Q

from budgets.models import Order, Point, Reading, Session
from budgets.services.worksheets import sessions_of
from certificates import content
from certificates.models import Certificate
from instruments.dates import add_months
from instruments.models import CalibrationRecord, Characterisation, Instrument
from labcal.core.models import AuditEntry, Laboratory, User
from labcal.metrology import worksheet as sheet
from labcal.metrology.origins import Origin
from labcal.metrology.worksheet import Worksheet


def facts_of(
    order: Order, worksheet: Worksheet, *, submitter: User, amendment: content.Amendment | None
) -> content.Facts:
    """The worksheet has at least one point."""
    instrument, customer, laboratory = order.instrument, order.customer, Laboratory.current()
    points = list(
        Point.objects.filter(pk__in=[each.origin.id for each in worksheet.points]).select_related("technician")
    )
    sessions = [session for session in sessions_of(order) if session.pk in {point.session_id for point in points}]
    technicians = list(dict.fromkeys(point.technician for point in points))
    dates = [point.measured_on for point in points]
    has_due_date = instrument.interval_months and (not customer or customer.prints_due_dates)
    lower, upper = instrument.range_lower, instrument.range_upper
    return content.Facts(
        issuer=issuer_of(laboratory),
        client=content.Client(name=customer.name, address=customer.address) if customer else None,
        item=_identity(instrument),
        item_range=None if lower is None or upper is None else (lower, upper),
        order_reference=order.reference,
        received_on=order.received_on,
        condition=order.condition,
        remarks=order.remarks,
        first_measured_on=min(dates),
        last_measured_on=max(dates),
        procedures=tuple(
            content.Described(name=each.name, version=each.version, description=each.description)
            for each in dict.fromkeys(session.procedure for session in sessions)
        ),
        ambient=tuple(dict.fromkeys(map(_ambient, sessions))),
        equipment=tuple(_equipment(worksheet)),
        technicians=tuple(map(_person, technicians)),
        contributors=tuple(map(_person, dict.fromkeys([*technicians, *_typists(order, points, worksheet), submitter]))),
        due_on=add_months(max(dates), instrument.interval_months or 0) if has_due_date else None,
        language=order.language or (customer.language if customer else "") or laboratory.language,
        with_budgets=order.prints_budgets,
        amendment=amendment,
    )


def amendment_of(certificate: Certificate | None) -> content.Amendment | None:
    signature = certificate.amends.signature if certificate and certificate.amends else None
    if not certificate or not signature:
        return None
    return content.Amendment(
        number=signature.number,
        issued_on=signature.signed_at.date(),
        changes=certificate.changes,
        reason=certificate.amendment_reason,
    )


def issuer_of(laboratory: Laboratory) -> content.Issuer:
    return content.Issuer(
        name=laboratory.name,
        address=laboratory.address,
        accreditation=laboratory.accreditation,
        time_zone=laboratory.time_zone,
        paper_size=laboratory.paper_size,
        is_demo=laboratory.is_demo,
        country=laboratory.country,
        email=laboratory.email,
        logo=laboratory.logo_id,
        traceability_statement=laboratory.traceability_statement,
        closing_statement=laboratory.closing_statement,
    )


def _identity(instrument: Instrument) -> content.Identity:
    return content.Identity(**{name: getattr(instrument, name) for name in content.Identity.__struct_fields__})


def _person(user: User) -> content.Person:
    return content.Person(id=user.pk, name=user.full_name)


def _ambient(session: Session) -> content.Ambient:
    return content.Ambient(
        place=session.place,
        temperature=session.ambient_temperature,
        variation=session.ambient_variation,
        humidity=session.ambient_humidity,
    )


def _typists(order: Order, points: list[Point], worksheet: Worksheet) -> list[User]:
    """Whoever entered, corrected or excluded a reading at these points, or recorded a test that counts."""
    theirs = (
        Q(instrument=order.instrument)
        | Q(instrument=F("point__reference"))
        | Q(instrument=F("point__second_reference"))
    )
    entered = Reading.objects.filter(theirs | Q(status=Reading.Status.REPLACED), point__in=points).values("entered_by")
    series = [
        each for point in worksheet.points for each in (*point.channels, *(one.series for one in point.references))
    ]
    tests = Q(
        record_type="observation", record_id__in={test.origin.id for each in series for test in each.observations}
    )
    corrections = Q(record_type="point", record_id__in=[point.pk for point in points], action="corrected readings at")
    audited = AuditEntry.objects.filter(tests | corrections).values("actor")
    return list(User.objects.filter(Q(pk__in=entered) | Q(pk__in=audited)).order_by("id"))


def _equipment(worksheet: Worksheet) -> Iterator[content.Used]:
    nominals: dict[tuple[content.Use, int], set[float]] = defaultdict(set)
    for point in worksheet.points:
        for use, origin in records_used(point):
            nominals[use, origin.id].add(point.nominal)
    order = ["reference", "readout", "resistor", "source"]
    for (use, record_id), served in sorted(nominals.items(), key=lambda entry: (order.index(entry[0][0]), entry[0][1])):
        record = (
            Characterisation.objects.get(pk=record_id)
            if use == "source"
            else CalibrationRecord.objects.get(pk=record_id)
        )
        yield content.Used(
            use=use,
            identity=_identity(record.instrument),
            instrument=record.instrument.origin,
            record=record.origin,
            **{name: getattr(record, name, "") for name in ("number", "issuer", "accreditation")},
            measured_on=record.measured_on,
            valid_until=record.valid_until,
            nominals=tuple(sorted(served)),
        )


def records_used(point: sheet.Point) -> Iterator[tuple[content.Use, Origin]]:
    for reference in point.references:
        yield "reference", reference.calibration.origin
    for series in (*(reference.series for reference in point.references), *point.channels):
        if series.readout:
            yield "readout", series.readout.calibration.origin
        if series.readout and series.readout.resistor:
            yield "resistor", series.readout.resistor.origin
    if point.source.characterisation:
        yield "source", point.source.characterisation
