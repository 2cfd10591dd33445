"""Runs every test on SQLite, then those that use Django's database again on PostgreSQL."""

import os
import subprocess
import sys

from tests.services import PostgreSQL

NOTHING_COLLECTED = 5
# Idle BLAS threads spin, and take the processor from the other tests.
_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


def pytest(*arguments, **environment):
    command = [sys.executable, "-m", "pytest", "--quiet", "--numprocesses=2", "--dist=loadfile", *arguments]
    return subprocess.run(command, env=os.environ | _ONE_THREAD | environment, check=False).returncode


if __name__ == "__main__":
    print("On SQLite, and LabCal as its own processes:", flush=True)
    on_sqlite = pytest(*sys.argv[1:])
    print("On PostgreSQL:", flush=True)
    with PostgreSQL() as server:
        on_postgresql = pytest("-m", "database", *sys.argv[1:], LABCAL_TEST_DATABASE_URL=server.url())
    sys.exit(on_sqlite or (0 if on_postgresql == NOTHING_COLLECTED and sys.argv[1:] else on_postgresql))
