"""Every list page: search, filters, sorting and paging."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from html import unescape
from itertools import chain
from typing import Any

from django.core.paginator import Page, Paginator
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
COUNTED_AHEAD = 1000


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
    needs_records: bool = False


class _Counted(Paginator[Any]):
    """With `is_capped`, there are more records than `count`."""

    def __init__(self, records: QuerySet[Any], count: int, *, is_capped: bool = False) -> None:
        super().__init__(records, PAGE_SIZE)
        self.count, self.is_capped = count, is_capped


def paged(request: HttpRequest, records: QuerySet[Any]) -> Page[Any]:
    """The page that `?page=` asks for. Counting stops some way past it, since counting all means reading all."""
    asked = request.GET.get("page", "")
    number = max(1, int(asked[:9])) if asked.isdecimal() else 1
    start = (number - 1) * PAGE_SIZE
    ids = list(records.values_list("pk", flat=True)[start : start + COUNTED_AHEAD + 1])
    if start and not ids:
        return Paginator(records, PAGE_SIZE).get_page(number)
    counted = _Counted(records, start + min(len(ids), COUNTED_AHEAD), is_capped=len(ids) > COUNTED_AHEAD)
    return Page(list(records.filter(pk__in=ids[:PAGE_SIZE])), number, counted)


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
        matching = matching.order_by(sort, "-pk" if sort.startswith("-") else "pk")  # one index serves both ways
    if "export" in request.GET:
        cells = ([_plain(column.cell(record)) for column in export or columns] for record in matching.iterator(1000))
        return exported(request, [column.label for column in export or columns], cells, name=title)
    page = paged(request, matching)
    context = {
        "title": title,
        "empty": empty,
        "add": add if add and actor(request).may(add.right) else None,
        "related": [action for action in related if page or not action.needs_records],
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
