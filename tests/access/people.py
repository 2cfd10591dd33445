"""What people do on the account pages, through Django's test client."""

import re
from base64 import b32decode

from django.test import Client
from django_otp.oath import totp

from labcal.core.models import User
from labcal.core.services import accounts
from tests.laboratory import PASSWORD

NEW_PASSWORD = "another long passphrase"


def add_account(lab, username, *roles, **fields):
    account = User(username=username, full_name=username.title(), roles=list(roles), **fields)
    return accounts.set_password(account=accounts.save_account(actor=lab.admin, account=account), password=PASSWORD)


def sign_in(username, password=PASSWORD, browser=None, **options):
    return (browser or Client()).post("/sign-in/", {"username": username, "password": password}, **options)


def is_signed_in(browser):
    return browser.get("/").status_code == 200


def secret_on(page):
    return re.search(r'class="secret">([^<]+)<', page.text)[1]


def password_link(browser, account):
    return secret_on(browser.post(f"/accounts/{account.pk}/password-link/"))


def choose_password(link, password=NEW_PASSWORD):
    browser = Client()
    assert browser.post(link, {"password": password, "repeated": password}).status_code == 302
    return browser


def app_code(key, steps_ahead=0):
    return f"{totp(b32decode(key), drift=steps_ahead):06}"


def turn_on_two_step(browser):
    """The app's key and the recovery codes."""
    key = secret_on(browser.get("/two-step/on/"))
    return key, secret_on(browser.post("/two-step/on/", {"code": app_code(key), "password": PASSWORD})).split()
