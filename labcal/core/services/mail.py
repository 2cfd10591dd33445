from collections.abc import Sequence

from django.conf import settings
from django.core.mail import send_mail

from labcal.core.models import Laboratory, Record, User
from labcal.core.roles import Right


def is_configured() -> bool:
    return bool(settings.LABCAL_MAIL_IS_CONFIGURED)


def address_of(record: Record) -> str:
    return f"{settings.LABCAL_URL}{record.get_absolute_url()}" if settings.LABCAL_URL else ""


def tell(recipients: Sequence[User], subject: str, paragraphs: Sequence[str]) -> None:
    if addresses := [user.email for user in recipients if user.email and user.is_active]:
        heading = " ".join(f"{Laboratory.current()}: {subject}".split())
        send_mail(heading, "\n\n".join(filter(None, map(str.strip, paragraphs))), None, addresses)


def tell_quality_managers(subject: str, paragraphs: Sequence[str]) -> None:
    tell(list(User.having(Right.APPROVE)), subject, paragraphs)
