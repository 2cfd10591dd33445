"""Throwaway laboratories for the benchmarks. Django takes its database at start, so each has a process of its own."""

import os
import re
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack, contextmanager
from multiprocessing import get_context
from pathlib import Path
from pkgutil import resolve_name
from tempfile import TemporaryDirectory

from tests.installed import Installation
from tests.services import PostgreSQL, Redis

DATABASES = ("PostgreSQL", "SQLite")


@contextmanager
def installation(database, *, broker=False):
    """Migrated, and empty."""
    with ExitStack() as stack:
        folder, settings = Path(stack.enter_context(TemporaryDirectory(prefix="labcal-benchmark-"))), {}
        if database == "PostgreSQL":
            settings["DATABASE_URL"] = stack.enter_context(PostgreSQL()).new_database()
        if broker:
            settings["CELERY_BROKER_URL"] = stack.enter_context(Redis()).url
        installed = Installation(folder, **settings)
        stack.callback(lambda: [installed.kill(name) for name in list(installed.processes)])
        installed.run("migrate")
        yield installed


@contextmanager
def inside(installed):
    """Gives a function that calls one of `_inside`, by name, in a new process with this installation's settings."""
    with ProcessPoolExecutor(1, get_context("spawn"), _set_up, (installed.environment,)) as process:
        yield lambda name, *arguments, **options: process.submit(_call, name, arguments, options).result()


def megabytes(pid="self", *, peak=False):
    """A process's resident memory, as Linux reports it."""
    field = "VmHWM" if peak else "VmRSS"
    return int(re.search(rf"{field}:\s+(\d+) kB", Path(f"/proc/{pid}/status").read_text())[1]) * 1024 / 1e6


def percentile_95(values):
    return sorted(values)[-(len(values) // 20) - 1]


def _set_up(environment):
    os.environ.clear()
    os.environ.update(environment, DJANGO_SETTINGS_MODULE="labcal.settings")
    resolve_name("django:setup")()


def _call(name, arguments, options):
    return resolve_name(f"tests.benchmarks._inside:{name}")(*arguments, **options)
