from django.core.exceptions import ValidationError

from certificates.documents import seal as keys
from certificates.models import Seal
from labcal.core.models import Laboratory, User
from labcal.core.roles import Right
from labcal.core.services import writing

LARGEST_FILE = 2**20


def current_key() -> keys.Seal:
    return keys.load_seal(bytes(Seal.objects.all()[0].pkcs12))


def generate(*, actor: User | None) -> Seal:
    """A self-signed one. Without an actor it is the first, made as the laboratory is set up."""
    if actor:
        actor.require(Right.ADMINISTER)
    return _keep(keys.generate_seal(Laboratory.current().name), actor)


def install(*, actor: User, content: bytes, password: str = "") -> Seal:
    actor.require(Right.ADMINISTER)
    if len(content) > LARGEST_FILE:
        raise ValidationError({"file": "A PKCS#12 file is far smaller than this. Choose the .p12 or .pfx file."})
    try:
        key = keys.load_seal(content, password)
    except keys.SealError as error:
        raise ValidationError({"file": str(error)}) from error
    if key.valid_until < Laboratory.current().today():
        raise ValidationError({"file": f"Its certificate expired on {key.valid_until}."})
    return _keep(key, actor)


def _keep(key: keys.Seal, actor: User | None) -> Seal:
    described = {name: getattr(key, name) for name in ("subject", "is_self_signed", "valid_until", "fingerprint")}
    with writing.acting(actor, Right.ADMINISTER) if actor else writing.exclusively():
        return writing.change(Seal(pkcs12=key.as_pkcs12(), **described), actor=actor, action="added")
