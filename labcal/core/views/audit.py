from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from labcal.core.filters import AuditFilter
from labcal.core.models import AuditEntry
from labcal.core.services import audit
from labcal.core.views.lists import exported, paged


def audit_trail(request: HttpRequest, record_type: str = "", record_id: int = 0) -> HttpResponse:
    entries = audit.history(record_type, record_id) if record_type else AuditEntry.objects.all()
    chosen = AuditFilter(request.GET, queryset=entries)
    if "export" in request.GET:
        return exported(request, audit.EXPORTED, audit.rows(chosen.qs.order_by("sequence")), name="Audit trail")
    page = paged(request, chosen.qs)
    context = {
        "page": page,
        "search": chosen.form["q"],
        "filters": [chosen.form[name] for name in chosen.shown],
        "subject": record_type and entries.filter(record_type=record_type, record_id=record_id).first(),
    }
    return render(request, "core/audit_trail.html", context)
