import secrets

from django.utils import timezone

from labcal.core.errors import ConflictError
from labcal.core.models import ApiToken, User
from labcal.core.roles import Right
from labcal.core.services import writing
from labcal.metrology.values import digest


def create_token(
    *, owner: User, name: str, may_sign: bool = False, at_command_line: bool = False
) -> tuple[ApiToken, str]:
    """The token's record and, this once, its secret. The secret is random enough for a plain hash."""
    secret = f"labcal_{secrets.token_urlsafe(32)}"
    with writing.acting(owner, Right.APPROVE if may_sign else Right.READ):
        token = ApiToken(user=owner, name=name, may_sign=may_sign, prefix=secret[:11], digest=digest(secret))
        return writing.save(token, actor=None if at_command_line else owner), secret


def revoke_token(*, actor: User, token: ApiToken) -> ApiToken:
    with writing.acting(actor, Right.READ if token.user_id == actor.pk else Right.ADMINISTER):
        token = writing.stored(token)
        if token.revoked_at:
            raise ConflictError(f"{token} is already revoked.")
        return writing.change(token, actor=actor, action="revoked", revoked_at=timezone.now())


def revoke_all(*, actor: User | None, owner: User, reason: str) -> None:
    """Call it under the write lock."""
    for token in owner.tokens.filter(revoked_at=None):
        writing.change(token, actor=actor, action="revoked", reason=reason, revoked_at=timezone.now())


def valid_token(secret: str) -> ApiToken | None:
    tokens = ApiToken.objects.filter(digest=digest(secret), revoked_at=None, user__is_active=True)
    return tokens.select_related("user").first()
