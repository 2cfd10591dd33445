import re
from contextlib import closing
from datetime import timedelta
from functools import partial

import pytest
from django.db import IntegrityError, OperationalError, connection, connections, transaction
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from labcal.core import heartbeat, triggers
from labcal.core.models import AuditEntry, Job
from labcal.core.services import jobs, writing
from tests.services import eventually


def queued(task="tests.work", **fields):
    return Job.objects.create(task=task, subject_id=1, description="Work", **fields)


def now(job):
    return Job.objects.get(pk=job.pk)


def test_a_busy_job_is_not_taken_for_dead(committing_lab, settings):
    settings.LABCAL_RECOVERY_SECONDS = 1
    job, long_ago, statuses = queued(), timezone.now() - timedelta(days=1), []

    def work(_):
        Job.objects.update(seen_at=long_ago)
        eventually(lambda: now(job).seen_at > long_ago)
        jobs.sweep(dead_after=timedelta(hours=1))
        statuses.append(now(job).status)

    jobs.perform(job.pk, work)
    assert (statuses, now(job).status) == (["running"], "done")


def test_a_job_that_hangs_stops_beating_until_it_reports_progress(db, monkeypatch):
    beats = []
    monkeypatch.setattr(heartbeat.Heartbeat, "_beat", lambda _: beats.append(1))
    job = queued()
    beat = heartbeat.Heartbeat(Job.objects.filter(pk=job.pk))
    monkeypatch.setattr(beat.ended, "wait", partial(next, iter([False, True, False, True])))
    beat.progressed_at -= heartbeat.LONGEST_WITHOUT_PROGRESS_SECONDS
    beat.keep_beating()
    assert not beats
    beat.progress(1, 2)
    beat.keep_beating()
    assert (beats, now(job).steps_done) == ([1], 1)


@pytest.mark.parametrize("ending", [lambda: None, lambda: 1 / 0])
def test_a_worker_taken_for_dead_cannot_settle_its_successor_s_attempt(db, ending):
    job = queued()

    def be_overtaken(_):
        jobs.sweep(dead_after=timedelta(0))
        Job.objects.update(status="running", started_at=timezone.now() + timedelta(seconds=1))
        jobs.report_progress(9, 9)
        ending()

    jobs.perform(job.pk, be_overtaken)
    assert (now(job).status, now(job).steps) == ("running", 0)


def test_a_job_that_kills_every_worker_ends_as_failed(db):
    job = queued(status="running", attempts=jobs.MOST_ATTEMPTS, seen_at=timezone.now() - timedelta(hours=1))
    jobs.sweep()
    assert (now(job).status, now(job).error) == ("failed", "The worker stopped before it had finished.")


def test_a_job_of_an_unknown_task_fails_instead_of_blocking_the_queue(db):
    job = queued("gone")
    jobs.run_queued()
    assert (now(job).status, now(job).error) == ("failed", "This version of LabCal has no task gone.")


def test_only_jobs_that_were_done_long_ago_are_forgotten(db):
    long_ago = timezone.now() - jobs.DONE_KEPT_FOR - timedelta(days=1)
    queued(status="done", finished_at=long_ago)
    kept = {queued(status="failed", finished_at=long_ago), queued(status="done", finished_at=timezone.now()), queued()}
    jobs.sweep()
    assert set(Job.objects.all()) == kept


def test_the_latest_job_and_the_failed_ones_are_found_without_reading_the_rest(db):
    Job.objects.bulk_create(Job(task="tests.work", subject_id=number, status="done") for number in range(3000))
    if connection.vendor == "postgresql":
        connection.cursor().execute("ANALYZE core_job")
    for wanted in (Job.objects.filter(task="tests.work", subject_id=7)[:1], Job.objects.filter(status="failed")[:10]):
        assert re.search(r"(?i)(using|index scan on) (index )?core_job_(task|status)", wanted.explain())


def test_waiting_for_the_write_lock_ends_and_so_does_a_silent_holder(committing_lab, monkeypatch):
    if connection.vendor != "postgresql":
        pytest.skip("SQLite has its own time limit")
    monkeypatch.setattr(writing, "LONGEST_WAIT", "50ms")
    with closing(connections.create_connection("default")) as other, other.cursor() as cursor:
        cursor.execute("BEGIN")
        cursor.execute(writing._TAKE_LOCK, ["0", "0", writing._WRITE_LOCK])
        with pytest.raises(OperationalError, match="lock timeout"), writing.exclusively():
            pass
        cursor.execute(writing._TAKE_LOCK, ["0", "50ms", writing._WRITE_LOCK])
        assert eventually(lambda: committing_lab.customer, ignoring=OperationalError)


def test_sound_guards_are_left_alone_and_a_disabled_one_is_put_back(committing_lab):
    if connection.vendor != "postgresql":
        pytest.skip("On SQLite, replacing them waits for no reader")
    triggers.install(connection)
    with CaptureQueriesContext(connection) as queries:
        triggers.install(connection)
    assert len(queries) == 1
    connection.cursor().execute("ALTER TABLE core_auditentry DISABLE TRIGGER USER")
    triggers.install(connection)
    with pytest.raises(IntegrityError, match="append-only"), transaction.atomic():
        AuditEntry.objects.update(reason="Rewritten")
