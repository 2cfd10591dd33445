"""Each test of a thermometer. An item that is right but for the observed effect must come out with no error."""

import math

import pytest

from labcal.metrology import observations as seen
from labcal.metrology.characteristics import SteinhartHart, Thermocouple
from tests.metrology.engine.sheets import (
    R_100,
    ROOT_3,
    ROOT_12,
    SLOPE_100,
    close,
    contribution,
    corrections,
    half,
    instrument,
    point,
    problem,
    pt100,
    readout,
    reference,
    result,
    results,
    standard,
    steady,
    thermocouple,
)
from tests.metrology.published import THERMISTOR

NTC = instrument("thermistor", unit="kΩ", characteristic=SteinhartHart(coefficients=THERMISTOR))
# NIST's type K table, in µV.
K_23, K_500, K_200 = 919.28, 20644.29, 8138.47
K_SLOPE_23, K_SLOPE_500 = 40.44, 42.63


def observed(nominal, reading, test, item):
    extra = {"readout": readout()} if item.characteristic else {}
    return result(point(nominal, steady(reading, tests=[test], **extra)), item=item)


def ntc_slope(ohms):
    """Ω/K, from the derivative of 1/T = a₀ + a₁ ln R + a₃ ln³ R."""
    a0, a1, _, a3 = THERMISTOR
    log = math.log(ohms)
    return -ohms * (a0 + a1 * log + a3 * log**3) ** 2 / (a1 + 3 * a3 * log**2)


def test_hysteresis_is_a_full_width_in_the_thermometers_unit():
    found = observed(20, 68, seen.Hysteresis(rising=68.0, falling=68.18), instrument(unit="°F"))
    assert (found.error, contribution(found, "item_hysteresis")) == close((0, 0.1 / ROOT_12))


def test_immersion_is_a_half_width_of_the_largest_change():
    found = observed(100, R_100, seen.Immersion(readings=(R_100, R_100 - 0.002, R_100 + 0.001)), pt100())
    assert (found.error, contribution(found, "item_immersion")) == close((0, 0.003 / SLOPE_100 / ROOT_3), 1e-8)


@pytest.mark.parametrize(
    ("test", "term", "divisor"),
    [
        (seen.Hysteresis(rising=10.002, falling=9.998), "item_hysteresis", ROOT_12),
        (seen.Immersion(readings=(10.002, 9.998)), "item_immersion", ROOT_3),
    ],
)
def test_a_change_seen_at_25_degrees_keeps_its_size_in_kelvin_at_minus_40(test, term, divisor):
    assert contribution(observed(-40, 336.1032, test, NTC), term) == close(4 / -ntc_slope(10_000) / divisor, 1e-8)


@pytest.mark.parametrize(("after", "u"), [(0.02, 0.02 / ROOT_12), (-0.04, 0.06 / ROOT_3)])
def test_a_change_of_zero_is_never_less_than_the_reading_step(after, u):
    found = observed(20, 20, seen.ZeroCheck(before=0.02, after=after), instrument("glass", resolution=0.02))
    assert (found.error, contribution(found, "item_zero")) == close((0, u))


@pytest.mark.parametrize(
    ("reading", "made_for", "correction"),
    [(100, None, 0.00016 * 80 * 75), (-30, None, -0.00016 * 80 * 55), (100, 35, 0.00016 * 80 * 10)],
)
def test_a_stem_that_is_too_cold_reads_low(reading, made_for, correction):
    glass = instrument("glass", expansion=0.00016, specified_stem_temperature=made_for)
    found = observed(reading, reading, seen.EmergentStem(emergent_degrees=80, stem_temperature=25, half_width=5), glass)
    assert (found.indication, contribution(found, "item_stem")) == close((reading + correction, 0.064 / ROOT_3))


def test_a_fahrenheit_stem_gets_the_same_correction():
    stem = seen.EmergentStem(emergent_degrees=144, stem_temperature=25, half_width=5)
    assert observed(100, 212, stem, instrument("glass", unit="°F", expansion=0.00016)).indication == close(100.96)


def test_a_references_cold_stem_raises_the_reference_temperature():
    stem = seen.EmergentStem(emergent_degrees=80, stem_temperature=25, half_width=5)
    glass = reference(steady(100, tests=[stem]), of=instrument("glass", "REF", expansion=0.00016))
    assert result(point(100, steady(100), glass)).error == close(-0.96)


def heating(resistance, rise, **more):
    return seen.SelfHeating(
        current=1, resistance=resistance, second_current=math.sqrt(2), second_resistance=resistance + rise, **more
    )


@pytest.mark.parametrize(("to_zero", "signal"), [(False, R_100), (True, R_100 - 0.004)])
def test_an_items_self_heating_is_removed_only_on_request(to_zero, signal):
    found = observed(100, R_100, heating(R_100, 0.004, reduce_to_zero_current=to_zero), pt100())
    assert (found.signal.measured, contribution(found, "item_self_heating")) == close(
        (signal, 0.3 * 0.004 / SLOPE_100 / ROOT_3), 1e-7
    )


def test_self_heating_grows_with_the_power():
    found = observed(100, R_100, heating(100, 0.004, reduce_to_zero_current=True), pt100())
    assert found.error == close(-0.004 / 0.39083 * R_100 / 100, 1e-7)


def test_a_self_heated_thermistor_reads_too_few_ohms():
    assert observed(25, 10, heating(10_000, -4, reduce_to_zero_current=True), NTC).signal.measured == close(10_004)


@pytest.mark.parametrize(("calibrated_at", "ohms"), [(1, 0), (0, -0.004), (0.5, -0.003), (2, 0.012)])
def test_a_references_self_heating_is_corrected_to_its_records_current(calibrated_at, ohms):
    read = steady(R_100, tests=[heating(R_100, 0.004)], readout=readout())
    found = result(point(100, steady(100), reference(read, of=pt100(name="REF"), current=calibrated_at)))
    assert found.reference == close(100 + ohms / SLOPE_100, 1e-6)


LEADS = seen.Leads(first=0.11, second=0.09, temperature_change=5)


def test_two_leads_are_subtracted():
    found = observed(100, R_100 + 0.2, LEADS, pt100(wires=2))
    assert (found.error, contribution(found, "item_leads")) == close((0, 0.2 * 0.0039 * 5 / SLOPE_100 / ROOT_3))


def test_with_three_wires_only_the_leads_difference_counts():
    found = observed(100, R_100, LEADS, pt100(wires=3))
    assert (found.error, contribution(found, "item_leads")) == close((0, 0.02 * 1.0195 / SLOPE_100 / ROOT_3))


def test_insulation_is_a_shunt():
    found = observed(100, R_100, seen.Insulation(resistance=10), pt100())
    lost = R_100 - 1 / (1 / R_100 + 1 / 10e6)
    assert (found.error, contribution(found, "item_insulation")) == close((0, lost / SLOPE_100 / ROOT_3))
    assert found.conditions == ("Insulation resistance 10 MΩ.",)


@pytest.mark.parametrize(
    ("test", "term", "half_width"),
    [
        (seen.ParasiticEmf(readings=(0.4, -1.2)), "item_parasitic", 1.2),
        (seen.ExtensionCable(readings=(3, -8)), "item_cable", 8),
        (seen.InhomogeneityScan(readings=(5, -12), limit=12), "item_inhomogeneity", 12),
        (seen.InhomogeneityScan(readings=(5, -12), heater_temperature=200), "item_inhomogeneity", 12 * K_500 / K_200),
    ],
)
def test_a_stray_emf_is_a_half_width_of_its_largest_reading(test, term, half_width):
    found = observed(500, K_500, test, thermocouple())
    assert (found.error, contribution(found, term)) == close((0, half_width / K_SLOPE_500 / ROOT_3), 1e-4)


@pytest.mark.parametrize(
    ("letter", "emf", "percent", "u"), [("K", K_500, None, 0.5), ("S", 4233, None, 0.1), ("K", K_500, 0.05, 0.25)]
)
def test_an_unscanned_thermocouple_has_its_types_usual_inhomogeneity(letter, emf, percent, u):
    found = observed(500, emf, seen.NewThermocouple(percent=percent), thermocouple(letter))
    assert contribution(found, "item_inhomogeneity") == close(u)


WARM_JUNCTION = seen.ReferenceJunction(temperature=23, standard_uncertainty=0.1)


def test_a_warm_junctions_emf_is_added():
    found = observed(500, K_500 - K_23, WARM_JUNCTION, thermocouple())
    assert (found.error, contribution(found, "item_junction")) == close((0, 0.1 * K_SLOPE_23 / K_SLOPE_500), 5e-4)


def test_a_references_warm_junction_is_added_too():
    read = steady(K_500 - K_23, tests=[WARM_JUNCTION], readout=readout())
    assert result(point(500, steady(500), reference(read, of=thermocouple(name="REF")))).reference == close(500, 5e-4)


@pytest.mark.parametrize(("lower", "offset"), [(0, 0), (0, 3), (20, 0)])
def test_a_calibrated_thermocouple_as_warm_as_its_junction_shows_the_junctions_temperature(lower, offset):
    """Its wires then give no emf, whatever they deviate by; only an offset of its circuit is left."""
    own = Thermocouple(type="K", deviation=(offset, 0.2))
    read = steady(offset, tests=[WARM_JUNCTION], readout=readout())
    calibrated = reference(read, of=thermocouple(name="REF"), characteristic=own, lower=lower, upper=200)
    assert result(point(23, steady(23), calibrated)).reference == close(23)


def test_a_deviation_found_only_at_high_temperatures_is_not_applied_to_the_junction():
    read = steady(K_500 + 0.2 * 500 - K_23, tests=[WARM_JUNCTION], readout=readout())
    own = Thermocouple(type="K", deviation=(0, 0.2))
    calibrated = reference(read, of=thermocouple(name="REF"), characteristic=own, lower=300, upper=900)
    assert result(point(500, steady(500), calibrated)).reference == close(500, 5e-4)


def test_the_junctions_temperature_is_printed():
    found = observed(500, K_500 - K_23, WARM_JUNCTION, thermocouple())
    assert found.conditions == ("Measured with the reference junction at 23 °C.",)


@pytest.mark.parametrize("lower", [-30_000, 0])
def test_a_readouts_offset_that_reversal_cancels_is_not_corrected_again(lower):
    """It shows 1.0001·E + 5 µV, in either polarity."""

    def shown(emf):
        return 1.0001 * emf + 5

    table = corrections(*((shown(emf), emf - shown(emf)) for emf in (lower, 30_000)))
    read = steady([shown(K_500), shown(-K_500)], readout=readout(characteristic=table, lower=lower, upper=30_000))
    found = result(point(500, read), item=thermocouple(), polarity_reversal=True)
    assert found.signal.measured == close(K_500, 1e-6)


def test_heat_treatment_is_printed_and_changes_no_number():
    found = observed(100, R_100, seen.HeatTreatment(temperature=450, hours=4, agreement="Order 17"), pt100())
    assert (found.error, found.budget.standard_uncertainty) == close((0, 0.01))
    assert found.conditions == ("Heat-treated for 4 h at 450 °C, as agreed with the customer.",)


def test_the_largest_gap_between_rising_and_falling_errors_holds_for_every_point():
    run = [(0, 0.1, "rising"), (20, 20.1, "rising"), (40, 40.1, "rising"), (0, 0.12, "falling")]
    points = [point(nominal, steady(reading), direction=direction) for nominal, reading, direction in run]
    cooler_bath = point(20, steady(19.96), reference(steady(19.8)), direction="falling")
    found = results(*points, cooler_bath, item=instrument(figures=(half("item_hysteresis", 1),))).points
    assert [contribution(each, "item_hysteresis") for each in found] == close([0.06 / ROOT_12] * 5)


def test_an_adjustment_is_not_hysteresis():
    points = point(20, steady(20.5)), point(20, steady(20.0), stage="as_left", direction="falling")
    found = results(*points, item=instrument(figures=(standard("item_hysteresis", 0.02),))).points
    assert [contribution(each, "item_hysteresis") for each in found] == [0.02, 0.02]


@pytest.mark.parametrize(
    ("tests", "item", "reading", "words"),
    [
        ([seen.Insulation(resistance=20, minimum=100)], pt100(), 100, "20 MΩ, below 100 MΩ"),
        ([seen.InhomogeneityScan(readings=(-30,), limit=20)], thermocouple(), 0, "30 µV, above the limit of 20 µV"),
        ([LEADS], pt100(), 100, "needs two or three wires"),
        ([seen.NewThermocouple()], pt100(), 100, "does not suit its kind"),
        ([seen.NewThermocouple(), seen.InhomogeneityScan(readings=(1,))], thermocouple(), 0, "give the same term"),
        (
            [seen.EmergentStem(emergent_degrees=1, stem_temperature=20, half_width=1)],
            instrument("glass"),
            0,
            "its liquid",
        ),
    ],
)
def test_a_failed_or_unusable_test_blocks_the_point(tests, item, reading, words):
    assert words in problem(point(0, steady(reading, tests=tests, readout=readout())), item=item)


def test_a_references_self_heating_needs_its_records_current():
    read = steady(100, tests=[heating(100, 0.004)], readout=readout())
    assert "states no measuring current" in problem(point(0, steady(0), reference(read, of=pt100(name="REF"))))


def test_the_measuring_current_is_printed_once_and_changes_no_number():
    current = seen.MeasuringCurrent(current=1)
    found = observed(100, R_100, current, pt100())
    assert (found.conditions, found.error) == (("Measuring current 1 mA.",), close(0))

    def with_test_at(milliamperes):
        heating = seen.SelfHeating(current=milliamperes, resistance=100, second_current=2, second_resistance=100.003)
        return point(100, steady(R_100, tests=[current, heating], readout=readout()))

    assert result(with_test_at(1), item=pt100()).conditions == ("Measuring current 1 mA.",)
    assert "not that of its self-heating test" in problem(with_test_at(0.5), item=pt100())


def test_a_reference_at_another_current_than_its_records_needs_a_self_heating_test():
    def calibrated_at(milliamperes):
        read = steady(R_100, tests=[seen.MeasuringCurrent(current=1)], readout=readout())
        return point(100, steady(100), reference(read, of=pt100(name="REF"), current=milliamperes))

    assert result(calibrated_at(1)).reference == close(100)
    assert "its record holds for 0 mA" in problem(calibrated_at(0))
