"""A document's fixed wording in its language. Users' own text never passes through here.

A catalogue in `wording/` maps English phrases to its language. Each number in a phrase stands there as #.
"""

import re
import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from labcal.metrology.units import typeset

_FOLDER = Path(__file__).parent / "wording"
_NUMBER = re.compile(r"(?<![\w.])[−-]?\d+(?:\.\d+)?(?:[eE][−+-]?\d+)?(?![\w])")
_BEFORE_UNIT = re.compile(r"# (?=°|%|K\b|m[mA]\b|M?Ω|µV)")


@cache
def catalogue(code: str) -> dict[str, str]:
    return {} if code == "en" else tomllib.loads((_FOLDER / f"{code}.toml").read_text(encoding="utf-8"))


def key_of(phrase: str) -> str:
    return _NUMBER.sub("#", phrase)


@dataclass(frozen=True)
class Language:
    code: str

    @property
    def decimal_sign(self) -> str:
        return "." if self.code == "en" else ","

    def number(self, text: str) -> str:
        return typeset(text).replace(".", self.decimal_sign)

    def say(self, phrase: str) -> str:
        """A phrase that the catalogue lacks stays English, with this language's decimal sign."""
        numbers, key = iter(_NUMBER.findall(phrase)), key_of(phrase)
        said = _BEFORE_UNIT.sub("#\N{NO-BREAK SPACE}", catalogue(self.code).get(key, key))
        return re.sub("#", lambda _: self.number(next(numbers, "#")), said)
