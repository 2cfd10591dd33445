"""What one row, or one certificate's rows, would do."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from typing import Any

import msgspec
from django.core.exceptions import PermissionDenied, ValidationError

from instruments.models.sheet_imports import Fate, SheetRow
from instruments.services.moving_in.measures import RowError
from instruments.services.moving_in.sheets import Row
from instruments.services.moving_in.wording import NOMINAL_NAMES, NOMINALS
from labcal.core.errors import ConflictError
from labcal.core.models import Record, User
from labcal.metrology.characteristics import CorrectionTable
from labcal.metrology.figures import Figure
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, Value

REFUSALS = (RowError, ValidationError, ConflictError, MetrologyError, PermissionDenied)
# Called with the actor and the reason for the audit trail.
Write = Callable[[User, str], Record]


@dataclass(frozen=True)
class Step:
    """`write` may be called twice, for a rehearsal and in earnest. `record` is what the row stands for already."""

    row: SheetRow
    write: Write | None = None
    record: Record | None = None


def step(
    rows: Sequence[Row], fate: Fate, label: str, details: Iterable[str] = (), write: Write | None = None,
    record: Record | None = None,
) -> Step:  # fmt: skip
    lines = tuple(row.line for row in rows)
    return Step(SheetRow(lines=lines, fate=fate, label=label, details=tuple(details)), write, record)


def guarded(rows: Sequence[Row], label: str, labels: Mapping[str, str], plan: Callable[[], Step]) -> Step:
    problems = [f"Line {row.line}: {each}" if len(rows) > 1 else each for row in rows for each in row.problems]
    if problems:
        return step(rows, "refused", label, problems)
    try:
        return plan()
    except REFUSALS as error:
        return step(rows, "refused", label, causes(error, labels))


def causes(error: Exception, labels: Mapping[str, str]) -> tuple[str, ...]:
    if not isinstance(error, ValidationError):
        return (str(error),)
    by_field = error.message_dict if hasattr(error, "error_dict") else {"": error.messages}
    return tuple(
        f"{labels[name]}: {message}" if name in labels else message
        for name, messages in by_field.items()
        for message in (each.replace("This field cannot be blank.", "The row gives none.") for each in messages)
    )


def identity(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def altered(record: Any, values: Mapping[str, Any]) -> Any:
    """A copy with these values."""
    other = copy(record)
    for name, value in values.items():
        setattr(other, name, value)
    return other


def differences(record: Record, values: Mapping[str, Any]) -> dict[str, Any]:
    def comparable(value: Any) -> Any:
        return value.replace("\r\n", "\n").replace("\xa0", " ").strip() if isinstance(value, str) else value

    return {name: value for name, value in values.items() if comparable(getattr(record, name)) != comparable(value)}


def changes(record: Record, values: Mapping[str, Any], labels: Mapping[str, str]) -> Iterator[str]:
    for name, value in values.items():
        yield f"{labels[name]}: {worded(getattr(record, name))} → {worded(value)}"


def stated(values: Mapping[str, Any], labels: Mapping[str, str]) -> str:
    return " · ".join(f"{labels[name]}: {worded(value)}" for name, value in values.items() if value not in (None, ()))


def nominal_name(characteristic: object) -> str:
    return next((NOMINAL_NAMES[value] for value, each in NOMINALS.items() if each == characteristic), "")


def worded(value: Any) -> str:
    if value is None or value in ("", ()):
        return "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return number_text(value)
    if isinstance(value, tuple):
        return ("; " if isinstance(value[0], tuple | Value) else ", ").join(map(worded, value))
    if isinstance(value, Value):
        return nominal_name(value) or _worded_value(value)
    return ", ".join(str(value).splitlines())


def _worded_value(value: Value) -> str:
    if isinstance(value, Figure):
        factor = f" (k = {worded(value.coverage_factor)})" if value.coverage_factor else ""
        place = "" if value.set_point is None else f" at {worded(value.set_point)}"
        return f"{value.label} {value.describe_value()}{factor}{place}"
    if isinstance(value, CorrectionTable):
        return f"{value.holds} " + ", ".join(f"{worded(each)} at {worded(at)}" for at, each in value.points)
    parts = [f"{name} {worded(each)}" for name, each in msgspec.structs.asdict(value).items() if each not in (None, ())]
    return ", ".join(filter(None, [str(value.__struct_config__.tag or "").replace("_", " "), *parts]))
