import math
import statistics

import numpy as np
import pytest
from GTC import reporting, type_a, ureal

from labcal.metrology.budget import Coverage
from labcal.metrology.worksheet import Reading
from tests.metrology.engine.sheets import (
    ROOT_12,
    close,
    contribution,
    instrument,
    point,
    readout,
    reference,
    result,
    results,
    row,
    series,
    steady,
    thermocouple,
)

REFERENCE, ITEM = [20.00, 20.04, 20.02, 19.98], [20.11, 20.13, 20.12, 20.08]
FOUR = point(20, series(*ITEM), reference(series(*REFERENCE)))


def test_a_symmetric_cycle_cancels_a_linear_drift():
    drifting = reference(series((20.00, 20.03), (20.04, 20.07)))
    found = result(point(20, series((20.11, 20.12), (20.15, 20.16)), drifting), cycle="symmetric", type_a="paired")
    assert (found.reference, found.error, found.cycles) == close((20.035, 0.1, 2))
    assert contribution(found, "paired_scatter") == 0


def test_a_cycle_with_two_references_cancels_a_linear_drift():
    first = reference(series((20.00, 20.05), (20.06, 20.11)))
    second = reference(series((20.02, 20.03), (20.08, 20.09)), of=instrument(name="REF2"))
    found = result(point(20, series((20.11, 20.14), (20.17, 20.20)), first, second), cycle="symmetric_two_references")
    assert (found.reference, found.error) == close((20.055, 0.1))


def test_blocks_of_unequal_length_weigh_the_same():
    before_and_after = reference(series((20.0, 20.2), (20.0, 20.2), (20.0, None), (20.0, None)))
    assert result(point(20, steady(20.3), before_and_after), cycle="blocks").error == close(0.2)


def test_reversal_removes_a_stray_emf():
    # Type K gives 4096.23 µV at 100 °C. The stray 5 µV keeps its sign.
    read = steady([4101.23, -4091.23], readout=readout())
    found = result(point(100, read), item=thermocouple(), polarity_reversal=True)
    assert (found.signal.measured, found.error) == close((4096.23, 0), 1e-4)


def test_reversal_keeps_the_sign_of_a_negative_emf():
    read = steady(([-1884.4, 1894.4], [-1884.4, 1894.4]), readout=readout())
    at_minus_50 = point(-50, read, reference(steady((-50, -50))))
    found = result(at_minus_50, item=thermocouple(), polarity_reversal=True, cycle="symmetric")
    assert found.signal.measured == close(-1889.4)


def test_a_cycle_counts_only_where_every_thermometer_has_it():
    found = results(point(20, series(20.1, None, 20.1), reference(series(20.0, 20.3, 20.0))))
    assert (found.points[0].error, found.points[0].cycles) == close((0.1, 2))
    assert "do not count, because a thermometer has no valid reading in them: 2." in found.warnings[0].message


def test_an_excluded_reading_takes_its_cycle_with_it():
    read = series((20.1, 20.1), (20.4, None), (20.1, 20.1), excluded=(Reading(2, 2, False, "29.4"),))
    assert result(point(20, read, reference(series(*[(20, 20)] * 3))), cycle="symmetric").error == close(0.1)


@pytest.mark.parametrize(
    ("treatment", "expected", "dof"),
    [
        ("separate", {"reference_scatter": 0.0129099, "item_scatter": 0.0108012}, 3),
        ("paired", {"paired_scatter": 0.0040825}, 3),
        ("single", {"reference_scatter": 0.0258199, "item_scatter": 0.0216025}, 3),
        ("range", {"reference_scatter": 0.06 / ROOT_12, "item_scatter": 0.05 / ROOT_12}, None),
        ("pooled", {"paired_scatter": 0.03 / 2}, 40),
    ],
)
def test_each_type_a_treatment(treatment, expected, dof):
    rows = [
        each
        for each in result(FOUR, type_a=treatment, pooled_deviation=0.03, pooled_dof=40).rows
        if each.evaluation == "A"
    ]
    assert {each.term: each.component.contribution for each in rows} == close(expected, 1e-7)
    assert {each.component.dof for each in rows} == {dof}


def test_a_pooled_deviation_lets_one_reading_suffice():
    single = point(20, series(20.1), reference(series(20)))
    found = result(single, type_a="pooled", pooled_deviation=0.03, pooled_dof=40, minimum_cycles=1)
    assert contribution(found, "paired_scatter") == close(0.03)


def test_students_factor_follows_the_truncated_effective_dof():
    error = type_a.estimate(ITEM) - type_a.estimate(REFERENCE) - ureal(0, 0.01)
    budget = result(FOUR, coverage=Coverage()).budget
    assert (budget.standard_uncertainty, budget.effective_dof) == pytest.approx((error.u, error.df))
    assert budget.coverage_factor == pytest.approx(reporting.k_factor(math.floor(error.df), 95.45))


def scatter_of(values, **choices):
    return row(result(point(20, series(*values), reference(series(*[20] * len(values)))), **choices), "item_scatter")


# Ten readings 0.01 K high, then ten 0.01 K low: rₖ = (20 − 3k)/20, which is positive up to k = 6.
STEP = [20.01] * 10 + [19.99] * 10
STEP_COUNTS_AS = 20 / (1 + 2 * sum((1 - k / 20) * (20 - 3 * k) / 20 for k in range(1, 7)))


def test_autocorrelated_readings_count_as_fewer():
    found = scatter_of(STEP)
    assert (found.component.value, found.component.dof) == close(
        (0.01 / math.sqrt(STEP_COUNTS_AS - 1), STEP_COUNTS_AS - 1)
    )
    assert found.note == "20 autocorrelated readings count as 3.4"


def test_a_pooled_deviation_does_not_average_down_over_autocorrelated_readings():
    logged = point(20, series(*STEP), reference(series(*[20] * 20)))
    found = result(logged, type_a="pooled", pooled_deviation=0.03, pooled_dof=40)
    assert contribution(found, "paired_scatter") == close(0.03 / math.sqrt(STEP_COUNTS_AS))


def test_a_shift_between_the_references_blocks_is_seen_in_the_order_of_reading():
    found = result(point(20, series(*[20] * 10), reference(series(*[(20.01, 19.99)] * 10))), cycle="blocks")
    assert contribution(found, "reference_scatter") == close(0.01 / math.sqrt(STEP_COUNTS_AS - 1))


def test_a_slow_log_gets_the_uncertainty_of_its_process():
    noise, level, values = np.random.default_rng(1).normal(0, 0.001, 4000), 0.0, []
    for shock in noise:
        values.append(20 + (level := 0.8 * level + shock))
    # The mean of an AR(1) process has the standard deviation σ/((1 − φ)√n).
    assert scatter_of(values).component.value == pytest.approx(0.001 / (0.2 * math.sqrt(4000)), rel=0.25)


def test_independent_readings_all_count():
    values = np.random.default_rng(2).normal(20, 0.01, 100).tolist()
    assert scatter_of(values).component.value == close(statistics.stdev(values) / 10)
