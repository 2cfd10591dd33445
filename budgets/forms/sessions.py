from typing import Any

from django import forms
from django.db.models import Q, QuerySet
from django.forms.renderers import BaseRenderer
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from budgets.forms.settings import tolerance_field
from budgets.models import Order, Procedure, Session
from budgets.models.procedures import TEMPERATURE_UNITS
from instruments.filters import InstrumentFilter
from instruments.forms.decisions import optional_rule_field
from instruments.models import Instrument
from labcal.core.forms.base import Form, RecordForm
from labcal.core.languages import LANGUAGES
from labcal.metrology import kinds

MOST_OFFERED = 40


def calibratable() -> QuerySet[Instrument]:
    return Instrument.objects.filter(kind__in=kinds.CALIBRATABLE).exclude(status=Instrument.Status.RETIRED)


def instrument_choices(chosen: Any, search: str = "") -> dict[str, Any]:
    """Those already ticked, then the newest that match. Unsearched, the laboratory's own equipment is left out."""
    ids = [int(text) for text in map(str, chosen or ()) if text.isascii() and text.isdecimal() and len(text) < 16]
    instruments = calibratable().select_related("customer")
    others = InstrumentFilter({"q": search}, queryset=instruments.exclude(pk__in=ids)).qs
    if not search:
        others = others.exclude(Q(is_standard=True) | Q(kind__in=kinds.SOURCES, customer=None))
    return {"chosen": instruments.filter(pk__in=ids).order_by("id"), "others": others[:MOST_OFFERED]}


class _InstrumentPicker(forms.CheckboxSelectMultiple):
    def render(self, name: str, value: Any, attrs: Any = None, renderer: BaseRenderer | None = None) -> SafeString:
        return render_to_string("budgets/parts/instrument_picker.html", instrument_choices(value))


class InstrumentsField(forms.ModelMultipleChoiceField[Instrument]):
    def __init__(self) -> None:
        messages = {"required": "Tick at least one instrument."}
        super().__init__(calibratable(), widget=_InstrumentPicker, label="", error_messages=messages)

    def clean(self, value: Any) -> Any:
        return super().clean(value).order_by("id")


class SessionForm(RecordForm[Session]):
    sections = {
        "Session": ["procedure", "title", "place"],
        "Instruments": ["instruments"],
        "Conditions": ["ambient_temperature", "ambient_variation", "ambient_humidity", "notes"],
    }

    class Meta(RecordForm.Meta):
        model = Session
        fields = [
            "procedure",
            "title",
            "place",
            "ambient_temperature",
            "ambient_variation",
            "ambient_humidity",
            "notes",
        ]

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        procedures = Procedure.objects.filter(Q(status=Procedure.Status.APPROVED) | Q(pk=self.instance.procedure_id))
        self.set_records("procedure", procedures)
        if not self.instance.pk:
            self.fields["instruments"] = InstrumentsField()
            if len(procedures) == 1:
                self.initial["procedure"] = procedures[0].pk


class AddInstrumentsForm(Form):
    instruments = InstrumentsField()


class MeasuredForm(Form):
    orders: forms.ModelMultipleChoiceField[Order] = forms.ModelMultipleChoiceField(
        Order.objects.none(), widget=forms.CheckboxSelectMultiple, label="Measured at this point", required=False
    )
    reason = forms.CharField(required=False, help_text="Needed to leave out an instrument that has readings here.")


class OrderForm(RecordForm[Order]):
    unit = forms.ChoiceField(
        label="Results in", choices={"": "The procedure's unit", **TEMPERATURE_UNITS}, required=False
    )
    language = forms.ChoiceField(choices={"": "The customer's, else the laboratory's", **LANGUAGES}, required=False)
    tolerance = tolerance_field("The procedure's")
    decision_rule = optional_rule_field("The customer's, else the procedure's")

    sections = {
        "Receipt": ["customer", "reference", "received_on", "condition"],
        "Certificate": ["unit", "language", "prints_budgets", "tolerance", "decision_rule", "remarks"],
    }

    class Meta(RecordForm.Meta):
        model = Order
        fields = [
            "customer",
            "reference",
            "received_on",
            "condition",
            "unit",
            "language",
            "prints_budgets",
            "tolerance",
            "decision_rule",
            "remarks",
        ]

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.set_empty_label("customer", "This laboratory")
