import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from django.core.files.base import ContentFile, File
from django.core.files.storage import FileSystemStorage, default_storage

from labcal.core.errors import ConflictError
from labcal.core.models import StoredFile

LARGEST_IN_MEMORY = 8 * 2**20
_PICTURES = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}


class FileStoreError(OSError):
    """The store itself fails: a full disk, or a bucket out of reach."""


@contextmanager
def reaching_the_store(*, expecting: type[Exception] = FileStoreError) -> Iterator[None]:
    """Each kind of store has errors of its own."""
    try:
        yield
    except (FileStoreError, expecting):
        raise
    except Exception as error:
        raise FileStoreError(f"The file store cannot be used ({error}).") from error


def put(*, name: str, content_type: str, content: bytes) -> StoredFile:
    """Write the bytes to the file store. The caller saves the returned row in its own transaction."""
    sha256 = hashlib.sha256(content).hexdigest()
    path = _save(f"{sha256[:2]}/{sha256}", ContentFile(content))
    return StoredFile(
        name=name.replace("\0", "")[-255:], content_type=content_type, size=len(content), sha256=sha256, path=path
    )


def put_back(path: str, content: "File[bytes]") -> None:
    """Write a file from a backup under the very path that its row names."""
    with reaching_the_store():
        default_storage.delete(path)
    if _save(path, content) != path:
        raise FileStoreError(f"Something else is writing {path} in the file store.")


def safe_name(name: str) -> str:
    return re.sub(r'[\x00-\x1f\\/:*?"<>|]+', "-", name)


def sniffed_type(content: bytes) -> str:
    """Of a document or picture, by its first bytes and never by its name; empty for anything else."""
    if b"%PDF-" in content[:1024]:
        return "application/pdf"
    return next((kind for start, kind in _PICTURES.items() if content.startswith(start)), "")


def read(file: StoredFile) -> bytes:
    with open_checked(file) as stream:
        return stream.read()


def open_checked(file: StoredFile) -> IO[bytes]:
    remedy = "Restore the data folder from a backup."
    try:
        stream, sha256 = open_with_checksum(file.path)
    except FileNotFoundError:
        raise ConflictError(f"{file} is missing from the file store. {remedy}") from None
    if sha256 != file.sha256:
        stream.close()
        raise ConflictError(f"{file} is no longer the file that was stored. {remedy}")
    return stream


def open_with_checksum(path: str) -> tuple["File[bytes]", str]:
    with reaching_the_store(expecting=FileNotFoundError):
        stream, digest = default_storage.open(path), hashlib.sha256()
        for chunk in stream.chunks():
            digest.update(chunk)
        stream.seek(0)
    return stream, digest.hexdigest()


def flush_to_disk(*paths: Path) -> None:
    for path in paths:
        descriptor = os.open(path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _save(path: str, content: "File[bytes]") -> str:
    with reaching_the_store():
        path = default_storage.save(path, content)
        if isinstance(default_storage, FileSystemStorage):
            # A power cut must not leave a committed row whose file never reached the disk.
            written = Path(default_storage.path(path))
            flush_to_disk(written, written.parent, written.parent.parent)
    return path
