"""Several files as one download. Each function yields a name and its content, one at a time."""

import json
from collections.abc import Iterator
from typing import Literal

import msgspec
from django.db.models import Q, QuerySet

from budgets.models import Procedure, Reading
from budgets.presentation.summary import Summary
from budgets.presentation.workbooks import results_workbook
from certificates.documents.labels import labels_pdf
from certificates.models import Certificate
from certificates.presentation.chain_values import chain_values
from certificates.services.chains import certificate_chain
from labcal.core.errors import ConflictError
from labcal.core.models import AuditEntry, StoredFile
from labcal.core.services import audit, files
from labcal.tables.writing import write_csv

Members = Iterator[tuple[str, bytes]]
MOST_CERTIFICATES = 500
_CONTENTS = """\
{certificate}

certificate/    the PDF and the Digital Calibration Certificate as issued
stored/         the worksheet, results and facts that it was made from, as it stored them
budgets.xlsx    results, budgets and curves, unrounded
readings.csv    every reading, also those replaced or excluded, with its log file and line
logs/           the log files as they were imported
procedures/     the procedure versions
chain/          the chain to the SI, and the scans of its certificates
audit.csv       the audit entries of the certificate, its order and its sessions

The audit trail ended at entry {head.sequence}, with the hash {head.hash}.
"""


def documents(certificates: QuerySet[Certificate]) -> Members:
    for certificate in _within_limit(
        certificates.exclude(pdf=None).select_related("pdf", "dcc").defer(*Certificate.TEXTS)
    ):
        mark = "" if certificate.status == Certificate.Status.ISSUED else f"{certificate.status}/"
        yield from _stored(mark, [certificate.pdf, certificate.dcc])


def labels(certificates: QuerySet[Certificate], *, layout: Literal["single", "sheet"], skip: int = 0) -> bytes:
    issued = _within_limit(certificates.filter(status=Certificate.Status.ISSUED))
    return labels_pdf([certificate.content for certificate in issued], layout=layout, skip=skip)


def dossier(certificate: Certificate) -> Members:
    """All that an assessor asks for about one certificate."""
    worksheet, (links, gaps) = certificate.worksheet, certificate_chain(certificate)
    points = [point.origin.id for point in worksheet.points]
    instruments = {
        worksheet.item.origin.id,
        *(each.instrument.origin.id for point in worksheet.points for each in point.references),
    }
    readings = Reading.objects.filter(point__in=points, instrument__in=instruments)
    yield "contents.txt", _CONTENTS.format(certificate=certificate, head=audit.head()).encode()
    yield from _stored("certificate/", [certificate.pdf, certificate.dcc])
    for name in Certificate.TEXTS:
        yield f"stored/{name.removesuffix('_text')}.json", getattr(certificate, name).encode()
    yield "budgets.xlsx", results_workbook(Summary(certificate.results))
    yield "readings.csv", _readings(readings)
    yield from _stored("logs/", list(StoredFile.objects.filter(pk__in=readings.values("file"))), numbered=True)
    for procedure in Procedure.objects.filter(pk__in=[each.origin.id for each in worksheet.procedures]):
        yield f"procedures/{procedure.pk}.json", msgspec.json.format(msgspec.json.encode(audit.snapshot(procedure)))
    yield (
        "chain/chain.json",
        json.dumps(chain_values(links, gaps, "{} {}".format), indent=2, ensure_ascii=False).encode(),
    )
    scans = [link.calibration.latest_version.scan for first in links for link in first.walk() if link.calibration]
    yield from _stored("chain/", list(dict.fromkeys(scans)), numbered=True)
    yield "audit.csv", write_csv(audit.EXPORTED, audit.rows(_entries(certificate)))


def _within_limit(certificates: QuerySet[Certificate]) -> QuerySet[Certificate]:
    if not 0 < (count := certificates.count()) <= MOST_CERTIFICATES:
        raise ConflictError(f"{count} issued certificates are chosen. Choose from 1 to {MOST_CERTIFICATES}.")
    return certificates.order_by("id")


def _stored(folder: str, members: list[StoredFile | None], *, numbered: bool = False) -> Members:
    for file in filter(None, members):
        yield f"{folder}{f'{file.pk} ' if numbered else ''}{files.safe_name(file.name)}", files.read(file)


def _readings(readings: QuerySet[Reading]) -> bytes:
    header = [
        "Point",
        "Thermometer",
        "Channel",
        "Cycle",
        "Visit",
        "Reversed",
        "Reading",
        "Unit",
        "Status",
        "Reason",
        "Entered",
        "By",
        "File",
        "Line",
    ]
    rows = (
        [
            *(
                str(each.point),
                str(each.instrument),
                each.channel,
                each.cycle,
                each.visit,
                each.reversed,
                each.value,
                each.unit,
            ),
            *(
                each.status,
                each.reason,
                each.entered_at,
                str(each.entered_by),
                f"{each.file.pk} {each.file.name}" if each.file else None,
                each.line,
            ),
        ]
        for each in readings.select_related("point", "instrument", "entered_by", "file").iterator()
    )
    return write_csv(header, rows)


def _entries(certificate: Certificate) -> QuerySet[AuditEntry]:
    wholes = {
        "certificate": [certificate.pk],
        "order": [certificate.order_id],
        "session": list(certificate.order.sessions.values_list("pk", flat=True)),
    }
    about = Q()
    for whole_type, ids in wholes.items():
        about |= Q(whole_type=whole_type, whole_id__in=ids)
    return AuditEntry.objects.filter(about).order_by("sequence")
