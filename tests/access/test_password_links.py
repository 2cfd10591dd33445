import re
import time

import pytest
from django.core.exceptions import PermissionDenied
from django.core.management import CommandError, call_command
from django.test import Client

from labcal.core.models import AuditEntry
from labcal.core.roles import Right
from labcal.core.services import tokens, writing
from tests.access.people import (
    NEW_PASSWORD,
    add_account,
    choose_password,
    is_signed_in,
    password_link,
    sign_in,
    turn_on_two_step,
)
from tests.laboratory import PASSWORD


@pytest.fixture
def mailed_link(settings, mailoutbox):
    settings.LABCAL_MAIL_IS_CONFIGURED, settings.LABCAL_URL = True, "http://testserver"

    def ask(name):
        mailoutbox.clear()
        assert Client().post("/password/forgotten/", {"name": name}).url == "/sign-in/"
        return re.search(r"http://\S+", mailoutbox[0].body)[0] if mailoutbox else None

    return ask


def may_sign(account):
    return writing.stored(account).may(Right.APPROVE)


def edit(lab, account, **fields):
    assert lab.api(lab.admin).patch(f"/api/v1/accounts/{account.pk}/", fields).status_code == 200


def confirm(browser, account, seen=None):
    seen = seen or writing.stored(account).credentials_fingerprint
    return browser.post(f"/accounts/{account.pk}/confirm/", {"seen": seen, "password": PASSWORD})


def later(monkeypatch, hours):
    now = time.time()
    monkeypatch.setattr("django.core.signing.time.time", lambda: now + 3600 * hours)


def test_an_administrator_who_uses_a_link_cannot_sign_as_its_owner(lab):
    certificate, old_token, old_browser = lab.submitted(), lab.api(lab.manager), lab.browser(lab.manager)
    impostor = choose_password(password_link(lab.browser(lab.admin), lab.manager))

    assert "cannot approve or sign" in impostor.get(lab.manager.get_absolute_url()).text
    with pytest.raises(PermissionDenied, match="labcal confirm manager"):
        lab.sign(certificate)
    with pytest.raises(PermissionDenied):
        tokens.create_token(owner=lab.manager, name="Signing", may_sign=True)
    assert old_token.get("/api/v1/certificates/").status_code == 401
    assert not is_signed_in(old_browser)


def test_a_link_that_is_not_used_suspends_nothing(lab):
    password_link(lab.browser(lab.admin), lab.manager)
    assert may_sign(lab.manager)


def test_changing_the_password_or_the_roles_afterwards_does_not_help(lab):
    impostor = choose_password(password_link(lab.browser(lab.admin), lab.technician))
    changed = impostor.post("/password/", {"current": NEW_PASSWORD, "password": PASSWORD, "repeated": PASSWORD})
    assert changed.status_code == 302
    edit(lab, lab.technician, roles=["quality_manager"])
    cleared = lab.api(lab.admin).patch(f"/api/v1/accounts/{lab.technician.pk}/", {"awaits_confirmation": False})
    assert (cleared.status_code, list(cleared.json())) == (400, ["awaits_confirmation"])
    assert not may_sign(lab.technician)


def test_another_quality_manager_confirms_the_owner(lab):
    colleague = add_account(lab, "colleague", "quality_manager")
    owner = choose_password(password_link(lab.browser(lab.admin), lab.manager))
    _, made_meanwhile = tokens.create_token(owner=lab.manager, name="Meanwhile")
    assert confirm(owner, lab.manager).status_code == 403
    assert "changed meanwhile" in confirm(lab.browser(colleague), lab.manager, seen="outdated").text
    assert not may_sign(lab.manager)

    assert confirm(lab.browser(colleague), lab.manager).status_code == 302
    assert lab.issued().signed_by == lab.manager
    assert AuditEntry.objects.get(action="confirmed the owner of").actor == colleague
    assert tokens.valid_token(made_meanwhile) is None


def test_the_administrator_cannot_confirm_it_even_through_an_account_made_for_that(lab):
    edit(lab, lab.admin, roles=["administrator", "quality_manager"])
    admin, puppet = lab.browser(lab.admin), add_account(lab, "puppet", "administrator", "quality_manager")
    as_puppet = choose_password(password_link(admin, puppet), PASSWORD)
    choose_password(password_link(as_puppet, lab.manager))

    assert [confirm(browser, lab.manager).status_code for browser in (admin, as_puppet)] == [403, 403]
    assert confirm(admin, puppet).status_code == 403
    assert not may_sign(lab.manager)


def test_the_operator_confirms_at_the_command_line(lab, monkeypatch):
    choose_password(password_link(lab.browser(lab.admin), lab.manager))
    monkeypatch.setattr("builtins.input", lambda _: "n")
    with pytest.raises(CommandError, match="Nothing was changed"):
        call_command("confirm", "manager")
    monkeypatch.setattr("builtins.input", lambda _: "y")
    call_command("confirm", "manager")
    assert may_sign(lab.manager)
    with pytest.raises(CommandError, match="needs no confirmation"):
        call_command("confirm", "manager")


def test_the_operator_lets_in_someone_who_is_locked_out_and_has_lost_the_app(lab, monkeypatch):
    turn_on_two_step(lab.browser(lab.admin))
    for _ in range(5):
        sign_in("admin", "wrong")
    monkeypatch.setattr("labcal.core.management.commands.changepassword.getpass", lambda _: NEW_PASSWORD)
    call_command("changepassword", "admin", "--no-two-step")
    assert is_signed_in(sign_in("admin", NEW_PASSWORD).client)


def test_a_link_works_once_for_one_account_and_for_three_days(lab, monkeypatch):
    admin = lab.browser(lab.admin)
    used, unused = password_link(admin, lab.technician), password_link(admin, lab.auditor)
    assert Client().get(used.replace(f"/{lab.technician.pk}/", f"/{lab.manager.pk}/")).status_code == 403
    choose_password(used)
    assert [Client().get(link).status_code for link in (used, unused)] == [403, 200]
    later(monkeypatch, 73)
    assert Client().get(unused).status_code == 403


def test_without_mail_the_page_sends_people_to_an_administrator(lab):
    assert "/password/forgotten/" not in Client().get("/sign-in/").text
    assert Client().post("/password/forgotten/", {"name": "manager"}).status_code == 404


def test_a_mailed_link_suspends_signing_until_the_address_has_been_confirmed_once(lab, mailed_link):
    colleague = add_account(lab, "colleague", "quality_manager")
    edit(lab, lab.manager, email="manager@example.org")
    choose_password(mailed_link("Manager@example.org"))
    assert not may_sign(lab.manager)
    assert "manager@example.org" in lab.browser(colleague).get(f"/accounts/{lab.manager.pk}/confirm/").text
    confirm(lab.browser(colleague), lab.manager)

    assert is_signed_in(choose_password(mailed_link("manager"), PASSWORD))
    assert may_sign(lab.manager)

    edit(lab, lab.manager, email="admin@example.org")
    choose_password(mailed_link("manager"))
    assert not may_sign(lab.manager)


def test_mailed_links_are_few_short_lived_and_betray_no_account(lab, mailed_link, monkeypatch):
    edit(lab, lab.technician, email="technician@example.org")
    assert mailed_link("nobody") is mailed_link("auditor") is None
    links = [mailed_link("technician") for _ in range(4)]
    assert [bool(link) for link in links] == [True, True, True, False]
    assert Client().get(links[0]).status_code == 200
    later(monkeypatch, 1.1)
    assert Client().get(links[0]).status_code == 403
