"""Linear least squares in kelvin, and the checks on points that all models share."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from labcal.metrology.characteristics import Characteristic
from labcal.metrology.characteristics.branches import Floats
from labcal.metrology.characteristics.curve import Span, first_outside, span_text, widened
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError

# Two visits to one set point differ a little, but say nothing about the curve's shape.
_LEAST_SEPARATION = 0.1
_LEAST_SHARE_OF_SPAN = 0.005
_WORST_CONDITION = 1e11


@dataclass(frozen=True, slots=True)
class Solution:
    """`influence(t)[i, j]` is how far the curve moves at t[i] when point j moves by 1 K."""

    characteristic: Characteristic
    residuals: Floats
    parameters: int
    influence: Callable[[Floats], Floats]
    notes: tuple[str, ...] = ()


def estimator(design: Floats) -> Floats:
    """The matrix that takes observations to coefficients. Columns are scaled first, as powers of t differ widely."""
    norms = np.linalg.norm(design, axis=0)
    if np.all(np.isfinite(norms) & (norms > 0)):
        left, singular, right = np.linalg.svd(design / norms, full_matrices=False)
        if len(singular) == len(norms) and singular[0] < _WORST_CONDITION * singular[-1]:
            inverse: Floats = (right.T / singular) @ left.T / norms[:, np.newaxis]
            return inverse
    raise MetrologyError(
        f"These points cannot separate {len(norms)} coefficients. Check the signals, spread the points over a wider "
        "range, or fit fewer terms.",
        field="signals",
    )


def powers(x: Floats, exponents: range | tuple[int, ...]) -> Floats:
    return np.column_stack([x**exponent for exponent in exponents])


def span_of(temperatures: Floats) -> Span:
    return float(temperatures.min()), float(temperatures.max())


def distinct_count(temperatures: Floats) -> int:
    if not temperatures.size:
        return 0
    separation = max(_LEAST_SEPARATION, _LEAST_SHARE_OF_SPAN * float(np.ptp(temperatures)))
    count, last = 0, -np.inf
    for temperature in np.sort(temperatures):
        if temperature - last > separation:
            count, last = count + 1, temperature
    return count


def check_enough(temperatures: Floats, needed: int, title: str, where: str = "") -> None:
    if (found := distinct_count(temperatures)) < needed:
        raise MetrologyError(
            f"Too few points for {title}: it needs {needed} at clearly different temperatures{where}, and has "
            f"{found}. Add points, or fit fewer terms.",
            field="temperatures",
        )


def check_within(temperatures: Floats, span: Span, title: str) -> None:
    if (stray := first_outside(temperatures, widened(span))) is not None:
        raise MetrologyError(
            f"The point at {number_text(stray)} °C is outside {title}, which covers {span_text(span)}. "
            "Leave it out, or choose another model.",
            field="temperatures",
        )


def check_resistances(signals: Floats) -> None:
    if signals.min() <= 0:
        raise MetrologyError(
            f"A resistance of {number_text(signals.min())} Ω is not possible. Correct that point.", field="signals"
        )


@contextmanager
def blaming_the_points(title: str) -> Iterator[None]:
    """A characteristic's own refusal speaks of coefficients, which nobody typed here."""
    try:
        yield
    except MetrologyError as error:
        raise MetrologyError(
            f"These points do not follow {title}: the fitted curve turns back or is out of bounds. "
            "Check each signal and its unit, or fit fewer terms.",
            field="signals",
        ) from error
