import json
from io import BytesIO
from zipfile import ZipFile

import pytest

from budgets.models import Observation
from instruments.demo import stated
from labcal.core.services import jobs
from labcal.metrology.figures import Figure
from labcal.metrology.observations import Hysteresis
from tests.core.steps import API, order_of, printed, visit
from tests.laboratory import IN_THE_BATH, JMA_READINGS

pytestmark = pytest.mark.slow

NAN = float("nan")
MARKUP = '<img src="x">'


def send(api, method, address, body):
    return api.generic(method, address, json.dumps(body), content_type="application/json")


@pytest.mark.parametrize("value", ["abc", NAN, float("inf"), 1e300, 10**30, True, [1], {"a": 1}, "", "1,2,3"], ids=str)
def test_a_number_that_is_none_is_refused_by_name(lab, value):
    body = {"kind": "digital", "serial_number": "1", "resolution": value}
    response = send(lab.api(lab.technician), "POST", f"{API}/instruments/", body)
    assert (response.status_code, list(response.json())) == (400, ["resolution"])


@pytest.mark.parametrize(
    "body",
    ["{", "[]", "null", '"text"', '{"name": "a\\u0000"}', '{"name": "\\ud800"}', "[" * 9999],
    ids=lambda b: b[:20],
)
def test_a_body_that_is_no_record_is_refused(lab, body):
    response = lab.api(lab.technician).post(f"{API}/customers/", body, content_type="application/json")
    assert response.status_code == 400


def test_a_misspelt_field_is_refused_at_any_depth(lab):
    api = lab.api(lab.technician)
    assert list(api.post(f"{API}/customers/", {"name": "A", "adress": "B"}).json()) == ["adress"]
    assert "guardband" in api.post(f"{API}/customers/", {"name": "A", "decision_rule": {"guardband": 1}}).text


@pytest.mark.parametrize("link", [999999, 10**30, "abc", "/api/v1/sessions/1/", "http://[", 1.5, True], ids=str)
def test_a_link_to_nothing_is_refused_by_name(lab, link):
    body = {"kind": "bath", "serial_number": "1", "customer": link}
    response = lab.api(lab.technician).post(f"{API}/instruments/", body)
    assert (response.status_code, list(response.json())) == (400, ["customer"])


@pytest.mark.parametrize(
    "resource",
    [
        "instruments",
        "calibration-records",
        "characterisations",
        "procedures",
        "sessions",
        "points",
        "orders",
        "observations",
        "customers",
    ],
)
def test_no_value_of_a_wrong_type_breaks_a_record_or_its_calculation(lab, resource):
    bench = lab.bench()
    bench.point(30, JMA_READINGS, using=IN_THE_BATH)
    bench.observe(order_of(bench).instrument, Hysteresis(rising=30.1, falling=30.2))
    api = lab.api(lab.technician)
    record = api.get(f"{API}/{resource}/").json()["results"][0]
    if record.get("status") == "approved":
        record = api.patch(record["url"], {"reason": "A draft to edit"}).json()
    for name in record:
        for value in (None, "", [[]], {"kind": []}, NAN, -(10**30)):
            response = send(api, "PATCH", record["url"], {name: value, "reason": "Trial"})
            assert response.status_code in (200, 400), (name, value)
    jobs.run_queued()
    assert not api.get(f"{API}/jobs/?status=failed").json()["results"]


@pytest.mark.parametrize(
    "address",
    [
        f"/orders/{10**30}/",
        "/search/?q=%00",
        "/instruments/?page=x&sort=notes&kind=x&customer=x",
        "/sessions/new/?instrument=x&procedure=x",
        "/instruments/new/?customer=x",
        "/tools/planning/?first-setup=x&procedure=x",
        f"/procedures/new/?like={10**30}",
        f"{API}/readings/?point={10**30}",
        f"{API}/readings/?page_size=x&cursor=x",
        f"{API}/readings/?cursor=cD1hYmM=",
    ],
)
def test_a_mangled_address_gets_an_answer(lab, address):
    assert lab.browser(lab.technician).get(address).status_code in (200, 400, 404)


def test_an_oversized_body_is_refused(lab, settings):
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE = 1000
    assert lab.api(lab.technician).post(f"{API}/customers/", {"name": "a" * 1000}).status_code == 413


@pytest.mark.parametrize("typed", ["abc", "NaN", "1e99", "-1"])
def test_a_form_marks_the_bad_number_and_keeps_what_was_typed(lab, typed):
    page = visit(lab, "instrument_new").send(serial_number="S-1", customer_name="New", resolution=typed)
    assert (page.inputs["serial_number"], page.inputs["resolution"]) == ("S-1", typed)
    assert list(page.response.context["form"].errors) == ["resolution"]


def test_a_test_with_absurd_values_blocks_the_result(lab):
    bench = lab.bench()
    bench.point(30, JMA_READINGS, using=IN_THE_BATH)
    test = {"kind": "hysteresis", "rising": -1e308, "falling": 1e308}
    body = {"session": bench.session.pk, "instrument": order_of(bench).instrument_id, "test": test}
    lab.api(lab.technician).post(f"{API}/observations/", body)
    assert not Observation.objects.exists() or lab.standing(order_of(bench)).state == "blocked"


def test_what_users_type_stays_text(lab):
    own = [Figure(term="item_other", name=name, value=0.01, stated_as="standard") for name in (MARKUP, "=1+1")]
    item = lab.thermometer(f"{MARKUP}\r\nX: y", notes=MARKUP)
    order = lab.measured(item, name=MARKUP, figures=(*stated("standard", item_hysteresis=0), *own))
    session, client = order.sessions.get(), lab.browser(lab.manager)
    assert MARKUP in printed(lab, order).text
    records = [item, order, session, session.points.get(), session.procedure, order.certificates.get()]
    lists = ["/", "/audit/", "/jobs/", "/sessions/", "/sessions/new/", "/instruments/", "/certificates/", "/orders/"]
    for address in [*lists, f"/orders/{order.pk}/budgets/1/", *(record.get_absolute_url() for record in records)]:
        response = client.get(address)
        assert (response.status_code, MARKUP in response.text) == (200, False), address
    workbook = client.get(f"/orders/{order.pk}/budgets.xlsx")
    assert not set("\r\n<>") & set(workbook["Content-Disposition"])
    with ZipFile(BytesIO(workbook.content)) as archive:
        parts = b"".join(map(archive.read, archive.namelist()))
    assert b"=1+1" in parts
    assert b"<f>" not in parts
