"""References, sources, cycles and the shapes of a certificate."""

import math

import pytest

from budgets.models import Session
from instruments.demo import calibrate, characterise, register, stated
from labcal.metrology.characteristics import Thermocouple, iec_60751
from labcal.metrology.observations import Insulation
from tests.core.steps import (
    API,
    NOTHING_FROM_THE_ITEM,
    contributions,
    order_of,
    perfect_readout,
    points,
    printed,
    problems,
    pt100,
    visit,
)
from tests.laboratory import IN_THE_BATH, JMA_READINGS

pytestmark = pytest.mark.slow

EVEN = stated("standard", source_stability=0, source_uniformity=0)


def steady(*texts):
    return [[text] * 5 for text in texts]


def standard(lab, name, kind="digital", characteristic=None, **fields):
    fields = fields or {"resolution": 0.001}
    reference = register(lab, name, kind, "Reference", is_standard=True, **fields)
    figures = stated("standard", reference_calibration=0.01, reference_drift=0, reference_immersion=0)
    figures += stated("standard", reference_self_heating=0)
    calibrate(lab, reference, (-40, 60), characteristic=characteristic, covers_interpolation=True, figures=figures)
    return reference


def run(lab, bench, nominal, columns, **choices):
    """Adds a point and types its readings in the pages, column by column as the sheet shows them."""
    sheet = visit(lab, "point_new", bench.session).save(choices, temperatures=nominal)
    names = [name for name in sheet.inputs if name[0].isdigit()]
    sheet.save(dict(zip(names, [text for cycle in zip(*columns, strict=True) for text in cycle], strict=True)))
    return order_of(bench)


def test_a_session_in_the_pages_gives_jmas_result(lab):
    assert lab.reference
    assert lab.bath
    page = visit(lab, "session_new").send(instruments=[lab.thermometer().pk], procedure=lab.procedure().pk)
    sheet = page.save(ambient_temperature="23,5").save(temperatures="30")
    names = [name for name in sheet.inputs if name[0].isdigit()]
    sheet.save(dict(zip(names, [text for cycle in zip(*JMA_READINGS, strict=True) for text in cycle], strict=True)))
    order = Session.objects.get().orders.get()
    (point,) = points(lab, order)
    assert (point["error"], point["expanded_uncertainty"]) == pytest.approx((0.136, 0.1056), abs=1e-4)
    assert ["30", "30.02", "30.16", "0.14", "0.11", "2"] in printed(lab, order).rows


@pytest.mark.parametrize(("independent", "uncertainty"), [(False, 0.01), (True, 0.01 / math.sqrt(2))])
def test_two_references_give_their_mean(lab, independent, uncertainty):
    first, second = standard(lab, "A"), standard(lab, "B")
    characterise(lab, even := register(lab, "EVEN", "bath", "Bath"), (0, 60), "Study", EVEN)
    bench = lab.bench(procedure=lab.procedure(independent_references=independent))
    choices = {"setup": f"{even.pk}:", "reference": first.pk, "second_reference": second.pk}
    (point,) = points(lab, run(lab, bench, 30, steady("30.000", "30.010", "30.1"), **choices))
    assert (point["reference"], point["reference_uncertainty"]) == pytest.approx((30.005, uncertainty), abs=2e-5)


def test_references_that_disagree_block_the_point(lab):
    order = run(
        lab,
        lab.bench(),
        30,
        steady("29.8", "30.2", "30.1"),
        second_reference=standard(lab, "B").pk,
        reference=lab.reference.pk,
    )
    assert "REF" in problems(lab, order)


@pytest.fixture
def platinum(lab):
    return standard(lab, "PRT", "prt", iec_60751(100.0), wires=4)


def test_a_readouts_correction_reaches_the_reference_temperature(lab, platinum):
    readout = perfect_readout(lab, "Ω")
    page = visit(lab, "calibrationrecord_edit", readout.calibrationrecords.get())
    page.save(characteristic__kind="correction_polynomial", characteristic__coefficients="0.02", reason="Offset")
    lab.approved(readout.calibrationrecords.get(status="draft"))
    order = run(lab, lab.bench(), 30, steady(pt100(30) - 0.02, "30.1"), reference=platinum.pk, readout=readout.pk)
    assert points(lab, order)[0]["reference"] == pytest.approx(30)
    assert "DMM" in printed(lab, order).text


def test_a_bridge_reads_a_ratio_to_its_resistor(lab, platinum):
    bridge, resistor = perfect_readout(lab, "ppm", "BRIDGE", "bridge"), register(lab, "R-50", "resistor", "Resistor")
    figures = stated("standard", "ppm", resistor_calibration=10, resistor_drift=0, resistor_temperature=0)
    calibrate(lab, resistor, assigned_value=50.0, figures=figures)
    choices = {"reference": platinum.pk, "readout": bridge.pk, "resistor": resistor.pk}
    order = run(lab, lab.bench(), 30, steady(pt100(30) / 50, "30.1"), **choices)
    (point,) = points(lab, order)
    assert point["reference"] == pytest.approx(30)
    assert contributions(point)["reference_resistor_calibration"] == pytest.approx(1e-5 * pt100(30) / 0.387365)
    assert {"BRIDGE", "R-50"} <= set(printed(lab, order).text.replace(",", " ").split())


def test_a_reference_that_fails_its_insulation_test_blocks_the_point(lab, platinum):
    bench = lab.bench()
    order = run(lab, bench, 30, steady(pt100(30), "30.1"), reference=platinum.pk, readout=perfect_readout(lab, "Ω").pk)
    bench.observe(platinum, Insulation(resistance=50, minimum=100))
    assert "50" in problems(lab, order)


@pytest.mark.parametrize(("kind", "value", "error"), [("ice_point", 0.0, 0.1), ("fixed_point", 29.7646, 0.1354)])
def test_a_fixed_point_is_its_own_reference(lab, kind, value, error):
    cell = register(lab, "CELL", kind, "Cell", is_standard=True)
    calibrate(lab, cell, assigned_value=value, figures=stated("expanded", reference_calibration=0.004))
    characterise(lab, cell, (value, value), "Study", EVEN)
    order = run(lab, lab.bench(), value, steady(f"{value + error:.1f}"), setup=f"{cell.pk}:", reference=cell.pk)
    (point,) = points(lab, order)
    assert (point["reference"], point["error"]) == pytest.approx((value, error))
    assert point["standard_uncertainty"] == pytest.approx(math.hypot(0.002, 0.1 / math.sqrt(12)))
    assert "CELL" in printed(lab, order).text


@pytest.mark.parametrize(
    ("kind", "terms"), [("bath", ["uniformity"]), ("dry_block", ["axial_uniformity", "radial_uniformity", "loading"])]
)
def test_a_customers_bath_or_block_is_the_item(lab, kind, terms):
    item = lab.thermometer(kind=kind, resolution=0.1, interval_months=12)
    figures = stated("standard", source_stability=0.01, **{f"source_{term}": 0.02 for term in terms})
    characterise(lab, item, (0, 60), "Study", figures)
    stand_ins = stated("standard", item_hysteresis=0, reference_hysteresis=0, reference_repeatability=0)
    bench = lab.bench(item, procedure=lab.procedure(figures=stand_ins))
    order = run(lab, bench, 30, steady("29.78", "30.0"), setup=f"{item.pk}:")
    (point,) = points(lab, order)
    assert point["error"] == pytest.approx(0.2)
    assert [contributions(point)[f"source_{term}"] for term in terms] == pytest.approx([0.02] * len(terms))
    assert float(printed(lab, order).rows[-1][3]) == 0.2


# Type K gives 1203.3 µV at 30 °C. A stray 7 µV adds to both polarities, and the bath creeps up.
EMF = ["1210.3", "-1196.3"]


@pytest.mark.parametrize(
    ("cycle", "columns"),
    [
        ("simultaneous", ["29.98", *EMF]),
        ("blocks", ["29.97", *EMF, "29.99"]),
        ("symmetric", ["29.97", *EMF, *EMF, "29.99"]),
        ("symmetric_two_references", ["29.97", *EMF, "29.995", "30.005", *EMF, "29.99"]),
    ],
)
def test_each_cycle_cancels_a_stray_emf_by_reversal(lab, cycle, columns):
    item = lab.thermometer(kind="thermocouple", characteristic=Thermocouple(type="K"))
    bench = lab.bench(item, procedure=lab.procedure(cycle=cycle, polarity_reversal=True, figures=NOTHING_FROM_THE_ITEM))
    choices = {"reference": lab.reference.pk, "item_readout": perfect_readout(lab, "µV").pk}
    choices |= {"second_reference": standard(lab, "B").pk} if "two" in cycle else {}
    order = run(lab, bench, 30, steady(*columns), **choices)
    (point,) = points(lab, order)
    assert (point["reference"], point["signal"]["measured"]) == pytest.approx((30, 1203.3))
    assert "1203.3" in printed(lab, order).text


def test_points_are_ordered_by_channel_then_stage_then_as_measured(lab):
    bench = lab.bench(lab.thermometer(kind="logger", channels=2))
    run(lab, bench, 30, steady("29.98", "30.1", "30.4"))
    run(lab, bench, 20, steady("19.98", "20.2", "20.5"), direction="falling")
    order = run(lab, bench, 30, steady("29.98", "30.0", "29.9"), stage="as_left")
    assert [(p["channel"], p["stage"], p["direction"], round(p["error"], 6)) for p in points(lab, order)] == [
        (1, "as_found", "rising", 0.1),
        (1, "as_found", "falling", 0.2),
        (1, "as_left", "rising", 0),
        (2, "as_found", "rising", 0.4),
        (2, "as_found", "falling", 0.5),
        (2, "as_left", "rising", -0.1),
    ]
    errors = [row[-3] for row in printed(lab, order).rows if row[-1:] == ["2"]]
    assert [float(error.replace("−", "-")) for error in errors] == [0.1, 0.2, 0, 0.4, 0.5, -0.1]


def test_rising_and_falling_points_measure_the_hysteresis(lab):
    bench = lab.bench(procedure=lab.procedure(figures=()))
    run(lab, bench, 30, steady("29.98", "30.1"))
    order = run(lab, bench, 30, steady("29.98", "30.3"), direction="falling")
    assert contributions(points(lab, order)[0])["item_hysteresis"] == pytest.approx(0.2 / math.sqrt(12))


def test_two_sessions_give_one_certificate_until_one_is_cancelled(lab):
    item, procedure = lab.thermometer(), lab.procedure()
    first, second = lab.bench(item, procedure=procedure, days_ago=3), lab.bench(item, procedure=procedure, days_ago=3)
    first.point(30, JMA_READINGS, using=IN_THE_BATH)
    order = run(lab, second, 20, steady("19.98", "20.1"))
    certificate = lab.submitted(order)
    assert [point.nominal for point in certificate.results.points] == [30, 20]
    assert (certificate.facts.first_measured_on, certificate.facts.last_measured_on) == (lab.days_ago(3), lab.today)
    lab.api(lab.technician).post(f"{API}/certificates/{certificate.pk}/return/", {"comment": "Too early"})
    visit(lab, "session_cancel", first.session).save(reason="Wrong bath")
    assert [point["nominal"] for point in points(lab, order)] == [20]


@pytest.mark.parametrize(
    ("unit", "row"),
    [("°F", ["86", "86.04", "86.29", "0.24", "0.19", "2"]), ("K", ["303.15", "303.17", "303.31", "0.14", "0.11", "2"])],
)
def test_results_are_printed_in_the_orders_unit(lab, unit, row):
    order = lab.measured()
    visit(lab, "order_edit", order).save(unit=unit)
    assert points(lab, order)[0]["error"] == pytest.approx(0.136)
    assert row in printed(lab, order).rows


def test_a_thermometer_in_fahrenheit_is_read_in_fahrenheit(lab):
    bench = lab.bench(lab.thermometer(unit="°F"))
    (point,) = points(lab, run(lab, bench, 86, steady("29.98", "86.9"), temperature_unit="°F"))
    assert (point["nominal"], point["error"]) == pytest.approx((30, 0.5))
    assert contributions(point)["item_resolution"] == pytest.approx(0.1 / 1.8 / math.sqrt(12))
