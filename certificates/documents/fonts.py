"""Which characters of users' text no font can print."""

import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache

from certificates.content import Content, Identity
from certificates.documents.text import cleaned
from labcal.core.pdf import characters_without_font, own_fonts

_UPRIGHT_FONTS = ("SourceSansPro-Regular.ttf", "DejaVuSans.ttf")
_EAST_ASIAN = ("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "BOPOMOFO", "IDEOGRAPHIC", "FULLWIDTH", "HALFWIDTH")
_FIRST_EMOJI = "\U0001f000"
_MOST_NAMED = 5


def unprintable(content: Content) -> list[str]:
    """One message for each place whose text would print as empty boxes."""
    foreign: dict[str, dict[str, None]] = {}
    for place, text in _users_text(content):
        if not text.isascii():
            foreign.setdefault(place, {}).update(dict.fromkeys(filter(_needs_installed_font, cleaned(text))))
    characters = frozenset(character for found in foreign.values() for character in found)
    missing = _missing(characters) if characters else frozenset()
    lacking = {place: [each for each in found if each in missing] for place, found in foreign.items()}
    return [_message(place, found) for place, found in lacking.items() if found]


@cache
def own_characters() -> frozenset[str]:
    """Those that print whatever is installed."""
    from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

    codes: set[int] = set()
    for name in _UPRIGHT_FONTS:
        with TTFont(own_fonts()[name], lazy=True) as font:
            codes.update(font.getBestCmap())
    return frozenset(map(chr, codes))


def _needs_installed_font(character: str) -> bool:
    return not character.isspace() and character not in own_characters()


@lru_cache(maxsize=256)
def _missing(characters: frozenset[str]) -> frozenset[str]:
    return characters_without_font(characters)


def _message(place: str, characters: list[str]) -> str:
    named = ", ".join(f"“{each}” (U+{ord(each):04X})" for each in characters[:_MOST_NAMED])
    more = f" and {len(characters) - _MOST_NAMED} more" if len(characters) > _MOST_NAMED else ""
    packages = " and ".join(filter(None, dict.fromkeys(map(_package, characters))))
    remedy = f"Install {packages} (Debian and Ubuntu) and restart LabCal, or change" if packages else "Change"
    return f"No installed font can print {named}{more} in {place}. {remedy} the text."


def _package(character: str) -> str:
    name = unicodedata.name(character, "")
    if not name:
        return ""
    if name.startswith(_EAST_ASIAN):
        return "fonts-noto-cjk"
    is_emoji = unicodedata.category(character) == "So" and character >= _FIRST_EMOJI
    return "fonts-symbola" if is_emoji else "fonts-noto-core"


def _users_text(content: Content) -> Iterator[tuple[str, str]]:
    facts, signature, tolerance = content.facts, content.signature, content.results.reporting.tolerance
    issuer, client, amendment = facts.issuer, facts.client, facts.amendment
    places = {
        "the laboratory's name or address": [issuer.name, issuer.address, issuer.email],
        "the laboratory's wording": [issuer.accreditation, issuer.traceability_statement, issuer.closing_statement],
        "the customer's name or address": [client.name, client.address] if client else [],
        "the instrument's description": _described(facts.item),
        "the order": [facts.order_reference, facts.condition, facts.remarks],
        "the procedure": [each.name + each.description for each in facts.procedures],
        "the specification's name": [tolerance.name] if tolerance else [],
        "the place of calibration": [ambient.place for ambient in facts.ambient],
        "a technician's name": [person.name for person in facts.technicians],
        "the signer's name": [signature.signer] if signature else [],
        "the certificate's number or address": [signature.number, signature.verify_url] if signature else [],
        "the amendment": [amendment.number, amendment.changes, amendment.reason] if amendment else [],
        "a budget term's name": [
            row.label for point in content.results.points if facts.with_budgets for row in point.rows
        ],
    }
    yield from ((place, "".join(texts)) for place, texts in places.items())
    for used in facts.equipment:
        texts = [used.instrument.label, *_described(used.identity), used.number, used.issuer, used.accreditation]
        yield f"the records of {used.instrument.label}", "".join(texts)


def _described(identity: Identity) -> list[str]:
    return [identity.maker, identity.model, identity.serial_number, identity.asset_number]
