"""The inputs of the seven worked examples. Where a publication prints only statistics, the readings have those."""

import math

from labcal.metrology.characteristics import Thermocouple, iec_60751
from labcal.metrology.method import TypeA
from labcal.metrology.observations import ReferenceJunction
from labcal.metrology.rounding import Rounding
from labcal.metrology.validation.sheets import (
    correction,
    instrument,
    point,
    reference,
    series,
    sheet,
    source,
    stated,
)
from labcal.metrology.worksheet import Point, Reference, Series, Source, Worksheet

# By nominal temperature: the reference's temperature and the indication, in °C.
_ARSO_POINTS = {
    -20: (-19.87, -20.04),
    -10: (-9.82, -9.82),
    0: (0.15, 0.21),
    10: (10.15, 10.08),
    20: (20.18, 20.07),
    30: (30.17, 30.21),
    40: (40.07, 40.26),
}
# IMEKO gives its reference as 1003.132 °C. This is the emf there, in µV, by the polynomial of NIST Monograph 175.
_IMEKO_REFERENCE_EMF = 9623.2543


def jma_glass(type_a: TypeA = "separate") -> Worksheet:
    standard = reference(
        instrument("digital", "Reference", resolution=0.01),
        series(29.98, 30.02, 30.03, 29.97, 30.02),
        stated("standard", {"reference_calibration": 0.03}),
        characteristic=correction(at=30, size=0.02),
    )
    bath = source("bath", stated("half_width", {"source_uniformity": 0.03}))
    at_30 = point(30, series(30.1, 30.2, 30.2, 30.1, 30.2), standard, bath)
    return sheet(instrument("glass", resolution=0.1), at_30, type_a=type_a)


def wmo_digital() -> Worksheet:
    figures = (
        *stated("expanded", {"reference_calibration": 0.02}),
        *stated("full_width", {"reference_drift": 0.01}),
        *stated("standard", {"reference_readout": 0.01}),
    )
    standard = reference(instrument("digital", "Reference"), series(20, 20), figures)
    bath = source("bath", stated("full_width", {"source_stability": 0.008, "source_uniformity": 0.01}))
    item = instrument("digital", resolution=0.1, figures=stated("half_width", {"item_hysteresis": 0.01}))
    return sheet(item, point(20, series(20.1, 20.1), standard, bath), rounding=Rounding(digits=1))


def arso_glass() -> Worksheet:
    standard = reference(
        instrument("glass", "Reference", resolution=0.02),
        series(*[(20.21, 20.23), (20.23, 20.21)] * 5),
        stated("expanded", {"reference_calibration": 0.15})
        + stated("standard", {"reference_drift": 0.006, "reference_stem": 0.006}),
        characteristic=correction(at=20, size=-0.1),
    )
    item = instrument("glass", resolution=0.02, figures=stated("standard", {"item_zero": 0.006}))
    at_20 = point(20, series(*[20.01, 20.03] * 5), standard, _arso_bath())
    return sheet(item, at_20, cycle="blocks", type_a="range", rounding=Rounding(mode="up"))


def arso_pt100() -> Worksheet:
    points = (_arso_point(nominal, true, shown) for nominal, (true, shown) in _ARSO_POINTS.items())
    return sheet(instrument("digital"), *points, type_a="single")


def imeko_type_s() -> Worksheet:
    type_s = Thermocouple(type="S")
    standard = reference(
        instrument("thermocouple", "Reference", unit="µV", characteristic=type_s),
        _imeko_cycles(_IMEKO_REFERENCE_EMF, scatter=0.0037 * 11.55, multimeter=0.78),
        stated("expanded", {"reference_calibration": 0.7}) + stated("standard", {"reference_drift": 0.4041}),
    )
    furnace = source("furnace", stated("standard", {"source_uniformity": 0.2598}))
    inhomogeneity = stated("standard", {"item_inhomogeneity": 0.75}, unit="µV")
    item = instrument("thermocouple", unit="µV", characteristic=type_s, figures=inhomogeneity)
    at_1000 = point(1000, _imeko_cycles(9631.7, scatter=0.04, multimeter=0.77), standard, furnace)
    return sheet(item, at_1000, cycle="symmetric")


def beamex_display() -> Worksheet:
    accuracy = stated("half_width", {"reference_calibration": 0.1})
    return _in_the_block(reference(instrument("dry_block", "Source"), series(0, 0), accuracy))


def beamex_external() -> Worksheet:
    sizes = {"readout": 0.006, "repeatability": 0.007, "drift": 0.007, "hysteresis": 0.01, "calibration": 0.01}
    figures = stated("half_width", {f"reference_{aspect}": size for aspect, size in sizes.items()})
    return _in_the_block(reference(instrument("digital", "Reference"), series(0, 0), figures))


def _arso_bath() -> Source:
    return source("bath", stated("standard", {"source_stability": 0.01}))


def _arso_point(nominal: float, true: float, shown: float) -> Point:
    sizes = {"calibration": 0.0013, "drift": 0.0009, "ambient": 0.0002, "resolution": 0.0001, "noise": 0.0001}
    multimeter = stated("standard", {f"readout_{aspect}": size for aspect, size in sizes.items()})
    figures = (
        *stated("expanded", {"reference_calibration": 0.029}, lower=-20, upper=40),
        *stated("half_width", {"reference_drift": 0.01, "reference_immersion": 0.0055}),
        *stated("standard", {"reference_self_heating": 0.002}),
    )
    swing = 0.002 * math.sqrt(49 / 50)
    standard = reference(
        instrument("prt", "Reference", unit="Ω", characteristic=iec_60751(100), wires=4),
        series(*[_pt100_resistance(true - swing), _pt100_resistance(true + swing)] * 25, readout=multimeter),
        figures,
        lower=-20,
        upper=40,
        margin=0.5,
    )
    return point(nominal, series(*[shown] * 50), standard, _arso_bath())


def _pt100_resistance(t: float) -> float:
    """IEC 60751 written out again, so that the readings do not come from the code that they test."""
    below_zero = -4.183e-12 * (t - 100) * t**3 if t < 0 else 0.0
    return 100 * (1 + 3.9083e-3 * t - 5.775e-7 * t**2 + below_zero)


def _imeko_cycles(mean: float, *, scatter: float, multimeter: float) -> Series:
    """Ten cycles whose mean has the standard uncertainty `scatter`. All in µV."""
    sizes = {"calibration": multimeter, "drift": multimeter, "resolution": 0.006, "ambient": 0.69}
    low, high = mean - 3 * scatter, mean + 3 * scatter
    return series(
        *[(low, low), (high, high)] * 5,
        readout=stated("standard", {f"readout_{aspect}": size for aspect, size in sizes.items()}, unit="µV"),
        test=ReferenceJunction(temperature=-0.022, standard_uncertainty=0.002),
    )


def _in_the_block(standard: Reference) -> Worksheet:
    sizes = {
        "source_hysteresis": 0.025,
        "source_axial_uniformity": 0.02,
        "source_radial_uniformity": 0.01,
        "source_stability": 0.005,
        "source_loading": 0.05,
        "source_loading_external": 0.005,
    }
    block = source("dry_block", stated("half_width", sizes))
    return sheet(instrument("digital"), point(0, series(0.1, 0.1), standard, block))
