"""The eleven subranges of ITS-90 and their deviation functions (Preston-Thomas, Metrologia 27, 3, section 3.3)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from labcal.metrology.characteristics import its90_reference as scale
from labcal.metrology.characteristics.branches import Floats
from labcal.metrology.characteristics.curve import Span, raised
from labcal.metrology.values import MetrologyError

# The subrange that reaches both sides of the triple point of water.
MERCURY_TO_GALLIUM = 5
# The subrange whose d term starts at the aluminium point.
UP_TO_SILVER = 6


@dataclass(frozen=True, slots=True)
class Term:
    """What a coefficient multiplies: (W − 1) to the power `linear`, times ln W to the power `logarithmic`."""

    linear: int = 0
    logarithmic: int = 0

    def value(self, w: Floats) -> Floats:
        product: Floats = (w - 1) ** self.linear * np.log(w) ** self.logarithmic
        return product

    def slope(self, w: Floats) -> Floats:
        m, n = self.linear, self.logarithmic
        return m * Term(max(m - 1, 0), n).value(w) + n * Term(m, max(n - 1, 0)).value(w) / w

    def text(self) -> str:
        factors = (("(W − 1)", self.linear), ("(ln W)", self.logarithmic))
        return "·".join(raised(symbol, power) for symbol, power in factors if power)


@dataclass(frozen=True, slots=True)
class Definition:
    span: Span
    terms: dict[str, Term]


_LINEAR = {"a": Term(1)}
_QUADRATIC = _LINEAR | {"b": Term(2)}
_CUBIC = _QUADRATIC | {"c": Term(3)}

# Numbered as certificates number them. Equations 12, 13 and 14.
SUBRANGES = {
    1: Definition((scale.HYDROGEN, scale.WATER), _QUADRATIC | {f"c{i}": Term(0, i + 2) for i in range(1, 6)}),
    2: Definition((scale.NEON, scale.WATER), _QUADRATIC | {f"c{i}": Term(0, i) for i in range(1, 4)}),
    3: Definition((scale.OXYGEN, scale.WATER), _QUADRATIC | {"c1": Term(0, 2)}),
    4: Definition((scale.ARGON, scale.WATER), _LINEAR | {"b": Term(1, 1)}),
    5: Definition((scale.MERCURY, scale.GALLIUM), _QUADRATIC),
    6: Definition((0.0, scale.SILVER), _CUBIC),
    7: Definition((0.0, scale.ALUMINIUM), _CUBIC),
    8: Definition((0.0, scale.ZINC), _QUADRATIC),
    9: Definition((0.0, scale.TIN), _QUADRATIC),
    10: Definition((0.0, scale.INDIUM), _LINEAR),
    11: Definition((0.0, scale.GALLIUM), _LINEAR),
}


def coefficient_names(number: int) -> tuple[str, ...]:
    names = tuple(SUBRANGES[number].terms)
    return (*names, "d") if number == UP_TO_SILVER else names


def joint_span(numbers: Sequence[int]) -> Span:
    return SUBRANGES[min(numbers)].span[0], SUBRANGES[max(numbers)].span[1]


def check_number(number: int, field: str) -> None:
    if number not in SUBRANGES:
        raise MetrologyError(f"ITS-90 has no subrange {number}. Choose 1 to 11.", field=field)


def check_combination(numbers: Sequence[int]) -> None:
    for number in numbers:
        check_number(number, "subranges")
    is_pair = len(numbers) == len(set(numbers)) == 2 and min(numbers) <= MERCURY_TO_GALLIUM <= max(numbers)
    if len(numbers) != 1 and not is_pair:
        raise MetrologyError(
            "Choose one ITS-90 subrange, or one for below 0.01 °C (1 to 5) with one for above it (5 to 11). "
            f"Given: {', '.join(map(str, numbers)) or 'none'}.",
            field="subranges",
        )
