from collections.abc import Sequence
from io import BytesIO
from pathlib import Path

from django.core.exceptions import ValidationError
from django.utils.crypto import salted_hmac
from PIL import Image, ImageOps

from labcal.core import parts
from labcal.core.errors import ConflictError, require_reason
from labcal.core.models import Laboratory, User
from labcal.core.roles import Right, Role
from labcal.core.services import accounts, files, writing
from labcal.metrology.scope import Capability

LARGEST_LOGO = 10 * 2**20
MOST_LOGO_PIXELS = 40_000_000
LOGO_SIDE = 900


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
        before = writing.stored(laboratory)
        laboratory.scope, laboratory.logo = before.scope, before.logo
        if before.independent_signing and not laboratory.independent_signing:
            require_reason(reason, "letting people sign their own work")
        return writing.save(laboratory, actor=actor, reason=reason)


def set_scope(*, actor: User, scope: Sequence[Capability], reason: str = "") -> Laboratory:
    with writing.acting(actor, Right.APPROVE):
        laboratory = Laboratory.current()
        laboratory.scope = tuple(scope)
        return writing.save(laboratory, actor=actor, reason=reason)


def set_logo(*, actor: User, name: str = "", content: bytes | None = None) -> Laboratory:
    """Without content, there is none. Issued certificates keep the one that they have."""
    actor.require(Right.ADMINISTER)
    logo = (
        None
        if content is None
        else files.put(name=f"{Path(name).stem}.png", content_type="image/png", content=_as_png(content))
    )
    with writing.acting(actor, Right.ADMINISTER):
        if logo:
            logo.save()
        return writing.change(Laboratory.current(), actor=actor, action="changed the logo of", logo=logo)


def _as_png(content: bytes) -> bytes:
    """Drawn anew, so that only its pixels are kept."""
    refusal = ValidationError(
        {"file": f"A logo is a PNG or JPEG picture of {LARGEST_LOGO // 2**20} MiB and 40 megapixels at most."}
    )
    try:
        picture = Image.open(BytesIO(content), formats=["PNG", "JPEG"])
        if len(content) > LARGEST_LOGO or picture.width * picture.height > MOST_LOGO_PIXELS:
            raise refusal
        upright = ImageOps.exif_transpose(picture).convert("RGBA")
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError) as error:
        raise refusal from error
    upright.thumbnail((LOGO_SIDE, LOGO_SIDE))
    upright.info.clear()
    upright.save(output := BytesIO(), "PNG")
    return output.getvalue()
