"""A seeded Monte Carlo check of a budget, after JCGM 101."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from labcal.metrology.budget import DEFAULT_COVERAGE, Component, Correlation, Coverage, combine, independent_variates
from labcal.metrology.convolution import Floats, Variate, merged
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, Value

Singles = NDArray[np.float32]

FEWEST_TRIALS = 10_000
MOST_TRIALS = 10_000_000

_FEWEST_BEYOND_INTERVAL = 50
_BINS = 60
_BATCH = 16_384  # small enough for the running sum to stay in the processor's cache


class MonteCarloCheck(Value, frozen=True, kw_only=True):
    """`agrees` when both ends of `gum_interval` are within `tolerance` of those of `interval` (JCGM 101, 8.2).

    `sampling_uncertainty` is the standard uncertainty that the finite number of trials gives each end of
    `interval`. A t distribution has no mean with 1 dof and no standard deviation with up to 2: those are then
    None. The histogram leaves out far tails, so its area can be a little under 1.
    """

    trials: int
    seed: int
    mean: float | None
    standard_deviation: float | None
    probability: float
    interval: tuple[float, float]
    sampling_uncertainty: float
    gum_interval: tuple[float, float]
    tolerance: float
    differences: tuple[float, float]
    agrees: bool
    histogram_edges: tuple[float, ...]
    histogram_densities: tuple[float, ...]


def monte_carlo(
    components: Sequence[Component],
    correlations: Sequence[Correlation] = (),
    coverage: Coverage = DEFAULT_COVERAGE,
    *,
    trials: int = 1_000_000,
    seed: int = 1,
) -> MonteCarloCheck:
    """A fixed k is checked at the probability that it has for a normal distribution: 95.45 % for 2."""
    budget = combine(components, correlations, coverage)
    probability = math.erf(budget.coverage_factor / math.sqrt(2)) if coverage.method == "fixed" else coverage.p
    _check_run(trials, seed, probability)
    variates = independent_variates(components, correlations)
    estimate, scale, expanded = budget.estimate, budget.standard_uncertainty, budget.expanded_uncertainty
    # Drawn about zero and in units of u, so that a large estimate costs no precision.
    draws = _sorted_draws(merged(variates), scale, trials, seed)
    low, high, noise = _symmetric_interval(draws, probability)
    edges, densities = _histogram(draws, reach=max(high - low, 4.0))
    differences = (abs(scale * low + expanded), abs(scale * high - expanded))
    tolerance = _numerical_tolerance(scale)
    fewest_dof = min(variate.student_dof or math.inf for variate in variates)
    return MonteCarloCheck(
        trials=trials,
        seed=seed,
        mean=estimate + scale * float(draws.mean()) if fewest_dof > 1 else None,
        standard_deviation=scale * float(draws.std(ddof=1)) if fewest_dof > 2 else None,
        probability=probability,
        interval=(estimate + scale * low, estimate + scale * high),
        sampling_uncertainty=scale * noise,
        gum_interval=(estimate - expanded, estimate + expanded),
        tolerance=tolerance,
        differences=differences,
        agrees=max(differences) <= tolerance,
        histogram_edges=tuple((estimate + scale * edges).tolist()),
        histogram_densities=tuple((densities / scale).tolist()),
    )


def _check_run(trials: int, seed: int, probability: float) -> None:
    if not FEWEST_TRIALS <= trials <= MOST_TRIALS:
        raise MetrologyError(
            f"A check cannot be run with {trials} trials. Choose {FEWEST_TRIALS} to {MOST_TRIALS}.", field="trials"
        )
    if trials * (1 - probability) < _FEWEST_BEYOND_INTERVAL:
        raise MetrologyError(
            f"{trials} trials are too few to find an interval of {number_text(100 * probability, 7)} %. "
            "Use more trials or a smaller coverage.",
            field="trials",
        )
    if not 0 <= seed < 2**63:
        raise MetrologyError("The seed must be a whole number from 0 up, of at most 18 digits.", field="seed")


def _sorted_draws(variates: Sequence[Variate], scale: float, trials: int, seed: int) -> Floats:
    """In single precision, which is quicker, and whose 10⁻⁷ u is far below the noise of sampling."""
    generator = np.random.Generator(np.random.SFC64(seed))
    draws = np.zeros(trials, np.float32)
    for start in range(0, trials, _BATCH):
        batch = draws[start : start + _BATCH]
        for variate in variates:
            size = variate.scale if variate.distribution == "normal" else variate.half_width
            batch += size / scale * _unit_draws(generator, variate, len(batch))
    draws.sort()
    return draws.astype(np.float64)


def _unit_draws(generator: np.random.Generator, variate: Variate, count: int) -> Singles:
    """JCGM 101, 6.4: of unit scale where normal or t, and of unit half-width otherwise."""
    if variate.distribution == "normal" and variate.student_dof is None:
        return generator.standard_normal(count, np.float32)
    uniform = generator.random(count, np.float32)
    if variate.distribution == "rectangular":
        return 2 * uniform - 1
    if variate.distribution == "triangular":
        return uniform - generator.random(count, np.float32)
    cosines: Singles = np.cos(np.float32(math.pi) * uniform)
    return cosines if variate.student_dof is None else cosines * _student_radii(generator, variate.student_dof, count)


def _student_radii(generator: np.random.Generator, dof: float, count: int) -> Singles:
    """Bailey's polar method: t = √(ν(U^(−2/ν) − 1))·cos θ, and −ln U is exponential."""
    growth: Floats = np.exp(2 / dof * generator.standard_exponential(count)) - 1
    radii: Singles = np.sqrt(dof * growth.astype(np.float32))
    return radii


def _symmetric_interval(draws: Floats, probability: float) -> tuple[float, float, float]:
    """Its ends (JCGM 101, 7.7.2), and their standard uncertainty from the binomial spread of their ranks."""
    inside = math.floor(probability * len(draws) + 0.5)
    low = (len(draws) - inside + 1) // 2 - 1
    high = low + inside
    spread = round(math.sqrt(low * (1 - low / len(draws))))
    noise = (draws[low + spread] - draws[low - spread] + draws[high + spread] - draws[high - spread]) / 4
    return float(draws[low]), float(draws[high]), float(noise)


def _histogram(draws: Floats, *, reach: float) -> tuple[Floats, Floats]:
    reach = min(reach, float(max(-draws[0], draws[-1])))
    edges = np.linspace(-reach, reach, _BINS + 1)
    return edges, np.diff(np.searchsorted(draws, edges)) / (len(draws) * np.diff(edges))


def _numerical_tolerance(uncertainty: float) -> float:
    """Half a unit in the second significant digit of u (JCGM 101, 7.9.2)."""
    exponent = int(f"{uncertainty:.1e}".partition("e")[2])
    return float(f"5e{exponent - 2}")
