import math

import msgspec
import pytest
from scipy.optimize import brentq

from labcal.metrology.characteristics import Its90, Subrange
from tests.metrology.published import (
    DEVIATIONS,
    FIXED_POINTS,
    SPRT_POINTS_5,
    SPRT_POINTS_7,
    SPRT_R_TPW,
    SPRT_SUBRANGE_5,
    SPRT_SUBRANGE_7,
    refused,
)

FIVE, SEVEN = Subrange(number=5, **SPRT_SUBRANGE_5), Subrange(number=7, **SPRT_SUBRANGE_7)


def sprt(*subranges, **more):
    return Its90(r_tpw=SPRT_R_TPW, subranges=subranges, **more)


def ratio_at(point, number):
    """W at a fixed point, from its published Wr and the deviation functions written out afresh."""
    k = dict.fromkeys(["b", "c", "c1", "c2", "c3", "c4", "c5"], 0) | DEVIATIONS[number]
    aluminium = ratio_at("Al", 7) if point == "Ag" else math.inf

    def deviation(w):
        if number == 4:
            return k["a"] * (w - 1) + k["b"] * (w - 1) * math.log(w)
        n = {1: 2, 2: 0, 3: 1}.get(number, 0)
        logarithms = sum(k[f"c{i}"] * math.log(w) ** (i + n) for i in range(1, 6))
        above = k["d"] * (w - aluminium) ** 2 if w > aluminium else 0
        return k["a"] * (w - 1) + k["b"] * (w - 1) ** 2 + k["c"] * (w - 1) ** 3 + logarithms + above

    reference = FIXED_POINTS[point][1]
    return brentq(lambda w: w - deviation(w) - reference, 0.8 * reference, 1.2 * reference, xtol=1e-14)


@pytest.mark.parametrize(
    ("number", "points"),
    [
        (1, "H2 Ne O2 Ar Hg H2O"),
        (2, "Ne O2 Ar Hg H2O"),
        (3, "O2 Ar Hg H2O"),
        (4, "Ar Hg H2O"),
        (5, "Hg H2O Ga"),
        (6, "H2O Ga In Sn Zn Al Ag"),
        (7, "H2O Sn Zn Al"),
        (8, "H2O Sn Zn"),
        (9, "H2O In Sn"),
        (10, "H2O In"),
        (11, "H2O Ga"),
    ],
)
def test_each_subrange_passes_through_the_fixed_points(number, points):
    curve = Its90(r_tpw=1, subranges=(Subrange(number=number, **DEVIATIONS[number]),))
    for point in points.split():
        t, w = FIXED_POINTS[point][0], ratio_at(point, number)
        assert curve.signal(t) == pytest.approx(w, abs=1e-8)
        assert curve.temperature(w) == pytest.approx(t, abs=3e-5)


@pytest.mark.parametrize(("subrange", "points"), [(FIVE, SPRT_POINTS_5), (SEVEN, SPRT_POINTS_7)])
def test_a_real_certificate_comes_out(subrange, points):
    assert sprt(subrange).signals(points[0]) == pytest.approx(points[1], abs=2e-6)
    assert sprt(subrange).temperatures(points[1]) == pytest.approx(points[0], abs=2e-5)


def test_two_subranges_meet_at_the_triple_point_in_either_order():
    both = sprt(SEVEN, FIVE)
    assert both.temperatures([21.563901, SPRT_R_TPW, 65.608169]) == pytest.approx([-38.8344, 0.01, 419.527], abs=2e-5)
    assert both.signal(20) == pytest.approx(sprt(SEVEN).signal(20), abs=1e-10)


def test_an_ice_point_just_below_zero_works_with_a_high_subrange():
    curve = sprt(SEVEN)
    # Wr falls by 0.003 988 5 per kelvin there.
    assert curve.signal(-0.002) == pytest.approx(SPRT_R_TPW * (1 - 0.012 * 0.0039885), abs=1e-6)
    with refused("−2 °C is outside ITS-90 subrange 7, which covers 0 to 660.323 °C", "temperatures"):
        curve.signal(-2)


def test_the_stored_form_holds_only_the_coefficients_in_use():
    assert msgspec.to_builtins(Subrange(number=10, a=-3e-4)) == {"number": 10, "a": -3e-4}
    assert Subrange(number=10, a=-3e-4, b=0).coefficients == {"a": -3e-4}


def test_a_certificate_gets_both_deviation_functions():
    curve = sprt(*(Subrange(number=number, **DEVIATIONS[number]) for number in (6, 3)))
    assert "subrange 3, below 0.01 °C: W − Wr = a·(W − 1) + b·(W − 1)² + c₁·(ln W)²;" in curve.equation()
    assert curve.equation().endswith("d·[W − W(660.323 °C)]², with the d term only above 660.323 °C")
    assert curve.named_coefficients()[::3] == (
        ("R(0.01 °C) (Ω)", SPRT_R_TPW),
        ("c₁, subrange 3", 3e-6),
        ("c, subrange 6", 5e-6),
    )


@pytest.mark.parametrize(
    ("attempt", "words", "field"),
    [
        (lambda: Subrange(number=12, a=0), "no subrange 12", "number"),
        (lambda: Subrange(number=7, a=0, b=0), "needs the coefficient c", "c"),
        (lambda: Subrange(number=8, a=0, b=0, c=1e-6), "no coefficient c", "c"),
        (sprt, "Given: none", "subranges"),
        (lambda: sprt(FIVE, FIVE), "Given: 5, 5", "subranges"),
        (lambda: sprt(SEVEN, Subrange(number=10, a=0)), "Given: 7, 10", "subranges"),
        (lambda: sprt(Subrange(number=8, a=0, b=0.5)), "a signal of its own", "subranges"),
        (lambda: sprt(Subrange(number=6, a=1e308, b=0, c=0, d=1)), "a signal of its own", "subranges"),
        (lambda: Its90(r_tpw=-25, subranges=(SEVEN,)), "−25 Ω", "r_tpw"),
        (lambda: sprt(SEVEN).temperature(100), "100 Ω is outside", "signals"),
    ],
)
def test_a_thermometer_that_is_not_on_the_scale_is_refused(attempt, words, field):
    with refused(words, field):
        attempt()
