from datetime import date, timedelta

import pytest

from labcal.metrology.characteristics import CallendarVanDusen, CorrectionPolynomial, CorrectionTable, Its90, Subrange
from labcal.metrology.drift import Entry, History, State
from labcal.metrology.intervals import advise, reaches_limit
from labcal.metrology.origins import Origin
from labcal.metrology.trend import trend_of
from tests.metrology.published import FIXED_POINTS, needs_cases, read_cases

START = date(2020, 1, 1)
STANDARD = Origin(type="instrument", id=1, label="REF")


def constant(correction):
    return State(characteristic=CorrectionTable(holds="corrections", points=((0.0, correction),)))


def entry(day, state, **more):
    state = state if isinstance(state, State) else constant(state)
    origin = Origin(type="calibrationrecord", id=day, label=f"day {day}")
    return Entry(origin=origin, measured_on=START + timedelta(day), as_left=state, **more)


def history(*entries, on, method="largest_change"):
    return History(origin=STANDARD, entries=entries, on=START + timedelta(on), method=method)


def test_the_largest_change_is_a_half_width_and_leads_to_its_record():
    drift = history(entry(0, 0.010), entry(365, 0.022), entry(730, 0.017), on=800).drift(20)
    assert (drift.value, drift.stated_as, drift.correction, drift.origin.id) == (0.012, "half_width", 0, 365)


def test_an_adjustment_is_not_drift():
    adjusted = entry(365, 0.0, intervention="adjusted", as_found=constant(0.107))
    found = history(entry(0, 0.100), adjusted, entry(730, 0.004), on=800)
    assert [change.size for change in found.changes(20)] == [0.007, 0.004]
    assert [total for _, total in found.course(20)] == pytest.approx([0, 0.007, 0.011])


def test_an_adjustment_without_its_state_as_found_leaves_a_gap():
    found = history(entry(0, 0.100), entry(365, 0.0, intervention="adjusted"), entry(730, 0.004), on=800)
    assert found.drift(20).value == 0.004


def test_a_repair_starts_the_history_anew():
    repaired = entry(730, 0.0, intervention="repaired", as_found=constant(0.5))
    assert history(entry(0, 0.1), entry(365, 0.2), repaired, on=800).drift(20) is None
    assert history(entry(0, 0.1), entry(365, 0.2), repaired, entry(1095, 0.003), on=1100).drift(20).value == 0.003


def test_a_change_is_scaled_up_where_more_time_has_passed_than_showed_it():
    assert history(entry(0, 0.0), entry(100, 0.004), on=350).drift(20).value == pytest.approx(0.004 * 250 / 100)


def test_a_table_of_errors_is_compared_with_a_polynomial_of_corrections():
    errors = State(characteristic=CorrectionTable(holds="errors", points=((0, -0.01), (100, -0.03))))
    polynomial = State(characteristic=CorrectionPolynomial(coefficients=(0.012, 0.0003)))
    assert history(entry(0, errors), entry(365, polynomial), on=400).drift(50).value == pytest.approx(0.027 - 0.020)


def test_callendar_van_dusen_is_compared_with_its90_at_the_same_resistance():
    gallium, ratio = FIXED_POINTS["Ga"]
    before = Its90(r_tpw=100.0, subranges=(Subrange(number=11, a=0.0),))
    # A straight line that gives the same resistance 0.005 K higher.
    after = CallendarVanDusen(r0=100.0, a=(ratio - 1) / (gallium + 0.005), b=0.0)
    found = history(entry(0, State(characteristic=before)), entry(365, State(characteristic=after)), on=400)
    assert found.changes(gallium)[0].size == pytest.approx(0.005, abs=1e-5)


def test_a_record_of_another_range_is_passed_over_where_it_does_not_reach():
    wide, narrow = {"lower": 0, "upper": 400}, {"lower": 0, "upper": 100}
    found = history(entry(0, 0.0, **wide), entry(365, 0.002, **narrow), entry(730, 0.009, **wide), on=800)
    assert (found.drift(50).value, found.drift(300).value) == (0.007, 0.009)


def test_a_trend_corrects_for_the_date_with_its_prediction_uncertainty():
    """Changes 0, 3, 4, 7 mK at 100-day steps: slope 2.2 mK a step, s² = 0.8/2, and the line is at 6.8 on the last."""
    found = history(
        entry(0, 0.0), entry(100, 0.003), entry(200, 0.004), entry(300, 0.007), on=400, method="trend"
    ).drift(20)
    assert found.correction == pytest.approx(0.0090 - 0.007)
    assert found.value == pytest.approx(0.001 * (0.4 * (1 + 1 / 4 + 2.5**2 / 5)) ** 0.5)
    assert (found.stated_as, found.dof) == ("standard", 2)


def test_with_two_records_a_trend_falls_back_on_the_largest_change():
    found = history(entry(0, 0.0), entry(365, 0.003), on=400, method="trend").drift(20)
    assert (found.value, found.correction, found.stated_as) == (0.003, 0, "half_width")


@needs_cases
def test_the_trend_of_nbs_handbook_91():
    case = read_cases("trend.json")
    trend = trend_of(case["x"], case["y"])
    assert (trend.intercept, trend.slope, trend.deviation) == pytest.approx(
        (case["intercept"], case["slope"], case["s"]), rel=1e-6
    )
    assert trend.line_uncertainty(1200) ** 2 == pytest.approx(case["var_line_at_1200"], abs=0.005)
    assert trend.prediction_uncertainty(750) ** 2 == pytest.approx(case["var_new_observation_at_750"], abs=0.01)


def test_the_date_on_which_the_trend_reaches_the_limit():
    falling = history(entry(0, 0.0), entry(100, -0.002), entry(200, -0.004), on=210)
    assert reaches_limit(falling, 20, 0.01) == START + timedelta(200 + 500)
    assert reaches_limit(history(entry(0, 0.0), entry(100, 0.0), on=110), 20, 0.01) is None


@pytest.mark.parametrize(("yearly_change", "months"), [(0.016, 6), (0.001, 24), (0.5, 1)])
def test_an_interval_uses_four_fifths_of_the_limit_and_at_most_doubles(yearly_change, months):
    found = history(entry(0, 0.0), entry(366, yearly_change), on=400)
    assert advise(found, [20], lambda _: 0.01).months == months


def test_a_state_as_found_is_not_carried_beyond_its_points():
    found = State(characteristic=CorrectionTable(holds="corrections", points=((0, 0.0), (10, 0.02))))
    adjusted = history(entry(0, 0.0), entry(365, 0.0, intervention="adjusted", as_found=found), on=400)
    assert adjusted.drift(10).value == pytest.approx(0.02)
    assert adjusted.drift(200) is None


def test_a_resistors_history_counts_whatever_range_its_records_name():
    entries = [entry(day, State(assigned_value=ohms), lower=100, upper=100) for day, ohms in ((0, 100), (365, 100.002))]
    assert history(*entries, on=400).drift(0).value == pytest.approx(0.002)
