"""Which units and characteristics suit which kind of instrument."""

from labcal.metrology import kinds
from labcal.metrology.characteristics import Characteristic
from labcal.metrology.units import number_text

CHARACTERISTIC_NAMES = {
    "callendar_van_dusen": "Callendar–Van Dusen",
    "its90": "ITS-90",
    "steinhart_hart": "Steinhart–Hart",
    "thermocouple": "Thermocouple",
    "correction_table": "Table of corrections or errors",
    "correction_polynomial": "Correction polynomial",
}


def units_of(kind: str) -> tuple[str, ...]:
    """The units in which this kind can be read, the usual one first."""
    if kind in kinds.RESISTIVE:
        return ("Ω", "kΩ")
    if kind == "thermocouple":
        return ("µV", "mV")
    return () if kind in kinds.ELECTRICAL else ("°C", "°F", "K")


def characteristics_of(kind: str) -> tuple[str, ...]:
    if kind in kinds.PLATINUM:
        return ("callendar_van_dusen", "its90")
    if kind == "thermistor":
        return ("steinhart_hart",)
    if kind == "thermocouple":
        return ("thermocouple",)
    return () if kind in (*kinds.FIXED, "resistor") else ("correction_table", "correction_polynomial")


def kind_of(characteristic: Characteristic) -> str:
    return str(characteristic.__struct_config__.tag)


def characteristic_problem(kind: str, characteristic: Characteristic) -> str:
    suited = characteristics_of(kind)
    if kind_of(characteristic) in suited:
        return ""
    remedy = f"Choose {' or '.join(CHARACTERISTIC_NAMES[name] for name in suited)}." if suited else "Leave it out."
    return f"“{CHARACTERISTIC_NAMES[kind_of(characteristic)]}” does not suit this kind of instrument. {remedy}"


def range_problem(lower: float | None, upper: float | None) -> str:
    if (lower is None) != (upper is None):
        return "Give both ends of the range, or neither."
    if lower is not None and upper is not None and lower > upper:
        return f"The range ends at {number_text(upper)}, below its start at {number_text(lower)}. Swap the two."
    return ""
