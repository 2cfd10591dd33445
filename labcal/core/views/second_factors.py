from urllib.parse import parse_qs, urlsplit

import segno
from django.contrib import auth
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import never_cache
from django_otp.util import random_hex

from labcal.core.forms.accounts import EnrolmentForm, IdentityForm
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import second_factors, writing
from labcal.core.views.pages import actor, form_page, posted, reason_page, submit

_KEY = "offered_totp_key"


@never_cache
def turn_on(request: HttpRequest) -> HttpResponse:
    user, key = actor(request), request.session.setdefault(_KEY, random_hex(20))
    form, context = EnrolmentForm(posted(request), request=request), {"back": user}
    if codes := submit(form, lambda form: second_factors.enrol(account=user, key=key, code=form.cleaned_data["code"])):
        del request.session[_KEY]
        auth.update_session_auth_hash(request, writing.stored(user))
        intro = "Two-step sign-in is on. Each of these signs you in once without the app. They are shown only now."
        shown = {"title": "Recovery codes", "intro": intro, "secret": " ".join(codes)}
        return render(request, "core/secret.html", context | shown)
    address = second_factors.app_address(user, key)
    offer = {
        "title": "Turn on two-step sign-in",
        "form": form,
        "button": "Turn it on",
        "picture": segno.make(address).svg_data_uri(scale=4, light="white"),
        "key": parse_qs(urlsplit(address).query)["secret"][0],
    }
    return render(request, "core/two_step.html", context | offer)


def turn_off(request: HttpRequest) -> HttpResponse:
    user = actor(request)

    def save(_: IdentityForm) -> User:
        second_factors.remove(actor=user, account=user)
        return user

    form = IdentityForm(posted(request), request=request)
    return form_page(request, form, save, title="Turn off two-step sign-in", button="Turn it off", back=user)


def reset(request: HttpRequest, pk: int) -> HttpResponse:
    user, account = actor(request, Right.ADMINISTER), get_object_or_404(User, pk=pk)
    if user == account:
        return turn_off(request)
    return reason_page(
        request,
        account,
        lambda reason: second_factors.remove(actor=user, account=account, reason=reason),
        title="Turn off two-step sign-in",
        intro=f"For when {account} has lost both the app and the recovery codes. It signs them out everywhere.",
        button="Turn it off",
    )
