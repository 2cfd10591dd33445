import pytest

from labcal.core import rates
from tests.installed import Installation


@pytest.fixture(autouse=True)
def _fresh_rates():
    rates.counts.clear()
    yield
    rates.counts.clear()


@pytest.fixture(scope="package")
def served(tmp_path_factory):
    """A new laboratory on a local server."""
    with Installation(tmp_path_factory.mktemp("served"), LABCAL_REQUESTS_PER_MINUTE="1000000") as installation:
        yield installation.serve().found()
