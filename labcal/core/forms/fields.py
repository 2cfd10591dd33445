from decimal import Decimal
from typing import Any, get_args

from django import forms
from django.core.exceptions import ValidationError

from labcal.metrology.units import number_text
from labcal.tables.numbers import NotANumberError, parse_number

STATED_AS = {
    "standard": "Standard uncertainty",
    "expanded": "Expanded uncertainty",
    "half_width": "Half-width (±)",
    "full_width": "Full width",
}
DISTRIBUTIONS = {"normal": "Normal", "rectangular": "Rectangular", "triangular": "Triangular", "u_shaped": "U-shaped"}


def literal_choices(literal: Any) -> list[tuple[str, str]]:
    return [(value, value) for value in get_args(literal)]


class NumberField(forms.Field):
    """Takes a decimal comma and a true minus, which a browser's number input would drop or refuse."""

    def __init__(self, **options: Any) -> None:
        options["widget"] = forms.TextInput(attrs={"class": "number", "autocomplete": "off"})
        super().__init__(**options)

    def prepare_value(self, value: Any) -> Any:
        return _in_full(value) if isinstance(value, float) else value

    def to_python(self, value: Any) -> float | None:
        return float(typed_number(value)) if value and value.strip() else None


class NumberListField(forms.CharField):
    """Several numbers, parted by spaces or semicolons."""

    def prepare_value(self, value: Any) -> Any:
        return "  ".join(map(_in_full, value)) if isinstance(value, tuple) else value

    def to_python(self, value: Any) -> Any:
        words = (super().to_python(value) or "").replace(";", " ").replace(", ", " ").split()
        return tuple(float(typed_number(word)) for word in words)


class DateField(forms.DateField):
    widget = forms.DateInput(attrs={"type": "date"}, format="%Y-%m-%d")
    input_formats = ["%Y-%m-%d"]
    default_error_messages = {"invalid": "Enter the date as year-month-day, such as 2026-03-31."}


def _in_full(value: float) -> str:
    """With every digit, so that saving an untouched form changes nothing."""
    short = number_text(value, digits=15)
    return short if float(short.replace("−", "-")) == value else repr(value)


def typed_number(text: str) -> Decimal:
    try:
        return parse_number(text)
    except NotANumberError as error:
        raise ValidationError(str(error)) from error


class _FilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    """Several files, each as its name and content."""

    widget = _FilesInput

    def clean(self, data: Any, initial: Any = None) -> list[tuple[str, bytes]]:
        clean_one = super().clean
        return [(file.name, file.read()) for file in map(clean_one, data or [None])]
