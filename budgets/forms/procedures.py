from typing import Any

from django import forms

from budgets.forms.settings import CoverageForm, RoundingForm, tolerance_field
from budgets.models import Procedure
from instruments.forms.decisions import DecisionRuleForm
from instruments.forms.figures import figures_field
from instruments.forms.fit_models import FitModelForm
from labcal.core.forms.base import Form, RecordForm, ValueForm
from labcal.core.forms.fields import NumberListField
from labcal.core.forms.nested import RowsField, SubformField
from labcal.core.models import User
from labcal.metrology.method import FIXED_TERMS, PROCEDURE_TERMS, SwitchedOff
from labcal.metrology.terms import BUDGET_TERMS


class SwitchedOffForm(ValueForm[SwitchedOff]):
    term = forms.ChoiceField(
        choices={"": "Choose…", **{term: label for term, label in BUDGET_TERMS.items() if term not in FIXED_TERMS}}
    )
    reason = forms.CharField(label="Why it does not apply", max_length=300, widget=forms.TextInput({"size": 60}))

    def build(self, given: dict[str, Any]) -> SwitchedOff:
        return SwitchedOff(**given)


class ProcedureForm(RecordForm[Procedure]):
    set_points = NumberListField(
        label="Set points (°C)", required=False, help_text="Suggested in each session, such as −20 0 20 40."
    )
    coverage = SubformField(CoverageForm, label="")
    figures = figures_field(
        PROCEDURE_TERMS,
        columns=["name", "unit"],
        label="Values that this procedure gives",
        help_text="A term takes its value from a test in the session, else from the equipment's record, else from "
        "here. One that nothing supplies blocks the result. For a term of your own, choose “Own term” and name it.",
    )
    switched_off = RowsField(
        SwitchedOffForm,
        keys=("term", "reason"),
        label="Terms that are switched off",
        help_text="Such as “Instrument hysteresis”, because it is only used at rising temperatures.",
    )
    rounding = SubformField(RoundingForm, label="")
    tolerance = tolerance_field("None: no statement of conformity")
    decision_rule = SubformField(DecisionRuleForm, label="")
    fit = SubformField(FitModelForm, label="")

    sections = {
        "Procedure": ["name", "set_points", "description"],
        "Measuring": ["cycle", "minimum_cycles", "stability_limit", "set_point_limit", "polarity_reversal"],
        "Evaluating": ["type_a", "pooled_deviation", "pooled_dof", "coverage", "independent_references"],
        "Terms of the budget": ["figures", "switched_off"],
        "Reporting": ["quantity", "unit", "rounding"],
        "Conformity": ["tolerance", "decision_rule"],
        "Curve": ["fit", "table_step"],
    }
    shown_when = dict.fromkeys(["pooled_deviation", "pooled_dof"], ("type_a", ["pooled"]))

    class Meta(RecordForm.Meta):
        model = Procedure
        exclude = ["status", "version", "supersedes", "approved_by", "approved_at"]


class RosterForm(Form):
    technicians = forms.ModelMultipleChoiceField(
        User.objects.none(), widget=forms.CheckboxSelectMultiple, required=False
    )
    reason = forms.CharField(required=False, help_text="Such as the training that it rests on.")
