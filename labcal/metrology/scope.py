"""An accredited laboratory reports no uncertainty below its calibration and measurement capability (ILAC P14)."""

from collections.abc import Iterable
from decimal import Decimal

from labcal.metrology.kinds import Kind
from labcal.metrology.rounding import Rounding, round_uncertainty
from labcal.metrology.values import MetrologyError, Value


class Capability(Value, frozen=True, kw_only=True):
    """The expanded uncertainty `value` + `per_kelvin`·|t|, in K, from `lower` to `upper` °C."""

    lower: float
    upper: float
    value: float
    per_kelvin: float = 0.0
    # None is every kind.
    kind: Kind | None = None

    def check(self) -> None:
        if self.lower > self.upper:
            raise MetrologyError("The range ends below its start. Swap the two.", field="upper")
        if self.value <= 0 or self.per_kelvin < 0:
            raise MetrologyError("A capability is an uncertainty above zero.", field="value")


def cmc_at(scope: Iterable[Capability], nominal: float) -> float | None:
    """None outside the scope. Where entries overlap, the laboratory is accredited for the smallest."""
    covering = (each for each in scope if each.lower <= round(nominal, 9) <= each.upper)
    return min((each.value + each.per_kelvin * abs(nominal) for each in covering), default=None)


def round_not_below(uncertainty: float, floor: float | None, rounding: Rounding) -> Decimal:
    rounded = round_uncertainty(uncertainty, rounding)
    return max(rounded, round_uncertainty(floor, Rounding(digits=rounding.digits, mode="up"))) if floor else rounded
