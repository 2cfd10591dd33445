"""What keeps two `labcal serve` out of each other's way."""

import fcntl
import os
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.db import connection

_START_LOCK = 0x4C616253


def claim_data_folder() -> None:
    """Until this process ends, however it ends. Servers that share PostgreSQL and a broker may share the folder."""
    if connection.vendor == "postgresql" and not settings.LABCAL_EMBEDDED:
        return
    descriptor = os.open(settings.LABCAL_DATA / "serve.lock", os.O_RDWR | os.O_CREAT, 0o600)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        os.close(descriptor)
        raise ImproperlyConfigured(
            f"Another `labcal serve` is using {settings.LABCAL_DATA}. Stop it, or set LABCAL_DATA to another folder."
        ) from None


@contextmanager
def one_at_a_time() -> Iterator[None]:
    """Django does not keep two processes from applying the same migration."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [_START_LOCK])
    try:
        yield
    finally:
        connection.close()
