"""The life of an import: start, adjust, confirm, approve. Reading and writing are done in the background."""

from collections.abc import Iterator

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from msgspec.structs import replace

from instruments.models import CalibrationRecord, SheetImport
from instruments.services.moving_in.analysis import Analysis
from instruments.services.moving_in.fields import Field, fields_of
from instruments.services.moving_in.sheets import labels_of
from instruments.services.moving_in.steps import REFUSALS, causes
from instruments.services.moving_in.wording import NOTHING
from labcal.core.errors import ConflictError
from labcal.core.models import AuditEntry, User
from labcal.core.roles import Right
from labcal.core.services import approvals, audit, files, jobs, writing
from labcal.metrology.values import digest
from labcal.tables.errors import TableError, quoted
from labcal.tables.numbers import NotANumberError, parse_number
from labcal.tables.reading import check_size

TASK = "instruments.import_sheet"
Status = SheetImport.Status
_SETTINGS = ("answers", "columns", "meanings", "defaults", "left_out_lines")
_SHAPING = ("sheet", "encoding", "separator", "header_line")
_IMPORTED = ("customer", "instrument", "calibrationrecord")


def start(*, actor: User, holds: str, name: str, content: bytes) -> SheetImport:
    """The file is kept as it came, whatever becomes of the import."""
    actor.require(Right.WORK)
    try:
        check_size(content)
    except TableError as error:
        raise ValidationError({"file": str(error)}) from error
    file = files.put(name=name, content_type="application/octet-stream", content=content)
    with writing.acting(actor, Right.WORK):
        file.save()
        return _queue(SheetImport(file=file, holds=holds), Status.READING, actor=actor)


def adjust(*, actor: User, found: SheetImport) -> SheetImport:
    """Read it again with the settings of `found`."""
    with writing.acting(actor, Right.WORK):
        current = writing.stored(found)
        if current.status in (Status.RUNNING, Status.DONE):
            raise ConflictError(f"{current} is {current.status}. Start another import to change what it brought.")
        if problems := dict(_setting_problems(found)):
            raise ValidationError(problems)
        _forget_what_no_longer_holds(current, found)
        for name in _SETTINGS:
            setattr(current, name, getattr(found, name))
        return _queue(current, Status.READING, actor=actor)


def confirm(*, actor: User, found: SheetImport, revision: int | None = None) -> SheetImport:
    """`revision` is that of the preview which the user read."""
    with writing.acting(actor, Right.WORK):
        current = writing.stored(found)
        if current.status != Status.READY:
            raise ConflictError(f"{current} is {current.status}, not ready.", *current.preview.problems)
        if revision not in (None, current.revision):
            raise ConflictError(f"{current} was changed after you opened it. Read the preview again.")
        return _queue(current, Status.RUNNING, actor=actor)


def work(import_id: int) -> None:
    found = SheetImport.objects.get(pk=import_id)
    if not found.is_busy:
        return
    since = audit.head().sequence
    analysis = Analysis(found, jobs.report_progress)
    # Nobody could see a count from inside the transaction, and a full bar would look like the end.
    jobs.report_progress(0, 0)
    with writing.exclusively():
        current = writing.stored(found)
        if current.revision != found.revision or not current.is_busy:
            return
        if found.status == Status.READING:
            _show(found, analysis)
        elif AuditEntry.objects.filter(sequence__gt=since, record_type__in=_IMPORTED).exists():
            _carry_out(found, Analysis(found))
        else:
            _carry_out(found, analysis)


def records_of(found: SheetImport) -> QuerySet[CalibrationRecord]:
    """Oldest first, so that each is approved against the one before it."""
    records = CalibrationRecord.objects.filter(pk__in=found.record_ids)
    return records.select_related("instrument").order_by("measured_on", "id")


def drafts_fingerprint(found: SheetImport) -> str:
    """Empty when there are no drafts."""
    joined = "".join(each.fingerprint for each in records_of(found).filter(status="draft"))
    return digest(joined) if joined else ""


def approve_drafts(*, actor: User, found: SheetImport, seen: str = "") -> list[CalibrationRecord]:
    """All of them, or none. `seen` is the fingerprint of the drafts that the approver read."""
    with writing.acting(actor, Right.APPROVE):
        current = writing.stored(found)
        if not (drafts := list(records_of(current).filter(status="draft"))):
            raise ConflictError(f"{current} has no drafts to approve.")
        if seen and seen != drafts_fingerprint(current):
            raise ConflictError("A draft was changed after you opened this page. Read them again, then approve them.")
        return [_approve(draft, actor) for draft in drafts]


def _approve(draft: CalibrationRecord, actor: User) -> CalibrationRecord:
    try:
        return approvals.approve(actor=actor, record=draft)
    except ValidationError as error:
        raise ConflictError(f"None was approved. {draft}: {' '.join(error.messages)}") from error


def _show(found: SheetImport, analysis: Analysis) -> None:
    found.preview = analysis.preview
    writing.change(found, actor=None, action="read", status=Status.BLOCKED if found.preview.problems else Status.READY)


def _carry_out(found: SheetImport, analysis: Analysis) -> None:
    """All or nothing, and nothing but what the preview showed."""
    preview = analysis.preview
    if preview.problems or preview.rows != found.preview.rows:
        warning = "Nothing was imported: records have changed since the preview. Read it again."
        analysis.preview, found.revision = replace(preview, warnings=(warning, *preview.warnings)), found.revision + 1
    elif problems := _write(found, analysis):
        analysis.preview = replace(preview, problems=problems)
    else:
        writing.change(found, actor=found.worked_by, action="imported", status=Status.DONE)
        return
    _show(found, analysis)


def _write(found: SheetImport, analysis: Analysis) -> tuple[str, ...]:
    records, line = [], 0
    try:
        with writing.exclusively():
            for step in analysis.steps:
                line = step.row.lines[0]
                reason = f"Imported from {found.file}, line {line}."
                records.append(step.write(found.worked_by, reason) if step.write else step.record)
    except REFUSALS as error:
        labels = labels_of(fields_of(found.holds))
        return tuple(f"Nothing was imported. Line {line}: {cause}" for cause in causes(error, labels))
    found.record_ids = tuple(each.pk for each in records if isinstance(each, CalibrationRecord))
    return ()


def _queue(found: SheetImport, status: SheetImport.Status, *, actor: User) -> SheetImport:
    found.status, found.worked_by, found.revision = status, actor, found.revision + 1
    writing.save(found, actor=actor)
    jobs.enqueue(task=TASK, subject=found, description="Importing" if status == Status.RUNNING else "Reading the sheet")
    return found


def _forget_what_no_longer_holds(before: SheetImport, found: SheetImport) -> None:
    """An answer about one column says nothing of another, and another sheet has other columns and lines."""
    stale = set()
    if any(before.answers.get(name) != found.answers.get(name) for name in _SHAPING):
        stale = set(before.answers) - set(_SHAPING)
        found.columns = {} if found.columns == before.columns else found.columns
        found.left_out_lines = () if found.left_out_lines == before.left_out_lines else found.left_out_lines
    for column in before.preview.columns:
        key = found.columns.get(column.header, "" if column.header in before.columns else column.field)
        for moved in {key, column.field} if key != column.field else ():
            stale |= {f"unit_{moved}", *(["table_holds"] if moved == "deviation" else [])}
    # One that arrives with the change still answers the question as it was shown.
    shown = {question.field for question in before.preview.questions}
    found.answers = {
        name: answer
        for name, answer in found.answers.items()
        if name not in stale or (answer != before.answers.get(name) and name not in shown)
    }


def _setting_problems(found: SheetImport) -> Iterator[tuple[str, str]]:
    fields, matched = fields_of(found.holds), [key for key in found.columns.values() if key]
    for key in matched:
        if key not in fields:
            yield "columns", f"{quoted(key)} is not a field. Use one of: {', '.join(fields)}."
        elif matched.count(key) > 1:
            yield "columns", f"Two columns are matched with “{fields[key].name}”. Choose one."
    for key, meanings in found.meanings.items():
        if key not in fields or not (choices := fields[key].choices):
            yield "meanings", f"{quoted(key)} is not a field with choices."
        elif wrong := [each for each in meanings.values() if each not in (*choices.labels, NOTHING)]:
            yield "meanings", f"{quoted(wrong[0])} is not one of: {', '.join([*choices.labels, NOTHING])}."
    for key, text in found.defaults.items():
        if key not in fields or not fields[key].takes_default:
            offered = ", ".join(name for name, each in fields.items() if each.takes_default)
            yield "defaults", f"{quoted(key)} takes no default. These do: {offered}."
        elif problem := _default_problem(fields[key], text):
            yield "defaults", f"{fields[key].name}: {problem}"


def _default_problem(field: Field, text: str) -> str:
    if field.choices and text not in field.choices.labels:
        return f"{quoted(text)} is not one of: {', '.join(field.choices.labels)}."
    try:
        if field.type == "number":
            parse_number(text)
    except NotANumberError as error:
        return str(error)
    return ""
