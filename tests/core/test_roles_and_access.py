import hashlib

import pytest
from django.core.exceptions import PermissionDenied
from django.test import Client
from rest_framework.test import APIClient

from budgets.models import Procedure
from budgets.services import evaluations, orders, points, readings, sessions
from certificates.services import review, signing
from instruments.models import Customer
from instruments.services import register
from labcal.core.errors import ConflictError
from labcal.core.models import ApiToken, AuditEntry, Laboratory, User
from labcal.core.services import accounts, approvals, password_links, tokens, writing
from labcal.core.services.laboratory import save_laboratory, setup_code
from tests.core.steps import API, Page, visit
from tests.laboratory import PASSWORD


def bearer(secret):
    return APIClient(headers={"Authorization": f"Bearer {secret}"})


@pytest.mark.parametrize("role", ["auditor", "admin"])
def test_only_those_at_the_bench_may_work(lab, role):
    order = lab.measured()
    session = order.sessions.get()
    point, entries = session.points.get(), AuditEntry.objects.count()
    work = {
        register.save_customer: {"customer": Customer(name="Another")},
        register.save_instrument: {"instrument": order.instrument},
        register.set_status: {"instrument": order.instrument, "status": "retired", "reason": "Worn"},
        approvals.save_draft: {"record": Procedure(name="New", description="New")},
        sessions.save_session: {"session": session},
        sessions.add_instruments: {"session": session, "instruments": []},
        sessions.remove_instrument: {"session": session, "instrument": order.instrument, "reason": "Wrong"},
        sessions.cancel_session: {"session": session, "reason": "Wrong"},
        points.save_point: {"point": point},
        points.discard_point: {"point": point, "reason": "Wrong"},
        readings.exclude_reading: {"reading": point.readings.first(), "reason": "Wrong"},
        orders.save_order: {"order": order},
        orders.reject: {"order": order, "reason": "Broken"},
        evaluations.recalculate: {"session": session},
        review.submit: {"order": order},
    }
    for service, arguments in work.items():
        with pytest.raises(PermissionDenied):
            service(actor=getattr(lab, role), **arguments)
    assert AuditEntry.objects.count() == entries


@pytest.mark.parametrize("role", ["technician", "auditor", "admin"])
def test_only_a_quality_manager_approves_retires_and_signs(lab, role):
    actor, certificate = getattr(lab, role), lab.submitted()
    with pytest.raises(PermissionDenied):
        approvals.approve(actor=actor, record=Procedure.objects.filter(status="draft").first())
    with pytest.raises(PermissionDenied):
        approvals.retire(actor=actor, record=Procedure.objects.get(status="approved"), reason="Old")
    with pytest.raises(PermissionDenied):
        signing.sign(actor=actor, certificate=certificate, fingerprint=certificate.fingerprint)


@pytest.mark.parametrize("role", ["technician", "manager", "auditor"])
def test_only_an_administrator_keeps_accounts_and_the_profile(lab, role):
    actor = getattr(lab, role)
    with pytest.raises(PermissionDenied):
        accounts.save_account(actor=actor, account=actor)
    with pytest.raises(PermissionDenied):
        password_links.give(actor=actor, account=lab.manager)
    with pytest.raises(PermissionDenied):
        save_laboratory(actor=actor, laboratory=Laboratory.current())


def test_a_role_is_judged_as_it_is_now(lab):
    User.objects.filter(pk=lab.technician.pk).update(roles=["auditor"])
    with pytest.raises(PermissionDenied):
        register.save_customer(actor=lab.technician, customer=Customer(name="Another"))


def test_saving_a_draft_never_approves_it(lab):
    record = Procedure(name="New", description="New", status="approved")
    assert approvals.save_draft(actor=lab.technician, record=record).status == "draft"


def test_the_last_administrator_stays(lab):
    lab.admin.is_active = False
    with pytest.raises(ConflictError):
        accounts.save_account(actor=lab.admin, account=lab.admin)
    assert writing.stored(lab.admin).is_active


def test_a_token_is_shown_once_and_only_its_hash_is_kept(lab):
    page = visit(lab, "token_new").send(name="Bench")
    (secret,) = [word for word in page.text.split() if word.startswith("labcal_")]
    assert ApiToken.objects.get().digest == hashlib.sha256(secret.encode()).hexdigest()
    assert secret not in str([*ApiToken.objects.values(), *AuditEntry.objects.values()])
    assert bearer(secret).get(f"{API}/customers/").status_code == 200


@pytest.mark.parametrize("end", ["revoked", "inactive", "mistyped"])
def test_a_token_stops_working(lab, end):
    token, secret = tokens.create_token(owner=lab.technician, name="Bench")
    if end == "revoked":
        assert lab.api(lab.admin).post(f"{API}/tokens/{token.pk}/revoke/").status_code == 200
    if end == "inactive":
        lab.api(lab.admin).patch(f"{API}/accounts/{lab.technician.pk}/", {"is_active": False})
    assert bearer(secret[:-1] if end == "mistyped" else secret).get(f"{API}/customers/").status_code == 401


def test_nobody_else_revokes_a_token(lab):
    token, _ = tokens.create_token(owner=lab.technician, name="Bench")
    with pytest.raises(PermissionDenied):
        tokens.revoke_token(actor=lab.manager, token=token)


def test_a_signing_token_needs_the_role_and_the_password(lab):
    with pytest.raises(PermissionDenied):
        tokens.create_token(owner=lab.technician, name="Signing", may_sign=True)
    page = visit(lab, "token_new", user=lab.manager)
    page.send(name="Signing", may_sign="on", password="a wrong password")
    assert not ApiToken.objects.exists()
    page.send(name="Signing", may_sign="on", password=PASSWORD)
    assert ApiToken.objects.get().may_sign


def test_only_a_signing_token_signs_over_rest(lab):
    certificate = lab.submitted()
    address, body = f"{API}/certificates/{certificate.pk}/sign/", {"fingerprint": certificate.fingerprint}
    assert bearer(tokens.create_token(owner=lab.manager, name="Plain")[1]).post(address, body).status_code == 403
    assert lab.browser(lab.manager).post(address, body, content_type="application/json").status_code == 403
    assert lab.api(lab.manager).post(address, body).json()["status"] == "signed"


def test_a_password_link_works_once(lab):
    link, client = password_links.give(actor=lab.admin, account=lab.auditor), Client()
    Page(client, client.get(link)).save(password="another long phrase", repeated="another long phrase")
    assert writing.stored(lab.auditor).check_password("another long phrase")
    assert Client().get(link).status_code == 403


def test_the_first_run_needs_the_setup_code_and_happens_once(db):
    client = Client()
    page = Page(client, client.get("/", follow=True))
    typed = {"name": "Lab", "address": "Here", "username": "first", "full_name": "First account"}
    typed |= {"password": PASSWORD, "repeated": PASSWORD}
    assert setup_code() not in page.response.content.decode()
    assert not page.send(typed, code="0" * 16).is_saved
    assert not Laboratory.objects.exists()
    page.save(typed, code=setup_code())
    page.send(typed, code=setup_code(), username="second")
    assert list(User.objects.values_list("username", "roles")) == [("first", ["quality_manager", "administrator"])]
    assert set(Procedure.objects.values_list("status", flat=True)) == {"draft"}
