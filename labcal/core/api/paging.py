from rest_framework.pagination import CursorPagination


class Paging(CursorPagination):
    """Newest first. A cursor neither skips nor repeats a record when others are added meanwhile."""

    ordering = "-id"
    page_size = 50
    page_size_query_param = "page_size"
    max_page_size = 500
