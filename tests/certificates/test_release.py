"""Release checks, the scope of accreditation, and several certificates at once."""

from io import BytesIO
from zipfile import ZipFile

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from budgets.services import rosters
from certificates.models import Certificate
from certificates.services import review, signing
from instruments.models import Customer
from labcal.core.errors import ConflictError
from labcal.core.models import Laboratory
from labcal.core.services import files, jobs, writing
from labcal.core.services.laboratory import set_scope
from labcal.metrology.conformity import DecisionRule
from labcal.metrology.rounding import Rounding
from labcal.metrology.scope import Capability
from labcal.metrology.tolerances import Band, Tolerance
from tests.installed import pdf_text
from tests.laboratory import IN_THE_BATH, JMA_READINGS, PASSWORD

ACCREDITATION = "Example Accreditation 0042"


def accredit(lab, value, *, lower=0, upper=50, kind=None):
    Laboratory.objects.update(accreditation=ACCREDITATION)
    set_scope(actor=lab.manager, scope=[Capability(lower=lower, upper=upper, value=value, kind=kind)])


def point_of(lab, order):
    return lab.standing(order).results.points[0]


@pytest.mark.parametrize(
    ("cmc", "digits", "reported", "printed"),
    [(0.05, 2, 0.1056, "0.11"), (0.15, 2, 0.15, "0.15"), (0.1541, 2, 0.1541, "0.16"), (0.203, 1, 0.203, "0.3")],
)
def test_u_is_never_below_the_cmc_also_after_rounding(lab, cmc, digits, reported, printed):
    accredit(lab, cmc)
    point = point_of(lab, lab.measured(rounding=Rounding(digits=digits)))
    assert (point.expanded_uncertainty, point.printed.expanded_uncertainty) == (
        pytest.approx(reported, abs=1e-5),
        printed,
    )


def test_the_verdict_follows_the_raised_u(lab):
    """0.14 + 0.11 is within 0.26; 0.14 + 0.15 is not."""
    limits = {
        "tolerance": Tolerance(name="Own", bands=(Band(minus=0.26, plus=0.26),)),
        "decision_rule": DecisionRule(guard_band=1),
    }
    assert point_of(lab, lab.measured(**limits)).conformity.verdict == "pass"
    accredit(lab, 0.15)
    assert point_of(lab, lab.measured(**limits)).conformity.verdict == "fail"


@pytest.mark.parametrize(("scope", "is_claimed"), [({}, True), ({"upper": 29}, False), ({"kind": "glass"}, False)])
def test_accreditation_is_claimed_only_with_a_point_in_the_scope(lab, scope, is_claimed):
    accredit(lab, 0.05, **scope)
    assert (ACCREDITATION in pdf_text(files.read(lab.issued().pdf))) == is_claimed


def test_the_scope_is_the_quality_managers(lab):
    with pytest.raises(PermissionDenied):
        set_scope(actor=lab.admin, scope=[])


def test_only_an_authorised_technicians_work_is_submitted(lab):
    order = lab.measured()
    procedure = order.sessions.get().procedure
    with pytest.raises(ValidationError, match="Auditor is not an active technician"):
        rosters.authorise(actor=lab.manager, procedure=procedure, technicians=[lab.auditor])
    rosters.authorise(actor=lab.manager, procedure=procedure, technicians=[lab.manager])
    with pytest.raises(ConflictError, match="Technician is not authorised for Comparison"):
        lab.submitted(order)
    rosters.authorise(actor=lab.manager, procedure=procedure, technicians=[lab.technician])
    assert lab.submitted(order).status == "in_review"


def test_a_customer_without_an_address_blocks(lab):
    order = lab.measured()
    Customer.objects.update(address="")
    with pytest.raises(ConflictError, match="has no address"):
        lab.submitted(order)


def test_a_warning_needs_a_recorded_reason(lab):
    order = lab.measured(lab.thermometer(range_lower=0, range_upper=25))
    with pytest.raises(ValidationError, match="30 °C is outside the range"):
        lab.submitted(order)
    assert lab.issued(order, justification="The customer asked for it.").justification == "The customer asked for it."


@pytest.mark.parametrize("is_agreed", [False, True])
def test_a_due_date_is_printed_only_where_the_customer_agreed(lab, is_agreed):
    item = lab.thermometer(interval_months=12)
    Customer.objects.update(prints_due_dates=is_agreed)
    assert bool(lab.submitted(lab.measured(item)).facts.due_on) == is_agreed


@pytest.fixture
def two(lab):
    bench = lab.bench(lab.thermometer("T-1"), lab.thermometer("T-2"))
    bench.point(30, [*JMA_READINGS, JMA_READINGS[1]], using=IN_THE_BATH)
    jobs.run_queued()
    return bench.session, review.submit_session(actor=lab.technician, session=bench.session)


def test_a_sessions_certificates_are_signed_together_and_downloaded_as_one_archive(lab, two):
    (session, certificates), browser = two, lab.browser(lab.manager)
    ticked = {"reviewed": [f"{each.pk}:{each.fingerprint}" for each in certificates]}
    assert "not your password" in browser.post(f"/sessions/{session.pk}/sign/", ticked | {"password": "wrong"}).text
    assert browser.post(f"/sessions/{session.pk}/sign/", ticked | {"password": PASSWORD}).status_code == 302
    jobs.run_queued()
    archive = ZipFile(BytesIO(browser.get("/certificates/archive/", {"session": session.pk}).getvalue()))
    assert [name[-8:] for name in archive.namelist()] == ["0001.pdf", "0001.xml", "0002.pdf", "0002.xml"]
    labels = pdf_text(lab.api(lab.auditor).get("/api/v1/certificates/labels/", {"session": session.pk}).content)
    assert ("T-1" in labels, "T-2" in labels) == (True, True)


def test_signing_together_is_all_or_none(lab, two):
    first, second = two[1]
    with pytest.raises(ConflictError, match="Nothing was signed"):
        signing.sign_together(actor=lab.manager, reviewed={first: first.fingerprint, second: "another"})
    assert not Certificate.objects.exclude(number="").exists()


def test_the_preview_is_watermarked_and_has_no_number(lab):
    text = pdf_text(lab.browser(lab.manager).get(f"/certificates/{lab.submitted().pk}/preview/").content)
    assert ("not signed" in text, "LC-" in text, "0.14 0.11" in text) == (True, False, True)


def test_a_code_is_printed_only_once_there_is_a_public_address(lab, settings):
    assert lab.issued().signature.verify_url == ""
    settings.LABCAL_URL = "https://labcal.example.org"
    certificate = lab.issued()
    assert f"https://labcal.example.org/verify/{certificate.token}/" in pdf_text(files.read(certificate.pdf)).replace(
        " ", ""
    )


def test_a_logo_is_kept_as_pixels_and_an_issued_certificate_keeps_its_own(lab):
    api, picture = lab.api(lab.admin), BytesIO()
    Image.new("RGB", (1800, 600), "teal").save(picture, "JPEG")
    assert (
        api.post(
            "/api/v1/laboratories/1/logo/", {"file": SimpleUploadedFile("a.svg", b"<svg/>")}, format="multipart"
        ).status_code
        == 400
    )
    assert (
        api.post(
            "/api/v1/laboratories/1/logo/",
            {"file": SimpleUploadedFile("a.jpg", picture.getvalue())},
            format="multipart",
        ).status_code
        == 200
    )
    logo, certificate = Laboratory.current().logo, lab.issued()
    assert Image.open(BytesIO(files.read(logo))).size == (900, 300)
    assert api.delete("/api/v1/laboratories/1/logo/").json()["logo"] is None
    assert writing.stored(certificate).facts.issuer.logo == logo.pk
