"""The parts of a procedure that orders and the tools also ask for."""

from typing import Any

from django import forms
from msgspec.structs import asdict

from instruments.forms.characteristics import SUBRANGES, THERMOCOUPLE_TYPES
from instruments.models.suitability import CHARACTERISTIC_NAMES
from labcal.core.forms.base import ValueForm
from labcal.core.forms.fields import NumberField
from labcal.core.forms.nested import RowsField, SubformField
from labcal.metrology import fits
from labcal.metrology.budget import Coverage
from labcal.metrology.rounding import Rounding
from labcal.metrology.tolerances import TOLERANCE_CLASSES, Band, Tolerance
from labcal.metrology.values import MetrologyError

_MODELS: dict[str, Any] = {
    "callendar_van_dusen": fits.CallendarVanDusenModel,
    "its90": fits.Its90Model,
    "steinhart_hart": fits.SteinhartHartModel,
    "thermocouple": fits.ThermocoupleModel,
    "correction_polynomial": fits.CorrectionPolynomialModel,
}
MODEL_NAMES = {kind: CHARACTERISTIC_NAMES[kind] for kind in _MODELS} | {"thermocouple": "Thermocouple deviation"}


class CoverageForm(ValueForm[Coverage]):
    method = forms.ChoiceField(
        label="Coverage factor",
        initial="student_t",
        choices={
            "student_t": "Student's t at the effective dof",
            "fixed": "Fixed",
            "distribution": "From the result's own distribution",
        },
    )
    k = NumberField(label="k", initial=2.0, help_text="Usually 2.")
    percent = NumberField(label="Coverage probability (%)", initial=95.45, help_text="Usually 95.45 or 95.")

    shown_when = {"k": ("method", ["fixed"]), "percent": ("method", ["student_t", "distribution"])}

    @classmethod
    def initial_for(cls, value: Coverage) -> dict[str, Any]:
        return {"method": value.method, "k": value.k or 2.0, "percent": round(100 * value.p, 10)}

    def build(self, given: dict[str, Any]) -> Coverage:
        if "percent" not in given:
            return Coverage(**given)
        if not 50 <= given["percent"] < 100:
            raise MetrologyError("Give it in per cent, from 50 to below 100.", field="percent")
        return Coverage(method=given["method"], p=round(given["percent"] / 100, 12))


class RoundingForm(ValueForm[Rounding]):
    digits = forms.TypedChoiceField(
        label="Significant digits of U", choices={2: "Two", 1: "One"}, coerce=int, initial=2
    )
    mode = forms.ChoiceField(
        label="U is rounded",
        choices={"nearest": "To the nearest", "up": "Up"},
        help_text="To the nearest still goes up where it would cut U by more than 5 %.",
    )

    def build(self, given: dict[str, Any]) -> Rounding:
        return Rounding(**given)


class BandForm(ValueForm[Band]):
    lower = NumberField(label="From (°C)", required=False)
    upper = NumberField(label="To (°C)", required=False)
    minus = NumberField(label="Error down to − (K)", required=False)
    plus = NumberField(label="Error up to + (K)", required=False)
    per_kelvin = NumberField(label="Each grows per °C of |t|", required=False)
    origin = NumberField(label="t counted from (°C)", required=False)
    at_least_percent = NumberField(label="At least % of |t|", required=False)

    further_columns = ("origin", "at_least_percent")

    @classmethod
    def initial_for(cls, value: Band) -> dict[str, Any]:
        return asdict(value) | {name: getattr(value, name) or None for name in ("per_kelvin", *cls.further_columns)}

    def build(self, given: dict[str, Any]) -> Band:
        return Band(minus=given.pop("minus", None), plus=given.pop("plus", None), **given)


class ToleranceForm(ValueForm[Tolerance | None]):
    choice = forms.ChoiceField()
    name = forms.CharField(label="Name of the specification", max_length=120, help_text="Such as “Maker's data sheet”.")
    bands = RowsField(
        BandForm,
        keys=("minus", "plus"),
        label="",
        help_text="Give each limit's size, without its sign. Leave one empty for a one-sided limit, and the range "
        "empty for all temperatures.",
    )

    shown_when = {"name": ("choice", ["own"]), "bands": ("choice", ["own"])}

    @classmethod
    def initial_for(cls, value: Tolerance | None) -> dict[str, Any]:
        assert value
        return asdict(value) | {
            "choice": next((key for key, each in TOLERANCE_CLASSES.items() if each == value), "own")
        }

    def build(self, given: dict[str, Any]) -> Tolerance | None:
        choice = given.pop("choice", "")
        return Tolerance(**given) if choice == "own" else TOLERANCE_CLASSES.get(choice)


def tolerance_field(none: str) -> SubformField:
    class Form(ToleranceForm):
        choice = forms.ChoiceField(
            label="Tolerance",
            required=False,
            choices={"": none, "own": "Own limits", **{key: each.name for key, each in TOLERANCE_CLASSES.items()}},
            help_text="Check a class against your copy of its standard. To alter one, save it, then choose own limits.",
        )

    return SubformField(Form, label="")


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
