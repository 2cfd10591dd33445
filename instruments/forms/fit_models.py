from collections.abc import Iterable
from typing import Any

from django import forms
from msgspec.structs import asdict

from instruments.forms.characteristics import SUBRANGES, THERMOCOUPLE_TYPES
from instruments.models.suitability import CHARACTERISTIC_NAMES
from labcal.core.forms.base import ValueForm
from labcal.core.forms.fields import NumberField
from labcal.core.forms.nested import SubformField
from labcal.metrology import fits

_MODELS: dict[str, Any] = {
    "callendar_van_dusen": fits.CallendarVanDusenModel,
    "its90": fits.Its90Model,
    "steinhart_hart": fits.SteinhartHartModel,
    "thermocouple": fits.ThermocoupleModel,
    "correction_polynomial": fits.CorrectionPolynomialModel,
}
MODEL_NAMES = {kind: CHARACTERISTIC_NAMES[kind] for kind in _MODELS} | {"thermocouple": "Thermocouple deviation"}


def _subrange_field(label: str, numbers: range) -> forms.TypedChoiceField:
    choices = [("", "None"), *((number, SUBRANGES[number]) for number in numbers)]
    return forms.TypedChoiceField(label=label, choices=choices, coerce=int, required=False, empty_value=None)


class FitModelForm(ValueForm[fits.FitModel | None]):
    kind = forms.ChoiceField(label="Fitted curve", choices={"": "None", **MODEL_NAMES}, required=False)
    low = _subrange_field("Subrange below 0.01 °C", range(1, 6))
    high = _subrange_field("Subrange above 0.01 °C", range(6, 12))
    r_tpw = NumberField(
        label="R at the triple point (Ω)", required=False, help_text="Leave it empty to take it from a point near 0 °C."
    )
    terms = forms.TypedChoiceField(choices={3: "Three", 4: "Four"}, coerce=int, initial=3)
    type = forms.ChoiceField(choices=[("", "The instrument's"), *THERMOCOUPLE_TYPES], required=False)
    degree = forms.IntegerField(min_value=0, initial=2, help_text="1 is a straight line. It needs one point more.")

    shown_when = {
        **dict.fromkeys(["low", "high", "r_tpw"], ("kind", ["its90"])),
        "terms": ("kind", ["steinhart_hart"]),
        "type": ("kind", ["thermocouple"]),
        "degree": ("kind", ["thermocouple", "correction_polynomial"]),
    }

    @classmethod
    def initial_for(cls, value: fits.FitModel | None) -> dict[str, Any]:
        assert value
        subranges = {"low" if number <= 5 else "high": number for number in getattr(value, "subranges", ())}
        return asdict(value) | subranges | {"kind": value.__struct_config__.tag}

    def build(self, given: dict[str, Any]) -> fits.FitModel | None:
        kind = given.pop("kind", "")
        if kind == "its90":
            given["subranges"] = tuple(given.pop(name) for name in ("low", "high") if name in given)
        return _MODELS[kind](**given) if kind else None


def fit_model_field(kinds: Iterable[str]) -> SubformField:
    """Where a curve is required, and there is no instrument to take a thermocouple's type from."""

    class Form(FitModelForm):
        kind = forms.ChoiceField(label="Fitted curve", choices={kind: MODEL_NAMES[kind] for kind in kinds})
        type = forms.ChoiceField(choices=THERMOCOUPLE_TYPES, initial="K")

    return SubformField(Form, label="")
