from typing import Any

from django import forms

from instruments.models import Event, Instrument, IntermediateCheck
from labcal.core.forms.base import Form, RecordForm
from labcal.metrology import kinds


class EventForm(RecordForm[Event]):
    class Meta(RecordForm.Meta):
        model = Event
        fields = ["kind", "happened_on", "text"]

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.set_choices(
            "kind", {kind: label for kind, label in Event.Kind.choices if kind not in Instrument.Status.values}
        )


class CheckForm(RecordForm[IntermediateCheck]):
    shown_when = {"true_value": ("kind", ["cross_check"])}

    class Meta(RecordForm.Meta):
        model = IntermediateCheck
        fields = ["kind", "checked_on", "unit", "true_value", "reading", "limit", "notes"]

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        standard = self.instance.instrument
        units = {"true_value": "°C", "reading": standard.unit, "limit": "± K"}
        if standard.kind in kinds.ELECTRICAL:
            self.set_choices("kind", {"cross_check": "Cross-check"})
            self.initial["kind"], units = "cross_check", {"limit": "± ppm"}
        for name, unit in units.items():
            self.fields[name].label = f"{self.fields[name].label} ({unit})"
        self.fields["true_value"].required = self.fields["reading"].required = True
        if standard.kind != "readout":
            del self.fields["unit"]
        if standard.kind == "resistor":
            self.fields["true_value"].label = "Resistance found (Ω)"
            del self.fields["reading"]


class DecisionForm(Form):
    decision = forms.CharField(
        widget=forms.Textarea({"rows": 3}),
        max_length=4000,
        help_text="Why the work of this period may be signed as it is, or what is done about it.",
    )
