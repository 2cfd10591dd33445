"""Reads a DCC's quantities: their numbers, units and uncertainties, in any of D-SI's forms."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from lxml import etree

from certificates.documents.dcc.elements import NAMESPACES, Element
from certificates.documents.dcc.imported import DccError
from certificates.documents.dcc.units import Dimension, Unit, unit_of

MOST_POINTS = 2000

_NUMBER = re.compile(r"[-+]?(\d{1,30}(\.\d{0,40})?|\.\d{1,40})([eE][-+]?\d{1,3})?", re.ASCII)
_LARGEST = Decimal("1e30")
_FORMS = {"real", "constant", "realListXMLList", "realList"}
_EXPANDED = ("valueExpandedMU", "uncertainty")
_STANDARD = ("valueStandardMU", "standardUnc")
_Expanded = tuple[Decimal, Decimal, Decimal | None]


class Uncertainty(NamedTuple):
    size: float
    coverage_factor: float
    probability: float | None


def find_all(parent: Element, path: str) -> list[Element]:
    return parent.findall(path, NAMESPACES)


def text_at(parent: Element, path: str) -> str:
    return " ".join(parent.findtext(path, "", NAMESPACES).split())


def name_of(parent: Element, path: str = "dcc:name") -> str:
    """In English where there is a choice."""
    contents = sorted(find_all(parent, f"{path}/dcc:content"), key=lambda content: content.get("lang") != "en")
    return " ".join((contents[0].text or "").split()) if contents else ""


def ref_types(element: Element) -> set[str]:
    return set(element.get("refType", "").split())


def tagged(parent: Element, path: str, ref_type: str) -> list[Element]:
    return [each for each in find_all(parent, path) if ref_type in ref_types(each)]


def local_name(element: Element) -> str:
    return etree.QName(element).localname


@dataclass(frozen=True)
class Column:
    """Numbers as they are stated, each with its unit. None is a gap. `uncertainties` are (U, k, p)."""

    stated: list[Decimal | None]
    units: list[Unit]
    uncertainties: list[_Expanded | None]

    @property
    def dimension(self) -> Dimension:
        return self.units[0].dimension

    def value(self, index: int) -> float | None:
        number, unit = self.stated[index], self.units[index]
        return None if number is None else _plain(number * unit.scale + unit.offset)

    def difference(self, index: int) -> float | None:
        number = self.stated[index]
        return None if number is None else _plain(number * self.units[index].scale)

    def last_digit(self, index: int) -> float:
        number = self.stated[index]
        return 0.0 if number is None else _plain(self.units[index].scale.scaleb(int(number.as_tuple().exponent)))

    def uncertainty(self, index: int) -> Uncertainty | None:
        if not (found := self.uncertainties[index]):
            return None
        size, factor, probability = found
        return Uncertainty(
            _plain(size * self.units[index].scale), float(factor), float(probability) if probability else None
        )


def column_of(quantity: Element) -> Column | None:
    """None where no unit is one of ours. Of a hybrid's forms, the finest among those with an uncertainty, or of all."""
    columns = [column for form in _forms(quantity) if (column := _column(form))]
    columns = [column for column in columns if column.dimension == columns[0].dimension]
    _require_agreement(quantity, columns)
    return min(columns, key=lambda column: (not any(column.uncertainties), column.last_digit(0)), default=None)


def unit_texts(quantity: Element) -> list[str]:
    return list(dict.fromkeys(unit for form in _forms(quantity) for unit in _words(form, ("unit", "listUnit"))))


def _forms(quantity: Element) -> list[Element]:
    forms = find_all(quantity, "si:*") + find_all(quantity, "si:hybrid/si:*")
    return [form for form in forms if local_name(form) in _FORMS]


def _column(form: Element) -> Column | None:
    found = [unit_of(text) for text in _words(form, ("unit", "listUnit"))]
    units = [unit for unit in found if unit]
    if not units or len(units) < len(found) or len({unit.dimension for unit in units}) > 1:
        return None
    stated = _numbers(form, ("value",))
    count = len(stated)
    if not 0 < count <= MOST_POINTS:
        raise DccError(f"Line {form.sourceline} has a list of {count} values. LabCal reads 1 to {MOST_POINTS}.")
    spread = [units[index] for index in _spread(form, len(units), count, "units")]
    return Column(stated, spread, _uncertainties(form, count))


def _uncertainties(form: Element, count: int) -> list[_Expanded | None]:
    sizes, factors = _numbers(form, _EXPANDED), _numbers(form, ("coverageFactor",))
    if not sizes or local_name(form) == "constant":  # a constant's uncertainty is a standard one
        sizes, factors = sizes or _numbers(form, _STANDARD), [Decimal(1)]
    if not sizes:
        return [None] * count
    probabilities = _numbers(form, ("coverageProbability",)) or [None]
    stated = [
        (sizes[size], factors[factor], probabilities[probability])
        for size, factor, probability in zip(
            _spread(form, len(sizes), count, "uncertainties"),
            _spread(form, len(factors), count, "coverage factors"),
            _spread(form, len(probabilities), count, "coverage probabilities"),
            strict=True,
        )
    ]
    if any(size is not None and (size < 0 or factor is None or factor <= 0) for size, factor, _ in stated):
        raise DccError(f"Line {form.sourceline} has a negative uncertainty, or one without a usable coverage factor.")
    return [(size, factor, probability) if size and factor else None for size, factor, probability in stated]


def _spread(form: Element, given: int, count: int, what: str) -> list[int]:
    """One entry may stand for a whole list."""
    if given not in (1, count):
        raise DccError(f"Line {form.sourceline} has {count} values but {given} {what}. Ask the issuer to correct it.")
    return list(range(count)) if given == count else [0] * count


def _words(form: Element, names: tuple[str, ...]) -> list[str]:
    tags = [f"{{{NAMESPACES['si']}}}{name}{ending}" for name in names for ending in ("", "XMLList")]
    return [word for each in form.iter(*tags) for word in (each.text or "").split()]


def _numbers(form: Element, names: tuple[str, ...]) -> list[Decimal | None]:
    words = _words(form, names)
    if len(words) > MOST_POINTS:
        raise DccError(f"Line {form.sourceline} has a list of {len(words)} values. LabCal reads 1 to {MOST_POINTS}.")
    for word in words:
        if word != "NaN" and not (_NUMBER.fullmatch(word) and abs(Decimal(word)) < _LARGEST):
            raise DccError(
                f"“{word[:40]}”, in the quantity at line {form.sourceline}, is not a number as DCC writes them."
            )
    return [None if word == "NaN" else Decimal(word) for word in words]


def _require_agreement(quantity: Element, columns: list[Column]) -> None:
    """A hybrid says one thing in several units, as values or as differences."""
    for other in columns[1:]:
        first = columns[0]
        if len(first.stated) != len(other.stated) or not any(
            all(_agree(read(first, at), read(other, at), first, other, at) for at in range(len(first.stated)))
            for read in (Column.value, Column.difference)
        ):
            raise DccError(
                f"The quantity at line {quantity.sourceline} is given in two units, and they disagree. "
                "Ask the issuer to correct it."
            )


def _agree(one: float | None, another: float | None, first: Column, other: Column, index: int) -> bool:
    if one is None or another is None:
        return one is another
    return abs(one - another) <= 0.51 * (first.last_digit(index) + other.last_digit(index))


def _plain(number: Decimal) -> float:
    """Without the remainder of a division by 9."""
    return float(f"{number:.15g}") + 0.0
