"""A table's rows as lines of JSON, in a form that SQLite and PostgreSQL share."""

import base64
import json
from collections.abc import Iterator
from datetime import date, time, timedelta
from decimal import Decimal
from typing import IO, Any
from uuid import UUID

from django.db import connection, models
from django.db.models.functions import Cast
from django.utils.duration import duration_iso_string

from labcal.core.backups.archive import Member, Table

_ROWS_AT_A_TIME = 100
_BYTES_AT_A_TIME = 2**20


def fields_of(model: type[models.Model]) -> dict[str, "models.Field[Any, Any]"]:
    return {str(field.column): field for field in model._meta.local_concrete_fields if not field.generated}


def dump(model: type[models.Model], member: Member) -> Table:
    fields, count = fields_of(model), 0
    # JSON is carried as its text, which keeps its digits and tells its null from the database's.
    values = [
        Cast(field.attname, models.TextField()) if isinstance(field, models.JSONField) else field.attname
        for field in fields.values()
    ]
    for row in model._base_manager.order_by("pk").values_list(*values).iterator(_ROWS_AT_A_TIME):
        member.write(json.dumps(row, default=_as_text, ensure_ascii=False).encode() + b"\n")
        count += 1
    return Table(columns=list(fields), rows=count, last_id=_last_id(model))


def load(model: type[models.Model], table: Table, stream: IO[bytes]) -> None:
    """In plain SQL: saving a model would set its `auto_now` dates anew."""
    quote, known = connection.ops.quote_name, fields_of(model)
    fields = [known[column] for column in table.columns]
    columns, places = ", ".join(map(quote, table.columns)), ", ".join(["%s"] * len(fields))
    statement = f"INSERT INTO {quote(model._meta.db_table)} ({columns}) VALUES ({places})"
    with connection.cursor() as cursor:
        for lines in _batches(stream):
            rows = [[_prepared(*pair) for pair in zip(fields, json.loads(line), strict=True)] for line in lines]
            cursor.executemany(statement, rows)
    if table.last_id:
        _set_last_id(model, table.last_id)


def _batches(stream: IO[bytes]) -> Iterator[list[bytes]]:
    while lines := stream.readlines(_BYTES_AT_A_TIME):
        yield lines


def _as_text(value: object) -> str:
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    if isinstance(value, timedelta):
        return duration_iso_string(value)
    if isinstance(value, Decimal | UUID):
        return str(value)
    raise TypeError(f"A backup cannot hold a {type(value).__name__}.")


def _prepared(field: "models.Field[Any, Any]", value: Any) -> Any:
    if value is None or isinstance(field, models.JSONField):
        return value
    return field.get_db_prep_save(field.to_python(value), connection)


def _last_id(model: type[models.Model]) -> int | None:
    """An id must not be given twice, or a new record would take over a removed one's audit trail."""
    if not (key := model._meta.auto_field):
        return None
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = %s", [model._meta.db_table])
        else:
            sequence = [connection.ops.quote_name(model._meta.db_table), key.column]
            cursor.execute("SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s)::regclass)", sequence)
        (given,) = cursor.fetchone()
    return max(given or 0, model._base_manager.aggregate(last=models.Max("pk"))["last"] or 0) or None


def _set_last_id(model: type[models.Model], last_id: int) -> None:
    table, key = model._meta.db_table, model._meta.pk.column
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [table])
            cursor.execute("INSERT INTO sqlite_sequence (name, seq) VALUES (%s, %s)", [table, last_id])
        else:
            quoted = connection.ops.quote_name(table)
            cursor.execute("SELECT setval(pg_get_serial_sequence(%s, %s), %s)", [quoted, key, last_id])
