"""The short lists on Home and in search results."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Self, TypeVar

from django.db.models import QuerySet

from labcal.core.models import Record

R = TypeVar("R", bound=Record)
LONGEST = 8


@dataclass(frozen=True)
class Item:
    text: str
    url: str
    note: str = ""
    status: str = ""


@dataclass(frozen=True)
class Panel:
    """Without items, a panel shows its `empty` text, or is left out where it has none."""

    title: str
    items: list[Item]
    all_url: str = ""
    empty: str = ""
    # It asks for nothing, so it comes after those that do.
    is_news: bool = False

    @classmethod
    def of(
        cls, title: str, records: QuerySet[R], note: Callable[[R], str], *, all_url: str = "", empty: str = ""
    ) -> Self:
        items = [
            Item(str(record), record.get_absolute_url(), note(record), getattr(record, "status", ""))
            for record in records[:LONGEST]
        ]
        return cls(title, items, all_url, empty)
