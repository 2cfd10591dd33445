from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from labcal.core.filters import AuditFilter
from labcal.core.models import AuditEntry
from labcal.core.services import audit
from labcal.core.views.lists import PAGE_SIZE


def audit_trail(request: HttpRequest, record_type: str = "", record_id: int = 0) -> HttpResponse:
    entries = audit.history(record_type, record_id) if record_type else AuditEntry.objects.all()
    chosen = AuditFilter(request.GET, queryset=entries)
    page = Paginator(chosen.qs, PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "core/audit_trail.html", {"page": page, "search": chosen.form["q"]})
