import pytest
from msgspec.structs import replace

from labcal.metrology.characteristics import iec_60751
from labcal.metrology.engine import compute
from labcal.metrology.fits import CallendarVanDusenModel, CorrectionPolynomialModel
from labcal.metrology.observations import Immersion
from labcal.metrology.worksheet import Calibration, Reading, Remark, Series
from tests.metrology.engine.sheets import (
    R_100,
    close,
    corrections,
    half,
    instrument,
    origin,
    point,
    problem,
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

AT_20 = point(20, steady(20))


def test_a_missing_term_is_never_zero_and_names_the_record_that_should_state_it():
    found = compute(sheet(AT_20, point(30, steady(30)), strict=True))
    assert found.points == ()
    assert [(each.origin.label, each.message.split(". ")[0]) for each in found.problems] == [
        (label, f"At 20 °C, 30 °C: nothing supplies {terms}")
        for label, terms in [
            ("REF", "“Reference resolution”"),
            (
                "REF record",
                "“Reference interpolation of its certificate”, “Reference drift”, “Reference immersion and stem loss”",
            ),
            ("Study", "“Source stability”, “Source uniformity”"),
            ("ITEM", "“Instrument resolution”"),
            ("ITEM", "“Instrument hysteresis”"),
        ]
    ]


def test_a_certificate_may_cover_its_own_interpolation():
    found = compute(sheet(point(20, steady(20), reference(steady(20), covers_interpolation=True)), strict=True))
    assert "nothing supplies “Reference drift”" in found.problems[1].message


def test_a_source_is_not_extrapolated():
    bath = source(standard("source_stability", 0.01, set_point=0), standard("source_stability", 0.01, set_point=19))
    assert "nothing supplies “Source stability”" in problem(point(20, steady(20), within=bath))


def test_an_optional_term_that_is_stated_for_other_temperatures_is_not_zero():
    stem_loss = half("item_immersion", 0.1, lower=0, upper=10)
    assert "“Instrument immersion and stem loss”" in problem(AT_20, item=instrument(figures=(stem_loss,)))
    assert "“Instrument immersion and stem loss”" in problem(AT_20, figures=(stem_loss,))


def test_a_sensor_without_a_readout_is_blocked():
    assert "ITEM is read in Ω, so it needs a readout" in problem(point(0, steady(100)), item=pt100())


@pytest.mark.parametrize(
    ("record", "words"),
    [
        ({"lower": -40, "upper": 420}, "from −40 to 420 °C"),
        ({"upper": 499.4}, "to 499.4 °C"),
        ({"lower": 0, "upper": 600, "characteristic": corrections((0, 0), (400, 0))}, "from 0 to 400 °C"),
        ({"characteristic": replace(corrections((0, 0)), range=(0, 300))}, "from 0 to 300 °C"),
    ],
)
def test_a_reference_is_refused_beyond_what_was_calibrated(record, words):
    message = problem(point(500, steady(500), reference(steady(500), margin=0.5, **record)))
    assert message.startswith(f"At 500 °C: REF is calibrated {words}; it reads 500 °C.")


def test_a_readout_is_refused_beyond_what_was_calibrated():
    read = steady(R_100, readout=readout(lower=10, upper=120))
    assert "the readout of ITEM is calibrated from 10 to 120 Ω" in problem(point(100, read), item=pt100())


def test_an_items_own_characteristic_is_not_extrapolated():
    item = pt100(characteristic=replace(iec_60751(100), range=(0, 50)))
    assert "holds from 0 to 50 °C" in problem(point(100, steady(R_100, readout=readout())), item=item)


def test_the_stability_limit_itself_is_allowed():
    assert result(point(30, steady(30), reference(series(30.0, 30.1))), stability_limit=0.1).reference == close(30.05)
    assert "span 0.11 K; the procedure allows 0.1 K" in problem(
        point(30, steady(30), reference(series(30.0, 30.11))), stability_limit=0.1
    )


def test_stability_is_judged_on_cycle_means_but_in_blocks_on_every_reading():
    swinging = reference(steady((19.9, 20.1)))
    assert result(point(20, steady((20, 20)), swinging), cycle="symmetric", stability_limit=0.1).error == close(0)
    assert "span 0.2 K" in problem(point(20, steady(20), swinging), cycle="blocks", stability_limit=0.1)


NO_VALUE = readout(resistor=Calibration(origin=origin("RS record")))
TWICE = Series(readings=(Reading(1, 1, False, "20"), Reading(1, 1, False, "21"), Reading(2, 1, False, "20")))
FROM_ZERO = Series(readings=tuple(Reading(cycle, 1, False, "20") for cycle in range(3)))
THREE = [reference(steady(20), of=instrument(name=name)) for name in "ABC"]


@pytest.mark.parametrize(
    ("at", "choices", "words"),
    [
        (AT_20, {"minimum_cycles": 10}, "there are 2 complete cycles; the procedure asks for 10"),
        (AT_20, {"cycle": "blocks"}, "there are 0 readings in a block of REF"),
        (AT_20, {"cycle": "symmetric"}, "cycle 1 of REF is incomplete"),
        (AT_20, {"cycle": "symmetric_two_references"}, "needs two references"),
        (AT_20, {"fit": CorrectionPolynomialModel(degree=1)}, "The curve cannot be fitted. Too few points"),
        (AT_20, {"fit": CallendarVanDusenModel()}, "does not suit ITEM"),
        (AT_20, {"figures": (half("item_hysteresis", 1, unit="Ω"),)}, "is stated in Ω, which does not suit ITEM"),
        (AT_20, {"item": instrument(unit="Ω")}, "ITEM is read in Ω"),
        (AT_20, {"item": pt100(characteristic=None)}, "ITEM has no characteristic"),
        (AT_20, {"item": pt100(characteristic=corrections((0, 0)))}, "ITEM is read in Ω"),
        (AT_20, {"item": instrument(name="REF")}, "REF would be compared with itself"),
        (point(20, steady(20), THREE[0], THREE[0]), {}, "A would be compared with itself"),
        (point(20, steady(20), *THREE), {}, "has 3 references"),
        (replace(AT_20, references=()), {}, "has 0 references"),
        (point(20, []), {}, "the instrument has no readings"),
        (point(20, series()), {}, "ITEM has no readings"),
        (point(20, series(20), reference(series(20))), {"minimum_cycles": 1}, "one reading shows no scatter"),
        (point(20, steady((20, 20))), {}, "has no place for"),
        (point(20, FROM_ZERO), {}, "has no place for"),
        (point(20, TWICE), {}, "two readings for one place in cycle 1"),
        (point(20, series(20, "nan")), {}, "“nan” in cycle 2 of ITEM is not a reading"),
        (point(20, series(20, "OL")), {}, "“OL” in cycle 2 of ITEM is not a reading"),
        (point(20, steady(30), reference(steady(30))), {}, "the reference shows 30 °C, more than 5 K from the nominal"),
        (point(20, steady(1.08, readout=NO_VALUE)), {"item": pt100()}, "RS record gives the resistor no value"),
        (point(20, steady(1078, readout=readout())), {"item": pt100()}, "1078 Ω is outside"),
        (point(20, steady([798, 797])), {"item": thermocouple(), "polarity_reversal": True}, "same sign in both"),
    ],
)
def test_what_has_no_honest_result_is_blocked_with_its_reason(at, choices, words):
    assert words in problem(at, **choices)


def test_a_worksheet_without_points_is_blocked():
    assert problem() == "No point is measured for this instrument. Add one."


def test_the_other_points_are_still_computed_and_the_records_problems_kept():
    expired = Remark(message="REF has expired.", origin=origin("REF"))
    found = compute(replace(sheet(point(20, [steady(20), series(channel=2)])), problems=(expired,)))
    assert [each.channel for each in found.points] == [1]
    assert [each.message.split(":")[0] for each in found.problems] == ["REF has expired.", "At 20 °C on channel 2"]


def in_block(nominal=100, tests=(), **geometry):
    return point(nominal, steady(nominal, tests=tests), within=source(kind="dry_block"), **geometry)


@pytest.mark.parametrize(
    ("at", "diameter", "words"),
    [
        (in_block(immersion_depth=59), 4, "under 15 probe diameters. 110 mm is advised"),
        (in_block(), 6, "6 mm thick and has no stem-loss term"),
        (in_block(hole_diameter=4.6), 4, "0.6 mm of clearance, more than 0.5 mm"),
        (in_block(700, hole_diameter=5.1), 4, "1.1 mm of clearance, more than 1 mm"),
        (point(20, steady(68)), 4, "the error is 48 K"),
        (point(20, series(20, 29)), 4, "readings span 9 K"),
    ],
)
def test_a_doubtful_point_gets_a_warning(at, diameter, words):
    (warning,) = results(at, item=instrument(probe_diameter=diameter, element_length=30)).warnings
    assert words in warning.message


def test_a_probe_on_the_dry_block_limits_gets_no_warning():
    at = in_block(tests=[Immersion(readings=(100, 100.02))], immersion_depth=90, hole_diameter=6.5)
    assert results(at, item=instrument(probe_diameter=6)).warnings == ()
