from collections.abc import Iterable
from typing import Any

from django import forms

from instruments.forms.characteristics import characteristic_field
from instruments.forms.decisions import optional_rule_field
from instruments.forms.figures import figures_field
from instruments.models import Customer, Instrument
from instruments.models.instruments import KINDS_WITH
from instruments.models.suitability import units_of
from labcal.core.forms.base import RecordForm
from labcal.core.languages import LANGUAGES
from labcal.metrology import kinds
from labcal.metrology.terms import item_needs

_UNIT_FIELDS = {"temperature_unit": kinds.DIRECT, "resistance_unit": kinds.RESISTIVE, "emf_unit": ("thermocouple",)}
_ITEM_TERMS = dict.fromkeys(term for kind in kinds.CALIBRATABLE for term in item_needs(kind, wires=2).all)


class CustomerForm(RecordForm[Customer]):
    language = forms.ChoiceField(
        label="Language of certificates", choices={"": "The laboratory's", **LANGUAGES}, required=False
    )
    decision_rule = optional_rule_field("None agreed: the procedure's")

    class Meta(RecordForm.Meta):
        model = Customer
        fields = ["name", "contact", "email", "address", "language", "decision_rule", "prints_due_dates"]


def _unit_field(kind: str) -> forms.ChoiceField:
    return forms.ChoiceField(label="Read in", choices=[(unit, unit) for unit in units_of(kind)])


class InstrumentForm(RecordForm[Instrument]):
    owner = forms.ChoiceField(
        label="Belongs to",
        choices={"customer": "A customer", "new_customer": "A new customer", "laboratory": "This laboratory"},
    )
    customer_name = forms.CharField(label="Customer's name", max_length=160)
    customer_address = forms.CharField(
        label="Customer's address", max_length=400, required=False, widget=forms.Textarea(attrs={"rows": 2})
    )
    temperature_unit, resistance_unit, emf_unit = (_unit_field(each[0]) for each in _UNIT_FIELDS.values())
    characteristic = characteristic_field(
        ["callendar_van_dusen", "its90", "steinhart_hart", "thermocouple"],
        none="Choose…",
        label="Nominal characteristic",
        help_text="What its signal is compared with when it is calibrated here.",
    )
    figures = figures_field(
        [term for term in _ITEM_TERMS if term != "item_resolution"],
        columns=["unit"],
        label="Terms known from its data sheet",
        help_text="Optional, such as its hysteresis. A test recorded in a session takes their place.",
    )

    sections = {
        "What it is": [
            *("kind", "serial_number", "asset_number", "maker", "model", "owner", "customer", "customer_name"),
            *("customer_address", "is_standard"),
        ],
        "How it is read": [*_UNIT_FIELDS, *KINDS_WITH],
        "Keeping it": ["interval_months", "drift_limit", "drift_method", "location", "notes"],
    }
    shown_when = {
        "customer": ("owner", ["customer"]),
        "customer_name": ("owner", ["new_customer"]),
        "customer_address": ("owner", ["new_customer"]),
        "is_standard": ("owner", ["laboratory"]),
        **dict.fromkeys(["drift_limit", "drift_method"], ("is_standard", ["True"])),
        **{name: ("kind", having) for name, having in (KINDS_WITH | _UNIT_FIELDS).items()},
    }

    class Meta(RecordForm.Meta):
        model = Instrument
        fields = [
            *("kind", "serial_number", "asset_number", "maker", "model", "customer", "is_standard"),
            *(*KINDS_WITH, "interval_months", "drift_limit", "drift_method", "location", "notes"),
        ]

    def __init__(self, *args: Any, offered: Iterable[kinds.Kind], is_own: bool, **options: Any) -> None:
        super().__init__(*args, **options)
        self.set_choices("kind", {kind: kinds.NAMES[kind] for kind in offered})
        self.fields["customer"].required = True
        self.set_empty_label("customer", "Choose…")
        self.initial.update(dict.fromkeys(_UNIT_FIELDS, self.instance.unit))
        self.initial["owner"] = "laboratory" if is_own else "customer" if Customer.objects.exists() else "new_customer"
        if not self.is_bound and not self.instance.kind:
            self.initial["kind"] = next(iter(offered))

    def instrument(self) -> Instrument:
        given = self.cleaned_data
        self.instance.unit = next((given[name] for name in _UNIT_FIELDS if name in given), "")
        if given["owner"] == "new_customer":
            self.instance.customer = Customer(name=given["customer_name"], address=given["customer_address"])
        return self.instance
