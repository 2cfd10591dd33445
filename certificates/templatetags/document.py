"""For printed documents, whose context has a `language`."""

from typing import Any

from django import template
from django.utils.html import format_html

from budgets.presentation.budget_tables import SENSOR_TEMPERATURE, Line
from budgets.presentation.summary import Entry
from labcal.metrology.terms import LABELS

register = template.Library()
_OUR_LABELS = {*LABELS.values(), SENSOR_TEMPERATURE}


@register.simple_tag(takes_context=True)
def say(context: Any, phrase: str) -> str:
    return str(context["language"].say(str(phrase)))


@register.simple_tag(takes_context=True)
def figure(context: Any, text: str) -> str:
    return str(context["language"].number(text))


@register.simple_tag(takes_context=True)
def column(context: Any, text: str, widths: tuple[int, int]) -> str:
    """Padded on both sides, so that a centred column lines up on the decimal sign."""
    language = context["language"]
    whole, _, fraction = text.partition(".")
    left, right = widths[0] - len(whole), widths[1] - len(fraction) + (0.45 if widths[1] and not fraction else 0)
    return format_html('<span style="padding: 0 {}ch 0 {}ch">{}</span>', f"{right:g}", left, language.number(text))


@register.filter
def widths(members: Any, path: str) -> tuple[int, int]:
    """The most digits before and after the decimal sign that the members have at this dotted path."""
    parts = [str(template.Variable(path).resolve(member)).partition(".") for member in members]
    return max(len(whole) for whole, _, _ in parts), max(len(fraction) for _, _, fraction in parts)


@register.simple_tag(takes_context=True)
def point_name(context: Any, entry: Entry) -> str:
    return str(context["document"].point_text(entry))


@register.simple_tag
def mark(sign: str, applies: bool, is_in_column: bool) -> str:
    """Where another row has the sign, this one keeps its room, so that the figures stay in line."""
    if not is_in_column:
        return ""
    return format_html('<span class="{}">&nbsp;{}</span>', "mark" if applies else "mark absent", sign)


@register.filter
def is_none(value: object) -> bool:
    return value is None


@register.filter
def is_falling(entry: Entry) -> bool:
    return entry.point.direction == "falling"


@register.simple_tag(takes_context=True)
def term_name(context: Any, line: Line) -> str:
    """An own term's name, and a reference's in brackets, are the laboratory's text."""
    label, bracket, name = line.label.partition(" (")
    return f"{context['language'].say(label)}{bracket}{name}" if label in _OUR_LABELS else line.label
