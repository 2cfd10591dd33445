"""The file store's content as one TAR stream."""

import shutil
import tarfile
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import IO, cast

from django.core.files import File
from django.core.files.storage import default_storage

from labcal.core.backups.archive import Member
from labcal.core.services import files

_SHA256 = "comment"  # the one free field that every tar program knows


def dump(stored: Iterable[tuple[str, str, str]], member: Member) -> tuple[int, list[str]]:
    """Takes each file's path, checksum and name. Returns how many it kept, and what is wrong with any.

    One lost file must not stand in the way of saving all the others.
    """
    count, flaws, previous = 0, [], ""
    with tarfile.open(fileobj=cast(IO[bytes], member), mode="w|") as tar:
        for path, sha256, name in stored:
            if path == previous:
                continue
            previous = path
            try:
                stream, found = files.open_with_checksum(path)
            except FileNotFoundError:
                flaws.append(f"{name} ({path}) is missing from the file store.")
                continue
            if found != sha256:
                flaws.append(f"{name} ({path}) is no longer the file that was stored.")
            with stream:
                entry = tarfile.TarInfo(path)
                entry.size, entry.pax_headers = stream.size, {_SHA256: sha256}
                tar.addfile(entry, stream)
            _forget_entries(tar)
            count += 1
    return count, flaws


@contextmanager
def undone_on_failure() -> Iterator[IO[str]]:
    """Gives a list, kept on disk, for the paths that `load` adds."""
    with tempfile.TemporaryFile("w+") as added:
        try:
            yield added
        except BaseException:
            added.seek(0)
            with suppress(OSError), files.reaching_the_store():
                for line in added:
                    default_storage.delete(line.rstrip("\n"))
            raise


def load(stream: IO[bytes], added: IO[str]) -> None:
    """A store that has outlived its database keeps its sound files, and has the others replaced."""
    with tarfile.open(fileobj=stream, mode="r|") as tar:
        while entry := tar.next():
            found = _checksum(entry.name)
            if found is None:
                print(entry.name, file=added)
            if found != entry.pax_headers[_SHA256]:
                with tempfile.SpooledTemporaryFile(files.LARGEST_IN_MEMORY) as content:
                    shutil.copyfileobj(cast(IO[bytes], tar.extractfile(entry)), content)
                    files.put_back(entry.name, File(content))
            _forget_entries(tar)


def _checksum(path: str) -> str | None:
    try:
        stream, found = files.open_with_checksum(path)
    except FileNotFoundError:
        return None
    stream.close()
    return found


def _forget_entries(tar: tarfile.TarFile) -> None:
    tar.members.clear()  # type: ignore[attr-defined]
