"""Making a backup, while others go on working."""

import os
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from django.conf import settings
from django.db import connection, transaction
from django.utils import timezone

from labcal.core.backups import archive, rows, schema, stored_files
from labcal.core.backups.archive import BackupError, Head, Manifest, Table
from labcal.core.models import AuditEntry, StoredFile
from labcal.core.services import files


def back_up(target: Path) -> tuple[Path, Manifest]:
    """The archive appears whole or not at all, for its owner's eyes only. Returns where, and what it holds."""
    _require_replaceable(target)
    descriptor, name = tempfile.mkstemp(dir=target.parent, prefix=f".{target.name}.", suffix=".part")
    draft = Path(name)
    try:
        with os.fdopen(descriptor, "wb") as stream, _snapshot():
            manifest = _write(stream)
        files.flush_to_disk(draft)
        with archive.opened(draft):
            if manifest.flaws and target.exists():
                # The earlier backup may hold the last copy of what is lost.
                target = target.with_stem(f"{target.stem}-incomplete")
        draft.replace(target)
        files.flush_to_disk(target.parent)
    finally:
        draft.unlink(missing_ok=True)
    return target, manifest


def _require_replaceable(target: Path) -> None:
    if target.exists() and not (target.is_file() and (not target.stat().st_size or _is_backup(target))):
        raise BackupError(f"{target} exists and is not a backup. Choose another name.")


def _is_backup(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as zipped:
            return {archive.MANIFEST, archive.FILES} <= set(zipped.namelist())
    except zipfile.BadZipFile:
        return False


@contextmanager
def _snapshot() -> Iterator[None]:
    """One moment of the whole database, holding up no writer. Files need none: they precede their rows, and stay."""
    if connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED")  # `atomic` would take the write lock
        try:
            yield
        finally:
            connection.connection.rollback()


def _write(stream: IO[bytes]) -> Manifest:
    made_at, migrations = timezone.now(), schema.applied()
    models = schema.tables_after(migrations) if migrations else {}
    entries = models.get(AuditEntry._meta.db_table)
    if not (head := entries and entries._base_manager.order_by("sequence").values_list("sequence", "hash").last()):
        raise BackupError("There is no laboratory here. Use the LABCAL_DATA and DATABASE_URL of `labcal serve`.")
    stored = models[StoredFile._meta.db_table]._base_manager.order_by("path").values_list("path", "sha256", "name")
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as zipped:
        writer = archive.Writer(zipped)
        tables = _write_tables(writer, models)
        with writer.member(archive.FILES) as member:
            count, flaws = stored_files.dump(stored.iterator(), member)
        manifest = Manifest(
            format=archive.FORMAT,
            version=settings.LABCAL_VERSION,
            made_at=made_at,
            migrations=migrations,
            head=Head(*head),
            tables=tables,
            files=count,
            flaws=flaws,
            sha256=writer.sha256,
        )
        writer.finish(manifest)
    return manifest


def _write_tables(writer: archive.Writer, models: schema.Tables) -> dict[str, Table]:
    tables = {}
    for name in sorted(models.keys() - {schema.SIGN_INS}):
        with writer.member(archive.table_member(name)) as member:
            tables[name] = rows.dump(models[name], member)
    return tables
