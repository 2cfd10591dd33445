from typing import Any

from django import forms

from labcal.core.forms.base import ValueForm
from labcal.core.forms.fields import NumberField
from labcal.core.forms.nested import SubformField
from labcal.metrology.conformity import DecisionRule

RULES = {
    "simple": "Simple acceptance: pass within the limits",
    "guarded": "Guard band: pass or fail",
    "graded": "Guard band: also conditional pass and conditional fail",
}


class DecisionRuleForm(ValueForm[DecisionRule | None]):
    rule = forms.ChoiceField(label="Decision rule", choices=RULES, initial="simple")
    guard_band = NumberField(
        label="Guard band, in multiples of U", initial=1.0, help_text="ILAC G8 lists 0.83, 1, 1.5 and 3."
    )

    shown_when = {"guard_band": ("rule", ["guarded", "graded"])}

    @classmethod
    def initial_for(cls, value: DecisionRule | None) -> dict[str, Any]:
        if not value or not value.guard_band:
            return {"rule": "simple"}
        return {"rule": "guarded" if value.binary else "graded", "guard_band": value.guard_band}

    def build(self, given: dict[str, Any]) -> DecisionRule | None:
        if "rule" not in given:
            return None
        return DecisionRule(guard_band=given.get("guard_band", 0.0), binary=given["rule"] != "graded")


def optional_rule_field(none: str) -> SubformField:
    class Form(DecisionRuleForm):
        rule = forms.ChoiceField(label="Decision rule", choices={"": none, **RULES}, required=False)

    return SubformField(Form, label="")
