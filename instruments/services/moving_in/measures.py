"""Numbers with their units, as headers and cells give them."""

import re
from dataclasses import dataclass
from decimal import Decimal

from instruments.services.moving_in.wording import plain
from labcal.metrology.units import number_text
from labcal.tables.numbers import NotANumberError, parse_number
from labcal.tables.units import known_unit, mend_degrees

# Value in the base unit = (value − offset) × numerator / denominator
_UNITS: dict[str, tuple[str, str, int, int]] = {
    "°C": ("°C", "0", 1, 1),
    "°F": ("°C", "32", 5, 9),
    "K": ("°C", "273.15", 1, 1),
    "mK": ("°C", "273150", 1, 1000),
    "Ω": ("Ω", "0", 1, 1),
    "kΩ": ("Ω", "0", 1000, 1),
    "mΩ": ("Ω", "0", 1, 1000),
    "µV": ("µV", "0", 1, 1),
    "mV": ("µV", "0", 1000, 1),
    "months": ("months", "0", 1, 1),
    "years": ("months", "0", 12, 1),
    "mm": ("mm", "0", 1, 1),
    "cm": ("mm", "0", 10, 1),
    "mA": ("mA", "0", 1, 1),
    "ppm": ("ppm", "0", 1, 1),
    "ratio": ("ratio", "0", 1, 1),
}
_WORDS = {
    "months": "months?|mo|monate?n?|mois|mes(?:es)?",
    "years": "years?|yrs?|jahre?n?|ans?|annees?|anos?",
    "days": "days?|tagen?|jours?|dias?",
    "weeks": "weeks?|wochen?|semaines?|semanas?",
    "inches": "inch(?:es)?|zoll",
    "ratio": "ratio",
}
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_COVERAGE = re.compile(r"(?<![^\W\d])k ?= ?(\d(?:[.,]\d+)?)")
_HARMLESS = re.compile(r"(?i)\d\d(?:[.,]\d+)? ?%|±|\+/-|1/°?[CK]\S?|(?:[dmyjta]{2,4}[./-]){2}[dmyjta]{2,4}")
_TRAILING = re.compile(r"(.+?)(?:\s+(?:in|en)\s+|\s*[/,]\s*|[\s_]+)([^\s_/,]+)")
_NUMBER = r"[-+−–]? ?\d+(?:[.,]\d+)?"
_MEASURE = re.compile(rf"(?:±|\+/-)?\s*({_NUMBER})\s*(\D*)")
_RANGE = re.compile(rf"({_NUMBER})\s*(\D*?)\s*(?:\.{{2,3}}|…|to|bis|à|a|/|~|[-–])\s*({_NUMBER})\s*(\D*)")
_MAY_BE_THOUSANDS = re.compile(r"\D*[1-9]\d{0,2}[.,]\d{3}")


class RowError(ValueError):
    """Why a row is refused."""


@dataclass(frozen=True)
class Measure:
    """Without a unit, it is in whichever unit LabCal keeps that field in."""

    number: Decimal
    unit: str
    name: str

    @property
    def base(self) -> str:
        return base_of(self.unit)

    def value(self, base: str) -> float:
        return float(self._scaled(base, self.number - Decimal(_UNITS.get(self.unit, ("", "0"))[1])))

    def difference(self, unit: str) -> float:
        base, _, numerator, denominator = _UNITS[unit]
        return float(self._scaled(base, self.number) * denominator / numerator if self.unit else self.number)

    def _scaled(self, base: str, number: Decimal) -> Decimal:
        if not self.unit:
            return number
        if self.base != base:
            raise RowError(f"{self.name} is in {self.unit}, which does not convert to {base}.")
        return number * _UNITS[self.unit][2] / _UNITS[self.unit][3]

    def __str__(self) -> str:
        return f"{number_text(float(self.number))} {self.unit}".strip()


@dataclass(frozen=True)
class Heading:
    """A header taken apart. What is neither a unit nor a coverage factor stays in `name`."""

    name: str
    unit: str
    coverage_factor: Decimal | None


def base_of(unit: str) -> str:
    return _UNITS[unit][0] if unit in _UNITS else unit


def unit_named(text: str) -> str:
    text = text.strip(" ,;±")
    if text in _UNITS:
        return text
    word = next((unit for unit, pattern in _WORDS.items() if re.fullmatch(pattern, plain(text))), "")
    return word or ("mΩ" if re.fullmatch(r"m ?[oO]hms?", text) else known_unit(text) or "")


def is_scaled(header: str) -> bool:
    """As in “A (×10⁻³)” or “b8 / 1e-5”."""
    return bool(re.search(r"[×x*·] ?10|10 ?(?:\^|⁻|[²³⁴-⁹])|(?<![^\W\d])[eE][-−+]\d|1[eE]\d", header))


def read_heading(header: str) -> Heading:
    name, unit = mend_degrees(header), ""
    coverage = _COVERAGE.search(name)
    name = _COVERAGE.sub("", name)
    for bracket in list(_BRACKETS.finditer(name)):
        inside = _HARMLESS.sub("", bracket[1]).strip(" ,;")
        if not inside or unit_named(inside):
            name, unit = name.replace(bracket[0], " "), unit_named(inside) or unit
    trailing = _TRAILING.fullmatch(name.strip(" ,"))
    # A lone letter is more often a name, as in “Coefficient C” and “Factor k”.
    if (
        not unit
        and trailing
        and (len(trailing[2]) > 1 or trailing[2] in ("Ω", "%") or re.search(r"(?:/ ?| in )K$", name))
    ):
        name, unit = (trailing[1], found) if (found := unit_named(trailing[2])) else (name, "")
    return Heading(name.strip(), unit, parse_number(coverage[1]) if coverage else None)


def read_measure(text: str) -> tuple[Decimal, str] | None:
    """A cell such as “0.1 °C”, “±0,02” or “12 months”."""
    found = _MEASURE.fullmatch(mend_degrees(text))
    return _with_unit(found[1], found[2]) if found else None


def read_range(text: str) -> tuple[Decimal, Decimal, str] | None:
    """A cell such as “−50 … +200 °C”."""
    found = _RANGE.fullmatch(mend_degrees(text))
    lower, upper = (_with_unit(found[1], found[2]), _with_unit(found[3], found[4])) if found else (None, None)
    if not lower or not upper or lower[1] not in ("", upper[1]):
        return None
    # In “−80 -20” the dash may be a minus sign.
    if re.search(r"\s[-–]\d", text) and not re.search(r"(?:\.\.|…|to|bis|à|a|/|~|[-–])\s+[-–]\d", text):
        return None
    return lower[0], upper[0], upper[1]


def _with_unit(number: str, unit: str) -> tuple[Decimal, str] | None:
    if _MAY_BE_THOUSANDS.fullmatch(number) or (unit.strip() and not unit_named(unit)):
        return None
    try:
        return parse_number(number.replace(" ", "")), unit_named(unit)
    except NotANumberError:
        return None
