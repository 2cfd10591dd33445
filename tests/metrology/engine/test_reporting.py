import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from labcal.metrology.characteristics import CallendarVanDusen, SteinhartHart, Thermocouple
from labcal.metrology.conformity import DecisionRule
from labcal.metrology.fits import CallendarVanDusenModel, CorrectionPolynomialModel, ThermocoupleModel
from labcal.metrology.tolerances import TOLERANCE_CLASSES, Band, Tolerance
from tests.metrology.engine.sheets import (
    close,
    corrections,
    instrument,
    point,
    pt100,
    readout,
    reference,
    result,
    results,
    series,
    steady,
    thermocouple,
)
from tests.metrology.published import THERMISTOR, seeded

SCALES = {"°C": (1, 0), "°F": (1.8, 32), "K": (1, 273.15)}
UNITS = st.sampled_from(list(SCALES))
DEVIATIONS = st.lists(st.floats(-0.2, 0.2), min_size=4, max_size=4)


def within(size):
    return Tolerance(name="Customer's limit", bands=(Band(minus=size, plus=size),))


@seeded
@given(st.integers(-80, 400), DEVIATIONS, DEVIATIONS, UNITS, UNITS, UNITS)
def test_units_do_not_change_the_physical_result(nominal, true, shown, reference_unit, item_unit, reported):
    def calibrated(reference_unit, item_unit, reported):
        def read(deviations, unit):
            return series(*((nominal + each) * SCALES[unit][0] + SCALES[unit][1] for each in deviations))

        of = instrument(name="REF", unit=reference_unit, resolution=0.01 * SCALES[reference_unit][0])
        corrected = reference(read(true, reference_unit), of=of, characteristic=corrections((-100, 0.1), (500, -0.2)))
        item = instrument(unit=item_unit, resolution=0.1 * SCALES[item_unit][0])
        found = result(
            point(nominal, read(shown, item_unit), corrected), item=item, unit=reported, tolerance=within(0.2)
        )
        probability = found.conformity.probability_of_conformity
        return found.reference, found.error, found.budget.expanded_uncertainty, probability

    assert calibrated(reference_unit, item_unit, reported) == close(calibrated("°C", "°C", "°C"))


@pytest.mark.parametrize(
    ("unit", "printed"),
    [
        ("°C", ("30", "30.020", "30.120", "0.100", "-0.100", "0.020")),
        ("°F", ("86", "86.036", "86.216", "0.180", "-0.180", "0.036")),
        ("K", ("303.15", "303.170", "303.270", "0.100", "-0.100", "0.020")),
    ],
)
def test_differences_are_printed_without_the_scales_offset(unit, printed):
    text = result(point(30, steady(30.12), reference(steady(30.02))), unit=unit).printed
    assert (
        text.nominal,
        text.reference,
        text.indication,
        text.error,
        text.correction,
        text.expanded_uncertainty,
    ) == printed


def test_millivolts_are_converted():
    found = result(point(100, steady(4.09623, readout=readout())), item=thermocouple(unit="mV"))
    assert (found.signal.unit, found.signal.measured, found.error) == ("µV", close(4096.23), close(0, 1e-4))


def test_a_resistance_is_reduced_to_the_nominal_temperature():
    # IEC 60751 gives 138.884722 Ω at 101 °C, and 138.543427 Ω at 100.1 °C.
    found = result(point(100, steady(138.884722, readout=readout()), reference(steady(100.9))), item=pt100())
    assert (found.error, found.signal.at_nominal, found.signal.deviation) == close((0.1, 138.543427, 0.037927), 2e-6)


def test_a_thermistors_uncertainty_in_ohms_is_that_at_the_nominal_temperature():
    curve = SteinhartHart(coefficients=THERMISTOR)
    item = instrument("thermistor", unit="Ω", characteristic=curve)
    found = result(point(0, steady(curve.signal(2), readout=readout()), reference(steady(2))), item=item)
    assert found.signal.expanded_uncertainty == pytest.approx(curve.signal(-0.01) - curve.signal(0.01), rel=1e-5)


def test_points_are_ordered_by_channel_then_stage_then_as_measured():
    def both(nominal, errors, stage):
        return point(nominal, [steady(nominal + errors[at - 1], channel=at) for at in (2, 1)], stage=stage)

    found = results(both(20, (0.1, 0.2), "as_left"), both(20, (0.3, 0.4), "as_found"), both(0, (0.5, 0.6), "as_found"))
    assert [(each.channel, each.stage, each.nominal, each.printed.error) for each in found.points] == [
        (1, "as_found", 20, "0.300"),
        (1, "as_found", 0, "0.500"),
        (1, "as_left", 20, "0.100"),
        (2, "as_found", 20, "0.400"),
        (2, "as_found", 0, "0.600"),
        (2, "as_left", 20, "0.200"),
    ]


@pytest.mark.parametrize(
    ("reading", "guard_band", "verdict"),
    [
        (30.1, 0, "pass"),
        (30.1004, 0, "pass"),
        (30.1006, 0, "fail"),
        (30.08, 1, "pass"),
        (30.081, 1, "conditional_pass"),
        (29.88, 1, "conditional_fail"),
        (29.879, 1, "fail"),
    ],
)
def test_the_verdict_is_the_one_that_the_printed_figures_give(reading, guard_band, verdict):
    rule = DecisionRule(guard_band=guard_band, binary=not guard_band)
    assert result(point(30, steady(reading)), tolerance=within(0.1), decision_rule=rule).conformity.verdict == verdict


def test_limits_apply_to_the_error_even_where_the_correction_is_printed():
    lopsided = Tolerance(name="Never low", bands=(Band(minus=0, plus=0.11),))
    found = result(point(30, steady(30.1)), tolerance=lopsided, quantity="correction").conformity
    assert (found.lower, found.upper, found.verdict) == ("0", "0.11", "pass")
    assert (found.probability_of_conformity, found.uncertainty_ratio) == close((0.841345, 2.75), 1e-6)


@pytest.mark.parametrize(
    ("tolerance", "limit"), [(within(0.2 / 1.8), "0.2"), (TOLERANCE_CLASSES["iec_60751_a_wire"], "0.406")]
)
def test_a_limit_in_fahrenheit_is_exact(tolerance, limit):
    at_100_f = point((100 - 32) / 1.8, steady(100 + float(limit)))
    found = result(at_100_f, item=instrument(unit="°F"), unit="°F", tolerance=tolerance)
    assert (found.printed.nominal, found.conformity.upper, found.conformity.verdict) == ("100", limit, "pass")


def test_a_class_is_judged_at_the_nominal_temperature_and_not_beyond_its_range():
    points = point(150, steady(150.2), reference(steady(150.2))), point(160, steady(160))
    found = results(*points, tolerance=TOLERANCE_CLASSES["iec_60751_aa_film"])
    assert (found.points[0].conformity.upper, found.points[1].conformity) == ("0.355", None)
    assert found.warnings[0].message.startswith("At 160 °C: “after IEC 60751 class AA, film” sets no limit")


def sensor_points(curve, temperatures):
    return [point(round(t), steady(curve.signal(t), readout=readout()), reference(steady(t))) for t in temperatures]


def test_a_fit_recovers_the_sensor_and_its_type_b_terms_do_not_average_down():
    true = CallendarVanDusen(r0=100.02, a=3.91e-3, b=-5.8e-7)
    points = sensor_points(true, [-0.01, 25.3, 49.8, 75.1, 100.02])
    (curve,) = results(*points, item=pt100(), fit=CallendarVanDusenModel(), table_step=50).curves
    fitted = curve.fit.characteristic
    assert (fitted.r0, fitted.a, fitted.b) == pytest.approx((100.02, 3.91e-3, -5.8e-7), rel=1e-7, abs=0)
    assert [(each.temperature, each.standard_uncertainty) for each in curve.table] == [
        (t, close(0.01)) for t in (0, 50, 100)
    ]


def test_a_thermocouples_deviation_is_fitted_for_its_own_type():
    points = sensor_points(Thermocouple(type="N", deviation=(2, 0.03)), [200.4, 400.2, 599.7])
    (curve,) = results(*points, item=thermocouple("N"), fit=ThermocoupleModel(degree=1)).curves
    assert (curve.fit.characteristic.type, curve.fit.characteristic.deviation) == ("N", close((2, 0.03), 1e-7))


def test_each_channel_gets_the_curve_of_its_as_left_points():
    def both(nominal, errors, stage):
        return point(nominal, [steady(nominal + errors[at - 1], channel=at) for at in (1, 2)], stage=stage)

    points = both(0, (1, 2), "as_found"), both(0, (0.1, -0.2), "as_left"), both(20, (0.1, -0.2), "as_left")
    curves = results(*points, fit=CorrectionPolynomialModel(degree=0)).curves
    assert [(each.channel, each.stage, each.fit.characteristic.coefficients) for each in curves] == [
        (1, "as_left", close((-0.1,))),
        (2, "as_left", close((0.2,))),
    ]


def test_type_a_terms_do_average_down_in_a_fit():
    points = [point(t, series(t - 0.02, t + 0.02)) for t in (0, 10, 20, 30)]
    (curve,) = results(*points, fit=CorrectionPolynomialModel(degree=0)).curves
    assert curve.table[1].standard_uncertainty == close(math.hypot(0.01, 0.02 / 2))
