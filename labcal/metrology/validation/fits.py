"""Fits, judged mostly by their curves: coefficients are often ill-conditioned."""

from collections.abc import Iterator

from labcal.metrology.characteristics import Its90
from labcal.metrology.fits import (
    CallendarVanDusenModel,
    CorrectionPolynomialModel,
    Fit,
    FitModel,
    Its90Model,
    SteinhartHartModel,
    curve_uncertainties,
    fit,
)
from labcal.metrology.validation.cases import Case, Check, near
from labcal.metrology.validation.conversions import (
    SPRT_7,
    SPRT_7_POINTS,
    SPRT_R_TPW,
    THERMISTOR,
    Table,
    to_temperatures,
)
from labcal.metrology.validation.publications import CAMPBELL, ISOTECH, JCGM_100, PTB

# fmt: off
_PTB_POINTS: Table = {
    -0.001: 100.022, 10.001: 103.9329, 20.001: 107.83, 29.999: 111.713, 39.999: 115.5841, 49.999: 119.4422,
    60: 123.288, 30.001: 111.7131, 0.001: 100.0224,
}
_PTB_CURVE: Table = {5: 101.97907, 25: 109.77301, 45: 117.51519, 55: 121.36686}
_GUM_INDICATIONS: Table = {
    21.35: 21.521, 21.843: 22.012, 22.346: 22.512, 22.844: 23.003, 23.343: 23.507, 23.834: 23.999, 24.357: 24.513,
    24.845: 25.002, 25.344: 25.503, 25.849: 26.01, 26.351: 26.511,
}
# fmt: on


def _sprt() -> Iterator[Check]:
    curve = _fitted(Its90Model(r_tpw=SPRT_R_TPW, subranges=(7,)), SPRT_7_POINTS).characteristic
    yield from to_temperatures(curve, SPRT_7_POINTS, 2e-5)
    assert isinstance(curve, Its90)
    for name in "abc":
        yield near(f"Coefficient {name}", getattr(curve.subranges[0], name), getattr(SPRT_7, name), 1e-9)


def _pt100() -> Iterator[Check]:
    return to_temperatures(_fitted(CallendarVanDusenModel(), _PTB_POINTS).characteristic, _PTB_CURVE, 0.0013)


def _thermistor() -> Iterator[Check]:
    inner = dict(list(THERMISTOR.items())[1:-1])
    return to_temperatures(_fitted(SteinhartHartModel(terms=3), THERMISTOR).characteristic, inner, 0.001)


def _correction_line() -> Iterator[Check]:
    line = _fitted(CorrectionPolynomialModel(degree=1), _GUM_INDICATIONS)
    (temperature,) = line.characteristic.temperatures([30])
    yield near("Temperature at an indication of 30 °C", temperature, 29.8506, 1e-4, "°C")
    yield near("The line's standard uncertainty there", curve_uncertainties(line, [temperature])[0], 0.0041, 5e-5, "K")


def _fitted(model: FitModel, points: Table) -> Fit:
    return fit(model, list(points), list(points.values()))


CASES = (
    Case("SPRT fitted at three fixed points", ISOTECH, _sprt),
    Case("Pt100 fitted to nine points", PTB, _pt100),
    Case("10 kΩ thermistor fitted to ten points", CAMPBELL, _thermistor),
    Case("A thermometer's correction line", JCGM_100, _correction_line, "H.3"),
)
