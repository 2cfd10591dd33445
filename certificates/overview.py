import re
from dataclasses import replace

from django.db.models import Exists, OuterRef, Q
from django.urls import reverse

from certificates.models import Certificate, Impact, ImpactReview
from labcal.core.models import User
from labcal.core.panels import Item, Panel
from labcal.core.roles import Right


def panels(user: User) -> list[Panel]:
    certificates, url = Certificate.objects.defer(*Certificate.TEXTS), reverse("certificate_list")
    returned = certificates.filter(status="draft", order__status="open", submitted_by=user).exclude(comment="")
    undecided = ImpactReview.objects.filter(Exists(Impact.objects.filter(review=OuterRef("pk"), decision="")))
    return [
        Panel(
            "Returned to you",
            [
                Item(str(each), each.order.get_absolute_url(), each.comment, "returned")
                for each in returned.select_related("order")
            ],
        ),
        Panel.of(
            "Certificates to review" if user.may(Right.APPROVE) else "Certificates in review",
            certificates.filter(status="in_review").order_by("submitted_at"),
            _note,
            all_url=f"{url}?status=in_review",
            empty="Nothing waits for review." if user.may(Right.APPROVE) else "",
        ),
        Panel.of(
            "Impact reviews to decide",
            undecided if user.may(Right.APPROVE) else undecided.none(),
            lambda review: review.finding,
        ),
        replace(Panel.of("Recently issued", certificates.filter(status="issued"), _note, all_url=url), is_news=True),
    ]


def search(text: str) -> list[Panel]:
    certificates = Certificate.objects.defer(*Certificate.TEXTS)
    chosen = Q(number__in=[text, text.upper()]) | Q(serial_number=text) | Q(asset_number=text)
    if scanned := re.search(r"/verify/([\w-]+)", text):
        chosen = Q(token=scanned[1])
    return [
        Panel.of(
            "Certificates", certificates.filter(chosen), _note, all_url=reverse("certificate_list", query={"q": text})
        )
    ]


def _note(certificate: Certificate) -> str:
    return f"{certificate.item_name} · {certificate.customer_name or 'this laboratory'} · {certificate.measured_on}"
