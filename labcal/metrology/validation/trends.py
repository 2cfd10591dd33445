"""The straight line by which a standard's drift is predicted."""

from collections.abc import Iterator

from labcal.metrology.trend import trend_of
from labcal.metrology.validation.cases import Case, Check, near
from labcal.metrology.validation.publications import NBS_91
from labcal.metrology.values import MetrologyError

_X = (30, *range(100, 1501, 100))
_Y = (4642, 4612, 4565, 4513, 4476, 4433, 4389, 4347, 4303, 4251, 4201, 4140, 4100, 4073, 4024, 3999)


def _line() -> Iterator[Check]:
    """Each tolerance is one unit in the last published place."""
    if not (line := trend_of(_X, _Y)):
        raise MetrologyError("No line was fitted.")
    yield near("Intercept", line.intercept, 4654.9846, 1e-4)
    yield near("Slope", line.slope, -0.44985482, 1e-8)
    yield near("Standard deviation about the line", line.deviation, 9.277617, 1e-6)
    yield near("Variance of the line at 1200", line.line_uncertainty(1200) ** 2, 10.53, 0.01)
    yield near("Variance of a new value at 750", line.prediction_uncertainty(750) ** 2, 91.45, 0.01)


CASES = (Case("A straight line and what it predicts", NBS_91, _line, "5-4.1"),)
