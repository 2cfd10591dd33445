"""Each role, and nobody, at every page and API route. A new route joins these tests by itself."""

import json
import re
from contextlib import contextmanager
from urllib.parse import quote

import pytest
from django.db import connection
from django.test import Client
from jsonschema import Draft202012Validator
from lxml import html

from budgets.models import Observation, Session
from budgets.services.logs import imports
from certificates.models import Certificate, Impact, ImpactReview
from certificates.services import impacts, validation
from certificates.services.reports import TOLD
from instruments.services.moving_in import imports as sheet_imports
from labcal.core import rates
from labcal.core.api.schema import current_schema
from labcal.core.demonstration import ACCOUNTS
from labcal.core.roles import Role
from labcal.core.services import jobs, tokens
from tests.access.people import add_account
from tests.access.routes import all_routes, example_arguments, undone
from tests.laboratory import PASSWORD, Lab

pytestmark = pytest.mark.slow

PUBLIC = {"healthz", "first_run", "sign_in", "second_step", "forgotten_password", "choose_password", "verify", "schema"}
# What every account may write for itself, and what an administrator keeps besides.
OWN_TABLES = ("django_session", "axes_", "otp_", "core_apitoken", "core_auditentry")
ADMINISTERED_TABLES = ("core_user", "core_laboratory", "core_storedfile", "certificates_seal")
OPEN_TO_ALL = ("tool-", "apitoken-")
ADMINISTERED = ("user-", "laboratory-detail", "laboratory-logo", "seal-")
HUGE = 10**30


def texts():
    """The arguments that are not whole numbers, or are slow to find."""
    test, told = Observation.objects.all()[0], Impact.objects.exclude(certificate__order__customer=None)[0]
    return {
        "choose_password": {"pk": 1, "token": "spent"},
        "verify": {"token": Certificate.objects.filter(status="issued")[0].token},
        "observation_new": {"pk": test.session_id, "?": {"test": f"{test.instrument_id}:hysteresis"}},
        "impactreview_letter": {"pk": told.review_id, "customer_pk": told.certificate.order.customer_id},
        "record_history": {"record_type": "instrument"},
        "run_new": {"kind": "stability"},
        "dependents": {"subject_type": "instrument"},
        "impactreview_new": {"subject_type": "instrument"},
    }


def add_what_the_demo_lacks(lab, everyone):
    tokens.create_token(owner=everyone, name="Example")
    log = b"Time,REF\n2024-01-31 10:00:00,30.01\n2024-01-31 10:01:00,30.02\n"
    imports.start(actor=lab.technician, uploads=[("log.csv", log)], session=Session.objects.filter(status="open")[0])
    sheet_imports.start(
        actor=lab.technician, holds="customers", name="list.csv", content=b"Name,Address\nExample,Here\n"
    )
    review = ImpactReview.objects.all()[0]
    decisions = dict.fromkeys(review.impacts.values_list("pk", flat=True), TOLD[0])
    impacts.decide(actor=lab.manager, review=review, decisions=decisions, note="Example")
    jobs.run_queued()


@pytest.fixture(scope="module")
def one_section_of_cases():
    """The whole validation report takes seconds to print, and every role would ask for it twice."""
    shortest = min(validation.validate(), key=lambda section: section.check_count)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(validation, "validate", lambda: (shortest,))
        yield


@pytest.fixture(scope="module")
def walk(demo_in_module, one_section_of_cases):
    """An account with every role, and each route with its arguments."""
    lab = Lab.existing()
    everyone = add_account(lab, "everyone", *Role.values)
    add_what_the_demo_lacks(lab, everyone)
    browser, examples, found = lab.browser(everyone), texts(), []
    for route in all_routes():
        rates.counts.clear()
        found.append((route, example_arguments(route, browser, examples)))
    missing = [route.name for route, arguments in found if arguments is None]
    assert not missing, f"The demo has no example for {missing}. Add one to it, or to `add_what_the_demo_lacks`."
    return everyone, found


@pytest.fixture
def everyone(walk, demo):
    return walk[0]


@pytest.fixture
def stops(walk, demo):
    return [(route, route.path(arguments)) for route, arguments in walk[1]]


def tolerant(client):
    client.raise_request_exception = False
    return client


@contextmanager
def tables_written():
    """Whatever is written meanwhile is noted, and undone."""
    tables = set()

    def note(execute, sql, *rest):
        tables.update(re.findall(r'^(?:INSERT .*?INTO|UPDATE|DELETE FROM) "(\w+)"', sql))
        return execute(sql, *rest)

    with undone(), connection.execute_wrapper(note):
        yield tables


def beyond(tables, allowed):
    return {table for table in tables if not table.startswith(allowed)}


def filled_form(page, path):
    """What the page's own form would send, with its empty reasons and passwords filled in."""
    forms = html.fromstring(page.text).xpath("//main//form[@method='post']") if page.status_code == 200 else []
    values = {}
    for form in (form for form in forms if form.action in (None, path)):
        for name, value in form.form_values():
            values.setdefault(name, []).append(value)
        for name in set(form.fields) & {"reason", "decision", "changes", "comment", "text"}:
            values[name] = ["Because"]
        values |= {"password": [PASSWORD]} if "password" in form.fields else {}
    return values


@pytest.fixture(scope="module")
def forms(walk):
    """For every page and button; pictures and downloads take no input."""
    everyone, found = walk
    browser = Lab.existing().browser(everyone)
    pages = [route.path(arguments) for route, arguments in found if not route.is_api and route.name != "sign_out"]
    replies = {path: browser.get(path) for path in pages if not path.startswith("/api/")}
    return {path: filled_form(reply, path) for path, reply in replies.items() if "html" in reply["Content-Type"]}


def leads_to_sign_in(reply, path):
    return reply.get("Location") == f"/sign-in/?next={quote(path)}"


def test_nobody_gets_in_without_signing_in(stops):
    assert {route.name for route, _ in stops} >= PUBLIC
    admitted = []
    for route, path in (stop for stop in stops if stop[0].name not in PUBLIC):
        for method in {"GET", "POST", *route.api_methods}:
            reply = Client().generic(method, path)
            is_refused = reply.status_code == 401 if route.is_api else leads_to_sign_in(reply, path)
            admitted += [] if is_refused else [(method, path, reply.status_code)]
    assert admitted == []


def test_a_token_opens_no_page(demo, stops):
    program = demo.api(demo.manager)
    pages = [path for route, path in stops if not route.is_api and route.name not in PUBLIC]
    assert [path for path in pages if not leads_to_sign_in(program.get(path), path)] == []


def inline_code(page):
    tree = html.fromstring(page.text)
    return tree.xpath("//style | //script[not(@src)] | //@style | //@*[starts-with(name(), 'on')]")


@pytest.mark.parametrize("role", ACCOUNTS)
def test_reading_never_fails_changes_nothing_and_keeps_to_the_content_policy(demo, stops, role):
    browser, faults = tolerant(demo.browser(getattr(demo, role))), []
    for _, path in stops:
        with tables_written() as tables:
            reply = browser.get(path)
        if reply.status_code >= 500 or beyond(tables, ("django_session",)):
            faults.append((path, reply.status_code, tables))
        elif reply.get("Content-Type", "").startswith("text/html") and reply.content:
            policy = reply["Content-Security-Policy"]
            if "default-src 'none'" not in policy or "unsafe" in policy or inline_code(reply):
                faults.append((path, policy, inline_code(reply)))
    assert faults == []


def changes_by(browser, forms, allowed):
    changes = {}
    for path, form in forms.items():
        with tables_written() as tables:
            status = tolerant(browser).post(path, form).status_code
        assert status < 500, path
        changes |= {path: beyond(tables, allowed)} if beyond(tables, allowed) else {}
    return changes


def test_an_auditor_and_an_administrator_change_no_laboratory_data_on_any_page(demo, everyone, forms):
    administered = OWN_TABLES + ADMINISTERED_TABLES
    assert len(changes_by(demo.browser(everyone), forms, administered)) >= 15, "these forms do change data for others"
    assert changes_by(demo.browser(demo.auditor), forms, OWN_TABLES) == {}
    assert changes_by(demo.browser(demo.admin), forms, administered) == {}


@pytest.mark.parametrize(("role", "allowed"), [("auditor", OPEN_TO_ALL), ("admin", OPEN_TO_ALL + ADMINISTERED)])
def test_an_auditor_and_an_administrator_are_refused_every_other_change_in_the_api(demo, stops, role, allowed):
    program = demo.api(getattr(demo, role))
    changes = [
        (method, path)
        for route, path in stops
        for method in route.api_methods
        if method != "GET" and not route.name.startswith(allowed)
    ]
    assert len(changes) > 50
    assert [change for change in changes if program.generic(*change).status_code != 403] == []


@pytest.mark.parametrize("role", ["technician", "manager"])
def test_only_an_administrator_changes_accounts_and_the_profile(demo, stops, forms, role):
    program, browser = demo.api(getattr(demo, role)), demo.browser(getattr(demo, role))
    for route, path in stops:
        for method in set(route.api_methods) - {"GET"} if route.name.startswith(ADMINISTERED) else ():
            assert program.generic(method, path).status_code == 403, (method, path)
    written = set().union(*changes_by(browser, forms, OWN_TABLES).values())
    assert not written & {"core_user", "certificates_seal"}
    assert ("core_laboratory" in written) == (role == "manager"), "the scope is a quality manager's"


def test_a_huge_number_in_an_address_finds_nothing(demo, everyone, walk):
    browser = tolerant(demo.browser(everyone))
    paths = [
        route.path(arguments | {name: number})
        for route, arguments in walk[1]
        for name in route.numbers
        for number in (HUGE, 2**63 - 1)
    ]
    assert [path for path in paths if browser.get(path).status_code >= 500] == []
    assert {browser.get(path).status_code for path in paths if str(HUGE) in path} == {404}


def test_a_huge_number_or_a_null_character_in_a_form_or_a_query_never_fails(demo, everyone, forms):
    browser, faults = tolerant(demo.browser(everyone)), []
    query = dict.fromkeys(("page", "point", "customer", "instrument", "instruments", "session", "actor", "id"), HUGE)
    for path, form in forms.items():
        with undone():
            statuses = [browser.get(path, query).status_code, browser.post(path, dict.fromkeys(form, HUGE)).status_code]
        faults += [(path, statuses)] if max(statuses) >= 500 else []
        assert browser.post(path, form | {"name": "\0"}).status_code == 400, path
    assert faults == []


def test_every_record_of_the_demo_is_as_the_schema_describes_it(demo):
    browser, schema = demo.browser(demo.manager), json.loads(json.dumps(current_schema(), default=str))
    faults, judged = [], 0
    for template, operations in schema["paths"].items():
        described = operations.get("get", {}).get("responses", {}).get("200", {}).get("content", {})
        if "application/json" not in described or "monte-carlo" in template:
            continue
        validator = Draft202012Validator(described["application/json"]["schema"] | {"components": schema["components"]})
        # A list shows all there is of most records; certificates and orders have more in their details.
        ids = range(1, 17) if template.endswith(("certificates/{id}/", "results/")) else [1]
        is_paged = any(each["name"] == "page_size" for each in operations["get"].get("parameters", ()))
        for reply in (browser.get(template.format(id=pk), {"page_size": 100} if is_paged else {}) for pk in ids):
            if reply.status_code == 200:
                judged += 1
                faults += [
                    (template, each.json_path, each.message[:200]) for each in validator.iter_errors(reply.json())
                ]
    assert faults == []
    assert judged > 70
