"""Budgets given term by term. The expected values were recomputed from each publication's inputs."""

import math
from collections.abc import Iterator
from typing import Any, Literal

from labcal.metrology.budget import Budget, Component, Correlation, Coverage, combine
from labcal.metrology.rounding import Rounding, plain, round_like, round_uncertainty
from labcal.metrology.validation.cases import Case, Check, near, same
from labcal.metrology.validation.publications import ARITHMETIC, ARSO, BEAMEX, EA_4_02, JCGM_101, JMA, STUDENT, WMO

_K_2 = Coverage(method="fixed", k=2)
_EXACT_95 = Coverage(method="distribution", p=0.95)


def _wmo_digital() -> Iterator[Check]:
    widths = {"drift": 0.01, "stability": 0.008, "uniformity": 0.01, "resolution": 0.1}
    terms = [_expanded("calibration", 0.02), _standard("readout", 0.01), _half("hysteresis", 0.01)]
    budget = combine([*terms, *(_full(*each) for each in widths.items())], coverage=_K_2)
    yield _uncertainty(budget, 0.03299495, 3e-6, "K")
    yield from _printed(budget, "0.00", "0.07", "K", digits=1)


def _jma_glass() -> Iterator[Check]:
    terms = [
        _standard("reference", 0.012083046, estimate=30.024, sensitivity=-1, dof=4),
        _standard("instrument", 0.024494897, estimate=30.16, dof=4),
        _standard("calibration", 0.03),
        _full("reference's resolution", 0.01),
        _full("instrument's resolution", 0.1),
        _half("bath", 0.03),
    ]
    budget = combine(terms, coverage=_K_2)
    yield near("Estimate", budget.estimate, 0.136, 1e-9, "K")
    yield _uncertainty(budget, 0.05279836, 5e-6, "K")
    yield near("Effective degrees of freedom", budget.effective_dof, 81.52, 0.01)
    yield from _printed(budget, "0.14", "0.11", "K")


def _arso_glass() -> Iterator[Check]:
    bounded = ("reference's interpolation", "instrument's interpolation", "drift", "stem", "zero")
    terms = [
        _standard("reference", 0.006, estimate=20.22),
        _standard("instrument", 0.006, estimate=20.02, sensitivity=-1),
        _expanded("calibration", 0.15, estimate=-0.1),
        _standard("bath", 0.01),
        *(Component(name=name, value=0.006, stated_as="standard", distribution="rectangular") for name in bounded),
    ]
    budget = combine(terms, coverage=_K_2)
    yield _uncertainty(budget, 0.07731106, 8e-6, "K")
    yield from _printed(budget, "0.10", "0.16", "K", mode="up")


def _beamex_display() -> Iterator[Check]:
    sizes = {"display": 0.1, "hysteresis": 0.025, "axial": 0.02, "radial": 0.01, "stability": 0.005, "loading": 0.05}
    budget = combine([_half(*each) for each in sizes.items()], coverage=_K_2)
    yield near("Expanded uncertainty", budget.expanded_uncertainty, 0.1349074, 1e-5, "K")


def _two_references() -> Iterator[Check]:
    terms = [_standard("first", 0.01, sensitivity=0.5), _standard("second", 0.02, sensitivity=0.5)]
    yield _uncertainty(combine(terms, [Correlation(between=("first", "second"), r=1)], _K_2), 0.015, 2e-6, "K")


def _type_n_furnace() -> Iterator[Check]:
    terms = [
        _standard("reading", 0.1, estimate=1000.5, dof=9),
        *_voltmeter(sensitivity=0.077),
        _half("junction", 0.1, sensitivity=-0.077 / 0.189),
        _expanded("calibration", 0.3),
        _half("drift", 0.3),
        _half("uniformity", 1),
    ]
    budget = combine(terms, coverage=_K_2)
    yield near("Estimate", budget.estimate, 1000.5, 6e-4, "°C")
    yield _uncertainty(budget, 0.6408705, 6e-5, "K")
    yield near("Coverage factor", budget.coverage_factor, 2, 0.001)


def _type_n_emf() -> Iterator[Check]:
    terms = [
        _standard("reading", 1.6, estimate=36248, dof=9),
        *_voltmeter(sensitivity=1),
        _half("cable", 5),
        _standard("distance from 1000 °C", 0.641, estimate=-0.5, sensitivity=1 / 0.026),
        _half("junction", 0.1, sensitivity=-1 / 0.039),
    ]
    budget = combine(terms, coverage=_K_2)
    yield near("Estimate", budget.estimate, 36228.76923, 0.02, "µV")
    yield _uncertainty(budget, 24.96625, 0.002, "µV")
    yield near("Coverage factor", budget.coverage_factor, 2, 0.001)
    yield from _printed(budget, "36229", "50", "µV")


def _block_calibrator() -> Iterator[Check]:
    sizes = {"drift": 0.04, "radial": 0.1, "axial": 0.25, "hysteresis": 0.05, "stability": 0.03}
    terms = [
        _expanded("standard", 0.03, estimate=180.1),
        _standard("resistance", 0.01),
        _half("display", 0.05, sensitivity=-1),
        *(_half(*each) for each in sizes.items()),
    ]
    budget = combine(terms, coverage=_EXACT_95)
    yield near("Estimate", budget.estimate, 180.1, 2e-4, "°C")
    yield _uncertainty(budget, 0.1642914, 2e-5, "K")
    yield near("Coverage factor for 95 %", budget.coverage_factor, 1.8315, 0.002)


def _dominant_rectangle() -> Iterator[Check]:
    terms = [_half(f"X{number}", u * math.sqrt(3)) for number, u in enumerate((1, 1, 1, 10), start=1)]
    budget = combine(terms, coverage=_EXACT_95)
    yield near("Estimate", budget.estimate, 0, 0.01)
    yield _uncertainty(budget, 10.14889, 0.001)
    yield near("Coverage factor for 95 %", budget.coverage_factor, 1.6766, 0.002)


def _water_meter() -> Iterator[Check]:
    terms = [_standard("three runs", 0.00060277138, estimate=0.001, dof=2), _standard("one run", 0.00068)]
    budget = combine(terms, coverage=Coverage(method="student_t", p=0.9545))
    yield near("Estimate", budget.estimate, 0.001, 9e-7)
    yield _uncertainty(budget, 0.0009086987, 9e-8)
    yield near("Coverage factor for 95.45 %", budget.coverage_factor, 2.2837, 0.001)


def _five_readings() -> Iterator[Check]:
    budget = combine([_standard("mean", 1, dof=4)], coverage=_EXACT_95)
    yield near("Coverage factor for 95 %", budget.coverage_factor, 2.7764, 0.003)


def _exact_figure() -> Iterator[Check]:
    return _printed(combine([_expanded("only", 0.07, estimate=-0.0001)], coverage=_K_2), "0.000", "0.070", mode="up")


def _next_decade() -> Iterator[Check]:
    return _printed(combine([_expanded("only", 0.0996, estimate=1.234)], coverage=_K_2), "1.23", "0.10", mode="up")


def _voltmeter(*, sensitivity: float) -> list[Component]:
    return [
        _expanded("voltmeter", 2, sensitivity=sensitivity),
        _half("resolution", 0.5, sensitivity=sensitivity),
        _half("contacts", 2, sensitivity=sensitivity),
    ]


def _standard(name: str, value: float, **more: Any) -> Component:
    return Component(name=name, value=value, stated_as="standard", distribution="normal", **more)


def _expanded(name: str, value: float, **more: Any) -> Component:
    return Component(name=name, value=value, stated_as="expanded", distribution="normal", coverage_factor=2, **more)


def _half(name: str, value: float, **more: Any) -> Component:
    return Component(name=name, value=value, stated_as="half_width", distribution="rectangular", **more)


def _full(name: str, value: float) -> Component:
    return Component(name=name, value=value, stated_as="full_width", distribution="rectangular")


def _uncertainty(budget: Budget, expected: float, tolerance: float, unit: str = "") -> Check:
    return near("Standard uncertainty", budget.standard_uncertainty, expected, tolerance, unit)


def _printed(
    budget: Budget,
    estimate: str,
    uncertainty: str,
    unit: str = "",
    *,
    digits: Literal[1, 2] = 2,
    mode: Literal["nearest", "up"] = "nearest",
) -> Iterator[Check]:
    rounded = round_uncertainty(budget.expanded_uncertainty, Rounding(digits=digits, mode=mode))
    yield same("Printed estimate", plain(round_like(budget.estimate, rounded)), estimate, unit)
    yield same("Printed U", plain(rounded), uncertainty, unit)


CASES = (
    Case("Budget of a digital thermometer", WMO, _wmo_digital),
    Case("Budget of a glass thermometer", JMA, _jma_glass),
    Case("Budget of a glass thermometer, rounded up", ARSO, _arso_glass),
    Case("Budget of a dry block", BEAMEX, _beamex_display),
    Case("Mean of two fully correlated references", WMO, _two_references),
    Case("Type N thermocouple at 1000 °C: the furnace's temperature", EA_4_02, _type_n_furnace, "S5"),
    Case("Type N thermocouple at 1000 °C: its emf", EA_4_02, _type_n_emf, "S5"),
    Case("Block calibrator at 180 °C", EA_4_02, _block_calibrator, "S11", "It prints k = 1.81, an approximation."),
    Case("Mean error of a water meter in three runs", EA_4_02, _water_meter, "S12"),
    Case("Sum of four rectangular terms, one ten times the others", JCGM_101, _dominant_rectangle, "9.2.4"),
    Case("Mean of five readings, covered by its distribution", STUDENT, _five_readings),
    Case("−0.0001 ± 0.07, rounded up", ARITHMETIC, _exact_figure),
    Case("1.234 ± 0.0996, rounded up", ARITHMETIC, _next_decade),
)
