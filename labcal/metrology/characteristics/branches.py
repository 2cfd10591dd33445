"""The stretches over which a function rises, and its numerical inverse on one of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Function = Callable[[Floats], Floats]


@dataclass(frozen=True, slots=True)
class Branch:
    """A function with its values at `arguments`, over which it rises without a break."""

    function: Function
    derivative: Function
    arguments: Floats
    values: Floats

    @property
    def domain(self) -> tuple[float, float]:
        return float(self.arguments[0]), float(self.arguments[-1])

    @property
    def image(self) -> tuple[float, float]:
        return float(self.values[0]), float(self.values[-1])

    def solve(self, targets: Floats) -> Floats:
        """The arguments that give `targets`, which lie in the image: Newton's method, kept inside a bracket."""
        cell = np.clip(np.searchsorted(self.values, targets), 1, len(self.values) - 1)
        low, high = self.arguments[cell - 1], self.arguments[cell]
        tolerance = 1e-9 * (high - low)
        x = np.asarray(np.interp(targets, self.values, self.arguments))
        for _ in range(60):
            excess = self.function(x) - targets
            low, high = np.where(excess < 0, x, low), np.where(excess > 0, x, high)
            newton = x - excess / self.derivative(x)
            x, previous = np.where((low <= newton) & (newton <= high), newton, (low + high) / 2), x
            if np.all(np.abs(x - previous) <= tolerance):
                break
        return x


def rising_branches(function: Function, derivative: Function, grid: Floats, *, above: float = -np.inf) -> list[Branch]:
    """Every stretch of `grid` over which the function is finite, greater than `above` and rising."""
    with np.errstate(all="ignore"):
        values, slopes = function(grid), derivative(grid)
        usable = np.isfinite(values) & np.isfinite(slopes) & (values > above) & (slopes > 0)
        rises = usable[:-1] & usable[1:] & (np.diff(values) > 0)
    turns = np.flatnonzero(np.diff(rises, prepend=False, append=False))
    return [
        Branch(function, derivative, grid[first : last + 1], values[first : last + 1])
        for first, last in turns.reshape(-1, 2)
    ]


def polynomial(coefficients: Sequence[float], x: Floats) -> Floats:
    """Σ cᵢxⁱ."""
    total = np.zeros_like(x)
    for coefficient in reversed(coefficients):
        total = total * x + coefficient
    return total


def polynomial_slope(coefficients: Sequence[float], x: Floats) -> Floats:
    return polynomial([power * coefficient for power, coefficient in enumerate(coefficients)][1:], x)
