"""Every list page: search, filters, sorting and paging."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from html import unescape
from itertools import chain
from typing import Any

from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.html import strip_tags
from django.utils.safestring import SafeString

from labcal.core.filters import SearchFilterSet
from labcal.core.roles import Right
from labcal.core.views.errors import refusal
from labcal.core.views.pages import actor, download, spreadsheet
from labcal.tables.errors import TableError
from labcal.tables.writing import Cell, write_csv, write_xlsx

PAGE_SIZE = 50


@dataclass(frozen=True)
class Column:
    label: str
    cell: Callable[[Any], object]
    sort_by: str = ""


@dataclass(frozen=True)
class Action:
    label: str
    url: str
    right: Right = Right.WORK


def list_page(
    request: HttpRequest,
    records: QuerySet[Any],
    filters: type[SearchFilterSet],
    columns: Sequence[Column],
    *,
    title: str,
    empty: str,
    add: Action | None = None,
    related: Sequence[Action] = (),
    export: Sequence[Column] = (),
) -> HttpResponse:
    """`empty` says what to do next when there are no records at all. `export` has the columns of an export, if
    others."""
    chosen = filters(request.GET, queryset=records)
    matching, sort = chosen.qs, request.GET.get("sort", "")
    if sort.removeprefix("-") in {column.sort_by for column in columns if column.sort_by}:
        matching = matching.order_by(sort, "pk")
    if "export" in request.GET:
        cells = ([_plain(column.cell(record)) for column in export or columns] for record in matching.iterator(1000))
        return exported(request, [column.label for column in export or columns], cells, name=title)
    page = Paginator(matching, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "title": title,
        "empty": empty,
        "add": add if add and actor(request).may(add.right) else None,
        "related": related,
        "search": chosen.form["q"],
        "filters": [chosen.form[name] for name in filters.shown],
        "is_filtered": any(request.GET.get(name) for name in chosen.filters),
        "headings": [_heading(column, sort) for column in columns],
        "rows": [[column.cell(record) for column in columns] for record in page],
        "page": page,
    }
    return render(request, "core/list.html", context)


def exported(request: HttpRequest, header: Sequence[str], rows: Iterable[Sequence[Cell]], *, name: str) -> HttpResponse:
    """As `?export=` asks: csv, or else xlsx."""
    try:
        if request.GET["export"] == "csv":
            return download(write_csv(header, rows), name=f"{name}.csv", content_type="text/csv; charset=utf-8")
        return spreadsheet(write_xlsx({"Export": chain([header], rows)}), name=name)
    except TableError as error:
        return refusal(request, 400, f"{error} Export it as CSV, or filter the list first.")


def _plain(cell: Any) -> Cell:
    if isinstance(cell, datetime):
        return timezone.localtime(cell)
    if isinstance(cell, SafeString):
        return unescape(strip_tags(cell))
    if isinstance(cell, list):
        return " ".join(f"{each:.15g}" for each in cell)
    return cell if isinstance(cell, Cell) else str(cell)


def _heading(column: Column, sort: str) -> dict[str, str]:
    order = {column.sort_by: "ascending", f"-{column.sort_by}": "descending"}.get(sort, "") if column.sort_by else ""
    return {"label": column.label, "order": order, "sort": f"-{sort}" if order == "ascending" else column.sort_by}
