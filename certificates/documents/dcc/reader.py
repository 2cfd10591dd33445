"""Reads a temperature calibration from another laboratory's DCC. Nothing outside the given bytes is ever opened."""

import codecs
from datetime import date

from lxml import etree

from certificates.documents.dcc.elements import NAMESPACES, Element
from certificates.documents.dcc.imported import DccError, ImportedCertificate
from certificates.documents.dcc.quantities import find_all, local_name, name_of, ref_types, tagged, text_at
from certificates.documents.dcc.series import read_series

LARGEST_DCC = 10_000_000
MOST_ELEMENTS = 100_000

_CORE = "dcc:administrativeData/dcc:coreData"
_LABORATORY = "dcc:administrativeData/dcc:calibrationLaboratory"
_STATEMENTS = "dcc:administrativeData/dcc:statements/dcc:statement"
_ITEMS = "dcc:administrativeData/dcc:items"
_MARKS = ((codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le"), (codecs.BOM_UTF16_BE, "utf-16-be"))


def read_dcc(content: bytes) -> ImportedCertificate:
    root = _parsed(content)
    _require_dcc(root)
    notes = _general_notes(root)
    series = read_series(root, notes)
    items = find_all(root, _ITEMS) + find_all(root, f"{_ITEMS}//dcc:item")
    numbers = [each for item in items for each in find_all(item, "dcc:identifications/dcc:identification")]
    due = [each for each in tagged(root, _STATEMENTS, "basic_recalibration") if text_at(each, "dcc:date")]
    return ImportedCertificate(
        number=_required(text_at(root, f"{_CORE}/dcc:uniqueIdentifier"), "certificate number (uniqueIdentifier)"),
        issuer=_required(name_of(root, f"{_LABORATORY}/dcc:contact/dcc:name"), "laboratory's name"),
        accreditation=_accreditation(root),
        measured_on=_date(text_at(root, f"{_CORE}/dcc:endPerformanceDate"), "date of calibration (endPerformanceDate)"),
        due_on=_date(text_at(due[0], "dcc:date"), "date of recalibration") if due else None,
        item_name=_joined([name_of(item) for item in items]),
        maker=_joined([name_of(item, "dcc:manufacturer/dcc:name") for item in items]),
        model=_joined([text_at(item, "dcc:model") for item in items]),
        serial_numbers=_values([each for each in numbers if _is_serial(each)]),
        other_numbers=_values([each for each in numbers if not _is_serial(each)]),
        series=series,
        notes=tuple(dict.fromkeys(notes)),
    )


def _parsed(content: bytes) -> Element:
    if len(content) > LARGEST_DCC:
        raise DccError(f"The file is larger than {LARGEST_DCC // 1_000_000} MB, the most that LabCal reads as a DCC.")
    if content.startswith(b"%PDF"):
        raise DccError("This is a PDF. Choose the DCC's XML file; it may be among the PDF's attachments.")
    if content.count(b"<") > 2 * MOST_ELEMENTS:
        raise DccError(f"The file has more than {MOST_ELEMENTS} elements, the most that LabCal reads as a DCC.")
    try:
        content, encoding = _decoded(content)
        parser = etree.XMLParser(
            encoding=encoding,
            resolve_entities=False,
            no_network=True,
            load_dtd=False,
            remove_comments=True,
            remove_pis=True,
        )
        root = etree.fromstring(content.lstrip(), parser)
    except (etree.XMLSyntaxError, UnicodeError) as error:
        raise DccError(f"The file is not well-formed XML: {getattr(error, 'msg', error)}.") from error
    if root.getroottree().docinfo.doctype:
        raise DccError("The file has a DOCTYPE, which a DCC never needs. LabCal does not resolve entities.")
    return root


def _decoded(content: bytes) -> tuple[bytes, str | None]:
    """A byte-order mark outweighs the declaration, which an editor keeps when it saves in another encoding."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.removeprefix(mark).decode(encoding).encode(), "utf-8"
    return content, None


def _require_dcc(root: Element) -> None:
    if root.tag != f"{{{NAMESPACES['dcc']}}}digitalCalibrationCertificate":
        raise DccError(f"This XML is not a Digital Calibration Certificate of PTB's: it holds “{local_name(root)}”.")
    if not (version := root.get("schemaVersion", "").strip()).startswith("3."):
        raise DccError(f"This DCC has the schema version “{version}”. LabCal reads version 3.")


def _general_notes(root: Element) -> list[str]:
    notes = []
    if replaced := text_at(root, f"{_CORE}/dcc:reportAmendedSubstituted/dcc:replacedUniqueIdentifier"):
        notes.append(f"This certificate amends or replaces {replaced}.")
    if (count := len(find_all(root, f"{_ITEMS}/dcc:item"))) > 1:
        notes.append(f"The certificate names {count} items. Check which of them the results belong to.")
    if root.find("{http://www.w3.org/2000/09/xmldsig#}Signature") is not None:
        notes.append("The file has an XML signature, which LabCal does not check.")
    if tagged(root, _STATEMENTS, "labcal_demonstration"):
        notes.append("This certificate is a demonstration: its laboratory is fictional.")
    return notes


def _accreditation(root: Element) -> str:
    statements = [
        statement
        for statement in find_all(root, _STATEMENTS)
        if any(kind == "basic_isInCMC" or "accredit" in kind.lower() for kind in ref_types(statement))
    ]
    return _joined([text_at(statement, "dcc:reference") for statement in statements]) or text_at(
        root, f"{_LABORATORY}/dcc:calibrationLaboratoryCode"
    )


def _is_serial(identification: Element) -> bool:
    if kinds := ref_types(identification):
        return any("serial" in kind.lower() for kind in kinds)
    name = name_of(identification).lower()
    return "seri" in name if name else text_at(identification, "dcc:issuer") == "manufacturer"


def _values(identifications: list[Element]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, (text_at(each, "dcc:value") for each in identifications))))


def _joined(texts: list[str]) -> str:
    return "; ".join(dict.fromkeys(filter(None, texts)))


def _required(text: str, what: str) -> str:
    if not text:
        raise DccError(f"This DCC lacks the {what}. Ask the issuer for a complete one.")
    return text


def _date(text: str, what: str) -> date:
    """XML Schema allows a time zone after the day."""
    day = _required(text, what)[:10]
    try:
        return date.fromisoformat(day)
    except ValueError as error:
        raise DccError(f"The {what} is “{text[:40]}”. A DCC writes dates as 2026-03-31.") from error
