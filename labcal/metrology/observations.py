"""A thermometer's own tests, as the technician observes them. The engine derives corrections and terms."""

from typing import ClassVar, get_args

from labcal.metrology import kinds
from labcal.metrology.units import ABSOLUTE_ZERO, number_text
from labcal.metrology.values import MetrologyError, Value


class Test(Value, frozen=True, tag_field="kind"):
    title: ClassVar[str]
    # The term that it supplies, without "reference_" or "item_".
    aspect: ClassVar[str]
    suits: ClassVar[tuple[str, ...]]

    @property
    def kind(self) -> str:
        return str(self.__struct_config__.tag)

    @property
    def failure(self) -> str:
        """Why the thermometer is unfit for calibration, if this test shows that it is."""
        return ""

    def _require_positive(self, *names: str, or_zero: bool = False) -> None:
        for name in names:
            value = getattr(self, name)
            if value is not None and (value < 0 or (value == 0 and not or_zero)):
                raise MetrologyError(f"This must be {'zero or more' if or_zero else 'greater than zero'}.", field=name)


class _Readings(Test, frozen=True, kw_only=True):
    readings: tuple[float, ...]
    fewest: ClassVar[int] = 1

    def check(self) -> None:
        if len(self.readings) < self.fewest:
            raise MetrologyError(f"Give at least {self.fewest}.", field="readings")


class Hysteresis(Test, frozen=True, kw_only=True, tag="hysteresis"):
    """Readings at one and the same temperature, reached from below and from above, in the thermometer's unit."""

    rising: float
    falling: float

    title = "Hysteresis"
    aspect = "hysteresis"
    suits = kinds.THERMOMETERS


class ZeroCheck(Test, frozen=True, kw_only=True, tag="zero"):
    """Ice-point readings before and after the calibration, in the thermometer's unit."""

    before: float
    after: float

    title = "Ice point before and after"
    aspect = "zero"
    suits = kinds.GLASS


class EmergentStem(Test, frozen=True, kw_only=True, tag="emergent_stem"):
    """Scale degrees of column above the bath, its mean temperature in °C, and how well that is known, as ± K."""

    emergent_degrees: float
    stem_temperature: float
    half_width: float

    title = "Emergent stem"
    aspect = "stem"
    suits = kinds.GLASS

    def check(self) -> None:
        self._require_positive("emergent_degrees", "half_width", or_zero=True)
        _require_temperature(self.stem_temperature, "stem_temperature")


class Immersion(_Readings, frozen=True, kw_only=True, tag="immersion"):
    """Readings at the working depth and at others, in the thermometer's unit."""

    title = "Immersion test"
    aspect = "immersion"
    suits = (*kinds.DIGITAL, "dial", *kinds.SENSORS)
    fewest = 2


class SelfHeating(Test, frozen=True, kw_only=True, tag="self_heating"):
    """Resistance in Ω at the measuring current and at a second one, in mA.

    `share` is how far the effect may differ in another medium, as ± per cent.
    """

    current: float
    resistance: float
    second_current: float
    second_resistance: float
    reduce_to_zero_current: bool = False
    share: float = 30.0

    title = "Self-heating"
    aspect = "self_heating"
    suits = kinds.RESISTIVE

    def check(self) -> None:
        self._require_positive("current", "resistance", "second_current", "second_resistance", "share")
        if abs(self.second_current - self.current) < 0.01 * self.current:
            raise MetrologyError("The two currents must differ, such as 1 and 1.414 mA.", field="second_current")

    @property
    def zero_current_resistance(self) -> float:
        first, second = self.current**2, self.second_current**2
        return (second * self.resistance - first * self.second_resistance) / (second - first)


class MeasuringCurrent(Test, frozen=True, kw_only=True, tag="measuring_current"):
    """In mA, where no self-heating test gives it."""

    current: float

    title = "Measuring current"
    aspect = "current"
    suits = kinds.RESISTIVE

    def check(self) -> None:
        self._require_positive("current")


class Leads(Test, frozen=True, kw_only=True, tag="leads"):
    """Each current lead's resistance in Ω, and how far the leads' temperature may vary, as ± K."""

    first: float
    second: float
    temperature_change: float

    title = "Lead resistance"
    aspect = "leads"
    suits = kinds.RESISTIVE

    def check(self) -> None:
        self._require_positive("first", "second", "temperature_change", or_zero=True)


class Insulation(Test, frozen=True, kw_only=True, tag="insulation"):
    """Resistance between element and sheath, and the least that is acceptable, in MΩ."""

    resistance: float
    minimum: float | None = None

    title = "Insulation resistance"
    aspect = "insulation"
    suits = kinds.RESISTIVE

    def check(self) -> None:
        self._require_positive("resistance", "minimum")

    @property
    def failure(self) -> str:
        if self.minimum is None or self.resistance >= self.minimum:
            return ""
        return f"Insulation resistance is {number_text(self.resistance)} MΩ, below {number_text(self.minimum)} MΩ."


class ParasiticEmf(_Readings, frozen=True, kw_only=True, tag="parasitic_emf"):
    """Readings in µV with the circuit shorted at the thermocouple's terminals."""

    title = "Parasitic emf"
    aspect = "parasitic"
    suits = ("thermocouple",)


class ExtensionCable(_Readings, frozen=True, kw_only=True, tag="extension_cable"):
    """Readings in µV of the cable against the thermocouple, with both junctions at 0 °C and then at 40 °C."""

    title = "Extension cable"
    aspect = "cable"
    suits = ("thermocouple",)


class InhomogeneityScan(_Readings, frozen=True, kw_only=True, tag="inhomogeneity_scan"):
    """Readings in µV as a heater passes along the wires, both junctions at 0 °C, and the most that is acceptable.

    With the heater's temperature in °C, the deviation is scaled to each point's emf.
    """

    limit: float | None = None
    heater_temperature: float | None = None

    title = "Inhomogeneity scan"
    aspect = "inhomogeneity"
    suits = ("thermocouple",)

    def check(self) -> None:
        super().check()
        self._require_positive("limit")
        if self.heater_temperature is not None and self.heater_temperature < 50:
            raise MetrologyError("A scan needs a heater at 50 °C or more.", field="heater_temperature")

    @property
    def failure(self) -> str:
        largest = max(map(abs, self.readings))
        if self.limit is None or largest <= self.limit:
            return ""
        return f"Inhomogeneity reaches {number_text(largest)} µV, above the limit of {number_text(self.limit)} µV."


class NewThermocouple(Test, frozen=True, kw_only=True, tag="new_thermocouple"):
    """Not scanned: a standard uncertainty in per cent of t/°C, by default the usual one for the type."""

    percent: float | None = None

    title = "New thermocouple, not scanned"
    aspect = "inhomogeneity"
    suits = ("thermocouple",)

    def check(self) -> None:
        self._require_positive("percent")


class ReferenceJunction(Test, frozen=True, kw_only=True, tag="reference_junction"):
    """The junction's temperature in °C, and its standard uncertainty in K."""

    temperature: float
    standard_uncertainty: float

    title = "Reference junction"
    aspect = "junction"
    suits = ("thermocouple",)

    def check(self) -> None:
        self._require_positive("standard_uncertainty")
        _require_temperature(self.temperature, "temperature")


class HeatTreatment(Test, frozen=True, kw_only=True, tag="heat_treatment"):
    """Annealing before the calibration, in °C and hours. It is an adjustment, so the customer must agree."""

    temperature: float
    hours: float
    agreement: str

    title = "Heat treatment"
    aspect = "heat_treatment"
    suits = (*kinds.PLATINUM, "thermocouple")

    def check(self) -> None:
        self._require_positive("temperature", "hours")
        if not self.agreement.strip():
            raise MetrologyError("Record who agreed for the customer, and when.", field="agreement")


AnyTest = (
    Hysteresis
    | ZeroCheck
    | EmergentStem
    | Immersion
    | SelfHeating
    | MeasuringCurrent
    | Leads
    | Insulation
    | ParasiticEmf
    | ExtensionCable
    | InhomogeneityScan
    | NewThermocouple
    | ReferenceJunction
    | HeatTreatment
)
TESTS: dict[str, type[Test]] = {str(test.__struct_config__.tag): test for test in get_args(AnyTest)}


def _require_temperature(value: float, field: str) -> None:
    if value < ABSOLUTE_ZERO:
        raise MetrologyError("This is below absolute zero.", field=field)
