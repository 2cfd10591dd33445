"""A form for each of a thermometer's own tests, made from the test's fields."""

from typing import Any

import msgspec
from django import forms

from budgets.models import Observation
from labcal.core.forms.base import RecordForm, ValueForm
from labcal.core.forms.fields import NumberField, NumberListField
from labcal.core.forms.nested import SubformField
from labcal.core.templatetags.labcal import shown
from labcal.metrology.observations import Test

# For each test: what to do, then each field's label and example. {unit} is the thermometer's.
WORDING: dict[str, tuple[str, dict[str, tuple[str, str]]]] = {
    "hysteresis": (
        "Read it at one and the same temperature, reached once from below and once from above.",
        {
            "rising": ("Reached from below ({unit})", "Such as 20.01."),
            "falling": ("Reached from above ({unit})", "Such as 20.04."),
        },
    ),
    "zero": (
        "Read it in the ice point before and after the calibration.",
        {"before": ("Before ({unit})", "Such as 0.02."), "after": ("After ({unit})", "Such as 0.04.")},
    ),
    "emergent_stem": (
        "For a column that stands above the bath. It differs between points, so record it for each.",
        {
            "emergent_degrees": ("Scale degrees above the bath", "Such as 15; 0 if it is fully immersed."),
            "stem_temperature": ("Temperature of that column (°C)", "Such as 24."),
            "half_width": ("Known to within (± K)", "Such as 2."),
        },
    ),
    "immersion": (
        "At a steady temperature, read it at the working depth and at one or more others.",
        {"readings": ("Readings ({unit})", "Parted by spaces, such as 60.02 60.01.")},
    ),
    "self_heating": (
        "At a steady temperature, read its resistance at the measuring current and at a second one.",
        {
            "current": ("Measuring current (mA)", "Such as 1."),
            "resistance": ("Resistance at that current (Ω)", "Such as 100.0124."),
            "second_current": ("Second current (mA)", "Such as 1.414."),
            "second_resistance": ("Resistance at the second current (Ω)", "Such as 100.0131."),
            "share": ("It may differ in another medium by (± %)", "Usually 30."),
            "reduce_to_zero_current": ("Give an instrument's results at zero current", ""),
        },
    ),
    "measuring_current": (
        "For the certificate, where no self-heating test gives it.",
        {"current": ("Measuring current (mA)", "Such as 1.")},
    ),
    "leads": (
        "Measure the resistance of the two leads that carry the current.",
        {
            "first": ("First lead (Ω)", "Such as 0.112."),
            "second": ("Second lead (Ω)", "Such as 0.115."),
            "temperature_change": ("Their temperature varies by (± K)", "Such as 3."),
        },
    ),
    "insulation": (
        "Measure between the element and the sheath. An instrument below the minimum is rejected.",
        {"resistance": ("Insulation resistance (MΩ)", "Such as 2000."), "minimum": ("Minimum (MΩ)", "Such as 100.")},
    ),
    "parasitic_emf": (
        "Short the circuit at the thermocouple's terminals and read it.",
        {"readings": ("Readings (µV)", "Such as 0.4 −0.8 1.2.")},
    ),
    "extension_cable": (
        "Read the cable against the thermocouple with both junctions at 0 °C, and then at 40 °C.",
        {"readings": ("Readings (µV)", "Such as 0.5 3.1.")},
    ),
    "inhomogeneity_scan": (
        "With both junctions at 0 °C, pass a heater along the wires. An instrument above the limit is rejected.",
        {
            "readings": ("Readings (µV)", "Such as 0.2 −0.9 1.3."),
            "limit": ("Limit (µV)", "Such as 5."),
            "heater_temperature": ("Heater's temperature (°C)", "If given, the result is scaled to each point."),
        },
    ),
    "new_thermocouple": (
        "For a new thermocouple whose inhomogeneity is not measured.",
        {"percent": ("Standard uncertainty (% of t)", "Empty means K, N 0.1; R, S 0.02; B 0.05; others 0.25.")},
    ),
    "reference_junction": (
        "Give the junction's own temperature, not a correction. LabCal adds its emf.",
        {
            "temperature": ("Junction's temperature (°C)", "Such as 0.002 in ice."),
            "standard_uncertainty": ("Its standard uncertainty (K)", "Such as 0.005."),
        },
    ),
    "heat_treatment": (
        "Annealing changes the sensor, so the customer must agree to it.",
        {
            "temperature": ("Temperature (°C)", "Such as 1100."),
            "hours": ("Duration (h)", "Such as 2."),
            "agreement": ("The customer's agreement", "Who agreed, and when."),
        },
    ),
}
_FIELDS: dict[Any, type[forms.Field]] = {
    bool: forms.BooleanField,
    str: forms.CharField,
    tuple[float, ...]: NumberListField,
}


def _test_form(test: type[Test], unit: str) -> type[ValueForm[Test]]:
    class Form(ValueForm[Test]):
        def build(self, given: dict[str, Any]) -> Test:
            return test(**given)

    described = {field.name: field for field in msgspec.structs.fields(test)}
    for name, (label, example) in WORDING[str(test.__struct_config__.tag)][1].items():
        field = described[name]
        Form.base_fields[name] = _FIELDS.get(field.type, NumberField)(
            label=label.format(unit=unit),
            help_text=example,
            required=field.required,
            initial=None if field.required else field.default,
        )
    return Form


def observed_values(observation: Observation) -> list[tuple[str, str]]:
    values = msgspec.to_builtins(observation.test)
    return [
        (label.format(unit=observation.instrument.unit), shown(list(value) if isinstance(value, tuple) else value))
        for name, (label, _) in WORDING[observation.test.kind][1].items()
        if (value := values[name]) is not None
    ]


class ObservationForm(RecordForm[Observation]):
    class Meta(RecordForm.Meta):
        model = Observation
        fields = ["test", "point", "channel"]

    def __init__(self, *args: Any, test: type[Test], **options: Any) -> None:
        super().__init__(*args, **options)
        instrument = self.instance.instrument
        self.fields["test"] = SubformField(_test_form(test, instrument.unit), label="")
        self.set_records(
            "point", self.instance.session.points.filter(is_discarded=False), label=lambda point: point.label
        )
        self.set_empty_label("point", "Every point of the session")
        self.fields["point"].label = "Holds for"
        if instrument.channels == 1:
            del self.fields["channel"]
