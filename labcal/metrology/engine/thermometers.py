"""From a thermometer's cycle values to its temperature, with every correction applied."""

from dataclasses import dataclass, field

from labcal.metrology import kinds
from labcal.metrology.characteristics import Characteristic, CorrectionPolynomial, CorrectionTable
from labcal.metrology.engine.cycles import mean_of
from labcal.metrology.engine.effects import Effect, Situation, effect_of
from labcal.metrology.figures import FigureUnit
from labcal.metrology.method import Side
from labcal.metrology.units import base_unit, number_text
from labcal.metrology.values import MetrologyError
from labcal.metrology.worksheet import Calibration, Instrument, Origin, Series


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
        return (self.calibration or self.instrument).characteristic

    @property
    def ohms_per_ratio(self) -> float | None:
        readout = self.series.readout
        return readout.resistor.assigned_value if readout and readout.resistor else None


@dataclass(frozen=True)
class Measurement:
    """A thermometer's mean on its way from the display to a temperature.

    `displayed` may be a ratio. `raw` and `signal`, before and after corrections, are in °C, Ω or µV, and `slope` is
    that unit per K. `uncorrected` is the temperature that `raw` alone stands for. `corrections`, by term, are in it too.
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
    return Measurement(thermometer, temperature=value, uncorrected=value)


def measure(thermometer: Thermometer, values: dict[int, float], *, nominal: float) -> Measurement:
    side, scale, displayed = thermometer.side, thermometer.ohms_per_ratio or 1.0, mean_of(values)
    readout_correction = _readout_correction(thermometer, displayed)
    reading = (displayed + readout_correction) * scale
    try:
        effects = _effects(thermometer, nominal, reading)
        signal = reading + sum(effect.correction for _, effect in effects.values())
        offset = signal - displayed * scale
        temperature, *cycles = _temperatures(
            thermometer, [signal, *(value * scale + offset for value in values.values())]
        )
        sensor = thermometer.characteristic if thermometer.is_sensor else None
        slope = sensor.slope(temperature) if sensor else 1.0
    except MetrologyError as error:
        raise MetrologyError(f"{thermometer.name}: {error}") from error
    corrections = {term: effect.correction for term, (_, effect) in effects.items()}
    if sensor:
        corrections[f"{side}_readout_calibration"] = readout_correction * scale
    else:
        corrections[f"{side}_calibration"] = temperature - signal
    if thermometer.calibration:
        _require_in_range(thermometer.name, thermometer.calibration, temperature, "°C")
    return Measurement(
        thermometer,
        temperature=temperature,
        uncorrected=temperature - offset / slope if sensor else displayed,
        displayed=displayed,
        raw=displayed * scale,
        signal=signal,
        slope=slope,
        by_cycle=dict(zip(values, cycles, strict=True)),
        corrections=corrections,
        effects=effects,
    )


def _temperatures(thermometer: Thermometer, signals: list[float]) -> list[float]:
    characteristic = thermometer.characteristic
    if isinstance(characteristic, CorrectionTable | CorrectionPolynomial):
        return [signal + characteristic.correction(signal) for signal in signals]
    if characteristic:
        return [float(temperature) for temperature in characteristic.temperatures(signals)]
    if thermometer.is_sensor:
        raise MetrologyError("it has no characteristic. Give it one.")
    return signals


def _readout_correction(thermometer: Thermometer, displayed: float) -> float:
    readout = thermometer.series.readout
    if not readout:
        return 0.0
    unit = "" if readout.resistor else base_unit(thermometer.instrument.unit)
    _require_in_range(f"the readout of {thermometer.name}", readout.calibration, displayed, unit)
    table = readout.calibration.characteristic
    return table.correction(displayed) if isinstance(table, CorrectionTable | CorrectionPolynomial) else 0.0


def _effects(thermometer: Thermometer, nominal: float, reading: float) -> dict[str, tuple[Origin, Effect]]:
    current = thermometer.calibration.current if thermometer.calibration else None
    situation = Situation(
        thermometer.instrument, thermometer.side, nominal, reading, thermometer.characteristic, current
    )
    effects = {}
    for observation in thermometer.series.observations:
        if observation.test.failure:
            raise MetrologyError(f"{observation.test.failure} Correct the test, or do not use this thermometer.")
        effects[f"{thermometer.side}_{observation.test.aspect}"] = (
            observation.origin,
            effect_of(observation.test, situation),
        )
    return effects


def _require_in_range(name: str, calibration: Calibration, value: float, unit: str) -> None:
    lower, upper = calibration.lower, calibration.upper
    if lower is None or upper is None or lower - calibration.margin <= round(value, 9) <= upper + calibration.margin:
        return
    raise MetrologyError(
        f"{name} is calibrated from {number_text(lower)} to {number_text(upper)} {unit}".rstrip()
        + f"; it reads {number_text(value, 7)} {unit}".rstrip()
        + ". Check the readings, or choose other equipment."
    )
