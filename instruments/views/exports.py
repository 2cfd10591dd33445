"""The columns of the exports that import again."""

from collections.abc import Callable, Mapping, Sequence
from operator import attrgetter
from typing import Any

import msgspec
from django.db.models import Model

from instruments.models import CalibrationRecord, Customer, Instrument
from instruments.services.moving_in import fields
from instruments.services.moving_in.fields import Field
from instruments.services.moving_in.steps import nominal_name
from labcal.core.views.lists import Column


def _columns(model: type[Model], offered: Sequence[Field], special: Mapping[str, Callable[[Any], Any]]) -> list[Column]:
    stored = {field.name for field in model._meta.concrete_fields}
    return [
        _column(field, special.get(field.key, attrgetter(field.key)))
        for field in offered
        if field.key in stored or field.key in special
    ]


def _column(field: Field, read: Callable[[Any], Any]) -> Column:
    return Column(field.label, lambda record: _cell(field, read(record)))


def _cell(field: Field, value: Any) -> object:
    if value is None or value in ("", ()):
        return None
    if field.structure:
        return (field.choices and nominal_name(value)) or msgspec.json.encode(value).decode()
    if isinstance(value, bool):
        return "Yes" if value else "No"
    return field.choices.labels[value] if field.choices and isinstance(value, str) else value


CUSTOMERS = _columns(Customer, fields.CUSTOMERS, {})
INSTRUMENTS = _columns(
    Instrument,
    fields.INSTRUMENTS,
    {
        "customer_address": lambda each: each.customer and each.customer.address,
        "channels": lambda each: each.channels if each.channels > 1 else None,
    },
)
EQUIPMENT = [column for column in INSTRUMENTS if not column.label.startswith("Customer")]
CALIBRATION_RECORDS = _columns(
    CalibrationRecord,
    fields.HISTORIES,
    {
        "standard": lambda record: str(record.instrument),
        "serial_number": attrgetter("instrument.serial_number"),
        "status": lambda record: "revision" if record.is_draft and record.supersedes_id else record.status,
    },
)
