"""Is everything that was stored still as it was stored, and does each certificate still follow from its worksheet?"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import msgspec

from certificates.models import Certificate
from labcal.core.errors import ConflictError
from labcal.core.models import AuditEntry, StoredFile
from labcal.core.services import audit, files
from labcal.metrology.engine import ENGINE, compute
from labcal.metrology.values import digest

RELATIVE, ABSOLUTE = 1e-6, 1e-9
_AUDITED = (
    "status",
    "number",
    "fingerprint",
    "signature_text",
    "token",
    "serial_number",
    "pdf",
    "dcc",
    "signed_by",
    "order",
)
_AT_A_TIME = 100


@dataclass(frozen=True)
class Finding:
    """One that is no fault says only that the method has since been corrected."""

    message: str
    is_fault: bool = True


def findings() -> Iterator[Finding]:
    yield from map(Finding, audit.breaks())
    for file in StoredFile.objects.order_by("id").iterator():
        try:
            files.open_checked(file).close()
        except ConflictError as error:
            yield Finding(f"Stored file {file.pk}: {error}")
    signed = Certificate.objects.exclude(status__in=Certificate.UNSIGNED)
    yield from _missing(set(signed.values_list("pk", flat=True)))
    for certificate in signed.select_related("pdf", "dcc", "signed_by", "order").order_by("id").iterator(_AT_A_TIME):
        yield from _altered(certificate)
        yield from _recomputed(certificate)


def _missing(present: set[int]) -> Iterator[Finding]:
    signings = AuditEntry.objects.filter(record_type="certificate", action="signed").values_list(
        "record_id", "record_label"
    )
    for pk, label in signings.iterator():
        # One that was signed while this ran is there now.
        if (
            pk not in present
            and not Certificate.objects.filter(pk=pk).exclude(status__in=Certificate.UNSIGNED).exists()
        ):
            yield Finding(f"{label} was signed, but is no longer there as a signed certificate.")


def _altered(certificate: Certificate) -> Iterator[Finding]:
    if certificate.expected_fingerprint() != certificate.fingerprint:
        yield Finding(f"{certificate}: its stored worksheet, results or facts are not those that were signed.")
    if differing := _against_the_trail(certificate) and _against_the_trail(Certificate.objects.get(pk=certificate.pk)):
        yield Finding(f"{certificate} differs from what the audit trail recorded, in: {', '.join(differing)}.")


def _against_the_trail(certificate: Certificate) -> list[str]:
    recorded: dict[str, Any] = {}
    for entry in AuditEntry.objects.filter(record_type="certificate", record_id=certificate.pk).order_by("sequence"):
        try:
            recorded |= entry.values_after
        except (ValueError, TypeError):
            continue  # the chain's own check names that entry
    now = audit.snapshot(certificate)
    return [name for name in _AUDITED if _unlabelled(now[name]) != _unlabelled(recorded.get(name))]


def _unlabelled(value: Any) -> Any:
    """A linked record may have been renamed since."""
    return {name: each for name, each in value.items() if name != "label"} if isinstance(value, dict) else value


def _recomputed(certificate: Certificate) -> Iterator[Finding]:
    try:
        stored, again = certificate.results, compute(certificate.worksheet)
    except msgspec.DecodeError as error:
        yield Finding(f"{certificate}: what it stored cannot be read ({error}).")
        return
    if stored.worksheet_hash != digest(certificate.worksheet_text):
        yield Finding(f"{certificate}: its results do not belong to its worksheet.")
    # Coefficients are ill-conditioned and differ between machines; the curve's table does not.
    compared = [
        {"points": each.points, "tables": [curve.table for curve in each.curves], "problems": each.problems}
        for each in (stored, again)
    ]
    if difference := next(_differences(msgspec.to_builtins(compared[0]), msgspec.to_builtins(compared[1]), ""), None):
        if stored.engine < ENGINE and certificate.expected_fingerprint() == certificate.fingerprint:
            yield Finding(
                f"{certificate} is as it was signed, but the method has since been corrected: {difference}.",
                is_fault=False,
            )
        else:
            yield Finding(f"{certificate} does not follow from its worksheet: {difference}.")


def _differences(stored: Any, again: Any, path: str) -> Iterator[str]:
    if isinstance(stored, dict) and isinstance(again, dict):
        for name in stored.keys() & again.keys():
            yield from _differences(stored[name], again[name], f"{path}.{name}")
    elif isinstance(stored, list | tuple) and isinstance(again, list | tuple):
        if len(stored) != len(again):
            yield f"{path.lstrip('.')} had {len(stored)} entries and now has {len(again)}"
        for index, pair in enumerate(zip(stored, again, strict=False), start=1):
            yield from _differences(*pair, f"{path}[{index}]")
    elif not (
        stored == again
        or (_are_numbers(stored, again) and math.isclose(stored, again, rel_tol=RELATIVE, abs_tol=ABSOLUTE))
    ):
        yield f"{path.lstrip('.')} is stored as {stored} and recomputes as {again}"


def _are_numbers(*values: Any) -> bool:
    return all(isinstance(value, int | float) for value in values)
