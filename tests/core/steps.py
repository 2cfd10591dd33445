"""A page as a browser sees it, and the steps that many behaviour tests share."""

from html.parser import HTMLParser

from django.urls import reverse

from certificates.documents.certificate import certificate_html
from instruments.demo import calibrate, register, stated
from labcal.core.services import jobs
from labcal.metrology.terms import READOUT_TERMS

API = "/api/v1"
ITEM_TERMS = "hysteresis immersion stem zero self_heating leads insulation parasitic cable inhomogeneity junction"
# So that a test can look at one term at a time.
NOTHING_FROM_THE_ITEM = stated("standard", **{f"item_{aspect}": 0 for aspect in ITEM_TERMS.split()})


class Html(HTMLParser):
    """`forms` holds what a browser would send from each form."""

    def __init__(self, source):
        super().__init__()
        self.forms, self.words, self.rows, self.open = [], [], [], {}
        self.feed(source)
        self.text = " ".join(" ".join(self.words).split())

    def handle_starttag(self, tag, attrs):
        given = self.open[tag] = dict(attrs)
        name = given.get("name")
        if "template" in self.open:
            return
        if tag == "form":
            self.forms.append({})
        elif tag == "tr":
            self.rows.append([])
        elif tag == "textarea":
            self.forms[-1][name] = ""
        elif tag == "option" and ("selected" in given or self.open["select"]["name"] not in self.forms[-1]):
            self.forms[-1][self.open["select"]["name"]] = given["value"]
        elif tag == "input" and name and given.get("type") != "checkbox":
            self.forms[-1][name] = given.get("value") or ""
        elif tag == "input" and name and "checked" in given:
            self.forms[-1].setdefault(name, []).append(given.get("value", "on"))

    def handle_endtag(self, tag):
        self.open.pop(tag, None)

    def handle_data(self, data):
        if "textarea" in self.open:
            self.forms[-1][self.open["textarea"]["name"]] = data.removeprefix("\n").replace("\n", "\r\n")
        elif not {"style", "script", "template", "select"} & self.open.keys():
            self.words.append(data)
            if "td" in self.open:
                self.rows[-1] += data.split()


class Page(Html):
    """`inputs` are those of its largest form."""

    def __init__(self, client, response):
        super().__init__(response.content.decode())
        self.client, self.response, self.path = client, response, response.request["PATH_INFO"]
        self.address = f"{self.path}?{response.request['QUERY_STRING']}"
        self.inputs = max(self.forms, key=len, default={})

    def send(self, typed=(), **named):
        """In a keyword, __ stands for the hyphen in a nested input's name."""
        data = self.inputs | dict(typed) | {name.replace("__", "-"): value for name, value in named.items()}
        return Page(self.client, self.client.post(self.address, data, follow=True))

    def save(self, typed=(), **named):
        page = self.send(typed, **named)
        assert page.is_saved, page.text
        return page

    @property
    def is_saved(self):
        return bool(self.response.redirect_chain)


def visit(lab, route, *records, user=None, **query):
    client = lab.browser(user or lab.technician)
    response = client.get(reverse(route, args=[record.pk for record in records]), query, follow=True)
    assert response.status_code == 200
    return Page(client, response)


def rows(prefix, *members):
    """The inputs of a table of rows."""
    cells = {f"{prefix}-{n}-{name}": value for n, member in enumerate(members) for name, value in member.items()}
    return cells | {f"{prefix}-count": len(members)}


def results(lab, order):
    jobs.run_queued()
    return lab.api(lab.auditor).get(f"{API}/orders/{order.pk}/results/").json()


def points(lab, order):
    found = results(lab, order)
    assert found["state"] == "ready", found["problems"]
    return found["points"]


def problems(lab, order):
    found = results(lab, order)
    assert found["state"] == "blocked"
    return " ".join(problem["message"] for problem in found["problems"])


def contributions(point):
    return {row["term"]: abs(row["contribution"]) for row in point["budget"]}


def order_of(bench):
    return bench.session.placed_orders()[0]


def printed(lab, order):
    return Html(certificate_html(lab.submitted(order, justification="Accepted").content))


def perfect_readout(lab, unit, name="DMM", kind="readout"):
    readout = register(lab, name, kind, "Readout")
    figures = stated("standard", unit, **dict.fromkeys(READOUT_TERMS, 0) | {"readout_calibration": 1e-6})
    calibrate(lab, readout, (-100_000, 100_000), unit=unit if kind == "readout" else "", figures=figures)
    return readout


def pt100(t):
    """IEC 60751, from 0 °C up."""
    return 100 * (1 + 3.9083e-3 * t - 5.775e-7 * t * t)
