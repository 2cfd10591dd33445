from datetime import date, datetime
from typing import Any

from django import template
from django.urls import NoReverseMatch, reverse
from django.utils import timezone
from django.utils.html import format_html
from django.utils.safestring import SafeString

from labcal.core.checklist import remaining_way
from labcal.core.forms.fields import DISTRIBUTIONS, STATED_AS
from labcal.core.models import AuditEntry, Record
from labcal.core.services import audit
from labcal.metrology import units
from labcal.metrology.results import Conformity

register = template.Library()

HISTORY_SHOWN = 12
TONES = {
    "good": {
        "active",
        "approved",
        "issued",
        "done",
        "certified",
        "closed",
        "pass",
        "ready",
        "met",
        "decided",
        "no_effect",
    },
    "busy": {"open", "in_review", "signed", "measuring", "calculating", "reading", "filling", "queued", "running"},
    "warning": {"draft", "returned", "stale", "no_record", "due", "warning", "conditional_pass", "conditional_fail"},
    "bad": {"failed", "quarantined", "rejected", "withdrawn", "expired", "undecided", "damaged", "blocked", "fail"},
}


@register.filter
def badge(status: str) -> SafeString:
    tone = next((tone for tone, statuses in TONES.items() if status in statuses), "plain")
    return format_html('<span class="badge {}">{}</span>', tone, status.replace("_", " ").capitalize())


@register.filter
def link(record: Record | None, text: object = None) -> str:
    return format_html('<a href="{}">{}</a>', record.get_absolute_url(), text or record) if record else ""


@register.filter
def number(value: float | None, digits: int = 12) -> str:
    return "" if value is None else units.number_text(value, digits)


@register.filter
def dof(value: float | None) -> str:
    return "∞" if value is None else "> 1000" if value > 1000 else number(value, 3)


@register.filter
def fixed(value: float, places: int) -> str:
    return units.typeset(f"{round(value, places) + 0:.{places}f}")


@register.filter
def coefficient(value: float) -> str:
    """Ten digits, so that a printed equation gives the printed table."""
    if not value or 0.1 <= abs(value) < 1e6:
        return number(value, 10)
    mantissa, exponent = f"{value:.9e}".split("e")
    return units.typeset(f"{mantissa.rstrip('0').rstrip('.')}E{int(exponent)}")


@register.filter
def statement(stated_as: str) -> str:
    return STATED_AS[stated_as]


@register.filter
def distribution(name: str) -> str:
    return DISTRIBUTIONS[name]


@register.filter
def typeset(text: str | None) -> str:
    return units.typeset(text or "")


@register.filter
def aligned(text: str | None) -> SafeString:
    """A number in two parts, which a column lines up on the decimal point."""
    whole, point, fraction = typeset(text).partition(".")
    return format_html('<span class="whole">{}</span><span class="fraction">{}</span>', whole, point + fraction)


@register.filter
def percent(share: float, places: int = 1) -> str:
    return f"{units.typeset(f'{100 * share:.{places}f}')} %"


@register.filter
def probability(share: float) -> str:
    """Never rounded to certainty."""
    return "> 99.9 %" if share > 0.999 else "< 0.1 %" if share < 0.001 else percent(share)


@register.filter
def limits(conformity: Conformity) -> str:
    lower, upper = conformity.lower, conformity.upper
    if lower is None or upper is None:
        return typeset(f"≤ {upper}" if lower is None else f"≥ {lower}")
    return f"±{upper}" if lower == f"-{upper}" else typeset(f"{lower} … {upper}")


@register.filter
def when(moment: date | datetime | None) -> str:
    if isinstance(moment, datetime):
        return f"{timezone.localtime(moment):%Y-%m-%d %H:%M}"
    return moment.isoformat() if moment else ""


@register.filter
def shown(value: Any) -> str:
    """A value from a record or an audit entry, in words."""
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, float):
        return number(value)
    if isinstance(value, date):
        return format_html('<span class="nowrap">{}</span>', when(value))
    if isinstance(value, Record):
        return link(value)
    if isinstance(value, dict):
        members = (f"{name.replace('_', ' ')} {shown(member)}" for name, member in value.items() if member is not None)
        return value["label"] if "label" in value else ", ".join(members)
    if isinstance(value, list):
        return ("\n" if any(isinstance(member, dict) for member in value) else "; ").join(map(shown, value))
    return "" if value is None else value if isinstance(value, str) else str(value)


@register.filter
def spaced(name: str) -> str:
    return name.replace("_", " ").capitalize()


@register.simple_tag
def page_of(record_type: str, record_id: int) -> str:
    try:
        return reverse(record_type, args=[] if record_type == "laboratory" else [record_id])
    except NoReverseMatch:
        return ""


@register.inclusion_tag("core/parts/checklist.html")
def checklist() -> dict[str, Any]:
    steps = remaining_way()
    return {
        "steps": steps,
        "done": sum(step.is_done for step in steps),
        "next": next((step for step in steps if not step.is_done), None),
    }


@register.inclusion_tag("core/parts/history.html")
def history(record: Record) -> dict[str, Any]:
    entries: list[AuditEntry] = list(audit.history(record.record_type, record.pk)[: HISTORY_SHOWN + 1])
    return {"record": record, "entries": entries[:HISTORY_SHOWN], "more": len(entries) > HISTORY_SHOWN}
