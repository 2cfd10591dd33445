from django.contrib.auth import authenticate
from django.contrib.auth.password_validation import validate_password
from django.contrib.auth.tokens import default_token_generator
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.urls import reverse

from labcal.core.errors import ConflictError
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.core.services import audit, writing


def save_account(*, actor: User, account: User, reason: str = "") -> User:
    """A new account has no password until its owner follows a password link."""
    with writing.acting(actor, Right.ADMINISTER):
        if account.pk:
            account.password = writing.stored(account).password
        else:
            account.set_unusable_password()
        writing.save(account, actor=actor, reason=reason)
        if not any(user.may(Right.ADMINISTER) for user in User.objects.all()):
            raise ConflictError("This would leave no active administrator. Give the role to someone else first.")
        return account


def password_link(*, actor: User, account: User) -> str:
    """A path at which the account's owner chooses a password. It works once, for three days."""
    with writing.acting(actor, Right.ADMINISTER):
        audit.append(account, actor=actor, action="made a password link for")
        return reverse("choose_password", args=[account.pk, default_token_generator.make_token(account)])


def set_password(*, account: User, password: str, at_command_line: bool = False) -> User:
    """Only the account's owner does this, or the operator of the server."""
    check_password_strength(password, account)
    account.set_password(password)
    with writing.exclusively():
        actor = None if at_command_line else account
        return writing.change(
            writing.stored(account), actor=actor, action="set the password of", password=account.password
        )


def check_password_strength(password: str, account: User) -> None:
    try:
        validate_password(password, account)
    except ValidationError as error:
        raise ValidationError({"password": error.messages}) from error


def confirms_identity(request: HttpRequest, password: str) -> bool:
    """Whether this is the password of whoever is signed in. Wrong ones count as failed sign-ins do."""
    return authenticate(request, username=request.user.get_username(), password=password) == request.user
