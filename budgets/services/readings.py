"""Recording, correcting and excluding readings. A cell names its place, so sending it twice changes nothing."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.utils import timezone

from budgets.models import Point, Reading
from budgets.models.readings import Cell
from budgets.services import evaluations
from budgets.services.locks import require_running, require_unlocked
from budgets.services.sheet import Column, columns_of
from instruments.models import Instrument
from labcal.core.errors import ConflictError
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import audit, writing

MOST_CYCLES = 10_000
_BATCH = 500


class OvertakenError(ConflictError):
    """Somebody else changed these cells after the caller had read them."""

    def __init__(self, found: Mapping[Cell, str]) -> None:
        super().__init__("Somebody else has changed some of these readings meanwhile. Compare them, and save again.")
        self.found = found


def record_readings(
    *,
    actor: User,
    point: Point,
    values: Mapping[Cell, Decimal | None],
    reason: str = "",
    seen: Mapping[Cell, str] | None = None,
    lines: Mapping[Cell, tuple[int, int | None]] | None = None,
) -> list[Reading]:
    """None excludes a cell's reading. `seen` is the text that the caller took each cell to hold.

    `lines` gives an imported reading's stored file and line.
    """
    with writing.acting(actor, Right.WORK):
        point = writing.stored(point)
        require_changeable(point)
        columns = {column.key: column for column in columns_of(point)}
        latest = latest_readings(point)
        texts = {cell: "" if value is None else f"{value:f}" for cell, value in values.items()}
        changes = {
            cell: text
            for cell, text in texts.items()
            if _differs(
                latest.get(cell), text, _column(columns, cell).unit, restoring=bool(reason.strip()) or seen is not None
            )
        }
        if seen is not None and (
            found := {c: held(latest.get(c)) for c in changes if held(latest.get(c)) != seen.get(c, "")}
        ):
            raise OvertakenError(found)
        if not changes:
            return []
        for key in {cell[:4] for cell in changes}:
            require_unlocked(columns[key].orders)
        _require_reason([latest[cell] for cell in changes if cell in latest], columns, reason)
        evaluations.request(point.session)
        return _write(point, changes, latest, columns, lines or {}, actor=actor, reason=reason.strip())


def exclude_reading(*, actor: User, reading: Reading, reason: str) -> Reading:
    with writing.acting(actor, Right.WORK):
        reading.refresh_from_db()
        if reading.status != Reading.Status.CURRENT:
            raise ConflictError(f"The reading {reading} is already {reading.status}.")
        record_readings(actor=actor, point=reading.point, values={reading.cell: None}, reason=reason)
        reading.refresh_from_db()
        return reading


def pass_on(point: Point, *, old: Instrument, new: Instrument, actor: User, reason: str) -> None:
    """The readings were entered under the wrong reference's name. Call it inside `acting`."""
    readings = point.readings.filter(instrument=old, status=Reading.Status.CURRENT)
    moved = {reading.cell._replace(instrument_id=new.pk): reading for reading in readings}
    lines = {cell: (reading.file_id, reading.line) for cell, reading in moved.items() if reading.file_id}
    if readings.exclude(unit=point.unit_of(new)).exists():
        raise ConflictError(f"{new} is read in another unit than {old}. Discard this point and add a new one.")
    readings.update(status=Reading.Status.REPLACED, reason=reason)
    record_readings(
        actor=actor, point=point, values={cell: each.value for cell, each in moved.items()}, reason=reason, lines=lines
    )


def latest_readings(point: Point) -> dict[Cell, Reading]:
    """Each cell's current reading, or the one that was last excluded from it."""
    latest = {reading.cell: reading for reading in point.readings.all()}
    return {cell: reading for cell, reading in latest.items() if reading.status != Reading.Status.REPLACED}


def held(reading: Reading | None) -> str:
    return reading.text if reading and reading.status == Reading.Status.CURRENT else ""


def require_changeable(point: Point) -> None:
    require_running(point.session)
    if point.is_discarded:
        raise ConflictError(f"The point at {point} is discarded. Add a new one.")


def _column(columns: Mapping[tuple[int, int, int, bool], Column], cell: Cell) -> Column:
    if not 1 <= cell.cycle <= MOST_CYCLES:
        raise ValidationError({"series": f"Cycles are numbered from 1 to {MOST_CYCLES}."})
    if cell[:4] not in columns:
        raise ValidationError(
            {
                "series": f"This point has no column for instrument {cell.instrument_id}, channel {cell.channel}, "
                f"visit {cell.visit}{', reversed' if cell.reversed else ''}. Its columns are: "
                f"{'; '.join(map(str, columns.values()))}."
            }
        )
    return columns[cell[:4]]


def _differs(reading: Reading | None, text: str, unit: str, *, restoring: bool) -> bool:
    """A batch that is merely sent again does not bring back what has been excluded from it since."""
    if not reading or not text:
        return text != held(reading)
    is_same = (reading.text, reading.unit) == (text, unit)
    return not is_same or (restoring and reading.status == Reading.Status.EXCLUDED)


def _require_reason(altered: list[Reading], columns: Mapping[tuple[int, int, int, bool], Column], reason: str) -> None:
    if altered and not reason.strip():
        first = altered[0]
        more = f" and {len(altered) - 1} more" if len(altered) > 1 else ""
        place = f"{columns[first.cell[:4]]} in cycle {first.cycle} ({first.text})"
        raise ValidationError({"reason": f"Give a reason for changing the saved reading of {place}{more}."})


def _write(
    point: Point,
    changes: Mapping[Cell, str],
    latest: Mapping[Cell, Reading],
    columns: Mapping[tuple[int, int, int, bool], Column],
    lines: Mapping[Cell, tuple[int, int | None]],
    *,
    actor: User,
    reason: str,
) -> list[Reading]:
    ousted = {cell: latest[cell] for cell in changes if held(latest.get(cell))}
    for status, is_refilled in ((Reading.Status.REPLACED, True), (Reading.Status.EXCLUDED, False)):
        ids = [reading.pk for cell, reading in ousted.items() if bool(changes[cell]) == is_refilled]
        for start in range(0, len(ids), _BATCH):
            Reading.objects.filter(pk__in=ids[start : start + _BATCH]).update(status=status, reason=reason)
    now = timezone.now()
    added = Reading.objects.bulk_create(
        Reading(
            point=point,
            text=text,
            unit=columns[cell[:4]].unit,
            entered_by=actor,
            entered_at=now,
            **cell._asdict(),
            **dict(zip(("file_id", "line"), lines.get(cell, ()), strict=False)),
        )
        for cell, text in changes.items()
        if text
    )
    audit.append(
        point,
        actor=actor,
        action="corrected readings at" if ousted else "recorded readings at",
        before=_listed(((cell, reading.text) for cell, reading in ousted.items()), columns),
        after=_listed(((cell, text or "excluded") for cell, text in changes.items()), columns),
        reason=reason,
    )
    return added


def _listed(
    texts: Iterable[tuple[Cell, str]], columns: Mapping[tuple[int, int, int, bool], Column]
) -> dict[str, list[str]]:
    by_column = defaultdict(list)
    for cell, text in sorted(texts):
        column = columns[cell[:4]]
        by_column[f"{column} (instrument {column.instrument.pk}, {column.unit})"].append(f"{cell.cycle}: {text}")
    return by_column
