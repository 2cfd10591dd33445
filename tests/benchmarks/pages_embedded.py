"""Pages at 100,000 certificates and 20,000 instruments, on SQLite."""

from tests.benchmarks._pages import compare


def run():
    return compare("SQLite", 100_000)
