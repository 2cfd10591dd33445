"""A running laboratory, with ways to see what its faults have left."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import cached_property
from itertools import count

import requests

from tests.installation import job
from tests.installed import pdf_text
from tests.services import eventually


class Running:
    """`query` takes SQL and gives rows."""

    def __init__(self, installation, query):
        self.installation, self.query, self.serials = installation, query, count(1)
        self.technician, self.manager = installation.client("technician"), installation.client("manager", "--signing")
        self.equipment, self.conditions = job.equip(self.technician, self.manager)

    @cached_property
    def customer(self):
        return self.technician.post("customers/", name="Example Customer", address="2 Example Road")["url"]

    def prepare(self):
        """A new thermometer's order, its address and its point, which awaits readings."""
        fields = {"serial_number": f"T-{next(self.serials)}", "resolution": 0.1, "customer": self.customer}
        item = self.technician.post("instruments/", kind="digital", **fields)["url"]
        session = self.technician.post("sessions/", instruments=[item], **self.conditions)
        point = self.technician.post("points/", session=session["url"], nominal=30, **self.equipment)
        return session["orders"][0], item, point

    def measure(self, item, point):
        series = [
            {"instrument": self.equipment["reference"], "values": job.REFERENCE_READINGS},
            {"instrument": item, "values": job.READINGS},
        ]
        self.technician.post(point["url"] + "readings/", series=series)

    def submitted(self):
        order, item, point = self.prepare()
        self.measure(item, point)
        certificate = job.submit(self.technician, order)
        self.settle()
        return certificate

    def sign(self, certificate):
        return job.sign(self.manager, certificate)

    def last_job(self):
        return self.technician.get("jobs/")["results"][0]

    def settle(self):
        eventually(lambda: not self.query("SELECT 1 FROM core_job WHERE status <> 'done'"), seconds=120)

    def assert_issued_once(self, signed):
        issued = self.manager.wait_for(signed["url"], status="issued")
        self.settle()
        assert signed["number"] in pdf_text(self.manager.get(issued["pdf_url"]))
        assert self.query(f"SELECT count(*) FROM core_storedfile WHERE name = '{signed['number']}.pdf'") == [(1,)]
        entries = f"FROM core_auditentry WHERE action = 'issued' AND record_label LIKE '%{signed['number']}'"
        assert self.query(f"SELECT count(*) {entries}") == [(1,)]

    @contextmanager
    def readings_arriving(self):
        """One more in each request, until one fails. Gives the point's id, the accepted texts and that failure."""
        _, item, point = self.prepare()
        accepted = []

        def send():
            for cycle in range(1, 5000):
                series = [{"instrument": item, "values": [*accepted, text := f"30.{cycle:04}"]}]
                try:
                    reply = self.technician.request("POST", point["url"] + "readings/", json={"series": series})
                except requests.RequestException as error:
                    return error
                if not reply.ok:
                    return reply
                accepted.append(text)
            return None

        with ThreadPoolExecutor(1) as bench:
            failure = bench.submit(send)
            eventually(lambda: len(accepted) >= 5 or failure.done())
            yield point["id"], accepted, failure

    def assert_readings_kept(self, point, accepted):
        kept = [
            text for (text,) in self.query(f"SELECT text FROM budgets_reading WHERE point_id = {point} ORDER BY id")
        ]
        assert len(accepted) >= 5
        # The one that got no answer may have been saved too.
        assert accepted in (kept, kept[:-1])
