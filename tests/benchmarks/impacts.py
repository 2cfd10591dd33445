"""An impact review of 10,000 certificates against one of 1,000, each in a new process."""

from statistics import fmean

from tests.benchmarks._stage import DATABASES, inside, installation
from tests.benchmarks.harness import Figure

CERTIFICATES = 10_000
AT_MOST_12_TIMES = 1 / 12
# Ten times the certificates may take a tenth more memory.
BOUNDED = 1 / 1.1


def run():
    for database in DATABASES:
        with installation(database) as large, installation(database) as small:
            _alone(large, "fill", CERTIFICATES)
            _alone(small, "fill", CERTIFICATES // 10)
            # The small one before and after, so that a change in the machine's load falls on both.
            before, (seconds, peak), after = (_alone(each, "review_impact") for each in (small, large, small))
        name, small_seconds = f"An impact review of 10,000 certificates, on {database}", fmean([before[0], after[0]])
        yield Figure(name=name, ours=seconds, peer=small_seconds, peer_name="1,000", target=AT_MOST_12_TIMES, unit="s")
        yield Figure(name="Its process's peak", ours=peak, peer=before[1], peer_name="1,000", target=BOUNDED, unit="MB")


def _alone(installed, *step):
    with inside(installed) as call:
        return call(*step)
