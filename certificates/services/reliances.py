"""Downward traceability: the certificates that depended on something, through any number of working standards."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from itertools import islice

from django.db.models import Q

from budgets.models import Procedure
from certificates.content import Facts
from certificates.models import Certificate, Reliance
from certificates.services.facts import records_used
from instruments.models import CalibrationRecord, Characterisation, Instrument
from labcal.metrology.origins import Origin
from labcal.metrology.worksheet import Worksheet

Subject = Instrument | CalibrationRecord | Characterisation | Procedure
SUBJECTS: dict[str, type[Subject]] = {
    "instrument": Instrument,
    "calibrationrecord": CalibrationRecord,
    "characterisation": Characterisation,
    "procedure": Procedure,
}
_BATCH = 500


def index(certificate: Certificate, worksheet: Worksheet, facts: Facts) -> None:
    """Lists what each of its points relies on, so that nobody has to open every worksheet to find out."""
    instruments = {used.record: used.instrument.id for used in facts.equipment}
    points: dict[tuple[Origin, date], list[float]] = defaultdict(list)
    for point in worksheet.points:
        for origin in {worksheet.procedures[point.procedure].origin, *(origin for _, origin in records_used(point))}:
            points[origin, point.measured_on].append(point.nominal)
    certificate.reliances.all().delete()
    Reliance.objects.bulk_create(
        Reliance(
            certificate=certificate,
            record_type=origin.type,
            record_id=origin.id,
            instrument_id=instruments.get(origin),
            used_on=day,
            nominals=tuple(sorted(set(nominals))),
        )
        for (origin, day), nominals in points.items()
    )


@dataclass(frozen=True)
class Dependence:
    """`through` is the record by which the certificate depends on the subject."""

    level: int
    through: tuple[str, int]
    nominals: tuple[float, ...]


def dependents(subject: Subject, *, since: date | None = None, until: date | None = None) -> dict[int, Dependence]:
    """By certificate id. The period is that in which the subject itself was used."""
    period = Q(used_on__range=(since or date.min, until or date.max))
    studies = list(Characterisation.objects.exclude(status="draft").only("probe_ids", "measured_on"))
    if isinstance(subject, Instrument):
        probed = [
            each.pk
            for each in studies
            if subject.pk in each.probe_ids and (since or date.min) <= each.measured_on <= (until or date.max)
        ]
        wanted = [Q(instrument_id=subject.pk) & period, *_relying_on("characterisation", probed)]
    else:
        versions = [each.pk for each in subject.versions()] if isinstance(subject, Procedure) else [subject.pk]
        wanted = [each & period for each in _relying_on(subject.record_type, versions)]
        if isinstance(subject, CalibrationRecord):
            wanted += _relying_on("characterisation", _probed_with([subject], studies))
    found: dict[int, Dependence] = {}
    level = 1
    while fresh := _collect(wanted, level, known=found):
        found |= fresh
        own = [
            each
            for each in CalibrationRecord.objects.exclude(certificate_id=None).defer("figures")
            if each.certificate_id in fresh
        ]
        wanted = [
            *_relying_on("calibrationrecord", [each.pk for each in own]),
            *_relying_on("characterisation", _probed_with(own, studies)),
        ]
        level += 1
    return found


def with_certificates(ids: Iterable[int], found: dict[int, Dependence]) -> Iterator[tuple[Certificate, Dependence]]:
    for batch in batches(ids):
        certificates = Certificate.objects.defer(*Certificate.TEXTS).in_bulk(batch)
        yield from ((certificates[pk], found[pk]) for pk in batch if pk in certificates)


def batches(ids: Iterable[int]) -> Iterator[list[int]]:
    remaining = iter(ids)
    while batch := list(islice(remaining, _BATCH)):
        yield batch


def _relying_on(record_type: str, ids: Iterable[int]) -> list[Q]:
    return [Q(record_type=record_type, record_id__in=batch) for batch in batches(ids)]


def _probed_with(records: list[CalibrationRecord], studies: list[Characterisation]) -> list[int]:
    return [
        study.pk
        for study in studies
        if any(
            each.instrument_id in study.probe_ids and each.measured_on <= study.measured_on <= each.valid_until
            for each in records
        )
    ]


def _collect(wanted: list[Q], level: int, *, known: dict[int, Dependence]) -> dict[int, Dependence]:
    fresh: dict[int, Dependence] = {}
    for condition in wanted:
        rows = Reliance.objects.filter(condition).exclude(certificate__status=Certificate.Status.DRAFT)
        for pk, record_type, record_id, nominals in rows.values_list(
            "certificate", "record_type", "record_id", "nominals"
        ).iterator():
            if pk not in known:
                before = fresh[pk].nominals if pk in fresh else ()
                fresh[pk] = Dependence(level, (record_type, record_id), tuple(sorted({*before, *nominals})))
    return fresh
