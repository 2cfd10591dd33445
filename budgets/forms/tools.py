from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from budgets.forms.points import EquipmentForm
from budgets.forms.sessions import calibratable
from budgets.forms.settings import CoverageForm, RoundingForm
from budgets.models import Procedure
from budgets.services.planning import MOST_TEMPERATURES
from instruments.forms.characteristics import characteristic_field
from instruments.forms.decisions import DecisionRuleForm
from instruments.forms.fit_models import MODEL_NAMES, fit_model_field
from instruments.models.suitability import CHARACTERISTIC_NAMES
from labcal.core.forms.base import FileForm, Form, ValueForm
from labcal.core.forms.fields import DISTRIBUTIONS, STATED_AS, NumberField, NumberListField
from labcal.core.forms.nested import RowsField, SubformField
from labcal.core.models.validators import above_zero, not_negative, possible_temperature
from labcal.metrology.budget import Component, Correlation

ITEMS_OFFERED = 200


class ComponentForm(ValueForm[Component]):
    name = forms.CharField(label="Quantity", max_length=120)
    estimate = NumberField(required=False)
    value = NumberField(label="Stated value")
    stated_as = forms.ChoiceField(choices=STATED_AS)
    coverage_factor = NumberField(label="k", required=False)
    distribution = forms.ChoiceField(choices={"": "Usual", **DISTRIBUTIONS}, required=False)
    sensitivity = NumberField(required=False, initial=1.0)
    dof = NumberField(label="Degrees of freedom", required=False)

    def build(self, given: dict[str, Any]) -> Component:
        usual = "normal" if given["stated_as"] in ("standard", "expanded") else "rectangular"
        return Component(**{"distribution": usual, **given})


class CorrelationForm(ValueForm[Correlation]):
    first = forms.CharField(label="Quantity")
    second = forms.CharField(label="Other quantity")
    r = NumberField(label="Correlation r")

    def build(self, given: dict[str, Any]) -> Correlation:
        return Correlation(between=(given["first"], given["second"]), r=given["r"])


class BudgetForm(Form):
    components = RowsField(
        ComponentForm,
        keys=("name", "value"),
        help_text="The usual distribution is normal for an uncertainty and rectangular for a width. Empty degrees of "
        "freedom are infinite.",
    )
    correlations = RowsField(
        CorrelationForm, keys=("first", "second", "r"), help_text="Optional. Name the quantities as above."
    )
    coverage = SubformField(CoverageForm, label="")
    rounding = SubformField(RoundingForm, label="")
    monte_carlo = forms.BooleanField(label="Check it by Monte Carlo", required=False)

    components.suggest([{}] * 4)


class ConvertForm(Form):
    characteristic = characteristic_field(CHARACTERISTIC_NAMES, none="Choose…", label="")
    given = forms.ChoiceField(
        label="Convert", choices={"temperatures": "Temperatures in °C", "signals": "Signals in Ω or µV"}
    )
    values = NumberListField(
        widget=forms.Textarea({"rows": 3}), help_text="Parted by spaces or lines, such as 0 100 250."
    )

    def clean_characteristic(self) -> Any:
        if not (characteristic := self.cleaned_data["characteristic"]):
            raise ValidationError("Choose a characteristic.")
        return characteristic


class FitPointForm(ValueForm[dict[str, float]]):
    temperature = NumberField(label="Temperature (°C)")
    signal = NumberField(label="Signal (Ω, µV or °C)")
    type_a = NumberField(label="Type A u (K)", required=False)
    type_b = NumberField(label="Type B u (K)", required=False)

    @classmethod
    def initial_for(cls, value: dict[str, float]) -> dict[str, Any]:
        return value

    def build(self, given: dict[str, Any]) -> dict[str, float]:
        return given


class FitForm(Form):
    model = fit_model_field(MODEL_NAMES)
    points = RowsField(
        FitPointForm,
        keys=("temperature", "signal"),
        help_text="You can paste the columns from a spreadsheet. The standard uncertainties are optional; type B is "
        "common to all points and does not average down.",
    )
    table_step = NumberField(label="Step of the table (K)", required=False, help_text="Such as 10. Empty for no table.")

    points.suggest([{}] * 5)


class DecisionForm(Form):
    value = NumberField(label="Error or other value", help_text="Such as 0.12.")
    standard_uncertainty = NumberField(help_text="Such as 0.025.")
    coverage_factor = NumberField(label="Coverage factor k", initial=2.0)
    lower = NumberField(label="Lower limit", required=False, help_text="With its sign, such as −0.15.")
    upper = NumberField(label="Upper limit", required=False, help_text="Such as 0.15.")
    rule = SubformField(DecisionRuleForm, label="")


class TableForm(FileForm):
    reference = forms.CharField(label="Reference channel", required=False, help_text="Its name, to find its plateaus.")
    max_range = NumberField(
        label="Settled within", required=False, validators=[above_zero], help_text="In its unit, such as 0.05."
    )
    min_seconds = NumberField(label="For at least (seconds)", initial=60.0, validators=[not_negative])


class PlanForm(Form):
    procedure = forms.ModelChoiceField(
        Procedure.objects.filter(status__in=["approved", "draft"]), empty_label="Choose…"
    )
    temperatures = NumberListField(
        label="Temperatures (°C)", required=False, help_text="Empty for the procedure's set points."
    )
    item = forms.ModelChoiceField(
        calibratable(),
        label="Instrument",
        required=False,
        empty_label="A perfect one",
        help_text="A perfect one gives your best U.",
    )
    type_a = NumberField(
        label="Expected type A uncertainty (K)",
        required=False,
        validators=[above_zero],
        help_text="From the readings' scatter, such as 0.003.",
    )

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.set_records(
            "item", calibratable().filter(pk__in=list(calibratable().values_list("pk", flat=True)[:ITEMS_OFFERED]))
        )

    def clean(self) -> dict[str, Any]:
        given = super().clean()
        if not self.errors:
            given["temperatures"] = given["temperatures"] or given["procedure"].set_points
            if not 0 < len(given["temperatures"]) <= MOST_TEMPERATURES:
                raise ValidationError({"temperatures": f"Give 1 to {MOST_TEMPERATURES} temperatures."})
            for temperature in given["temperatures"]:
                possible_temperature(temperature)
        return given


class ChoiceForm(EquipmentForm):
    """One choice of equipment to plan with. An optional one counts once its source or reference is chosen."""

    def __init__(self, data: Any, *, prefix: str, optional: bool = False) -> None:
        self.is_wanted = not optional or any((data or {}).get(f"{prefix}-{name}") for name in ("setup", "reference"))
        self.is_optional = optional
        super().__init__(data if self.is_wanted else None, prefix=prefix)
