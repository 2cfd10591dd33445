"""Printed figures as D-SI lists. Their digits are kept; kelvin stands beside a unit that is not the SI's base unit."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_EVEN, ROUND_UP, Decimal

from certificates.documents.dcc.elements import CELSIUS, FAHRENHEIT, KELVIN, Child, Element, element, listed, real_list
from labcal.metrology.rounding import plain

_ICE_POINT = Decimal("273.15")
_FAHRENHEIT_PER_KELVIN, _FAHRENHEIT_AT_ICE_POINT = Decimal("1.8"), 32
_CONVERTED_PLACE = Decimal("1e-6")


@dataclass(frozen=True)
class Uncertainties:
    expanded: Sequence[str]
    factors: Sequence[str]
    probabilities: Sequence[str]

    def element(self, *, from_fahrenheit: bool = False) -> Element:
        values = [_kelvin(Decimal(each), ROUND_UP) if from_fahrenheit else each for each in self.expanded]
        if any(Decimal(factor) < 1 for factor in self.factors):  # D-SI has no coverage factor below 1
            standard = (f"{float(value) / float(k):.6g}" for value, k in zip(values, self.factors, strict=True))
            stated = element("si:standardMUXMLList", listed("si:valueStandardMUXMLList", standard))
        else:
            stated = element(
                "si:expandedMUXMLList",
                listed("si:valueExpandedMUXMLList", values),
                listed("si:coverageFactorXMLList", self.factors),
                listed("si:coverageProbabilityXMLList", self.probabilities),
            )
        return element("si:measurementUncertaintyUnivariateXMLList", stated)


def temperatures(values: Sequence[str], unit: str, uncertainties: Uncertainties | None = None) -> Element:
    own = _stated(uncertainties)
    if unit == "K":
        return real_list(values, KELVIN, own)
    if unit == "°C":
        kelvin = real_list([plain(Decimal(value) + _ICE_POINT) for value in values], KELVIN, _stated(uncertainties))
        return element("si:hybrid", kelvin, real_list(values, CELSIUS, own))
    celsius = (Decimal(_kelvin(Decimal(value) - _FAHRENHEIT_AT_ICE_POINT)) for value in values)
    converted = _stated(uncertainties, from_fahrenheit=True)
    kelvin = real_list([plain(value + _ICE_POINT) for value in celsius], KELVIN, converted)
    return element("si:hybrid", kelvin, real_list(values, FAHRENHEIT, own))


def differences(values: Sequence[str | None], unit: str, uncertainties: Uncertainties | None = None) -> Element:
    """None becomes NaN, D-SI's word for a gap in a list."""
    stated = real_list(
        [value or "NaN" for value in values], FAHRENHEIT if unit == "°F" else KELVIN, _stated(uncertainties)
    )
    if unit != "°F":
        return stated
    kelvin = [_kelvin(Decimal(value)) if value else "NaN" for value in values]
    return element("si:hybrid", real_list(kelvin, KELVIN, _stated(uncertainties, from_fahrenheit=True)), stated)


def _stated(uncertainties: Uncertainties | None, *, from_fahrenheit: bool = False) -> Child:
    return uncertainties.element(from_fahrenheit=from_fahrenheit) if uncertainties else None


def _kelvin(fahrenheit_difference: Decimal, rounding: str = ROUND_HALF_EVEN) -> str:
    return plain((fahrenheit_difference / _FAHRENHEIT_PER_KELVIN).quantize(_CONVERTED_PLACE, rounding).normalize())
