"""What the pages of every app share: who is asking, a form that calls a service, and a button that does."""

from collections.abc import Callable, Iterable, Sequence
from tempfile import TemporaryFile
from typing import Any, TypeVar
from zipfile import ZIP_DEFLATED, ZipFile

from django.contrib import messages
from django.core.exceptions import PermissionDenied, ValidationError
from django.http import FileResponse, Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header, url_has_allowed_host_and_scheme

from labcal.core.errors import ConflictError
from labcal.core.forms.base import Layout, ReasonForm, RecordForm
from labcal.core.models import Record, User
from labcal.core.plots import Plot
from labcal.core.roles import Right
from labcal.core.services.files import safe_name
from labcal.core.views.editing import Edit
from labcal.core.views.errors import refusal

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_CHOOSE = "Nothing was saved. Save again to replace that with what stands here, or cancel to keep it."
T = TypeVar("T")
F = TypeVar("F", bound=Layout)


def actor(request: HttpRequest, right: Right = Right.READ) -> User:
    """The signed-in account. The services check rights too; this spares someone a form they cannot submit."""
    if not isinstance(request.user, User):
        raise PermissionDenied("Sign in first.")
    request.user.require(right)
    return request.user


def posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None


def submit(form: F, save: Callable[[F], Any]) -> Any:
    """What `save` returns, or None when the form is not valid or the service refuses; the form then says why."""
    if not form.is_valid():
        return None
    try:
        return save(form)
    except ValidationError as error:
        form.add_refusal(error)
    except ConflictError as error:
        form.add_refusal(ValidationError(list(error.reasons)))
    return None


def form_page(
    request: HttpRequest,
    form: F,
    save: Callable[[F], Record | str],
    *,
    title: str,
    button: str = "Save",
    template: str = "core/form.html",
    edited: Record | None = None,
    **context: Any,
) -> HttpResponse:
    """Show a form; once it is saved, go to what `save` returns. `back` and `intro` are optional context.

    `edited` is the record that it changes, where that is not the form's own instance.
    """
    edited = edited or (form.instance if isinstance(form, RecordForm) else None)
    edit = Edit(request, edited) if edited and edited.pk else None
    if outcome := submit(form, lambda form: edit.unless_overtaken(lambda: save(form), _CHOOSE) if edit else save(form)):
        return redirect(_requested_next(request) or outcome)
    return render(request, template, {"form": form, "title": title, "button": button, "edit": edit, **context})


def reason_page(
    request: HttpRequest, record: Record, act: Callable[[str], object], *, title: str, button: str, intro: str = ""
) -> HttpResponse:
    def save(form: ReasonForm) -> Record:
        act(form.cleaned_data["reason"])
        return record

    return form_page(request, ReasonForm(posted(request)), save, title=title, button=button, intro=intro, back=record)


def act(request: HttpRequest, action: Callable[[], object], *, then: Record | str, done: str = "") -> HttpResponse:
    """Carry out a button's action, and say on the next page how it went."""
    try:
        action()
    except ConflictError as error:
        for reason in error.reasons:
            messages.error(request, reason)
    except ValidationError as error:
        for reason in error.messages:
            messages.error(request, reason)
    else:
        if done:
            messages.success(request, done)
    return redirect(_requested_next(request) or then)


def numbered(members: Sequence[T], number: int) -> T:
    """The member that an address names, counted from 1."""
    if not 1 <= number <= len(members):
        raise Http404
    return members[number - 1]


def download(content: bytes, *, name: str, content_type: str, inline: bool = False) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=not inline, filename=safe_name(name)) or ""
    return HttpResponse(content, content_type=content_type, headers={"Content-Disposition": disposition})


def spreadsheet(content: bytes, *, name: str) -> HttpResponse:
    return download(content, name=f"{name}.xlsx", content_type=XLSX)


def archive(request: HttpRequest, members: Iterable[tuple[str, bytes]], *, name: str) -> HttpResponseBase:
    """A zip file, put together on disk."""
    spool = TemporaryFile()  # noqa: SIM115  (the response closes it)
    try:
        with ZipFile(spool, "w", ZIP_DEFLATED) as zipped:
            for member, content in members:
                zipped.writestr(member, content)
    except ConflictError as error:
        spool.close()
        return refusal(request, 409, str(error))
    spool.seek(0)
    return FileResponse(spool, as_attachment=True, filename=f"{safe_name(name)}.zip", content_type="application/zip")


def picture(plot: Plot) -> HttpResponse:
    return HttpResponse(plot.svg, content_type="image/svg+xml")


def _requested_next(request: HttpRequest) -> str:
    target = request.GET.get("next", "")
    return target if target.startswith("/") and url_has_allowed_host_and_scheme(target, allowed_hosts=None) else ""
