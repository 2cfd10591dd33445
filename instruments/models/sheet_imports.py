from typing import Literal

from django.db import models

from labcal.core.models import Record, StoredFile, User, ValueField
from labcal.metrology.values import Value

Fate = Literal["new", "changed", "same", "left_out", "refused"]


class SheetChoice(Value, frozen=True):
    value: str
    label: str
    reads_as: str


class SheetQuestion(Value, frozen=True):
    """`answers[field]` answers it with a choice's value."""

    field: str
    text: str
    choices: tuple[SheetChoice, ...]


class SheetColumn(Value, frozen=True, kw_only=True):
    """`field` is empty for a column that is not imported."""

    header: str
    field: str
    samples: tuple[str, ...]


class SheetWording(Value, frozen=True, kw_only=True):
    """A text in a column of choices. `meaning` is empty while it is not understood."""

    field: str
    text: str
    meaning: str


class SheetRow(Value, frozen=True, kw_only=True):
    """What becomes of a row, or of the rows of one certificate."""

    lines: tuple[int, ...]
    fate: Fate
    label: str
    details: tuple[str, ...] = ()


class SheetPreview(Value, frozen=True, kw_only=True):
    columns: tuple[SheetColumn, ...] = ()
    wordings: tuple[SheetWording, ...] = ()
    # The answered ones stay, so that an answer can be changed.
    questions: tuple[SheetQuestion, ...] = ()
    rows: tuple[SheetRow, ...] = ()
    warnings: tuple[str, ...] = ()
    problems: tuple[str, ...] = ()


class SheetImport(Record):
    """A spreadsheet of the laboratory's existing records, how it is to be read, and what becomes of each row."""

    class Holds(models.TextChoices):
        CUSTOMERS = "customers", "Customers"
        INSTRUMENTS = "instruments", "Instruments"
        STANDARDS = "standards", "Standards"
        SOURCES = "sources", "Sources"
        HISTORIES = "histories", "Standards' certificates"

    class Status(models.TextChoices):
        READING = "reading", "Reading"
        BLOCKED = "blocked", "Blocked"
        READY = "ready", "Ready"
        RUNNING = "running", "Running"
        DONE = "done", "Done"

    unaudited_fields = ("preview", "revision", "record_ids")

    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    holds = models.CharField(max_length=12, choices=Holds)
    status = models.CharField(max_length=10, choices=Status, default=Status.READING)
    answers: "ValueField[dict[str, str]]" = ValueField(dict[str, str], default=dict, blank=True)
    # Header: field, and field: text: meaning. Both hold only where the user overrules what is proposed.
    columns: "ValueField[dict[str, str]]" = ValueField(dict[str, str], default=dict, blank=True)
    meanings: "ValueField[dict[str, dict[str, str]]]" = ValueField(dict[str, dict[str, str]], default=dict, blank=True)
    defaults: "ValueField[dict[str, str]]" = ValueField(dict[str, str], default=dict, blank=True)
    left_out_lines: "ValueField[tuple[int, ...]]" = ValueField(tuple[int, ...], default=tuple, blank=True)
    preview: "ValueField[SheetPreview]" = ValueField(SheetPreview, default=SheetPreview, blank=True)
    # The calibration records that its rows stand for.
    record_ids: "ValueField[tuple[int, ...]]" = ValueField(tuple[int, ...], default=tuple, blank=True)
    revision = models.PositiveIntegerField(default=0)
    worked_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    started_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Import of {self.file}"

    @property
    def is_busy(self) -> bool:
        return self.status in (self.Status.READING, self.Status.RUNNING)

    @property
    def open_questions(self) -> tuple[SheetQuestion, ...]:
        return tuple(each for each in self.preview.questions if not self.answers.get(each.field))
