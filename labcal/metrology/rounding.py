"""Rounding for display, once and in decimal arithmetic (JCGM 100, 7.2.6)."""

import math
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, ROUND_UP, Context, Decimal
from typing import Literal

from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, Value

RoundingMode = Literal["nearest", "up"]

# Wide enough to write any float to the last digit of any other.
EXACT = Context(prec=1400, rounding=ROUND_HALF_EVEN)

_LEAST_KEPT = Decimal("0.95")
_TRUSTED_DIGITS_OF_UNCERTAINTY = 9
_TRUSTED_PLACES_PAST_LAST_DIGIT = 6


class Rounding(Value, frozen=True, kw_only=True):
    digits: int = 2
    mode: RoundingMode = "nearest"

    def check(self) -> None:
        if self.digits not in (1, 2):
            raise MetrologyError(
                f"An uncertainty cannot be given to {number_text(self.digits)} significant digits. Choose 1 or 2.",
                field="digits",
            )
        if self.mode not in ("nearest", "up"):
            raise MetrologyError(f"“{self.mode}” is not a way of rounding. Choose nearest or up.", field="mode")


def round_uncertainty(value: float, rounding: Rounding) -> Decimal:
    """`value` to its significant digits. "nearest" goes up on a tie, and where it would cut more than 5 %."""
    if not 0 < value < math.inf:
        raise MetrologyError(
            f"An uncertainty of {number_text(value)} cannot be reported. It must be a number above zero.", field="value"
        )
    exact = Decimal(f"{value:.{_TRUSTED_DIGITS_OF_UNCERTAINTY}g}")
    rounded = _significant(exact, rounding.digits, ROUND_HALF_UP)
    if rounding.mode == "up" or rounded < EXACT.multiply(exact, _LEAST_KEPT):
        return _significant(exact, rounding.digits, ROUND_UP)
    return rounded


def round_like(value: float, uncertainty: Decimal) -> Decimal:
    """`value` to the last digit of `uncertainty`, ties to even, and never −0."""
    if not math.isfinite(value):
        raise MetrologyError(f"A result of {number_text(value)} cannot be reported. Check the readings.", field="value")
    place = uncertainty.as_tuple().exponent
    if not isinstance(place, int) or abs(place) > 400 or uncertainty <= 0:
        raise MetrologyError(
            f"A result cannot be rounded to an uncertainty of {uncertainty}. Give a measured one, above zero.",
            field="uncertainty",
        )
    # The noise of a difference scales with its operands, so it is cut by place and not by significant digits.
    noiseless = _to_place(Decimal(repr(float(value))), place - _TRUSTED_PLACES_PAST_LAST_DIGIT, ROUND_HALF_EVEN)
    rounded = _to_place(noiseless, place, ROUND_HALF_EVEN)
    return rounded if rounded else rounded.copy_abs()


def plain(number: Decimal) -> str:
    """ASCII digits, sign and point, with trailing zeros kept and never an exponent."""
    return format(number if number else number.copy_abs(), "f")


def _significant(number: Decimal, digits: int, mode: str) -> Decimal:
    rounded = _to_place(number, number.adjusted() - digits + 1, mode)
    # 0.0996 carries into 0.100, which has a digit too many.
    return _to_place(rounded, rounded.adjusted() - digits + 1, mode)


def _to_place(number: Decimal, place: int, mode: str) -> Decimal:
    return number.quantize(Decimal((0, (1,), place)), rounding=mode, context=EXACT)
