"""Recomputing issued certificates with a newly found error, and deciding on each."""

from collections.abc import Mapping

from django.core.exceptions import ValidationError
from django.db.models import Q
from django.utils import timezone

from certificates.models import Certificate, Impact, ImpactReview
from certificates.services import reliances
from certificates.services.revising import Reviser
from instruments.models import Doubt, Instrument
from instruments.services.histories import Recalibration
from labcal.core.errors import ConflictError
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import jobs, writing

TASK = "certificates.review_impact"
_IN_FORCE = (Certificate.Status.SIGNED, Certificate.Status.ISSUED)
_AT_A_TIME = 25


def proposed_for(doubt: Doubt) -> ImpactReview:
    """A review of what the failed check or recalibration found."""
    review = ImpactReview(
        standard=doubt.instrument, since=doubt.last_good_on, until=doubt.found_on, finding=doubt.finding
    )
    if record := doubt.failed_record:
        review.unit, changes = record.unit, Recalibration(record).changes
        review.found_errors = _thinned([(at, round(-change.size, 8) + 0.0) for at, change in changes])
    elif check := doubt.failed_check:
        scale = 1 if doubt.instrument.limit_unit == "K" else 1e-6 * abs(check.true_value)
        review.unit, review.found_errors = check.record.unit, ((check.true_value, round(check.deviation * scale, 10)),)
    return review


def start_review(*, actor: User, review: ImpactReview) -> ImpactReview:
    with writing.acting(actor, Right.APPROVE):
        review.started_by = actor
        _check(review)
        writing.save(review, actor=actor)
        jobs.enqueue(task=TASK, subject=review, description=f"Recomputing the certificates of {review}")
        return review


def run(review_id: int) -> None:
    """In the order of issue, so a working standard's shift is known before its users'. A second run carries on."""
    review = ImpactReview.objects.get(pk=review_id)
    if review.finished_at:
        return
    reviser = Reviser(review)
    found: dict[int, reliances.Dependence] = {}
    for subject in (*reviser.later_records, review.record or review.study or review.instrument):
        found |= reliances.dependents(subject, since=review.since, until=review.until)
    # A replaced certificate of a working standard still passed its error on.
    in_force = Certificate.objects.filter(
        Q(status__in=_IN_FORCE) | Q(issued_at__isnull=False, order__instrument__is_standard=True)
    )
    queue = sorted(
        (issued_at or timezone.now(), pk)
        for batch in reliances.batches(found)
        for pk, issued_at in in_force.filter(pk__in=batch).values_list("pk", "issued_at")
    )
    # What a working standard passes on is not stored, so its certificates are computed again.
    done = set(review.impacts.values_list("certificate", flat=True)) - reviser.of_standards
    for start in range(0, len(queue), _AT_A_TIME):
        ids = [pk for _, pk in queue[start : start + _AT_A_TIME] if pk not in done]
        certificates = Certificate.objects.in_bulk(ids)
        Impact.objects.bulk_create(
            [reviser.impact_on(certificates[pk], found[pk].level) for pk in ids], ignore_conflicts=True
        )
        jobs.report_progress(min(start + _AT_A_TIME, len(queue)), len(queue))
    with writing.exclusively():
        reason = f"{len(queue)} certificates were recomputed."
        writing.change(writing.stored(review), actor=None, action="finished", reason=reason, finished_at=timezone.now())


def decide(*, actor: User, review: ImpactReview, decisions: Mapping[int, str], note: str = "") -> ImpactReview:
    """`decisions` is by impact id. Deciding to amend or withdraw does neither yet."""
    with writing.acting(actor, Right.APPROVE):
        review = writing.stored(review)
        if not review.finished_at:
            raise ConflictError(f"{review} is still being calculated.")
        for batch in reliances.batches(decisions):
            for each in (
                review.impacts.filter(pk__in=batch)
                .select_related("certificate")
                .defer(*(f"certificate__{name}" for name in Certificate.TEXTS))
            ):
                _decide(each, decisions[each.pk], actor=actor, note=note.strip())
        if review.report:
            writing.change(review, actor=actor, action="outdated the report of", report=None)
        return review


def decide_small_ones(*, actor: User, review: ImpactReview, share: float) -> ImpactReview:
    """No effect, for each undecided certificate that keeps its verdicts and shifts by no more than this share of its
    U."""
    small = review.impacts.filter(decision="", changes_verdict=False, problem="", largest_share__lte=share)
    note = f"No verdict changes, and no shift is above {100 * share:g} % of the stated U."
    return decide(
        actor=actor, review=review, decisions=dict.fromkeys(small.values_list("pk", flat=True), "no_effect"), note=note
    )


def _decide(each: Impact, decision: str, *, actor: User, note: str) -> None:
    if decision not in Impact.Decision.values:
        raise ValidationError({"decision": f"Choose from {', '.join(Impact.Decision.values)}."})
    if decision == each.decision:
        return
    if (
        decision == Impact.Decision.NO_EFFECT
        and (each.changes_verdict or each.largest_share > 1 or each.problem)
        and not note
    ):
        raise ValidationError({"note": f"Say why this has no effect on {each.certificate}."})
    values = {"decision": decision, "note": note, "decided_by": actor, "decided_at": timezone.now()}
    writing.change(each, actor=actor, action="decided on", reason=note, **values)


def _check(review: ImpactReview) -> None:
    if sum(map(bool, (review.standard, review.record, review.study))) != 1:
        raise ValidationError("Name one cause: a standard, a mistyped record, or a source's study.")
    if review.since and review.until and review.since > review.until:
        raise ValidationError({"until": "The period ends before it starts."})
    if review.standard:
        _check_errors(review, review.standard)
    if review.record and (
        review.record.latest_version == review.record or not review.record.latest_version.is_approved
    ):
        raise ValidationError({"record": f"Correct {review.record} first: make a new version, and approve it."})
    worse = review.worse_study
    if review.study and not (
        worse and worse.is_approved and worse != review.study and worse.instrument == review.study.instrument
    ):
        raise ValidationError(
            {"worse_study": f"Choose another approved characterisation of {review.study.instrument}."}
        )


def _check_errors(review: ImpactReview, standard: Instrument) -> None:
    if not standard.is_standard:
        raise ValidationError({"standard": f"{standard} is not a standard."})
    if not (review.since and review.until):
        raise ValidationError({"since": "Give both ends of the period."})
    if not review.found_errors or len(dict(review.found_errors)) < len(review.found_errors):
        raise ValidationError({"found_errors": "Give the error at one place or more, each place once."})
    if (standard.kind == "readout") != bool(review.unit):
        raise ValidationError({"unit": "A readout's error is of one quantity; other standards have none."})


def _thinned(errors: list[tuple[float, float]]) -> tuple[tuple[float, float], ...]:
    """Drops the places that lie on the line between their neighbours."""

    def is_needed(index: int) -> bool:
        (x0, y0), (x1, y1), (x2, y2) = errors[index - 1 : index + 2]
        return abs(y0 + (y2 - y0) * (x1 - x0) / (x2 - x0) - y1) > 2e-8

    return tuple(each for index, each in enumerate(errors) if index in (0, len(errors) - 1) or is_needed(index))
