"""The steps of the benchmarks that need Django. `_stage.inside` calls them."""

import time
from functools import cache

from django.conf import settings
from django.db import connection, transaction
from django.urls import reverse

from budgets.demo.bench import about
from budgets.models import Evaluation, Reading
from budgets.services import evaluations
from budgets.services.worksheets import Gatherer
from certificates.models import Certificate, ImpactReview
from certificates.services import impacts, issuing
from instruments.demo import equipment
from instruments.models import Instrument
from labcal.core.models import AuditEntry, Job, User
from labcal.core.services import accounts, tokens, writing
from labcal.metrology.engine import compute
from tests.benchmarks._stage import megabytes
from tests.benchmarks.harness import side_by_side
from tests.laboratory import IN_THE_BATH, Lab
from tests.scale import addresses
from tests.scale.clones import Cloner, copy_id

settings.ALLOWED_HOSTS.append("testserver")


def fill(count, *, issued=True):
    """Returns how many certificates, instruments and audit entries there are then."""
    original, is_postgresql = Lab.found().issued(), connection.vendor == "postgresql"
    with connection.cursor() as cursor:
        with transaction.atomic():
            if is_postgresql:  # checking millions of references one by one would take most of the time
                cursor.execute("SET LOCAL session_replication_role = replica")
            Cloner(original, count).clone(issued=issued)
        # As either database would soon do by itself.
        cursor.execute("VACUUM ANALYZE" if is_postgresql else "PRAGMA wal_checkpoint(TRUNCATE)")
    return [model.objects.count() for model in (Certificate, Instrument, AuditEntry)]


def pages():
    """Their addresses, by group and name. What is looked for lies in the middle of the records."""
    original = Certificate.objects.earliest("pk")
    middle = Certificate.objects.get(pk=copy_id(original, Certificate.objects.count() // 2 + 101))
    serial, lists, api = middle.serial_number, addresses.lists(), addresses.api_lists()
    del lists["user_list"]

    def asked(name, **query):
        return reverse(name, query=query)

    return {
        "Home": {"home": reverse("home")},
        "Lists": lists,
        "Filtered and sorted lists": {
            "issued certificates": asked("certificate_list", status="issued"),
            "certificates in review": asked("certificate_list", status="in_review"),
            "page 20 of the certificates": asked("certificate_list", page=20),
            **{f"certificates by {name}": asked("certificate_list", sort=name) for name in ("-number", "-measured_on")},
            "certificates by customer": asked("certificate_list", sort="customer_name"),
            "instruments by serial": asked("instrument_list", sort="serial_number"),
        },
        "Search": {
            "certificate number": addresses.search(middle.number),
            "serial number": addresses.search(serial),
            "scanned label": addresses.search(reverse("verify", args=[middle.token])),
            "part of a serial number": addresses.search(serial[3:]),
        },
        "Text filters of lists": {
            name: asked(name, q=serial) for name in ("certificate_list", "instrument_list", "order_list", "audit_trail")
        },
        "Details": addresses.details(middle),
        "API lists": api | {"certificates of a serial": asked("certificate-list", serial_number=serial)},
    }


def milliseconds_for(url):
    client = _clients()[url.startswith("/api/")]
    start = time.perf_counter()
    response = client.get(url)
    elapsed = time.perf_counter() - start
    assert response.status_code in (200, 302), f"{url}: {response.status_code}"
    assert reverse("sign_in") not in response.get("Location", "")
    return 1000 * elapsed


@cache
def _clients():
    lab = Lab.existing()
    return lab.browser(lab.manager), lab.api(lab.auditor)


def large_session(name, *, instruments, points, readings, target):
    lab = Lab.found()
    bench = lab.bench(*(lab.thermometer(f"T-{number}") for number in range(instruments)))
    for nominal in range(0, 5 * points, 5):
        items = [about(nominal + 0.1, 0.1, readings, 1)] * instruments
        bench.point(nominal, [about(nominal, 0.01, readings, 2), *items], using=IN_THE_BATH)
    assert Reading.objects.count() == (instruments + 1) * points * readings
    gatherer = Gatherer()
    worksheets = [gatherer.worksheet(order) for order in bench.session.placed_orders()]

    def evaluate():
        Evaluation.objects.all().delete()
        evaluations.evaluate(bench.session.pk)

    figure = side_by_side(
        name,
        ours=evaluate,
        peer=lambda: [compute(worksheet) for worksheet in worksheets],
        peer_name="compute alone",
        target=target,
        clock=time.perf_counter,
    )
    assert [len(each.results.points) for each in Evaluation.objects.all()] == [points] * instruments
    return figure


def request_pdfs(count):
    with writing.exclusively():
        for certificate in Certificate.objects.filter(status="signed").order_by("pk")[:count]:
            issuing.request(certificate)


def issued_count():
    assert not Job.objects.filter(status=Job.Status.FAILED).exists()
    return Certificate.objects.filter(status="issued").count()


def seconds_to_issue(count):
    wanted, start = issued_count() + count, time.perf_counter()
    request_pdfs(count)
    while issued_count() < wanted:
        assert time.perf_counter() - start < 120 + 20 * count, "the workers have stopped"
        time.sleep(0.1)
    return time.perf_counter() - start


def review_impact():
    """Of an error in the reference that every certificate used. Returns seconds, and the process's peak in MB."""
    lab = Lab.existing()
    review = ImpactReview(
        standard=equipment("REF"), since=lab.days_ago(9), until=lab.today, finding="High", found_errors=((30.0, 0.1),)
    )
    impacts.start_review(actor=lab.manager, review=review)
    start = time.perf_counter()
    impacts.run(review.pk)
    elapsed = time.perf_counter() - start
    assert review.impacts.filter(problem="", largest_share__gt=0).count() == Certificate.objects.count()
    return elapsed, megabytes(peak=True)


def add_users(count):
    """Each one's cookies and API token. All may do a technician's and a quality manager's work."""
    lab, found = Lab.existing(), []
    for number in range(count):
        account = User(username=f"user{number}", full_name=f"User {number}", roles=["technician", "quality_manager"])
        user = accounts.save_account(actor=lab.admin, account=account)
        cookies = {name: morsel.value for name, morsel in lab.browser(user).cookies.items()}
        found.append((cookies, tokens.create_token(owner=user, name="Benchmark", may_sign=True)[1]))
    return found


def bench_fields():
    """The fields of a point and of a session, for the API."""
    procedure = Certificate.objects.earliest("pk").order.sessions.get().procedure
    point = {field: equipment(name).pk for field, name in IN_THE_BATH.items()}
    return point, {"procedure": procedure.pk, "ambient_temperature": 23}
