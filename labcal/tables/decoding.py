"""From a text file's bytes to UTF-8 in which every line ends with a line feed."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass

import charset_normalizer
import numpy as np

from labcal.tables.errors import TableError
from labcal.tables.questions import Choice, Inquiry

CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1257": "Baltic",
    "cp932": "Japanese",
    "gb18030": "Chinese, simplified",
    "cp950": "Chinese, traditional",
    "cp949": "Korean",
    "cp850": "Western European, DOS",
    "mac_roman": "Western European, Macintosh",
    "utf_8": "UTF-8, with damaged characters",
}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FORMATS = re.compile(rb"\s*(%PDF|\x89PNG|\xff\xd8\xff|\x1f\x8b|\{\\rtf)", re.IGNORECASE)
_CONTROLS = bytes([*range(9), *range(14, 26), *range(28, 32)])
# How each code page writes °C: the surest sign of it in a temperature log.
_DEGREES = {
    "cp932": rb"\x81\x8b[CF]|\x81\x8e|(?<![A-Za-z\x80-\xff])\xdf[CF]",
    "cp949": rb"\xa1\xc6[CF]|\xa1\xc9",
    "gb18030": rb"\xa1\xe3[CF]|\xa1\xe6",
    "cp950": rb"\xa2\x58[CF]|\xa2\x4a",
    "cp850": rb"\xf8[CF]\b",
    "cp1251": rb"(?<![\x80-\xff])\xb0\xd1(?![\x80-\xff])",
    "mac_roman": rb"(?<![\x80-\xff])\xa1[CF]\b",
}
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]|[\x82-\x89][\x80-\xff]|[a-z][\xb3\xb9\x9c\x9f][a-z]")
_SAMPLE_BYTES = 20_000
_PIECE_BYTES = 2**16


@dataclass(frozen=True)
class Text:
    content: bytes
    # Every code page that could have written a file that is not Unicode, the one taken first.
    code_pages: tuple[Choice, ...] = ()


def decode(content: bytes, inquiry: Inquiry) -> Text:
    wide = _wide_encoding(content)
    if wide:
        content = _as_utf8(content, wide)
    content = content.removeprefix(codecs.BOM_UTF8).rstrip(b"\x00\x1a")
    _refuse_other_formats(content[:4096])
    if wide or content.isascii() or _is_utf8(content):
        return Text(_plain_lines(content))
    choices = _code_pages(content)
    code_page = inquiry.answer("encoding", list(CODE_PAGES)) or choices[0].value
    return Text(_plain_lines(_as_utf8(content, code_page)), choices)


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _refuse_other_formats(head: bytes) -> None:
    controls = len(head) - len(head.translate(None, _CONTROLS))
    if _OTHER_FORMATS.match(head) or controls > 4 + len(head) / 20:
        raise TableError("This is neither a text table nor a workbook. Export it as CSV, xlsx, xls or ods.", line=1)


def _is_utf8(content: bytes) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for piece in _pieces(content):
            decoder.decode(piece)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True


def _pieces(content: bytes) -> Iterator[bytes]:
    """Pieces that are all ASCII convert far faster than a whole file with one degree sign in it."""
    return (content[first : first + _PIECE_BYTES] for first in range(0, len(content), _PIECE_BYTES))


def _as_utf8(content: bytes, encoding: str) -> bytes:
    return b"".join(text.encode() for text in codecs.iterdecode(_pieces(content), encoding, "replace"))


def _has_lone_returns(content: bytes) -> bool:
    data = np.frombuffer(content, np.uint8)
    pieces = (data[first : first + _PIECE_BYTES + 1] for first in range(0, len(data), _PIECE_BYTES))
    return any(((piece[:-1] == ord("\r")) & (piece[1:] != ord("\n"))).any() for piece in pieces)


def _plain_lines(content: bytes) -> bytes:
    """A return before a line feed stays, as white space to be trimmed: removing it would copy the whole file."""
    if b"\r" in content and _has_lone_returns(content):
        content = re.sub(rb"\r\r?\n|\r", b"\n", content)
    if codecs.BOM_UTF8[:1] in content:
        # Files joined end to end keep their byte-order marks.
        content = content.replace(b"\n" + codecs.BOM_UTF8, b"\n")
    content = content.replace(b"\x00", b" ")
    return content if content.endswith(b"\n") else content + b"\n"


def _foreign_lines(content: bytes) -> list[bytes]:
    first = re.search(rb"[\x80-\xff]", content)
    start = max(0, first.start() - 200) if first else 0
    lines = content[start : start + 50 * _SAMPLE_BYTES].splitlines()
    return [line for line in lines if not line.isascii()][:200]


def _code_pages(content: bytes) -> tuple[Choice, ...]:
    lines = _foreign_lines(content)
    sample = b"\n".join(lines)
    likeliest = _likeliest(sample)
    shown: dict[str, Choice] = {}
    for code_page in dict.fromkeys([likeliest, *CODE_PAGES]):
        text = sample.decode(code_page, "replace")
        if code_page == likeliest or "\ufffd" not in text:
            words = dict.fromkeys(word for word in re.split(r'[\s,;"]+', text[:2000]) if not word.isascii())
            shown.setdefault(text, Choice(code_page, CODE_PAGES[code_page], ", ".join(words)[:80]))
    return tuple(shown.values())


def _likeliest(sample: bytes) -> str:
    as_utf8 = sample.decode("utf-8", "replace")
    damaged = as_utf8.count("\ufffd")
    if sum(not letter.isascii() for letter in as_utf8[:_SAMPLE_BYTES]) > 3 * damaged:
        return "utf_8"
    for code_page, degrees in _DEGREES.items():
        if re.search(degrees, sample) and "\ufffd" not in sample.decode(code_page, "replace"):
            return code_page
    if not _NOT_WESTERN.search(sample):
        return "cp1252"
    best = charset_normalizer.from_bytes(sample[:_SAMPLE_BYTES], cp_isolation=list(CODE_PAGES)).best()
    return best.encoding if best and best.encoding in CODE_PAGES else "cp1252"
