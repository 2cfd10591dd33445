"""What calibration records need beyond the life of every approvable record."""

from django.core.exceptions import ValidationError
from django.utils import timezone

from instruments.models import CalibrationRecord, Doubt
from instruments.services import doubts
from instruments.services.histories import Recalibration
from labcal.core.errors import ConflictError
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import files, writing
from labcal.metrology.units import number_text

LARGEST_SCAN = 25 * 2**20


def attach_scan(*, actor: User, record: CalibrationRecord, name: str, content: bytes) -> CalibrationRecord:
    """An approved record can still get the scan that it lacks, but never another."""
    actor.require(Right.WORK)
    content_type = files.sniffed_type(content)
    if not content_type or len(content) > LARGEST_SCAN:
        raise ValidationError({"file": f"A scan is a PDF, PNG or JPEG file of {LARGEST_SCAN // 2**20} MiB at most."})
    scan = files.put(name=name, content_type=content_type, content=content)
    with writing.acting(actor, Right.WORK):
        record = writing.stored(record)
        if record.scan and not record.is_draft:
            raise ConflictError(f"{record} already has its scan. To replace it, make a new version.")
        scan.save()
        return writing.change(record, actor=actor, action="attached the scan of", scan=scan)


def adopt(record: CalibrationRecord, *, signer: User, reason: str) -> CalibrationRecord:
    """Enter a certificate that this laboratory has signed, as approved by its signer. Call it under the write lock."""
    if record.supersedes and record.supersedes.is_approved:
        writing.change(
            record.supersedes, actor=None, action="superseded", reason=reason, status=record.Status.SUPERSEDED
        )
    record.status, record.approved_by, record.approved_at = record.Status.APPROVED, signer, timezone.now()
    writing.save(record, actor=None, reason=reason)
    judge(record, actor=None)
    return record


def judge(record: CalibrationRecord, *, actor: User | None) -> None:
    """A recalibration beyond the standard's limit puts the time since it was last known good in doubt."""
    found, standard = Recalibration(record), record.instrument
    known = standard.doubts.filter(failed_record__isnull=False, found_on=record.measured_on).exists()
    if known or not found.is_beyond_limit or not found.largest:
        return
    at, change = found.largest
    place = f" at {number_text(at, 6)} {record.range_unit}" if record.range_text else ""
    size, limit = (f"{number_text(each, 3)} {record.change_unit}" for each in (change.size, record.limit_at(at)))
    doubt = Doubt(
        instrument=standard,
        # A check at one temperature cannot vouch for the others.
        last_good_on=change.earlier.measured_on,
        found_on=record.measured_on,
        finding=f"{record} shows a change of {size}{place} since {change.earlier.measured_on}; its limit is {limit}.",
        failed_record=record,
    )
    doubts.raise_doubt(doubt, actor=actor)
