from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.pagination import Cursor, CursorPagination
from rest_framework.request import Request

LARGEST_PAGE = 500


class Paging(CursorPagination):
    """Newest first. A cursor neither skips nor repeats a record when others are added meanwhile."""

    ordering = "-id"
    page_size = 50
    page_size_query_param = "page_size"
    page_size_query_description = f"From 1 to {LARGEST_PAGE}; {page_size} by default."

    def get_page_size(self, request: Request) -> int:
        asked = request.query_params.get("page_size") or str(self.page_size)
        if not (_is_count(asked) and 1 <= int(asked) <= LARGEST_PAGE):
            raise ValidationError({"page_size": [f"Ask for 1 to {LARGEST_PAGE} records, and follow `next` for more."]})
        return int(asked)

    def decode_cursor(self, request: Request) -> Cursor | None:
        refusal = ValidationError({"cursor": ["This is not a cursor. Follow `next` as it is given."]})
        try:
            cursor = super().decode_cursor(request)
        except NotFound as error:
            raise refusal from error
        if cursor and cursor.position is not None and not _is_count(str(cursor.position)):
            raise refusal
        return cursor


def _is_count(text: str) -> bool:
    return text.isdecimal() and len(text) < 19
