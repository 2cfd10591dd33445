from django.utils.crypto import salted_hmac

from labcal.core import parts
from labcal.core.errors import ConflictError, require_reason
from labcal.core.models import Laboratory, User
from labcal.core.roles import Right, Role
from labcal.core.services import accounts, writing


def setup_code() -> str:
    """Proves that whoever opens the first-run page can read the server's console."""
    return salted_hmac("labcal.first-run", "", algorithm="sha256").hexdigest()[:16]


def found_laboratory(*, laboratory: Laboratory, administrator: User, password: str) -> User:
    """Make an empty installation a laboratory, with its first account and what each app starts it with."""
    accounts.check_password_strength(password, administrator)
    administrator.set_password(password)
    administrator.roles = [role.value for role in Role if role in (*administrator.roles, Role.ADMINISTRATOR)]
    with writing.exclusively():
        if Laboratory.objects.exists():
            raise ConflictError("This laboratory is already set up. Sign in instead.")
        laboratory.pk = 1
        writing.save(administrator, actor=None)
        writing.save(laboratory, actor=administrator)
        for starters in parts.discover("starters"):
            starters.install()
    return administrator


def save_laboratory(*, actor: User, laboratory: Laboratory, reason: str = "") -> Laboratory:
    with writing.acting(actor, Right.ADMINISTER):
        if writing.stored(laboratory).independent_signing and not laboratory.independent_signing:
            require_reason(reason, "letting people sign their own work")
        return writing.save(laboratory, actor=actor, reason=reason)
