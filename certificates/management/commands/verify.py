from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError

from certificates.models import Certificate
from certificates.services.verification import findings
from labcal.core.models import AuditEntry, Laboratory, StoredFile
from labcal.core.services import audit, files


class Command(BaseCommand):
    help = "Checks the audit chain and the stored files, and recomputes every signed certificate."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--head", default="", help="a hash from an earlier report or backup, which must still be in the chain"
        )

    def handle(self, *args: Any, head: str, **options: Any) -> None:
        try:
            Laboratory.current()
        except (DatabaseError, Laboratory.DoesNotExist) as error:
            raise CommandError(
                "There is no laboratory here. Use the LABCAL_DATA and DATABASE_URL of `labcal serve`."
            ) from error
        faults = 0
        try:
            for finding in findings():
                faults += finding.is_fault
                self.stdout.write(f"{'DIFFERS' if finding.is_fault else 'NOTE'}: {finding.message}")
        except files.FileStoreError as error:
            raise CommandError(error) from error
        if head and not AuditEntry.objects.filter(hash=head.strip().lower()).exists():
            faults += 1
            self.stdout.write(f"DIFFERS: no audit entry has the hash {head}, so the trail has been cut or rewritten.")
        last, signed = audit.head(), Certificate.objects.exclude(status__in=Certificate.UNSIGNED).count()
        self.stdout.write(
            f"Checked {AuditEntry.objects.count()} audit entries, {StoredFile.objects.count()} files and "
            f"{signed} certificates."
        )
        self.stdout.write(f"The audit chain's head is entry {last.sequence}, {last.hash}.")
        if faults:
            raise CommandError(f"Differences found: {faults}.")
        self.stdout.write("Nothing differs.")
