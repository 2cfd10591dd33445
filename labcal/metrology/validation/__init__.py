"""Published cases, and what this installation makes of them: the software validation of ISO/IEC 17025, 7.11."""

from labcal.metrology.validation import budgets, conversions, decisions, fits, scales, trends, worked_examples
from labcal.metrology.validation.cases import Case, Check, Outcome, Section
from labcal.metrology.validation.errata import ERRATA

SUBJECTS: dict[str, tuple[Case, ...]] = {
    "Worked examples": worked_examples.CASES,
    "Budgets": budgets.CASES,
    "Conversions": conversions.CASES,
    "Fits": fits.CASES,
    "ITS-90 and thermocouple tables": scales.CASES,
    "Decisions": decisions.CASES,
    "Drift": trends.CASES,
}


def validate() -> tuple[Section, ...]:
    return tuple(Section(subject, tuple(case.run() for case in cases)) for subject, cases in SUBJECTS.items())


__all__ = ["ERRATA", "SUBJECTS", "Case", "Check", "Outcome", "Section", "validate"]
