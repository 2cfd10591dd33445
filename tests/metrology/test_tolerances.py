import math
from decimal import Decimal

import msgspec
import pytest

from labcal.metrology.tolerances import TOLERANCE_CLASSES, Band, Tolerance
from tests.metrology.published import refused


def tolerance(*bands):
    return Tolerance(name="the customer's", bands=bands)


@pytest.mark.parametrize(
    ("key", "nominal", "limit"),
    [
        ("iec_60751_aa_wire", -50, "0.185"),
        ("iec_60751_aa_film", -0.5, None),
        ("iec_60751_a_wire", 100, "0.35"),
        ("iec_60751_a_film", 301, None),
        ("iec_60751_b_wire", -196, "1.28"),
        ("iec_60751_c_film", 600, "6.6"),
        ("iec_60584_t_1", 125, "0.5"),
        ("iec_60584_t_3", -200, "3"),
        ("iec_60584_e_2", 900, "6.75"),
        ("iec_60584_j_1", 750, "3"),
        ("iec_60584_k_1", 300, "1.5"),
        ("iec_60584_n_2", 1200, "9"),
        ("iec_60584_k_3", 41, None),
        ("iec_60584_s_1", 1100, "1"),
        ("iec_60584_r_1", 1600, "2.5"),
        ("iec_60584_b_3", 1700, "8.5"),
        ("astm_e230_k_standard", 100, "2.2"),
        ("astm_e230_s_special", 1000, "1"),
        ("astm_e230_b_special", 870, "2.175"),
        ("wmo_air", -40, "0.3"),
        ("wmo_air", 233.15 - 273.15, "0.3"),
        ("wmo_air", -39.9, "0.1"),
        ("wmo_air", 40, "0.1"),
        ("wmo_air", 40.1, "0.3"),
        ("wmo_extremes", -60, "0.5"),
        ("wmo_extremes", 0, "0.3"),
        ("wmo_sea_surface", 20, "0.1"),
        ("wmo_sea_surface", 1e308, None),
    ],
)
def test_a_class_gives_exact_decimal_limits(key, nominal, limit):
    assert TOLERANCE_CLASSES[key].limits(nominal) == (limit and (-Decimal(limit), Decimal(limit)))


def test_every_class_is_there_and_claims_no_standard():
    assert len(TOLERANCE_CLASSES) == 8 + 20 + 16 + 3
    for key, each in TOLERANCE_CLASSES.items():
        assert each.name.startswith("WMO" if key.startswith("wmo") else "after ")
        assert msgspec.json.decode(msgspec.json.encode(each), type=Tolerance) == each


def test_limits_may_be_asymmetric_or_one_sided():
    assert tolerance(Band(minus=0.2, plus=0.1)).limits(37) == (Decimal("-0.2"), Decimal("0.1"))
    assert tolerance(Band(minus=None, plus=0.18 / 1.8)).limits(37) == (None, Decimal("0.1"))
    assert tolerance(Band(minus=0, plus=None)).limits(37) == (0, None)


@pytest.mark.parametrize(
    ("described", "lines"),
    [
        (TOLERANCE_CLASSES["iec_60751_a_wire"], ["±(0.15 °C + 0.002·|t|) from −100 °C to 450 °C"]),
        (
            TOLERANCE_CLASSES["iec_60584_k_1"],
            ["±1.5 °C or ±0.4 % of |t|, whichever is greater, from −40 °C to 1000 °C"],
        ),
        (TOLERANCE_CLASSES["astm_e230_b_standard"], ["±0.5 % of |t| from 870 °C to 1700 °C"]),
        (
            TOLERANCE_CLASSES["iec_60584_s_1"],
            ["±1 °C from 0 °C to 1100 °C", "±(1 °C + 0.003·|t − 1100 °C|) above 1100 °C up to 1600 °C"],
        ),
        (
            tolerance(Band(lower=35, upper=42, minus=0.2, plus=0.1), Band(minus=None, plus=1)),
            [
                "−0.2 °C to +0.1 °C from 35 °C to 42 °C",
                "not above +1 °C at any temperature, where no band before it applies",
            ],
        ),
        (
            tolerance(Band(lower=0, minus=1, plus=None), Band(upper=0, minus=2, plus=2)),
            ["not below −1 °C from 0 °C", "±2 °C below 0 °C"],
        ),
    ],
)
def test_each_band_is_put_in_words(described, lines):
    assert list(described.describe()) == lines


@pytest.mark.parametrize(
    ("attempt", "words", "field"),
    [
        (tolerance, "no limits", "bands"),
        (lambda: Band(minus=None, plus=None), "no limit", "plus"),
        (lambda: Band(minus=-0.1, plus=0.1), "−0.1", "minus"),
        (lambda: Band(minus=1, plus=1, per_kelvin=-1), "without a sign", "per_kelvin"),
        (lambda: Band(lower=10, upper=0, minus=1, plus=1), "backwards", "upper"),
        (lambda: TOLERANCE_CLASSES["wmo_air"].limits(math.nan), "not a temperature", "nominal"),
    ],
)
def test_a_tolerance_without_meaning_is_refused(attempt, words, field):
    with refused(words, field):
        attempt()
