"""Checks, recalibrations, quarantine and what is due."""

from datetime import UTC, datetime
from unittest.mock import patch

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import IntegrityError, transaction

from instruments.demo import calibrate, corrections, register, stated
from instruments.models import IntermediateCheck
from instruments.services import checks, doubts
from instruments.services.due import due_soon
from instruments.services.register import set_status
from labcal.core.errors import ConflictError
from labcal.core.models import Job, User
from labcal.core.services import daily, jobs, writing
from labcal.metrology.characteristics import iec_60751
from tests.core.steps import visit
from tests.laboratory import IN_THE_BATH


def check(lab, reading, days_ago=0, standard=None):
    """REF's correction is +0.02 K, and the limit 0.03 K."""
    made = IntermediateCheck(
        instrument=standard or lab.reference, checked_on=lab.days_ago(days_ago), reading=reading, limit=0.03
    )
    return checks.record_check(actor=lab.technician, check=made)


def status(instrument):
    return writing.stored(instrument).status


@pytest.fixture
def mail(lab, settings, mailoutbox):
    settings.LABCAL_MAIL_IS_CONFIGURED = True
    User.objects.filter(username__in=["manager", "technician"]).update(email="someone@example.org")
    return mailoutbox


def test_a_check_is_judged_after_the_certificates_correction(lab):
    made = check(lab, 0.01)
    assert (made.deviation, made.status, status(lab.reference)) == (0.03, "pass", "active")


def test_a_resistance_is_checked_through_its_characteristic(lab):
    sensor = register(lab, "PT", "prt", "Pt100", is_standard=True, wires=4)
    calibrate(
        lab, sensor, (0, 100), characteristic=iec_60751(100), figures=stated("standard", reference_calibration=0.01)
    )
    assert check(lab, 100.0039083, standard=sensor).deviation == pytest.approx(0.01, abs=1e-6)


def test_a_failed_check_quarantines_and_tells_the_quality_manager(lab, mail):
    check(lab, -0.02, days_ago=30)
    check(lab, 0.02, days_ago=2)
    jobs.run_queued()
    doubt = lab.reference.doubts.get()
    assert (status(lab.reference), doubt.last_good_on, doubt.found_on) == (
        "quarantined",
        lab.days_ago(30),
        lab.days_ago(2),
    )
    assert [(each.subject, len(each.to)) for each in mail] == [("Test Laboratory: REF is outside its limit", 1)]
    assert "is off by 0.04 K; its limit is 0.03 K" in lab.browser(lab.manager).get("/").text


def test_quarantine_is_judged_on_the_measurement_date(lab):
    check(lab, 0.02, days_ago=2)
    assert lab.bench(days_ago=3).point(20, [], using=IN_THE_BATH).pk
    with pytest.raises(ValidationError, match=f"REF was quarantined on {lab.days_ago(1)}"):
        lab.bench(days_ago=1).point(20, [], using=IN_THE_BATH)


def test_the_picker_says_why_and_the_standard_can_still_be_calibrated(lab):
    check(lab, 0.02)
    session = lab.bench(lab.reference).session
    assert "REF · quarantined" in lab.browser(lab.technician).get(f"/sessions/{session.pk}/points/new/").text


def test_a_later_failure_blocks_signing_until_the_manager_decides(lab):
    certificate = lab.submitted()
    check(lab, 0.02)
    with pytest.raises(ConflictError, match="A quality manager must decide"):
        lab.sign(certificate)
    with pytest.raises(PermissionDenied):
        doubts.decide(actor=lab.technician, doubt=lab.reference.doubts.get(), decision="Fine")
    doubts.decide(actor=lab.manager, doubt=lab.reference.doubts.get(), decision="It was dropped this morning.")
    with pytest.raises(ValidationError, match="REF has been quarantined since it was used"):
        lab.sign(certificate)
    assert "dropped" in lab.sign(certificate, justification="It was dropped afterwards.").justification


def test_only_a_quality_manager_lifts_a_quarantine(lab):
    check(lab, 0.02)
    with pytest.raises(PermissionDenied):
        set_status(actor=lab.technician, instrument=lab.reference, status="active", reason="Checked again")
    set_status(actor=lab.manager, instrument=lab.reference, status="active", reason="Checked again")
    assert lab.bench(days_ago=0).point(20, [], using=IN_THE_BATH).pk


def test_a_mistyped_check_is_made_void_and_stays_on_record(lab):
    made = check(lab, 2.0)
    assert checks.void_check(actor=lab.manager, check=made, reason="Mistyped").status == "void"
    assert lab.reference.doubts.get().status == "decided"
    with pytest.raises(IntegrityError), transaction.atomic():
        IntermediateCheck.objects.update(reading=0)


@pytest.mark.parametrize(("correction", "outcome"), [(0.02, "active"), (0.021, "quarantined")])
def test_a_recalibration_beyond_the_limit_quarantines(lab, correction, outcome):
    standard = register(lab, "OLD", "digital", "Reference", is_standard=True, resolution=0.001, drift_limit=0.02)
    figures = stated("standard", reference_calibration=0.01)
    for days_ago, at_50 in ((370, 0.0), (5, correction)):
        calibrate(
            lab,
            standard,
            (0, 50),
            measured_on=lab.days_ago(days_ago),
            characteristic=corrections((0, 0), (50, at_50)),
            figures=figures,
        )
    assert status(standard) == outcome
    assert [(each.last_good_on, each.found_on) for each in standard.doubts.all()] == [
        (lab.days_ago(370), lab.days_ago(5))
    ] * (outcome != "active")


def test_what_is_due_is_on_home_and_in_one_mail_a_day(lab, mail):
    for name, days_ago in (("SOON", 340), ("LATE", 400), ("FINE", 10)):
        standard = register(lab, name, "digital", "Reference", is_standard=True, resolution=0.001)
        calibrate(
            lab,
            standard,
            (0, 50),
            measured_on=lab.days_ago(days_ago),
            figures=stated("standard", reference_calibration=0.01),
        )
    due = lab.api(lab.auditor).get("/api/v1/instruments/due/").json()["results"]
    assert [each["is_expired"] for each in due] == [True, False]
    assert "Its calibration expired on" in lab.browser(lab.technician).get("/").text

    for hour, mails in ((5, 0), (6, 1), (15, 1)):
        with patch("django.utils.timezone.now", return_value=datetime.now(UTC).replace(hour=hour)):
            daily.request_due()
            jobs.run_queued()
        assert len(mail) == mails
    assert ("LATE" in mail[0].body, "SOON" in mail[0].body, "FINE" in mail[0].body) == (True, True, False)


def test_without_mail_no_digest_is_queued(lab):
    daily.request_due()
    assert not Job.objects.exists()


@pytest.mark.parametrize("content", [b"<html><script>alert(1)</script>", b"GIF89a"])
def test_a_scan_is_a_pdf_or_a_picture(lab, content):
    record = lab.reference.calibrationrecords.get()
    reply = lab.api(lab.technician).post(
        f"/api/v1/calibration-records/{record.pk}/scan/",
        {"file": SimpleUploadedFile("scan.pdf", content)},
        format="multipart",
    )
    assert (reply.status_code, list(reply.json())) == (400, ["file"])


def test_a_change_at_a_tables_own_point_is_judged_in_full(lab):
    standard = register(lab, "OLD", "digital", "Reference", is_standard=True, resolution=0.001, drift_limit=0.048)
    figures = stated("standard", reference_calibration=0.01)
    for days_ago, at_ice in ((300, 0), (10, 0.05)):
        table = corrections((-45, 0), (0, at_ice), (20, 0), (355, 0))
        calibrate(lab, standard, (-45, 355), measured_on=lab.days_ago(days_ago), characteristic=table, figures=figures)
    assert "a change of 0.05 K at 0 °C" in standard.doubts.get().finding


def test_a_resistor_is_judged_by_the_resistance_found(lab):
    resistor = register(lab, "RS", "resistor", "Resistor")
    calibrate(lab, resistor, assigned_value=100, figures=stated("standard", "ppm", resistor_calibration=1))

    def checked(reading):
        values = {"kind": "cross_check", "checked_on": lab.today, "true_value": 100.002, "limit": 5}
        return checks.record_check(
            actor=lab.technician, check=IntermediateCheck(instrument=resistor, reading=reading, **values)
        )

    with pytest.raises(ValidationError, match="A resistor shows nothing"):
        checked(100)
    assert checked(100.002).deviation == pytest.approx(-20, abs=0.001)
    visit(lab, "check_new", resistor).save(true_value="99.9999", limit=5)
    assert resistor.checks.first().deviation == pytest.approx(1, abs=0.001)


def test_a_readout_of_two_quantities_is_checked_against_the_record_of_the_one_named(lab):
    readout, figures = register(lab, "DMM", "readout", "Multimeter"), {"readout_calibration": 0.01}
    for unit, correction in (("Ω", 0.01), ("µV", -0.02)):
        table = corrections((0, correction), (400, correction))
        calibrate(
            lab,
            readout,
            (0, 400),
            unit=unit,
            number=unit,
            characteristic=table,
            figures=stated("standard", unit, **figures),
        )
    page = visit(lab, "check_new", readout).send(true_value=100, reading=100, limit=500)
    assert "Say which was checked" in page.text
    page.save(unit="µV")
    assert readout.checks.get().deviation == pytest.approx(-200)


def test_the_record_in_force_is_due_though_an_earlier_one_would_last_longer(lab):
    figures = stated("standard", reference_calibration=0.01)
    dates = {"measured_on": lab.days_ago(30), "valid_until": lab.days_ago(1)}
    calibrate(lab, lab.reference, (-40, 60), figures=figures, **dates)
    assert [(each.instrument, each.is_expired) for each in due_soon(lab.today)] == [(lab.reference, True)]
