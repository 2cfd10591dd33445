from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone

from labcal.core.models import Laboratory
from labcal.core.views.errors import is_api, refusal
from labcal.tables.limits import MAX_FILE_BYTES

Handler = Callable[[HttpRequest], HttpResponse]


def refuse_unfit_requests(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        length, limit = request.META.get("CONTENT_LENGTH") or "0", settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        if request.content_type == "multipart/form-data":
            limit = MAX_FILE_BYTES + 2**20
        if length.isdecimal() and int(length) > limit:
            return refusal(request, 413, f"A request may hold {limit // 2**20} MiB at most. Send it in parts.")
        if "%00" in request.META.get("QUERY_STRING", ""):
            return refusal(request, 400, "The address holds a null character.")
        return get_response(request)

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
