"""The Callendar–Van Dusen equation of industrial platinum resistance thermometers (IEC 60751)."""

from functools import cached_property
from typing import ClassVar, Self

import numpy as np

from labcal.metrology.characteristics.branches import Branch, Floats, rising_branches
from labcal.metrology.characteristics.curve import Curve, Span, check_resistance, covers, kelvin_grid, widened

RANGE = (-200.0, 850.0)


class CallendarVanDusen(Curve, frozen=True, kw_only=True, tag="callendar_van_dusen"):
    unit: ClassVar[str] = "Ω"
    r0: float
    a: float
    b: float
    c: float = 0.0

    @classmethod
    def from_alpha(cls, r0: float, alpha: float, delta: float, beta: float, *, range: Span | None = None) -> Self:
        """From Callendar's form, R/R₀ = 1 + α[t − δ(t/100)(t/100 − 1) − β(t/100)³(t/100 − 1)]."""
        return cls(r0=r0, a=alpha * (1 + delta / 100), b=-alpha * delta / 1e4, c=0.0 - alpha * beta / 1e8, range=range)

    def equation(self) -> str:
        if self.c:
            return "R = R₀·[1 + A·t + B·t² + C·(t − 100 °C)·t³], with the C term only below 0 °C"
        return "R = R₀·(1 + A·t + B·t²)"

    def named_coefficients(self) -> tuple[tuple[str, float], ...]:
        always = (("R₀ (Ω)", self.r0), ("A (°C⁻¹)", self.a), ("B (°C⁻²)", self.b))
        return (*always, ("C (°C⁻⁴)", self.c)) if self.c else always

    @property
    def _title(self) -> str:
        return "this Callendar–Van Dusen characteristic"

    @property
    def _own_range(self) -> Span:
        return RANGE

    @property
    def _invertible(self) -> Span:
        return self._branch.domain

    @cached_property
    def _branch(self) -> Branch:
        required = self._required_range(RANGE)
        for branch in rising_branches(self._signals, self._slopes, kelvin_grid(widened(RANGE)), above=0.0):
            if covers(branch.domain, required):
                return branch
        raise self._not_monotonic(required)

    def _check_coefficients(self) -> None:
        check_resistance(self.r0, "R₀", "r0")
        _ = self._branch

    def _signals(self, temperatures: Floats) -> Floats:
        t, cold = temperatures, np.minimum(temperatures, 0.0)
        ratios: Floats = 1 + self.a * t + self.b * t**2 + self.c * (cold - 100) * cold**3
        return self.r0 * ratios

    def _temperatures(self, signals: Floats) -> Floats:
        return self._branch.solve(signals)

    def _slopes(self, temperatures: Floats) -> Floats:
        t, cold = temperatures, np.minimum(temperatures, 0.0)
        ratio_slopes: Floats = self.a + 2 * self.b * t + self.c * (4 * cold - 300) * cold**2
        return self.r0 * ratio_slopes


def iec_60751(r0: float) -> CallendarVanDusen:
    """The nominal characteristic of a platinum sensor with `r0` Ω at 0 °C, with the constants of IEC 60751."""
    return CallendarVanDusen(r0=r0, a=3.9083e-3, b=-5.775e-7, c=-4.183e-12)
