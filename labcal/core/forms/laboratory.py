from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.crypto import constant_time_compare

from labcal.core.forms.accounts import ROLES_HELP, NewPasswordForm
from labcal.core.forms.base import Form, RecordForm, ValueForm
from labcal.core.forms.fields import NumberField
from labcal.core.forms.nested import RowsField
from labcal.core.models import Laboratory
from labcal.core.models.laboratory import time_zones
from labcal.core.roles import Role
from labcal.core.services.laboratory import setup_code
from labcal.metrology import kinds
from labcal.metrology.scope import Capability


def _time_zone_field(**options: Any) -> forms.ChoiceField:
    return forms.ChoiceField(
        choices=lambda: [(zone, zone.replace("_", " ")) for zone in time_zones()],
        help_text="It decides the dates on certificates.",
        **options,
    )


class LaboratoryForm(RecordForm[Laboratory]):
    time_zone = _time_zone_field()
    sections = {
        "Laboratory": ["name", "accreditation", "email", "address", "country", "time_zone"],
        "Certificates": [
            *("number_pattern", "paper_size", "language", "traceability_statement", "closing_statement"),
            "independent_signing",
        ],
    }

    class Meta(RecordForm.Meta):
        model = Laboratory
        exclude = ["logo", "scope"]


class CapabilityForm(ValueForm[Capability]):
    kind = forms.ChoiceField(
        choices=[("", "Every kind"), *((kind, kinds.NAMES[kind]) for kind in kinds.CALIBRATABLE)], required=False
    )
    lower = NumberField(label="From (°C)")
    upper = NumberField(label="To (°C)")
    value = NumberField(label="CMC, as U (K)")
    per_kelvin = NumberField(label="+ per °C of |t|", required=False)

    def build(self, given: dict[str, Any]) -> Capability:
        return Capability(**given)


class ScopeForm(Form):
    scope = RowsField(CapabilityForm, keys=("lower", "upper", "value"), label="")
    reason = forms.CharField(label="Reason for the change", required=False, help_text="It is kept in the audit trail.")


class FirstRunForm(NewPasswordForm):
    code = forms.CharField(label="Setup code", help_text="It is in the address that “labcal serve” printed.")
    name = forms.CharField(label="Laboratory name", max_length=160)
    address = forms.CharField(max_length=400, widget=forms.Textarea(attrs={"rows": 3}))
    time_zone = _time_zone_field(initial="UTC", widget=forms.Select(attrs={"data-local-time-zone": True}))
    username = forms.CharField(max_length=60)
    full_name = forms.CharField(max_length=120, help_text="As it is printed on certificates.")
    roles = forms.MultipleChoiceField(
        label="Your roles besides administrator",
        choices=[(role.value, role.label) for role in (Role.TECHNICIAN, Role.QUALITY_MANAGER)],
        initial=[Role.QUALITY_MANAGER],
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text=ROLES_HELP,
    )
    sections = {
        "Your laboratory": ["name", "time_zone", "address"],
        "Your account": ["username", "full_name", "password", "repeated", "roles"],
    }

    def clean_code(self) -> str:
        if not constant_time_compare(self.cleaned_data["code"], setup_code()):
            raise ValidationError("This is not the setup code. Open the address that “labcal serve” printed.")
        return str(self.cleaned_data["code"])
