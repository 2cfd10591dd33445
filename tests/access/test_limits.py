import time
from base64 import b64encode

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from instruments.models import Customer
from labcal.core.services import files
from tests.installed import Installation

HUGE = 10**30


def test_too_many_requests_get_429_until_the_minute_is_over(lab, settings, monkeypatch):
    settings.LABCAL_REQUESTS_PER_MINUTE = 3
    program, browser = lab.api(lab.technician), lab.browser(lab.technician)
    replies = [program.get("/api/v1/jobs/") for _ in range(4)]
    assert [reply.status_code for reply in replies] == [200, 200, 200, 429]
    assert "3 requests a minute" in replies[-1].json()["detail"]
    assert 1 <= int(replies[-1]["Retry-After"]) <= 60
    assert [browser.get("/jobs/").status_code for _ in range(4)] == [200, 200, 200, 429]

    now = time.time()
    monkeypatch.setattr(time, "time", lambda: now + 61)
    assert program.get("/api/v1/jobs/").status_code == 200


def test_the_public_page_limits_its_rate_for_each_certificate(lab, settings):
    settings.LABCAL_PUBLIC_REQUESTS_PER_MINUTE = 2
    path = f"/verify/{lab.issued().token}/"
    assert [Client().get(f"/verify/guess{n}/").status_code for n in range(3)] == [404, 404, 429]
    assert [Client().get(path).status_code for _ in range(3)] == [200, 200, 429]


def test_the_public_page_checks_a_pdf_and_refuses_a_large_upload(lab):
    certificate = lab.issued()

    def upload(content):
        return Client().post(f"/verify/{certificate.token}/", {"file": SimpleUploadedFile("a.pdf", content)})

    assert "exactly the one that was issued" in upload(files.read(certificate.pdf)).text
    refused = upload(bytes(5 * 2**20))
    assert refused.status_code == 413
    assert "5 MiB" in refused.text


def test_a_client_may_ask_for_the_media_type_that_the_schema_names(lab):
    reply = lab.api(lab.auditor).get(f"/api/v1/certificates/{lab.issued().pk}/pdf/", HTTP_ACCEPT="application/pdf")
    assert reply.getvalue().startswith(b"%PDF-")


@pytest.mark.parametrize(
    ("path", "content_type", "mebibytes"),
    [
        ("/api/v1/customers/", "application/json", 10),
        ("/api/v1/tools/table/", "multipart/form-data; boundary=x", 129),
        ("/customers/new/", "application/x-www-form-urlencoded", 10),
        ("/sign-in/", "multipart/form-data; boundary=x", 10),
    ],
)
def test_an_oversized_body_is_refused_unread(lab, path, content_type, mebibytes):
    length = str(mebibytes * 2**20 + 1)
    reply = lab.browser(lab.technician).generic("POST", path, "x", content_type, CONTENT_LENGTH=length)
    assert reply.status_code == 413
    assert f"{mebibytes} MiB" in reply.text


def test_a_form_with_too_many_fields_is_refused(lab):
    body = "&".join(["name=x"] * 50_001)
    reply = lab.browser(lab.technician).post("/customers/new/", body, "application/x-www-form-urlencoded")
    assert reply.status_code == 413
    assert "50000 fields" in reply.text


@pytest.mark.parametrize(
    ("path", "field", "member", "most"),
    [
        ("sessions/", "instruments", 1, 1000),
        ("points/1/readings/", "series", {}, 1000),
        ("tools/convert/", "temperatures", 0, 20_000),
        ("tools/budget/", "components", {}, 100_000),
    ],
)
def test_a_long_list_is_refused_before_its_members_are_judged(
    lab, django_assert_max_num_queries, path, field, member, most
):
    program = lab.api(lab.technician)
    with django_assert_max_num_queries(3):
        reply = program.post(f"/api/v1/{path}", {field: [member] * (most + 1)})
    assert reply.status_code == 400
    assert f"{most} members at most" in reply.json()[field][0]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("page_size", size) for size in (0, 501, "many", HUGE)),
        *(("cursor", cursor) for cursor in ("x", b64encode(b"p=abc").decode(), b64encode(b"p=" + b"9" * 30).decode())),
        ("customer", HUGE),
    ],
)
def test_a_bad_parameter_of_a_list_is_named(lab, name, value):
    reply = lab.api(lab.auditor).get("/api/v1/instruments/", {name: value})
    assert (reply.status_code, list(reply.json())) == (400, [name])


def test_next_leads_through_a_whole_list(lab):
    program, url, usernames = lab.api(lab.auditor), "/api/v1/accounts/?page_size=3", []
    while url:
        page = program.get(url).json()
        url, usernames = page["next"], usernames + [account["username"] for account in page["results"]]
    assert sorted(usernames) == ["admin", "auditor", "manager", "technician"]


def test_a_null_character_is_refused_wherever_it_stands(lab):
    browser, program = lab.browser(lab.technician), lab.api(lab.technician)
    replies = [
        browser.post("/customers/new/", {"name": "a\0b", "address": "Road"}),
        browser.get("/search/", {"q": "a\0b"}),
        browser.get("/password/1/a%00b/"),
        Client().post("/sign-in/", {"username": "a\0b", "password": "x"}),
        program.post("/api/v1/customers/", {"name": "a\0b", "address": "Road"}),
        program.get("/api/v1/customers/", {"name": "a\0b"}),
    ]
    assert [(reply.status_code, "null character" in reply.text) for reply in replies] == [(400, True)] * 6
    assert not Customer.objects.exists()


@pytest.mark.parametrize("link", [HUGE, str(HUGE), f"/api/v1/instruments/{HUGE}/", "http://[", "http://x/%00"])
def test_an_impossible_link_is_named(lab, link):
    reply = lab.api(lab.technician).post("/api/v1/events/", {"instrument": link})
    assert reply.status_code == 400
    assert "instrument" in reply.json()


def test_a_server_behind_https_passes_djangos_deployment_checks(tmp_path):
    server = Installation(
        tmp_path,
        LABCAL_URL="https://labcal.example.org",
        DATABASE_URL="postgresql://labcal@127.0.0.1/labcal",
        CELERY_BROKER_URL="redis://127.0.0.1/0",
    )
    assert "no issues (0 silenced)" in server.run("check", "--deploy", "--fail-level", "WARNING").stdout


def test_each_installation_makes_its_own_secret(tmp_path, settings):
    other = Installation(tmp_path, LABCAL_IDLE_MINUTES="soon")
    assert "LABCAL_IDLE_MINUTES must be a whole number" in other.run("check", check=False).stderr
    del other.environment["LABCAL_IDLE_MINUTES"]
    other.run("check")
    secret = other.data / "secret-key"
    assert secret.read_text() != settings.SECRET_KEY
    assert len(secret.read_text()) >= 50
    assert secret.stat().st_mode & 0o077 == 0
