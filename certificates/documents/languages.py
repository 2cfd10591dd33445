"""A document's fixed wording in its language. Users' own text never passes through here.

A catalogue in `wording/` maps English phrases to its language. In both, # stands for a number and {} for a further
phrase or a formula, in the same order. So the phrases that the engine puts together are translated part by part.
"""

import re
import tomllib
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from labcal.core.languages import LANGUAGES
from labcal.metrology.units import typeset

SLOT = re.compile(r"(#|\{\})")

_FOLDER = Path(__file__).parent / "wording"
_NUMBER = re.compile(r"(?<![\w.])[−-]?\d+(?:\.\d+)?(?:[eE][−+-]?\d+)?(?![\w])")
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=°|%|K\b|m[mA]\b|M?Ω|µV)")
_WORD = re.compile(r"[A-Za-z]*[a-z]{2,}")
_SYMBOLS = {"ln", "Eref"}


@cache
def catalogue(code: str) -> dict[str, str]:
    return {} if code == "en" else tomllib.loads((_FOLDER / f"{code}.toml").read_text(encoding="utf-8"))


@dataclass(frozen=True)
class Language:
    code: str

    def __post_init__(self) -> None:
        if self.code not in LANGUAGES:
            raise ValueError(f"There is no wording in “{self.code}”. Choose one of {', '.join(LANGUAGES)}.")

    @property
    def decimal_sign(self) -> str:
        return "." if self.code == "en" else ","

    def number(self, text: str) -> str:
        return typeset(text).replace(".", self.decimal_sign)

    def knows(self, phrase: str) -> bool:
        return self.code == "en" or _translated(self.code, phrase) is not None

    def say(self, phrase: str) -> str:
        """A phrase that the catalogue lacks stays English, with this language's decimal sign."""
        said = _NUMBER.sub(lambda found: self.number(found[0]), _translated(self.code, phrase) or phrase)
        return _BEFORE_UNIT.sub("\N{NO-BREAK SPACE}", said)


@lru_cache(maxsize=4096)
def _translated(code: str, phrase: str) -> str | None:
    """Its numbers are still as they came."""
    if set(_WORD.findall(phrase)) <= _SYMBOLS:
        return phrase
    if phrase in catalogue(code):
        return catalogue(code)[phrase]
    for pattern, translation in _patterns(code):
        if found := pattern.fullmatch(phrase):
            parts = [_translated(code, part) for part in found.groups()]
            if None not in parts:
                return SLOT.sub("{}", translation).format(*parts)
    return None


@cache
def _patterns(code: str) -> list[tuple[re.Pattern[str], str]]:
    """The longest first, as it is the most particular."""
    slots = {"#": f"({_NUMBER.pattern})", "{}": "(.+?)"}
    return [
        (re.compile("".join(slots.get(part) or re.escape(part) for part in SLOT.split(key))), catalogue(code)[key])
        for key in sorted(catalogue(code), key=len, reverse=True)
        if SLOT.search(key)
    ]
