"""Units at the edges. Inside, temperature is °C, resistance Ω and emf µV."""

from decimal import Decimal
from typing import Literal

TemperatureUnit = Literal["°C", "°F", "K"]
ReadingUnit = Literal["°C", "°F", "K", "Ω", "kΩ", "µV", "mV"]
BaseUnit = Literal["°C", "Ω", "µV"]

ABSOLUTE_ZERO = -273.15

# base value = (value − offset) × scale
_UNITS: dict[str, tuple[BaseUnit, float, float]] = {
    "°C": ("°C", 0.0, 1.0),
    "°F": ("°C", 32.0, 5 / 9),
    "K": ("°C", 273.15, 1.0),
    "Ω": ("Ω", 0.0, 1.0),
    "kΩ": ("Ω", 0.0, 1000.0),
    "µV": ("µV", 0.0, 1.0),
    "mV": ("µV", 0.0, 1000.0),
}


def base_unit(unit: str) -> BaseUnit:
    return _UNITS[unit][0]


def to_base(value: float, unit: str) -> float:
    _, offset, scale = _UNITS[unit]
    return (value - offset) * scale


def from_base(value: float, unit: str) -> float:
    _, offset, scale = _UNITS[unit]
    return value / scale + offset


def difference_to_base(value: float, unit: str) -> float:
    return value * _UNITS[unit][2]


def difference_from_base(value: float, unit: str) -> float:
    return value / _UNITS[unit][2]


def typeset(number: str) -> str:
    """A number's text with a true minus sign."""
    return number.replace("-", "−")


def number_text(value: float, digits: int = 12) -> str:
    """A stated number as a person would write it: no binary noise, and an exponent only for the very small."""
    text = f"{value + 0.0:.{digits}g}"
    return typeset(text if 0 < abs(value) < 1e-7 or abs(value) >= 1e15 else f"{Decimal(text):f}")
