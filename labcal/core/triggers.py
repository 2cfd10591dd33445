"""Rules that the database itself enforces, so that they also bind code that goes round the services.

Each app lists its own as GUARDS in a `guards` module.
"""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Literal

from django.db import connections, models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations.executor import MigrationExecutor

from labcal.core import parts
from labcal.core.services import writing

PREFIX = "labcal_guard_"
_REFUSE = """
CREATE OR REPLACE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF {condition} THEN RAISE EXCEPTION '{message}' USING ERRCODE = 'integrity_constraint_violation'; END IF;
    RETURN NULL;
END $$
"""
_IN_FORCE = """
SELECT tgname, prosrc FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
WHERE starts_with(tgname, %s) AND tgenabled = 'O' AND pronamespace = current_schema()::regnamespace
"""


@dataclass(frozen=True)
class Guard:
    """Refuses `operation` on a row where the SQL `condition`, over OLD and NEW, holds."""

    model: type[models.Model]
    operation: Literal["INSERT", "UPDATE", "DELETE"]
    message: str
    condition: str = "TRUE"


def append_only(model: type[models.Model], message: str) -> list[Guard]:
    return [Guard(model, "UPDATE", message), Guard(model, "DELETE", message)]


def changed(model: type[models.Model], *, other_than: Iterable[str]) -> str:
    """A condition that holds when any column changes, but those of the named fields."""
    columns = [field.column for field in model._meta.concrete_fields if field.name not in other_than]
    return "(" + " OR ".join(f'OLD."{column}" IS DISTINCT FROM NEW."{column}"' for column in columns) + ")"


def install(connection: BaseDatabaseWrapper) -> None:
    guards = [guard for module in parts.discover("guards") for guard in module.GUARDS]
    spell = _for_sqlite if connection.vendor == "sqlite" else _for_postgresql
    statements = [each for number, guard in enumerate(guards) for each in spell(_name(number, guard, spell), guard)]
    # Replacing them locks PostgreSQL's tables: a restart during a backup would stop all work until that ends.
    if connection.vendor == "postgresql" and _are_in_force(connection, statements):
        return
    with writing.exclusively(), connection.cursor() as cursor:
        remove(connection)
        for statement in statements:
            cursor.execute(statement)


def remove(connection: BaseDatabaseWrapper) -> None:
    if connection.vendor == "sqlite":
        names, drop = "SELECT name FROM sqlite_master WHERE type = 'trigger'", "DROP TRIGGER {}"
    else:
        names = "SELECT proname FROM pg_proc WHERE pronamespace = current_schema()::regnamespace"
        drop = "DROP FUNCTION {} CASCADE"
    with connection.cursor() as cursor:
        cursor.execute(names)
        for (name,) in cursor.fetchall():
            if name.startswith(PREFIX):
                cursor.execute(drop.format(name))


def before_migrating(*, using: str, plan: list[Any], **_: Any) -> None:
    # SQLite cannot rebuild a table that another table's trigger names.
    if plan:
        remove(connections[using])


def after_migrating(*, using: str, **_: Any) -> None:
    executor = MigrationExecutor(connections[using])
    if not executor.migration_plan(executor.loader.graph.leaf_nodes()):
        install(connections[using])


def _name(number: int, guard: Guard, spell: Callable[[str, Guard], Iterator[str]]) -> str:
    """It changes with the rule."""
    return f"{PREFIX}{number}_{hashlib.sha256(''.join(spell('', guard)).encode()).hexdigest()[:8]}"


def _are_in_force(connection: BaseDatabaseWrapper, statements: list[str]) -> bool:
    wanted = {statement.split()[2] for statement in statements if statement.startswith("CREATE TRIGGER")}
    bodies = {statement.split("$$")[1] for statement in statements if "$$" in statement}
    with connection.cursor() as cursor:
        cursor.execute(_IN_FORCE, [PREFIX])
        found = dict(cursor.fetchall())
    return found.keys() == wanted and set(found.values()) == bodies


def _for_sqlite(name: str, guard: Guard) -> Iterator[str]:
    condition = guard.condition.replace("IS DISTINCT FROM", "IS NOT")
    refusal = f"BEGIN SELECT RAISE(ABORT, '{guard.message}'); END"
    table = guard.model._meta.db_table
    yield f"CREATE TRIGGER {name} BEFORE {guard.operation} ON {table} WHEN {condition} {refusal}"
    if guard.operation == "DELETE":
        # INSERT OR REPLACE deletes the old row without firing delete triggers.
        kept = condition.replace("OLD.", "kept.")
        replaced = " OR ".join(
            f"EXISTS (SELECT 1 FROM {table} AS kept WHERE {same} AND {kept})" for same in _collisions(guard.model)
        )
        yield f"CREATE TRIGGER {name}_replace BEFORE INSERT ON {table} WHEN {replaced} {refusal}"


def _collisions(model: type[models.Model]) -> Iterator[str]:
    """For each unique key, the condition under which the row `kept` is in a new row's way."""
    columns = {field.name: field.column for field in model._meta.concrete_fields}
    yield from (
        f'kept."{field.column}" = NEW."{field.column}"' for field in model._meta.concrete_fields if field.unique
    )
    for key in model._meta.constraints:
        if isinstance(key, models.UniqueConstraint):
            partial = key._get_condition_sql(model, connections["default"].schema_editor())  # type: ignore[attr-defined]
            yield " AND ".join(
                [*(f'kept."{columns[name]}" = NEW."{columns[name]}"' for name in key.fields), partial or "TRUE"]
            )


def _for_postgresql(name: str, guard: Guard) -> Iterator[str]:
    table = guard.model._meta.db_table
    yield _REFUSE.format(name=name, condition=guard.condition, message=guard.message)
    yield f"CREATE TRIGGER {name} AFTER {guard.operation} ON {table} FOR EACH ROW EXECUTE FUNCTION {name}()"
    if guard.operation == "DELETE":
        yield _REFUSE.format(name=f"{name}_all", condition="TRUE", message=guard.message)
        yield f"CREATE TRIGGER {name}_all BEFORE TRUNCATE ON {table} EXECUTE FUNCTION {name}_all()"
