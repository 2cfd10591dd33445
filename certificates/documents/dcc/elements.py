"""The DCC's namespaces, and short ways to build its elements."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from lxml import etree

from certificates.documents.languages import Language
from certificates.documents.text import cleaned

Element = etree._Element
Child = Element | None

NAMESPACES = {"dcc": "https://ptb.de/dcc", "si": "https://ptb.de/si"}
KELVIN, CELSIUS, OHM, MICROVOLT, ONE = r"\kelvin", r"\degreecelsius", r"\ohm", r"\micro\volt", r"\one"
FAHRENHEIT = "|degreeFahrenheit"
SIGNAL_UNITS = {"Ω": OHM, "µV": MICROVOLT}
CMC_STATEMENT = "accreditation"


def element(tag: str, *children: Child, **attributes: str) -> Element:
    """`tag` is in the DCC's namespace unless it starts with si:. None and empty attributes are left out."""
    prefix, _, name = tag.rpartition(":")
    stated = {key: value for key, value in attributes.items() if value}
    made = etree.Element(f"{{{NAMESPACES[prefix or 'dcc']}}}{name}", stated, nsmap=NAMESPACES)
    made.extend(child for child in children if child is not None)
    return made


def leaf(tag: str, value: object, **attributes: str) -> Child:
    """None where there is nothing to say, since the schema forbids empty text."""
    text = "" if value is None else cleaned(str(value)).strip()
    if not text:
        return None
    made = element(tag, **attributes)
    made.text = text
    return made


def listed(tag: str, values: Iterable[object]) -> Child:
    return leaf(tag, " ".join(map(str, values)))


def plural(tag: str, children: Iterable[Child]) -> Child:
    made = element(tag, *children)
    return made if len(made) else None


def verbatim(tag: str, *texts: str) -> Child:
    """Users' text, whose language is not known."""
    return plural(tag, (leaf("content", text) for text in texts))


def real(value: object, unit: str, label: str = "") -> Element:
    return element("si:real", leaf("si:label", label), leaf("si:value", value), leaf("si:unit", unit))


def real_list(values: Sequence[object], unit: str, uncertainty: Child = None) -> Element:
    return element("si:realListXMLList", listed("si:valueXMLList", values), leaf("si:unitXMLList", unit), uncertainty)


@dataclass(frozen=True)
class Wording:
    """Builds elements from English phrases, in the certificate's language."""

    language: Language

    def text(self, tag: str, *phrases: str) -> Element:
        return self.ready(tag, " ".join(map(self.language.say, phrases)))

    def ready(self, tag: str, text: str) -> Element:
        return element(tag, leaf("content", text.strip() or "—", lang=self.language.code))

    def quantity(self, ref_type: str, name: str, *children: Child) -> Element:
        return element("quantity", self.text("name", name), *children, refType=ref_type)

    def condition(self, ref_type: str, name: str, *data: Child, status: str = "") -> Element:
        parts = self.text("name", name), leaf("status", status), element("data", *data)
        return element("influenceCondition", *parts, refType=ref_type)
