import msgspec
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from labcal.metrology.budget import Correlation, Coverage, combine
from labcal.metrology.monte_carlo import MonteCarloCheck, monte_carlo
from tests.metrology.published import bounded, refused, seeded, term

P95 = Coverage(p=0.95)


def test_jcgm_101_four_normal_inputs_validate_the_gum():
    check = monte_carlo([term(name, 1) for name in "abcd"], (), P95)
    assert (check.mean, check.standard_deviation) == pytest.approx((0, 2), abs=0.01)
    assert check.interval == pytest.approx((-3.92, 3.92), abs=0.02)
    assert check.gum_interval == pytest.approx((-3.92, 3.92), abs=0.001)
    assert (check.tolerance, check.agrees) == (0.05, True)
    # √(q(1 − q)/M) over the density at the 2.5 % point.
    assert check.sampling_uncertainty == pytest.approx(0.000156 / 0.0292, rel=0.2)


def test_jcgm_101_one_dominant_rectangle_does_not():
    check = monte_carlo([term(name, u, "rectangular") for name, u in zip("abcd", (1, 1, 1, 10), strict=True)], (), P95)
    assert check.interval == pytest.approx((-17.0, 17.0), abs=0.1)
    assert check.differences == pytest.approx((2.9, 2.9), abs=0.1)
    assert (check.tolerance, check.agrees) == (0.5, False)


@pytest.mark.parametrize("dof", [1, 1.5, 4, 9, 100, 1e8])
@pytest.mark.parametrize("p", [0.5, 0.9545, 0.999])
def test_a_term_with_finite_dof_is_drawn_from_students_t(dof, p):
    trials, tail = 200_000, (1 - p) / 2
    low, high = monte_carlo([term("a", 1, dof=dof)], (), Coverage(p=p), trials=trials).interval
    beyond = stats.t.cdf(low, dof), stats.t.sf(high, dof)
    assert beyond == pytest.approx((tail, tail), abs=4 * (tail * (1 - tail) / trials) ** 0.5)


def test_the_seed_decides_the_result():
    first, again, other = (monte_carlo([term("a", 1)], trials=10_000, seed=seed) for seed in (1, 1, 2))
    assert first == again == msgspec.json.decode(msgspec.json.encode(first), type=MonteCarloCheck)
    assert first.interval != other.interval


def test_the_histogram_is_a_density_about_the_estimate():
    check = monte_carlo([bounded("a", 0.5, estimate=20)])
    assert (check.histogram_edges[0], check.histogram_edges[-1]) == pytest.approx((19.5, 20.5), abs=1e-4)
    assert np.array(check.histogram_densities) == pytest.approx(1, abs=0.04)


def test_a_fixed_k_is_checked_at_its_normal_probability():
    check = monte_carlo([term("a", 1)], (), Coverage(method="fixed", k=3), trials=100_000)
    assert check.probability == pytest.approx(0.9973, abs=1e-5)


def test_moments_that_do_not_exist_are_not_reported():
    one, two, three = (monte_carlo([term("a", 1, dof=dof)], trials=10_000) for dof in (1, 2, 3))
    assert (one.mean, one.standard_deviation, two.standard_deviation) == (None, None, None)
    assert None not in (two.mean, three.standard_deviation)


def test_correlated_normal_terms_are_drawn_together():
    check = monte_carlo([term("a", 3), term("b", 5)], [Correlation(between=("a", "b"), r=0.5)], trials=200_000)
    assert check.standard_deviation == pytest.approx(7, rel=0.01)


shapes = st.sampled_from(["normal", "rectangular", "triangular", "u_shaped"])


@seeded
@given(st.lists(st.tuples(st.floats(0.01, 1), shapes, st.none() | st.integers(1, 100)), min_size=1, max_size=8))
def test_convolution_agrees_with_monte_carlo(drawn):
    components = [term(str(i), u, shape, dof=dof) for i, (u, shape, dof) in enumerate(drawn)]
    coverage = Coverage(method="distribution")
    check = monte_carlo(components, (), coverage, trials=200_000)
    half = (check.interval[1] - check.interval[0]) / 2
    expanded = combine(components, (), coverage).expanded_uncertainty
    assert half == pytest.approx(expanded, abs=4 * check.sampling_uncertainty)
    assert half == pytest.approx(expanded, rel=0.04)


@pytest.mark.parametrize(
    ("options", "words", "field"),
    [
        ({"trials": 100}, "100 trials", "trials"),
        ({"trials": 10**9}, "1000000000 trials", "trials"),
        ({"trials": 10_000, "coverage": Coverage(p=0.9999)}, "too few", "trials"),
        ({"coverage": Coverage(method="fixed", k=50)}, "too few", "trials"),
        ({"seed": -1}, "seed", "seed"),
        ({"correlations": [Correlation(between=("a", "b"), r=0.5)]}, "does not apply", "correlations"),
    ],
)
def test_a_check_that_cannot_work_is_refused(options, words, field):
    with refused(words, field):
        monte_carlo([bounded("a", 1), bounded("b", 1)], **options)
