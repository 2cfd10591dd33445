"""25 users at once for a minute, on a loopback server with 10,000 certificates. Five of them calibrate and sign."""

import random
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import partial

import requests

from tests.benchmarks._stage import DATABASES, inside, installation, percentile_95
from tests.benchmarks.harness import Figure
from tests.installation import job
from tests.installed import Client

CERTIFICATES = 10_000
USERS, CALIBRATING, SECONDS = 25, 5, 60
MOST_TURNS, PAUSE_SECONDS = 120, (0.5, 1.5)
READ = ("Home", "Lists", "Search", "Details")


@dataclass
class Tally:
    milliseconds: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    tasks: list[str] = field(default_factory=list)

    def attempt(self, name, work):
        self.tasks.append(name)
        try:
            work()
        except (AssertionError, requests.RequestException) as error:
            self.errors.append(f"{name}: {error}")

    def read(self, url, cookies):
        start = time.perf_counter()
        response = requests.get(url, cookies=cookies, timeout=30)
        self.milliseconds.append(1000 * (time.perf_counter() - start))
        assert response.status_code == 200, response.status_code
        assert "/sign-in/" not in response.url


def run():
    for database in DATABASES:
        with installation(database, broker=database == "PostgreSQL") as installed:
            yield from _figures(database, *_use(installed))


def _use(installed):
    with inside(installed) as call:
        call("fill", CERTIFICATES)
        users, fields, pages = call("add_users", USERS), call("bench_fields"), call("pages")
    urls = [installed.url + url for group in READ for url in pages[group].values()]
    clients = [Client(f"{installed.url}/api/v1/", token) for _, token in users]
    installed.serve()
    if "CELERY_BROKER_URL" in installed.environment:
        installed.start_as_composed("worker")
    _calibrate(clients[0], clients[1], fields, "WARM-UP")
    alone, together = Tally(), Tally()
    for tally, url in [(tally, url) for tally in (Tally(), alone) for url in urls]:
        tally.read(url, users[0][0])
    deadline = time.monotonic() + SECONDS

    def work(number):
        chance = random.Random(number)
        for turn in range(MOST_TURNS):
            time.sleep(chance.uniform(*PAUSE_SECONDS))
            if time.monotonic() > deadline:
                break
            if number < CALIBRATING:
                technician, signer = clients[number], clients[number + CALIBRATING]
                together.attempt("calibration", partial(_calibrate, technician, signer, fields, f"U{number}-{turn}"))
            else:
                url = chance.choice(urls)
                together.attempt(url, partial(together.read, url, users[number][0]))

    with ThreadPoolExecutor(USERS) as pool:
        list(pool.map(work, range(USERS)))
    return alone, together


def _calibrate(technician, signer, fields, serial_number):
    """From a new customer to the issued certificate, over the API."""
    point, session = fields
    point = {name: f"{technician.root}instruments/{pk}/" for name, pk in point.items()}
    (order,) = job.measure(technician, point, session, serial_number)
    signed = job.sign(signer, job.submit(technician, order))
    (result,) = signer.wait_for(signed["url"], status="issued")["points"]
    assert abs(result["error"] - 0.136) < 1e-9, result


def _figures(database, alone, together):
    for error in together.errors[:5]:
        print(f"  {error[:300]}")
    tried, calibrations = len(together.tasks), together.tasks.count("calibration")
    yield Figure(
        name=f"{USERS} users for {SECONDS} s on {database}: page views, and {calibrations} whole calibrations",
        ours=tried,
        peer=tried - len(together.errors),
        peer_name="without an error",
        target=1,
        unit="tasks",
    )
    yield Figure(
        name="The 95th percentile of those pages",
        ours=percentile_95(together.milliseconds),
        peer=percentile_95(alone.milliseconds),
        peer_name="for one user",
    )
