from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from certificates.models import Certificate, ImpactReview
from certificates.services import impacts
from instruments.demo import calibrate, characterise, corrections, register, stated
from instruments.models import Customer
from instruments.services.register import save_customer
from labcal.core.models import User
from labcal.core.services import accounts, jobs
from tests.scale import addresses
from tests.scale.clones import Cloner

CERTIFICATES = 200


def add_one_of_each(lab, number):
    """Of what a certificate's copies do not bring along."""
    standard = register(lab, f"REF-{number}", "digital", "Reference", is_standard=True, resolution=0.01)
    figures = stated("standard", reference_calibration=0.03, reference_drift=0)
    calibrate(lab, standard, (-40, 60), characteristic=corrections((30, 0.02)), figures=figures)
    bath = register(lab, f"BATH-{number}", "bath", "Bath")
    characterise(lab, bath, (-40, 100), "Data sheet", stated("half_width", source_uniformity=0.03, source_stability=0))
    lab.bench(lab.thermometer(f"OPEN-{number}"), procedure=lab.procedure(name=f"Procedure {number}"))
    accounts.save_account(actor=lab.admin, account=User(username=f"user{number}", full_name="User", roles=["auditor"]))
    review = ImpactReview(
        standard=standard, since=lab.days_ago(9), until=lab.today, finding="High", found_errors=((30.0, 0.1),)
    )
    impacts.start_review(actor=lab.manager, review=review)
    jobs.run_queued()


def query_counts(visits):
    counts = {}
    for client, url in visits:
        with CaptureQueriesContext(connection) as queries:
            assert client.get(url).status_code in (200, 302), url
        counts[url] = len(queries)
    return counts


def test_no_page_or_api_list_makes_more_queries_for_more_records(lab):
    certificate = lab.issued()
    add_one_of_each(lab, 0)
    # Two matches, because a search with one leads straight to it.
    lab.thermometer("OPEN-A")
    save_customer(actor=lab.technician, customer=Customer(name="Another Customer"))
    manager, auditor = lab.browser(lab.manager), lab.api(lab.auditor)
    lists = addresses.lists()
    visits = [
        (lab.browser(lab.admin), lists.pop("user_list")),
        *((manager, url) for url in (reverse("home"), *lists.values(), *addresses.details(certificate).values())),
        *((manager, addresses.search(text)) for text in (certificate.number, "T-1", "Customer", "OPEN", "nothing")),
        *((auditor, url) for url in addresses.api_lists().values()),
    ]
    before = query_counts(visits)

    Cloner(certificate, CERTIFICATES).clone()
    # Its gaps are found by tracing each of the laboratory's own standards and sources, so only those may add to it.
    gaps = (manager, reverse("traceability"))
    visits.remove(gaps)
    after = query_counts([gaps])
    for number in (1, 2):
        add_one_of_each(lab, number)
    after |= query_counts(visits)

    assert Certificate.objects.count() == CERTIFICATES
    assert certificate.order.instrument.orders.count() == 5
    assert {url: (before[url], count) for url, count in after.items() if count > before[url]} == {}
