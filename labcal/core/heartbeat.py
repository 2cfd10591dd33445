"""Signs of life from a running job, so that a dead worker is soon told from a busy one."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from django.conf import settings
from django.db import Error, connection
from django.db.models import QuerySet
from django.utils import timezone

from labcal.core.models import Job

BEATS_BEFORE_DEAD = 6
# A job that hangs would otherwise beat for ever.
LONGEST_WITHOUT_PROGRESS_SECONDS = 600

logger = logging.getLogger(__name__)


class Heartbeat:
    def __init__(self, claim: QuerySet[Job]) -> None:
        self.claim, self.progressed_at, self.ended = claim, time.monotonic(), threading.Event()

    def progress(self, done: int, steps: int) -> None:
        self.progressed_at = time.monotonic()
        self.claim.update(steps_done=done, steps=steps, seen_at=timezone.now())

    def keep_beating(self) -> None:
        while not self.ended.wait(settings.LABCAL_RECOVERY_SECONDS / BEATS_BEFORE_DEAD):
            if time.monotonic() - self.progressed_at < LONGEST_WITHOUT_PROGRESS_SECONDS:
                self._beat()

    def _beat(self) -> None:
        try:
            self.claim.update(seen_at=timezone.now())
        except Error as error:
            logger.warning("A job's heartbeat did not reach the database (%s).", error)
        finally:
            connection.close()


current: ContextVar[Heartbeat | None] = ContextVar("heartbeat", default=None)


@contextmanager
def beating(claim: QuerySet[Job]) -> Iterator[None]:
    heartbeat = Heartbeat(claim)
    token = current.set(heartbeat)
    # Inside a transaction, as when the demo is built, nobody else sees the job.
    if not connection.in_atomic_block:
        threading.Thread(target=heartbeat.keep_beating, name="labcal-heartbeat", daemon=True).start()
    try:
        yield
    finally:
        heartbeat.ended.set()
        current.reset(token)
