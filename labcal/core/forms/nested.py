"""Fields that hold a form of their own, or a table of them, so that nobody has to type JSON."""

from dataclasses import dataclass
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.forms.renderers import BaseRenderer
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from labcal.core.forms.base import ValueForm

MOST_ROWS = 500
FormClass = type[ValueForm[Any]]


@dataclass(frozen=True)
class Typed:
    """The posted data, and the prefix under which this field's inputs are in it."""

    data: Any
    prefix: str


class _NestedWidget(forms.Widget):
    use_fieldset = True

    def __init__(self, form_class: FormClass) -> None:
        super().__init__()
        self.form_class = form_class

    def value_from_datadict(self, data: Any, files: Any, name: str) -> Typed:
        return Typed(data, name)


class _SubformWidget(_NestedWidget):
    def form(self, name: str, value: Any) -> ValueForm[Any]:
        if isinstance(value, Typed):
            return self.form_class(value.data, prefix=name)
        return self.form_class.showing(value, prefix=name)

    def render(self, name: str, value: Any, attrs: Any = None, renderer: BaseRenderer | None = None) -> SafeString:
        return self.form(name, value).render()


class SubformField(forms.Field):
    widget: _SubformWidget

    def __init__(self, form_class: FormClass, **options: Any) -> None:
        super().__init__(widget=_SubformWidget(form_class), required=False, **options)

    def clean(self, value: Typed) -> Any:
        form = self.widget.form(value.prefix, value)
        if not form.is_valid():
            raise ValidationError("Correct what is marked here.")
        return form.built


class _RowsWidget(_NestedWidget):
    """A row counts as empty while its `keys`, the inputs that are never prefilled, are empty."""

    keys: tuple[str, ...]
    suggested: list[dict[str, Any]]

    def typed_rows(self, typed: Typed) -> list[ValueForm[Any]]:
        last = self._row_count(typed)
        return [self.form_class(typed.data, prefix=f"{typed.prefix}-{number}") for number in range(last)]

    def is_filled(self, row: ValueForm[Any]) -> bool:
        return any(str(row[key].value() or "").strip() for key in self.keys)

    def render(self, name: str, value: Any, attrs: Any = None, renderer: BaseRenderer | None = None) -> SafeString:
        if isinstance(value, Typed):
            rows = [row if self.is_filled(row) else self._unbound(row) for row in self.typed_rows(value)]
        else:
            initials = [self.form_class.initial_for(member) for member in value or ()] or self.suggested
            rows = [self.form_class(initial=row, prefix=f"{name}-{number}") for number, row in enumerate(initials)]
        blank = self.form_class(prefix=f"{name}-__row__")
        further = self.form_class.further_columns
        is_open = any(
            row[column].value() not in (None, "", blank[column].value()) for row in rows for column in further
        )
        return render_to_string(
            "core/forms/rows.html", {"name": name, "rows": rows, "blank": blank, "is_open": is_open}
        )

    def _row_count(self, typed: Typed) -> int:
        count = str(typed.data.get(f"{typed.prefix}-count", "0"))
        return min(int(count), MOST_ROWS + 1) if count.isdecimal() and len(count) < 9 else 0

    def _unbound(self, row: ValueForm[Any]) -> ValueForm[Any]:
        return self.form_class(initial={field.name: field.value() for field in row}, prefix=row.prefix)


class RowsField(forms.Field):
    widget: _RowsWidget

    def __init__(self, form_class: FormClass, *, keys: tuple[str, ...], **options: Any) -> None:
        widget = _RowsWidget(form_class)
        widget.keys, widget.suggested = keys, [{}]
        super().__init__(widget=widget, required=False, **options)

    def suggest(self, rows: list[dict[str, Any]]) -> None:
        """The rows to start from where there is no value yet."""
        self.widget.suggested = rows

    def clean(self, value: Typed) -> tuple[Any, ...]:
        rows = self.widget.typed_rows(value)
        if len(rows) > MOST_ROWS:
            raise ValidationError(f"A table may have {MOST_ROWS} rows at most.")
        filled = [row for row in rows if self.widget.is_filled(row)]
        if not all(row.is_valid() for row in filled):
            raise ValidationError("Correct the marked rows.")
        return tuple(row.built for row in filled)
