"""The examples of the five publications. Where one prints only statistics, the readings here have those."""

import math

import msgspec

from labcal.metrology.characteristics import Thermocouple, iec_60751
from labcal.metrology.engine import compute
from labcal.metrology.observations import ReferenceJunction
from labcal.metrology.results import Results
from labcal.metrology.rounding import Rounding
from labcal.metrology.values import canonical_text
from labcal.metrology.worksheet import Worksheet
from tests.metrology.engine.sheets import (
    ROOT_3,
    close,
    contribution,
    corrections,
    expanded,
    full,
    half,
    instrument,
    point,
    pt100,
    readout,
    reference,
    result,
    results,
    series,
    sheet,
    source,
    standard,
    steady,
    thermocouple,
)


def uncertainties(found):
    return found.budget.standard_uncertainty, found.budget.expanded_uncertainty


def jma():
    standard_thermometer = reference(
        series(29.98, 30.02, 30.03, 29.97, 30.02),
        standard("reference_calibration", 0.03),
        of=instrument(name="REF", resolution=0.01),
        characteristic=corrections((30, 0.02)),
    )
    bath = source(half("source_uniformity", 0.03))
    at_30 = point(30.0, series(30.1, 30.2, 30.2, 30.1, 30.2), standard_thermometer, within=bath)
    return at_30, instrument("glass", resolution=0.1)


def test_jma_glass_thermometer_at_30_degrees():
    at_30, glass = jma()
    found = result(at_30, item=glass)
    assert (found.reference, found.indication, found.error, found.correction) == close((30.024, 30.16, 0.136, -0.136))
    assert {each.term: each.component.contribution for each in found.rows} == close(
        {
            "reference_scatter": 0.0121,
            "reference_resolution": 0.00289,
            "reference_calibration": 0.03,
            "item_scatter": 0.0245,
            "item_resolution": 0.0289,
            "source_uniformity": 0.0173,
        },
        5e-5,
    )
    assert uncertainties(found) == close((0.05280, 0.1056), 1e-5)
    assert (found.printed.error, found.printed.correction, found.printed.expanded_uncertainty) == (
        "0.14",
        "-0.14",
        "0.11",
    )


def test_pairing_jmas_readings_cancels_the_baths_swings():
    at_30, glass = jma()
    assert contribution(result(at_30, item=glass, type_a="paired"), "paired_scatter") == close(0.0129, 5e-5)


def test_the_rows_of_a_budget_add_up_to_its_error():
    at_30, glass = jma()
    for type_a in ("paired", "separate"):
        found = result(at_30, item=glass, type_a=type_a)
        assert sum(each.estimate * each.component.sensitivity for each in found.rows) == close(0.136)


def test_a_stored_worksheet_gives_its_stored_results_again():
    at_30, glass = jma()
    worksheet = sheet(at_30, item=glass)
    stored = msgspec.json.decode(canonical_text(compute(worksheet)), type=Results)
    again = compute(msgspec.json.decode(canonical_text(worksheet), type=Worksheet))
    assert (again.points, again.problems) == (stored.points, ())


def test_wmo_electronic_thermometer():
    standard_thermometer = reference(
        steady(20),
        expanded("reference_calibration", 0.02),
        full("reference_drift", 0.01),
        standard("reference_readout", 0.01),
    )
    bath = source(full("source_stability", 0.008), full("source_uniformity", 0.01))
    item = instrument(resolution=0.1, figures=(half("item_hysteresis", 0.01),))
    found = result(point(20, steady(20.1), standard_thermometer, within=bath), item=item, rounding=Rounding(digits=1))
    assert uncertainties(found) == close((0.03299, 0.06598), 1e-5)
    assert (found.printed.error, found.printed.expanded_uncertainty) == ("0.10", "0.07")


def test_arso_glass_against_glass():
    standard_thermometer = reference(
        series(*[(20.21, 20.23), (20.23, 20.21)] * 5),
        expanded("reference_calibration", 0.15),
        standard("reference_drift", 0.006),
        standard("reference_stem", 0.006),
        of=instrument("glass", "REF", resolution=0.02),
        characteristic=corrections((20, -0.1)),
    )
    at_20 = point(
        20, series(*[20.01, 20.03] * 5), standard_thermometer, within=source(standard("source_stability", 0.01))
    )
    item = instrument("glass", resolution=0.02, figures=(standard("item_zero", 0.006),))
    found = result(at_20, item=item, cycle="blocks", minimum_cycles=10, type_a="range", rounding=Rounding(mode="up"))
    assert (found.correction, found.budget.expanded_uncertainty) == close((0.10, 0.1545), 5e-5)
    assert (found.printed.correction, found.printed.expanded_uncertainty) == ("0.10", "0.16")


def test_arso_resistance_thermometer_at_seven_points():
    true = [-19.87, -9.82, 0.15, 10.15, 20.18, 30.17, 40.07]
    indicated = [-20.04, -9.82, 0.21, 10.08, 20.07, 30.21, 40.26]
    sizes = {"calibration": 0.0013, "drift": 0.0009, "ambient": 0.0002, "resolution": 0.0001, "noise": 0.0001}
    multimeter = readout(*(standard(f"readout_{aspect}", u) for aspect, u in sizes.items()))
    record = (
        expanded("reference_calibration", 0.029, lower=-20, upper=40),
        half("reference_drift", 0.01),
        half("reference_immersion", 0.0055),
        standard("reference_self_heating", 0.002),
    )
    swing = 0.002 * math.sqrt(49 / 50)
    points = [
        point(
            nominal,
            series(*[shown] * 50),
            reference(
                series(*iec_60751(100).signals([t - swing, t + swing] * 25), readout=multimeter),
                *record,
                of=pt100(name="REF"),
                lower=-20,
                upper=40,
                margin=0.5,
            ),
            within=source(standard("source_stability", 0.01)),
        )
        for nominal, t, shown in zip(range(-20, 41, 10), true, indicated, strict=True)
    ]
    found = results(*points, minimum_cycles=50, type_a="single").points
    assert [each.correction for each in found] == close([0.17, 0.00, -0.06, 0.07, 0.11, -0.04, -0.19], 1e-7)
    assert [each.budget.standard_uncertainty for each in found] == close([0.01908] * 7, 1e-5)


def test_imeko_type_s_is_reduced_to_1000_degrees():
    def ten_cycles(mean, u, multimeter):
        sizes = {"calibration": multimeter, "drift": multimeter, "resolution": 0.006, "ambient": 0.69}
        figures = (standard(f"readout_{aspect}", size, unit="µV") for aspect, size in sizes.items())
        ice = ReferenceJunction(temperature=-0.022, standard_uncertainty=0.002)
        return series(*[(mean - 3 * u,) * 2, (mean + 3 * u,) * 2] * 5, readout=readout(*figures), tests=[ice])

    standard_thermocouple = reference(
        ten_cycles(Thermocouple(type="S").signal(1003.132), 0.0037 * 11.55, 0.78),
        expanded("reference_calibration", 0.7),
        standard("reference_drift", 0.4041),
        of=thermocouple("S", name="REF"),
    )
    furnace = source(standard("source_uniformity", 0.2598), kind="furnace")
    item = thermocouple("S", figures=(standard("item_inhomogeneity", 0.75, unit="µV"),))
    at_1000 = point(1000, ten_cycles(9631.7, 0.04, 0.77), standard_thermocouple, within=furnace)
    found = result(at_1000, item=item, cycle="symmetric", minimum_cycles=10)
    assert (found.reference, found.reference_uncertainty) == close((1003.122, 0.605), 5e-4)
    assert (found.signal.measured, found.signal.at_nominal, found.signal.expanded_uncertainty) == close(
        (9631.6, 9595.5, 14.3), 0.05
    )
    assert found.signal.deviation == close(9595.5 - 9587.1, 0.1)
    assert (found.signal.standard_uncertainty, found.budget.expanded_uncertainty) == close((7.14, 1.24), 0.005)
    assert (found.printed.signal.at_nominal, found.printed.signal.expanded_uncertainty) == ("9596", "14")


BLOCK = source(
    half("source_hysteresis", 0.025),
    half("source_axial_uniformity", 0.02),
    half("source_radial_uniformity", 0.01),
    half("source_stability", 0.005),
    half("source_loading", 0.05),
    half("source_loading_external", 0.005),
    kind="dry_block",
    name="BLOCK",
)


def test_beamex_block_read_from_its_own_display():
    display = reference(steady(0), half("reference_calibration", 0.1), of=instrument("dry_block", "BLOCK"))
    assert uncertainties(result(point(0, steady(0.1), display, within=BLOCK))) == close((0.06745, 0.1349), 1e-5)


def test_beamex_block_with_an_external_reference():
    sizes = {"readout": 0.006, "repeatability": 0.007, "drift": 0.007, "hysteresis": 0.01, "calibration": 0.01}
    probe = reference(steady(0), *(half(f"reference_{aspect}", size) for aspect, size in sizes.items()))
    found = result(point(0, steady(0.1), probe, within=BLOCK))
    assert uncertainties(found) == close((0.01717, 0.03434), 1e-5)


def test_a_block_that_is_itself_calibrated_has_the_larger_loading():
    found = result(point(0, steady(0.1), within=BLOCK), item=instrument("dry_block", "BLOCK", resolution=0.01))
    assert found.error == close(0.1)
    assert found.budget.standard_uncertainty == close(
        math.hypot(0.01, math.hypot(0.02, 0.01, 0.005, 0.05, 0.005) / ROOT_3)
    )
