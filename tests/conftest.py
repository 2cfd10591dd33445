import gc

import pytest
from django.db import connection, transaction

from labcal.core import triggers
from labcal.core.demonstration import build_demo
from tests.laboratory import Lab
from tests.services import PostgreSQL

# Most of what the collector would go through again and again is the imported libraries.
gc.set_threshold(50_000, 20, 100)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if {"db", "transactional_db"} & set(item.fixturenames):
            item.add_marker(pytest.mark.database)


def count_ids_from_one():
    """As SQLite does anyway: PostgreSQL's sequences are not rolled back with a test."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT setval(oid, 1, false) FROM pg_class WHERE relkind = 'S' AND relname !~ '^(django|auth)_'"
            )


@pytest.fixture
def lab(db):
    """A laboratory with its four accounts and its starter procedures, and nothing else."""
    count_ids_from_one()
    return Lab.found()


@pytest.fixture
def committing_lab(transactional_db):
    """The same, for threads: its changes are really committed."""
    yield Lab.found()
    triggers.remove(connection)  # or the tables could not be emptied


@pytest.fixture(scope="module")
def demo_in_module(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock(), transaction.atomic():
        count_ids_from_one()
        build_demo()
        yield
        transaction.set_rollback(True)


@pytest.fixture
def demo(demo_in_module, db):
    """The demo laboratory, built once for a module. Each test's changes are undone. Do not mix it with `lab`."""
    return Lab.existing()


@pytest.fixture(scope="session")
def postgresql():
    with PostgreSQL() as server:
        yield server
