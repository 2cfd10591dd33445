from typing import Any

from django import forms

from certificates.models import ImpactReview
from labcal.core.forms.base import Form, PairForm, RecordForm
from labcal.core.forms.fields import DateField, NumberField
from labcal.core.forms.nested import RowsField


class FoundErrorForm(PairForm):
    at = NumberField(label="At (°C, or a readout's reading)")
    error = NumberField(label="It read too high by (K, or its own unit)")


class ReviewForm(RecordForm[ImpactReview]):
    """Its instance already names the cause."""

    found_errors = RowsField(
        FoundErrorForm,
        keys=("at", "error"),
        label="The error that was found",
        help_text="After the corrections of the record that was used; negative where it read too low. It is taken as "
        "straight between these places, and level beyond them.",
    )

    class Meta(RecordForm.Meta):
        model = ImpactReview
        fields = ["finding", "since", "until", "unit", "growth", "found_errors", "worse_study"]

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        review = self.instance
        unasked = [] if review.standard else ["found_errors", "growth"]
        unasked += [] if review.standard and review.standard.kind == "readout" else ["unit"]
        for name in [*unasked, *([] if review.study else ["worse_study"])]:
            del self.fields[name]
        if review.study:
            others = review.study.instrument.characterisations.filter(status="approved").exclude(pk=review.study.pk)
            self.set_records("worse_study", others)
            self.fields["worse_study"].label = "The study that shows how it really was"


class PeriodForm(Form):
    since = DateField(label="Used from", required=False)
    until = DateField(label="to", required=False)


class SmallShiftsForm(Form):
    percent = forms.TypedChoiceField(
        label="Shift of at most", choices={n: f"{n} % of U" for n in (10, 20, 30, 50)}, coerce=int, initial=30
    )


class DayForm(Form):
    on = DateField(label="As it stood on", required=False)
