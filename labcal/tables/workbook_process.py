"""Run as a program: reads a workbook on standard input and writes its sheets' cells as text.

The native library behind it ends the whole process when a damaged or hostile workbook asks for more
memory than there is, so it runs apart from the server, under a limit. This file imports nothing of LabCal.
"""

import contextlib
import io
import marshal
import sys
from datetime import timedelta

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

TOO_LARGE, LOCKED = 3, 4


def spell(cell: object) -> str:
    if isinstance(cell, str):
        return cell.replace("\x00", " ")
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0")
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, timedelta) and cell >= timedelta(0):
        minutes, seconds = divmod(round(cell.total_seconds(), 3), 60)
        return f"{minutes // 60:02.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    return str(cell)


def read_sheets(content: bytes, cells_left: int, bytes_left: int) -> list[tuple[str, int, int, bytes]]:
    """The name, height, width and zero-terminated cells of each visible sheet that has any."""
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = []
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet or about.visible != SheetVisibleEnum.Visible:
            continue
        sheet = book.get_sheet_by_name(about.name)
        if sheet.end is None:
            continue
        cells_left -= (sheet.end[0] + 1) * (sheet.end[1] + 1)
        if cells_left < 0:
            sys.exit(TOO_LARGE)
        rows = sheet.to_python(skip_empty_area=False)
        text = "".join("\x00".join(map(spell, row)) + "\x00" for row in rows).encode(errors="replace")
        bytes_left -= len(text)
        if bytes_left < 0:
            sys.exit(TOO_LARGE)
        sheets.append((about.name, len(rows), len(rows[0]), text))
    return sheets


def main() -> None:
    cells, unpacked, memory = map(int, sys.argv[1:])
    with contextlib.suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
    try:
        sys.stdout.buffer.write(marshal.dumps(read_sheets(sys.stdin.buffer.read(), cells, unpacked)))
    except PasswordError:
        sys.exit(LOCKED)
    except MemoryError:
        sys.exit(TOO_LARGE)


if __name__ == "__main__":
    main()
