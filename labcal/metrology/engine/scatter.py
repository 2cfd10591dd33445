"""Type A evaluation (JCGM 100, 4.2)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from labcal.metrology.method import Method
from labcal.metrology.stating import Distribution, StatedAs
from labcal.metrology.values import MetrologyError

# With fewer readings an autocorrelation cannot be told from chance.
DENSE_LOG = 20
# Binary noise in a difference of equal readings is not scatter.
NOISE = 1e-11


@dataclass(frozen=True)
class Scatter:
    """In K."""

    value: float
    dof: float | None
    note: str
    stated_as: StatedAs = "standard"
    distribution: Distribution = "normal"


def scatter(temperatures: Sequence[float], method: Method) -> Scatter:
    values, count = np.asarray(temperatures), len(temperatures)
    spread = float(np.ptp(values)) if np.ptp(values) > NOISE else 0.0
    effective = effective_count(values) if spread else count
    correlated = "" if effective == count else f"{count} autocorrelated readings count as {effective:.1f}"
    if method.type_a == "pooled":
        note = f"pooled s; {correlated}" if correlated else f"pooled s/√{count}"
        return Scatter((method.pooled_deviation or 0) / math.sqrt(effective), method.pooled_dof, note)
    if count < 2:
        raise MetrologyError("one reading shows no scatter. Take more, or use a pooled standard deviation.")
    deviation = float(values.std(ddof=1)) if spread else 0.0
    if method.type_a == "range":
        return Scatter(spread, None, f"range of {count}", "full_width", "rectangular")
    if method.type_a == "single":
        return Scatter(deviation, count - 1, f"s of a single reading, from {count}")
    if not correlated:
        return Scatter(deviation / math.sqrt(count), count - 1, f"s/√{count}")
    # Correlated readings also make s too small, hence n_eff − 1 in place of n_eff.
    value = deviation * math.sqrt((count - 1) / (count * (effective - 1)))
    return Scatter(value, effective - 1, correlated)


def effective_count(values: NDArray[np.float64]) -> float:
    """n / (1 + 2 Σ (1 − k/n) rₖ), summed until the autocorrelation rₖ first reaches zero; never below 2."""
    count = len(values)
    if count < DENSE_LOG:
        return count
    spectrum = np.fft.rfft(values - values.mean(), 2 * count)
    covariances = np.fft.irfft(spectrum * spectrum.conj())[:count]
    correlations = covariances[1:] / covariances[0]
    if correlations[0] <= 1.645 / math.sqrt(count):
        return count
    positive = correlations[: int(np.argmax(correlations <= 0))]
    weights = 1 - np.arange(1, len(positive) + 1) / count
    return max(2.0, count / (1 + 2 * float(weights @ positive)))
