"""Links at which a password is chosen: made by an administrator, or mailed at the owner's request.

Whoever else could have opened the link is noted in `assisted_by`, which suspends the account's right to sign.
"""

import logging
from datetime import timedelta

from axes.utils import reset as reset_lockouts
from django.conf import settings
from django.core import signing
from django.db.models import Q
from django.urls import reverse

from labcal.core import rates
from labcal.core.errors import ConflictError
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import accounts, audit, mail, tokens, writing

GIVEN_LASTS, MAILED_LASTS = timedelta(days=3), timedelta(hours=1)
MOST_MAILS_AN_HOUR = 3
SPENT = "This link has been used or has expired. Ask for a new one."

logger = logging.getLogger(__name__)


def give(*, actor: User, account: User) -> str:
    """A path for an administrator to hand to the account's owner."""
    with writing.acting(actor, Right.ADMINISTER):
        if actor.pk == account.pk:
            raise ConflictError("Change your own password on your account's page.")
        audit.append(account, actor=actor, action="made a password link for")
        return _path(writing.stored(account), writing.stored(actor).controllers, is_mailed=False)


def can_be_mailed() -> bool:
    """A mailed link is never built from a request's Host header, so it needs the public address."""
    return mail.is_configured() and bool(settings.LABCAL_URL)


def send(name: str) -> None:
    """To the accounts with this username or email address. The caller never learns whether there are any."""
    for account in User.objects.filter(Q(username=name) | Q(email__iexact=name), is_active=True).exclude(email=""):
        if not rates.seconds_to_wait(f"password mail {account.pk}", most=MOST_MAILS_AN_HOUR, period=3600):
            _mail(account)


def helpers_behind(account: User, token: str) -> list[int] | None:
    """The other accounts that could have opened this link, or None where it does not work."""
    signer = _signer(account)
    try:
        helpers, is_mailed = signer.unsign_object(token, max_age=GIVEN_LASTS)
        if is_mailed:
            signer.unsign_object(token, max_age=MAILED_LASTS)
    except signing.BadSignature:
        return None
    return [pk for pk in helpers if pk != account.pk] if account.is_active else None


def redeem(*, account: User, token: str, password: str) -> User:
    """Set the password, which ends the account's sessions, and revoke its tokens."""
    accounts.check_password_strength(password, account)
    account.set_password(password)
    with writing.exclusively():
        stored = writing.stored(account)
        if (helpers := helpers_behind(stored, token)) is None:
            raise ConflictError(SPENT)
        tokens.revoke_all(actor=stored, owner=stored, reason="The password was reset.")
        reset_lockouts(username=stored.username)
        stored.assisted_by = sorted({*stored.assisted_by, *helpers})
        note = "Its right to sign waits for a confirmation." if stored.awaits_confirmation else ""
        return writing.change(
            stored, actor=stored, action="used a link to set the password of", reason=note, password=account.password
        )


def _mail(account: User) -> None:
    paragraphs = [
        f"Someone asked for a new password for the account {account.username}. Choose one within an hour at:",
        settings.LABCAL_URL + _path(account, account.email_entered_by, is_mailed=True),
        "If it was not you, do nothing. Your password stays as it is.",
    ]
    try:
        mail.tell([account], "Choose a new password", paragraphs)
    except OSError:
        logger.exception("The password link for %s could not be mailed", account.username)


def _path(account: User, helpers: list[int], *, is_mailed: bool) -> str:
    return reverse("choose_password", args=[account.pk, _signer(account).sign_object([helpers, is_mailed])])


def _signer(account: User) -> signing.TimestampSigner:
    """A link dies with any change of password or email address, a sign-in or a deactivation."""
    return signing.TimestampSigner(
        salt=f"labcal.password-link {account.pk} {account.credentials_fingerprint} {account.last_login}", sep="."
    )
