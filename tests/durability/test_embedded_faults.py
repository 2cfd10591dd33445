"""`labcal serve` alone, on SQLite."""

import sqlite3
from contextlib import closing
from functools import partial

import pytest

from tests.durability.faults import Running
from tests.installed import Installation
from tests.services import eventually

STALL = """
CREATE TRIGGER stall BEFORE INSERT ON core_storedfile BEGIN
    SELECT count(*) FROM (WITH RECURSIVE loop(n) AS (SELECT 1 UNION ALL SELECT n FROM loop) SELECT n FROM loop);
END
"""


def query(path, statement):
    with closing(sqlite3.connect(path, timeout=30)) as connection:
        return connection.execute(statement).fetchall()


@pytest.fixture(scope="module")
def laptop(tmp_path_factory):
    with Installation(tmp_path_factory.mktemp("laptop")) as installation:
        yield installation.serve().found()


@pytest.fixture(scope="module")
def running(laptop):
    return Running(laptop, partial(query, laptop.data / "labcal.sqlite3"))


def test_a_second_server_on_the_same_data_folder_is_refused(laptop, running):
    second = laptop.run("serve", "--port", "0", check=False, timeout=120)
    assert second.returncode == 1
    assert f"Another `labcal serve` is using {laptop.data}" in second.stderr
    assert running.technician.get("instruments/")["results"]


def test_killed_under_readings_it_loses_none(laptop, running):
    with running.readings_arriving() as (point, accepted, _):
        laptop.kill("web")
    laptop.serve()
    running.assert_readings_kept(point, accepted)
    running.settle()


def test_killed_between_writing_a_pdf_and_entering_it_it_issues_once(laptop, running):
    certificate = running.submitted()
    running.query(STALL)
    signed = running.sign(certificate)
    eventually(lambda: len(list(laptop.data.glob("files/*/*"))) >= 2)
    laptop.kill("web")
    running.query("DROP TRIGGER stall")
    assert running.query("SELECT status FROM core_job WHERE task = 'certificates.issue'") == [("running",)]
    laptop.serve()
    running.assert_issued_once(signed)
    assert "Nothing differs." in laptop.run("verify").stdout
