from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone

from labcal.core.models import Laboratory
from labcal.core.views.errors import is_api

Handler = Callable[[HttpRequest], HttpResponse]

_POLICIES = {
    "text/html": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    # A plot styles its own lines, and runs nothing.
    "image/svg+xml": "default-src 'none'; style-src 'unsafe-inline'; sandbox",
}


def set_content_policy(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if policy := _POLICIES.get(response.get("Content-Type", "").partition(";")[0]):
            response.setdefault("Content-Security-Policy", policy)
        return response

    return middleware


def enter_laboratory(get_response: Handler) -> Handler:
    """Use the laboratory's time zone, or lead to the first-run page while there is no laboratory."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path == reverse("healthz"):
            return get_response(request)
        laboratory = Laboratory.objects.first()
        if not laboratory and not is_api(request) and request.path != reverse("first_run"):
            return redirect("first_run")
        with timezone.override(laboratory.time_zone if laboratory else "UTC"):
            return get_response(request)

    return middleware
