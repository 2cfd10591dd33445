"""Home and search. Each app supplies `panels(user)`, `search(text)` and `search_further(text)` in an `overview`
module."""

from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render

from labcal.core import parts
from labcal.core.models import Laboratory
from labcal.core.panels import Panel
from labcal.core.views.pages import actor


def home(request: HttpRequest) -> HttpResponse:
    user = actor(request)
    panels = [panel for app in reversed(parts.discover("overview")) for panel in app.panels(user)]
    panels.sort(key=lambda panel: panel.is_news)
    return render(request, "core/home.html", {"panels": [panel for panel in panels if panel.items or panel.empty]})


def search(request: HttpRequest) -> HttpResponse:
    text = request.GET.get("q", "").strip()
    # Whole numbers are looked up in indexes. Names and parts of numbers cost more, so they come second.
    panels = (_found("search", text) or _found("search_further", text)) if text else []
    if len(found := [item for panel in panels for item in panel.items]) == 1:
        return redirect(found[0].url)
    return render(request, "core/search.html", {"text": text, "panels": panels})


def _found(stage: str, text: str) -> list[Panel]:
    searches = (getattr(app, stage) for app in parts.discover("overview") if hasattr(app, stage))
    return [panel for each in searches for panel in each(text) if panel.items]


@login_not_required
def healthz(request: HttpRequest) -> HttpResponse:
    try:
        Laboratory.objects.exists()
    except DatabaseError:
        return JsonResponse({"status": "The database cannot be reached."}, status=503)
    return JsonResponse({"status": "ok"})
