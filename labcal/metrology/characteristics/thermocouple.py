"""A thermocouple: its type's reference function, plus a deviation polynomial of its own."""

from functools import cached_property
from typing import ClassVar, get_args

from labcal.metrology.characteristics.branches import Branch, Floats, polynomial, polynomial_slope, rising_branches
from labcal.metrology.characteristics.curve import (
    MOST_COEFFICIENTS,
    Curve,
    Span,
    covers,
    kelvin_grid,
    raised,
    series_text,
    subscript,
    widened,
)
from labcal.metrology.characteristics.thermocouple_functions import (
    ThermocoupleType,
    reference_emf,
    reference_range,
    reference_slope,
)
from labcal.metrology.values import MetrologyError

# Type B's emf falls until 21 °C and is back at zero near 42 °C, so a small emf belongs to two temperatures.
TYPE_B_INVERTIBLE_FROM = 50.0

# Towards the cold end the slope all but vanishes, and a sound deviation may outweigh it.
_SENSITIVE_FROM = -200.0
_TYPE_B_SENSITIVE_FROM = 250.0


class Thermocouple(Curve, frozen=True, kw_only=True, tag="thermocouple"):
    """E = E_ref(t) + Σ dᵢtⁱ in µV, with the reference junction at 0 °C."""

    unit: ClassVar[str] = "µV"
    type: ThermocoupleType
    deviation: tuple[float, ...] = ()

    def equation(self) -> str:
        deviation = f" + {series_text('d', 't', len(self.deviation))}" if self.deviation else ""
        return (
            f"E = Eref(t){deviation}, where Eref is the type {self.type} reference function of NIST Monograph 175 "
            "and the reference junction is at 0 °C"
        )

    def named_coefficients(self) -> tuple[tuple[str, float], ...]:
        return tuple(
            (f"d{subscript(power)} (µV{'/' + raised('°C', power) if power else ''})", coefficient)
            for power, coefficient in enumerate(self.deviation)
        )

    @property
    def _title(self) -> str:
        return f"this type {self.type} characteristic"

    @property
    def _own_range(self) -> Span:
        return reference_range(self.type)

    @property
    def _defined(self) -> Span:
        return widened(self._own_range)

    @property
    def _invertible(self) -> Span:
        return self._branch.domain

    @cached_property
    def _branch(self) -> Branch:
        low, high = self._defined
        grid = kelvin_grid((TYPE_B_INVERTIBLE_FROM if self.type == "B" else low, high))
        sensitive_from = _TYPE_B_SENSITIVE_FROM if self.type == "B" else _SENSITIVE_FROM
        start, end = self._required_range(self._own_range)
        required = (min(max(start, sensitive_from), end), end)
        for branch in rising_branches(self._signals, self._slopes, grid):
            if covers(branch.domain, required):
                return branch
        raise self._not_monotonic(required, "deviation")

    def _check_coefficients(self) -> None:
        if self.type not in get_args(ThermocoupleType):
            raise MetrologyError(
                f"“{self.type}” is not a thermocouple type. Choose B, E, J, K, N, R, S or T.", field="type"
            )
        if len(self.deviation) > MOST_COEFFICIENTS:
            raise MetrologyError(
                f"The deviation has {len(self.deviation)} coefficients. Enter at most {MOST_COEFFICIENTS}.",
                field="deviation",
            )
        _ = self._branch

    def _signals(self, temperatures: Floats) -> Floats:
        return reference_emf(self.type, temperatures) + polynomial(self.deviation, temperatures)

    def _temperatures(self, signals: Floats) -> Floats:
        return self._branch.solve(signals)

    def _slopes(self, temperatures: Floats) -> Floats:
        return reference_slope(self.type, temperatures) + polynomial_slope(self.deviation, temperatures)
