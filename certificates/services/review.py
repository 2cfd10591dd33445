"""From ready results to review, and back."""

from django.core.exceptions import ValidationError
from django.utils import timezone

from budgets.models import Order, Session
from budgets.services import evaluations, orders
from budgets.services.locks import require_open
from budgets.services.worksheets import Gatherer
from certificates.models import Certificate
from certificates.services import checks, reliances
from certificates.services.facts import amendment_of, facts_of
from labcal.core.errors import ConflictError, require_reason
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import writing
from labcal.metrology.values import canonical_text


def submit(*, actor: User, order: Order, justification: str = "", changes: str = "") -> Certificate:
    """Freeze the order's results for review.

    `justification` says why the warnings are acceptable; `changes` rewords what an amendment changes.
    """
    with writing.acting(actor, Right.WORK):
        order = writing.stored(order)
        require_open(order)
        if changes.strip() and (draft := order.certificates.filter(status="draft", amends__isnull=False).first()):
            writing.change(draft, actor=actor, action="", changes=changes.strip())
        standing = evaluations.standing(order)
        found = checks.before_submitting(standing, actor)
        require_passed(found, justification)
        return _submit(standing, actor=actor, justification=justification.strip(), accepted=found.warnings)


def submit_session(*, actor: User, session: Session) -> list[Certificate]:
    """Submit each of the session's orders that needs no word of explanation."""
    with writing.acting(actor, Right.WORK):
        gatherer = Gatherer()
        standings = [evaluations.standing(order, gatherer) for order in session.placed_orders() if order.is_open]
        found = [(standing, checks.before_submitting(standing, actor)) for standing in standings]
        clear = [standing for standing, each in found if not each.problems and not each.warnings]
        if not clear:
            reasons = [
                f"{standing.order.instrument}: {text}"
                for standing, each in found
                for text in each.problems + each.warnings
            ]
            raise ConflictError("Nothing can be submitted as it stands. Open each instrument's results.", *reasons)
        return [_submit(standing, actor=actor, justification="", accepted=[]) for standing in clear]


def send_back(*, actor: User, certificate: Certificate, comment: str) -> Certificate:
    """A quality manager returns it; whoever submitted it may also take it back."""
    with writing.acting(actor, Right.WORK):
        certificate = in_review(certificate)
        if certificate.submitted_by_id != actor.pk:
            actor.require(Right.APPROVE)
        require_reason(comment, "returning it", field="comment")
        orders.move(certificate.order, Order.Status.OPEN, actor=actor, action="returned", reason=comment)
        values = {"status": Certificate.Status.DRAFT, "comment": comment.strip()}
        return writing.change(certificate, actor=actor, action="returned", reason=comment, **values)


def in_review(certificate: Certificate) -> Certificate:
    current = writing.stored(certificate)
    if current.status != Certificate.Status.IN_REVIEW:
        raise ConflictError(f"{current} is not in review but {current.get_status_display().lower()}.")
    return current


def require_passed(found: checks.Checks, justification: str, *, accepted: tuple[str, ...] = ()) -> None:
    if found.problems:
        raise ConflictError(*found.problems)
    if (new := [warning for warning in found.warnings if warning not in accepted]) and not justification.strip():
        raise ValidationError({"justification": f"Say why this is acceptable: {' '.join(new)}"})


def _submit(standing: evaluations.Standing, *, actor: User, justification: str, accepted: list[str]) -> Certificate:
    order, evaluation = standing.order, standing.evaluation
    assert evaluation
    certificate = order.certificates.filter(status=Certificate.Status.DRAFT).first() or Certificate(order=order)
    facts = facts_of(order, evaluation.worksheet, submitter=actor, amendment=amendment_of(certificate))
    certificate.worksheet_text, certificate.results_text = evaluation.worksheet_text, evaluation.results_text
    certificate.facts_text = canonical_text(facts)
    orders.move(order, Order.Status.IN_REVIEW, actor=actor, action="submitted")
    writing.change(
        certificate,
        actor=actor,
        action="submitted",
        reason=justification,
        status=Certificate.Status.IN_REVIEW,
        fingerprint=certificate.expected_fingerprint(),
        serial_number=facts.item.serial_number,
        asset_number=facts.item.asset_number,
        customer_name=facts.client.name if facts.client else "",
        measured_on=facts.last_measured_on,
        submitted_by=actor,
        submitted_at=timezone.now(),
        justification=justification,
        accepted_warnings=tuple(accepted),
    )
    reliances.index(certificate, evaluation.worksheet, facts)
    return certificate
