from django.contrib import auth, messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from labcal.core.errors import ConflictError
from labcal.core.filters import AccountFilter
from labcal.core.forms.accounts import AccountForm, ChangePasswordForm, ConfirmationForm, TokenForm
from labcal.core.models import ApiToken, User
from labcal.core.roles import Right
from labcal.core.services import accounts, password_links, second_factors, tokens
from labcal.core.templatetags.labcal import badge, link
from labcal.core.views.errors import refusal
from labcal.core.views.lists import Action, Column, list_page
from labcal.core.views.pages import act, actor, form_page, posted, submit

COLUMNS = [
    Column("Name", link, "full_name"),
    Column("Username", lambda account: account.username, "username"),
    Column("Roles", lambda account: account.role_names),
    Column("Status", lambda account: badge("active" if account.is_active else "inactive"), "is_active"),
]


def account_list(request: HttpRequest) -> HttpResponse:
    add = Action("Add an account", reverse("user_new"), Right.ADMINISTER)
    return list_page(request, User.objects.all(), AccountFilter, COLUMNS, title="Accounts", empty="", add=add)


def account_detail(request: HttpRequest, pk: int) -> HttpResponse:
    user, account = actor(request), get_object_or_404(User, pk=pk)
    context = {
        "record": account,
        "facts": [("Username", account.username), ("Email", account.email), ("Roles", account.role_names)],
        "sees_credentials": user == account or user.may(Right.ADMINISTER),
        "has_second_factor": second_factors.is_enrolled(account),
        "recovery_codes_left": second_factors.recovery_codes_left(account),
    }
    return render(request, "core/account.html", context)


def account_edit(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    user = actor(request, Right.ADMINISTER)
    account = get_object_or_404(User, pk=pk) if pk else None
    return form_page(
        request,
        AccountForm(posted(request), instance=account),
        lambda form: accounts.save_account(actor=user, account=form.instance, reason=form.change_reason),
        title=f"Edit {account}" if account else "Add an account",
        back=account,
    )


@require_POST
@never_cache
def password_link(request: HttpRequest, pk: int) -> HttpResponse:
    account = get_object_or_404(User, pk=pk)
    try:
        path = password_links.give(actor=actor(request), account=account)
    except ConflictError as error:
        return refusal(request, 409, str(error))
    intro = f"Give this address to {account}, who chooses a password there. It works once, for three days."
    context = {"title": "Password link", "intro": intro, "secret": request.build_absolute_uri(path), "back": account}
    return render(request, "core/secret.html", context)


def account_confirm(request: HttpRequest, pk: int) -> HttpResponse:
    user, account = actor(request, Right.APPROVE), get_object_or_404(User, pk=pk)
    return form_page(
        request,
        ConfirmationForm(posted(request), request=request, initial={"seen": account.credentials_fingerprint}),
        lambda form: accounts.confirm_owner(actor=user, account=account, seen=form.cleaned_data["seen"]),
        title=f"Confirm the owner of {account.username}",
        intro=f"{account.confirmation_question} Ask them in person or by telephone.",
        button="Yes, confirm it",
        back=account,
    )


def change_password(request: HttpRequest) -> HttpResponse:
    user = actor(request)

    def save(form: ChangePasswordForm) -> User:
        if not accounts.confirms_identity(request, form.cleaned_data["current"]):
            raise ValidationError({"current": "This is not your current password."})
        accounts.set_password(account=user, password=form.cleaned_data["password"])
        auth.update_session_auth_hash(request, user)
        messages.success(request, "Your password is changed.")
        return user

    return form_page(request, ChangePasswordForm(posted(request)), save, title="Change your password", back=user)


@never_cache
def token_new(request: HttpRequest) -> HttpResponse:
    user = actor(request)
    form, context = TokenForm(posted(request), request=request, owner=user), {"title": "New API token", "back": user}

    def save(form: TokenForm) -> tuple[ApiToken, str]:
        given = form.cleaned_data
        return tokens.create_token(owner=user, name=given["name"], may_sign=given.get("may_sign", False))

    if made := submit(form, save):
        intro = "Copy it now: LabCal keeps only its hash. Send it as “Authorization: Bearer …”. It has your rights."
        return render(request, "core/secret.html", context | {"intro": intro, "secret": made[1]})
    return render(request, "core/form.html", context | {"form": form, "button": "Make token"})


@require_POST
def token_revoke(request: HttpRequest, pk: int) -> HttpResponse:
    token = get_object_or_404(ApiToken, pk=pk)
    return act(request, lambda: tokens.revoke_token(actor=actor(request), token=token), then=token, done="Revoked.")
