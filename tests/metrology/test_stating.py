import math

import pytest

from labcal.metrology.stating import divisor, divisor_text
from tests.metrology.published import refused


@pytest.mark.parametrize(
    ("stated_as", "distribution", "k", "number", "text"),
    [
        ("standard", "rectangular", None, 1, "1"),
        ("standard", "normal", 2, 1, "1"),
        ("expanded", "normal", 2.0, 2, "2"),
        ("expanded", "normal", 1.96, 1.96, "1.96"),
        ("half_width", "rectangular", None, 1.7320508, "√3"),
        ("half_width", "triangular", None, 2.4494897, "√6"),
        ("half_width", "u_shaped", None, 1.4142136, "√2"),
        ("full_width", "rectangular", None, 3.4641016, "√12"),
        ("full_width", "triangular", None, 4.8989795, "√24"),
        ("full_width", "u_shaped", None, 2.8284271, "√8"),
    ],
)
def test_each_way_of_stating_has_its_divisor(stated_as, distribution, k, number, text):
    assert divisor(stated_as, distribution, k) == pytest.approx(number)
    assert divisor_text(stated_as, distribution, k) == text


@pytest.mark.parametrize("function", [divisor, divisor_text])
@pytest.mark.parametrize(
    ("arguments", "words", "field"),
    [
        (("half_width", "normal", None), "no half-width", "distribution"),
        (("full_width", "normal", 2), "no half-width", "distribution"),
        (("expanded", "normal", None), "needs its coverage factor", "coverage_factor"),
        (("expanded", "normal", 0), "of 0", "coverage_factor"),
        (("expanded", "normal", -2), "of −2", "coverage_factor"),
        (("expanded", "normal", math.nan), "not possible", "coverage_factor"),
        (("range", "normal", None), "“range”", "stated_as"),
        (("standard", "square", None), "“square”", "distribution"),
    ],
)
def test_a_statement_without_meaning_is_refused(function, arguments, words, field):
    with refused(words, field):
        function(*arguments)
