"""Getting in: the password, the second step, and the links at which a password is chosen."""

import time
from typing import Any

from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LoginView
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.cache import never_cache

from labcal.core.forms.accounts import CodeForm, ForgottenForm, NewPasswordForm
from labcal.core.models import User
from labcal.core.services import password_links, second_factors
from labcal.core.views.errors import refusal
from labcal.core.views.pages import form_page, posted

SECOND_STEP_SECONDS = 300
_HALF_WAY = "half_way"


class SignInView(LoginView):
    template_name = "core/sign_in.html"

    def get_context_data(self, **context: Any) -> dict[str, Any]:
        return super().get_context_data(**context) | {"mails_links": password_links.can_be_mailed()}

    def form_valid(self, form: Any) -> HttpResponse:
        return redirect(_admit(self.request, form.get_user(), then=self.get_success_url()))


@login_not_required
@never_cache
def second_step(request: HttpRequest) -> HttpResponse:
    pk, fingerprint, since, then = request.session.get(_HALF_WAY, (None, "", 0, ""))
    account = User.objects.filter(pk=pk, is_active=True).first()
    if not account or account.credentials_fingerprint != fingerprint or time.time() - since > SECOND_STEP_SECONDS:
        return redirect("sign_in")

    def save(form: CodeForm) -> str:
        if not second_factors.accepts(request, account, form.cleaned_data["code"]):
            raise ValidationError({"code": "This code is wrong, or has been used. Try the app's next one."})
        del request.session[_HALF_WAY]
        auth.login(request, account)
        return str(then)

    intro = "Type the code that your authenticator app shows, or one of your recovery codes."
    return form_page(request, CodeForm(posted(request)), save, title="Second step", intro=intro, button="Sign in")


@login_not_required
def forgotten_password(request: HttpRequest) -> HttpResponse:
    if not password_links.can_be_mailed():
        return refusal(request, 404, "This installation sends no mail. Ask an administrator for a password link.")

    def save(form: ForgottenForm) -> str:
        password_links.send(form.cleaned_data["name"])
        messages.success(request, "If that account has an email address, a link is on its way. It works for an hour.")
        return reverse("sign_in")

    return form_page(request, ForgottenForm(posted(request)), save, title="Forgotten password", button="Mail me a link")


@login_not_required
@never_cache
def choose_password(request: HttpRequest, pk: int, token: str) -> HttpResponse:
    account = User.objects.filter(pk=pk).first()
    if not account or password_links.helpers_behind(account, token) is None:
        return refusal(request, 403, password_links.SPENT)

    def save(form: NewPasswordForm) -> str:
        owner = password_links.redeem(account=account, token=token, password=form.cleaned_data["password"])
        return _admit(request, owner, then=owner.get_absolute_url() if owner.is_kept_from_signing else reverse("home"))

    title = f"Choose a password for {account.username}"
    return form_page(request, NewPasswordForm(posted(request)), save, title=title, button="Set password")


def _admit(request: HttpRequest, account: User, *, then: str) -> str:
    """Where someone goes who has shown the account's password."""
    if not second_factors.is_enrolled(account):
        auth.login(request, account)
        return then
    request.session.cycle_key()
    request.session[_HALF_WAY] = (account.pk, account.credentials_fingerprint, time.time(), then)
    return reverse("second_step")
