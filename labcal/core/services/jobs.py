"""Queueing and running background work. Every task may run twice, so each must be harmless to repeat."""

import logging
import threading
import time
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import partial

from django.conf import settings
from django.db import connection, transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from labcal.celery import app
from labcal.core import heartbeat, parts
from labcal.core.errors import ConflictError
from labcal.core.models import Job, Record, User
from labcal.core.roles import Right
from labcal.core.services import writing

MOST_ATTEMPTS = 3
DONE_KEPT_FOR = timedelta(days=30)
_AT_A_TIME = 500

work_waiting = threading.Event()
_broker_rests_until = 0.0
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
    row, now = Job.objects.filter(pk=job_id), timezone.now()
    started = {"status": Job.Status.RUNNING, "started_at": now, "seen_at": now, "attempts": F("attempts") + 1}
    if not row.filter(status=Job.Status.QUEUED).update(**started, steps_done=0, steps=0):
        return
    # A worker that was taken for dead no longer matches this, so it cannot settle its successor's attempt.
    job, claim = row.get(), row.filter(status=Job.Status.RUNNING, started_at=now)
    try:
        with heartbeat.beating(claim):
            work(job.subject_id)
    except Exception as error:
        logger.exception("%s failed", job)
        if not connection.in_atomic_block:
            connection.close_if_unusable_or_obsolete()
        _requeue_or_fail(claim, f"{type(error).__name__}: {error}".replace("\0", ""))
        _announce(job)
    else:
        claim.update(status=Job.Status.DONE, error="", finished_at=timezone.now())


def report_progress(done: int, steps: int) -> None:
    """Of the job that this thread is doing. One that reports none for ten minutes is taken to hang."""
    if running := heartbeat.current.get():
        running.progress(done, steps)


def retry(*, actor: User, job: Job) -> Job:
    with writing.acting(actor, Right.WORK):
        failed = Job.objects.filter(pk=job.pk, status=Job.Status.FAILED)
        if not failed.update(status=Job.Status.QUEUED, attempts=0, finished_at=None):
            raise ConflictError("Only a failed job can be tried again.")
        transaction.on_commit(partial(_announce, job))
        return Job.objects.get(pk=job.pk)


def sweep(*, dead_after: timedelta | None = None) -> None:
    """Queue again what a dead worker or broker lost, and forget what was done long ago."""
    now, patience = timezone.now(), timedelta(seconds=settings.LABCAL_RECOVERY_SECONDS)
    silent_since = now - (patience if dead_after is None else dead_after)
    abandoned = Job.objects.filter(status=Job.Status.RUNNING, seen_at__lte=silent_since)
    # Reads first: even an update of nothing waits for SQLite's write lock.
    if abandoned.exists():
        _requeue_or_fail(abandoned, "The worker stopped before it had finished.")
    if not settings.LABCAL_EMBEDDED:
        _announce_again(now - patience)
    old = Job.objects.filter(status=Job.Status.DONE, finished_at__lt=now - DONE_KEPT_FOR).order_by("finished_at")
    if forgotten := list(old.values_list("pk", flat=True)[:_AT_A_TIME]):
        Job.objects.filter(pk__in=forgotten).delete()


def run_queued() -> None:
    """Run the queued tasks here and now, oldest first."""
    parts.discover("tasks")
    while job := Job.objects.filter(status=Job.Status.QUEUED).last():
        if job.task in app.tasks:
            app.tasks[job.task].run(job.pk)
        else:
            _fail_unknown(job)


def _announce_again(unheard_since: datetime) -> None:
    parts.discover("tasks")
    waiting = Job.objects.filter(status=Job.Status.QUEUED, queued_at__lte=unheard_since)
    for job in waiting.filter(Q(seen_at=None) | Q(seen_at__lte=unheard_since)).order_by("id")[:_AT_A_TIME]:
        if job.task in app.tasks:
            waiting.filter(pk=job.pk).update(seen_at=timezone.now())
            _announce(job)
        else:
            _fail_unknown(job)


def _fail_unknown(job: Job) -> None:
    Job.objects.filter(pk=job.pk, status=Job.Status.QUEUED).update(
        status=Job.Status.FAILED, error=f"This version of LabCal has no task {job.task}.", finished_at=timezone.now()
    )


def _requeue_or_fail(jobs: QuerySet[Job], error: str) -> None:
    running = jobs.filter(status=Job.Status.RUNNING)
    running.filter(attempts__lt=MOST_ATTEMPTS).update(status=Job.Status.QUEUED, error=error)
    running.filter(attempts__gte=MOST_ATTEMPTS).update(
        status=Job.Status.FAILED, error=error, finished_at=timezone.now()
    )


def _announce(job: Job) -> None:
    """It follows a commit, so no fault of the broker may make the request look failed, or hold it up for each job."""
    global _broker_rests_until
    if settings.LABCAL_EMBEDDED:
        work_waiting.set()
    elif time.monotonic() >= _broker_rests_until:
        try:
            with app.connection_for_write(transport_options={"max_retries": 0}) as broker:
                app.send_task(job.task, args=[job.pk], connection=broker, retry=False)
        except Exception as error:
            _broker_rests_until = time.monotonic() + settings.LABCAL_SWEEP_SECONDS
            logger.warning("The broker is out of reach (%s). The sweep will queue “%s” again.", error, job)
