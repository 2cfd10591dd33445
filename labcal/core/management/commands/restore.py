from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError

from labcal.core.backups.archive import BackupError
from labcal.core.backups.restoring import restore


class Command(BaseCommand):
    help = "Restores a backup into an empty SQLite or PostgreSQL database."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *_: Any, file: Path, **options: Any) -> None:
        try:
            manifest = restore(file)
        except (BackupError, DatabaseError, OSError) as error:
            raise CommandError(f"Nothing was restored. {error}") from error
        self.stdout.write(f"Restored {manifest.summary}, as of {manifest.made_at:%Y-%m-%d %H:%M} UTC.")
        self.stdout.write(str(manifest.head))
        for flaw in manifest.flaws:
            self.stderr.write(f"Already when the backup was made: {flaw}")
        self.stdout.write("Check it with `labcal verify`.")
