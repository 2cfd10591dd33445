from collections import Counter
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from instruments.filters import SheetImportFilter
from instruments.forms.moving_in import SheetImportForm, SheetUploadForm
from instruments.models import SheetImport
from instruments.services.moving_in import imports
from instruments.services.moving_in.sheets import MOST_ROWS
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import jobs
from labcal.core.templatetags.labcal import badge, when
from labcal.core.views.lists import Action, Column, list_page
from labcal.core.views.pages import act, actor, form_page, posted, submit

ROWS_SHOWN = 100
# Their wording and tone, in the order in which they need attention.
FATES = {
    "refused": ("Refused", "bad"),
    "changed": ("Changed", "warning"),
    "new": ("New", "good"),
    "same": ("Already there", "plain"),
    "left_out": ("Left out", "plain"),
}
LISTS = {
    "customers": "customer_list",
    "instruments": "instrument_list",
    "standards": "standard_list",
    "sources": "source_list",
    "histories": "calibrationrecord_list",
}
COLUMNS = [
    Column("Import", lambda found: found),
    Column("Lists", lambda found: found.get_holds_display(), "holds"),
    Column("Started", lambda found: when(found.started_at), "started_at"),
    Column("By", lambda found: found.worked_by.full_name),
    Column("Status", lambda found: badge(found.status), "status"),
]


def import_link(request: HttpRequest, holds: str) -> list[Action]:
    """For the list of such records."""
    link = Action("Import a spreadsheet", f"{reverse('sheetimport_new')}?holds={holds}")
    return [link] if actor(request).may(link.right) else []


def import_list(request: HttpRequest) -> HttpResponse:
    return list_page(
        request,
        SheetImport.objects.select_related("file", "worked_by").defer("preview"),
        SheetImportFilter,
        COLUMNS,
        title="Moving in",
        empty="Bring your spreadsheets along: first customers, then instruments and standards, then certificates.",
        add=Action("Import a spreadsheet", reverse("sheetimport_new")),
    )


def import_new(request: HttpRequest) -> HttpResponse:
    user = actor(request, Right.WORK)
    return form_page(
        request,
        SheetUploadForm(posted(request), request.FILES or None, initial={"holds": request.GET.get("holds")}),
        lambda form: imports.start(actor=user, holds=form.cleaned_data["holds"], **form.upload),
        title="Import a spreadsheet",
        button="Read",
        template="instruments/sheet_upload.html",
        most_rows=MOST_ROWS,
    )


def import_detail(request: HttpRequest, pk: int) -> HttpResponse:
    # The job first: read after the record, a job that has just finished would leave the page waiting for ever.
    job, found = jobs.latest(imports.TASK, SheetImport(pk=pk)), get_object_or_404(SheetImport, pk=pk)
    form = SheetImportForm(posted(request), found=found)
    if submit(form, lambda form: _apply(request, form, actor(request, Right.WORK))):
        return redirect(found)
    context = {
        "record": found,
        "job": job,
        "form": form,
        "preview": found.preview,
        "may_change": actor(request).may(Right.WORK) and found.status != SheetImport.Status.DONE,
        "list_url": reverse(LISTS[found.holds]),
        "records": imports.records_of(found),
        "fingerprint": imports.drafts_fingerprint(found),
        **_fates(request, found),
    }
    return render(request, "instruments/sheet_import.html", context)


@require_POST
def import_approve(request: HttpRequest, pk: int) -> HttpResponse:
    user, found = actor(request, Right.APPROVE), get_object_or_404(SheetImport, pk=pk)
    seen = request.POST.get("fingerprint", "")
    return act(
        request, lambda: imports.approve_drafts(actor=user, found=found, seen=seen), then=found, done="Approved."
    )


def _apply(request: HttpRequest, form: SheetImportForm, user: User) -> SheetImport:
    if "confirm" in request.POST:
        if not form.has_changed():
            return imports.confirm(actor=user, found=form.found, revision=form.cleaned_data["revision"])
        messages.info(request, "Nothing is imported yet, as you changed how the sheet is read. Check the new preview.")
    return imports.adjust(actor=user, found=form.adjusted())


def _fates(request: HttpRequest, found: SheetImport) -> dict[str, Any]:
    counts = Counter[str](row.fate for row in found.preview.rows)
    rows = sorted(found.preview.rows, key=lambda row: list(FATES).index(row.fate))
    page = Paginator(rows, ROWS_SHOWN).get_page(request.GET.get("page"))
    return {
        "page": page,
        "rows": [(row, _spans(row.lines), *FATES[row.fate]) for row in page],
        "counts": [(label, tone, counts[fate]) for fate, (label, tone) in FATES.items() if counts[fate]],
    }


def _spans(lines: tuple[int, ...]) -> str:
    is_unbroken = len(lines) > 1 and lines[-1] - lines[0] == len(lines) - 1
    return f"{lines[0]}–{lines[-1]}" if is_unbroken else ", ".join(map(str, lines))
