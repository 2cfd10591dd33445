from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.core.management.base import BaseCommand, CommandError, CommandParser

from certificates.services import validation
from labcal.core import pdf
from labcal.metrology.validation import Outcome


class Command(BaseCommand):
    help = "Runs the published cases on this installation. It needs no laboratory."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--report", type=Path, metavar="FILE", help="also write the dated report, a PDF")

    def handle(self, *args: Any, report: Path | None, **options: Any) -> None:
        found = validation.run()
        self.stdout.write("; ".join(f"{name} {version}" for name, version in found.versions.items()))
        for section in found.sections:
            self.stdout.write(f"\n{section.subject}")
            for outcome in section.outcomes:
                self.stdout.write("\n".join(_lines(outcome)))
        self.stdout.write("")
        if report:
            self._write(found, report)
        if not found.passed:
            raise CommandError(found.summary)
        self.stdout.write(found.summary)

    def _write(self, found: validation.Validation, path: Path) -> None:
        try:
            pdf.require_pango()
            path.write_bytes(validation.report(found))
        except (OSError, ImproperlyConfigured) as error:
            raise CommandError(f"The report cannot be written to {path}: {error}") from error
        self.stdout.write(f"The report is in {path}.")


def _lines(outcome: Outcome) -> Iterator[str]:
    yield f"  {'pass' if outcome.passed else 'FAIL'}  {outcome.case.name} ({outcome.case.source})"
    if outcome.error:
        yield f"        It could not be calculated. {outcome.error}"
    for check in outcome.checks:
        if not check.passed:
            expected = f"{check.expected_text} ({check.tolerance_text})"
            yield f"        {check.quantity}: expected {expected}, obtained {check.obtained_text} {check.unit}".rstrip()
