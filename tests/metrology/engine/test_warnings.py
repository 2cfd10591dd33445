"""Results that can be computed, but that a certificate would misrepresent."""

from datetime import date

import pytest
from msgspec.structs import replace

from labcal.metrology.characteristics import Its90, Subrange
from labcal.metrology.fits import CorrectionPolynomialModel, Its90Model
from tests.metrology.engine.sheets import instrument, point, readout, results, steady


def warnings(*points, **choices):
    return [each.message for each in results(*points, **choices).warnings]


def test_a_curve_that_misses_a_point_by_more_than_its_u_is_pointed_out():
    """The best line through errors of 0, 0.09 and 0 K is level at 0.03 K. U is 0.02 K."""
    bowed = point(0, steady(0)), point(50, steady(50.09)), point(100, steady(100))
    (said,) = warnings(*bowed, fit=CorrectionPolynomialModel(degree=1))
    assert "misses the point at 50 °C by 0.06 K" in said
    assert warnings(*bowed, fit=CorrectionPolynomialModel(degree=2)) == []


@pytest.mark.parametrize(("nominals", "count"), [((100,), 1), ((0, 100), 0)])
def test_a_triple_point_resistance_from_the_procedure_needs_a_point_that_checks_it(nominals, count):
    ideal = Its90(r_tpw=25.5, subranges=(Subrange(number=10, a=0),))
    points = [point(nominal, steady(ideal.signal(nominal), readout=readout())) for nominal in nominals]
    sprt = instrument("sprt", unit="Ω", wires=4, characteristic=ideal)
    said = warnings(*points, item=sprt, fit=Its90Model(r_tpw=25.5, subranges=(10,)))
    assert ["25.5 Ω from the procedure" in each for each in said] == [True] * count


def test_an_as_found_point_on_a_day_after_the_adjustment_is_pointed_out():
    found, left = point(20, steady(20.3)), point(20, steady(20), stage="as_left")
    assert warnings(found, left) == []
    (said,) = warnings(found, left, replace(point(40, steady(40)), measured_on=date(2026, 3, 3)))
    assert said.startswith("At 40 °C: it is marked as found, but was measured after as-left points.")
