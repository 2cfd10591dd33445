"""The archive: a ZIP file of `manifest.json`, `tables/NAME.jsonl` for each table, and `files.tar`.

The stored files share one member because ZIP's directory is held in memory, and a TAR file is a plain stream.
Every later LabCal must read what this one writes: add a format, and never change one.
"""

import hashlib
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import IO

import msgspec

FORMAT = 1
MANIFEST = "manifest.json"
FILES = "files.tar"
NEWER = "Upgrade LabCal, then try again."
_CHUNK = 2**20
# What zipfile raises depends on which byte is wrong.
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, OSError, RuntimeError, ValueError, msgspec.DecodeError)


class BackupError(Exception):
    """Says what is wrong, and what to do about it."""


class Table(msgspec.Struct, frozen=True):
    columns: list[str]
    rows: int
    # The highest id ever given, which a removed row may have had.
    last_id: int | None


class Head(msgspec.Struct, frozen=True):
    sequence: int
    hash: str

    def __str__(self) -> str:
        return f"The audit chain's head is entry {self.sequence}, {self.hash}."


class Manifest(msgspec.Struct, frozen=True):
    format: int
    version: str
    made_at: datetime
    migrations: list[tuple[str, str]]
    head: Head
    tables: dict[str, Table]
    files: int
    # Stored files that were already missing or altered when the backup was made.
    flaws: list[str]
    sha256: dict[str, str]

    @property
    def summary(self) -> str:
        rows = sum(table.rows for table in self.tables.values())
        return f"{rows} rows in {len(self.tables)} tables, and {self.files} files"


class _AnyFormat(msgspec.Struct):
    format: int


class Member:
    """Takes the checksum of what is written through it."""

    def __init__(self, stream: IO[bytes]) -> None:
        self.stream, self.digest = stream, hashlib.sha256()

    def write(self, content: bytes) -> int:
        self.digest.update(content)
        return self.stream.write(content)


class Writer:
    def __init__(self, zipped: zipfile.ZipFile) -> None:
        self.zipped = zipped
        self.sha256: dict[str, str] = {}

    @contextmanager
    def member(self, name: str) -> Iterator[Member]:
        with self.zipped.open(name, "w", force_zip64=True) as stream:
            yield (member := Member(stream))
        self.sha256[name] = member.digest.hexdigest()

    def finish(self, manifest: Manifest) -> None:
        self.zipped.writestr(MANIFEST, msgspec.json.format(msgspec.json.encode(manifest)))


def table_member(table: str) -> str:
    return f"tables/{table}.jsonl"


@contextmanager
def opened(path: Path) -> Iterator[tuple[zipfile.ZipFile, Manifest]]:
    """After every byte of its content has been checked."""
    try:
        stream = path.open("rb")
    except OSError as error:
        raise BackupError(f"{path} cannot be read ({error.strerror}).") from error
    with stream:
        try:
            zipped = zipfile.ZipFile(stream)
            manifest = _manifest(zipped)
            _check(zipped, manifest)
        except _DAMAGE as error:
            raise BackupError(f"{path} is damaged, or is no backup of LabCal ({error}). Use another copy.") from error
        yield zipped, manifest


def _manifest(zipped: zipfile.ZipFile) -> Manifest:
    text = zipped.read(MANIFEST)
    if (found := msgspec.json.decode(text, type=_AnyFormat).format) > FORMAT:
        raise BackupError(f"This backup has format {found}, of a newer LabCal. {NEWER}")
    return msgspec.json.decode(text, type=Manifest)


def _check(zipped: zipfile.ZipFile, manifest: Manifest) -> None:
    for name in [FILES, *map(table_member, manifest.tables)]:
        digest = hashlib.sha256()
        with zipped.open(name) as stream:
            while chunk := stream.read(_CHUNK):
                digest.update(chunk)
        if digest.hexdigest() != manifest.sha256[name]:
            raise zipfile.BadZipFile(f"{name} does not have its checksum")
