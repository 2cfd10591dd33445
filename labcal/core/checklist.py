"""The way from an empty laboratory to its first certificate. Each app lists its `steps()` in a `checklist` module."""

from dataclasses import dataclass

from django.urls import reverse

from labcal.core import parts
from labcal.core.models import Laboratory, User


@dataclass(frozen=True)
class Step:
    title: str
    note: str
    url: str
    is_done: bool
    who: str = ""


def steps() -> list[Step]:
    has_signer = User.objects.count() > 1 or not Laboratory.current().independent_signing
    note = "Nobody signs their own work. If you work alone, turn that off in the laboratory's profile instead."
    return [Step("Add an account for a colleague", note, reverse("user_new"), has_signer, "Administrator")]


def remaining_way() -> list[Step]:
    """Nothing, once the last step is done."""
    *earlier, last = parts.discover("checklist")
    final: list[Step] = last.steps()
    return [] if final[-1].is_done else [*(step for app in earlier for step in app.steps()), *final]
