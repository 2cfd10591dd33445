from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from labcal.core.forms.base import Form, RecordForm
from labcal.core.models import ApiToken, User
from labcal.core.roles import Right, Role

ROLES_HELP = (
    "A technician registers equipment and measures. A quality manager also approves and signs. "
    "An auditor only reads. An administrator keeps the accounts and the laboratory's profile."
)


def _password_field(label: str, **options: Any) -> forms.CharField:
    widget = forms.PasswordInput(attrs={"autocomplete": "new-password"})
    return forms.CharField(label=label, strip=False, max_length=200, widget=widget, **options)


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
    current = forms.CharField(label="Current password", strip=False, widget=forms.PasswordInput)
    field_order = ["current"]


class TokenForm(RecordForm[ApiToken]):
    password = forms.CharField(label="Your password", strip=False, widget=forms.PasswordInput)

    shown_when = {"password": ("may_sign", ["True"])}

    class Meta(RecordForm.Meta):
        model = ApiToken
        fields = ["name", "may_sign"]

    def __init__(self, *args: Any, owner: User, **options: Any) -> None:
        super().__init__(*args, **options)
        self.owner = owner
        if not owner.may(Right.APPROVE):
            del self.fields["may_sign"], self.fields["password"]

    def clean_password(self) -> str:
        if not self.owner.check_password(self.cleaned_data["password"]):
            raise ValidationError("This is not your password.")
        return ""
