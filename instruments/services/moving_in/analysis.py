"""An import's file, read as its settings say, and the fate of each row. Nothing is changed."""

from collections.abc import Callable

from django.db import transaction
from msgspec.structs import replace

from instruments.models import SheetImport
from instruments.models.sheet_imports import SheetChoice, SheetPreview, SheetQuestion
from instruments.services.moving_in.customers import CustomerPlanner
from instruments.services.moving_in.histories import HistoryPlanner
from instruments.services.moving_in.instruments import InstrumentPlanner
from instruments.services.moving_in.sheets import Sheet, labels_of
from instruments.services.moving_in.steps import REFUSALS, Step, causes, step
from labcal.core.errors import ConflictError
from labcal.core.services import files, writing
from labcal.tables.errors import TableError
from labcal.tables.questions import Question, count_of

_PLANNERS: dict[str, Callable[[Sheet], CustomerPlanner | HistoryPlanner | InstrumentPlanner]] = {
    "customers": CustomerPlanner,
    "histories": HistoryPlanner,
}
_NAMED_BY = {"customers": ("name",), "histories": ("number",)}
_REPORT_EVERY = 50
# Other writers wait half a minute, which is enough for this many.
_WRITTEN_UNNOTICED = 2000


class Analysis:
    """`report` is told how many rows are done, of how many."""

    def __init__(self, found: SheetImport, report: Callable[[int, int], None] = lambda *_: None) -> None:
        self.found, self._report = found, report
        self.steps: list[Step] = []
        answered = tuple(each for each in found.preview.questions if found.answers.get(each.field))
        try:
            sheet = Sheet(found, files.read(found.file))
        except (TableError, ConflictError) as error:
            self.preview = SheetPreview(questions=answered, problems=(str(error),))
            return
        problems = self._hindrances(sheet) or self._plan(sheet)
        self.preview = SheetPreview(
            columns=sheet.columns,
            wordings=sheet.wordings,
            questions=(*map(_stored, sheet.questions), *answered),
            rows=tuple(each.row for each in self.steps),
            warnings=(*sheet.warnings, *self._delay()),
            problems=problems,
        )

    def _delay(self) -> tuple[str, ...]:
        written = sum(bool(each.write) for each in self.steps)
        warning = f"Writing {written} records can take minutes, in which nobody else can save. Choose a quiet time."
        return (warning,) if written > _WRITTEN_UNNOTICED else ()

    def _hindrances(self, sheet: Sheet) -> tuple[str, ...]:
        naming = _NAMED_BY.get(self.found.holds, ("serial_number", "asset_number"))
        if sheet.columns and not any(key in sheet.headers for key in naming):
            return (f"Match a column with {' or '.join(f'“{sheet.fields[key].name}”' for key in naming)}.",)
        asked = [f"Answer {count_of(len(sheet.questions), 'question')} first."] if sheet.questions else []
        return (*sheet.problems, *asked)

    def _plan(self, sheet: Sheet) -> tuple[str, ...]:
        total, done = len(sheet.rows), 0
        for planned in _PLANNERS.get(self.found.holds, InstrumentPlanner)(sheet).steps():
            self.steps.append(self._rehearsed(planned, sheet) if planned.row.fate == "changed" else planned)
            done += len(planned.row.lines)
            if len(self.steps) % _REPORT_EVERY == 0:
                self._report(done, total)
        self.steps += [step([row], "left_out", next(iter(row.texts.values()), "")) for row in sheet.left_out]
        self.steps.sort(key=lambda each: each.row.lines)
        refused = sum(len(each.row.lines) for each in self.steps if each.row.fate == "refused")
        remedy = "Nothing is imported until each is mended or left out."
        return (f"{count_of(refused, 'row')} cannot be imported. {remedy}",) if refused else ()

    def _rehearsed(self, planned: Step, sheet: Sheet) -> Step:
        """Only the service knows what may change in a record, so it is asked, and its work undone."""
        assert planned.write
        try:
            with writing.exclusively():
                planned.write(self.found.worked_by, str(self.found))
                transaction.set_rollback(True)
        except REFUSALS as error:
            details = (*causes(error, labels_of(sheet.fields)), *planned.row.details)
            return Step(replace(planned.row, fate="refused", details=details))
        return planned


def _stored(question: Question) -> SheetQuestion:
    choices = tuple(SheetChoice(each.value, each.label, each.reads_as) for each in question.choices)
    return SheetQuestion(question.field, question.text, choices)
