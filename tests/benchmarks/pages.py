"""Pages at 100,000 certificates and 20,000 instruments, on PostgreSQL."""

from tests.benchmarks._pages import compare


def run():
    return compare("PostgreSQL", 100_000)
