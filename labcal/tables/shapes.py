"""What a cell is, judged by its shape: its text with every digit written as 0.

A million readings have a few dozen shapes, so each shape is studied once, at leisure, and its cells are
then converted together.
"""

import re
from dataclasses import dataclass

from labcal.tables.moment_shapes import MomentShape, Places, moment_shape
from labcal.tables.units import known_unit

EMPTY, TEXT, MARKER, NUMBER, MOMENT = range(5)
ZEROED = bytes.maketrans(b"123456789", b"000000000")

_SPELLINGS = str.maketrans(
    dict.fromkeys("−–‐‑‒﹣－", "-")
    | dict.fromkeys("\u00a0\u2009\u202f\u3000", " ")
    | dict.fromkeys("\ufeff\u200b\u200e\u200f")
    | {"＋": "+", "’": "'"}
)
_NUMBER = re.compile(
    r"'?(?P<sign>[+-])? *(?=[.,]?0)(?P<whole>0{1,3}(?P<group>[ ',.])000(?:(?P=group)000)*|0*)"
    r"(?:(?P<mark>[.,])(?P<fraction>0+)|\.)?(?:[eE](?P<exponent_sign>[+-])?(?P<exponent>0{1,3}))?"
    r" *(?P<unit>[^0.,:+-][^0]*(?:(?<=OHM)0W)?)?"
)
_MARKER = re.compile(
    r"[+-]? ?(?:nan|inf(?:inity)?|∞|n[./]?a\.?|null|none|nil|missing|invalid|no ?(?:data|value|probe|sensor)|"
    r"o\.?l\.?|ovld|ovl|ovf|ofl|ufl|over(?: ?(?:load|flow|range))?|under(?: ?(?:flow|range))?|out of range|"
    r"burn ?(?:out)?|open(?: ?(?:tc|t/c|circuit))?|otc|err(?:or)?\.? ?0*|fault|n\.?c\.?|0\.#[a-z]+0*)|"
    r"#(?:n/a|nv|[a-z/0]+[!?])|[-—]+(?:[.,]-+)?|[+*#?_]{2,}(?:[.,][+*#?_]+)?|<<+|>>+",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class NumberShape:
    negative: bool
    digits: Places
    decimals: int
    exponent: Places
    exponent_negative: bool
    mark: str
    group: str
    # Like 1,234: the mark may be a decimal sign or may group thousands. `decimals` takes it as the former.
    ambiguous: bool
    unit: str | None


@dataclass(frozen=True)
class Shape:
    kind: int
    number: NumberShape | None = None
    moment: MomentShape | None = None


BLANK, WORDS, MISSING = Shape(EMPTY), Shape(TEXT), Shape(MARKER)


def unquote(text: str) -> str:
    text = text.strip()
    # Exports write ="0012" to keep a spreadsheet from changing the value.
    if text.startswith('="') and text.count('"') == 2 and text.endswith('"'):
        text = text[1:]
    if len(text) > 1 and text[0] == '"' == text[-1]:
        return text[1:-1].replace('""', '"').strip()
    return text


def study(zeroed: bytes) -> Shape:
    text = unquote(zeroed.decode(errors="replace"))
    if not text.isascii():
        text = text.translate(_SPELLINGS).strip()
    if not text:
        return BLANK
    if _MARKER.fullmatch(text):
        return MISSING
    if "0" not in text:
        return WORDS
    digits = tuple(place for place, byte in enumerate(zeroed) if byte == ord("0"))
    if number := _number_shape(text, digits):
        return Shape(NUMBER, number=number)
    moment = moment_shape(text.strip("[]#'"), digits) if len(digits) > 1 else None
    return Shape(MOMENT, moment=moment) if moment else WORDS


def _number_shape(text: str, digits: Places) -> NumberShape | None:
    match = _NUMBER.fullmatch(text)
    if match is None:
        return None
    unit = known_unit(match["unit"].removesuffix("0W")) if match["unit"] else None
    mark, group, decimals = match["mark"] or "", match["group"] or "", len(match["fraction"] or "")
    if (match["unit"] and unit is None) or (mark and mark == group):
        return None
    # “101 (C)” is a channel's name.
    if unit and not mark and match["unit"][0] in "([<":
        return None
    lone_mark = group in (",", ".") and not mark and match["whole"].count(group) == 1
    if lone_mark:
        mark, group, decimals = group, "", 3
    count = match["whole"].count("0") + len(match["fraction"] or "")
    return NumberShape(
        negative=match["sign"] == "-",
        digits=digits[:count],
        decimals=decimals,
        exponent=digits[count : count + len(match["exponent"] or "")],
        exponent_negative=match["exponent_sign"] == "-",
        mark=mark,
        group=group,
        ambiguous=lone_mark and not match["exponent"],
        unit=unit,
    )
