"""Web, worker and beat as docker-compose.yml runs them, on PostgreSQL and Redis. The tests share one laboratory."""

import os
import signal
import socket
import subprocess
import sys
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path

import psycopg
import pytest
import redis
import requests
from celery import Celery

from tests.durability.faults import Running
from tests.installed import COMPOSE, Installation
from tests.services import Redis, eventually, free_port

WAITING = "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'"


def query(url, statement):
    with psycopg.connect(url) as connection:
        return connection.execute(statement).fetchall()


@pytest.fixture(scope="module")
def broker():
    with Redis() as server:
        yield server


@pytest.fixture(scope="module")
def server(tmp_path_factory, postgresql, broker):
    settings = {"DATABASE_URL": postgresql.new_database(), "CELERY_BROKER_URL": broker.url}
    with Installation(tmp_path_factory.mktemp("server"), LABCAL_RECOVERY_SECONDS="2", **settings) as installation:
        # A second web server starts at the same moment, so both find the database unmigrated.
        second = free_port()
        installation.start("second", "labcal", "serve", "--port", str(second))
        installation.serve()
        eventually(lambda: requests.get(f"http://127.0.0.1:{second}/healthz").ok, ignoring=requests.ConnectionError)
        installation.kill("second")
        installation.start_as_composed("worker")
        installation.start_as_composed("beat")
        yield installation.found()


@pytest.fixture(scope="module")
def running(server):
    return Running(server, partial(query, server.environment["DATABASE_URL"]))


@contextmanager
def stalling(server, table):
    """Whoever writes to this table stops there, in the middle of a transaction."""
    with closing(psycopg.connect(server.environment["DATABASE_URL"])) as connection:
        connection.execute(f"LOCK TABLE {table} IN EXCLUSIVE MODE")
        yield


def test_a_worker_killed_in_the_middle_of_a_budget_and_of_a_pdf(server, running):
    order, item, point = running.prepare()
    running.settle()
    with stalling(server, "budgets_evaluation"):
        running.measure(item, point)
        eventually(lambda: running.query(WAITING))
        server.kill("worker")
    assert running.technician.get(order + "results/")["state"] == "calculating"
    server.start_as_composed("worker")
    running.technician.wait_for(order + "results/", state="ready")
    running.settle()
    certificate = running.technician.post("certificates/", order=order)

    with stalling(server, "core_storedfile"):
        signed = running.sign(certificate)
        eventually(lambda: running.query(WAITING))
        server.kill("worker")
    assert running.manager.get(signed["url"])["status"] == "signed"
    server.start_as_composed("worker")
    running.assert_issued_once(signed)
    assert running.last_job()["attempts"] == 2
    assert running.manager.get(signed["url"])["points"][0]["error"] == pytest.approx(0.136)


def test_redis_stopped_before_a_commit(running, broker):
    certificate = running.submitted()
    broker.stop(signal.SIGKILL)
    try:
        signed = running.sign(certificate)
        assert running.last_job()["status"] == "queued"
    finally:
        broker.start()
    running.assert_issued_once(signed)


def test_redis_stopped_after_a_commit_loses_only_the_message(server, running, broker):
    certificate = running.submitted()
    server.kill("worker")
    signed = running.sign(certificate)
    with redis.Redis.from_url(broker.url) as client:
        assert any(b"certificates.issue" in message for message in client.lrange("celery", 0, -1))
    broker.stop(signal.SIGKILL)
    broker.start()
    server.start_as_composed("worker")
    running.assert_issued_once(signed)


def test_a_task_delivered_again_during_and_after_its_work_is_done_once(server, running, broker):
    certificate = running.submitted()
    with Celery(broker=broker.url, set_as_current=False, fixups=[]) as sender:
        with stalling(server, "core_storedfile"):
            signed = running.sign(certificate)
            eventually(lambda: running.query(WAITING))
            job = running.last_job()
            sender.send_task("certificates.issue", args=[job["id"]])
            seen = f"SELECT seen_at > started_at + interval '1 second' FROM core_job WHERE id = {job['id']}"
            eventually(lambda: running.query(seen) == [(True,)])
        running.settle()
        sender.send_task("certificates.issue", args=[job["id"]])
    running.submitted()  # its work waits behind those messages
    running.assert_issued_once(signed)
    assert running.technician.get(job["url"])["attempts"] == 1


def test_postgresql_crashing_under_readings_gives_503_and_loses_none(server, running, postgresql):
    with running.readings_arriving() as (point, accepted, failure):
        postgresql.stop(signal.SIGQUIT)
    try:
        assert failure.result().status_code == 503
        assert "The database is not available." in failure.result().json()["detail"]
        page = requests.get(server.url, timeout=30)
        assert (page.status_code, page.headers["Retry-After"]) == (503, "10")
        assert "The database is not available." in page.text
        assert requests.get(f"{server.url}/healthz", timeout=30).status_code == 503
    finally:
        postgresql.start()
    running.assert_readings_kept(point, accepted)
    running.settle()


def test_postgresql_restarted_in_the_middle_of_a_pdf(server, running, postgresql):
    certificate = running.submitted()
    with stalling(server, "core_storedfile"):
        signed = running.sign(certificate)
        eventually(lambda: running.query(WAITING))
        postgresql.stop(signal.SIGQUIT)
    postgresql.start()
    running.assert_issued_once(signed)


def test_a_failing_file_store_shows_its_reason_and_the_job_can_be_retried(server, running):
    certificate, store = running.submitted(), server.data / "files"
    store.mkdir(exist_ok=True)
    away = store.rename(server.data / "away")
    store.touch()
    try:
        signed = running.sign(certificate)
        failed = running.technician.wait_for(running.last_job()["url"], status="failed")
    finally:
        store.unlink()
        away.rename(store)
    assert "The file store cannot be used" in failed["error"]
    assert running.manager.get(signed["url"])["status"] == "signed"
    running.technician.post(failed["url"] + "retry/")
    running.assert_issued_once(signed)


@pytest.mark.parametrize("service", ["web", "worker", "beat"])
def test_the_health_checks_of_the_compose_file_pass(server, running, service):
    kind, *command = COMPOSE["services"][service]["healthcheck"]["test"]
    command = [part.replace("$$", "$").replace(":8000", f":{server.port}") for part in command]
    path = os.pathsep.join([str(server.programs), str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = server.environment | {"PATH": path, "HOSTNAME": socket.gethostname()}
    check = partial(subprocess.run, command, shell=kind == "CMD-SHELL", env=environment, cwd=server.folder)
    assert eventually(lambda: check().returncode == 0)


def test_after_all_these_faults_nothing_differs(server, running):
    assert "Nothing differs." in server.run("verify").stdout
