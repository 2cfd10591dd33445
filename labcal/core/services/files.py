import hashlib
import os
from pathlib import Path

from django.core.files.base import ContentFile
from django.core.files.storage import FileSystemStorage, default_storage

from labcal.core.errors import ConflictError
from labcal.core.models import StoredFile


def put(*, name: str, content_type: str, content: bytes) -> StoredFile:
    """Write the bytes to the file store. The caller saves the returned row in its own transaction."""
    sha256 = hashlib.sha256(content).hexdigest()
    path = default_storage.save(f"{sha256[:2]}/{sha256}", ContentFile(content))
    if isinstance(default_storage, FileSystemStorage):
        _flush_to_disk(Path(default_storage.path(path)))
    return StoredFile(name=name, content_type=content_type, size=len(content), sha256=sha256, path=path)


def read(file: StoredFile) -> bytes:
    remedy = "Restore the data folder from a backup."
    try:
        with default_storage.open(file.path) as stream:
            content: bytes = stream.read()
    except FileNotFoundError:
        raise ConflictError(f"{file} is missing from the file store. {remedy}") from None
    if hashlib.sha256(content).hexdigest() != file.sha256:
        raise ConflictError(f"{file} is no longer the file that was stored. {remedy}")
    return content


def _flush_to_disk(path: Path) -> None:
    """A power cut must not leave a committed row whose file never reached the disk."""
    for written in (path, path.parent, path.parent.parent):
        descriptor = os.open(written, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
