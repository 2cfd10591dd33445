"""Users' text, made safe to print and to write as XML."""

import re

_LINE_BREAK = re.compile("\r\n|[\r\v\f\x85\u2028\u2029]")
# An override of the writing direction would also reverse the figures that follow it.
_INVISIBLE = re.compile("[\u202a-\u202e\u2066-\u2069\ufeff]")
_FORBIDDEN = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def cleaned(text: str) -> str:
    """A control character becomes the replacement sign, so that the reader sees that something stood there."""
    return _FORBIDDEN.sub("\N{REPLACEMENT CHARACTER}", _INVISIBLE.sub("", _LINE_BREAK.sub("\n", text)))
