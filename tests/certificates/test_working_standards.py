"""What a working standard's own certificate passes on to those that rest on it: REF → WORK → a customer."""

from math import hypot, sqrt

import pytest

from budgets.demo.bench import about
from budgets.services import orders
from certificates.models import ImpactReview
from certificates.services import corrections, impacts, own_records
from instruments.demo import calibrate, characterise, register, stated
from instruments.demo import corrections as table
from instruments.services.equipment import Equipment, UnusableError
from labcal.core.services import approvals, jobs, writing
from labcal.metrology.budget import Coverage
from labcal.metrology.characteristics import iec_60751
from labcal.metrology.fits import CallendarVanDusenModel, CorrectionPolynomialModel
from labcal.metrology.observations import Leads
from tests.certificates.documents.contents import content_of, with_facts
from tests.core.steps import visit
from tests.laboratory import IN_THE_BATH
from tests.metrology.engine import sheets

DECLARED = stated("standard", reference_drift=0, reference_immersion=0, reference_interpolation=0)
# In K: BATH's half-width of 0.03, and displays that step by 0.01 and 0.1.
BATH, FINE, COARSE = 0.03 / sqrt(3), 0.01 / sqrt(12), 0.1 / sqrt(12)


@pytest.fixture
def work(lab):
    standard = register(lab, "WORK", "digital", "Working", is_standard=True, resolution=0.01)
    calibrate(lab, standard, (0, 40), figures=(*stated("standard", reference_calibration=0.1), *DECLARED))
    return standard


def certify(lab, work, *errors, swing=0, days_ago=5, **procedure):
    """Each of `errors` is a nominal temperature, the error there, and perhaps a stage."""
    bench = lab.bench(work, procedure=lab.procedure(**procedure), days_ago=days_ago)
    for nominal, error, *stage in errors:
        columns = [about(nominal - 0.02, 0, 6, 2), about(nominal + error, swing, 6, 2)]
        bench.point(nominal, columns, using=IN_THE_BATH, stage=stage[0] if stage else "as_found")
    return lab.issued(bench.session.placed_orders()[0], justification="Seen")


def customers_order(lab, reference="WORK", source="BATH", days_ago=1, **procedure):
    bench = lab.bench(procedure=lab.procedure(**procedure), days_ago=days_ago)
    bench.point(20, [about(20, 0, 6, 2), about(20, 0, 6, 1)], using={"source": source, "reference": reference})
    return bench.session.placed_orders()[0]


def revise(lab, record, **changes):
    revised = writing.stored(record)
    for name, value in changes.items():
        setattr(revised, name, value)
    return approvals.approve(
        actor=lab.manager, record=approvals.save_draft(actor=lab.manager, record=revised, reason="Mistyped")
    )


def reviewed(lab, **cause):
    review = impacts.start_review(actor=lab.manager, review=ImpactReview(finding="Found", **cause))
    jobs.run_queued()
    return review


def test_a_u_from_few_readings_passes_on_with_its_degrees_of_freedom(lab, work):
    certify(lab, work, (20, 0), swing=0.2, coverage=Coverage())
    (point,) = lab.standing(customers_order(lab, coverage=Coverage())).results.points
    # WORK: s/√6 = 0.0894 K of u = 0.0960 K, so 6.6 dof, k = 2.52 and U = 0.24 K. The customer then has 10 dof.
    assert point.budget.standard_uncertainty == pytest.approx(hypot(0.24 / 2.52, FINE, BATH, COARSE))
    dof = 6.64 * (point.budget.standard_uncertainty / (0.24 / 2.52)) ** 4
    assert (point.budget.effective_dof, point.printed.coverage_factor) == (pytest.approx(dof, abs=0.02), "2.37")


def test_a_fitted_curves_residual_is_a_term_until_the_next_curve(lab, work):
    def interpolation():
        return max(each.value for each in work.calibrationrecords.first().figures if "interpolation" in each.term)

    level = CorrectionPolynomialModel(degree=0)
    certify(lab, work, (0, 0), (20, 0.09), (40, 0), fit=level)
    assert interpolation() == pytest.approx(0.06)
    certify(lab, work, (0, 0), (20, 0.03), (40, 0), fit=level, days_ago=3)
    assert interpolation() == pytest.approx(0.02)


@pytest.mark.parametrize(
    ("tests", "is_kept"), [([], True), ([Leads(first=0.1, second=0.1, temperature_change=1)], False)]
)
def test_a_figure_for_two_leads_carries_on_only_while_they_are_not_subtracted(lab, tests, is_kept):
    nominal, standard = iec_60751(100), register(lab, "PT", "prt", "Pt100", is_standard=True, wires=2)
    figures = stated("standard", reference_calibration=0.1, reference_leads=0.01)
    calibrate(lab, standard, (0, 100), characteristic=nominal, figures=figures)
    points = [
        sheets.point(t, sheets.steady(nominal.signal(t) + 0.2, tests=tests, readout=sheets.readout()))
        for t in (0, 50, 100)
    ]
    content = content_of(*points, item=sheets.pt100(wires=2), fit=CallendarVanDusenModel())
    record = own_records.record_from(with_facts(content, last_measured_on=lab.today), standard, number="1")
    assert record.characteristic.r0 == pytest.approx(100.2 if is_kept else 100)
    assert (figures[1] in record.figures) == is_kept


def test_one_point_as_found_shows_no_drift_elsewhere_and_its_adjustment_outlasts_a_withdrawal(lab, work):
    certificate = certify(lab, work, (20, 0.7), (0, 0, "as_left"), (40, 0, "as_left"))
    history = Equipment().reference(work, on=lab.today, nominal=20).history
    assert (history.drift(20).value, history.drift(40)) == (pytest.approx(0.7), None)

    corrections.withdraw(actor=lab.manager, certificate=certificate, reason="Wrong bath")
    with pytest.raises(UnusableError, match="Its earlier record no longer holds"):
        Equipment().reference(work, on=lab.today, nominal=20)
    assert Equipment().reference(work, on=lab.days_ago(6), nominal=20).characteristic is None


def test_a_mistyped_u_grows_the_u_two_levels_down_also_when_the_review_is_resumed(lab, work):
    certify(lab, work, (20, 0))
    below = lab.issued(customers_order(lab))
    mistyped = lab.reference.calibrationrecords.get()
    revise(lab, mistyped, figures=(*stated("standard", reference_calibration=0.3), *DECLARED))
    review = reviewed(lab, record=writing.stored(mistyped))
    # WORK's U becomes 2·√(0.3² + BATH² + 2·FINE²) = 0.601 K, printed as 0.60.
    expected = pytest.approx(2 * hypot(0.30, FINE, BATH, COARSE))
    assert review.impacts.get(certificate=below).shifts[0].new_expanded_uncertainty == expected

    review.impacts.filter(certificate=below).delete()
    ImpactReview.objects.update(finished_at=None)
    impacts.run(review.pk)
    assert review.impacts.get(certificate=below).shifts[0].new_expanded_uncertainty == expected


def test_a_worse_bath_reaches_a_certificate_from_another_bath(lab, work):
    certify(lab, work, (20, 0))
    even = stated("standard", source_uniformity=0, source_stability=0)
    characterise(lab, register(lab, "OTHER", "bath", "Bath"), (0, 40), "Data sheet", even)
    below = lab.issued(customers_order(lab, source="OTHER"))
    study = lab.bath.characterisations.get()
    worse = revise(lab, study, figures=stated("standard", source_uniformity=0.04, source_stability=0))
    (shift,) = reviewed(lab, study=study, worse_study=worse).impacts.get(certificate=below).shifts
    # WORK's U becomes 2·√(0.03² + 0.04² + 2·FINE²) = 0.1003 K, printed as 0.10.
    assert shift.new_expanded_uncertainty == pytest.approx(2 * hypot(0.05, FINE, COARSE))


@pytest.mark.parametrize("mistake", ["valid_until", "range_upper"])
def test_a_reference_that_did_not_hold_marks_the_certificates_below_too(lab, work, mistake):
    above, below = certify(lab, work, (20, 0)), lab.issued(customers_order(lab))
    mistyped = lab.reference.calibrationrecords.get()
    revise(lab, mistyped, **{mistake: lab.days_ago(30) if mistake == "valid_until" else 10})
    review = reviewed(lab, record=writing.stored(mistyped))
    assert above.number in review.impacts.get(certificate=below).problem
    impacts.decide_small_ones(actor=lab.manager, review=review, share=0.3)
    assert [each.decision for each in review.impacts.all()] == ["", ""]


def recalibrate(lab, correction, days_ago):
    figures = (*stated("standard", reference_calibration=0.03), *DECLARED)
    values = {"measured_on": lab.days_ago(days_ago), "characteristic": table((30, correction)), "figures": figures}
    return calibrate(lab, lab.reference, (-40, 60), **values)


def test_a_mistyped_record_reaches_the_drift_of_the_next(lab):
    mistyped = lab.reference.calibrationrecords.get()
    recalibrate(lab, 0.02, days_ago=10)
    lab.issued(customers_order(lab, "REF"))
    revise(lab, mistyped, characteristic=table((30, 0.2)))
    (shift,) = reviewed(lab, record=writing.stored(mistyped)).impacts.get().shifts
    assert (shift.shift, shift.new_expanded_uncertainty) == pytest.approx(
        (0, 2 * hypot(0.03, 0.18 / sqrt(3), FINE, BATH, COARSE))
    )


def test_work_under_the_record_that_found_the_error_is_not_shifted_again(lab):
    recalibrate(lab, 0.12, days_ago=1)
    lab.issued(customers_order(lab, "REF"))
    period = {"since": lab.days_ago(120), "until": lab.days_ago(1)}
    (shift,) = reviewed(lab, standard=lab.reference, found_errors=((20, -0.1),), **period).impacts.get().shifts
    assert shift.shift == 0


@pytest.mark.parametrize(
    ("unit", "row", "share"),
    [
        # JMA's error is 0.136 K and its U 0.1056 K. The reference read 0.05 K high, so the error is 0.186 K.
        ("°C", "30 0.14 0.11 0.050 0.19 0.11 45 %", 0.05 / 0.11),
        ("°F", "86 0.24 0.19 0.090 0.33 0.19 47 %", 0.09 / 0.19),
    ],
)
def test_a_shift_is_shown_in_the_certificates_own_digits_and_unit(lab, unit, row, share):
    order = lab.measured()
    order.unit = unit
    orders.save_order(actor=lab.technician, order=order)
    lab.issued(order)
    review = reviewed(lab, standard=lab.reference, found_errors=((30, 0.05),), since=lab.days_ago(9), until=lab.today)
    assert review.impacts.get().largest_share == pytest.approx(share)
    text = visit(lab, "impactreview", review).text
    assert f"Stated U ({unit})" in text
    assert row in text
