"""Every list page: search, filters, sorting and paging."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from labcal.core.filters import SearchFilterSet
from labcal.core.roles import Right
from labcal.core.views.pages import actor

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
) -> HttpResponse:
    """`empty` says what to do next when there are no records at all."""
    chosen = filters(request.GET, queryset=records)
    matching, sort = chosen.qs, request.GET.get("sort", "")
    if sort.removeprefix("-") in {column.sort_by for column in columns if column.sort_by}:
        matching = matching.order_by(sort, "pk")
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


def _heading(column: Column, sort: str) -> dict[str, str]:
    order = {column.sort_by: "ascending", f"-{column.sort_by}": "descending"}.get(sort, "") if column.sort_by else ""
    return {"label": column.label, "order": order, "sort": f"-{sort}" if order == "ascending" else column.sort_by}
