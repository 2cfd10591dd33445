"""The pages that are the same for every kind of approvable record."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import URLPattern, path
from django.views.decorators.http import require_POST

from labcal.core.forms.base import RecordForm
from labcal.core.models import Approvable
from labcal.core.roles import Right
from labcal.core.services import approvals
from labcal.core.services.writing import stored
from labcal.core.views.pages import act, actor, form_page, reason_page


def approval_routes(prefix: str, model: type[Approvable]) -> list[URLPattern]:
    name = model._meta.model_name
    return [
        path(f"{prefix}/<int:pk>/approve/", approve, {"model": model}, name=f"{name}_approve"),
        path(f"{prefix}/<int:pk>/retire/", retire, {"model": model}, name=f"{name}_retire"),
    ]


def draft_page(request: HttpRequest, form: RecordForm[Any], **context: Any) -> HttpResponse:
    user, record = actor(request, Right.WORK), form.instance
    if record.pk:
        context |= {"title": "Edit the draft" if record.is_draft else "Make a new version", "back": stored(record)}
        form.fields["reason"].required = not record.is_draft
    return form_page(
        request,
        form,
        lambda form: approvals.save_draft(actor=user, record=form.instance, reason=form.change_reason),
        button="Save as a draft",
        **context,
    )


@require_POST
def approve(request: HttpRequest, pk: int, model: type[Approvable]) -> HttpResponse:
    user, record = actor(request, Right.APPROVE), get_object_or_404(model, pk=pk)
    seen = request.POST.get("fingerprint", "")
    return act(request, lambda: approvals.approve(actor=user, record=record, seen=seen), then=record, done="Approved.")


def retire(request: HttpRequest, pk: int, model: type[Approvable]) -> HttpResponse:
    user, record = actor(request, Right.WORK), get_object_or_404(model, pk=pk)
    return reason_page(
        request,
        record,
        lambda reason: approvals.retire(actor=user, record=record, reason=reason),
        title=f"Retire {record}",
        button="Retire",
        intro="It stays on record but can no longer be used. Issued certificates do not change.",
    )
