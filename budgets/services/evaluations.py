"""Computing a session's results in the background, and telling whether stored results still hold."""

from dataclasses import dataclass
from datetime import datetime

from django.utils import timezone

from budgets.models import Evaluation, Order, Session
from budgets.services.worksheets import Gatherer, sessions_of
from labcal.core.models import Job, User
from labcal.core.roles import Right
from labcal.core.services import jobs, writing
from labcal.metrology.engine import ENGINE, compute
from labcal.metrology.results import Results
from labcal.metrology.values import canonical_text, digest

TASK = "budgets.evaluate"


@dataclass(frozen=True)
class Standing:
    """Where an order's results stand."""

    order: Order
    evaluation: Evaluation | None
    job: Job | None
    is_stale: bool

    @property
    def results(self) -> Results | None:
        return self.evaluation.results if self.evaluation else None

    @property
    def state(self) -> str:
        if not self.order.is_open:
            return self.order.status
        if self.is_stale or not self.results:
            return "calculating" if self.job and self.job.is_unfinished else "stale"
        return "blocked" if self.results.problems else "ready"


def request(session: Session) -> Job:
    return jobs.enqueue(task=TASK, subject=session, description=f"Calculating the budgets of {session}")


def request_for_order(order: Order) -> None:
    for session in sessions_of(order)[-1:]:
        request(session)


def recalculate(*, actor: User, session: Session) -> Job:
    with writing.acting(actor, Right.WORK):
        return request(session)


def evaluate(session_id: int) -> None:
    gathered_at, gatherer = timezone.now(), Gatherer()
    session = Session.objects.get(pk=session_id)
    known = Evaluation.objects.filter(order__sessions=session, engine=ENGINE)
    hashes = dict(known.values_list("order", "worksheet_hash"))
    for order in session.placed_orders():
        if order.is_open and session.status != Session.Status.CANCELLED:
            worksheet = gatherer.worksheet(order)
            if hashes.get(order.pk) == digest(text := canonical_text(worksheet)):
                known.filter(order=order, gathered_at__lt=gathered_at).update(gathered_at=gathered_at)
            else:
                _store(order, text, compute(worksheet), gathered_at)


def standing(order: Order, gatherer: Gatherer | None = None) -> Standing:
    """Staleness is found by gathering again, so no change to any record can go unnoticed."""
    sessions = sessions_of(order) if order.is_open else []
    # The job first: one that finishes in between must not leave old results looking final.
    job = (
        Job.objects.filter(task=TASK, subject_id__in=[session.pk for session in sessions])
        .exclude(status="done")
        .first()
    )
    evaluation = Evaluation.objects.filter(order=order).defer("worksheet_text").first()
    if not evaluation or not sessions:
        return Standing(order, evaluation, job, is_stale=order.is_open)
    current = digest(canonical_text((gatherer or Gatherer()).worksheet(order)))
    return Standing(
        order, evaluation, job, is_stale=(evaluation.worksheet_hash, evaluation.engine) != (current, ENGINE)
    )


def _store(order: Order, worksheet_text: str, results: Results, gathered_at: datetime) -> None:
    values = {
        "worksheet_text": worksheet_text,
        "results_text": canonical_text(results),
        "worksheet_hash": results.worksheet_hash,
        "engine": results.engine,
        "gathered_at": gathered_at,
    }
    with writing.exclusively():
        overtaken = Evaluation.objects.filter(order=order, gathered_at__gt=gathered_at).exists()
        if not overtaken and writing.stored(order).is_open:
            Evaluation.objects.update_or_create(order=order, defaults=values)
