"""What a thermometer's own tests mean: a correction to its reading, and a term of the budget."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import singledispatch

from labcal.metrology import kinds
from labcal.metrology import observations as tests
from labcal.metrology.characteristics import EQUATION_MARGIN, Characteristic, Thermocouple
from labcal.metrology.figures import FigureUnit, is_within
from labcal.metrology.method import Side
from labcal.metrology.stating import StatedAs
from labcal.metrology.units import difference_to_base, number_text, to_base
from labcal.metrology.values import MetrologyError
from labcal.metrology.worksheet import Instrument

COPPER_PER_KELVIN = 0.0039
NEW_THERMOCOUPLE_PERCENT = {"K": 0.1, "N": 0.1, "R": 0.02, "S": 0.02, "B": 0.05, "E": 0.25, "J": 0.25, "T": 0.25}


@dataclass(frozen=True)
class Situation:
    """`reading` is the mean in °C, Ω or µV. `calibration_current` is that of a reference's record, in mA.

    `known_span` is where the characteristic was determined, if anything says so.
    """

    instrument: Instrument
    side: Side
    nominal: float
    reading: float
    characteristic: Characteristic | None
    calibration_current: float | None
    known_span: tuple[float, float] | None = None

    def is_known_at(self, temperature: float) -> bool:
        return self.known_span is not None and is_within(temperature, self.known_span, EQUATION_MARGIN)

    @property
    def sensor(self) -> Characteristic:
        if self.characteristic is None:
            raise MetrologyError(f"{self.instrument.origin.label} has no characteristic. Give it one.")
        return self.characteristic

    def difference(self, typed: float) -> float:
        return abs(difference_to_base(typed, self.instrument.unit))

    def span(self, typed: Sequence[float]) -> float:
        """In K, where the test was made: a thermistor's ohm is worth twenty times as much at 100 °C as at 25 °C."""
        ends = [to_base(end, self.instrument.unit) for end in (min(typed), max(typed))]
        low, high = self.sensor.temperatures(ends).tolist() if self.instrument.kind in kinds.SENSORS else ends
        return float(abs(high - low))


@dataclass(frozen=True)
class Effect:
    """`correction` is added to the reading. `value` is in the reading's unit too, unless `unit` says otherwise."""

    value: float
    stated_as: StatedAs
    note: str
    correction: float = 0.0
    unit: FigureUnit | None = None
    condition: str = ""
    junction_temperature: float | None = None


@singledispatch
def effect_of(test: tests.Test, situation: Situation) -> Effect:
    raise NotImplementedError(type(test))


@effect_of.register
def _hysteresis(test: tests.Hysteresis, situation: Situation) -> Effect:
    return Effect(situation.span([test.rising, test.falling]), "full_width", "rising against falling", unit="K")


@effect_of.register
def _zero(test: tests.ZeroCheck, situation: Situation) -> Effect:
    change, step = (
        situation.difference(test.after - test.before),
        situation.difference(situation.instrument.resolution or 0),
    )
    unit = situation.instrument.unit
    condition = f"Ice-point reading: {number_text(test.before)} {unit} before, {number_text(test.after)} {unit} after."
    if change <= step / 2:
        return Effect(step, "full_width", "no change within one reading step", condition=condition)
    return Effect(change, "half_width", "change of the ice-point reading", condition=condition)


@effect_of.register
def _emergent_stem(test: tests.EmergentStem, situation: Situation) -> Effect:
    """Δt = K·n·(t − t_stem); for partial immersion, t is the stem temperature that the scale was made for."""
    instrument = situation.instrument
    if instrument.expansion is None:
        raise MetrologyError("the stem correction needs its liquid. Edit the instrument.")
    per_kelvin = instrument.expansion * situation.difference(test.emergent_degrees)
    specified = instrument.specified_stem_temperature
    if specified is None:
        meant, condition = situation.reading, "Indications are corrected to total immersion."
    else:
        meant, condition = specified, f"Indications are corrected to a stem temperature of {number_text(specified)} °C."
    note = f"{number_text(test.emergent_degrees)} degrees of column at {number_text(test.stem_temperature)} °C"
    correction = per_kelvin * (meant - test.stem_temperature)
    return Effect(per_kelvin * test.half_width, "half_width", note, correction, condition=condition)


@effect_of.register
def _immersion(test: tests.Immersion, situation: Situation) -> Effect:
    note = f"largest change over {len(test.readings)} depths"
    return Effect(situation.span(test.readings), "half_width", note, unit="K")


@effect_of.register
def _self_heating(test: tests.SelfHeating, situation: Situation) -> Effect:
    """The warming goes with the power, I²R, so it is carried from the test's resistance to this point's."""
    sensor = situation.sensor
    warming = (test.resistance - test.zero_current_resistance) / sensor.slope(sensor.temperature(test.resistance))
    heating = warming * situation.reading / test.resistance * sensor.slope(sensor.temperature(situation.reading))
    wanted = _current_to_report(test, situation)
    remaining = (wanted / test.current) ** 2
    condition = f"Measuring current {number_text(test.current)} mA" + ("." if wanted else "; results at zero current.")
    note = f"{number_text(1000 * warming, 3)} mK at {number_text(test.current)} mA; result for {number_text(wanted)} mA"
    value = abs(heating) * max(1, remaining) * test.share / 100
    return Effect(value, "half_width", note, heating * (remaining - 1), condition=condition)


def _current_to_report(test: tests.SelfHeating, situation: Situation) -> float:
    if situation.side == "item":
        return 0.0 if test.reduce_to_zero_current else test.current
    if situation.calibration_current is None:
        raise MetrologyError(
            "its self-heating cannot be corrected, since its calibration record states no measuring current. "
            "Make a new version of the record that does."
        )
    return situation.calibration_current


@effect_of.register
def _measuring_current(test: tests.MeasuringCurrent, situation: Situation) -> Effect:
    if situation.calibration_current not in (None, test.current):
        raise MetrologyError(
            f"it is read at {number_text(test.current)} mA, but its record holds for "
            f"{number_text(situation.calibration_current or 0)} mA. Record a self-heating test instead."
        )
    return Effect(0, "standard", "", condition=f"Measuring current {number_text(test.current)} mA.")


@effect_of.register
def _leads(test: tests.Leads, situation: Situation) -> Effect:
    varying = COPPER_PER_KELVIN * test.temperature_change
    if situation.instrument.wires == 2:
        both = test.first + test.second
        condition = f"Two wires; their resistance of {number_text(both)} Ω is subtracted."
        return Effect(both * varying, "half_width", "both leads subtracted", -both, condition=condition)
    if situation.instrument.wires == 3:
        return Effect(abs(test.first - test.second) * (1 + varying), "half_width", "difference of the two leads")
    raise MetrologyError("a lead resistance test needs two or three wires. Remove it, or correct the instrument.")


@effect_of.register
def _insulation(test: tests.Insulation, situation: Situation) -> Effect:
    shunted = situation.reading**2 / (situation.reading + test.resistance * 1e6)
    measured = f"{number_text(test.resistance)} MΩ"
    return Effect(shunted, "half_width", f"a shunt of {measured}", condition=f"Insulation resistance {measured}.")


@effect_of.register
def _stray_emf(test: tests.ParasiticEmf | tests.ExtensionCable, situation: Situation) -> Effect:
    return Effect(max(map(abs, test.readings)), "half_width", "largest reading of the test")


@effect_of.register
def _inhomogeneity(test: tests.InhomogeneityScan, situation: Situation) -> Effect:
    largest = max(map(abs, test.readings))
    condition = f"Inhomogeneity: at most {number_text(largest)} µV in a scan."
    if test.heater_temperature is None:
        return Effect(largest, "half_width", "largest reading of the scan", condition=condition)
    scale = abs(situation.sensor.signal(situation.nominal) / situation.sensor.signal(test.heater_temperature))
    note = f"scaled from a scan at {number_text(test.heater_temperature)} °C"
    return Effect(largest * scale, "half_width", note, condition=condition)


@effect_of.register
def _new_thermocouple(test: tests.NewThermocouple, situation: Situation) -> Effect:
    sensor = situation.sensor
    assert isinstance(sensor, Thermocouple)
    percent = test.percent or NEW_THERMOCOUPLE_PERCENT[sensor.type]
    note = f"{number_text(percent)} % of t/°C"
    condition = f"Inhomogeneity was not measured; {note} is allowed for it as a standard uncertainty."
    return Effect(abs(situation.nominal) * percent / 100, "standard", note, unit="K", condition=condition)


@effect_of.register
def _junction(test: tests.ReferenceJunction, situation: Situation) -> Effect:
    note = f"junction at {number_text(test.temperature)} °C"
    return Effect(
        test.standard_uncertainty,
        "standard",
        note,
        correction=_junction_emf(test.temperature, situation),
        unit="K",
        condition=f"Measured with the reference junction at {number_text(test.temperature)} °C.",
        junction_temperature=test.temperature,
    )


def _junction_emf(temperature: float, situation: Situation) -> float:
    """What its wires give from 0 °C to the junction. An offset at 0 °C is in the reading already."""
    sensor = situation.sensor
    if not situation.is_known_at(temperature):
        return junction_table(sensor).signal(temperature)
    return sensor.signal(temperature) - (sensor.signal(0) if situation.is_known_at(0) else 0.0)


def junction_table(characteristic: Characteristic) -> Characteristic:
    """The type's own table: a deviation found at high temperatures says nothing about the junction's."""
    return Thermocouple(type=characteristic.type) if isinstance(characteristic, Thermocouple) else characteristic


@effect_of.register
def _heat_treatment(test: tests.HeatTreatment, situation: Situation) -> Effect:
    treatment = f"{number_text(test.hours)} h at {number_text(test.temperature)} °C"
    return Effect(0, "standard", "", condition=f"Heat-treated for {treatment}, as agreed with the customer.")
