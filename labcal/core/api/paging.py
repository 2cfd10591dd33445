from collections.abc import Sequence
from typing import Any

from drf_spectacular.utils import OpenApiParameter
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.pagination import Cursor, CursorPagination
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

LARGEST_PAGE = 500
PAGING_PARAMETERS = ("cursor", "page_size")
_NO_CURSOR = {"cursor": ["This is not a cursor. Follow `next` as it is given."]}


class Paging(CursorPagination):
    """Newest first. A cursor neither skips nor repeats a record when others are added meanwhile."""

    ordering = "-id"
    page_size = 50
    cursor_query_description = "As `next` sets it."
    page_size_query_param = "page_size"
    page_size_query_description = f"From 1 to {LARGEST_PAGE}; {page_size} by default."

    def get_page_size(self, request: Request) -> int:
        asked = request.query_params.get("page_size") or str(self.page_size)
        if not (_is_count(asked) and 1 <= int(asked) <= LARGEST_PAGE):
            raise ValidationError({"page_size": [f"Ask for 1 to {LARGEST_PAGE} records, and follow `next` for more."]})
        return int(asked)

    def decode_cursor(self, request: Request) -> Cursor | None:
        refusal = ValidationError(_NO_CURSOR)
        try:
            cursor = super().decode_cursor(request)
        except NotFound as error:
            raise refusal from error
        if cursor and cursor.position is not None and not _is_count(str(cursor.position)):
            raise refusal
        return cursor

    def get_paginated_response(self, data: Any) -> Response:
        return Response({"results": data, "next": self.get_next_link()})

    def get_paginated_response_schema(self, schema: dict[str, Any]) -> dict[str, Any]:
        following = {"type": ["string", "null"], "format": "uri"}
        return {"type": "object", "required": ["results", "next"], "properties": {"results": schema, "next": following}}


PAGING_DESCRIBED = [
    OpenApiParameter("cursor", str, description=Paging.cursor_query_description),
    OpenApiParameter("page_size", int, description=Paging.page_size_query_description),
]


def page_of(request: Request, members: Sequence[Any], *, positions: Sequence[int] = ()) -> dict[str, Any]:
    """For a list that is worked out, not stored. `positions` descend; ids keep a cursor true as members are added."""
    size, cursor = Paging().get_page_size(request), request.query_params.get("cursor")
    if cursor and not _is_count(cursor):
        raise ValidationError(_NO_CURSOR)
    placed = zip(positions or range(len(members), 0, -1), members, strict=True)
    rest = [(position, member) for position, member in placed if not cursor or position < int(cursor)]
    following = replace_query_param(request.build_absolute_uri(), "cursor", rest[size - 1][0]) if rest[size:] else None
    return {"results": [member for _, member in rest[:size]], "next": following}


def _is_count(text: str) -> bool:
    return text.isdecimal() and len(text) < 19
