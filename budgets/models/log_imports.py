from typing import Literal

from django.db import models

from budgets.models.sessions import Session
from instruments.models import Characterisation
from labcal.core.models import Record, User, ValueField
from labcal.core.models.validators import above_zero, not_negative
from labcal.metrology.values import MetrologyError, Value

Use = Literal["positions", "swapped", "common", "alone", "loaded", "rising", "falling"]


class LogFile(Value, frozen=True, kw_only=True):
    """A stored file, the answers to its questions, and the seconds to add to its logger's clock."""

    id: int
    name: str = ""
    answers: dict[str, str] = {}
    offset_seconds: float = 0.0

    def check(self) -> None:
        if abs(self.offset_seconds) > 1e9:
            raise MetrologyError("No clock is that far off.", field="offset_seconds")


class Assignment(Value, frozen=True, kw_only=True):
    """A log's channel as a run sheet's column, or for a study as the probe at a position.

    `file` is needed where the files lie side by side. `role` is its place in the session, remembered for next time.
    """

    name: str
    file: int | None = None
    instrument: int | None = None
    channel: int = 1
    visit: int = 1
    reversed: bool = False
    position: str = ""
    role: str = ""

    @property
    def column(self) -> tuple[int | None, int, int, bool]:
        return self.instrument, self.channel, self.visit, self.reversed


class Window(Value, frozen=True, kw_only=True):
    """Rows of a file, counted from 0 and both included. They fill a `point`, or else a new one at `nominal` °C.

    In a study, `nominal` is the set point and `use` says how the probes were placed.
    """

    file: int
    first_row: int
    last_row: int
    point: int | None = None
    nominal: float | None = None
    use: Use = "positions"

    def check(self) -> None:
        if not 0 <= self.first_row <= self.last_row:
            raise MetrologyError("A window ends at or after the row where it starts.", field="last_row")


class Option(Value, frozen=True, kw_only=True):
    value: str
    label: str
    reads_as: str


class Asked(Value, frozen=True, kw_only=True):
    field: str
    text: str
    choices: tuple[Option, ...]


class ChannelSeen(Value, frozen=True, kw_only=True):
    name: str
    unit: str | None
    count: int
    mean: float | None


class OtherColumn(Value, frozen=True, kw_only=True):
    name: str
    taken_for: str


class FileSeen(Value, frozen=True, kw_only=True):
    """What was read of one file. `start` is its logger's local time."""

    id: int
    name: str
    rows: int = 0
    start: str | None = None
    seconds: float | None = None
    channels: tuple[ChannelSeen, ...] = ()
    other_columns: tuple[OtherColumn, ...] = ()
    questions: tuple[Asked, ...] = ()
    warnings: tuple[str, ...] = ()
    error: str = ""


class Line(Value, frozen=True, kw_only=True):
    """A channel, thinned for drawing."""

    name: str
    rows: tuple[int, ...]
    values: tuple[float, ...]


class Sketch(Value, frozen=True, kw_only=True):
    """What is drawn of a file that has windows. `times` are labels, evenly spaced over its rows."""

    file: int
    name: str
    rows: int
    unit: str
    lines: tuple[Line, ...]
    times: tuple[str, ...]


class Preview(Value, frozen=True, kw_only=True):
    """`notes` describe the windows, one for each."""

    files: tuple[FileSeen, ...] = ()
    sketches: tuple[Sketch, ...] = ()
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    problems: tuple[str, ...] = ()


class LogImport(Record):
    """Loggers' files on their way into a session's points, or into a study's runs. Nothing is filled until it is
    confirmed.

    Where `arrangement`, `assignments` or `windows` is empty, LabCal proposes it.
    """

    class Status(models.TextChoices):
        READING = "reading", "Reading"
        READY = "ready", "Ready"
        BLOCKED = "blocked", "Blocked"
        FILLING = "filling", "Filling"
        DONE = "done", "Done"

    class Arrangement(models.TextChoices):
        SEQUENCE = "sequence", "One after another, with the same channels"
        PARALLEL = "parallel", "Side by side, one for each logger"

    session = models.ForeignKey(Session, models.PROTECT, null=True, blank=True, related_name="log_imports")
    study = models.ForeignKey(Characterisation, models.PROTECT, null=True, blank=True, related_name="+")
    status = models.CharField(max_length=10, choices=Status, default=Status.READING)
    files: "ValueField[tuple[LogFile, ...]]" = ValueField(tuple[LogFile, ...])
    arrangement = models.CharField("the files lie", max_length=10, choices=Arrangement, blank=True)
    assignments: "ValueField[tuple[Assignment, ...] | None]" = ValueField(tuple[Assignment, ...], null=True, blank=True)
    windows: "ValueField[tuple[Window, ...] | None]" = ValueField(tuple[Window, ...], null=True, blank=True)
    max_range = models.FloatField("settled within (K)", validators=[above_zero])
    min_seconds = models.FloatField("for at least (seconds)", default=60.0, validators=[not_negative])
    takes_dates = models.BooleanField("take each point's date from the log", default=False)
    direction = models.CharField(
        max_length=6,
        default="volume",
        choices={"volume": "The whole working volume", "axial": "Axial", "radial": "Radial"},
    )
    zone_height = models.FloatField("height of the zone (mm)", null=True, blank=True, validators=[above_zero])
    replacement_reason = models.CharField("reason, if saved readings are replaced", max_length=500, blank=True)
    preview: "ValueField[Preview]" = ValueField(Preview, default=Preview)
    # Counts the changes, so that a slow analysis never overwrites a later one.
    revision = models.PositiveIntegerField(default=0)
    worked_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    unaudited_fields = ("preview", "revision")

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        more = f" and {len(self.files) - 1} more" if len(self.files) > 1 else ""
        return f"Import of {self.files[0].name}{more}"

    @property
    def part_of(self) -> Record:
        whole = self.session or self.study
        assert whole
        return whole

    @property
    def is_busy(self) -> bool:
        return self.status in (self.Status.READING, self.Status.FILLING)
