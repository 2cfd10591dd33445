import secrets
from collections.abc import Mapping
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db.models import Max
from django.urls import reverse
from django.utils import timezone

from budgets.models import Order
from budgets.services import orders
from certificates.content import Signature
from certificates.models import Certificate
from certificates.services import checks, issuing, review
from labcal.core.errors import ConflictError
from labcal.core.models import Laboratory, User
from labcal.core.models.laboratory import NUMBER_FIELD
from labcal.core.roles import Right
from labcal.core.services import writing
from labcal.metrology.values import canonical_text


def sign(*, actor: User, certificate: Certificate, fingerprint: str, justification: str = "") -> Certificate:
    """`fingerprint` is that of what the signer reviewed. The number is given here, so none is ever skipped.

    `justification` is for warnings that have arisen since it was submitted.
    """
    with writing.acting(actor, Right.APPROVE):
        certificate = review.in_review(certificate)
        if fingerprint != certificate.fingerprint:
            raise ConflictError(f"{certificate} is not as you saw it: it was submitted anew. Review it again.")
        found = checks.before_signing(certificate, actor)
        review.require_passed(found, justification, accepted=certificate.accepted_warnings)
        laboratory, token = Laboratory.current(), secrets.token_urlsafe(16)
        now = timezone.now().astimezone(ZoneInfo(laboratory.time_zone)).replace(microsecond=0)
        series, sequence, number = _next_number(laboratory.number_pattern, now.year)
        signature = Signature(
            number=number, signer=actor.full_name, signed_at=now, verify_url=_public_url(laboratory, token)
        )
        writing.change(
            certificate,
            actor=actor,
            action="signed",
            reason=justification,
            status=Certificate.Status.SIGNED,
            series=series,
            sequence=sequence,
            number=number,
            token=token,
            signed_by=actor,
            signed_at=now,
            signature_text=canonical_text(signature),
            justification="\n".join(filter(None, [certificate.justification, justification.strip()])),
            accepted_warnings=tuple(found.warnings),
        )
        certificate.order.is_amending = False
        orders.move(certificate.order, Order.Status.CERTIFIED, actor=actor, action="certified")
        issuing.request(certificate)
        return certificate


def sign_together(*, actor: User, reviewed: Mapping[Certificate, str], justification: str = "") -> list[Certificate]:
    """All or none. `reviewed` gives each one's fingerprint."""
    with writing.acting(actor, Right.APPROVE):
        signed = []
        for certificate, fingerprint in reviewed.items():
            try:
                signed.append(
                    sign(actor=actor, certificate=certificate, fingerprint=fingerprint, justification=justification)
                )
            except ConflictError as error:
                raise ConflictError(f"Nothing was signed, because of {certificate}.", *error.reasons) from error
        return signed


def _public_url(laboratory: Laboratory, token: str) -> str:
    """A code that led to a private address would be useless on paper for good."""
    address = settings.LABCAL_URL or (settings.LABCAL_LOCAL_URL if laboratory.is_demo else "")
    return f"{address}{reverse('verify', args=[token])}" if address else ""


def _next_number(pattern: str, year: int) -> tuple[str, int, str]:
    dated = pattern.replace("{year}", str(year))
    series = NUMBER_FIELD.sub("#", dated)
    sequence = (Certificate.objects.filter(series=series).aggregate(last=Max("sequence"))["last"] or 0) + 1
    number = NUMBER_FIELD.sub(lambda field: str(sequence).zfill(int(field[1] or 0)), dated)
    if Certificate.objects.filter(number=number).exists():
        raise ConflictError(f"An earlier number pattern has already given {number}. Change the laboratory's pattern.")
    return series, sequence, number
