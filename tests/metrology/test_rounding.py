import math
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from labcal.metrology.rounding import Rounding, plain, round_like, round_uncertainty
from labcal.metrology.units import number_text
from tests.metrology.published import refused, seeded


@pytest.mark.parametrize(
    ("value", "digits", "mode", "printed"),
    [
        (0.1056, 2, "nearest", "0.11"),
        (0.0660, 1, "nearest", "0.07"),
        (0.1546, 2, "nearest", "0.15"),
        (0.1546, 2, "up", "0.16"),
        (0.125, 2, "nearest", "0.13"),
        (0.0104, 1, "nearest", "0.01"),
        (0.0106, 1, "nearest", "0.02"),
        (0.07, 2, "up", "0.070"),
        (0.1 + 0.2, 1, "up", "0.3"),
        (1000.07 - 1000, 2, "up", "0.070"),
        (0.0700001, 2, "up", "0.071"),
        (0.0996, 2, "nearest", "0.10"),
        (0.0991, 2, "up", "0.10"),
        (0.96, 1, "nearest", "1"),
        (1234.0, 2, "up", "1300"),
        (2.0, 2, "nearest", "2.0"),
        (1.23e-9, 2, "nearest", "0.0000000012"),
    ],
)
def test_an_uncertainty_is_rounded(value, digits, mode, printed):
    assert plain(round_uncertainty(value, Rounding(digits=digits, mode=mode))) == printed


@pytest.mark.parametrize(
    ("value", "uncertainty", "printed"),
    [
        (0.136, "0.11", "0.14"),
        (0.125, "0.11", "0.12"),
        (0.135, "0.11", "0.14"),
        (2.675, "0.11", "2.68"),
        (1000.125 - 1000.1, "0.11", "0.02"),
        (1000.135 - 1000.1, "0.11", "0.04"),
        (1000.1 - 1000.125, "0.11", "-0.02"),
        (0.025001, "0.11", "0.03"),
        (-0.0001, "0.070", "0.000"),
        (36228.77, "50", "36229"),
        (36228.77, "1.2E+2", "36230"),
        (-3.0, "1.2E+2", "0"),
        (np.float64(0.1), "0.16", "0.10"),
    ],
)
def test_a_result_is_rounded_to_the_last_digit_of_its_uncertainty(value, uncertainty, printed):
    assert plain(round_like(value, Decimal(uncertainty))) == printed


@seeded
@given(st.floats(1e-320, 1e308), st.floats(-1e308, 1e308), st.sampled_from([1, 2]))
def test_any_finite_figures_round_without_understating(uncertainty, value, digits):
    nearest = round_uncertainty(uncertainty, Rounding(digits=digits))
    up = round_uncertainty(uncertainty, Rounding(digits=digits, mode="up"))
    assert len(nearest.as_tuple().digits) == len(up.as_tuple().digits) == digits
    assert nearest >= Decimal(uncertainty) * Decimal("0.94999999")
    assert up >= Decimal(uncertainty) * Decimal("0.99999999")
    assert round_like(value, up).as_tuple().exponent == up.as_tuple().exponent


def test_a_sentence_gets_a_true_minus_and_no_noise():
    assert (number_text(-0.1 - 0.2), number_text(-0.0)) == ("−0.3", "0")


@pytest.mark.parametrize("value", [0.0, -0.1, math.nan, math.inf])
def test_an_impossible_uncertainty_is_refused(value):
    with refused("cannot be reported", "value"):
        round_uncertainty(value, Rounding())


def test_impossible_rounding_is_refused():
    with refused("3 significant digits", "digits"):
        Rounding(digits=3)
    with refused("“down”", "mode"):
        Rounding(mode="down")
    with refused("cannot be reported", "value"):
        round_like(math.nan, Decimal("0.1"))
    for uncertainty in ("NaN", "0", "1E-9999"):
        with refused("cannot be rounded", "uncertainty"):
            round_like(1.0, Decimal(uncertainty))
