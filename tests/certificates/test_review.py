from datetime import UTC, datetime
from decimal import Decimal

import pytest
from django.core.files.storage import default_storage
from django.utils import timezone

from budgets.models import Observation, Reading
from budgets.services import observations, readings
from certificates.services import review
from instruments.demo import calibrate, stated
from labcal.core.errors import ConflictError
from labcal.core.models import AuditEntry
from labcal.core.services import writing
from labcal.metrology.observations import Hysteresis
from tests.core.steps import API, results, visit
from tests.installed import pdf_text
from tests.laboratory import IN_THE_BATH, JMA_READINGS, PASSWORD


def set_profile(lab, **fields):
    return lab.api(lab.admin).patch(f"{API}/laboratories/1/", fields)


def submitted(lab, serial_number):
    return lab.submitted(lab.measured(lab.thermometer(serial_number)))


def test_numbers_are_given_at_signing_without_gaps(lab):
    first, returned, last = (submitted(lab, name) for name in "ABC")
    assert first.number == ""
    review.send_back(actor=lab.manager, certificate=returned, comment="Check")
    with pytest.raises(ConflictError):
        lab.sign(returned)
    assert [lab.sign(each).number for each in (last, first)] == [f"LC-{lab.today.year}-000{n}" for n in (1, 2)]
    with pytest.raises(ConflictError):
        lab.sign(first)


@pytest.mark.parametrize(
    ("pattern", "numbers"), [("{year}/{number:3}", ["2040/001", "2041/001"]), ("C {number}", ["C 1", "C 2"])]
)
def test_the_year_turns_in_the_laboratorys_time_zone(lab, monkeypatch, pattern, numbers):
    set_profile(lab, time_zone="Asia/Tokyo", number_pattern=pattern)
    found = []
    for certificate, hour in [(submitted(lab, "A"), 14), (submitted(lab, "B"), 15)]:
        monkeypatch.setattr(timezone, "now", lambda hour=hour: datetime(2040, 12, 31, hour, 30, tzinfo=UTC))
        found.append(lab.sign(certificate).number)
    assert found == numbers


@pytest.mark.parametrize("pattern", ["LC", "{number}{number}", "{month}-{number}", "{number:0}", "<{number}>"])
def test_a_pattern_that_cannot_number_is_refused(lab, pattern):
    assert list(set_profile(lab, number_pattern=pattern).json()) == ["number_pattern"]


@pytest.mark.parametrize("part", ["measured", "corrected", "excluded", "tested", "submitted"])
def test_nobody_signs_work_that_they_had_a_part_in(lab, part):
    bench, manager = lab.bench(), lab.manager
    technician = manager if part == "measured" else lab.technician
    point = bench.point(30, [[*each, each[0]] for each in JMA_READINGS], using=IN_THE_BATH, technician=technician)
    order = bench.session.orders.get()
    if part in ("corrected", "excluded"):
        values = {Reading.objects.last().cell: Decimal("30.2") if part == "corrected" else None}
        readings.record_readings(actor=manager, point=point, values=values, reason="Misread")
    if part == "tested":
        test = Observation(session=bench.session, instrument=order.instrument, test=Hysteresis(rising=30, falling=30))
        observations.save_observation(actor=manager, observation=test)
    lab.standing(order)
    submitter = manager if part == "submitted" else lab.technician
    certificate = review.submit(actor=submitter, order=order, justification="Accepted")
    with pytest.raises(ConflictError, match="Another"):
        lab.sign(certificate)


def test_a_laboratory_of_one_turns_independence_off_with_an_audited_reason(lab):
    assert list(set_profile(lab, independent_signing=False).json()) == ["reason"]
    set_profile(lab, independent_signing=False, reason="One person")
    assert AuditEntry.objects.get(reason="One person").changes == [("independent_signing", True, False)]
    assert lab.sign(review.submit(actor=lab.manager, order=lab.measured())).status == "signed"


def test_a_certificate_is_returned_corrected_resubmitted_and_signed_in_the_pages(lab):
    order = lab.measured()
    technician = lab.browser(lab.technician)
    technician.post(f"/orders/{order.pk}/submit/")
    certificate = order.certificates.get()
    read_before = visit(lab, "certificate", certificate, user=lab.manager)
    assert "Check cycle 1" in read_before.save({"return": ""}, comment="Check cycle 1").text
    visit(lab, "point", order.sessions.get().points.get()).save(
        {f"{order.instrument_id}-1-1-0-1": "30.2"}, reason="Slip"
    )
    lab.standing(order)
    technician.post(f"/orders/{order.pk}/submit/")
    assert not read_before.send(sign="", password=PASSWORD).is_saved
    page = visit(lab, "certificate", certificate, user=lab.manager)
    assert not page.send(sign="", password="a wrong password").is_saved
    page.save(sign="", password=PASSWORD)
    assert (order.certificates.get().status, order.certificates.get().results.points[0].error) == (
        "signed",
        pytest.approx(0.156),
    )


def test_a_reviewer_who_is_shown_the_resubmitted_certificate_can_sign_it(lab):
    certificate = lab.submitted()
    page = visit(lab, "certificate", certificate, user=lab.manager)
    review.send_back(actor=lab.technician, certificate=certificate, comment="Remarks missing")
    lab.api(lab.technician).patch(f"{API}/orders/{certificate.order_id}/", {"remarks": "Battery replaced"})
    lab.submitted(certificate.order)
    page = page.send(sign="", password=PASSWORD)
    assert ("Battery replaced" in page.text, writing.stored(certificate).status) == (True, "in_review")
    assert page.send(sign="", password=PASSWORD).is_saved


def test_a_warning_needs_a_justification(lab):
    order, api = lab.measured(lab.thermometer(range_lower=0, range_upper=20)), lab.api(lab.technician)
    assert list(api.post(f"{API}/certificates/", {"order": order.pk}).json()) == ["justification"]
    assert api.post(f"{API}/certificates/submit-session/", {"session": order.sessions.get().pk}).status_code == 409
    assert api.post(f"{API}/certificates/", {"order": order.pk, "justification": "Asked for"}).status_code == 201


def change_an_input(lab, order, what):
    api, why = lab.api(lab.manager), {"reason": "Found wrong"}
    if what == "newer record":
        calibrate(
            lab,
            lab.reference,
            (0, 60),
            measured_on=lab.days_ago(5),
            figures=stated("standard", reference_calibration=1),
        )
        return
    method, address, body = {
        "resolution": (api.patch, f"instruments/{order.instrument_id}", {"resolution": 1}),
        "serial number": (api.patch, f"instruments/{order.instrument_id}", {"serial_number": "Other"}),
        "record": (api.post, f"calibration-records/{lab.reference.calibrationrecords.first().pk}/retire", {}),
        "study": (api.post, f"characterisations/{lab.bath.characterisations.get().pk}/retire", {}),
        "procedure": (api.post, f"procedures/{order.sessions.get().procedure_id}/retire", {}),
        "rule": (api.patch, f"customers/{lab.customer.pk}", {"decision_rule": {"guard_band": 1}}),
        "address": (api.patch, f"customers/{lab.customer.pk}", {"address": "Elsewhere"}),
    }[what]
    assert method(f"{API}/{address}/", body | why).status_code == 200


INPUTS = ["resolution", "serial number", "newer record", "record", "study", "procedure", "rule"]


@pytest.mark.parametrize("what", INPUTS)
def test_results_go_stale_when_an_input_changes(lab, what):
    order = lab.measured()
    change_an_input(lab, order, what)
    assert (results(lab, order)["state"], results(lab, order)["points"]) == ("stale", [])
    with pytest.raises(ConflictError):
        review.submit(actor=lab.technician, order=order)


@pytest.mark.parametrize("what", [*INPUTS, "address"])
def test_a_change_during_review_blocks_signing(lab, what):
    certificate = lab.submitted()
    change_an_input(lab, certificate.order, what)
    with pytest.raises(ConflictError):
        lab.sign(certificate)


@pytest.mark.parametrize("is_signed", [False, True])
def test_the_data_of_a_submitted_certificate_is_locked(lab, is_signed):
    certificate = lab.submitted()
    order = (lab.sign(certificate) if is_signed else certificate).order
    session, api = order.sessions.get(), lab.api(lab.manager)
    point, item = session.points.get().pk, order.instrument_id
    test = {"kind": "hysteresis", "rising": 1, "falling": 2}
    for method, address, body in [
        *(
            (api.post, f"points/{point}/readings", {"series": [{"instrument": each, "values": [1], "first_cycle": 6}]})
            for each in (item, lab.reference.pk)
        ),
        *(
            (api.post, "observations", {"session": session.pk, "instrument": each, "test": test})
            for each in (item, lab.reference.pk)
        ),
        (api.post, f"readings/{Reading.objects.first().pk}/exclude", {}),
        (api.patch, f"points/{point}", {"nominal": 31}),
        (api.post, f"points/{point}/discard", {}),
        (api.post, f"points/{point}/measured-orders", {"orders": []}),
        (api.patch, f"sessions/{session.pk}", {"ambient_temperature": 20}),
        (api.post, f"sessions/{session.pk}/cancel", {}),
        (api.post, f"sessions/{session.pk}/remove-instrument", {"instrument": item}),
        (api.patch, f"orders/{order.pk}", {"remarks": "Other"}),
        (api.post, f"orders/{order.pk}/reject", {}),
    ]:
        assert method(f"{API}/{address}/", body | {"reason": "Trial"}).status_code == 409, address


def test_nothing_of_an_issued_certificate_changes_with_the_records(lab):
    certificate, api = lab.issued(), lab.api(lab.auditor)
    address = f"{API}/certificates/{certificate.pk}/"
    data, pdf = api.get(address).json(), api.get(f"{address}pdf/").getvalue()
    for what in [*INPUTS, "address"]:
        change_an_input(lab, certificate.order, what)
    set_profile(lab, name="Renamed")
    assert (api.get(address).json(), api.get(f"{address}pdf/").getvalue()) == (data, pdf)
    assert {certificate.number, "0.14", "0.11", "T-1"} <= set(pdf_text(pdf).split())
    assert [lab.api(lab.manager).generic(method, address).status_code for method in ("PATCH", "DELETE")] == [405, 405]


def test_a_damaged_pdf_is_not_handed_out(lab):
    certificate = lab.issued()
    with default_storage.open(certificate.pdf.path, "ab") as file:
        file.write(b" ")
    assert lab.api(lab.auditor).get(f"{API}/certificates/{certificate.pk}/pdf/").status_code == 409
