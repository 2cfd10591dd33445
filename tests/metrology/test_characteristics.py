import math

import msgspec
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from labcal.metrology.characteristics import (
    CallendarVanDusen,
    Characteristic,
    CorrectionPolynomial,
    CorrectionTable,
    Its90,
    SteinhartHart,
    Subrange,
    Thermocouple,
    iec_60751,
)
from tests.metrology.published import DEVIATIONS, THERMISTOR, THERMISTOR_POINTS, refused, seeded

PT100 = iec_60751(100)
TABLE = CorrectionTable(holds="corrections", points=((40, -0.1), (0, 0.1), (20, 0.3)))
SPRT = Its90(r_tpw=25.5, subranges=tuple(Subrange(number=number, **DEVIATIONS[number]) for number in (1, 6)))

EVERY_KIND = [
    (PT100, -200, 850),
    (SPRT, -259.3467, 961.78),
    (SteinhartHart(coefficients=THERMISTOR), -80, 300),
    (CorrectionPolynomial(coefficients=(0.1, -2e-3, 1e-5), range=(0, 100)), -200, 1000),
    (TABLE, -10, 50),
    (Thermocouple(type="B"), 50, 1820),
    (Thermocouple(type="E"), -270, 1000),
    (Thermocouple(type="J"), -210, 1200),
    (Thermocouple(type="K", deviation=(1, 0.02, -1e-5)), -270, 1372),
    (Thermocouple(type="N"), -270, 1300),
    (Thermocouple(type="R"), -50, 1768.1),
    (Thermocouple(type="S"), -50, 1768.1),
    (Thermocouple(type="T"), -270, 400),
]
every_kind = pytest.mark.parametrize(("curve", "low", "high"), EVERY_KIND)


@every_kind
@seeded
@given(part=st.floats(0, 1))
def test_a_conversion_comes_back(curve, low, high, part):
    t = low + part * (high - low)
    assert curve.temperature(curve.signal(t)) == pytest.approx(t, abs=1e-6)


@every_kind
def test_the_slope_is_the_derivative_of_the_signal(curve, low, high):
    t = np.linspace(low + 0.3, high - 0.3, 37)
    differences = (curve.signals(t + 0.01) - curve.signals(t - 0.01)) / 0.02
    assert curve.slopes(t) == pytest.approx(differences, rel=1e-5)


@every_kind
def test_a_characteristic_survives_storage(curve, low, high):
    stored = msgspec.json.decode(msgspec.json.encode(curve), type=Characteristic)
    assert stored == curve
    assert stored.signal(high) == curve.signal(high)
    assert stored.signals([]).size == stored.temperatures([]).size == 0


@every_kind
@pytest.mark.parametrize("wild", [math.nan, math.inf, 1e308, -1e308])
def test_wild_values_are_refused(curve, low, high, wild):
    for convert, field in (
        (curve.signal, "temperatures"),
        (curve.slope, "temperatures"),
        (curve.temperature, "signals"),
    ):
        with refused("", field):
            convert(wild)


def test_pt100_follows_the_table_of_iec_60751():
    t, r = [-190, -92, -1, 0, 100, 409, 805], [22.83, 63.49, 99.61, 100, 138.51, 250.19, 377.19]
    assert PT100.signals(t) == pytest.approx(r, abs=0.005)
    assert PT100.temperatures(r) == pytest.approx(t, abs=0.02)
    assert (PT100.unit, Thermocouple(type="K").unit, TABLE.unit) == ("\u03a9", "\u00b5V", "°C")


@pytest.mark.parametrize("t", [-150, -40, 100, 400])
def test_alpha_delta_and_beta_give_callendars_form(t):
    x = t / 100
    expected = 100 * (1 + 0.00385055 * (t - 1.4999 * x * (x - 1) - 0.10863 * x**3 * (x - 1) * (t < 0)))
    assert CallendarVanDusen.from_alpha(100, 0.00385055, 1.4999, 0.10863).signal(t) == pytest.approx(
        expected, rel=1e-12
    )


@pytest.mark.parametrize("c", [0.0, 4e-12])
def test_c_may_be_zero_or_positive(c):
    curve = CallendarVanDusen(r0=100, a=3.9e-3, b=-6e-7, c=c)
    assert curve.temperature(100 * (1 - 0.39 - 0.006 + c * 2e8)) == pytest.approx(-100)


def test_a_curve_that_turns_beyond_its_range_serves_up_to_the_turn():
    curve = CallendarVanDusen(r0=100, a=4e-3, b=-5e-6, range=(0, 100))
    assert curve.temperature(160) == pytest.approx(200)
    with refused("500 °C is outside", "temperatures"):
        curve.signal(500)


def test_the_thermistor_follows_its_makers_table():
    t, r = THERMISTOR_POINTS
    assert SteinhartHart(coefficients=THERMISTOR).temperatures(r) == pytest.approx(t, abs=0.005)


@pytest.mark.parametrize(
    ("letter", "table"),
    [
        ("B", {400: 787, 1186: 6642, 1710: 12549}),
        ("E", {-132: -6596, 392: 28306, 916: 70013}),
        ("J", {-72: -3434, 452: 24721, 1107: 64197}),
        ("K", {-132: -4463, 0: 0, 130: 5328, 1309: 52724}),
        ("N", {-132: -3030, 523: 17630, 1178: 43026}),
        ("R", {-43: -200, 1005: 10572, 1398: 16012, 1700: 20222}),
        ("S", {-43: -207, 1005: 9645, 1398: 14348, 1700: 17947}),
        ("T", {-132: -4226, 130: 5714, 392: 20378}),
    ],
)
def test_thermocouples_follow_nist_monograph_175(letter, table):
    assert Thermocouple(type=letter).signals(list(table)) == pytest.approx(list(table.values()), abs=0.5)


def test_a_deviation_adds_to_the_reference_function():
    thermocouple = Thermocouple(type="S", deviation=(2, 0.01))
    assert thermocouple.signal(1000) == pytest.approx(9587 + 12, abs=0.5)
    assert thermocouple.slope(1000) == pytest.approx(11.54 + 0.01, abs=0.005)


def test_type_b_gives_a_junctions_emf_but_no_low_temperature():
    type_b = Thermocouple(type="B")
    assert type_b.signals([-0.002, 21]) == pytest.approx([0, -3], abs=0.5)
    with refused("50 to 1820 °C", "signals"):
        type_b.temperature(-1)


def test_the_equations_own_range_has_a_margin_of_one_kelvin():
    type_t = Thermocouple(type="T")
    assert type_t.signal(400.9) > type_t.signal(400)
    assert "400.9 °C is outside" in type_t.outside_range([400, 400.9])[0]
    with refused("401.1 °C is outside this type T characteristic, which covers −270 to 400 °C", "temperatures"):
        type_t.signal(401.1)
    with refused("30000 µV is outside", "signals"):
        type_t.temperature(30000)


def test_beyond_its_stated_range_a_characteristic_converts_and_warns():
    curve = msgspec.structs.replace(PT100, range=(-40, 40))
    assert curve.signal(100) == PT100.signal(100)
    assert curve.outside_range([-40, 40.07], margin=0.1) == []
    assert curve.outside_range([0, -50, -50]) == [
        "−50 °C is outside the range of this characteristic, −40 to 40 °C: the value is extrapolated."
    ]
    assert curve.outside_range(range(41, 141))[10:] == [
        "Temperatures outside the range of this characteristic, −40 to 40 °C, that are not listed here: 90."
    ]


def test_a_table_interpolates_and_continues_its_end_segments():
    assert [TABLE.correction(x) for x in (-1, 0, 10, 20, 35, 40, 41)] == pytest.approx(
        [0.09, 0.1, 0.2, 0.3, 0, -0.1, -0.12]
    )
    assert (TABLE.span, TABLE.temperature(10)) == ((0, 40), 10.2)
    assert len(TABLE.outside_range([0.1, 39.9, 41])) == 1


def test_a_table_of_errors_is_subtracted():
    table = CorrectionTable(holds="errors", points=((20, 0.3),))
    assert (table.correction(-5), table.temperature(20), table.slope(70)) == (-0.3, 19.7, 1)


def test_corrections_serve_a_readout_in_ohms():
    table = CorrectionTable(holds="corrections", points=((1e4, 1), (1e6, 100)))
    assert table.correction(5e5) == pytest.approx(50)
    assert CorrectionPolynomial(coefficients=(0.5, 1e-5), range=(1e4, 1e6)).correction(5e5) == pytest.approx(5.5)


@pytest.mark.parametrize(
    ("curve", "equation", "names"),
    [
        (PT100, "R = R₀·[1 + A·t + B·t² + C·(t − 100 °C)·t³]", ["R₀ (Ω)", "A (°C⁻¹)", "B (°C⁻²)", "C (°C⁻⁴)"]),
        (CallendarVanDusen(r0=100, a=4e-3, b=0), "R = R₀·(1 + A·t + B·t²)", ["R₀ (Ω)", "A (°C⁻¹)", "B (°C⁻²)"]),
        (EVERY_KIND[2][0], "1/T = a₀ + a₁·ln(R/Ω) + a₃·ln³(R/Ω)", ["a₀ (K⁻¹)", "a₁ (K⁻¹)", "a₃ (K⁻¹)"]),
        (EVERY_KIND[3][0], "t = x + c₀ + c₁·x + c₂·x²", ["c₀ (°C)", "c₁", "c₂ (°C⁻¹)"]),
        (EVERY_KIND[8][0], "E = Eref(t) + d₀ + d₁·t + d₂·t²", ["d₀ (µV)", "d₁ (µV/°C)", "d₂ (µV/°C²)"]),
        (CorrectionTable(holds="errors", points=((-5, 0.3),)), "t = x − error", ["Error at −5 °C (K)"]),
    ],
)
def test_a_certificate_gets_the_equation_and_its_coefficients(curve, equation, names):
    assert curve.equation().startswith(equation)
    assert [name for name, _ in curve.named_coefficients()] == names


def table(*points):
    return CorrectionTable(holds="corrections", points=points)


@pytest.mark.parametrize(
    ("attempt", "words", "field"),
    [
        (lambda: iec_60751(0), "R₀ is 0 Ω", "r0"),
        (lambda: iec_60751(1e308), "R₀ is", "r0"),
        (lambda: PT100.temperature(-5), "−5 Ω is outside", "signals"),
        (lambda: PT100.signals([0, math.nan]), "Value 2", "temperatures"),
        (lambda: CallendarVanDusen(r0=100, a=3.9e-3, b=-5.8e-6), "a signal of its own", None),
        (lambda: CallendarVanDusen(r0=100, a=3.9e-2, b=0), "a signal of its own", None),
        (lambda: CallendarVanDusen(r0=100, a=1e308, b=-1e308), "a signal of its own", None),
        (lambda: CallendarVanDusen(r0=100, a=1e-320, b=0), "a signal of its own", None),
        (lambda: Thermocouple(type="K", range=(100, 0)), "backwards", "range"),
        (lambda: Thermocouple(type="T", range=(500, 600)), "lies outside", "range"),
        (lambda: Thermocouple(type="X"), "“X”", "type"),
        (lambda: Thermocouple(type="S", deviation=(0, -8)), "a signal of its own", "deviation"),
        (lambda: Thermocouple(type="S", deviation=(0,) * 12), "12 coefficients", "deviation"),
        (lambda: SteinhartHart(coefficients=(1e-3, 2e-4, 9e-8)), "A, B, 0, C", "coefficients"),
        (lambda: SteinhartHart(coefficients=(1e-3, -2e-4, 0, 0)), "a signal of its own", "coefficients"),
        (lambda: SteinhartHart(coefficients=(-0.0066, 0.0039, -4.5e-4, 1.5e-5)), "a signal of its own", "coefficients"),
        (lambda: SteinhartHart(coefficients=THERMISTOR).temperature(0), "0 Ω is outside", "signals"),
        (lambda: CorrectionPolynomial(coefficients=()), "0 coefficients", "coefficients"),
        (lambda: CorrectionPolynomial(coefficients=(0, 0, -0.01)), "does not keep rising", "coefficients"),
        (lambda: CorrectionPolynomial(coefficients=(0, 0, 1e-3)).correction(1e308), "too large", "indication"),
        (lambda: CorrectionPolynomial(coefficients=(0,)).temperature(-274), "−274 °C is outside", "signals"),
        (lambda: CorrectionPolynomial(coefficients=(1e308,)).temperature(20), "a signal of its own", "coefficients"),
        (lambda: TABLE.correction(math.nan), "not a finite number", "indication"),
        (lambda: CorrectionTable(holds="both", points=((0, 0),)), "corrections or errors", "holds"),
        (table, "empty", "points"),
        (lambda: table((0, 0.1), (0.0, 0.2)), "two points at 0", "points"),
        (lambda: table((0, 0), (1, -2)), "between the indications 0 and 1", "points"),
        (lambda: table((0, 1e308)), "too large", "points"),
    ],
)
def test_a_characteristic_without_an_honest_answer_is_refused(attempt, words, field):
    with refused(words, field):
        attempt()
