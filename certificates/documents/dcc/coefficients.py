"""A characteristic as labelled coefficients, and back."""

import re
from dataclasses import dataclass
from typing import cast

from certificates.documents.dcc.elements import CELSIUS, KELVIN, MICROVOLT, OHM, ONE, Element
from certificates.documents.dcc.quantities import column_of, find_all, name_of, ref_types, tagged, text_at
from certificates.documents.dcc.units import TEMPERATURE, unit_of
from labcal.metrology.characteristics import (
    CallendarVanDusen,
    Characteristic,
    CorrectionPolynomial,
    Its90,
    SteinhartHart,
    Subrange,
    Thermocouple,
    ThermocoupleType,
)
from labcal.metrology.characteristics.curve import Span
from labcal.metrology.values import MetrologyError

_ITS90_LABEL = re.compile(r"([abcd]|c[1-5])_(\d\d?)")


@dataclass(frozen=True)
class Coefficient:
    label: str
    value: float
    unit: str


def coefficients_of(curve: Characteristic) -> list[Coefficient]:
    match curve:
        case CallendarVanDusen():
            powers = [("A", curve.a, 1), ("B", curve.b, 2), *([("C", curve.c, 4)] if curve.c else [])]
            scaled = [Coefficient(label, value, _power(KELVIN, -power)) for label, value, power in powers]
            return [Coefficient("R0", curve.r0, OHM), *scaled]
        case Its90():
            deviations = [
                Coefficient(f"{name}_{subrange.number}", value, ONE)
                for subrange in curve.subranges
                for name, value in subrange.coefficients.items()
            ]
            return [Coefficient("RTPW", curve.r_tpw, OHM), *deviations]
        case SteinhartHart():
            return [Coefficient(f"a{n}", value, _power(KELVIN, -1)) for n, value in enumerate(curve.coefficients)]
        case Thermocouple():
            return [
                Coefficient(f"d{n}", value, MICROVOLT + _power(CELSIUS, -n)) for n, value in enumerate(curve.deviation)
            ]
        case CorrectionPolynomial():
            return [
                Coefficient(f"c{n}", value, _power(CELSIUS, 1 - n) or ONE) for n, value in enumerate(curve.coefficients)
            ]
    raise ValueError("A table of corrections has no coefficients.")


def labelled_quantities(result: Element) -> dict[str, Element]:
    quantities = find_all(result, "dcc:data/dcc:quantity") + find_all(result, "dcc:data/dcc:list/dcc:quantity")
    return {label: quantity for quantity in quantities if (label := _label(quantity))}


def characteristic_in(result: Element, measured: Span) -> Characteristic:
    """Raises MetrologyError unless every coefficient is understood. `measured` stands in for a range not stated."""
    quantities = labelled_quantities(result)
    stated = {label: _coefficient(label, quantity) for label, quantity in quantities.items()}
    try:
        curve = _build(result, {label: value for label, (value, _) in stated.items()}, _range(result) or measured)
    except KeyError as error:
        raise MetrologyError(f"The coefficient {error.args[0]} is missing.") from error
    expected = {each.label: unit.dimension for each in coefficients_of(curve) if (unit := unit_of(each.unit))}
    for label, (value, dimension) in stated.items():
        if value and expected.get(label) != dimension:
            raise MetrologyError(f"The coefficient {label}, or its unit, does not belong to the equation.")
    return curve


def _build(result: Element, values: dict[str, float], span: Span) -> Characteristic:
    def series(letter: str) -> tuple[float, ...]:
        return tuple(values[f"{letter}{power}"] for power in range(len(values)))

    kinds = ref_types(result)
    if "labcal_its90" in kinds:
        return Its90(r_tpw=values["RTPW"], subranges=_subranges(values), range=span)
    if "labcal_steinhart_hart" in kinds:
        return SteinhartHart(coefficients=series("a"), range=span)
    if "labcal_correction_polynomial" in kinds:
        return CorrectionPolynomial(coefficients=series("c"), range=span)
    if "labcal_thermocouple" in kinds:
        letter = cast(ThermocoupleType, text_at(result, ".//dcc:charsXMLList"))
        return Thermocouple(type=letter, deviation=series("d"), range=span)
    if "R0" in values:
        return CallendarVanDusen(r0=values["R0"], a=values["A"], b=values["B"], c=values.get("C", 0.0), range=span)
    raise MetrologyError("Their equation is not one that LabCal recognises.")


def _subranges(values: dict[str, float]) -> tuple[Subrange, ...]:
    found: dict[int, dict[str, float]] = {}
    for label, value in values.items():
        if parts := _ITS90_LABEL.fullmatch(label):
            found.setdefault(int(parts[2]), {})[parts[1]] = value
    return tuple(Subrange(number=number, **coefficients) for number, coefficients in found.items())


def _coefficient(label: str, quantity: Element) -> tuple[float, tuple[int, ...]]:
    column = column_of(quantity)
    value = column.difference(0) if column and len(column.stated) == 1 else None
    if column is None or value is None:
        raise MetrologyError(f"The coefficient {label} has no value in a known unit.")
    return value, column.dimension


def _range(result: Element) -> Span | None:
    quantities = [
        each for side in ("Min", "Max") for each in tagged(result, ".//dcc:quantity", f"basic_validityRange{side}")
    ]
    ends = [column.value(0) for column in map(column_of, quantities) if column and column.dimension == TEMPERATURE]
    match ends:
        case [float(lower), float(upper)]:
            return lower, upper
    return None


def _label(quantity: Element) -> str:
    text = text_at(quantity, ".//si:label") or text_at(quantity, "dcc:description//dcc:latex") or name_of(quantity)
    is_range = any(kind.startswith("basic_validityRange") for kind in ref_types(quantity))
    return "" if is_range else re.sub(r"^R(?:_?\{?0\}?|₀)$", "R0", text)


def _power(unit: str, power: int) -> str:
    return "" if power == 0 else unit if power == 1 else rf"{unit}\tothe{{{power}}}"
