"""The worked examples, from readings to printed figures, by the calculation that makes certificates."""

from collections.abc import Iterator

from labcal.metrology.engine import compute
from labcal.metrology.results import PointResult
from labcal.metrology.validation import example_sheets
from labcal.metrology.validation.cases import Case, Check, each_near, near, same
from labcal.metrology.validation.publications import ARSO, BEAMEX, IMEKO, JMA, WMO
from labcal.metrology.values import MetrologyError
from labcal.metrology.worksheet import Worksheet

_JMA_CONTRIBUTIONS = {
    "reference_scatter": 0.0121,
    "reference_resolution": 0.00289,
    "reference_calibration": 0.03,
    "item_scatter": 0.0245,
    "item_resolution": 0.0289,
    "source_uniformity": 0.0173,
}
_ARSO_CORRECTIONS: dict[float, float] = {-20: 0.17, -10: 0.0, 0: -0.06, 10: 0.07, 20: 0.11, 30: -0.04, 40: -0.19}


def _jma_glass() -> Iterator[Check]:
    (found,) = _points(example_sheets.jma_glass())
    yield near("Reference", found.reference, 30.024, 1e-9, "°C")
    yield near("Indication", found.indication, 30.16, 1e-9, "°C")
    yield near("Error", found.error, 0.136, 1e-9, "K")
    yield near("Correction", found.correction, -0.136, 1e-9, "K")
    yield near("Terms in the budget", len(found.rows), len(_JMA_CONTRIBUTIONS), 0)
    for term, expected in _JMA_CONTRIBUTIONS.items():
        yield _contribution(found, term, expected)
    yield from _uncertainties(found, 0.05280, 0.1056)
    yield same("Printed error", found.printed.error, "0.14", "K")
    yield same("Printed correction", found.printed.correction, "-0.14", "K")
    yield same("Printed U", found.printed.expanded_uncertainty, "0.11", "K")
    (paired,) = _points(example_sheets.jma_glass("paired"))
    yield _contribution(paired, "paired_scatter", 0.0129)


def _wmo_digital() -> Iterator[Check]:
    (found,) = _points(example_sheets.wmo_digital())
    yield from _uncertainties(found, 0.03299, 0.06598)
    yield same("Printed error", found.printed.error, "0.10", "K")
    yield same("Printed U, with one digit", found.printed.expanded_uncertainty, "0.07", "K")


def _arso_glass() -> Iterator[Check]:
    (found,) = _points(example_sheets.arso_glass())
    yield near("Correction", found.correction, 0.10, 5e-5, "K")
    yield near("Expanded uncertainty", found.budget.expanded_uncertainty, 0.1545, 5e-5, "K")
    yield same("Printed correction", found.printed.correction, "0.10", "K")
    yield same("Printed U, rounded up", found.printed.expanded_uncertainty, "0.16", "K")


def _arso_pt100() -> Iterator[Check]:
    found = _points(example_sheets.arso_pt100())
    yield from each_near("Correction at {} °C", (each.correction for each in found), _ARSO_CORRECTIONS, 1e-7, "K")
    uncertainties = (each.budget.standard_uncertainty for each in found)
    expected = dict.fromkeys(_ARSO_CORRECTIONS, 0.01908)
    yield from each_near("Standard uncertainty at {} °C", uncertainties, expected, 1e-5, "K")


def _imeko_type_s() -> Iterator[Check]:
    (found,) = _points(example_sheets.imeko_type_s())
    signal, printed = found.signal, found.printed.signal
    if not (signal and printed):
        raise MetrologyError("The result has no emf.")
    yield near("Furnace temperature", found.reference, 1003.122, 5e-4, "°C")
    yield near("Its standard uncertainty", found.reference_uncertainty, 0.605, 5e-4, "K")
    yield near("Emf as measured", signal.measured, 9631.6, 0.05, "µV")
    yield near("Emf at 1000 °C", signal.at_nominal, 9595.5, 0.05, "µV")
    yield near("Deviation from the table's 9587.1 µV", signal.deviation, 8.4, 0.1, "µV")
    yield near("Standard uncertainty", signal.standard_uncertainty, 7.14, 0.005, "µV")
    yield near("Expanded uncertainty", signal.expanded_uncertainty, 14.3, 0.05, "µV")
    yield near("Expanded uncertainty", found.budget.expanded_uncertainty, 1.24, 0.005, "K")
    yield same("Printed emf at 1000 °C", printed.at_nominal, "9596", "µV")
    yield same("Printed U", printed.expanded_uncertainty, "14", "µV")


def _beamex_display() -> Iterator[Check]:
    (found,) = _points(example_sheets.beamex_display())
    return _uncertainties(found, 0.06745, 0.1349)


def _beamex_external() -> Iterator[Check]:
    (found,) = _points(example_sheets.beamex_external())
    return _uncertainties(found, 0.01717, 0.03434)


def _points(worksheet: Worksheet) -> tuple[PointResult, ...]:
    results = compute(worksheet)
    if results.problems:
        raise MetrologyError(" ".join(problem.message for problem in results.problems))
    return results.points


def _contribution(found: PointResult, term: str, expected: float) -> Check:
    (row,) = (each for each in found.rows if each.term == term)
    return near(row.label, row.component.contribution, expected, 5e-5, "K")


def _uncertainties(found: PointResult, standard: float, expanded: float) -> Iterator[Check]:
    yield near("Standard uncertainty", found.budget.standard_uncertainty, standard, 1e-5, "K")
    yield near("Expanded uncertainty", found.budget.expanded_uncertainty, expanded, 1e-5, "K")


CASES = (
    Case(
        "Glass thermometer at 30 °C",
        JMA,
        _jma_glass,
        note="It prints an error of 0.1 and U = 0.11. The last line treats the same readings as pairs.",
    ),
    Case(
        "Digital thermometer with a 0.1 °C display",
        WMO,
        _wmo_digital,
        note="It prints u = 0.033 and U = 0.07. The readings, 20.1 against 20 °C, are made up.",
    ),
    Case("Glass thermometer against another", ARSO, _arso_glass, note="It prints 0.10 ± 0.16."),
    Case(
        "Resistance thermometer at seven points",
        ARSO,
        _arso_pt100,
        note="It prints U = 0.05, which includes terms of the instrument that it does not list. The listed ones count.",
    ),
    Case(
        "Type S thermocouple at 1000 °C",
        IMEKO,
        _imeko_type_s,
        note="It prints 9631.6 µV, u = 7.128 µV and U = 14.5 µV or 1.25 K. See the errors in the publications.",
    ),
    Case("Dry block read from its own display", BEAMEX, _beamex_display, note="It prints U = 0.135."),
    Case("Dry block with an external reference", BEAMEX, _beamex_external, note="It prints U = 0.034."),
)
