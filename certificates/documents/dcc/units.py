"""D-SI's units, reduced to base units so that every spelling of one compares equal."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from certificates.documents.dcc.elements import FAHRENHEIT

# Powers of kilogram, metre, second, ampere and kelvin.
Dimension = tuple[int, ...]

NUMBER, TEMPERATURE, CURRENT = (0, 0, 0, 0, 0), (0, 0, 0, 0, 1), (0, 0, 0, 1, 0)
RESISTANCE, VOLTAGE = (1, 2, -3, -2, 0), (1, 2, -3, -1, 0)

_DIMENSIONS = {
    "one": NUMBER,
    "kilogram": (1, 0, 0, 0, 0),
    "metre": (0, 1, 0, 0, 0),
    "second": (0, 0, 1, 0, 0),
    "ampere": CURRENT,
    "kelvin": TEMPERATURE,
    "degreecelsius": TEMPERATURE,
    "ohm": RESISTANCE,
    "volt": VOLTAGE,
}
_PREFIXES = {"nano": -9, "micro": -6, "milli": -3, "centi": -2, "kilo": 3, "mega": 6}
_FACTOR = re.compile(
    rf"(\\per)?(?:\\({'|'.join(_PREFIXES)}))?\\({'|'.join(_DIMENSIONS)})(?:\\tothe\{{([-+]?\d\d?)\}})?"
)
_LONGEST = 200
# Our unit, in the SI's: LabCal keeps emf in µV (also per kelvin) and current in mA.
_OURS: dict[Dimension, Decimal] = {VOLTAGE[:-1]: Decimal("1e-6"), CURRENT[:-1]: Decimal("1e-3")}


@dataclass(frozen=True)
class Unit:
    """A difference times `scale` is in K, Ω, µV or mA. A value then needs `offset`, to be in °C."""

    dimension: Dimension
    scale: Decimal
    offset: Decimal = Decimal(0)


@lru_cache(maxsize=128)
def unit_of(text: str) -> Unit | None:
    """None for a unit that temperature calibrations do not use."""
    spelling = text.lower()
    if spelling in (FAHRENHEIT.lower(), r"\degreefahrenheit", "|°f"):
        return Unit(TEMPERATURE, Decimal(5) / 9, Decimal(-160) / 9)
    if not 0 < len(spelling) <= _LONGEST or _FACTOR.sub("", spelling):
        return None
    dimension: Dimension = NUMBER
    decades = 0
    for per, prefix, name, exponent in _FACTOR.findall(spelling):
        power = int(exponent or 1) * (-1 if per else 1)
        dimension = tuple(own + power * other for own, other in zip(dimension, _DIMENSIONS[name], strict=True))
        decades += power * _PREFIXES.get(prefix, 0)
    is_absolute = dimension == TEMPERATURE and "celsius" not in spelling
    scale = Decimal(1).scaleb(decades) / _OURS.get(dimension[:-1], 1)
    return Unit(dimension, scale, Decimal("-273.15") if is_absolute else Decimal(0))
