"""Numbers as people type them."""

import re
from decimal import Decimal

LONGEST = 40
LARGEST = Decimal("1e15")

_SPELLINGS = str.maketrans(dict.fromkeys("−–‐‑‒﹣－", "-") | {",": "."} | dict.fromkeys("\ufeff\u200b\u200e\u200f", ""))
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,2})?", re.ASCII)


class NotANumberError(ValueError):
    pass


def parse_number(text: str) -> Decimal:
    """The number with the digits it was given. A comma is a decimal sign, never a thousands separator."""
    spelling = text.translate(_SPELLINGS).strip()
    if len(spelling) > LONGEST or not _NUMBER.fullmatch(spelling):
        shown = text.strip() if len(text) <= LONGEST else f"{text[:LONGEST]}…"
        raise NotANumberError(
            f"“{shown}” is not a number. Type digits with one decimal point or comma, such as 30.1 or −0,5."
        )
    number = Decimal(spelling)
    if abs(number) >= LARGEST:
        raise NotANumberError(f"“{text.strip()}” is too large. Check its exponent.")
    return number
