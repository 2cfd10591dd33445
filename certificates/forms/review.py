from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from labcal.core.forms.base import FileForm, Form
from labcal.core.services.accounts import confirms_identity


def _text(label: str, help_text: str = "", **options: Any) -> forms.CharField:
    return forms.CharField(
        label=label, help_text=help_text, max_length=2000, widget=forms.Textarea({"rows": 2}), **options
    )


class SignForm(Form):
    justification = _text("Why the warnings that arose since submission are acceptable", required=False)
    password = forms.CharField(
        label="Your password, to sign", strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )

    def __init__(self, *args: Any, request: Any, has_new_warnings: bool, **options: Any) -> None:
        super().__init__(*args, **options)
        self.request = request
        if not has_new_warnings:
            self.fields["justification"].widget = forms.HiddenInput()

    def clean_password(self) -> str:
        if not confirms_identity(self.request, self.cleaned_data["password"]):
            raise ValidationError("This is not your password. Nothing was signed.")
        return ""


class ReturnForm(Form):
    comment = _text("Or return it with a comment")


class AmendmentForm(Form):
    changes = _text("What changes", "Printed on the amendment, such as “The serial number”.")
    reason = _text("Why", "Printed too, such as “It was mistyped”.")


class SealForm(FileForm):
    password = forms.CharField(label="The file's password", required=False, strip=False, widget=forms.PasswordInput)


class LabelsForm(Form):
    layout = forms.ChoiceField(choices={"sheet": "On sheets of labels", "single": "One a page, for a label printer"})
    skip = forms.IntegerField(
        label="Labels already used on the first sheet", min_value=0, max_value=100, initial=0, required=False
    )
