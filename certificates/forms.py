from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from labcal.core.forms.base import Form
from labcal.core.models import User


class SignForm(Form):
    fingerprint = forms.CharField(widget=forms.HiddenInput)
    password = forms.CharField(
        label="Your password, to sign", strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )

    def __init__(self, *args: Any, signer: User, **options: Any) -> None:
        super().__init__(*args, **options)
        self.signer = signer

    def clean_password(self) -> str:
        if not self.signer.check_password(self.cleaned_data["password"]):
            raise ValidationError("This is not your password. Nothing was signed.")
        return ""


class ReturnForm(Form):
    comment = forms.CharField(label="Or return it with a comment", max_length=2000, widget=forms.Textarea({"rows": 2}))
