"""What holds on every route: nothing that a program sends goes unheeded, and refusals have one shape."""

import json
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from budgets.api.tools import TableToolSerializer
from instruments.models import Customer
from labcal.core.api.schema import current_schema
from tests.core.steps import API
from tests.installed import ROOT
from tests.laboratory import IN_THE_BATH


@pytest.fixture
def api(lab):
    return lab.api(lab.technician)


def faults(reply):
    assert reply.status_code == 400, reply.text
    return reply.json()


def test_a_route_takes_exactly_the_parameters_that_the_schema_describes(api):
    offered = {}
    for path, operations in current_schema()["paths"].items():
        if "get" in operations:
            (message,) = faults(api.get(re.sub(r"{\w+}", "1", path), {"misspelt": 1}))["misspelt"]
            described = {each["name"] for each in operations["get"].get("parameters", ()) if each["in"] == "query"}
            offered[path] = set(re.findall(r"\w+", message.partition("Use:")[2])), described
    assert len(offered) > 70
    assert {path: pair for path, pair in offered.items() if pair[0] != pair[1]} == {}


def test_a_filter_that_would_choose_everything_is_refused(api):
    queries = ["serial_number=", "is_standard=maybe", "kind=bath&kind=digital", f"customer={API}/points/1/"]
    for query in queries:
        assert list(faults(api.get(f"{API}/instruments/?{query}"))) == [query.partition("=")[0]]


def test_a_filter_takes_a_link_as_a_url_or_an_id(lab, api):
    item, customer = lab.thermometer(), api.get(f"{API}/customers/").json()["results"][0]
    assert lab.bath
    for link in (customer["id"], customer["url"]):
        listed = api.get(f"{API}/instruments/", {"customer": link}).json()
        assert (list(listed), [each["id"] for each in listed["results"]]) == (["results", "next"], [item.pk])


def test_a_list_that_is_worked_out_has_pages_too(api):
    whole, paged = api.get(f"{API}/tolerance-classes/?page_size=500").json()["results"], []
    url = f"{API}/tolerance-classes/?page_size=7"
    while url:
        page = api.get(url).json()
        assert 1 <= len(page["results"]) <= 7
        paged, url = paged + page["results"], page["next"]
    assert len(whole) > 7
    assert paged == whole


def test_a_post_without_its_slash_is_not_redirected_to_the_list(api):
    assert api.post(f"{API}/customers", {"name": "A"}).status_code == 404
    assert not Customer.objects.exists()


def test_a_record_can_be_sent_back_but_a_read_only_field_cannot_be_changed(lab, api):
    record = api.get(f"{API}/instruments/{lab.thermometer().pk}/").json()
    assert api.patch(record["url"], record | {"location": "Shelf"}).json() == record | {"location": "Shelf"}
    assert list(faults(api.patch(record["url"], {"status": "retired", "location": "Bin"}))) == ["status"]
    assert api.get(record["url"]).json() == record | {"location": "Shelf"}
    assert list(faults(api.post(f"{API}/customers/", {"id": 7, "name": "A"}))) == ["id"]


def test_an_empty_link_does_not_make_an_instrument_the_laboratorys_own(lab, api):
    assert list(faults(api.patch(f"{API}/instruments/{lab.thermometer().pk}/", {"customer": ""}))) == ["customer"]


def test_what_a_session_cannot_heed_is_refused(lab, api):
    procedure = lab.procedure()
    bench, other = (lab.bench(lab.thermometer(serial), procedure=procedure) for serial in "AB")
    bench.point(30, [], using=IN_THE_BATH)
    point = f"{API}/points/{bench.session.points.get().pk}/"
    assert list(faults(api.patch(point, {"session": other.session.pk}))) == ["session"]
    assert list(faults(api.post(f"{API}/sessions/{bench.session.pk}/calculate/", {"force": True}))) == ["force"]


def test_a_fault_within_a_field_names_its_place(lab, api):
    series = [{"instrument": lab.reference.pk, "values": [30, "OVLD"]}, {"values": [30]}]
    (message, second) = faults(api.post(f"{API}/points/1/readings/", {"series": series}))["series"]
    assert (message.split(": ")[0], second.split(": ")[0]) == ("series[0].values[1]", "series[1].instrument")


@pytest.mark.parametrize("number", [float("nan"), 9.9e37])
def test_an_absurd_number_within_a_stored_value_is_refused(lab, number):
    period = {"since": str(lab.days_ago(9)), "until": str(lab.today)}
    body = {"finding": "Drift", "standard": lab.reference.pk, "found_errors": [[number, 0.1]], **period}
    reply = lab.api(lab.manager).post(f"{API}/impact-reviews/", json.dumps(body), content_type="application/json")
    assert faults(reply)["found_errors"][0].startswith("found_errors[0][0]: ")


def test_a_services_refusal_has_the_apis_name_for_the_field(lab):
    body = {"finding": "Worse", "characterisation": lab.bath.characterisations.get().pk}
    assert list(faults(lab.api(lab.manager).post(f"{API}/impact-reviews/", body))) == ["worse_characterisation"]


def test_the_table_tool_takes_every_answer_in_the_manual_and_no_other(api):
    def read(**answers):
        file = SimpleUploadedFile("log.csv", b"Time,A,B\n2024-01-31 10:00:00.250,20.5,293.5\n")
        return api.post(f"{API}/tools/table/", {"file": file, **answers}, format="multipart")

    questions = dict.fromkeys(re.findall(r"^\| `(\w+)` \|", (ROOT / "docs" / "log-files.md").read_text(), re.MULTILINE))
    assert "date_order" in questions
    assert questions.keys() <= TableToolSerializer(data=questions).fields.keys()
    found = read(unit="°C", unit_2="K").json()
    assert ([each["unit"] for each in found["channels"]], found["start"]) == (["°C", "K"], "2024-01-31T10:00:00")
    assert list(faults(read(dateorder="dmy"))) == ["dateorder"]
