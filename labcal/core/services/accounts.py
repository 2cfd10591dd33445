from axes.utils import reset as reset_lockouts
from django.contrib.auth import authenticate
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import PermissionDenied, ValidationError
from django.http import HttpRequest
from django.utils.crypto import constant_time_compare

from labcal.core.errors import ConflictError
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import tokens, writing


def save_account(*, actor: User, account: User, reason: str = "") -> User:
    """A new account has no password until its owner follows a password link."""
    with writing.acting(actor, Right.ADMINISTER):
        before = writing.stored(account) if account.pk else _without_password()
        for name in User.unaudited_fields:
            setattr(account, name, getattr(before, name))
        if account.email != before.email:
            account.email_entered_by = [pk for pk in writing.stored(actor).controllers if pk != account.pk]
        writing.save(account, actor=actor, reason=reason)
        if account.pk == before.pk and before.is_active and not account.is_active:
            end_sessions(account)
            tokens.revoke_all(actor=actor, owner=account, reason="The account was deactivated.")
        if not User.having(Right.ADMINISTER):
            raise ConflictError("This would leave no active administrator. Give the role to someone else first.")
        return account


def end_sessions(account: User) -> None:
    """For good, in every browser. Call it under the write lock, with the account as stored."""
    account.session_epoch += 1
    account.save(update_fields=["session_epoch"])


def set_password(*, account: User, password: str, at_command_line: bool = False) -> User:
    """Only the account's owner does this, or the operator of the server."""
    check_password_strength(password, account)
    account.set_password(password)
    with writing.exclusively():
        stored, actor = writing.stored(account), None if at_command_line else account
        if at_command_line:
            reset_lockouts(username=account.username)
        if at_command_line and stored.awaits_confirmation:
            tokens.revoke_all(actor=None, owner=stored, reason="The password was reset.")
            stored.assisted_by = []
        return writing.change(stored, actor=actor, action="set the password of", password=account.password)


def confirm_owner(*, actor: User | None, account: User, seen: str) -> User:
    """Vouch that the account's owner chose its password and has its email address. No actor means the operator.

    `seen` is the account's `credentials_fingerprint` when the owner was asked.
    """
    with writing.acting(actor, Right.APPROVE) if actor else writing.exclusively():
        account = writing.stored(account)
        if not account.awaits_confirmation:
            raise ConflictError(f"{account.username} needs no confirmation.")
        if actor and actor.pk in (*account.assisted_by, *account.email_entered_by):
            raise PermissionDenied(
                f"You had a hand in the password link or the email address of {account.username}. Another quality "
                f"manager must confirm it, or the server's operator with `labcal confirm {account.username}`."
            )
        if not constant_time_compare(seen, account.credentials_fingerprint):
            raise ConflictError(f"The password or email address of {account.username} changed meanwhile. Ask again.")
        tokens.revoke_all(actor=actor, owner=account, reason="It was made before the account's owner was confirmed.")
        return writing.change(
            account, actor=actor, action="confirmed the owner of", assisted_by=[], email_entered_by=[]
        )


def check_password_strength(password: str, account: User) -> None:
    try:
        validate_password(password, account)
    except ValidationError as error:
        raise ValidationError({"password": error.messages}) from error


def confirms_identity(request: HttpRequest, password: str) -> bool:
    """Whether this is the password of whoever is signed in. Wrong ones count as failed sign-ins do."""
    username = request.user.get_username()
    if authenticate(request, username=username, password=password) != request.user:
        return False
    reset_lockouts(username=username, ip=request.META.get("REMOTE_ADDR"))
    return True


def _without_password() -> User:
    account = User()
    account.set_unusable_password()
    return account
