"""A large session, from its rows in the database to its stored results, against the calculation alone."""

from tests.benchmarks._stage import DATABASES, inside, installation

AT_MOST_3_TIMES = 1 / 3


def run():
    for database in DATABASES:
        with installation(database) as installed, inside(installed) as call:
            name = f"A session of 20 instruments × 10 points × 100 readings, on {database}"
            yield call("large_session", name, instruments=20, points=10, readings=100, target=AT_MOST_3_TIMES)
