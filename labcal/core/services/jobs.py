"""Queueing and running background work. Every task may run twice, so each must be harmless to repeat."""

import logging
import threading
from collections.abc import Callable
from contextvars import ContextVar
from datetime import timedelta
from functools import partial

from django.conf import settings
from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone
from kombu.exceptions import OperationalError

from labcal.celery import app
from labcal.core import parts
from labcal.core.errors import ConflictError
from labcal.core.models import Job, Record, User
from labcal.core.roles import Right
from labcal.core.services import writing

MOST_ATTEMPTS = 3
PRESUMED_DEAD_AFTER = timedelta(minutes=5)
PRESUMED_LOST_AFTER = timedelta(seconds=30)

work_waiting = threading.Event()
_running: ContextVar[int] = ContextVar("job", default=0)
logger = logging.getLogger(__name__)


def enqueue(*, task: str, subject: Record, description: str) -> Job:
    """Queue a task for when the caller's transaction commits. One that has not started yet serves for both."""
    jobs = Job.objects.filter(task=task, subject_id=subject.pk)
    jobs.filter(status=Job.Status.FAILED).delete()
    # An update, not a read: it holds the row, so no worker can claim it before this transaction's data is visible.
    if jobs.filter(status=Job.Status.QUEUED).update(description=description):
        job = jobs.filter(status=Job.Status.QUEUED)[0]
    else:
        job = Job.objects.create(
            task=task, subject_id=subject.pk, subject_url=subject.get_absolute_url(), description=description
        )
    transaction.on_commit(partial(_announce, job))
    return job


def latest(task: str, subject: Record) -> Job | None:
    return Job.objects.filter(task=task, subject_id=subject.pk).first()


def perform(job_id: int, work: Callable[[int], object]) -> None:
    """Do `work` on the job's subject, unless another worker has claimed the job."""
    row = Job.objects.filter(pk=job_id)
    claim = {
        "status": Job.Status.RUNNING,
        "started_at": timezone.now(),
        "seen_at": timezone.now(),
        "attempts": F("attempts") + 1,
    }
    if not row.filter(status=Job.Status.QUEUED).update(**claim):
        return
    job = row.get()
    _running.set(job_id)
    try:
        work(job.subject_id)
    except Exception as error:
        logger.exception("%s failed", job)
        _requeue_or_fail(row, f"{type(error).__name__}: {error}")
        _announce(job)
    else:
        row.update(status=Job.Status.DONE, error="", finished_at=timezone.now())


def report_progress(done: int, steps: int) -> None:
    """Of the job that this thread is doing. It also keeps a long one from being taken for dead."""
    Job.objects.filter(pk=_running.get(), status=Job.Status.RUNNING).update(
        steps_done=done, steps=steps, seen_at=timezone.now()
    )


def retry(*, actor: User, job: Job) -> Job:
    with writing.acting(actor, Right.WORK):
        if not Job.objects.filter(pk=job.pk, status=Job.Status.FAILED).update(status=Job.Status.QUEUED, attempts=0):
            raise ConflictError("Only a failed job can be tried again.")
        transaction.on_commit(partial(_announce, job))
        return Job.objects.get(pk=job.pk)


def sweep(*, dead_after: timedelta = PRESUMED_DEAD_AFTER) -> None:
    """Queue again what a dead worker or broker lost."""
    now = timezone.now()
    abandoned = Job.objects.filter(status=Job.Status.RUNNING, seen_at__lte=now - dead_after)
    _requeue_or_fail(abandoned, "The worker stopped before it had finished.")
    for job in Job.objects.filter(status=Job.Status.QUEUED, queued_at__lte=now - PRESUMED_LOST_AFTER):
        _announce(job)


def run_queued() -> None:
    """Run the queued tasks here and now, oldest first."""
    parts.discover("tasks")
    while job := Job.objects.filter(status=Job.Status.QUEUED).last():
        app.tasks[job.task].run(job.pk)


def _requeue_or_fail(jobs: QuerySet[Job], error: str) -> None:
    running = jobs.filter(status=Job.Status.RUNNING)
    running.filter(attempts__lt=MOST_ATTEMPTS).update(status=Job.Status.QUEUED, error=error)
    running.filter(attempts__gte=MOST_ATTEMPTS).update(
        status=Job.Status.FAILED, error=error, finished_at=timezone.now()
    )


def _announce(job: Job) -> None:
    if settings.LABCAL_EMBEDDED:
        work_waiting.set()
        return
    try:
        with app.connection_for_write(transport_options={"max_retries": 0}) as broker:
            app.send_task(job.task, args=[job.pk], connection=broker, retry=False)
    except OperationalError as error:
        logger.warning("The broker is out of reach (%s). The sweep will queue “%s” again.", error, job)
