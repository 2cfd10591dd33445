"""Answers 503 while the database or the file store is away.

This wraps the whole application, because Django turns an error in one middleware into a 500 before the next sees it.
"""

import sys
from collections.abc import Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.core.signals import got_request_exception
from django.db import InterfaceError, OperationalError
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.html import format_html

from labcal.core.services.files import FileStoreError
from labcal.core.views.errors import is_api

_REPLY = "labcal.outage"
_ADVICE = "If you were saving something, it may not have been saved. Try again in a moment."
# No template: the frame round every page reads the database.
_PAGE = """<!doctype html><html lang="en"><meta charset="utf-8"><title>Not available · LabCal</title>
<main><h1>{}</h1><p>{}</p><p>Reloading this page sends again what you typed.</p></main></html>"""


def answering_503(application: WSGIApplication) -> WSGIApplication:
    def wrapped(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        def start(status: str, headers: list[tuple[str, str]], *error: Any) -> Any:
            if reply := environ.get(_REPLY):
                return start_response("503 Service Unavailable", list(reply.items()))
            return start_response(status, headers, *error)

        response: Any = application(environ, start)
        if reply := environ.get(_REPLY):
            response.close()
        return reply or response  # type: ignore[no-any-return]

    return wrapped


@receiver(got_request_exception)
def _note_outage(request: HttpRequest | None, **_: Any) -> None:
    error = sys.exception()
    if request and isinstance(error, OperationalError | InterfaceError | FileStoreError):
        what = "file store" if isinstance(error, FileStoreError) else "database"
        request.META[_REPLY] = _reply(request, f"The {what} is not available.")


def _reply(request: HttpRequest, message: str) -> HttpResponse:
    headers = {"Retry-After": "10", "Cache-Control": "no-store"}
    if is_api(request):
        return JsonResponse({"detail": f"{message} {_ADVICE}"}, status=503, headers=headers)
    return HttpResponse(format_html(_PAGE, message, _ADVICE), status=503, headers=headers)
