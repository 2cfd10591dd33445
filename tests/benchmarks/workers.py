"""Two Celery workers against one, started as docker-compose.yml starts them. It needs two idle cores."""

from celery import Celery

from tests.benchmarks._stage import inside, installation
from tests.benchmarks.harness import Figure
from tests.services import eventually

# In a small batch, one worker idles through much of the other's last certificate.
BATCH, WARM_UP, ROUNDS = 100, 4, 2


def run():
    with installation("PostgreSQL", broker=True) as installed, inside(installed) as call:
        call("fill", 1000, issued=False)
        installed.start_as_composed("worker", "first")
        call("seconds_to_issue", WARM_UP)
        one, two = [], []
        for _ in range(ROUNDS):
            one.append(call("seconds_to_issue", BATCH))
            installed.start_as_composed("worker", "second")
            _warm_up(installed, call)
            two.append(call("seconds_to_issue", BATCH))
            installed.kill("second")
    name = f"Issuing {BATCH} signed certificates with two workers"
    yield Figure(name=name, ours=min(two), peer=min(one), peer_name="with one", target=1.7, unit="s")


def _warm_up(installed, call):
    """Until the new worker has started and has loaded its libraries."""
    with Celery(broker=installed.environment["CELERY_BROKER_URL"]) as app:
        eventually(lambda: len(app.control.ping()) == 2, seconds=120)
    call("seconds_to_issue", 3 * WARM_UP)
