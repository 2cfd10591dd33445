from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.http import HttpRequest

from labcal.core.forms.base import Form, RecordForm
from labcal.core.models import User
from labcal.core.roles import Right, Role
from labcal.core.services.accounts import confirms_identity

ROLES_HELP = (
    "A technician registers equipment and measures. A quality manager also approves and signs. "
    "An auditor only reads. An administrator keeps the accounts and the laboratory's profile."
)


def _password_field(label: str, **options: Any) -> forms.CharField:
    widget = forms.PasswordInput(attrs={"autocomplete": "new-password"})
    return forms.CharField(label=label, strip=False, max_length=200, widget=widget, **options)


def _own_password_field(label: str) -> forms.CharField:
    return forms.CharField(label=label, strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"}))


class AccountForm(RecordForm[User]):
    roles = forms.MultipleChoiceField(choices=Role, widget=forms.CheckboxSelectMultiple, help_text=ROLES_HELP)

    class Meta(RecordForm.Meta):
        model = User
        fields = ["username", "full_name", "email", "roles", "is_active"]


class NewPasswordForm(Form):
    password = _password_field("Password", help_text="At least 10 characters.")
    repeated = _password_field("Password once more")

    def clean(self) -> dict[str, Any]:
        given = super().clean()
        if {"password", "repeated"} <= given.keys() and given["password"] != given["repeated"]:
            self.add_error("repeated", "The two passwords differ.")
        return given


class ChangePasswordForm(NewPasswordForm):
    current = _own_password_field("Current password")
    field_order = ["current"]


class ForgottenForm(Form):
    name = forms.CharField(label="Username or email address", max_length=254)


class CodeForm(Form):
    code = forms.CharField(
        max_length=20, widget=forms.TextInput(attrs={"autocomplete": "one-time-code", "autofocus": True})
    )


class IdentityForm(Form):
    """For a step that an unattended browser must not be able to take."""

    password = _own_password_field("Your password")

    def __init__(self, *args: Any, request: HttpRequest, **options: Any) -> None:
        super().__init__(*args, **options)
        self.request = request

    def clean_password(self) -> str:
        if not confirms_identity(self.request, self.cleaned_data["password"]):
            raise ValidationError("This is not your password.")
        return ""


class EnrolmentForm(CodeForm, IdentityForm):
    field_order = ["code"]


class ConfirmationForm(IdentityForm):
    seen = forms.CharField(widget=forms.HiddenInput)


class TokenForm(IdentityForm):
    name = forms.CharField(max_length=80, help_text="What will use it, such as “Bench 2 logger”.")
    may_sign = forms.BooleanField(
        label="It may sign certificates", required=False, help_text="Guard it as you do your password."
    )

    field_order = ["name", "may_sign"]
    shown_when = {"password": ("may_sign", ["True"])}

    def __init__(self, *args: Any, owner: User, **options: Any) -> None:
        super().__init__(*args, **options)
        if not owner.may(Right.APPROVE):
            del self.fields["may_sign"], self.fields["password"]

    def clean_password(self) -> str:
        return super().clean_password() if self.applies("password") else ""
