"""Runs the tests on SQLite and, at the same time, those that use Django's database on PostgreSQL."""

import os
import subprocess
import sys
from tempfile import TemporaryFile

from tests.services import PostgreSQL

NOTHING_COLLECTED = 5
# Idle BLAS threads spin; and without bytecode, every process that a test starts compiles LabCal again.
_FOR_SPEED = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "PYTHONDONTWRITEBYTECODE": ""}


def pytest(*arguments, output=None, **environment):
    command = [
        sys.executable,
        "-m",
        "pytest",
        "--quiet",
        "--numprocesses=2",
        "--dist=loadfile",
        *arguments,
        *sys.argv[1:],
    ]
    return subprocess.Popen(command, env=os.environ | _FOR_SPEED | environment, stdout=output, stderr=output)


if __name__ == "__main__":
    with PostgreSQL() as server, TemporaryFile("w+") as report:
        on_postgresql = pytest(
            "-m", "database", "-p", "no:cacheprovider", output=report, LABCAL_TEST_DATABASE_URL=server.url()
        )
        print("On SQLite, and LabCal as its own processes:", flush=True)
        codes = [
            pytest("-m", "not (slow and database)").wait(),
            on_postgresql.wait(),
        ]
        report.seek(0)
        print(f"On PostgreSQL:\n{report.read()}")
    # Chosen tests may all belong to one of the two runs.
    ran = [code for code in codes if code != NOTHING_COLLECTED or not sys.argv[1:]]
    sys.exit(0 if ran and not any(ran) else 1)
