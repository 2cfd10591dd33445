"""From a thermometer's cycle values to its temperature, with every correction applied."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from labcal.metrology import kinds
from labcal.metrology.characteristics import EQUATION_MARGIN, Characteristic, CorrectionPolynomial, CorrectionTable
from labcal.metrology.drift import Drift
from labcal.metrology.engine.cycles import mean_of
from labcal.metrology.engine.effects import Effect, Situation, effect_of
from labcal.metrology.figures import FigureUnit, is_within
from labcal.metrology.method import Side
from labcal.metrology.observations import MeasuringCurrent, SelfHeating
from labcal.metrology.origins import Origin
from labcal.metrology.units import ABSOLUTE_ZERO, base_unit, number_text
from labcal.metrology.values import MetrologyError
from labcal.metrology.worksheet import Calibration, Instrument, Observation, Series


@dataclass(frozen=True)
class Thermometer:
    """One thermometer at one point. Only a reference has a calibration."""

    instrument: Instrument
    series: Series
    calibration: Calibration | None = None

    @property
    def side(self) -> Side:
        return "reference" if self.calibration else "item"

    @property
    def name(self) -> str:
        return self.instrument.origin.label

    @property
    def is_sensor(self) -> bool:
        return self.instrument.kind in kinds.SENSORS

    @property
    def characteristic(self) -> Characteristic | None:
        """An item that shows a temperature has none: its indication is what it shows."""
        if self.calibration:
            return self.calibration.characteristic
        return self.instrument.characteristic if self.is_sensor else None

    @property
    def known_span(self) -> tuple[float, float] | None:
        if not self.calibration:
            return self.characteristic.range if self.characteristic else None
        span = _calibrated_span(self.calibration)
        return span if all(map(math.isfinite, span)) else None

    @property
    def is_reversed(self) -> bool:
        return any(reading.reversed for reading in self.series.readings)

    @property
    def ohms_per_ratio(self) -> float | None:
        readout = self.series.readout
        return readout.resistor.assigned_value if readout and readout.resistor else None


@dataclass(frozen=True)
class Measurement:
    """A thermometer's mean on its way from the display to a temperature.

    `displayed` may be a ratio. `raw` and `signal`, before and after corrections, are in °C, Ω or µV, and `slope` is
    that unit per K. `uncorrected` is the temperature that `raw` alone stands for. `corrections` are by term, in
    the unit of `raw`.
    """

    thermometer: Thermometer
    temperature: float
    uncorrected: float
    displayed: float = 0.0
    raw: float = 0.0
    signal: float = 0.0
    slope: float = 1.0
    by_cycle: dict[int, float] = field(default_factory=dict)
    corrections: dict[str, float] = field(default_factory=dict)
    effects: dict[str, tuple[Origin, Effect]] = field(default_factory=dict)
    drifts: dict[str, Drift] = field(default_factory=dict)

    @property
    def unit(self) -> str:
        return base_unit(self.thermometer.instrument.unit)

    @property
    def figure_unit(self) -> FigureUnit:
        unit = base_unit(self.thermometer.instrument.unit)
        return "K" if unit == "°C" else unit


def assigned(thermometer: Thermometer) -> Measurement:
    """An ice point or a fixed-point cell, which nobody reads."""
    value = thermometer.calibration.assigned_value if thermometer.calibration else None
    if value is None:
        raise MetrologyError(f"the record of {thermometer.name} assigns it no temperature. Make a new version.")
    drifts, corrections = _drifts(thermometer, value, 0.0)
    return Measurement(thermometer, value + sum(corrections.values()), value, corrections=corrections, drifts=drifts)


def measure(thermometer: Thermometer, values: dict[int, float], *, nominal: float) -> Measurement:
    _require_fitting_records(thermometer)
    side, scale, displayed = thermometer.side, thermometer.ohms_per_ratio or 1.0, mean_of(values)
    readout_correction = _readout_correction(thermometer, displayed)
    try:
        drifts, by_term = _drifts(thermometer, nominal, displayed)
        own_drift, readout_drift, resistor_drift = (by_term.get(term, 0.0) for term in _drift_terms(side))
        corrected = displayed + readout_correction + readout_drift
        reading = corrected * (scale + resistor_drift)
        effects = _effects(thermometer, nominal, reading)
        signal = reading + sum(effect.correction for _, effect in effects.values())
        offset = signal - displayed * scale
        temperature, *cycles = _temperatures(
            thermometer, [signal, *(value * scale + offset for value in values.values())]
        )
        if min(temperature, *cycles) < ABSOLUTE_ZERO:
            raise MetrologyError("a reading is below absolute zero. Look for a mistyped one.")
        sensor = thermometer.characteristic if thermometer.is_sensor else None
        slope = sensor.slope(temperature) if sensor else 1.0
    except MetrologyError as error:
        raise MetrologyError(f"{thermometer.name}: {error}") from error
    corrections = {term: effect.correction for term, (_, effect) in effects.items()}
    corrections[f"{side}_readout_calibration"] = readout_correction * scale
    corrections |= zip(
        _drift_terms(side), (own_drift * slope, readout_drift * scale, resistor_drift * corrected), strict=True
    )
    if not sensor:
        corrections[f"{side}_calibration"] = temperature - signal
    if thermometer.calibration:
        _require_in_range(thermometer.name, thermometer.calibration, temperature, "°C")
    elif sensor and sensor.range and not is_within(nominal, sensor.range, EQUATION_MARGIN):
        raise MetrologyError(
            f"the characteristic of {thermometer.name} holds {_span_text(sensor.range, '°C')}. "
            "Give it one that covers this point."
        )
    return Measurement(
        thermometer,
        temperature=temperature + own_drift,
        uncorrected=temperature - offset / slope if sensor else displayed,
        displayed=displayed,
        raw=displayed * scale,
        signal=signal,
        slope=slope,
        by_cycle={cycle: each + own_drift for cycle, each in zip(values, cycles, strict=True)},
        corrections=corrections,
        effects=effects,
        drifts=drifts,
    )


def _drift_terms(side: Side) -> tuple[str, str, str]:
    return f"{side}_drift", f"{side}_readout_drift", f"{side}_resistor_drift"


def _drifts(thermometer: Thermometer, nominal: float, displayed: float) -> tuple[dict[str, Drift], dict[str, float]]:
    """By term: what the histories of the thermometer, its readout and its resistor show, and the corrections."""
    readout = thermometer.series.readout
    records = [thermometer.calibration, readout.calibration if readout else None, readout.resistor if readout else None]
    drifts, corrections = {}, {}
    for term, record, at in zip(_drift_terms(thermometer.side), records, (nominal, displayed, 0.0), strict=True):
        if record:
            corrections[term] = sum(offset.at(at) for offset in record.offsets)
        if record and record.history and (drift := record.history.drift(at)):
            drifts[term] = drift
            if not any(offset.is_whole_drift for offset in record.offsets):
                corrections[term] += drift.correction
    return drifts, corrections


def _temperatures(thermometer: Thermometer, signals: list[float]) -> list[float]:
    characteristic = thermometer.characteristic
    if isinstance(characteristic, CorrectionTable | CorrectionPolynomial):
        return [signal + characteristic.correction(signal) for signal in signals]
    if characteristic:
        return [float(temperature) for temperature in characteristic.temperatures(signals)]
    return signals


def _require_fitting_records(thermometer: Thermometer) -> None:
    """Otherwise ohms would pass for degrees, or a ratio for ohms."""
    name, characteristic, readout = thermometer.name, thermometer.characteristic, thermometer.series.readout
    if thermometer.is_sensor and not characteristic:
        raise MetrologyError(f"{name} has no characteristic. Give it one.")
    unit, needed = thermometer.instrument.unit, characteristic.unit if characteristic else "°C"
    if base_unit(unit) != needed or thermometer.is_sensor == (needed == "°C"):
        raise MetrologyError(f"{name} is read in {unit}, which its kind or characteristic rules out. Correct it.")
    if readout and readout.resistor and (readout.resistor.assigned_value or 0) <= 0:
        raise MetrologyError(f"{readout.resistor.origin.label} gives the resistor no value. Make a new version.")


def _readout_correction(thermometer: Thermometer, displayed: float) -> float:
    readout = thermometer.series.readout
    if not readout:
        return 0.0
    unit = "" if readout.resistor else base_unit(thermometer.instrument.unit)
    _require_in_range(f"the readout of {thermometer.name}", readout.calibration, displayed, unit)
    table = readout.calibration.characteristic
    if not isinstance(table, CorrectionTable | CorrectionPolynomial):
        return 0.0
    correction = table.correction(displayed)
    # A single point cannot tell an offset from an error of gain.
    if not thermometer.is_reversed or (isinstance(table, CorrectionTable) and len(table.points) == 1):
        return correction
    # Reversal has cancelled the readout's offset, so correcting for it would put it back.
    span, margin = _calibrated_span(readout.calibration), readout.calibration.margin
    if is_within(-displayed, span, margin):
        return (correction - table.correction(-displayed)) / 2
    return correction - table.correction(0) if is_within(0, span, margin) else correction


def _effects(thermometer: Thermometer, nominal: float, reading: float) -> dict[str, tuple[Origin, Effect]]:
    current = thermometer.calibration.current if thermometer.calibration else None
    situation = Situation(
        thermometer.instrument,
        thermometer.side,
        nominal,
        reading,
        thermometer.characteristic,
        current,
        thermometer.known_span,
    )
    effects = {}
    for observation in _without_repeated_current(thermometer.series.observations):
        test = observation.test
        term = f"{thermometer.side}_{test.aspect}"
        if thermometer.instrument.kind not in test.suits:
            raise MetrologyError(f"the test “{test.title}” does not suit its kind. Remove the test.")
        if term in effects:
            raise MetrologyError(f"“{test.title}” and another test give the same term. Remove one.")
        if test.failure:
            raise MetrologyError(f"{test.failure} Correct the test, or do not use this thermometer.")
        effects[term] = observation.origin, effect_of(test, situation)
    return effects


def _without_repeated_current(observations: Sequence[Observation]) -> Sequence[Observation]:
    """A self-heating test states the current itself."""
    if not any(isinstance(each.test, SelfHeating) for each in observations):
        return observations
    if len({each.test.current for each in observations if isinstance(each.test, SelfHeating | MeasuringCurrent)}) > 1:
        raise MetrologyError("its measuring current is not that of its self-heating test. Correct one.")
    return [each for each in observations if not isinstance(each.test, MeasuringCurrent)]


def _require_in_range(name: str, calibration: Calibration, value: float, unit: str) -> None:
    span = _calibrated_span(calibration)
    if not is_within(value, span, calibration.margin):
        raise MetrologyError(
            f"{name} is calibrated {_span_text(span, unit)}; it reads {number_text(value, 7)} {unit}".rstrip()
            + ". Check the readings, or choose other equipment."
        )


def _calibrated_span(calibration: Calibration) -> tuple[float, float]:
    """The record's range, as far as its characteristic reaches without being extrapolated."""
    lowers, uppers, characteristic = [calibration.lower], [calibration.upper], calibration.characteristic
    if characteristic and characteristic.range:
        lowers.append(characteristic.range[0])
        uppers.append(characteristic.range[1])
    if isinstance(characteristic, CorrectionTable) and len(characteristic.points) > 1:
        # Its points are indications, which may miss the range's ends by as much as they are corrected.
        slack = max(abs(value) for _, value in characteristic.points)
        lowers.append(characteristic.span[0] - slack)
        uppers.append(characteristic.span[1] + slack)
    return (
        max((end for end in lowers if end is not None), default=-math.inf),
        min((end for end in uppers if end is not None), default=math.inf),
    )


def _span_text(span: tuple[float, float], unit: str) -> str:
    ends = [
        f"{word} {number_text(end, 7)}" for word, end in zip(("from", "to"), span, strict=True) if math.isfinite(end)
    ]
    return " ".join([*ends, unit]).rstrip()
