from typing import Any

from django import forms
from msgspec.structs import replace

from budgets.models import LogImport
from budgets.models.log_imports import Asked, Assignment, ChannelSeen, FileSeen, Window
from budgets.services.logs.channels import Target, channels_of, targets_of
from labcal.core.forms.base import Form, RecordForm, ValueForm
from labcal.core.forms.fields import FilesField, NumberField
from labcal.core.forms.nested import RowsField
from labcal.metrology.values import MetrologyError

USES = {
    "positions": "Each probe at its position",
    "swapped": "Each probe moved on to the next position",
    "common": "All probes at the first position",
    "alone": "Loading: the first probe alone",
    "loaded": "Loading: every hole filled",
    "rising": "Hysteresis: from below",
    "falling": "Hysteresis: from above",
}


class UploadForm(Form):
    uploads = FilesField(
        label="Files", help_text="As the logger exported them: one for all, one for each point, or one for each logger."
    )


def question_field(question: Asked) -> forms.ChoiceField:
    choices = {
        each.value: f"{each.label}: {each.reads_as}" if each.reads_as else each.label for each in question.choices
    }
    return forms.ChoiceField(label=question.text, choices=choices, widget=forms.RadioSelect)


def _row_field(label: str) -> forms.IntegerField:
    return forms.IntegerField(label=label, min_value=0, widget=forms.TextInput({"class": "number"}))


def _window_form(found: LogImport) -> type[ValueForm[Window]]:
    drawn = {str(sketch.file): sketch.name for sketch in found.preview.sketches}
    points = (
        {str(each.pk): each.label for each in found.session.points.filter(is_discarded=False)} if found.session else {}
    )

    class WindowForm(ValueForm[Window]):
        file = forms.TypedChoiceField(choices=drawn, coerce=int)
        first_row, last_row = _row_field("First row"), _row_field("Last row")
        point = forms.TypedChoiceField(
            label="Fills", choices={"": "Nothing, or a new point", **points}, coerce=int, required=False
        )
        nominal = NumberField(label="New point at (°C)" if found.session else "Set point (°C)", required=False)
        use = forms.ChoiceField(label="How the probes were placed", choices=USES)

        further_columns = ("file",) if len(drawn) == 1 else ()

        def build(self, given: dict[str, Any]) -> Window:
            if {"point", "nominal"} <= given.keys():
                raise MetrologyError("Choose a point, or give a new one's temperature, not both.", field="nominal")
            return Window(**given)

    WindowForm.base_fields["file"].initial = int(next(iter(drawn), 0))
    del WindowForm.base_fields["use" if found.session else "point"]
    return WindowForm


class ImportForm(RecordForm[LogImport]):
    """While the files have questions, it asks only those."""

    class Meta(RecordForm.Meta):
        model = LogImport
        fields = [
            "arrangement",
            "max_range",
            "min_seconds",
            "takes_dates",
            "direction",
            "zone_height",
            "replacement_reason",
        ]

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        found = self.instance
        self.questions = {
            f"answer-{file.id}-{each.field}": (file, each) for file in found.preview.files for each in file.questions
        }
        unasked = [
            "reason",
            *(["direction", "zone_height"] if found.session else ["takes_dates", "replacement_reason"]),
        ]
        for name in (
            list(self.fields) if self.questions else [*unasked, *(["arrangement"] if len(found.files) == 1 else [])]
        ):
            del self.fields[name]
        self.fields |= {name: question_field(question) for name, (_, question) in self.questions.items()}
        self.targets: dict[str, Target] = {}
        self.channels: dict[str, tuple[Assignment, FileSeen]] = {}
        if not self.questions:
            self._ask_for_channels()
            self.fields["windows"] = RowsField(_window_form(found), keys=("first_row", "last_row"), label="")
            self.initial["windows"] = found.windows

    def channel_rows(self) -> list[tuple[FileSeen, ChannelSeen, forms.BoundField]]:
        return [
            (file, next(each for each in file.channels if each.name == channel.name), self[name])
            for name, (channel, file) in self.channels.items()
        ]

    def question_fields(self) -> list[tuple[str, forms.BoundField]]:
        return [(file.name, self[name]) for name, (file, _) in self.questions.items()]

    def setting_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in (*self.channels, *self.questions, "windows")]

    def adjusted(self) -> LogImport:
        found, given = self.instance, self.cleaned_data
        answers = {file.id: dict(file.answers) for file in found.files}
        for name, (file, question) in self.questions.items():
            answers[file.id][question.field] = given[name]
        found.files = tuple(
            replace(
                file,
                answers=answers[file.id],
                offset_seconds=given.get(f"offset-{file.id}", file.offset_seconds) or 0.0,
            )
            for file in found.files
        )
        if not self.questions:
            chosen = [(channel, given[name]) for name, (channel, _) in self.channels.items() if given[name]]
            found.assignments = tuple(
                self.targets[value].taking(channel) if found.session else replace(channel, position=value)
                for channel, value in chosen
            )
        return found

    def _ask_for_channels(self) -> None:
        found = self.instance
        is_parallel = found.arrangement == LogImport.Arrangement.PARALLEL
        self.targets = {target.column.name: target for target in targets_of(found.session)} if found.session else {}
        keys: dict[Any, str] = {target.column.key: name for name, target in self.targets.items()}
        assigned = {(each.file, each.name): keys.get(each.column, each.position) for each in found.assignments or ()}
        choices = {"": "Not used"} | {
            name: f"{each.column}{' (reference)' if each.column.side == 'reference' else ''}"
            for name, each in self.targets.items()
        }
        for number, (channel, file, _) in enumerate(channels_of(found.preview.files, is_parallel=is_parallel)):
            name, label = f"channel-{number}", f"{channel.name}{f' in {file.name}' if is_parallel else ''}"
            self.channels[name], self.initial[name] = (channel, file), assigned.get((channel.file, channel.name), "")
            self.fields[name] = (
                forms.ChoiceField(label=label, choices=choices, required=False)
                if found.session
                else forms.CharField(label=label, max_length=80, required=False)
            )
        for each in found.files if is_parallel else ():
            self.fields[f"offset-{each.id}"] = NumberField(
                label=f"Add to the clock of {each.name} (s)", required=False, initial=each.offset_seconds
            )
