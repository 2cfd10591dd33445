"""Calibration labels, to stick on the instruments."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from django.template.loader import render_to_string

from certificates.content import Content
from certificates.documents.images import qr_code_url
from certificates.documents.languages import Language
from certificates.documents.text import cleaned
from labcal.core.pdf import render_pdf


@dataclass(frozen=True, kw_only=True)
class Stock:
    """Label stock, in mm. `left` and `top` are the first label's corner, and `gap` is between columns."""

    page: str
    width: float
    height: float
    columns: int = 1
    rows: int = 1
    left: float = 0
    top: float = 0
    gap: float = 0

    @property
    def places(self) -> int:
        return self.columns * self.rows

    def corner(self, place: int) -> tuple[float, float]:
        row, column = divmod(place, self.columns)
        return self.left + column * (self.width + self.gap), self.top + row * self.height


SINGLE = Stock(page="62mm 29mm", width=62, height=29)
# The formats of Avery L7160 and 5160, which many makers sell.
SHEETS = {
    "A4": Stock(page="A4", width=63.5, height=38.1, columns=3, rows=7, left=7.21, top=15.15, gap=2.54),
    "Letter": Stock(page="Letter", width=66.675, height=25.4, columns=3, rows=10, left=4.7625, top=12.7, gap=3.175),
}
# A number is never cut short: above these counts of characters, the type gets smaller instead.
_TYPE_SIZES = ((36, 7.0), (60, 5.5), (110, 4.5))
_SMALLEST_TYPE = 3.6
# In mm. A label that filled its page to the very edge would spill onto another.
_SLACK = 0.2


def labels_pdf(contents: Sequence[Content], *, layout: Literal["single", "sheet"], skip: int = 0) -> bytes:
    """A sheet is of the laboratory's paper size. `skip` counts its used places, row by row."""
    if not contents or not all(content.signature for content in contents):
        raise ValueError("Labels are printed for signed certificates. Choose at least one, and only such.")
    stock = SINGLE if layout == "single" else SHEETS.get(contents[0].facts.issuer.paper_size, SHEETS["A4"])
    if layout == "single":
        skip = 0
    if not 0 <= skip < stock.places:
        raise ValueError(f"A sheet has {stock.places} labels, so 0 to {stock.places - 1} can be skipped, not {skip}.")
    pages: dict[int, list[dict[str, object]]] = {}
    for position, content in enumerate(contents, start=skip):
        page, place = divmod(position, stock.places)
        pages.setdefault(page, []).append(_label(content, stock, place))
    context = {"pages": pages.values(), "page_size": stock.page, "text_height": f"{stock.height - _SLACK:g}mm"}
    return render_pdf(cleaned(render_to_string("certificates/document/labels.html", context)))


def _label(content: Content, stock: Stock, place: int) -> dict[str, object]:
    facts, signature, (left, top) = content.facts, content.signature, stock.corner(place)
    assert signature
    length = len(signature.number) + len(facts.item.serial_number or facts.item.asset_number)
    size = next((size for longest, size in _TYPE_SIZES if length <= longest), _SMALLEST_TYPE)
    box = f"left: {left:g}mm; top: {top:g}mm; width: {stock.width}mm; height: {stock.height}mm"
    return {
        "facts": facts,
        "number": signature.number,
        "code": qr_code_url(signature.verify_url),
        "language": Language(facts.language),
        "style": f"{box}; font-size: {size}pt",
    }
