"""The worker of the embedded mode: a thread of `labcal serve` that runs the queued Celery tasks."""

import logging
import threading
from datetime import timedelta

from django.db import close_old_connections

from labcal.core.services import daily, jobs

# Other processes on the same database, such as `labcal shell`, cannot wake this thread.
LOOK_EVERY_SECONDS = 2

logger = logging.getLogger(__name__)


def start_worker() -> None:
    jobs.sweep(dead_after=timedelta(0))
    threading.Thread(target=_work, name="labcal-worker", daemon=True).start()


def _work() -> None:
    while True:
        jobs.work_waiting.clear()
        try:
            close_old_connections()
            jobs.sweep()
            daily.request_due()
            jobs.run_queued()
        except Exception:
            logger.exception("The background worker met an error, and goes on")
        jobs.work_waiting.wait(LOOK_EVERY_SECONDS)
