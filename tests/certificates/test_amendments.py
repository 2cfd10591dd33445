from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import IntegrityError, transaction

from budgets.demo.bench import about
from budgets.models import Reading
from budgets.services import readings
from certificates.models import Certificate
from certificates.services import corrections
from instruments.demo import calibrate, register, stated
from labcal.core.errors import ConflictError
from labcal.core.services import files, writing
from tests.installed import pdf_text
from tests.laboratory import IN_THE_BATH


def amend(lab, certificate):
    return corrections.start_amendment(
        actor=lab.manager, certificate=certificate, changes="A reading", reason="It was mistyped"
    )


def correct_first_reading(lab, order, text):
    reading = Reading.objects.filter(instrument=order.instrument).first()
    readings.record_readings(
        actor=lab.technician, point=reading.point, values={reading.cell: Decimal(text)}, reason="Mistyped"
    )


def public(client, certificate):
    return client.get(f"/verify/{certificate.token}/", headers={"Accept": "application/json"}).json()


def test_an_amendment_is_a_new_certificate_that_names_the_original(lab, client):
    original = lab.issued()
    amend(lab, original)
    correct_first_reading(lab, original.order, "30.2")
    assert public(client, original)["status"] == "valid"
    amendment = lab.issued(original.order)

    assert amendment.results.points[0].error == pytest.approx(0.136 + 0.1 / 5)
    text = pdf_text(files.read(amendment.pdf))
    assert all(words in text for words in (amendment.number, original.number, "A reading", "It was mistyped"))
    kept = writing.stored(original)
    assert (kept.status, kept.results_text, kept.pdf) == ("superseded", original.results_text, original.pdf)
    assert (public(client, original)["status"], public(client, original)["replaced_by"]) == (
        "superseded",
        amendment.number,
    )


def test_an_amendment_does_not_swallow_the_instruments_next_visit(lab):
    original = lab.issued()
    amend(lab, original)
    assert lab.measured(original.order.instrument) != original.order


def test_an_abandoned_amendment_leaves_the_original_and_uses_no_number(lab):
    original = lab.issued()
    corrections.abandon_amendment(actor=lab.manager, certificate=amend(lab, original), reason="It was right")
    assert (writing.stored(original).status, writing.stored(original.order).status) == ("issued", "certified")
    assert lab.issued().sequence == 2


def test_only_a_quality_manager_amends_or_withdraws_and_only_once(lab):
    original = lab.issued()
    with pytest.raises(PermissionDenied):
        corrections.withdraw(actor=lab.technician, certificate=original, reason="No")
    amend(lab, original)
    with pytest.raises(ConflictError, match="already has an amendment"):
        amend(lab, original)


def test_a_withdrawal_keeps_the_record_and_cannot_be_undone(lab, client):
    certificate = corrections.withdraw(actor=lab.manager, certificate=lab.issued(), reason="The wrong instrument")
    assert public(client, certificate)["status"] == "withdrawn"
    assert files.read(certificate.pdf).startswith(b"%PDF")
    for change in ({"status": "issued"}, {"withdrawal": "Something else"}):
        with pytest.raises(IntegrityError), transaction.atomic():
            Certificate.objects.update(**change)


def test_the_public_page_shows_little_and_checks_a_pdf(lab, client):
    certificate = lab.issued()
    url, pdf = f"/verify/{certificate.token}/", files.read(certificate.pdf)
    page = client.get(url).text
    assert (certificate.number in page, "T-1" in page, lab.customer.name in page, "0.14" in page) == (
        True,
        True,
        False,
        False,
    )
    assert "exactly the one" in client.post(url, {"file": SimpleUploadedFile("a.pdf", pdf)}).text
    assert "is not the one" in client.post(url, {"file": SimpleUploadedFile("a.pdf", pdf + b" ")}).text
    assert client.get(f"/verify/{certificate.token[:-1]}/").status_code == 404


@pytest.fixture
def working(lab):
    """A working standard that reads 0.05 K and 0.09 K high at 0 and 40 °C, with its order."""
    standard = register(lab, "WORK", "digital", "Working", is_standard=True, resolution=0.01)
    figures = stated(
        "half_width",
        reference_calibration=0.2,
        reference_drift=0.03,
        reference_immersion=0.002,
        reference_interpolation=0.01,
    )
    calibrate(lab, standard, (0, 40), measured_on=lab.days_ago(370), figures=figures)
    bench = lab.bench(standard, days_ago=5)
    for nominal, error in ((0, 0.05), (40, 0.09)):
        bench.point(nominal, [about(nominal - 0.02, 0, 5, 2), about(nominal + error, 0, 5, 2)], using=IN_THE_BATH)
    return standard, bench.session.placed_orders()[0]


def test_a_working_standards_certificate_becomes_its_next_record(lab, working):
    standard, order = working
    certificate = lab.issued(order)
    record = standard.calibrationrecords.first()
    assert (record.status, record.number, record.scan, record.measured_on) == (
        "approved",
        certificate.number,
        certificate.pdf,
        lab.days_ago(5),
    )
    assert record.characteristic.points == ((0.05, -0.05), (40.09, -0.09))
    # U = 2·√(0.03² + 0.03²/3 + 2·0.01²/12) = 0.0698
    assert [(each.term, each.value) for each in record.figures][:3] == [("reference_calibration", 0.07)] * 2 + [
        ("reference_drift", 0.03)
    ]

    bench = lab.bench()
    bench.point(20, [about(20.07, 0, 5, 2), about(20, 0, 5, 1)], using={"source": "BATH", "reference": "WORK"})
    assert lab.standing(bench.session.placed_orders()[0]).results.points[0].reference == pytest.approx(20.0)


def test_amending_and_withdrawing_carry_over_to_that_record(lab, working):
    standard, order = working
    amend(lab, lab.issued(order))
    correct_first_reading(lab, order, "0.10")
    amendment = lab.issued(order)
    new, old = standard.calibrationrecords.all()[:2]
    assert (new.supersedes, old.status, new.characteristic.points[0]) == (old, "superseded", (0.06, -0.06))
    corrections.withdraw(actor=lab.manager, certificate=amendment, reason="Wrong bath")
    assert writing.stored(new).status == "retired"


def test_a_certificate_that_could_not_become_a_record_is_not_submitted(lab, working):
    standard, order = working
    type(standard).objects.filter(pk=standard.pk).update(interval_months=None)
    with pytest.raises(ConflictError, match="Give WORK a calibration interval"):
        lab.submitted(order)
