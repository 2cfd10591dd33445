"""The life of an import: start, adjust, confirm. All reading is done in the background."""

from collections.abc import Sequence

from django.core.exceptions import PermissionDenied, ValidationError
from msgspec.structs import replace

from budgets.models import LogImport, Session
from budgets.models.log_imports import LogFile
from budgets.services.locks import require_running
from budgets.services.logs import filling
from budgets.services.logs.analysis import Analysis
from instruments.models import Characterisation
from labcal.core.errors import ConflictError
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import files, jobs, writing
from labcal.metrology.values import MetrologyError
from labcal.tables.errors import TableError
from labcal.tables.reading import check_size

TASK = "budgets.import_logs"
MOST_FILES = 100
STUDY_RANGE = 0.3


def start(
    *,
    actor: User,
    uploads: Sequence[tuple[str, bytes]],
    session: Session | None = None,
    study: Characterisation | None = None,
) -> LogImport:
    """The files are kept as they came, whatever becomes of the import."""
    actor.require(Right.WORK)
    if bool(session) == bool(study):
        raise ValidationError({"session": "Name either a session or a study."})
    if not 0 < len(uploads) <= MOST_FILES:
        raise ValidationError({"files": f"Choose 1 to {MOST_FILES} files."})
    try:
        for _, content in uploads:
            check_size(content)
    except TableError as error:
        raise ValidationError({"files": str(error)}) from error
    stored = [
        files.put(name=name, content_type="application/octet-stream", content=content) for name, content in uploads
    ]
    with writing.acting(actor, Right.WORK):
        found = LogImport(
            session=session,
            study=study,
            max_range=session.procedure.stability_limit if session else STUDY_RANGE,
            worked_by=actor,
        )
        _require_fillable(found)
        for file in stored:
            file.save()
        found.files = tuple(LogFile(id=file.pk, name=file.name) for file in stored)
        return _queue(found, LogImport.Status.READING, actor=actor)


def adjust(*, actor: User, found: LogImport, fill: bool = False) -> LogImport:
    """Analyse it again with the changes. What rests on something changed, and was not itself changed, is proposed anew.

    With `fill`, the points are then filled, unless that left something for the technician to look at.
    """
    with writing.acting(actor, Right.WORK):
        before = writing.stored(found)
        if before.status in (LogImport.Status.DONE, LogImport.Status.FILLING):
            raise ConflictError(f"{before} is {before.status}. Import the files again to change what it filled.")
        _require_fillable(before)
        if [file.id for file in found.files] != [file.id for file in before.files]:
            raise ValidationError(
                {"files": "Only their answers and offsets can change. Start another import for other files."}
            )
        found.files = tuple(replace(file, name=old.name) for file, old in zip(found.files, before.files, strict=True))
        found.session, found.study, found.preview, found.revision = (
            before.session,
            before.study,
            before.preview,
            before.revision,
        )
        _forget_what_no_longer_holds(before, found)
        is_reviewed = (
            before.status != LogImport.Status.READING and found.assignments is not None and found.windows is not None
        )
        return _queue(
            found, LogImport.Status.FILLING if fill and is_reviewed else LogImport.Status.READING, actor=actor
        )


def confirm(*, actor: User, found: LogImport) -> LogImport:
    with writing.acting(actor, Right.WORK):
        found = writing.stored(found)
        if found.status != LogImport.Status.READY:
            raise ConflictError(f"{found} is {found.status}, not ready.", *found.preview.problems)
        return adjust(actor=actor, found=found, fill=True)


def work(import_id: int) -> None:
    """All or nothing: a refusal half-way fills no point, and shows as the import's problem."""
    found = LogImport.objects.get(pk=import_id)
    if not found.is_busy:
        return
    analysis = Analysis(found)
    with writing.exclusively():
        current = writing.stored(found)
        if current.revision != found.revision or not current.is_busy:
            return
        preview, is_filling = analysis.preview, found.status == LogImport.Status.FILLING
        if is_filling and not preview.problems:
            preview = replace(preview, problems=_fill(analysis))
        found.preview = preview
        status = (
            LogImport.Status.BLOCKED
            if preview.problems
            else LogImport.Status.DONE
            if is_filling
            else LogImport.Status.READY
        )
        writing.change(
            found, actor=None, action="filled from" if status == LogImport.Status.DONE else "analysed", status=status
        )


def _fill(analysis: Analysis) -> tuple[str, ...]:
    found = analysis.found
    try:
        with writing.exclusively():
            if found.study:
                filling.fill_study(analysis, found.study, actor=found.worked_by)
            else:
                filling.fill_session(analysis, actor=found.worked_by)
    except ValidationError as error:
        return tuple(error.messages)
    except (ConflictError, MetrologyError, PermissionDenied) as error:
        return (str(error),)
    return ()


def _queue(found: LogImport, status: LogImport.Status, *, actor: User) -> LogImport:
    found.status, found.worked_by, found.revision = status, actor, found.revision + 1
    writing.save(found, actor=actor)
    jobs.enqueue(
        task=TASK,
        subject=found,
        description="Filling from the log" if status == LogImport.Status.FILLING else "Reading the log",
    )
    return found


def _forget_what_no_longer_holds(before: LogImport, found: LogImport) -> None:
    def channels(each: LogImport) -> list[tuple[object, ...]]:
        return [(one.file, one.name, one.column, one.position) for one in each.assignments or ()]

    def leads(each: LogImport) -> list[tuple[object, ...]]:
        """Those that can decide where the source has settled."""
        references = {one.instrument for one in before.assignments or () if one.role.startswith("reference")}
        return sorted(
            ((one.file or 0, one.name) for one in each.assignments or () if one.instrument in references), key=str
        )

    is_reread = [file.answers for file in before.files] != [
        file.answers for file in found.files
    ] or before.arrangement != found.arrangement
    if is_reread and sorted(channels(before), key=str) == sorted(channels(found), key=str):
        found.assignments = None
    is_resettled = (
        is_reread
        or leads(before) != leads(found)
        or (before.max_range, before.min_seconds) != (found.max_range, found.min_seconds)
    )
    if (is_resettled and before.windows == found.windows) or (before.windows is None and not found.windows):
        found.windows = None


def _require_fillable(found: LogImport) -> None:
    if found.session:
        require_running(writing.stored(found.session))
    if found.study and not writing.stored(found.study).is_draft:
        raise ConflictError(f"{found.study} is no draft. Make a new version to add runs to it.")
