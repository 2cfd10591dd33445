"""A table of stated figures, for records, instruments and procedures alike."""

from collections.abc import Iterable
from typing import Any

from django import forms

from labcal.core.forms.base import ValueForm
from labcal.core.forms.fields import DISTRIBUTIONS, STATED_AS, NumberField, literal_choices
from labcal.core.forms.nested import RowsField
from labcal.metrology.figures import Figure, FigureUnit
from labcal.metrology.terms import LABELS

_SHARES = ("per_kelvin", "ppm_of_reading", "ppm_of_range", "full_scale")
_COLUMNS = ("name", "unit", "lower", "upper", "set_point", *_SHARES, "distribution", "dof")


class FigureForm(ValueForm[Figure]):
    term = forms.ChoiceField()
    name = forms.CharField(label="Name of an own term", required=False, max_length=80)
    value = NumberField()
    unit = forms.ChoiceField(choices=literal_choices(FigureUnit), initial="K")
    stated_as = forms.ChoiceField(choices=STATED_AS, initial="half_width")
    coverage_factor = NumberField(label="k", required=False)
    set_point = NumberField(label="At set point (°C)", required=False)
    lower = NumberField(label="From", required=False)
    upper = NumberField(label="To", required=False)
    per_kelvin = NumberField(label="+ per °C of |t|", required=False)
    ppm_of_reading = NumberField(label="+ ppm of reading", required=False)
    ppm_of_range = NumberField(label="+ ppm of range", required=False)
    full_scale = NumberField(label="Range's full scale", required=False)
    distribution = forms.ChoiceField(choices={"": "Usual", **DISTRIBUTIONS}, required=False)
    dof = NumberField(label="Degrees of freedom", required=False)

    @classmethod
    def initial_for(cls, value: Figure) -> dict[str, Any]:
        return super().initial_for(value) | {share: getattr(value, share) or None for share in _SHARES}

    def build(self, given: dict[str, Any]) -> Figure:
        return Figure(**given)


def figures_field(terms: Iterable[str], *, columns: Iterable[str], **options: Any) -> RowsField:
    """`columns` are shown at once; the others open on request, or when they hold something."""
    shown = tuple(columns)

    class Form(FigureForm):
        term = forms.ChoiceField(choices={term: LABELS[term] for term in terms})
        further_columns = tuple(column for column in _COLUMNS if column not in shown)

    return RowsField(Form, keys=("value", "name", *_SHARES), **options)


def suggested_rows(terms: Iterable[str], *, unit: str = "K") -> list[dict[str, Any]]:
    """An empty row for each term, stated in the way that is usual for it."""
    return [{"term": term, "unit": unit, **_usual_statement(term)} for term in terms]


def _usual_statement(term: str) -> dict[str, Any]:
    if term.endswith("calibration"):
        return {"stated_as": "expanded", "coverage_factor": 2.0}
    return {"stated_as": "full_width" if term.endswith("resolution") else "half_width"}
