"""The published cases as run on this installation, with what the installation consists of."""

import platform
from dataclasses import dataclass
from datetime import datetime
from importlib.metadata import version

from django.conf import settings
from django.db import DatabaseError, connection
from django.utils import timezone

from certificates.services import reports
from labcal.metrology.engine import ENGINE
from labcal.metrology.validation import ERRATA, Outcome, Section, validate
from labcal.metrology.validation.publications import Publication

# Those that calculate, store, read or print a number.
_LIBRARIES = ("numpy", "scipy", "msgspec", "Django", "psycopg", "python-calamine", "WeasyPrint", "pyHanko", "lxml")


@dataclass(frozen=True)
class Validation:
    made_at: datetime
    versions: dict[str, str]
    sections: tuple[Section, ...]
    errata = ERRATA

    @property
    def outcomes(self) -> list[Outcome]:
        return [outcome for section in self.sections for outcome in section.outcomes]

    @property
    def failures(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if not outcome.passed]

    @property
    def passed(self) -> bool:
        return not self.failures

    @property
    def summary(self) -> str:
        cases, values = len(self.outcomes), sum(section.check_count for section in self.sections)
        if self.passed:
            return f"All {cases} cases pass, with {values} values compared."
        return f"Failed cases: {len(self.failures)} of {cases}. Issue no certificate until the cause is known."

    @property
    def publications(self) -> list[Publication]:
        return sorted({outcome.case.publication for outcome in self.outcomes}, key=lambda each: each.name.lower())

    @property
    def file_name(self) -> str:
        return f"LabCal validation {timezone.localdate(self.made_at)}.pdf"


def run() -> Validation:
    return Validation(timezone.now(), _versions(), validate())


def report(validation: Validation) -> bytes:
    return reports.render_report("validation", validation=validation)


def _versions() -> dict[str, str]:
    return {
        "LabCal": settings.LABCAL_VERSION,
        "Calculation engine": str(ENGINE),
        "Python": f"{platform.python_implementation()} {platform.python_version()}",
        "System": f"{platform.system()} {platform.release()}, {platform.machine()}",
        "Database": _database(),
        **{name: version(name) for name in _LIBRARIES},
    }


def _database() -> str:
    try:
        return f"{connection.display_name} {'.'.join(map(str, connection.get_database_version()))}"
    except DatabaseError:
        return f"{connection.display_name}, out of reach"
