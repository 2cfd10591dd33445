"""Forms turn typed text into an unsaved record or a value. The services judge it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, ClassVar, Generic, Self, TypeVar

from django import forms
from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db import models
from django.forms.models import ModelFormMetaclass

from labcal.core.forms.fields import DateField, NumberField
from labcal.metrology.values import MetrologyError

M = TypeVar("M", bound=models.Model)
V = TypeVar("V")
LONGEST_IN_A_COLUMN = 44


class Layout(forms.BaseForm):
    """Groups fields in sections, and shows only those that apply to what has been chosen."""

    template_name = "core/forms/form.html"
    sections: ClassVar[Mapping[str, Sequence[str]]] = {}
    shown_when: dict[str, Any] = {}  # field: (the field that it depends on, the values for which it is shown)

    def __init__(self, *args: Any, **options: Any) -> None:
        options.update(label_suffix="", use_required_attribute=False)
        super().__init__(*args, **options)

    def sectioned(self) -> Iterator[tuple[str, list[dict[str, Any]]]]:
        placed = {name for names in self.sections.values() for name in names}
        rest = [field.name for field in self.visible_fields() if field.name not in placed]
        for title, names in [*self.sections.items(), ("", rest)]:
            if slots := [self._slot(name) for name in names if name in self.fields]:
                yield title, slots

    def set_choices(self, name: str, choices: Mapping[Any, Any]) -> None:
        field = self.fields[name]
        assert isinstance(field, forms.ChoiceField)
        field.choices = list(choices.items())

    def set_records(self, name: str, records: models.QuerySet[M], *, label: Callable[[M], str] = str) -> None:
        field = self.fields[name]
        assert isinstance(field, forms.ModelChoiceField)
        field.queryset = records
        field.label_from_instance = label  # type: ignore[method-assign,assignment]

    def set_empty_label(self, name: str, label: str) -> None:
        field = self.fields[name]
        assert isinstance(field, forms.ModelChoiceField)
        field.empty_label = label

    def applies(self, name: str) -> bool:
        if name not in self.shown_when:
            return True
        controller, values = self.shown_when[name]
        return self.applies(controller) and str(self[controller].value()) in values

    def clean(self) -> dict[str, Any]:
        for name in self.fields:
            if not self.applies(name):
                self.errors.pop(name, None)
                self.cleaned_data.pop(name, None)
            elif isinstance(text := self.cleaned_data.get(name), str):
                self.cleaned_data[name] = text.replace("\r\n", "\n")
        return self.cleaned_data

    def add_refusal(self, error: ValidationError) -> None:
        """Put a service's messages beside their fields, or on top where this form does not show the field."""
        by_field = error.message_dict if hasattr(error, "error_dict") else {NON_FIELD_ERRORS: error.messages}
        for name, messages in by_field.items():
            visible = name in self.fields and self.applies(name) and not self[name].is_hidden
            self.add_error(name if visible else None, ValidationError(messages))

    def _slot(self, name: str) -> dict[str, Any]:
        controller, values = self.shown_when.get(name, ("", ()))
        field = self.fields[name]
        # Records' labels can take queries to make, so they are not measured.
        is_plain_choice = isinstance(field, forms.ChoiceField) and not isinstance(field, forms.ModelChoiceField)
        choices = dict(field.widget.choices) if is_plain_choice else {}
        return {
            "field": self[name],
            "needs_input": field.required and (not is_plain_choice or "" in choices or self[name].use_fieldset),
            "is_long": any(len(str(label)) > LONGEST_IN_A_COLUMN for label in choices.values()),
            "controller": self.add_prefix(controller) if controller else "",
            "values": "|".join(values),
            "hidden": not self.applies(name),
        }


class Form(Layout, forms.Form):
    pass


class FileForm(Form):
    file = forms.FileField(max_length=255)

    @property
    def upload(self) -> dict[str, Any]:
        file = self.cleaned_data["file"]
        return {"name": file.name, "content": file.read()}


class ReasonForm(Form):
    reason = forms.CharField(widget=forms.Textarea(attrs={"rows": 3}), help_text="It is kept in the audit trail.")


def _field_for(model_field: "models.Field[Any, Any]", **options: Any) -> forms.Field | None:
    if isinstance(model_field, models.FloatField):
        options["form_class"] = NumberField
    elif isinstance(model_field, models.DateField):
        options["form_class"] = DateField
    elif isinstance(model_field, models.TextField):
        options["widget"] = forms.Textarea(attrs={"rows": 3})
    return model_field.formfield(**options)


class RecordForm(Layout, forms.ModelForm[M], Generic[M], metaclass=ModelFormMetaclass):
    """Sets the typed values on `instance`, and neither validates nor saves it."""

    reason = forms.CharField(label="Reason for the change", required=False, help_text="It is kept in the audit trail.")

    class Meta:
        formfield_callback = _field_for

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        reason = self.fields.pop("reason")
        if self.instance.pk:
            self.fields["reason"] = reason
        for field in self.fields.values():
            if isinstance(field, forms.ModelChoiceField) and field.empty_label == "---------":
                field.empty_label = "Choose…" if field.required else "None"

    @property
    def change_reason(self) -> str:
        return str(self.cleaned_data.get("reason", ""))

    def _post_clean(self) -> None:
        if self.errors:
            return
        for field in self.instance._meta.concrete_fields:
            if field.name in self.fields:
                setattr(self.instance, field.name, self.cleaned_data.get(field.name, field.get_default()))


class ValueForm(Form, Generic[V]):
    """Builds one immutable value, which checks itself."""

    built: V
    # As a row of a table: the columns that open on request, or when they hold something.
    further_columns: ClassVar[tuple[str, ...]] = ()

    @classmethod
    def showing(cls, value: V | None, **options: Any) -> Self:
        return cls(initial={} if value is None else cls.initial_for(value), **options)

    @classmethod
    def initial_for(cls, value: V) -> dict[str, Any]:
        return {name: getattr(value, name) for name in cls.base_fields if hasattr(value, name)}

    def build(self, given: dict[str, Any]) -> V:
        """`given` holds the fields that apply and were filled in."""
        raise NotImplementedError

    def _post_clean(self) -> None:
        if self.errors:
            return
        try:
            self.built = self.build(
                {name: value for name, value in self.cleaned_data.items() if value not in (None, "")}
            )
        except MetrologyError as error:
            self.add_refusal(ValidationError({error.field or NON_FIELD_ERRORS: str(error)}))


class PairForm(ValueForm[tuple[float, float]]):
    """Its two fields, in their order."""

    @classmethod
    def initial_for(cls, value: tuple[float, float]) -> dict[str, Any]:
        return dict(zip(cls.base_fields, value, strict=True))

    def build(self, given: dict[str, Any]) -> tuple[float, float]:
        first, second = self.fields
        return given[first], given[second]
