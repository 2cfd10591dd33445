"""What the reader takes at most. Anything larger is refused before the work is spent on it."""

from labcal.tables.errors import TableError

MAX_FILE_BYTES = 128 * 2**20
MAX_UNPACKED_BYTES = 300 * 2**20
MAX_READINGS = 10_000_000
MAX_CELLS = 40_000_000
MAX_COLUMNS = 2_000
MAX_RECORDS = 200_000
MAX_WORKBOOK_SECONDS = 120
MAX_WORKBOOK_MEMORY_BYTES = 4 * 2**30


def refuse_beyond(count: int, limit: int, things: str, *, line: int | None = None) -> None:
    if count > limit:
        shown = f"{limit:,}".replace(",", " ")
        raise TableError(f"The file holds more than the limit of {shown} {things}. Export it in parts.", line=line)
