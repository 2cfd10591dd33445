import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from drf_spectacular.drainage import GENERATOR_STATS
from drf_spectacular.generators import SchemaGenerator

from instruments.models import Customer
from labcal.core.services import jobs

HISTORY = b"Standard,Certificate,Issuer,Date,Reading (degC),Error (K),U (K)\nREF,X-9,Lab,2020-01-31,30,0.1,0.06\n"


@pytest.mark.parametrize(
    "page", ["customers", "instruments", "standards", "sources", "calibration-records", "moving-in"]
)
def test_the_lists_lead_those_who_may_work_to_the_import(lab, page):
    assert "/moving-in/new/" in lab.browser(lab.technician).get(f"/{page}/").text
    assert "/moving-in/new/" not in lab.browser(lab.auditor).get(f"/{page}/").text


def test_the_import_button_only_previews_when_a_setting_was_changed(lab, mover):
    found = mover.read("customers", "Name,Contact\nExample Works,Buyer\n")
    browser, url = lab.browser(lab.technician), found.get_absolute_url()
    form = {"revision": found.revision, "column-0": "name", "column-1": "address", "confirm": ""}

    browser.post(url, form)
    jobs.run_queued()
    assert not Customer.objects.exists()
    assert "changed after you opened it" in browser.post(url, form).text
    assert lab.browser(lab.auditor).post(url, form | {"revision": found.revision + 1}).status_code == 403
    browser.post(url, form | {"revision": found.revision + 1})
    jobs.run_queued()
    assert Customer.objects.get().address == "Buyer"


def test_a_history_moves_in_over_rest(lab):
    assert lab.reference
    api = lab.api(lab.technician)
    upload = {"holds": "histories", "file": SimpleUploadedFile("history.csv", HISTORY)}
    url = api.post("/api/v1/sheet-imports/upload/", upload, format="multipart").json()["url"]
    jobs.run_queued()
    assert [each["field"] for each in api.get(url).json()["open_questions"]] == ["table_holds"]
    assert api.post(f"{url}confirm/").status_code == 409
    assert "defaults" in api.patch(url, {"defaults": {"coverage_factor": "two"}}).json()

    answers = {"table_holds": "errors"}
    api.patch(url, {"answers": answers, "defaults": {"coverage_factor": "2"}, "columns": {"Date": "measured_on"}})
    jobs.run_queued()
    assert api.post(f"{url}confirm/").status_code == 202
    jobs.run_queued()
    done = api.get(url).json()
    assert api.post(f"{url}approve/").status_code == 403
    assert lab.api(lab.manager).post(f"{url}approve/", {"fingerprint": done["fingerprint"]}).status_code == 200
    record = api.get(done["records"][0]).json()
    assert (record["status"], record["characteristic"]["holds"]) == ("approved", "errors")


def test_the_schema_describes_the_import_without_warnings(db):
    GENERATOR_STATS.reset()
    assert "/api/v1/sheet-imports/{id}/confirm/" in SchemaGenerator().get_schema(public=True)["paths"]
    assert not GENERATOR_STATS
