"""The runs of a source's study."""

from typing import Any, ClassVar

from django import forms

from labcal.core.forms.base import ValueForm
from labcal.core.forms.fields import NumberField, NumberListField
from labcal.core.forms.nested import RowsField
from labcal.metrology import studies


def _readings(label: str, rows: int = 2) -> NumberListField:
    return NumberListField(
        label=f"{label} (°C)", widget=forms.Textarea({"rows": rows}), help_text="Parted by spaces or lines."
    )


class RunForm(ValueForm[Any]):
    run: ClassVar[type[studies.Run]]
    intro: ClassVar[str]

    set_point = NumberField(label="Set point (°C)")
    logs = NumberListField(widget=forms.HiddenInput, required=False)

    def build(self, given: dict[str, Any]) -> studies.Run:
        return self.run(logs=tuple(map(int, given.pop("logs"))), **given)


class StabilityForm(RunForm):
    run = studies.Stability
    intro = "Read one probe at even intervals for at least 30 minutes, once the source has settled."

    minutes = NumberField(label="Duration (minutes)", help_text="From the first reading to the last, such as 30.")
    readings = _readings("Readings", rows=6)


class PlacingForm(ValueForm[studies.Placing]):
    round = forms.IntegerField(min_value=1, initial=1, widget=forms.TextInput({"class": "number"}))
    probe = forms.CharField(max_length=80)
    position = forms.CharField(max_length=80, required=False)
    reading = NumberField(label="Mean reading (°C)")

    def build(self, given: dict[str, Any]) -> studies.Placing:
        return studies.Placing(**given)


class UniformityForm(RunForm):
    run = studies.Uniformity
    intro = (
        "Probes that are read at the same time share a round. So that their own offsets drop out, swap them in a "
        "further round, or put them all at a common position. A probe without a position only monitors the source."
    )

    direction = forms.ChoiceField(
        choices={
            "volume": "The whole working volume",
            "axial": "Axial: along a hole",
            "radial": "Radial: between holes",
        }
    )
    zone_height = NumberField(label="Height of the zone (mm)", help_text="Lowest position to highest; at least 40.")
    stated_as = forms.ChoiceField(
        label="The largest difference counts as",
        choices={"half_width": "A half-width", "full_width": "A full width, as in WMO's guide"},
        help_text="A half-width, since reference and instrument can sit at opposite extremes.",
    )
    placings = RowsField(PlacingForm, keys=("reading",), label="Readings")

    shown_when = {"zone_height": ("direction", ["axial"])}
    placings.suggest(
        [{"round": 1 + row // 2, "probe": "AB"[row % 2], "position": place} for row, place in enumerate("1221")]
    )


class LoadingForm(RunForm):
    run = studies.Loading
    intro = "Read a probe while it is alone in the source, and again with every hole filled."

    alone, loaded = _readings("Alone"), _readings("Loaded")
    against_external = forms.BooleanField(
        label="These readings are corrected by an external reference in the same insert", required=False
    )


class HysteresisForm(RunForm):
    run = studies.SourceHysteresis
    intro = "Read a probe at one setting of the source, reached once from below and once from above."

    rising, falling = _readings("Reached from below"), _readings("Reached from above")


RUN_FORMS: dict[str, type[RunForm]] = {
    str(form.run.__struct_config__.tag): form for form in (StabilityForm, UniformityForm, LoadingForm, HysteresisForm)
}
