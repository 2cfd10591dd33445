"""The tables as a set of migrations leaves them, which need not be as today's models have them."""

from collections.abc import Iterable

from django.db import connection, models
from django.db.migrations import Migration
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from labcal.core import triggers
from labcal.core.backups.archive import NEWER, BackupError

Key = tuple[str, str]
Tables = dict[str, type[models.Model]]

SIGN_INS = "django_session"
_MIGRATIONS = "django_migrations"
# These have rows even before there is a laboratory.
_DJANGO_S_OWN = {_MIGRATIONS, SIGN_INS, "django_content_type", "auth_permission"}


def applied() -> list[Key]:
    return sorted(MigrationRecorder(connection).applied_migrations())


def tables_after(migrations: Iterable[Key]) -> Tables:
    loader = MigrationLoader(None)
    apps = loader.project_state(_nodes(loader, set(migrations))).apps
    every = apps.get_models(include_auto_created=True)
    return {model._meta.db_table: model for model in every if model._meta.managed and not model._meta.proxy}


def require_empty() -> None:
    """One that `labcal serve` has only migrated counts as empty."""
    ours = {_MIGRATIONS, *tables_after(applied())}
    with connection.cursor() as cursor:
        for table in connection.introspection.table_names(cursor):
            cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(table)} LIMIT 1")
            if table not in ours or (cursor.fetchall() and table not in _DJANGO_S_OWN):
                raise BackupError(
                    f"The database is not empty (see its table {table}). "
                    "Set LABCAL_DATA to a new folder, or DATABASE_URL to a new database."
                )


def rebuild(migrations: Iterable[Key]) -> None:
    """Without any rows, not even those that a migration adds: the archive has them."""
    triggers.remove(connection)
    with connection.cursor() as cursor:
        for table in connection.introspection.table_names(cursor):
            cascade = " CASCADE" if connection.vendor == "postgresql" else ""
            cursor.execute(f"DROP TABLE {connection.ops.quote_name(table)}{cascade}")
        executor = _executor()
        executor.migrate(targets := _nodes(executor.loader, set(migrations)), plan=_plan(executor, targets))
        for table in set(connection.introspection.table_names(cursor)) - {_MIGRATIONS}:
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(table)}")


def migrate_forward() -> None:
    executor = _executor()
    executor.migrate(executor.loader.graph.leaf_nodes())


def _executor() -> MigrationExecutor:
    def settle(action: str, *_: object) -> None:
        # All share one transaction, and PostgreSQL alters no table whose deferred checks are pending.
        if action == "apply_success" and connection.vendor == "postgresql":
            connection.check_constraints()

    return MigrationExecutor(connection, settle)


def _plan(executor: MigrationExecutor, targets: list[Key]) -> list[tuple[Migration, bool]]:
    """Django's own plan would read a target that an earlier one has covered as a wish to go back to it."""
    graph = executor.loader.graph
    whole = executor.migration_plan(graph.leaf_nodes(), clean_start=True)
    return [step for step in whole if (step[0].app_label, step[0].name) in targets]


def _nodes(loader: MigrationLoader, migrations: set[Key]) -> list[Key]:
    """A squashed migration stands for all that it replaces."""
    squashes = {key: set(each.replaces) for key, each in loader.replacements.items() if migrations >= {*each.replaces}}
    nodes = migrations.difference(*squashes.values()) | squashes.keys()
    if unknown := sorted(nodes - loader.graph.nodes.keys()):
        raise BackupError(f"The migration {'.'.join(unknown[0])} is of a newer LabCal. {NEWER}")
    return sorted(nodes)
