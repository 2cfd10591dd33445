"""The memory of `labcal serve` in the embedded mode, where one process serves the pages and makes every PDF."""

import time
from statistics import median

import requests

from tests.benchmarks._stage import inside, installation, megabytes
from tests.benchmarks.harness import Figure

CERTIFICATES, WINDOW = 500, 50
MOST_SECONDS = 1800
# Resident memory wanders by a few per cent as the allocator takes and returns blocks.
NO_GROWTH = 0.95


def run():
    with installation("SQLite") as installed, inside(installed) as call:
        call("fill", CERTIFICATES + 1, issued=False)
        ((cookies, _),) = call("add_users", 1)
        pid = installed.serve().processes["web"].pid
        for url in (url for group in call("pages").values() for url in group.values()):
            requests.get(installed.url + url, cookies=cookies, timeout=60).raise_for_status()
        call("request_pdfs", CERTIFICATES)
        samples, peak = list(_samples(call, pid)), megabytes(pid, peak=True)
    early = median(size for done, size in samples if WINDOW < done <= 2 * WINDOW)
    late = median(size for done, size in samples if done > CERTIFICATES - WINDOW)
    name = f"The server's peak, over its pages and {CERTIFICATES} certificates"
    yield Figure(name=name, ours=peak, peer=400, peer_name="the limit", target=1, unit="MB")
    name, peer_name = f"Its memory during the last {WINDOW}", f"during the second {WINDOW}"
    yield Figure(name=name, ours=late, peer=early, peer_name=peer_name, target=NO_GROWTH, unit="MB")


def _samples(call, pid):
    deadline = time.monotonic() + MOST_SECONDS
    while (done := call("issued_count") - 1) < CERTIFICATES:
        assert time.monotonic() < deadline, f"only {done} certificates were issued"
        yield done, megabytes(pid)
        time.sleep(0.5)
