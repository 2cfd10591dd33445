import math
from decimal import Decimal

import pytest

from labcal.metrology.conformity import DecisionRule, decide, probability_of_conformity, uncertainty_ratio, verdict
from tests.metrology.published import refused

SIMPLE, GUARDED, GRADED = DecisionRule(), DecisionRule(guard_band=1), DecisionRule(guard_band=1, binary=False)


def judged(value, rule, uncertainty="0.1", lower="-0.3", upper="0.3"):
    return verdict(
        value=Decimal(value),
        expanded_uncertainty=Decimal(uncertainty),
        lower=lower and Decimal(lower),
        upper=upper and Decimal(upper),
        rule=rule,
    )


def decided(**changes):
    figures = {"value": 0.0, "standard_uncertainty": 0.05, "coverage_factor": 2, "lower": -0.3, "upper": 0.3}
    return decide(**figures | {"rule": SIMPLE} | changes)


@pytest.mark.parametrize("sign", ["+", "-"])
@pytest.mark.parametrize(
    ("value", "simple", "guarded", "graded"),
    [
        ("0.2", "pass", "pass", "pass"),
        ("0.21", "pass", "fail", "conditional_pass"),
        ("0.3", "pass", "fail", "conditional_pass"),
        ("0.31", "fail", "fail", "conditional_fail"),
        ("0.4", "fail", "fail", "conditional_fail"),
        ("0.41", "fail", "fail", "fail"),
    ],
)
def test_a_boundary_takes_the_better_side(sign, value, simple, guarded, graded):
    assert [judged(sign + value, rule) for rule in (SIMPLE, GUARDED, GRADED)] == [simple, guarded, graded]


def test_a_fractional_guard_band_is_exact():
    rule = DecisionRule(guard_band=0.83)
    assert (judged("0.217", rule), judged("0.2171", rule)) == ("pass", "fail")


def test_a_guard_band_wider_than_the_tolerance_cannot_pass():
    assert (judged("0", GUARDED, "0.31"), judged("0", GRADED, "0.31")) == ("fail", "conditional_pass")


def test_one_limit_judges_one_side():
    assert (judged("-9", GUARDED, lower=None), judged("-9", GUARDED, upper=None)) == ("pass", "fail")


@pytest.mark.parametrize(
    ("value", "u", "lower", "upper", "rule", "outcome", "probability"),
    [
        (-5.47, 0.05, None, -5.4, GRADED, "conditional_pass", 0.92),
        (509.7, 8.6, 490, None, GUARDED, "pass", 0.99),
        (13.6, 1.8, 12.5, 16.3, GUARDED, "fail", 0.66),
    ],
)
def test_the_examples_of_jcgm_106(value, u, lower, upper, rule, outcome, probability):
    decision = decided(value=value, standard_uncertainty=u, lower=lower, upper=upper, rule=rule)
    assert decision.verdict == outcome
    assert decision.probability_of_conformity == pytest.approx(probability, abs=0.005)


def test_binary_noise_does_not_decide_but_a_real_digit_does():
    assert decided(value=30.1 - 30.0, upper=0.1).verdict == "pass"
    assert decided(value=0.2, rule=GUARDED).verdict == "pass"
    assert decided(value=1e9 + 1e-4, upper=1e9, standard_uncertainty=1e-5).verdict == "fail"


@pytest.mark.parametrize("value", [-11, 11])
def test_a_far_tail_keeps_its_digits(value):
    tail = probability_of_conformity(value=value, standard_uncertainty=1, lower=-1, upper=1)
    assert tail == pytest.approx(7.6198530e-24, rel=1e-6, abs=0)


def test_the_ratio_needs_two_limits():
    assert decided().uncertainty_ratio == 3
    assert uncertainty_ratio(expanded_uncertainty=Decimal("0.05"), lower=Decimal("-0.1"), upper=Decimal("0.3")) == 4
    assert decided(lower=None).uncertainty_ratio is None


def test_huge_figures_get_the_right_answer():
    decision = decided(value=1e308, lower=-1e308, upper=1e308, standard_uncertainty=1e300)
    assert (decision.verdict, decision.probability_of_conformity, decision.uncertainty_ratio) == ("pass", 0.5, 5e7)


def test_a_rule_is_put_in_words():
    assert SIMPLE.describe().startswith("Simple acceptance")
    assert GUARDED.describe().startswith("Guard band equal to the expanded uncertainty")
    assert "0.83 times the expanded uncertainty" in DecisionRule(guard_band=0.83).describe()
    assert "conditional" in GRADED.describe()
    assert "conditional" not in GUARDED.describe()


@pytest.mark.parametrize(
    ("attempt", "words", "field"),
    [
        (lambda: DecisionRule(guard_band=-1), "−1 times U", "guard_band"),
        (lambda: judged("0", SIMPLE, lower="0.4"), "0.4 is above the upper limit 0.3", "lower"),
        (lambda: judged("0", SIMPLE, lower=None, upper=None), "no limit", "upper"),
        (lambda: judged("NaN", SIMPLE), "not a finite number", "value"),
        (lambda: judged("0", SIMPLE, "-0.1"), "−0.1", "expanded_uncertainty"),
        (lambda: decided(upper=math.inf), "upper limit is not a finite number", "upper"),
        (lambda: decided(standard_uncertainty=0), "above zero", "standard_uncertainty"),
        (lambda: decided(coverage_factor=0), "above zero", "coverage_factor"),
        (lambda: decided(standard_uncertainty=1e308), "cannot be calculated with", "standard_uncertainty"),
        (lambda: decided(standard_uncertainty=1e-320), "too small", None),
    ],
)
def test_a_decision_without_meaning_is_refused(attempt, words, field):
    with refused(words, field):
        attempt()
