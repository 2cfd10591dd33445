import math

import pytest
from scipy import integrate, stats

from labcal.metrology.convolution import Variate, coverage_half_interval, coverage_probability


def rectangle(half_width):
    return Variate("rectangular", half_width / math.sqrt(3))


ALONE = [
    (Variate("normal", 1), stats.norm()),
    (rectangle(1), stats.uniform(-1, 2)),
    (Variate("rectangular", 1 / math.sqrt(3), dof=4), stats.uniform(-1, 2)),
    (Variate("triangular", 1 / math.sqrt(6)), stats.triang(0.5, -1, 2)),
    (Variate("u_shaped", 1 / math.sqrt(2)), stats.arcsine(-1, 2)),
    *((Variate("normal", 1, dof), stats.t(dof)) for dof in (1, 1.5, 2, 4, 59, 60, 1000, 1e8)),
]


@pytest.mark.parametrize(("variate", "exact"), ALONE)
@pytest.mark.parametrize("p", [0.5, 0.9545, 0.99])
@pytest.mark.parametrize("company", [[], [rectangle(1e-7)]], ids=["alone", "through the integral"])
def test_one_term_keeps_its_own_distribution(variate, exact, p, company):
    x = exact.ppf((1 + p) / 2)
    assert coverage_half_interval([variate, *company], p) == pytest.approx(x, rel=1e-5)
    assert coverage_probability([variate, *company], x) == pytest.approx(p, abs=1e-5)


@pytest.mark.parametrize(("variate", "exact"), ALONE)
def test_a_term_with_a_rectangle_agrees_with_direct_integration(variate, exact):
    x = coverage_half_interval([variate, rectangle(0.7)], 0.95)
    kinks = [shift for shift in (1 - x, x - 1) if abs(shift) < 0.7] or None
    inside, _ = integrate.quad(lambda y: exact.cdf(x - y) - exact.cdf(-x - y), -0.7, 0.7, points=kinks)
    assert inside / 1.4 == pytest.approx(0.95, abs=1e-6)


@pytest.mark.parametrize("p", [0.5, 0.9545, 0.9999])
def test_the_scales_of_cauchy_terms_add(p):
    variates = [Variate("normal", scale, dof=1) for scale in (1, 2, 3)]
    assert coverage_half_interval(variates, p) == pytest.approx(6 * math.tan(math.pi * p / 2), rel=1e-4)


@pytest.mark.parametrize("narrow", [1.0, 0.4, 0.1])
def test_two_rectangles_make_a_trapezoid(narrow):
    expected = 1 + narrow - 2 * math.sqrt(0.05 * narrow)
    assert coverage_half_interval([rectangle(1), rectangle(narrow)], 0.95) == pytest.approx(expected, rel=1e-6)


def test_jcgm_101_four_rectangles():
    assert coverage_half_interval([Variate("rectangular", 1)] * 4, 0.95) == pytest.approx(
        2 * math.sqrt(3) * (2 - 0.6**0.25), rel=1e-6
    )


def test_the_very_edge_of_a_u_shape_is_still_placed():
    variates = [Variate("u_shaped", 1 / math.sqrt(2)), Variate("normal", 1e-9)]
    assert coverage_half_interval(variates, 0.9999) == pytest.approx(1, abs=1e-4)


@pytest.mark.parametrize("blur", [1e-6, 1e-5, 1e-4, 1e-3])
@pytest.mark.parametrize("x", [0.9999, 0.99999, 1])
def test_the_probability_at_a_barely_blurred_edge_agrees_with_direct_integration(blur, x):
    def arcsine_integral(y):
        return y * math.asin(y) + math.sqrt(1 - y * y) if y < 1 else math.pi / 2 * y

    exact = (arcsine_integral(x + blur) - arcsine_integral(x - blur)) / (math.pi * blur)
    variates = [Variate("u_shaped", 1 / math.sqrt(2)), rectangle(blur)]
    assert coverage_probability(variates, x) == pytest.approx(exact, abs=5e-5)


def test_an_interval_beyond_all_bounds_holds_everything():
    assert coverage_probability([rectangle(1), rectangle(1)], 80) == pytest.approx(1, abs=1e-6)
