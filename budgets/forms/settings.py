"""The parts of a procedure that orders and the tools also ask for."""

from typing import Any

from django import forms
from msgspec.structs import asdict

from labcal.core.forms.base import ValueForm
from labcal.core.forms.fields import NumberField
from labcal.core.forms.nested import RowsField, SubformField
from labcal.metrology.budget import Coverage
from labcal.metrology.rounding import Rounding
from labcal.metrology.tolerances import TOLERANCE_CLASSES, Band, Tolerance
from labcal.metrology.values import MetrologyError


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
        keys=("minus", "plus", "lower", "upper", "per_kelvin", "at_least_percent"),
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
