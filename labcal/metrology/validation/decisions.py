"""Statements of conformity, each with a guard band of one U at k = 2."""

from collections.abc import Iterator

from labcal.metrology.conformity import DecisionRule, Verdict, decide
from labcal.metrology.validation.cases import Case, Check, near, same
from labcal.metrology.validation.publications import JCGM_106


def _case(
    name: str,
    *,
    value: float,
    u: float,
    lower: float | None = None,
    upper: float | None = None,
    binary: bool = True,
    verdict: Verdict,
    probability: float,
) -> Case:
    def checks() -> Iterator[Check]:
        rule = DecisionRule(guard_band=1, binary=binary)
        found = decide(value=value, standard_uncertainty=u, lower=lower, upper=upper, rule=rule)
        yield near("Probability of conformity", found.probability_of_conformity, probability, 1e-4)
        yield same(f"{'Binary' if binary else 'Non-binary'} verdict, with a guard band of U", found.verdict, verdict)

    return Case(name, JCGM_106, checks, "7.3.3 and 7.4")


CASES = (
    _case(
        "Zener diode against an upper limit",
        value=-5.47,
        u=0.05,
        upper=-5.4,
        binary=False,
        verdict="conditional_pass",
        probability=0.91924,
    ),
    _case("Burst strength against a lower limit", value=509.7, u=8.6, lower=490, verdict="pass", probability=0.98901),
    _case(
        "Oil viscosity between two limits",
        value=13.6,
        u=1.8,
        lower=12.5,
        upper=16.3,
        verdict="fail",
        probability=0.66263,
    ),
)
