from collections.abc import Iterator, Mapping
from typing import Any

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.http import HttpRequest, HttpResponse
from django.views.defaults import bad_request
from rest_framework import exceptions, status
from rest_framework.response import Response

from labcal.core.errors import ConflictError
from labcal.core.views.errors import is_api, refusal
from labcal.metrology.values import MetrologyError

_NO_FIELD = "non_field_errors"


def handle(error: Exception, context: dict[str, Any]) -> Response | None:
    from rest_framework.views import exception_handler

    if isinstance(error, ConflictError):
        return Response({"detail": str(error), "reasons": error.reasons}, status.HTTP_409_CONFLICT)
    if isinstance(error, MetrologyError):
        error = ValidationError({error.field or NON_FIELD_ERRORS: str(error)})
    if isinstance(error, ValidationError):
        by_field = error.message_dict if hasattr(error, "error_dict") else {NON_FIELD_ERRORS: error.messages}
        serializer_class = getattr(context["view"], "serializer_class", None)
        names = {NON_FIELD_ERRORS: _NO_FIELD, **getattr(serializer_class, "renamed", {})}
        return _bad_input({names.get(name, name): texts for name, texts in by_field.items()})
    if isinstance(error, exceptions.ValidationError):
        return _bad_input(error.detail if isinstance(error.detail, dict) else {_NO_FIELD: error.detail})
    return exception_handler(error, context)


def _bad_input(by_field: Mapping[Any, Any]) -> Response:
    flat = {name: list(_messages(faults, name, is_within=False)) for name, faults in by_field.items()}
    return Response(flat, status.HTTP_400_BAD_REQUEST)


def _messages(faults: Any, place: str, *, is_within: bool = True) -> Iterator[str]:
    """A fault within a field begins with its place, such as `series[0].values[2]`."""
    if isinstance(faults, Mapping):
        for key, inner in faults.items():
            step = f"[{key}]" if isinstance(key, int) else "" if key == _NO_FIELD else f".{key}"
            yield from _messages(inner, place + step)
    elif isinstance(faults, list):
        for inner in faults:
            yield from _messages(inner, place, is_within=is_within)
    else:
        yield f"{place}: {faults}" if is_within else str(faults)


def unreadable(request: HttpRequest, exception: Exception) -> HttpResponse:
    if is_api(request):
        return refusal(request, 400, "LabCal could not read this request, or LABCAL_URL does not name its host.")
    return bad_request(request, exception)
