import re
from typing import Any

from django import forms

from instruments.models import SheetImport
from instruments.models.sheet_imports import SheetColumn, SheetQuestion, SheetWording
from instruments.services.moving_in.fields import Field, fields_of
from instruments.services.moving_in.wording import NOTHING
from labcal.core.forms.base import FileForm, Form


class SheetUploadForm(FileForm):
    holds = forms.ChoiceField(label="The sheet lists", choices=SheetImport.Holds.choices)

    field_order = ["holds", "file"]


class SheetImportForm(Form):
    revision = forms.IntegerField(widget=forms.HiddenInput)
    header_line = forms.IntegerField(
        label="Line of the header", required=False, min_value=1, help_text="Only where another line was taken for it."
    )
    left_out_lines = forms.CharField(
        label="Lines to leave out", required=False, help_text="Their numbers, such as 14, 27: a total or a footnote."
    )

    def __init__(self, *args: Any, found: SheetImport) -> None:
        super().__init__(*args)
        self.found, self.offered, preview = found, fields_of(found.holds), found.preview
        self.initial.update(revision=found.revision, left_out_lines=", ".join(map(str, found.left_out_lines)))
        self.initial["header_line"] = found.answers.get("header_line")
        for question in preview.questions:
            self._add(f"answer-{question.field}", _question_field(question), found.answers.get(question.field))
        targets = {"": "Not imported", **{key: each.name for key, each in self.offered.items()}}
        for number, column in enumerate(preview.columns):
            self._add(f"column-{number}", _choice_field(column.header, targets), column.field)
        for number, each in enumerate(preview.wordings):
            meanings = {"": "Choose…", **_labels(self.offered[each.field]), NOTHING: "Nothing: an empty cell"}
            self._add(f"wording-{number}", _choice_field(each.text, meanings), each.meaning)
        for key, field in self.offered.items():
            if field.takes_default and preview.columns and (key != "customer" or found.holds == "instruments"):
                self._add(f"default-{key}", _default_field(field), found.defaults.get(key, ""))

    def question_fields(self) -> list[forms.BoundField]:
        return self._group("answer")

    def column_rows(self) -> list[tuple[SheetColumn, forms.BoundField]]:
        return list(zip(self.found.preview.columns, self._group("column"), strict=True))

    def wording_rows(self) -> list[tuple[str, SheetWording, forms.BoundField]]:
        pairs = zip(self.found.preview.wordings, self._group("wording"), strict=True)
        return [(self.offered[each.field].name, each, field) for each, field in pairs]

    def default_fields(self) -> list[forms.BoundField]:
        return self._group("default")

    def line_fields(self) -> list[forms.BoundField]:
        return [self["left_out_lines"], self["header_line"]]

    def clean_revision(self) -> int:
        """The fields are numbered by the preview, so they mean nothing against another."""
        if self.cleaned_data["revision"] != self.found.revision:
            self.add_error(None, "This import was changed after you opened it. Open it again.")
        return self.found.revision

    def clean_left_out_lines(self) -> tuple[int, ...]:
        words = re.findall(r"[^\s,;]+", self.cleaned_data["left_out_lines"])
        if wrong := [word for word in words if not re.fullmatch(r"[0-9]{1,8}", word)]:
            raise forms.ValidationError(f"“{wrong[0]}” is not the number of a line.")
        return tuple(sorted(set(map(int, words))))

    def adjusted(self) -> SheetImport:
        found, given = SheetImport.objects.get(pk=self.found.pk), self.cleaned_data
        found.answers = found.answers | self._filled("answer")
        found.answers.pop("header_line", None)
        if given["header_line"]:
            found.answers["header_line"] = str(given["header_line"])
        found.left_out_lines = given["left_out_lines"]
        if any(field.name in self.changed_data for field in self._group("column")):
            found.columns = {column.header: given[field.name] for column, field in self.column_rows()}
        for _, each, field in self.wording_rows():
            if field.name in self.changed_data and given[field.name]:
                found.meanings.setdefault(each.field, {})[each.text] = given[field.name]
        if self.default_fields():
            found.defaults = self._filled("default")
        return found

    def _add(self, name: str, field: forms.Field, initial: str | None) -> None:
        self.fields[name], self.initial[name] = field, initial

    def _group(self, prefix: str) -> list[forms.BoundField]:
        return [field for field in self if field.name.startswith(f"{prefix}-")]

    def _filled(self, prefix: str) -> dict[str, str]:
        names = (field.name for field in self._group(prefix))
        return {name.partition("-")[2]: self.cleaned_data[name] for name in names if self.cleaned_data[name]}


def _labels(field: Field) -> dict[str, str]:
    return dict(field.choices.labels) if field.choices else {}


def _question_field(question: SheetQuestion) -> forms.ChoiceField:
    choices = {
        each.value: f"{each.label}: {each.reads_as}" if each.reads_as else each.label for each in question.choices
    }
    return forms.ChoiceField(label=question.text, choices=choices, widget=forms.RadioSelect, required=False)


def _choice_field(label: str, choices: dict[str, str]) -> forms.ChoiceField:
    return forms.ChoiceField(label=label, choices=choices, required=False)


def _default_field(field: Field) -> forms.Field:
    if field.choices:
        return _choice_field(field.label, {"": "None", **_labels(field)})
    return forms.CharField(label=field.label, required=False, max_length=160)
