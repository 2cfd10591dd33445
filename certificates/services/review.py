"""From ready results to a signature."""

from zoneinfo import ZoneInfo

from django.core.exceptions import ValidationError
from django.db.models import Max
from django.utils import timezone

from budgets.models import Order, Session
from budgets.services import evaluations, orders
from budgets.services.locks import require_open
from budgets.services.worksheets import Gatherer
from certificates.content import Signature
from certificates.models import Certificate
from certificates.services import checks, issuing
from certificates.services.facts import facts_of
from labcal.core.errors import ConflictError, require_reason
from labcal.core.models import Laboratory, User
from labcal.core.models.laboratory import NUMBER_FIELD
from labcal.core.roles import Right
from labcal.core.services import writing
from labcal.metrology.values import canonical_text


def submit(*, actor: User, order: Order, justification: str = "") -> Certificate:
    """Freeze the order's results for review. `justification` says why their warnings are acceptable."""
    with writing.acting(actor, Right.WORK):
        order = writing.stored(order)
        require_open(order)
        standing = evaluations.standing(order)
        found = checks.before_submitting(standing)
        if found.problems:
            raise ConflictError(*found.problems)
        if found.warnings and not justification.strip():
            raise ValidationError({"justification": f"Say why this is acceptable: {' '.join(found.warnings)}"})
        return _submit(standing, actor=actor, justification=justification.strip() if found.warnings else "")


def submit_session(*, actor: User, session: Session) -> list[Certificate]:
    """Submit each of the session's orders that needs no word of explanation."""
    with writing.acting(actor, Right.WORK):
        gatherer = Gatherer()
        standings = [evaluations.standing(order, gatherer) for order in session.placed_orders() if order.is_open]
        found = [(standing, checks.before_submitting(standing)) for standing in standings]
        clear = [standing for standing, each in found if not each.problems and not each.warnings]
        if not clear:
            reasons = [
                f"{standing.order.instrument}: {text}"
                for standing, each in found
                for text in each.problems + each.warnings
            ]
            raise ConflictError("Nothing can be submitted as it stands. Open each instrument's results.", *reasons)
        return [_submit(standing, actor=actor, justification="") for standing in clear]


def send_back(*, actor: User, certificate: Certificate, comment: str) -> Certificate:
    """A quality manager returns it; whoever submitted it may also take it back."""
    with writing.acting(actor, Right.WORK):
        certificate = _in_review(certificate)
        if certificate.submitted_by_id != actor.pk:
            actor.require(Right.APPROVE)
        require_reason(comment, "returning it", field="comment")
        orders.move(certificate.order, Order.Status.OPEN, actor=actor, action="returned", reason=comment)
        return writing.change(
            certificate,
            actor=actor,
            action="returned",
            reason=comment,
            status=Certificate.Status.DRAFT,
            comment=comment.strip(),
        )


def sign(*, actor: User, certificate: Certificate, fingerprint: str) -> Certificate:
    """`fingerprint` is that of what the signer reviewed. The number is given here, so none is ever skipped."""
    with writing.acting(actor, Right.APPROVE):
        certificate = _in_review(certificate)
        if fingerprint != certificate.fingerprint:
            raise ConflictError(f"{certificate} is not as you saw it: it was submitted anew. Review it again.")
        if problems := checks.before_signing(certificate, actor).problems:
            raise ConflictError(*problems)
        laboratory = Laboratory.current()
        now = timezone.now().astimezone(ZoneInfo(laboratory.time_zone)).replace(microsecond=0)
        series, sequence, number = _next_number(laboratory.number_pattern, now.year)
        writing.change(
            certificate,
            actor=actor,
            action="signed",
            status=Certificate.Status.SIGNED,
            series=series,
            sequence=sequence,
            number=number,
            signed_by=actor,
            signed_at=now,
            signature_text=canonical_text(Signature(number=number, signer=actor.full_name, signed_at=now)),
        )
        orders.move(certificate.order, Order.Status.CERTIFIED, actor=actor, action="certified")
        issuing.request(certificate)
        return certificate


def _submit(standing: evaluations.Standing, *, actor: User, justification: str) -> Certificate:
    order, evaluation = standing.order, standing.evaluation
    assert evaluation
    certificate = order.certificates.filter(status=Certificate.Status.DRAFT).first() or Certificate(order=order)
    facts = facts_of(order, evaluation.worksheet, submitter=actor)
    certificate.worksheet_text, certificate.results_text = evaluation.worksheet_text, evaluation.results_text
    certificate.facts_text = canonical_text(facts)
    orders.move(order, Order.Status.IN_REVIEW, actor=actor, action="submitted")
    return writing.change(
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
    )


def _in_review(certificate: Certificate) -> Certificate:
    current = writing.stored(certificate)
    if current.status != Certificate.Status.IN_REVIEW:
        raise ConflictError(f"{current} is not in review but {current.get_status_display().lower()}.")
    return current


def _next_number(pattern: str, year: int) -> tuple[str, int, str]:
    dated = pattern.replace("{year}", str(year))
    series = NUMBER_FIELD.sub("#", dated)
    sequence = (Certificate.objects.filter(series=series).aggregate(last=Max("sequence"))["last"] or 0) + 1
    number = NUMBER_FIELD.sub(lambda field: str(sequence).zfill(int(field[1] or 0)), dated)
    if Certificate.objects.filter(number=number).exists():
        raise ConflictError(f"An earlier number pattern has already given {number}. Change the laboratory's pattern.")
    return series, sequence, number
