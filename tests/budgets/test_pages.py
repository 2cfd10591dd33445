"""What the pages ask for and show, so that nobody needs the manual."""

import pytest
from django.core.exceptions import ValidationError

from budgets.forms.observations import WORDING
from budgets.models import Procedure
from budgets.services import points
from instruments.demo import calibrate, register, stated
from labcal.core.services import jobs, writing
from labcal.metrology.characteristics import iec_60751
from labcal.metrology.method import SwitchedOff
from labcal.metrology.observations import TESTS
from tests.core.steps import perfect_readout, visit
from tests.laboratory import IN_THE_BATH, JMA_READINGS


@pytest.mark.parametrize(
    ("tool", "words"),
    [
        ("budget", "0.120 ± 0.070"),  # 2·√(0.008² + 0.015² + 0.01²/3 + 0.015²/3 + 0.1²/12) = 0.0702
        ("convert", "138.505500"),  # IEC 60751 at 100 °C
        ("fit", "2 spare points"),
        ("decision", "Conditional pass Probability of conformity 88.5 %"),  # Φ(1.2)
    ],
)
def test_each_tool_has_an_example_that_calculates(lab, tool, words):
    assert words in visit(lab, f"tool_{tool}", example="").send().text


def test_a_procedure_lists_the_terms_that_each_kind_needs(lab):
    procedure = lab.procedure(switched_off=(SwitchedOff(term="item_zero", reason="Never heated"),))
    text = visit(lab, "procedure", procedure).text
    assert "Digital or dial thermometer resolution · hysteresis (given here)" in text
    assert "Liquid-in-glass thermometer resolution · emergent stem · change of zero (off)" in text
    assert "Readout or bridge calibration · drift · resolution · ambient influence · noise · connections" in text


def test_a_point_that_was_not_reached_yet_is_no_fault_but_too_few_readings_are(lab):
    bench = lab.bench()
    bench.point(30, JMA_READINGS, using=IN_THE_BATH)
    bench.point(40, [], using=IN_THE_BATH)
    jobs.run_queued()
    text = visit(lab, "session", bench.session).text
    assert "T-1 Measuring" in text
    assert "no readings" not in text

    bench.point(50, [["50.0"], ["50.1"]], using=IN_THE_BATH)
    jobs.run_queued()
    assert "T-1 Blocked" in visit(lab, "session", bench.session).text


def test_a_point_asks_for_the_instruments_readout_only_where_one_is_read_through_it(lab):
    readout, procedure = perfect_readout(lab, "Ω"), lab.procedure()
    assert "item_readout" not in visit(lab, "point_new", lab.bench(procedure=procedure).session).inputs

    sensor = lab.thermometer("PT", "prt", characteristic=iec_60751(100.0), wires=4)
    point = lab.bench(sensor, procedure=procedure).point(30, [], using=IN_THE_BATH | {"readout": "DMM"})
    visit(lab, "point_edit", point).save(immersion_depth=100)
    assert writing.stored(point).readout_of(sensor) == readout


def test_a_missing_readout_is_asked_for_at_the_field_of_the_sensor_that_lacks_it(lab):
    bench = lab.bench(lab.thermometer("PT", "prt", characteristic=iec_60751(100.0), wires=4))
    with pytest.raises(ValidationError) as refusal:
        bench.point(30, [], using=IN_THE_BATH)
    assert refusal.value.message_dict == {"item_readout": ["PT is read in Ω, so it needs a readout. Choose one."]}


def test_a_second_reference_keeps_its_readout_when_the_first_needs_none(lab):
    readout, second = perfect_readout(lab, "Ω"), register(lab, "PRT", "prt", "Reference", is_standard=True, wires=4)
    figures = stated("standard", reference_calibration=0.01)
    calibrate(lab, second, (0, 100), characteristic=iec_60751(100.0), figures=figures)
    point = lab.bench().point(30, [], using=IN_THE_BATH)
    point.second_reference, point.readout = second, readout
    points.save_point(actor=lab.technician, point=point)
    visit(lab, "point_edit", point).save(immersion_depth=100)
    assert writing.stored(point).readout_of(second) == readout


def test_home_asks_for_the_approval_of_a_starter_only_once_somebody_has_adapted_it(lab):
    assert "Procedures to approve" not in visit(lab, "home", user=lab.manager).text
    starter = Procedure.objects.get(name__contains="JMA")
    visit(lab, "procedure_edit", starter).save(set_points="30")
    assert f"Procedures to approve See all {starter}" in visit(lab, "home", user=lab.manager).text


def test_every_kind_of_test_has_its_wording():
    assert {kind: set(fields) for kind, (_, fields) in WORDING.items()} == {
        kind: set(test.__struct_fields__) for kind, test in TESTS.items()
    }
