from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.sessions.models import Session
from django.db.models import F
from django.test import Client
from django.utils import timezone
from lxml import html

from labcal.core.models import ApiToken, AuditEntry
from labcal.core.services import second_factors, writing
from tests.access.people import (
    NEW_PASSWORD,
    app_code,
    choose_password,
    is_signed_in,
    password_link,
    secret_on,
    sign_in,
    turn_on_two_step,
)
from tests.laboratory import PASSWORD

POLLING = {"HX-Request": "true", "HX-Target": "main"}


def test_five_wrong_passwords_lock_that_account_for_a_while(lab):
    assert [sign_in("manager", "wrong").status_code for _ in range(5)] == [200, 200, 200, 200, 429]
    refused = sign_in("manager")
    assert (refused.status_code, refused["Retry-After"]) == (429, "900")
    assert "Try again in 15 minutes" in refused.text
    assert not is_signed_in(refused.client)

    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=16))
    assert is_signed_in(sign_in("manager").client)


def test_a_lockout_spares_colleagues_behind_the_same_proxy_and_the_owner_elsewhere(lab):
    for _ in range(6):
        sign_in("manager", "wrong")
    assert is_signed_in(sign_in("technician").client)
    assert is_signed_in(sign_in("manager", REMOTE_ADDR="127.0.0.2").client)


def test_a_forwarding_header_does_not_lift_a_lockout(lab):
    replies = [sign_in("manager", "wrong", headers={"X-Forwarded-For": f"127.0.0.{n}"}) for n in range(2, 7)]
    assert replies[-1].status_code == 429


@pytest.mark.parametrize(
    ("path", "form"),
    [
        ("/password/", {"current": "guessed", "password": NEW_PASSWORD, "repeated": NEW_PASSWORD}),
        ("/tokens/new/", {"name": "Signing", "may_sign": "on", "password": "guessed"}),
        ("/two-step/on/", {"code": "123456", "password": "guessed"}),
        ("/two-step/off/", {"password": "guessed"}),
        ("/accounts/1/confirm/", {"seen": "x", "password": "guessed"}),
    ],
)
def test_every_password_check_counts_and_keeps_no_password(lab, path, form):
    browser = lab.browser(lab.manager)
    assert [browser.post(path, form).status_code for _ in range(5)] == [200, 200, 200, 200, 429]
    assert sign_in("manager").status_code == 429
    kept = AccessAttempt.objects.get().post_data
    assert not any(secret in kept for secret in ("guessed", NEW_PASSWORD, "123456"))


def test_wrong_passwords_at_signing_count_and_then_the_right_one_signs_nothing(lab):
    certificate, browser = lab.submitted(), lab.browser(lab.manager)
    page = browser.get(certificate.get_absolute_url())
    form = next(form for form in html.fromstring(page.text).forms if "password" in form.fields)
    sent = dict(form.form_values()) | {
        button.get("name"): button.get("value", "") for button in form.xpath(".//button[@name]")
    }
    for password in [*["guessed"] * 5, PASSWORD]:
        reply = browser.post(form.action or certificate.get_absolute_url(), sent | {"password": password})
    assert reply.status_code == 429
    assert writing.stored(certificate).status == "in_review"


def test_only_a_signing_token_takes_the_password(lab):
    browser = lab.browser(lab.manager)
    secret_on(browser.post("/tokens/new/", {"name": "Plain"}))
    assert "required" in browser.post("/tokens/new/", {"name": "Refused", "may_sign": "on"}).text
    secret_on(browser.post("/tokens/new/", {"name": "Signing", "may_sign": "on", "password": PASSWORD}))
    assert dict(ApiToken.objects.values_list("name", "may_sign")) == {"Plain": False, "Signing": True}


def let_pass(browser, minutes):
    session, ends = browser.session, Session.objects.get().expire_date
    session["active_at"] -= 60 * minutes
    session.save()
    Session.objects.update(expire_date=ends)
    Session.objects.update(expire_date=F("expire_date") - timedelta(minutes=minutes))


def test_a_session_lasts_while_it_is_used_and_ends_when_idle(lab):
    browser = sign_in("technician").client
    for _ in range(2):
        let_pass(browser, 100)
        assert is_signed_in(browser)
    let_pass(browser, 121)
    assert not is_signed_in(browser)


def test_polling_for_a_job_is_not_activity(lab):
    browser = sign_in("technician").client
    let_pass(browser, 100)
    assert "Sign out" in browser.get("/jobs/", headers=POLLING).text
    let_pass(browser, 21)
    assert browser.get("/jobs/", headers=POLLING)["HX-Refresh"] == "true"
    assert not is_signed_in(browser)


def test_deactivation_ends_sessions_tokens_and_links_for_good(lab):
    browser, program, admin = lab.browser(lab.technician), lab.api(lab.technician), lab.api(lab.admin)
    link = password_link(lab.browser(lab.admin), lab.technician)
    assert admin.patch(f"/api/v1/accounts/{lab.technician.pk}/", {"is_active": False}).status_code == 200
    assert not is_signed_in(sign_in("technician").client)
    assert admin.patch(f"/api/v1/accounts/{lab.technician.pk}/", {"is_active": True}).status_code == 200

    assert not is_signed_in(browser)
    assert program.get("/api/v1/instruments/").status_code == 401
    assert Client().get(link).status_code == 403
    assert is_signed_in(sign_in("technician").client)


def second_step(username, code):
    browser = sign_in(username).client
    return browser.post("/sign-in/code/", {"code": code})


def test_with_two_step_sign_in_the_password_alone_opens_nothing(lab):
    browser, elsewhere = lab.browser(lab.manager), lab.browser(lab.manager)
    assert 'src="data:image/svg+xml' in browser.get("/two-step/on/").text
    key, _ = turn_on_two_step(browser)
    assert is_signed_in(browser)
    assert not is_signed_in(elsewhere)

    half_way = Client().post("/sign-in/", {"username": "manager", "password": PASSWORD, "next": "/jobs/"}).client
    assert not is_signed_in(half_way)
    assert half_way.get("/api/v1/instruments/").status_code == 401
    code = app_code(key, steps_ahead=1)
    assert half_way.post("/sign-in/code/", {"code": code}).url == "/jobs/"
    assert is_signed_in(half_way)
    assert not is_signed_in(second_step("manager", code).client)


def test_the_second_step_does_not_stand_in_for_the_password(lab):
    _, codes = turn_on_two_step(lab.browser(lab.manager))
    assert Client().post("/sign-in/code/", {"code": codes[0]}).url == "/sign-in/"


def test_a_wrong_code_does_not_turn_two_step_on(lab):
    page = lab.browser(lab.manager).post("/two-step/on/", {"code": "abc", "password": PASSWORD})
    assert "not the app" in page.text
    assert not second_factors.is_enrolled(lab.manager)


def test_a_recovery_code_works_once_and_is_audited(lab):
    _, codes = turn_on_two_step(lab.browser(lab.manager))
    assert len(set(codes)) == 10
    assert is_signed_in(second_step("manager", codes[0].upper()).client)
    assert not is_signed_in(second_step("manager", codes[0]).client)
    assert AuditEntry.objects.filter(action="used a recovery code of").count() == 1


def test_wrong_codes_lock_the_account_although_the_password_is_right(lab):
    _, codes = turn_on_two_step(lab.browser(lab.manager))
    waiting = sign_in("manager").client
    assert [second_step("manager", "wrong").status_code for _ in range(5)] == [200, 200, 200, 200, 429]
    assert waiting.post("/sign-in/code/", {"code": codes[0]}).status_code == 429
    assert not is_signed_in(waiting)


def test_a_password_link_does_not_pass_the_second_step(lab):
    turn_on_two_step(lab.browser(lab.manager))
    assert not is_signed_in(choose_password(password_link(lab.browser(lab.admin), lab.manager)))


def test_only_an_administrator_resets_a_second_factor_and_says_why(lab):
    turn_on_two_step(owner := lab.browser(lab.manager))
    path = f"/accounts/{lab.manager.pk}/two-step/off/"
    assert lab.browser(lab.technician).post(path, {"reason": "Lost"}).status_code == 403
    assert lab.browser(lab.admin).post(path, {"reason": "Lost phone"}).status_code == 302

    entry = AuditEntry.objects.get(action="turned off two-step sign-in for")
    assert (entry.actor, entry.reason) == (lab.admin, "Lost phone")
    assert not is_signed_in(owner)
    assert is_signed_in(sign_in("manager").client)


def test_its_owner_turns_two_step_off_with_the_password(lab):
    turn_on_two_step(browser := lab.browser(lab.auditor))
    assert browser.post("/two-step/off/", {"password": PASSWORD}).status_code == 302
    assert is_signed_in(sign_in("auditor").client)
