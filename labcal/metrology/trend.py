"""A straight line through past values, and what it predicts (NBS Handbook 91, 5-4.1)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean, linear_regression

FEWEST = 3


@dataclass(frozen=True)
class Trend:
    intercept: float
    slope: float
    deviation: float
    count: int
    mean_x: float
    sum_of_squares: float

    @property
    def dof(self) -> int:
        return self.count - 2

    def at(self, x: float) -> float:
        return self.intercept + self.slope * x

    def line_uncertainty(self, x: float) -> float:
        return self.deviation * math.sqrt(1 / self.count + (x - self.mean_x) ** 2 / self.sum_of_squares)

    def prediction_uncertainty(self, x: float) -> float:
        """Of a single new value: a standard wanders about its line as it did before."""
        return math.hypot(self.line_uncertainty(x), self.deviation)


def trend_of(x: Sequence[float], y: Sequence[float]) -> Trend | None:
    if len(set(x)) < FEWEST:
        return None
    slope, intercept = linear_regression(x, y)
    squares = math.fsum((value - intercept - slope * each) ** 2 for each, value in zip(x, y, strict=True))
    mean = fmean(x)
    return Trend(
        intercept, slope, math.sqrt(squares / (len(x) - 2)), len(x), mean, math.fsum((each - mean) ** 2 for each in x)
    )
