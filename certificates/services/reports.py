"""Printed reports other than certificates."""

import base64
from itertools import groupby
from typing import Any

from django.conf import settings
from django.db import DatabaseError
from django.template.loader import render_to_string
from django.utils import timezone

from certificates.documents.languages import Language
from certificates.models import Impact, ImpactReview
from certificates.services.facts import issuer_of
from instruments.models import Characterisation, Customer
from instruments.presentation import studies
from labcal.core.errors import ConflictError
from labcal.core.models import Job, Laboratory, User
from labcal.core.pdf import render_pdf
from labcal.core.roles import Right
from labcal.core.services import audit, files, jobs, writing

TASK = "certificates.report_impact"
# Beyond these, the report lists a certificate in one line only; and then only counts. The export has them all.
MOST_IN_DETAIL, MOST_LISTED = 200, 2000
TOLD = (Impact.Decision.NOTIFY, Impact.Decision.AMEND, Impact.Decision.WITHDRAW)


def render_report(name: str, **context: Any) -> bytes:
    founded = _founded_laboratory()
    laboratory = founded or Laboratory(name="LabCal", time_zone="UTC")
    logo = laboratory.logo and f"data:image/png;base64,{base64.b64encode(files.read(laboratory.logo)).decode()}"
    common = {"issuer": issuer_of(laboratory), "language": Language("en"), "logo": logo, "today": laboratory.today()}
    common |= {"version": settings.LABCAL_VERSION, "head": founded and audit.head()}
    with timezone.override(laboratory.time_zone):
        return render_pdf(render_to_string(f"certificates/reports/{name}.html", common | context))


def _founded_laboratory() -> Laboratory | None:
    """An installation can be validated before it has a laboratory, or even tables."""
    try:
        return Laboratory.objects.first()
    except DatabaseError:
        return None


def study_report(study: Characterisation) -> bytes:
    runs = [(run, studies.run_summary(run), studies.run_plot(run)) for run in study.runs]
    return render_report("study", study=study, runs=runs, plot=studies.figures_plot(study))


def customers_to_tell(review: ImpactReview) -> list[Customer]:
    return list(
        Customer.objects.filter(pk__in=review.impacts.filter(decision__in=TOLD).values("certificate__order__customer"))
    )


def letter(review: ImpactReview, customer: Customer) -> bytes:
    impacts = review.impacts.filter(decision__in=TOLD, certificate__order__customer=customer).select_related(
        "certificate", "decided_by"
    )
    listed = list(impacts.defer("certificate__worksheet_text", "certificate__results_text").order_by("certificate"))
    if not listed:
        raise ConflictError(f"No decision of {review} concerns {customer}.")
    return render_report("letter", review=review, customer=customer, impacts=listed, signer=listed[-1].decided_by)


def request_impact_report(*, actor: User, review: ImpactReview) -> Job:
    with writing.acting(actor, Right.WORK):
        if not writing.stored(review).finished_at:
            raise ConflictError(f"{review} is still being calculated.")
        return jobs.enqueue(task=TASK, subject=review, description=f"Making the report of {review}")


def make_impact_report(review_id: int) -> None:
    """If a decision is recorded meanwhile, it starts again."""
    while not (review := ImpactReview.objects.get(pk=review_id)).report:
        last_change = audit.history(review.record_type, review.pk).first()
        file = files.put(name=f"{review}.pdf", content_type="application/pdf", content=_impact_report(review))
        with writing.exclusively():
            if audit.history(review.record_type, review.pk).first() == last_change:
                file.save()
                writing.change(writing.stored(review), actor=None, action="made the report of", report=file)


def _impact_report(review: ImpactReview) -> bytes:
    impacts = review.impacts.select_related("certificate", "decided_by")
    listed = list(
        impacts.defer("certificate__worksheet_text", "certificate__results_text", "certificate__facts_text")[
            :MOST_LISTED
        ]
    )
    decisions = groupby(review.impacts.order_by("decision").values_list("decision", flat=True))
    return render_report(
        "impact",
        review=review,
        count=review.impacts.count(),
        reversed_count=review.impacts.filter(changes_verdict=True).count(),
        decisions=[
            (Impact.Decision(name).label if name else "Undecided", len(list(alike))) for name, alike in decisions
        ],
        listed=listed,
        detailed=[each for each in listed if each.largest_share][:MOST_IN_DETAIL],
    )
