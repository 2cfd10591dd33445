from typing import Any

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.http import HttpRequest, HttpResponse
from django.views.defaults import bad_request
from rest_framework import status
from rest_framework.response import Response

from labcal.core.errors import ConflictError
from labcal.core.views.errors import is_api, refusal
from labcal.metrology.values import MetrologyError


def handle(error: Exception, context: dict[str, Any]) -> Response | None:
    from rest_framework.views import exception_handler

    if isinstance(error, ConflictError):
        return Response({"detail": str(error), "reasons": error.reasons}, status.HTTP_409_CONFLICT)
    if isinstance(error, MetrologyError):
        error = ValidationError({error.field or NON_FIELD_ERRORS: str(error)})
    if isinstance(error, ValidationError):
        by_field = error.message_dict if hasattr(error, "error_dict") else {NON_FIELD_ERRORS: error.messages}
        named = {"non_field_errors" if name == NON_FIELD_ERRORS else name: texts for name, texts in by_field.items()}
        return Response(named, status.HTTP_400_BAD_REQUEST)
    response = exception_handler(error, context)
    if response is not None and isinstance(response.data, list):
        response.data = {"non_field_errors": response.data}
    return response


def unreadable(request: HttpRequest, exception: Exception) -> HttpResponse:
    if is_api(request):
        return refusal(request, 400, "LabCal could not read this request, or LABCAL_URL does not name its host.")
    return bad_request(request, exception)
