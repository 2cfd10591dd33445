"""Histories and studies as they feed budgets."""

from datetime import date

import pytest
from django.core.exceptions import ValidationError

from budgets.demo.bench import about
from instruments.dates import add_months
from instruments.demo import calibrate, corrections, register, stated
from instruments.models import CalibrationRecord, Characterisation
from instruments.services.register import save_instrument
from labcal.core.errors import ConflictError
from labcal.core.services import approvals, writing
from labcal.metrology.characteristics import iec_60751
from labcal.metrology.fits import CallendarVanDusenModel
from labcal.metrology.studies import Stability

KNOWN = stated("standard", reference_calibration=0.01, reference_immersion=0)


def standard(lab, corrections_by_age, *, declared=None, **fields):
    made = register(lab, "OLD", "digital", "Reference", is_standard=True, resolution=0.001, **fields)
    for days_ago, correction in corrections_by_age.items():
        add_record(lab, made, days_ago, correction, declared)
    return made


def add_record(lab, made, days_ago, correction, declared=None):
    figures = (*KNOWN, *(stated("half_width", reference_drift=declared) if declared else ()))
    table = corrections((0, correction))
    return calibrate(
        lab,
        made,
        (0, 50),
        measured_on=lab.days_ago(days_ago),
        characteristic=table,
        covers_interpolation=True,
        figures=figures,
    )


def measure(lab, *, days_ago=1, nominal=20, source="BATH", reference="OLD"):
    bench = lab.bench(days_ago=days_ago)
    bench.point(
        nominal,
        [about(nominal, 0.001, 6, 3), about(nominal, 0, 6, 1)],
        using={"source": source, "reference": reference},
    )
    return bench.session.placed_orders()[0]


def row(lab, order, term):
    (point,) = lab.standing(order).results.points
    return next(each for each in point.rows if each.term == term)


def test_drift_comes_from_the_history_and_links_to_the_record_that_showed_it(lab):
    made = standard(lab, {800: 0.0, 435: 0.012, 70: 0.007})
    found = row(lab, measure(lab), "reference_drift")
    assert found.component.contribution == pytest.approx(0.012 / 3**0.5)
    assert found.origin == made.calibrationrecords.get(measured_on=lab.days_ago(435)).origin


@pytest.mark.parametrize(("declared", "half_width"), [(0.02, 0.02), (0.001, 0.005)])
def test_a_declared_drift_is_a_floor(lab, declared, half_width):
    standard(lab, {435: 0.012, 70: 0.007}, declared=declared)
    assert row(lab, measure(lab), "reference_drift").component.value == half_width


@pytest.mark.parametrize("history", [{70: 0.01}, {435: 0.01, 70: 0.01}], ids=["one record", "two equal ones"])
def test_a_history_that_shows_no_drift_needs_a_declared_figure(lab, history):
    standard(lab, history)
    assert "nothing supplies “Reference drift”" in lab.standing(measure(lab)).results.problems[0].message


def test_a_session_dated_before_a_newer_record_ignores_it(lab):
    standard(lab, {500: 0.0, 200: 0.003, 10: 0.05})
    order = measure(lab, days_ago=30)
    assert lab.standing(order).results.points[0].reference == pytest.approx(20.003)
    assert row(lab, order, "reference_drift").component.value == 0.003


def test_a_history_entered_late_counts_and_changes_no_issued_certificate(lab):
    made = standard(lab, {70: 0.007}, declared=0.001)
    issued, still_open = lab.issued(measure(lab)), measure(lab)
    assert lab.standing(still_open).state == "ready"
    add_record(lab, made, 435, 0.0)
    assert lab.standing(still_open).state == "stale"
    assert writing.stored(issued).results_text == issued.results_text
    assert row(lab, measure(lab), "reference_drift").component.value == 0.007


def test_a_trend_corrects_the_reference(lab):
    standard(lab, {700: 0.0, 400: 0.003, 100: 0.006}, declared=0.002, drift_method="trend")
    order = measure(lab, days_ago=0)
    assert lab.standing(order).results.points[0].reference == pytest.approx(20 + 0.006 + 0.001)
    found = row(lab, order, "reference_drift")
    assert (found.estimate, found.component.value) == (pytest.approx(0.001), 0.002)


def test_a_readouts_drift_is_found_at_what_it_reads(lab):
    readout = register(lab, "DMM", "readout", "Readout")
    others = stated(
        "standard",
        "Ω",
        **{f"readout_{name}": 1e-4 for name in ("calibration", "resolution", "ambient", "noise", "connections")},
    )
    for days_ago, at_200 in ((435, 0.0), (70, 0.004)):
        table = corrections((0, 0), (200, at_200))
        calibrate(
            lab, readout, (0, 200), unit="Ω", measured_on=lab.days_ago(days_ago), characteristic=table, figures=others
        )
    figures = stated("standard", item_self_heating=0, item_immersion=0, item_insulation=0)
    item = lab.thermometer(kind="prt", characteristic=iec_60751(100), wires=4, figures=figures)
    bench = lab.bench(item)
    bench.point(0, [["0.00"] * 5, ["100.000"] * 5], using={"source": "BATH", "reference": "REF", "readout": "DMM"})
    found = row(lab, bench.session.placed_orders()[0], "item_readout_drift")
    assert (found.component.value, found.unit) == (0.002, "Ω")


def test_only_a_quality_manager_changes_how_a_standard_in_use_drifts(lab):
    made = standard(lab, {70: 0.007})
    made.drift_method = "trend"
    with pytest.raises(ValidationError, match="Only a quality manager"):
        save_instrument(actor=lab.technician, instrument=made, reason="It is steady")
    assert save_instrument(actor=lab.manager, instrument=made, reason="It is steady").drift_method == "trend"


def test_a_sensors_table_of_points_is_fitted_and_its_residuals_are_the_interpolation(lab):
    sensor = register(lab, "PT", "prt", "Pt100", is_standard=True, wires=4)
    # IEC 60751's table, which is rounded to 0.01 Ω: 0.013 K at most.
    points = ((0, 100.00), (50, 119.40), (100, 138.51), (150, 157.33), (200, 175.86), (250, 194.10), (400, 247.09))
    record = calibrate(lab, sensor, (0, 200), points=points, fit_model=CallendarVanDusenModel(), figures=KNOWN)
    assert record.characteristic.signal(75) == pytest.approx(128.99, abs=0.01)
    assert 0 < record.all_figures[-1].value < 0.013
    assert record.all_figures[-1].term == "reference_interpolation"
    by_chance = calibrate(lab, sensor, (0, 200), points=points[:5], fit_model=CallendarVanDusenModel(), figures=KNOWN)
    assert by_chance.all_figures == KNOWN


def test_the_drift_route_gives_the_date_and_the_interval(lab):
    made = standard(lab, {800: 0.0, 435: 0.005, 70: 0.010}, drift_limit=0.02)
    (found,) = lab.api(lab.auditor).get(f"/api/v1/instruments/{made.pk}/drift/").json()["quantities"]
    assert {each["reaches_limit_on"] for each in found["rows"]} == {str(lab.days_ago(70 - 4 * 365))}
    assert found["suggested_interval_months"] == 24


@pytest.mark.parametrize(
    ("start", "months", "due"),
    [
        (date(2026, 1, 31), 1, date(2026, 2, 28)),
        (date(2024, 1, 31), 1, date(2024, 2, 29)),
        (date(2025, 1, 31), 15, date(2026, 4, 30)),
        (date(2024, 2, 29), 12, date(2025, 2, 28)),
    ],
)
def test_a_due_date_is_whole_months_later(start, months, due):
    assert add_months(start, months) == due


def test_a_record_without_an_end_takes_it_from_the_interval(lab):
    made = standard(lab, {})
    made.interval_months = 1
    record = CalibrationRecord(
        instrument=made,
        issuer="X",
        number="1",
        measured_on=date(2026, 1, 31),
        range_lower=0,
        range_upper=50,
        figures=KNOWN,
    )
    assert approvals.save_draft(actor=lab.technician, record=record).valid_until == date(2026, 2, 28)


def study(lab, ranges, span, **fields):
    source = register(lab, "OIL", "bath", "Bath")
    runs = tuple(Stability(set_point=t, minutes=30, readings=(t, t + size, t)) for t, size in ranges.items())
    dated = {"measured_on": lab.days_ago(20), "range_lower": span[0], "range_upper": span[1]}
    return Characterisation(
        instrument=source,
        basis="Study",
        runs=runs,
        figures=stated("half_width", source_uniformity=0.01),
        **dated,
        **fields,
    )


@pytest.mark.parametrize(("nominal", "full_width"), [(0, 0.004), (10, 0.006), (30, 0.006), (40, 0.002)])
def test_between_set_points_the_larger_neighbour_counts(lab, nominal, full_width):
    approved = lab.approved(study(lab, {0: 0.004, 20: 0.006, 40: 0.002}, (0, 40)))
    found = row(lab, measure(lab, nominal=nominal, source="OIL", reference="REF"), "source_stability")
    assert (found.component.value, found.component.stated_as, found.origin) == (
        full_width,
        "full_width",
        approved.origin,
    )


def test_beyond_the_set_points_a_source_cannot_be_used(lab):
    lab.approved(study(lab, {0: 0.004, 40: 0.002}, (0, 40)))
    with pytest.raises(ValidationError, match="OIL is characterised for 0 to 40 °C; this point is at 41 °C"):
        measure(lab, nominal=41, source="OIL", reference="REF")


def test_a_study_cannot_claim_more_than_its_runs_cover(lab):
    with pytest.raises(ConflictError, match="“Source stability” is not known at both ends of 0 to 60 °C"):
        lab.approved(study(lab, {0: 0.004, 40: 0.002}, (0, 60)))


def test_each_configuration_has_its_own_characterisation(lab):
    lab.approved(study(lab, {20: 0.004}, (20, 20), configuration="With the block"))
    with pytest.raises(ValidationError, match="OIL has no approved characterisation"):
        measure(lab, source="OIL", reference="REF")
    point = lab.bench().point(20, [], using={"source": "OIL", "reference": "REF"}, configuration="With the block")
    assert point.pk
