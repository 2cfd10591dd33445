"""Codes from an authenticator app (TOTP, RFC 6238), and one-time recovery codes."""

from axes.handlers.proxy import AxesProxyHandler
from django.contrib.auth.signals import user_login_failed
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django_otp.plugins.otp_static.models import StaticDevice, StaticToken
from django_otp.plugins.otp_totp.models import TOTPDevice

from labcal.core.errors import ConflictError, require_reason
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import accounts, audit, writing

RECOVERY_CODES = 10


def is_enrolled(account: User) -> bool:
    return bool(TOTPDevice.objects.filter(user=account).exists())


def recovery_codes_left(account: User) -> int:
    return int(StaticToken.objects.filter(device__user=account).count())


def app_address(account: User, key: str) -> str:
    """What the QR code holds."""
    return str(TOTPDevice(user=account, key=key).config_url)


def enrol(*, account: User, key: str, code: str) -> list[str]:
    """`code` shows that the app has the key. Returns the recovery codes, and ends the account's sessions."""
    with writing.acting(account, Right.READ):
        if is_enrolled(account):
            raise ConflictError("Two-step sign-in is already on. Turn it off first to move to another app.")
        if not TOTPDevice.objects.create(user=account, name="App", key=key).verify_token(_plain(code)):
            raise ValidationError({"code": "This is not the app's current code. Check its clock, and try the next."})
        recovery = StaticDevice.objects.create(user=account, name="Recovery")
        codes = [StaticToken.random_token() for _ in range(RECOVERY_CODES)]
        StaticToken.objects.bulk_create(StaticToken(device=recovery, token=each) for each in codes)
        accounts.end_sessions(writing.stored(account))
        audit.append(account, actor=account, action="turned on two-step sign-in for")
        return codes


def remove(*, actor: User | None, account: User, reason: str = "") -> None:
    """By its owner, by an administrator with a reason, or without an actor by the operator."""
    is_own = actor is not None and actor.pk == account.pk
    with writing.acting(actor, Right.READ if is_own else Right.ADMINISTER) if actor else writing.exclusively():
        if not is_enrolled(account):
            raise ConflictError(f"{account.username} does not use two-step sign-in.")
        if actor and not is_own:
            require_reason(reason, "turning off someone else's two-step sign-in")
        if not is_own:
            accounts.end_sessions(writing.stored(account))
        TOTPDevice.objects.filter(user=account).delete()
        StaticDevice.objects.filter(user=account).delete()
        audit.append(account, actor=actor, action="turned off two-step sign-in for", reason=reason)


def accepts(request: HttpRequest, account: User, code: str) -> bool:
    """Each code works once. Wrong ones count as failed sign-ins do."""
    credentials = {"username": account.username}
    if not AxesProxyHandler.is_allowed(request, credentials):
        request.axes_locked_out = True  # type: ignore[attr-defined]
        return False
    if _spend(account, _plain(code)):
        return True
    user_login_failed.send(sender=__name__, credentials=credentials, request=request)
    return False


def _spend(account: User, code: str) -> bool:
    with writing.exclusively():
        if any(device.verify_token(code) for device in TOTPDevice.objects.filter(user=account)):
            return True
        if recovered := any(device.verify_token(code) for device in StaticDevice.objects.filter(user=account)):
            audit.append(account, actor=account, action="used a recovery code of")
        return recovered


def _plain(code: str) -> str:
    return "".join(code.split()).lower()
