"""A characteristic from the columns of its coefficients."""

from collections.abc import Mapping
from typing import Any

from instruments.models import Instrument
from instruments.services.moving_in.fields import COEFFICIENTS, NUMBERED_ITS90
from instruments.services.moving_in.measures import RowError
from labcal.metrology import characteristics as curves
from labcal.metrology import kinds

_NAMES = {each.key: each.name for each in COEFFICIENTS}


def from_coefficients(standard: Instrument, given: Mapping[str, Any]) -> curves.Characteristic | None:
    """Every coefficient in the row must find its place: one that is passed over would change the curve unseen."""
    left = {key: given[key].value("Ω" if key[0] == "r" else "a plain number") for key in _NAMES if key in given}
    if not left:
        return None
    try:
        characteristic = _built(standard, given, left)
    except KeyError as error:
        raise RowError(f"The coefficient {_NAMES[error.args[0]]} is missing.") from None
    if left:
        raise RowError(f"The equation of {standard} has no place for {', '.join(_NAMES[key] for key in left)}.")
    return characteristic


def thermocouple_type(standard: Instrument, given: Mapping[str, Any]) -> curves.ThermocoupleType:
    for each in (given.get("characteristic"), standard.characteristic):
        if isinstance(each, curves.Thermocouple):
            return each.type
    raise RowError(f"The type of {standard} is not known. Give it a nominal characteristic, such as type S.")


def _built(standard: Instrument, given: Mapping[str, Any], left: dict[str, float]) -> curves.Characteristic:
    if standard.kind in kinds.PLATINUM:
        return _its90(left) if "r_tpw" in left else _callendar(left)
    if standard.kind == "thermistor":
        if "a" in left:
            # With four letters, makers disagree on the powers that they stand for.
            return curves.SteinhartHart(coefficients=(left.pop("a"), left.pop("b"), 0.0, left.pop("c")))
        return curves.SteinhartHart(coefficients=(left.pop("a0"), left.pop("a1"), left.pop("a2", 0.0), left.pop("a3")))
    if standard.kind == "thermocouple":
        return curves.Thermocouple(type=thermocouple_type(standard, given), deviation=_series("d", left))
    return curves.CorrectionPolynomial(coefficients=_series("c", left))


def _callendar(left: dict[str, float]) -> curves.Characteristic:
    r0 = left.pop("r0")
    if "alpha" in left:
        alpha, delta, beta = left.pop("alpha"), left.pop("delta"), left.pop("beta", 0.0)
        return curves.CallendarVanDusen.from_alpha(r0=r0, alpha=alpha, delta=delta, beta=beta)
    return curves.CallendarVanDusen(r0=r0, a=left.pop("a"), b=left.pop("b"), c=left.pop("c", 0.0))


def _its90(left: dict[str, float]) -> curves.Characteristic:
    subranges = [
        curves.Subrange(number=number, **{letter: left.pop(f"{letter}{number}") for letter in letters})
        for number, letters in NUMBERED_ITS90.items()
        if any(f"{letter}{number}" in left for letter in letters)
    ]
    if "a" in left or not subranges:
        if not (number := left.pop("subrange")).is_integer():
            raise RowError("A subrange is a whole number from 1 to 11.")
        own = {name: left.pop(name) for name in ("a", "b", "c", "d", "c1", "c2", "c3") if name in left}
        subranges.append(curves.Subrange(number=int(number), **own))
    return curves.Its90(r_tpw=left.pop("r_tpw"), subranges=tuple(subranges))


def _series(letter: str, left: dict[str, float]) -> tuple[float, ...]:
    highest = max((power for power in range(4) if f"{letter}{power}" in left), default=0)
    return tuple(left.pop(f"{letter}{power}") for power in range(highest + 1))
