import math

import msgspec
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from labcal.metrology.characteristics import (
    CallendarVanDusen,
    CorrectionPolynomial,
    Its90,
    SteinhartHart,
    Subrange,
    Thermocouple,
    iec_60751,
)
from labcal.metrology.fits import (
    CallendarVanDusenModel,
    CorrectionPolynomialModel,
    CurveRow,
    Fit,
    Its90Model,
    SteinhartHartModel,
    ThermocoupleModel,
    curve_table,
    curve_uncertainties,
    fit,
)
from tests.metrology.published import (
    DEVIATIONS,
    FIXED_POINTS,
    SPRT_POINTS_5,
    SPRT_POINTS_7,
    SPRT_R_TPW,
    SPRT_SUBRANGE_5,
    SPRT_SUBRANGE_7,
    THERMISTOR,
    THERMISTOR_POINTS,
    refused,
    seeded,
)

CVD, LINE, PT100 = CallendarVanDusenModel(), CorrectionPolynomialModel(degree=1), iec_60751(100)

# JCGM 100, table H.6: temperatures, then indications.
H3 = (
    [21.35, 21.843, 22.346, 22.844, 23.343, 23.834, 24.357, 24.845, 25.344, 25.849, 26.351],
    [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.01, 26.511],
)


def fit_to(model, curve, temperatures, **uncertainties):
    return fit(model, temperatures, curve.signals(temperatures), **uncertainties)


def at(points):
    return [FIXED_POINTS[name][0] for name in points.split()]


def sprt(*numbers):
    return Its90(r_tpw=25.5, subranges=tuple(Subrange(number=number, **DEVIATIONS[number]) for number in numbers))


def test_jcgm_100_h3_comes_out_from_scatter_alone():
    line = fit(LINE, *H3)
    assert line.characteristic.correction(30) == pytest.approx(-0.1494, abs=5e-5)
    assert line.characteristic.coefficients[1] == pytest.approx(0.00218, abs=5e-6)
    assert line.residuals[:2] == pytest.approx((-0.0031, -0.0022), abs=5e-5)
    assert (line.spare_points, line.notes, line.characteristic.range) == (9, (), (21.35, 26.351))
    assert line.residual_deviation == pytest.approx(0.0035, abs=5e-5)
    indications = [20, 24.0085, 30]
    uncertainties = curve_uncertainties(line, line.characteristic.temperatures(indications))
    assert uncertainties == pytest.approx([0.0029, 0.0011, 0.0041], abs=5e-5)


def test_type_b_does_not_average_down_and_type_a_does():
    t = np.linspace(0, 100, 25)
    mean = fit(CorrectionPolynomialModel(degree=0), t, t, independent=[0.15] * 25, common=[0.04] * 25)
    assert curve_uncertainties(mean, [50]) == pytest.approx([math.hypot(0.15 / 5, 0.04)])
    assert curve_uncertainties(fit_to(CVD, PT100, t, common=[0.04] * 25), t) == pytest.approx(0.04, rel=1e-3)


def test_scatter_is_not_counted_twice():
    with_type_a = fit(LINE, *H3, independent=[0.003] * 11)
    assert curve_uncertainties(with_type_a, [24]) == pytest.approx(curve_uncertainties(fit(LINE, *H3), [24]))


def test_a_given_triple_point_resistance_does_not_make_the_curve_perfect_there():
    result = fit(Its90Model(r_tpw=SPRT_R_TPW, subranges=(7,)), *SPRT_POINTS_7, common=[0.002] * 3)
    assert curve_uncertainties(result, [0.01]) == pytest.approx([0.002])


@pytest.mark.parametrize(
    ("model", "curve", "temperatures"),
    [
        (CVD, PT100, [-80, -40, 0, 100, 200, 400]),
        (SteinhartHartModel(terms=4), SteinhartHart(coefficients=THERMISTOR), [-20, 0, 25, 50, 80]),
        (ThermocoupleModel(type="S", degree=2), Thermocouple(type="S"), [230, 420, 660, 960, 1084]),
        (CorrectionPolynomialModel(degree=2), CorrectionPolynomial(coefficients=(0.2, 0.01)), [0, 30, 60, 90]),
        (Its90Model(subranges=(4, 6)), sprt(4, 6), at("Ar Hg H2O In Sn Zn Al Ag")),
        (Its90Model(subranges=(5, 9)), sprt(5, 9), [*at("Hg H2O Ga In Sn"), 0.0]),
    ],
)
def test_the_curves_uncertainty_is_that_of_moving_each_point_and_fitting_again(model, curve, temperatures):
    points = np.array(temperatures, dtype=float)
    probes, signals = np.linspace(points.min() + 1, points.max() - 1, 7), curve.signals(points)
    result = fit(model, points, signals, independent=[1] * len(points))
    probe_signals = result.characteristic.signals(probes)
    shifts = [
        (fit(model, points + 1e-3 * moved, signals).characteristic.temperatures(probe_signals) - probes) / 1e-3
        for moved in np.eye(len(points))
    ]
    assert curve_uncertainties(result, probes) == pytest.approx(np.linalg.norm(shifts, axis=0), rel=5e-3)
    assert msgspec.json.decode(msgspec.json.encode(result), type=Fit) == result


@seeded
@given(st.floats(10, 1000), st.floats(3.8e-3, 4e-3), st.floats(-7e-7, -5e-7), st.floats(-5e-12, 5e-12))
def test_callendar_van_dusen_is_recovered(r0, a, b, c):
    found = fit_to(CVD, CallendarVanDusen(r0=r0, a=a, b=b, c=c), [-100, -40, 0, 100, 300]).characteristic
    assert (found.r0, found.a, found.b) == pytest.approx((r0, a, b), rel=1e-8, abs=0)
    assert found.c == pytest.approx(c, abs=1e-18)


@seeded
@given(st.floats(1e-3, 1.4e-3), st.floats(2e-4, 3e-4), st.sampled_from([0, 1e-6, -1e-6]), st.floats(5e-8, 2e-7))
def test_steinhart_hart_is_recovered(a0, a1, a2, a3):
    curve, model = SteinhartHart(coefficients=(a0, a1, a2, a3)), SteinhartHartModel(terms=4 if a2 else 3)
    found = fit_to(model, curve, [-20, 0, 25, 50, 80]).characteristic
    assert found.coefficients == pytest.approx(curve.coefficients, rel=1e-6, abs=0)


@seeded
@given(st.sampled_from("BEJKNRST"), st.floats(-5, 5), st.floats(-0.05, 0.05), st.floats(-1e-5, 1e-5))
def test_a_thermocouples_deviation_is_recovered(letter, d0, d1, d2):
    curve = Thermocouple(type=letter, deviation=(d0, d1, d2))
    found = fit_to(ThermocoupleModel(type=letter, degree=2), curve, [100, 200, 300, 400]).characteristic
    assert found.deviation == pytest.approx(curve.deviation, abs=1e-9)


@seeded
@given(st.floats(-1, 1), st.floats(-0.01, 0.01), st.floats(-1e-5, 1e-5))
def test_a_correction_polynomial_is_recovered(c0, c1, c2):
    curve = CorrectionPolynomial(coefficients=(c0, c1, c2))
    found = fit_to(CorrectionPolynomialModel(degree=2), curve, [-40, 0, 50, 150]).characteristic
    assert found.coefficients == pytest.approx(curve.coefficients, abs=1e-10)


@pytest.mark.parametrize("r_tpw", [25.5, None])
@pytest.mark.parametrize(
    ("numbers", "temperatures", "spare"),
    [
        ((1,), [*at("H2 Ne O2 Ar Hg"), -256.115, -252.88], 0),
        ((2,), [*at("Ne O2 Ar Hg"), -235, -100], 1),
        ((3,), at("O2 Ar Hg"), 0),
        ((6,), at("Sn Zn Al Ag"), 0),
        ((6,), [200, 400, 600, 800, 900], 1),
        ((8, 4), at("Ar Hg In Sn Zn"), 1),
        ((4, 5), at("Ar Hg Ga"), 0),
        ((5, 10), at("Hg Ga In"), 1),
        ((11,), at("Ga"), 0),
    ],
)
def test_its90_is_recovered(numbers, temperatures, spare, r_tpw):
    curve = sprt(*numbers)
    if numbers == (4, 5):  # the two share the mercury point, so only one of them can be made up there
        curve = Its90(r_tpw=25.5, subranges=(Subrange(number=4, a=-1e-4, b=0), Subrange(number=5, a=-1e-4, b=0)))
    if numbers == (5, 10):
        curve = Its90(r_tpw=25.5, subranges=(Subrange(number=5, a=-1e-4, b=0), Subrange(number=10, a=-1e-4)))
    result = fit_to(Its90Model(r_tpw=r_tpw, subranges=numbers), curve, [*temperatures, 0.01])
    assert result.characteristic.r_tpw == pytest.approx(25.5, rel=1e-8)
    assert result.spare_points == spare
    assert np.abs(result.residuals).max() < 5e-6
    for found, made in zip(
        result.characteristic.subranges, sorted(curve.subranges, key=lambda s: s.number), strict=True
    ):
        assert found.coefficients == pytest.approx(made.coefficients, rel=1e-3, abs=0 if r_tpw and made.b else 3e-7)


def test_subrange_2_is_fitted_with_the_hydrogen_point_but_ends_at_neon():
    points = at("H2 Ne O2 Ar Hg")
    linear = Its90(r_tpw=25.5, subranges=(Subrange(number=1, a=-1e-4, b=0, c1=0, c2=0, c3=0, c4=0, c5=0),))
    result = fit_to(Its90Model(r_tpw=25.5, subranges=(2,)), linear, points)
    assert result.characteristic.subranges[0].coefficients == pytest.approx(
        {"a": -1e-4, "b": 0, "c1": 0, "c2": 0, "c3": 0}, abs=1e-12
    )
    assert result.residuals == pytest.approx([0] * 5, abs=1e-8)
    assert result.characteristic.range == (-248.5939, 0.01)


@pytest.mark.parametrize(
    ("number", "points", "published"), [(5, SPRT_POINTS_5, SPRT_SUBRANGE_5), (7, SPRT_POINTS_7, SPRT_SUBRANGE_7)]
)
def test_a_real_certificates_coefficients_come_out(number, points, published):
    result = fit(Its90Model(subranges=(number,)), [*points[0], 0.01], [*points[1], SPRT_R_TPW])
    assert result.characteristic.r_tpw == pytest.approx(SPRT_R_TPW, abs=1e-9)
    assert result.characteristic.subranges[0].coefficients == pytest.approx(published, abs=1e-9)
    assert (result.spare_points, result.residual_deviation) == (0, None)
    assert "the residuals prove nothing" in result.notes[0]


def test_an_ice_point_gives_the_triple_point_resistance_of_an_industrial_sensor():
    curve = Its90(r_tpw=100, subranges=(Subrange(number=8, a=-0.02, b=-1e-4),))
    assert fit_to(Its90Model(subranges=(8,)), curve, [-0.4, 200, 400]).characteristic.r_tpw == pytest.approx(
        100, abs=2e-6
    )


def test_a_thermistors_table_is_fitted():
    assert np.abs(fit(SteinhartHartModel(), *THERMISTOR_POINTS).residuals).max() < 0.001


@pytest.mark.parametrize("coldest", [-0.001, -5.02])
def test_a_point_just_below_zero_does_not_bring_in_c(coldest):
    result = fit_to(CVD, PT100, [coldest, 20, 40, 60])
    assert (result.characteristic.c, result.spare_points, result.notes) == (0, 1, ())


def test_three_points_cannot_give_c_and_say_so():
    result = fit_to(CVD, PT100, [-80, 0, 100])
    assert result.characteristic.c == 0
    assert "reach −80 °C, but C needs four" in result.notes[0]


def test_repeated_points_prove_nothing_about_the_shape():
    assert "only repeat temperatures" in fit_to(CVD, PT100, [0, 50, 100, 0.002]).notes[0]


@pytest.mark.parametrize(
    ("low", "high", "step", "rows"),
    [
        (-0.001, 30.002, 10, [0, 10, 20, 30]),
        (-13.456, 25.678, 10, [-13.45, -10, 0, 10, 20, 25.67]),
        (0, 0.6, 0.1, [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]),
        (21, 26, 1e308, [21, 26]),
    ],
)
def test_a_table_has_round_temperatures_inside_the_range(low, high, step, rows):
    table = curve_table(fit_to(CVD, PT100, np.linspace(low, high, 4), common=[0.01] * 4), step=step)
    assert [row.temperature for row in table] == rows
    assert msgspec.json.decode(msgspec.json.encode(table), type=tuple[CurveRow, ...]) == table


def test_a_row_holds_signal_slope_and_uncertainty():
    row = curve_table(fit_to(CVD, PT100, [0, 100, 200], common=[0.01] * 3), step=100)[1]
    assert msgspec.structs.astuple(row) == pytest.approx((100, 138.5055, 0.37928, 0.01))


T3, R3 = [0, 50, 100], [100, 119.4, 138.5]
SEVEN = Its90Model(r_tpw=25.5, subranges=(7,))


@pytest.mark.parametrize(
    ("attempt", "words", "field"),
    [
        (lambda: fit(CVD, [], []), "0 points", "temperatures"),
        (lambda: fit(CVD, T3, R3[:2]), "one signal for each", "signals"),
        (lambda: fit(CVD, [0, 50, math.nan], R3), "Value 3", "temperatures"),
        (lambda: fit(CVD, [0, 50, 1e308], R3), "is outside", "temperatures"),
        (lambda: fit(CVD, [0, 50, 900], R3), "900 °C is outside", "temperatures"),
        (lambda: fit(CVD, [0, 0.01, 100], R3), "needs 3 at clearly different temperatures, and has 2", "temperatures"),
        (lambda: fit(CVD, T3, [100, 119, 1e308]), "too large", "signals"),
        (lambda: fit(CVD, T3, [100, -119, 138]), "−119 Ω", "signals"),
        (lambda: fit(CVD, T3, [100, 138, 119]), "do not follow", "signals"),
        (lambda: fit(CVD, T3, [1e-320] * 3), "do not follow", "signals"),
        (lambda: fit(CVD, T3, R3, common=[0.1]), "one for each point", "common"),
        (lambda: fit(CVD, T3, R3, independent=[0, 0, -0.1]), "−0.1 K", "independent"),
        (lambda: fit(LINE, T3, [20, 20, 20]), "cannot separate", "signals"),
        (lambda: fit(SteinhartHartModel(), T3, R3), "do not follow", "signals"),
        (lambda: fit(ThermocoupleModel(degree=1), T3, R3), "type is not known", "type"),
        (lambda: fit(ThermocoupleModel(type="B", degree=1), T3, R3), "0 °C is outside", "temperatures"),
        (lambda: fit(Its90Model(subranges=(7,)), *SPRT_POINTS_7), "within 0.5 K", "r_tpw"),
        (lambda: fit_to(SEVEN, sprt(7), at("H2O Sn Zn")), "needs 3", "temperatures"),
        (lambda: fit_to(SEVEN, sprt(4, 7), at("Hg Sn Zn Al")), "−38.8344 °C is outside", "temperatures"),
        (lambda: fit_to(Its90Model(subranges=(6,)), sprt(6), at("H2O In Sn Zn Al")), "d term", "temperatures"),
        (lambda: fit(Its90Model(subranges=(1,)), [-260], [0.03]), "−260 °C is outside", "temperatures"),
        (lambda: fit(SEVEN, SPRT_POINTS_7[0], [86, 65, 48]), "do not follow", "signals"),
        (lambda: Its90Model(subranges=(7, 8)), "Given: 7, 8", "subranges"),
        (lambda: Its90Model(subranges=(0,)), "no subrange 0", "subranges"),
        (lambda: Its90Model(r_tpw=0, subranges=(7,)), "0 Ω", "r_tpw"),
        (lambda: SteinhartHartModel(terms=5), "5 terms", "terms"),
        (lambda: ThermocoupleModel(type="X", degree=1), "“X”", "type"),
        (lambda: CorrectionPolynomialModel(degree=-1), "degree −1", "degree"),
        (lambda: curve_uncertainties(fit(CVD, T3, R3), [20]), "unknown", None),
        (lambda: curve_uncertainties(fit(LINE, *H3), [1e308]), "is outside", "temperatures"),
        (lambda: curve_table(fit(LINE, *H3), step=0), "step of 0 K", "step"),
        (lambda: curve_table(fit(LINE, *H3), step=0.001), "step of 0.001 K", "step"),
        (lambda: curve_table(fit(LINE, *H3), step=math.nan), "step of", "step"),
    ],
)
def test_a_fit_without_an_honest_answer_is_refused(attempt, words, field):
    with refused(words, field):
        attempt()
