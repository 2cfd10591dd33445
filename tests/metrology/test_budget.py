import math

import GTC
import msgspec
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from labcal.metrology.budget import Budget, Component, Correlation, Coverage, combine, combined_uncertainty, dof_behind
from tests.metrology.published import bounded, refused, seeded, term

K2 = Coverage(method="fixed", k=2)
OWN_DISTRIBUTION = Coverage(method="distribution", p=0.95)


def linked(r, first="a", second="b"):
    return Correlation(between=(first, second), r=r)


def test_jma_glass_thermometer():
    budget = combine(
        [
            term("reference", 0.012083046, estimate=30.024, sensitivity=-1, dof=4),
            Component(name="its resolution", value=0.01, stated_as="full_width", distribution="rectangular"),
            Component(name="calibration", value=0.06, stated_as="expanded", distribution="normal", coverage_factor=2),
            term("instrument", 0.024494897, estimate=30.16, dof=4),
            Component(name="resolution", value=0.1, stated_as="full_width", distribution="rectangular"),
            bounded("bath", 0.03),
        ],
        coverage=K2,
    )
    assert budget.estimate == pytest.approx(0.136)
    assert budget.standard_uncertainty == pytest.approx(0.05280, abs=5e-6)
    assert budget.expanded_uncertainty == pytest.approx(0.1056, abs=5e-5)
    assert budget.effective_dof == pytest.approx(81.52, abs=0.01)
    assert budget.shares[2] == pytest.approx((0.03 / 0.05280) ** 2, rel=1e-3)
    assert budget.dominant_non_normal is None
    assert msgspec.json.decode(msgspec.json.encode(budget), type=Budget) == budget


def test_ea_4_02_water_meter_takes_students_t_at_truncated_dof():
    budget = combine([term("runs", 0.00060277, dof=2), term("single run", 0.00068)])
    assert budget.effective_dof == pytest.approx(10.33, abs=0.01)
    assert budget.coverage_factor == pytest.approx(2.28, abs=0.005)


def test_ea_4_02_block_calibrator_takes_k_from_its_own_distribution():
    widths = [bounded(str(index), width) for index, width in enumerate([0.04, 0.05, 0.1, 0.05, 0.03])]
    budget = combine([term("standard", 0.015), term("R", 0.01), bounded("axial", 0.25), *widths], (), OWN_DISTRIBUTION)
    assert budget.coverage_factor == pytest.approx(1.83, abs=0.005)
    assert (budget.attained_coverage, budget.dominant_non_normal) == (0.95, "axial")


@pytest.mark.parametrize(("dof", "k"), [(1, 13.97), (3.99, 3.31), (3.9999999999, 2.87), (None, 2.00), (1e308, 2.00)])
def test_k_follows_table_g2_of_the_gum(dof, k):
    assert combine([term("a", 1, dof=dof)]).coverage_factor == pytest.approx(k, abs=0.005)


def test_a_contribution_has_no_sign():
    component = bounded("a", 0.3, sensitivity=-2)
    assert (component.standard_uncertainty, component.contribution) == pytest.approx((0.17320508, 0.34641016))


def test_attained_coverage_is_that_of_the_results_own_distribution():
    assert combine([bounded("a", 1)], (), K2).attained_coverage == 1
    assert combine([term("a", 1)], (), K2).attained_coverage == pytest.approx(0.9545, abs=1e-6)
    assert combine([term("a", 1, dof=2)], (), K2).attained_coverage == pytest.approx(2 / math.sqrt(6))


def test_wmo_two_fully_correlated_references_do_not_average_down():
    components = [term("a", 0.01, sensitivity=0.5), term("b", 0.02, sensitivity=0.5)]
    budget = combine(components, [linked(1)], K2)
    assert budget.standard_uncertainty == combined_uncertainty(components, [linked(1)]) == pytest.approx(0.015)
    assert budget.shares == pytest.approx((1 / 3, 2 / 3))


def test_correlated_terms_count_as_one_with_their_fewest_dof():
    components = [term("a", 1, dof=4), term("b", 1, dof=9), term("c", math.sqrt(3))]
    assert combine(components, [linked(0.5)]).effective_dof == pytest.approx(6**2 / (3**2 / 4))


def test_a_correlation_of_zero_or_with_a_zero_term_changes_nothing():
    components = [term("a", 1, dof=4), bounded("b", 1), term("c", 0, dof=1)]
    assert combine(components, [linked(0), linked(0.5, "b", "c")]) == combine(components)
    assert combine(components).shares == pytest.approx((0.75, 0.25, 0))


def test_fully_correlated_rectangles_are_one_rectangle():
    budget = combine([bounded("a", 1), bounded("b", 3, sensitivity=-1)], [linked(-1)], OWN_DISTRIBUTION)
    assert budget.expanded_uncertainty == pytest.approx(0.95 * 4)
    assert budget.dominant_non_normal == "b"


def test_terms_that_cancel_leave_the_others():
    components = [bounded("a", 0.3), bounded("b", 0.1 + 0.2, sensitivity=-1), term("c", 0.01)]
    budget = combine(components, [linked(1)], OWN_DISTRIBUTION)
    assert budget.expanded_uncertainty == pytest.approx(0.0196, abs=1e-6)
    assert budget.shares == (0, 0, 1)


@pytest.mark.parametrize(("second", "r"), [(bounded("b", 1), 0.5), (term("b", 1), 1)])
def test_the_distribution_does_not_apply_where_r_leaves_it_open(second, r):
    assert combine([bounded("a", 1), second], [linked(r)]).attained_coverage is None
    with refused("does not apply: “a” and “b”", "correlations"):
        combine([bounded("a", 1), second], [linked(r)], OWN_DISTRIBUTION)


def test_part_of_a_budget_may_be_zero():
    assert combined_uncertainty([term("a", 0)]) == combined_uncertainty([]) == 0


@pytest.mark.parametrize("size", [1e-140, 1e140])
def test_the_unit_does_not_matter(size):
    budget = combine([term("a", 3 * size, dof=4), term("b", 4 * size)], (), OWN_DISTRIBUTION)
    assert (budget.standard_uncertainty / size, budget.effective_dof) == pytest.approx((5, 4 * 625 / 81))


def test_a_vanishing_term_is_harmless():
    assert combine([term("a", 1), term("b", 1e-320, dof=1)], (), K2).expanded_uncertainty == 2


sensitivities = st.floats(0.1, 10) | st.floats(-10, -0.1)
rows = st.tuples(st.floats(-100, 100), st.floats(1e-3, 10), sensitivities, st.none() | st.integers(1, 200))


@seeded
@given(st.lists(rows, min_size=1, max_size=14))
def test_independent_terms_combine_as_in_gtc(drawn):
    budget = combine([term(str(i), u, estimate=x, sensitivity=c, dof=dof) for i, (x, u, c, dof) in enumerate(drawn)])
    expected = sum(c * GTC.ureal(x, u, dof or math.inf) for x, u, c, dof in drawn)
    assert budget.estimate == pytest.approx(expected.x, abs=1e-9)
    assert budget.standard_uncertainty == pytest.approx(expected.u)
    assert (budget.effective_dof or math.inf) == pytest.approx(expected.df)


@seeded
@given(st.lists(rows, min_size=2, max_size=6), st.integers(0, 1000))
def test_terms_from_one_set_of_readings_combine_as_in_gtc(drawn, seed):
    matrix = np.corrcoef(np.random.default_rng(seed).normal(size=(len(drawn), 8)))
    pairs = [(i, j, float(matrix[i, j])) for i in range(len(drawn)) for j in range(i)]
    components = [term(str(i), u, sensitivity=c, dof=7) for i, (_, u, c, _) in enumerate(drawn)]
    budget = combine([*components, term("other", 1, dof=20)], [linked(r, str(i), str(j)) for i, j, r in pairs])
    inputs = GTC.multiple_ureal([0] * len(drawn), [row[1] for row in drawn], 7)
    for i, j, r in pairs:
        GTC.set_correlation(r, inputs[i], inputs[j])
    expected = sum(row[2] * x for row, x in zip(drawn, inputs, strict=True)) + GTC.ureal(0, 1, 20)
    assert (budget.standard_uncertainty, budget.effective_dof) == pytest.approx((expected.u, expected.df))
    assert sum(budget.shares) == pytest.approx(1)


ABC = [term(name, 1) for name in "abc"]


@pytest.mark.parametrize(
    ("attempt", "words", "field"),
    [
        (lambda: term(" ", 1), "no name", "name"),
        (lambda: term("a", -0.1), "−0.1", "value"),
        (lambda: term("a", math.nan), "finite", "value"),
        (lambda: term("a", 1, dof=0.5), "0.5 degrees of freedom", "dof"),
        (lambda: term("a", 1e308), "too large", "value"),
        (lambda: term("a", 0, estimate=1e308, sensitivity=10), "too large", "estimate"),
        (lambda: bounded("a", 1, "normal"), "no half-width", "distribution"),
        (lambda: linked(1.1), "1.1", "r"),
        (lambda: linked(1, "a", "a"), "itself", "between"),
        (lambda: Coverage(method="fixed"), "Enter k", "k"),
        (lambda: Coverage(method="fixed", k=0), "of 0", "k"),
        (lambda: Coverage(method="fixed", k=1e308), "not usable", "k"),
        (lambda: Coverage(p=95), "of 95", "p"),
        (lambda: Coverage(method="guess"), "“guess”", "method"),
        (lambda: combine([]), "no uncertainty", "components"),
        (lambda: combine([term("a", 0), term("b", 1, sensitivity=0)]), "no uncertainty", "components"),
        (lambda: combine([term("a", 1e-320)]), "too small", "components"),
        (lambda: combine([term("a", 1), term("a", 2)]), "named “a”", "components"),
        (lambda: combine(ABC, [linked(1, "a", "z")]), "“z”", "correlations"),
        (lambda: combine(ABC, [linked(1), linked(0.5, "b", "a")]), "twice", "correlations"),
        (lambda: combine(ABC, [linked(1), linked(1, "b", "c")]), "contradict", "correlations"),
        (lambda: combine(ABC[:2], [linked(-1)]), "cancel", "correlations"),
    ],
)
def test_a_budget_without_an_honest_answer_is_refused(attempt, words, field):
    with refused(words, field):
        attempt()


@pytest.mark.parametrize(
    ("k", "p", "dof"),
    [(2.87, 0.9545, 4), (2.28, 0.9545, 10), (2.26, 0.95, 9), (2, 0.95, None), (2.58, 0.99, None), (3, None, None)],
)
def test_a_certificates_coverage_factor_gives_its_degrees_of_freedom(k, p, dof):
    """JCGM 100, table G.2, whose factors have two decimals."""
    assert dof_behind(k, p) == (dof and pytest.approx(dof, rel=0.02))
