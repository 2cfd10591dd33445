"""Home and search. Each app supplies `panels(user)` and `search(text)` in an `overview` module."""

from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render

from labcal.core import parts
from labcal.core.models import Laboratory
from labcal.core.views.pages import actor


def home(request: HttpRequest) -> HttpResponse:
    user = actor(request)
    panels = [panel for app in reversed(parts.discover("overview")) for panel in app.panels(user)]
    panels.sort(key=lambda panel: panel.is_news)
    return render(request, "core/home.html", {"panels": [panel for panel in panels if panel.items or panel.empty]})


def search(request: HttpRequest) -> HttpResponse:
    text = request.GET.get("q", "").strip()
    apps = [app for app in parts.discover("overview") if text and hasattr(app, "search")]
    panels = [panel for app in apps for panel in app.search(text) if panel.items]
    if len(found := [item for panel in panels for item in panel.items]) == 1:
        return redirect(found[0].url)
    return render(request, "core/search.html", {"text": text, "panels": panels})


@login_not_required
def healthz(request: HttpRequest) -> HttpResponse:
    try:
        Laboratory.objects.exists()
    except DatabaseError:
        return JsonResponse({"status": "The database cannot be reached."}, status=503)
    return JsonResponse({"status": "ok"})
