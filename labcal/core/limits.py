"""Requests that are refused before a view spends anything on them."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from django.conf import settings
from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.db import DataError
from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin

from labcal.core import rates
from labcal.core.views.errors import is_api, refusal
from labcal.tables.limits import MAX_FILE_BYTES

LARGEST_ID = 2**63 - 1
LARGEST_UPLOAD = MAX_FILE_BYTES + 2**20

V = TypeVar("V", bound=Callable[..., Any])


def largest_body(size: int) -> Callable[[V], V]:
    def limit(view: V) -> V:
        view.largest_body = size  # type: ignore[attr-defined]
        return view

    return limit


class LimitsMiddleware(MiddlewareMixin):
    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            return refusal(request, 400, "The address holds a null character.")
        asker = request.headers.get("Authorization") if is_api(request) else None
        if asker := asker or request.COOKIES.get(settings.SESSION_COOKIE_NAME):
            return rates.refusal_beyond(request, asker, per_minute=settings.LABCAL_REQUESTS_PER_MINUTE)
        return None

    def process_view(
        self, request: HttpRequest, view: object, _: object, arguments: Mapping[str, object]
    ) -> HttpResponse | None:
        if any(isinstance(value, int) and value > LARGEST_ID for value in arguments.values()):
            return refusal(request, 404, "There is nothing at this address.")
        length, limit = request.META.get("CONTENT_LENGTH") or "0", _body_limit(request, view)
        if length.isdecimal() and int(length) > limit:
            return refusal(request, 413, f"A request to this address may hold {limit // 2**20} MiB at most.")
        return None if is_api(request) else _unfit_form(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, RequestDataTooBig | TooManyFieldsSent | TooManyFilesSent):
            return _oversized_form(request)
        if _is_beyond_the_database(error):
            return refusal(request, 400, "A number in this request is larger than any that LabCal stores.")
        return None


def _body_limit(request: HttpRequest, view: object) -> int:
    is_public = not is_api(request) and not getattr(view, "login_required", True)
    is_upload = request.content_type == "multipart/form-data" and not is_public
    return getattr(view, "largest_body", LARGEST_UPLOAD if is_upload else settings.DATA_UPLOAD_MAX_MEMORY_SIZE)


def _unfit_form(request: HttpRequest) -> HttpResponse | None:
    try:
        fields = request.POST.lists()
    except (RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent):
        request._mark_post_parse_error()  # type: ignore[attr-defined]
        return _oversized_form(request)
    for name, values in fields:
        if any("\0" in text for text in (name, *values)):
            return refusal(request, 400, f"The field {name[:80]!r} holds a null character.")
    return None


def _oversized_form(request: HttpRequest) -> HttpResponse:
    message = (
        f"A form may hold {settings.DATA_UPLOAD_MAX_NUMBER_FIELDS} fields, {settings.DATA_UPLOAD_MAX_NUMBER_FILES} "
        f"files and {settings.DATA_UPLOAD_MAX_MEMORY_SIZE // 2**20} MiB of text at most. Send it in parts."
    )
    return refusal(request, 413, message)


def _is_beyond_the_database(error: Exception) -> bool:
    """Django guards plain lookups against integers that no column can hold, but not `in` or those of relations."""
    if isinstance(error, OverflowError):
        return "SQLite INTEGER" in str(error)
    return isinstance(error, DataError) and getattr(error.__cause__, "sqlstate", "") == "22003"
