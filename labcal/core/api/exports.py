"""A list as a spreadsheet. The list's page writes it, so that a program gets the very file that a person does."""

from collections.abc import Callable
from copy import copy
from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request

from labcal.core.api.queries import Query
from labcal.core.views.pages import XLSX

Page = Callable[..., HttpResponseBase]

SPREADSHEETS = {(200, "text/csv"): OpenApiTypes.BINARY, (200, XLSX): OpenApiTypes.BINARY}


class ExportQuerySerializer(Query):
    format = serializers.ChoiceField(["csv", "xlsx"], default="csv")


def export_of(page: Page, request: Request, **arguments: Any) -> HttpResponseBase:
    asked, query = copy(request._request), request.query_params.copy()
    query["export"] = ExportQuerySerializer.query(request)["format"]
    asked.GET = query  # type: ignore[assignment]
    return page(asked, **arguments)


def export_action(page: Page) -> Any:
    """The route `export/` of a view set whose filters are those of this page."""

    @extend_schema(filters=True, parameters=[ExportQuerySerializer], responses=SPREADSHEETS)
    @action(detail=False, takes_filters=True, query_class=ExportQuerySerializer)
    def export(view: Any, request: Request) -> HttpResponseBase:
        """All that the filters choose, as a spreadsheet."""
        view.filter_queryset(view.get_queryset())  # a page would ignore a bad filter
        return export_of(page, request)

    return export
