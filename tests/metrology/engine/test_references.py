import math

import pytest
from GTC import ureal

from labcal.metrology.characteristics import CorrectionPolynomial, CorrectionTable, Its90, Subrange
from labcal.metrology.worksheet import Calibration
from tests.metrology.engine.sheets import (
    R_100,
    ROOT_3,
    SLOPE_100,
    close,
    contribution,
    corrections,
    expanded,
    half,
    instrument,
    origin,
    point,
    problem,
    pt100,
    readout,
    reference,
    result,
    row,
    series,
    sheet,
    source,
    standard,
    steady,
)
from tests.metrology.published import SPRT_R_TPW, SPRT_SUBRANGE_7


def two(first, second, apart=0.02, **more):
    def one(name, reading, sizes):
        figures = standard("reference_calibration", sizes[0]), standard("reference_drift", sizes[1])
        return reference(steady(reading), *figures, of=instrument(name=name))

    return point(20, steady(20.1), one("REF", 20, first), one("REF2", 20 + apart, second), **more)


@pytest.mark.parametrize(
    ("first", "second", "u"),
    [((0.03, 0.04), (0.03, 0.04), 0.05), ((0.03, 0.04), (0.06, 0.08), 0.075), ((0.03, 0.04), (0.12, 0.05), 0.09)],
)
def test_two_references_have_the_mean_of_their_uncertainties(first, second, u):
    found = result(two(first, second))
    assert (found.reference, found.reference_uncertainty, found.budget.standard_uncertainty) == close((20.01, u, u))


def test_independent_references_average_down():
    found = result(two((0.03, 0.04), (0.12, 0.05)), independent_references=True)
    assert found.budget.standard_uncertainty == close(math.hypot(0.05, 0.13) / 2)


def test_references_may_differ_by_what_they_and_the_uniformity_allow():
    bath = source(standard("source_uniformity", 0.12), standard("source_stability", 1))
    # 2·√(0.03² + 0.04² + 0.12²) = 0.26
    assert result(two((0.03, 0), (0.04, 0), 0.259, within=bath)).reference == close(20.1295)
    assert "REF and REF2 differ by 0.261 K, more than the 0.26 K" in problem(
        two((0.03, 0), (0.04, 0), 0.261, within=bath)
    )


@pytest.mark.parametrize(("kind", "nominal", "assigned"), [("ice_point", 0, -0.002), ("fixed_point", 30, 29.7646)])
@pytest.mark.parametrize("treatment", ["paired", "separate"])
def test_a_fixed_point_is_its_own_reference(kind, nominal, assigned, treatment):
    cell = reference(
        series(), expanded("reference_calibration", 0.006), of=instrument(kind, "CELL"), assigned_value=assigned
    )
    in_cell = point(nominal, series(nominal + 0.046, nominal + 0.054), cell, within=source(kind=kind, name="CELL"))
    found = result(in_cell, type_a=treatment)
    assert (found.error, found.budget.standard_uncertainty) == close((nominal + 0.05 - assigned, 0.005))
    assert sum(each.estimate * each.component.sensitivity for each in found.rows) == close(found.error)


@pytest.mark.parametrize(
    "characteristic",
    [
        corrections((0, 0.1), (40, 0.3)),
        CorrectionTable(holds="errors", points=((0, -0.1), (40, -0.3))),
        CorrectionPolynomial(coefficients=(0.1, 0.005)),
    ],
)
def test_the_certificates_correction_is_applied(characteristic):
    found = result(point(20, steady(20), reference(steady(20), characteristic=characteristic)))
    assert (found.reference, found.error, row(found, "reference_calibration").estimate) == close((20.2, -0.2, 0.2))


def test_an_items_indication_is_never_corrected():
    assert result(point(20, steady(20.1)), item=instrument(characteristic=corrections((20, 0.5)))).error == close(0.1)


def test_an_sprt_reads_its_certificates_zinc_point():
    sprt = Its90(r_tpw=SPRT_R_TPW, subranges=(Subrange(number=7, **SPRT_SUBRANGE_7),))
    of = instrument("sprt", "REF", unit="Ω", characteristic=sprt)
    found = result(point(420, steady(420), reference(steady(65.608169, readout=readout()), of=of)))
    assert found.reference == close(419.527, 1e-4)


@pytest.mark.parametrize(("reading", "u"), [(50, 0.01), (100, 0.03), (150, 0.03), (200.3, 0.03)])
def test_the_uncertainty_is_that_of_the_range(reading, u):
    by_range = (
        standard("reference_calibration", 0.01, lower=0, upper=100),
        standard("reference_calibration", 0.03, lower=100, upper=200),
    )
    at = point(round(reading), steady(reading), reference(steady(reading), *by_range, lower=0, upper=200, margin=0.5))
    assert result(at).budget.standard_uncertainty == close(u)


@pytest.mark.parametrize(
    ("nominal", "u"), [(0, 0.05), (10, 0.05), (30, 0.02), (50, 0.03), (303.15 - 273.15 - 1e-13, 0.02)]
)
def test_between_set_points_a_source_has_the_larger_neighbour(nominal, u):
    bath = source(
        *(standard("source_stability", size, set_point=at) for at, size in ((0, 0.05), (30, 0.02), (60, 0.03)))
    )
    assert contribution(result(point(nominal, steady(nominal), within=bath)), "source_stability") == close(u)


def test_axial_and_radial_uniformity_stand_for_a_baths_uniformity():
    bath = source(standard("source_axial_uniformity", 0.02), standard("source_radial_uniformity", 0.02))
    off = [each.term for each in sheet(point(20, steady(20), within=bath)).procedures[0].method.switched_off]
    off.remove("source_uniformity")
    assert result(point(20, steady(20), within=bath), strict=True, off=off).budget.standard_uncertainty == close(0.03)


def test_a_record_comes_before_the_procedure_which_fills_gaps_and_adds_its_own_terms():
    figures = (
        standard("source_stability", 9),
        standard("source_uniformity", 0.01, per_kelvin=0.001),
        standard("item_other", 0.04, name="Parallax"),
    )
    found = result(point(-20, steady(-20), within=source(standard("source_stability", 0.02))), figures=figures)
    assert [(each.label, each.origin.label, each.component.value) for each in found.rows if each.evaluation == "B"] == [
        ("Reference calibration", "REF record", 0.01),
        ("Source stability", "Study", 0.02),
        ("Source uniformity", "Procedure", close(0.03)),
        ("Parallax", "Procedure", 0.04),
    ]


def test_a_stated_resolution_comes_before_the_displays_step():
    item = instrument("dial", resolution=0.1, figures=(half("item_resolution", 0.25),))
    assert contribution(result(point(20, steady(20)), item=item), "item_resolution") == close(0.25 / ROOT_3)


def pt100_reference(read):
    return point(100, steady(100), reference(read, of=pt100(name="REF")))


def test_a_readout_is_corrected_and_its_terms_pass_through_the_sensors_own_slope():
    multimeter = readout(
        expanded("readout_calibration", 0.002, unit="Ω"),
        half("readout_drift", 0, unit="Ω", ppm_of_reading=20, ppm_of_range=5, full_scale=200),
        standard("readout_noise", 3, unit="ppm"),
        characteristic=corrections((100, 0.01), (200, 0.01)),
    )
    reading = R_100 - 0.01
    found = result(pt100_reference(steady(reading, readout=multimeter)))
    assert (found.reference, row(found, "reference_readout_calibration").estimate) == close((100, 0.01))
    assert [
        contribution(found, f"reference_readout_{aspect}") for aspect in ("calibration", "drift", "noise")
    ] == close([ohms / SLOPE_100 for ohms in (0.001, (20e-6 * reading + 0.001) / ROOT_3, 3e-6 * reading)])


def test_switching_off_a_readouts_calibration_keeps_its_correction():
    found = result(pt100_reference(steady(R_100 - 0.01, readout=readout(characteristic=corrections((100, 0.01))))))
    assert (found.reference, contribution(found, "reference_readout_calibration")) == close((100, 0))


@pytest.mark.parametrize("ohms", [25.0002, 400.003])
@pytest.mark.parametrize(
    ("figure", "relative", "absolute"),
    [
        (standard("resistor_calibration", 0.0005, unit="Ω"), 0, 0.0005),
        (standard("resistor_calibration", 5, unit="ppm"), 5e-6, 0),
        (standard("resistor_calibration", 0, unit="Ω", ppm_of_reading=5), 5e-6, 0),
    ],
)
def test_a_bridge_and_its_resistor_propagate_as_their_product(ohms, figure, relative, absolute):
    resistor = Calibration(origin=origin("RS record"), assigned_value=ohms, figures=(figure,))
    ratio = standard("readout_calibration", 2e-6, unit="ratio")
    bridge = readout(ratio, resistor=resistor, characteristic=corrections((1, 1e-5)))
    found = result(pt100_reference(steady(R_100 / ohms - 1e-5, readout=bridge)))
    resistance = ureal(R_100 / ohms, 2e-6) * ureal(ohms, absolute + relative * ohms)
    electrical = [contribution(found, f"reference_{part}_calibration") for part in ("readout", "resistor")]
    assert found.reference == close(100)
    assert math.hypot(*electrical) == pytest.approx(resistance.u / SLOPE_100, rel=1e-4)
