"""Restoring a backup in one transaction, tables included, so that even a power cut leaves the database empty."""

import re
import zipfile
from pathlib import Path

from django.conf import settings
from django.core.management.sql import emit_post_migrate_signal
from django.db import DatabaseError, connection

from labcal.core.backups import archive, rows, schema, stored_files
from labcal.core.backups.archive import NEWER, BackupError, Manifest
from labcal.core.services import writing


def restore(source: Path) -> Manifest:
    with archive.opened(source) as (zipped, manifest):
        models = _models_for(manifest)
        # SQLite alters tables only with its foreign keys off, and cannot turn them off inside a transaction.
        with connection.constraint_checks_disabled(), writing.exclusively(however_long=True):
            schema.require_empty()
            # Not round the commit: one whose answer is lost may have happened, and then the files are needed.
            with stored_files.undone_on_failure() as added, zipped.open(archive.FILES) as stream:
                schema.rebuild(manifest.migrations)
                _load_tables(zipped, manifest, models)
                stored_files.load(stream, added)
                schema.migrate_forward()
                emit_post_migrate_signal(verbosity=0, interactive=False, db=connection.alias)
    return manifest


def _models_for(manifest: Manifest) -> schema.Tables:
    if _release(manifest.version) > _release(settings.LABCAL_VERSION):
        raise BackupError(f"This backup is of a newer LabCal, {manifest.version}. {NEWER}")
    models = schema.tables_after(manifest.migrations)
    expected = {name: set(rows.fields_of(model)) for name, model in models.items() if name != schema.SIGN_INS}
    found = {name: set(table.columns) for name, table in manifest.tables.items()}
    if differing := sorted(name for name in expected | found if expected.get(name) != found.get(name)):
        raise BackupError(f"This backup's table {differing[0]} is not as its migrations make it. Use another copy.")
    return models


def _release(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:3]]


def _load_tables(zipped: zipfile.ZipFile, manifest: Manifest, models: schema.Tables) -> None:
    for name, table in manifest.tables.items():
        try:
            with zipped.open(archive.table_member(name)) as stream:
                rows.load(models[name], table, stream)
        except (DatabaseError, ValueError) as error:
            raise BackupError(f"The database does not take the backup's table {name} ({error}).") from error
        if (count := models[name]._base_manager.count()) != table.rows:
            raise BackupError(f"The backup's table {name} has {count} rows instead of {table.rows}.")
    connection.check_constraints()
