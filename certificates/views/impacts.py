from typing import Any

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_POST

from certificates.filters import ImpactReviewFilter
from certificates.forms.impacts import ReviewForm, SmallShiftsForm
from certificates.models import Certificate, Impact, ImpactReview
from certificates.services import impacts, reports
from instruments.models import CalibrationRecord, Characterisation, Doubt, Instrument
from labcal.core.roles import Right
from labcal.core.services import jobs
from labcal.core.templatetags.labcal import badge
from labcal.core.views.lists import PAGE_SIZE, Column, exported, list_page
from labcal.core.views.pages import act, actor, download, form_page, posted

COLUMNS = [
    Column("Review", lambda review: review, "id"),
    Column("Finding", lambda review: review.finding),
    Column("Started", lambda review: review.started_at, "started_at"),
    Column("Status", lambda review: badge(review.status)),
]
_CAUSES: dict[str, tuple[str, Any]] = {
    "instrument": ("standard", Instrument),
    "calibrationrecord": ("record", CalibrationRecord),
    "characterisation": ("study", Characterisation),
}
_WITHOUT_TEXTS = [f"certificate__{name}" for name in Certificate.TEXTS]


def review_list(request: HttpRequest) -> HttpResponse:
    empty = "Start one from a standard in doubt, or from the certificates that depend on a standard, record or study."
    return list_page(request, ImpactReview.listed(), ImpactReviewFilter, COLUMNS, title="Impact reviews", empty=empty)


def review_new(request: HttpRequest, subject_type: str, pk: int) -> HttpResponse:
    user = actor(request, Right.APPROVE)
    if subject_type == "doubt":
        subject: Any = get_object_or_404(Doubt, pk=pk)
        review = impacts.proposed_for(subject)
    elif subject_type in _CAUSES:
        field, model = _CAUSES[subject_type]
        subject = get_object_or_404(model, pk=pk)
        review = ImpactReview(**{field: subject})
    else:
        raise Http404
    return form_page(
        request,
        ReviewForm(posted(request), instance=review),
        lambda form: impacts.start_review(actor=user, review=form.instance),
        title="Review the impact",
        intro="Each certificate that depends on it is computed again from what it stored"
        + (", with this record's corrected version." if review.record else ", with what you give here.")
        + " None of them changes.",
        button="Recompute the certificates",
        template="certificates/impact_review_form.html",
        earlier=ImpactReview.listed().filter(standard=review.standard, record=review.record, study=review.study)[:5],
        back=subject,
    )


def review_detail(request: HttpRequest, pk: int) -> HttpResponse:
    review = get_object_or_404(ImpactReview, pk=pk)
    listed = review.impacts.select_related("certificate", "decided_by").defer(*_WITHOUT_TEXTS)
    if "export" in request.GET:
        return _export(request, review, listed)
    context = {
        "record": review,
        "facts": _facts(review),
        "job": jobs.latest(reports.TASK if review.finished_at else impacts.TASK, review),
        "page": Paginator(listed, PAGE_SIZE).get_page(request.GET.get("page")),
        "decisions": Impact.Decision.choices,
        "small": SmallShiftsForm(),
        "customers": reports.customers_to_tell(review),
    }
    return render(request, "certificates/impact_review.html", context)


@require_POST
def review_decide(request: HttpRequest, pk: int) -> HttpResponse:
    user, review, small = (
        actor(request, Right.APPROVE),
        get_object_or_404(ImpactReview, pk=pk),
        SmallShiftsForm(request.POST),
    )

    def decide() -> None:
        if small.is_valid():
            impacts.decide_small_ones(actor=user, review=review, share=small.cleaned_data["percent"] / 100)
            return
        chosen = {
            name.removeprefix("decision-"): request.POST[name] for name in request.POST if name.startswith("decision-")
        }
        decisions = {
            int(key): value
            for key, value in chosen.items()
            if value and key.isascii() and key.isdecimal() and len(key) < 16
        }
        impacts.decide(actor=user, review=review, decisions=decisions, note=request.POST.get("note", ""))

    return act(request, decide, then=review, done="Your decisions are recorded.")


@require_POST
def review_report(request: HttpRequest, pk: int) -> HttpResponse:
    user, review = actor(request, Right.WORK), get_object_or_404(ImpactReview, pk=pk)
    return act(request, lambda: reports.request_impact_report(actor=user, review=review), then=review)


def review_letter(request: HttpRequest, pk: int, customer_pk: int) -> HttpResponse:
    review = get_object_or_404(ImpactReview, pk=pk)
    if not (customer := next((each for each in reports.customers_to_tell(review) if each.pk == customer_pk), None)):
        raise Http404
    return download(reports.letter(review, customer), name=f"Letter to {customer}.pdf", content_type="application/pdf")


def _export(request: HttpRequest, review: ImpactReview, listed: Any) -> HttpResponse:
    header = [
        *(
            "Certificate",
            "Instrument",
            "Customer",
            "Level",
            "Channel",
            "Stage",
            "Nominal (°C)",
            "Error (K)",
            "U (K)",
        ),
        *("Shift (K)", "Share of the stated U", "New U (K)", "Stated verdict", "New verdict", "Decision", "Note"),
    ]
    rows = (
        [
            *(
                each.certificate.number,
                each.certificate.item_name,
                each.certificate.customer_name,
                each.level,
                shift.channel,
            ),
            *(shift.stage, shift.nominal, shift.error, shift.expanded_uncertainty, shift.shift, shift.share),
            *(shift.new_expanded_uncertainty, shift.verdict, shift.new_verdict, each.decision, each.note),
        ]
        for each in listed.iterator()
        for shift in each.shifts
    )
    return exported(request, header, rows, name=str(review))


def _facts(review: ImpactReview) -> list[tuple[str, object]]:
    return [
        ("Finding", review.finding),
        ("Standard", review.standard),
        ("Mistyped record", review.record),
        ("Study", review.study),
        ("Found to be as in", review.worse_study),
        ("Period", f"{review.since or 'The beginning'} to {review.until or 'today'}"),
        ("It read too high by", "\n".join(review.found_errors_in_words)),
        ("The error counts", review.get_growth_display() if review.standard else ""),
        ("Started by", review.started_by),
    ]
