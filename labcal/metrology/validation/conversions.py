"""Resistance thermometers: from temperature to resistance, and back."""

from collections.abc import Iterator

from labcal.metrology.characteristics import Characteristic, Its90, SteinhartHart, Subrange, iec_60751
from labcal.metrology.validation.cases import Case, Check, each_near
from labcal.metrology.validation.publications import CAMPBELL, IEC_60751, ISOTECH

# A signal by its temperature in °C.
Table = dict[float, float]

# fmt: off
_PT100: Table = {
    -190: 22.83, -170: 31.34, -146: 41.39, -127: 49.24, -92: 63.49, -55: 78.32, -20: 92.16, -1: 99.61, 203: 176.96,
    409: 250.19, 493: 278.64, 805: 377.19,
}
THERMISTOR: Table = {
    -40: 336103.2, -35: 242430.2, -30: 176804.8, -25: 130307.6, -20: 97006.9, -15: 72911.1, -10: 55303.9, -5: 42316.7,
    0: 32650.9, 1: 31030.8,
}
# fmt: on
SPRT_R_TPW = 25.544261
SPRT_7 = Subrange(number=7, a=-2.9823760944427e-4, b=-2.3472161369208e-5, c=5.05851833281459e-6)
SPRT_7_POINTS: Table = {231.927: 48.342838, 419.527: 65.608169, 660.32: 86.217653}
_SPRT_5 = Subrange(number=5, a=-2.79669475795774e-4, b=-3.19947236629044e-4)
_SPRT_5_POINTS: Table = {-38.8344: 21.563901, 29.7646: 28.561074}


def to_signals(curve: Characteristic, table: Table, tolerance: float) -> Iterator[Check]:
    quantity = "Emf" if curve.unit == "µV" else "Resistance"
    return each_near(f"{quantity} at {{}} °C", curve.signals(list(table)), table, tolerance, curve.unit)


def to_temperatures(curve: Characteristic, table: Table, tolerance: float) -> Iterator[Check]:
    inverse = {signal: temperature for temperature, signal in table.items()}
    return each_near(f"Temperature at {{}} {curve.unit}", curve.temperatures(list(inverse)), inverse, tolerance, "°C")


def _pt100() -> Iterator[Check]:
    yield from to_signals(iec_60751(100), _PT100, 0.0051)
    yield from to_temperatures(iec_60751(100), _PT100, 0.02)


def _sprt(subrange: Subrange, table: Table) -> Iterator[Check]:
    curve = Its90(r_tpw=SPRT_R_TPW, subranges=(subrange,))
    yield from to_signals(curve, table, 2e-6)
    yield from to_temperatures(curve, table, 2e-5)


def _thermistor() -> Iterator[Check]:
    return to_temperatures(SteinhartHart(coefficients=(1.129241e-3, 2.341077e-4, 0, 8.775468e-8)), THERMISTOR, 0.005)


CASES = (
    Case("Pt100, by Callendar–Van Dusen", IEC_60751, _pt100, "table 1"),
    Case("SPRT in subrange 5 of ITS-90", ISOTECH, lambda: _sprt(_SPRT_5, _SPRT_5_POINTS)),
    Case("SPRT in subrange 7 of ITS-90", ISOTECH, lambda: _sprt(SPRT_7, SPRT_7_POINTS)),
    Case("10 kΩ thermistor, by Steinhart–Hart", CAMPBELL, _thermistor),
)
