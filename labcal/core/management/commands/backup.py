from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError

from labcal.core.backups.archive import BackupError
from labcal.core.backups.making import back_up


class Command(BaseCommand):
    help = "Writes the whole laboratory to one archive. LabCal may be in use meanwhile."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *_: Any, file: Path, **options: Any) -> None:
        try:
            path, manifest = back_up(file)
        except (BackupError, DatabaseError, OSError) as error:
            raise CommandError(f"No backup was made. {error}") from error
        self.stdout.write(f"{path} holds {manifest.summary}. It includes the seal's key: keep it safe.")
        self.stdout.write(str(manifest.head))
        if manifest.flaws:
            raise CommandError("\n".join(["The backup is incomplete. Keep the earlier ones.", *manifest.flaws]))
