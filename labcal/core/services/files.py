import hashlib
import os
import re
from pathlib import Path
from typing import IO

from django.core.files.base import ContentFile
from django.core.files.storage import FileSystemStorage, default_storage

from labcal.core.errors import ConflictError
from labcal.core.models import StoredFile

_PICTURES = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}


def put(*, name: str, content_type: str, content: bytes) -> StoredFile:
    """Write the bytes to the file store. The caller saves the returned row in its own transaction."""
    sha256 = hashlib.sha256(content).hexdigest()
    path = default_storage.save(f"{sha256[:2]}/{sha256}", ContentFile(content))
    if isinstance(default_storage, FileSystemStorage):
        _flush_to_disk(Path(default_storage.path(path)))
    return StoredFile(
        name=name.replace("\0", "")[-255:], content_type=content_type, size=len(content), sha256=sha256, path=path
    )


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
        stream = default_storage.open(file.path)
    except FileNotFoundError:
        raise ConflictError(f"{file} is missing from the file store. {remedy}") from None
    digest = hashlib.sha256()
    for chunk in stream.chunks():
        digest.update(chunk)
    if digest.hexdigest() != file.sha256:
        stream.close()
        raise ConflictError(f"{file} is no longer the file that was stored. {remedy}")
    stream.seek(0)
    return stream


def _flush_to_disk(path: Path) -> None:
    """A power cut must not leave a committed row whose file never reached the disk."""
    for written in (path, path.parent, path.parent.parent):
        descriptor = os.open(written, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
