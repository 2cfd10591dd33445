"""Work that a program does with the API alone."""

from io import BytesIO
from zipfile import ZipFile

import pytest

from labcal.core.services import jobs
from tests.core.steps import API
from tests.installed import pdf_text
from tests.laboratory import CUSTOMER, IN_THE_BATH


def test_a_points_columns_say_what_to_read_and_in_which_order(lab):
    item, api = lab.thermometer(unit="°F"), lab.api(lab.technician)
    bench = lab.bench(item, procedure=lab.procedure(cycle="symmetric"))
    bench.point(30, [], using=IN_THE_BATH)
    point = f"{API}/points/{bench.session.points.get().pk}/"
    columns = api.get(f"{point}columns/").json()["columns"]
    assert [(each["side"], each["visit"], each["unit"]) for each in columns] == [
        ("reference", 1, "°C"),
        ("item", 1, "°F"),
        ("item", 2, "°F"),
        ("reference", 2, "°C"),
    ]
    readings = {"°C": [29.98] * 5, "°F": [86.9] * 5}
    series = [
        {name: each[name] for name in ("instrument", "channel", "visit", "reversed")}
        | {"values": readings[each["unit"]]}
        for each in columns
    ]
    assert api.post(f"{point}readings/", {"series": series}).json() == {"recorded": 20}
    (result,) = lab.standing(item.orders.get()).results.points
    assert result.error == pytest.approx((86.9 - 32) / 1.8 - (29.98 + 0.02))


def test_a_certificate_says_why_it_has_no_pdf_and_knows_its_points(lab):
    api = lab.api(lab.auditor)
    certificate = api.get(f"{API}/certificates/{lab.submitted().pk}/").json()
    assert api.get(f"{certificate['url']}pdf/").status_code == 409
    assert api.get(certificate["traceability_url"], {"point": certificate["points"][0]["point_url"]}).json()["links"]
    other = lab.bench(lab.thermometer("T-2"), procedure=lab.procedure(name="Another"))
    other.point(30, [], using=IN_THE_BATH)
    assert list(api.get(certificate["traceability_url"], {"point": other.session.points.get().pk}).json()) == ["point"]


def test_an_export_is_the_pages_own_file_and_heeds_the_filters(lab):
    lab.measured()
    api, browser = lab.api(lab.auditor), lab.browser(lab.auditor)
    lists = ("customers", "instruments", "calibration-records", "procedures", "sessions", "orders", "certificates")
    lists += ("accounts", "jobs", "impact-reviews")
    for resource, page in [*zip(lists, lists, strict=True), ("audit-entries", "audit"), ("sheet-imports", "moving-in")]:
        assert api.get(f"{API}/{resource}/export/").content == browser.get(f"/{page}/?export=csv").content, resource
    baths = api.get(f"{API}/instruments/export/?kind=bath").text
    assert ("BATH" in baths, "T-1" in baths) == (True, False)
    assert list(api.get(f"{API}/instruments/export/?kind=tub").json()) == ["kind"]
    assert "xl/workbook.xml" in ZipFile(BytesIO(api.get(f"{API}/customers/export/?format=xlsx").content)).namelist()


@pytest.mark.slow
def test_an_impact_review_leads_from_the_dependents_to_the_customers_letter(lab):
    certificate, api = lab.issued(), lab.api(lab.manager)
    record = {"calibration_record": lab.reference.calibrationrecords.get().pk}
    (dependent,) = api.get(f"{API}/traceability/dependents/", record).json()["results"]
    assert dependent["number"] == certificate.number
    assert certificate.number in api.get(f"{API}/traceability/dependents/export/", record).text

    cause = {"standard": lab.reference.pk, "found_errors": [[30, 0.5]], "since": lab.days_ago(9), "until": lab.today}
    review = api.post(f"{API}/impact-reviews/", {"finding": "It reads high.", **cause}).json()["url"]
    jobs.run_queued()
    assert api.post(f"{review}decide-small-shifts/", {"share": 0.3}).json()["status"] == "undecided"
    (impact,) = api.get(f"{API}/impacts/", {"review": review}).json()["results"]
    assert impact["shifts"][0]["shift"] == pytest.approx(0.5)
    api.post(f"{impact['url']}decide/", {"decision": "notify"})
    (letter,) = api.get(f"{review}letters/").json()["results"]
    assert CUSTOMER in pdf_text(api.get(letter["pdf_url"]).content)
    assert certificate.number in api.get(f"{review}export/").text
    assert "It reads high." in api.get(f"{API}/impact-reviews/export/").text
