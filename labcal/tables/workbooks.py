"""xlsx, xls and ods workbooks, recognised by their content."""

import io
import marshal
import re
import subprocess
import sys
import zipfile

import numpy as np

from labcal.tables import limits, workbook_process
from labcal.tables.errors import TableError
from labcal.tables.grid import Grid

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_DAMAGED = "The file is not a workbook that can be read, or is damaged. Save it again as xlsx or CSV."
_TOO_LARGE = "The workbook spans more cells than the limit. Delete stray cells far from the table, or export in parts."
_LOCKED = "The workbook is protected by a password. Save it without one."


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def read_sheets(content: bytes) -> dict[str, Grid]:
    """The visible sheets that hold anything. A sheet's row numbers stand for lines."""
    if content.startswith(_ZIP):
        _check_archive(content)
    sheets = {
        name: Grid.of_cells(cells, np.full(height, width), np.arange(1, height + 1))
        for name, height, width, cells in marshal.loads(_run_reader(content))
    }
    if not sheets:
        raise TableError("The workbook is empty.")
    return sheets


def _check_archive(content: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = archive.infolist()
            unpacked = sum(member.file_size for member in members)
            plain = all(member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members)
            # A member that understates its size fails its checksum here, having been unpacked no further.
            sound = plain and (unpacked > limits.MAX_UNPACKED_BYTES or archive.testzip() is None)
    except Exception as error:  # zipfile passes on whatever its decompressors and parsers raise
        raise TableError(_DAMAGED) from error
    limits.refuse_beyond(unpacked, limits.MAX_UNPACKED_BYTES, "bytes when unpacked")
    if not sound:
        raise TableError(_DAMAGED)


def _run_reader(content: bytes) -> bytes:
    bounds = (limits.MAX_CELLS, limits.MAX_UNPACKED_BYTES, limits.MAX_WORKBOOK_MEMORY_BYTES)
    # -P keeps this folder off the path, where its numbers.py would hide Python's.
    command = [sys.executable, "-P", workbook_process.__file__, *map(str, bounds)]
    try:
        result = subprocess.run(command, input=content, capture_output=True, timeout=limits.MAX_WORKBOOK_SECONDS)
    except subprocess.TimeoutExpired as error:
        raise TableError("The workbook takes too long to open. Export it as CSV.") from error
    if result.returncode == workbook_process.TOO_LARGE or re.search(b"memory allocation|limit exceeded", result.stderr):
        raise TableError(_TOO_LARGE)
    if result.returncode:
        raise TableError(_LOCKED if result.returncode == workbook_process.LOCKED else _DAMAGED)
    return result.stdout
