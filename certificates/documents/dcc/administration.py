"""Writes who calibrated what for whom, and the certificate's statements."""

from collections.abc import Iterator
from importlib.metadata import PackageNotFoundError, version

from certificates.content import Identity, Signature
from certificates.documents.certificate import Document
from certificates.documents.dcc.elements import (
    CMC_STATEMENT,
    FAHRENHEIT,
    Child,
    Element,
    Wording,
    element,
    leaf,
    plural,
    verbatim,
)

# The schema demands a country. ISO 3166 leaves this code to users, and it commonly means "unknown".
UNKNOWN_COUNTRY = "ZZ"


def administrative_data(document: Document, signature: Signature, words: Wording) -> Element:
    facts = document.content.facts
    issuer, client = facts.issuer, facts.client or facts.issuer
    software = element("software", verbatim("name", "LabCal"), leaf("release", _release()))
    laboratory = _contact("contact", issuer.name, issuer.address, issuer.email, _country(issuer.country))
    return element(
        "administrativeData",
        element("dccSoftware", software),
        _core_data(document, signature, words),
        element("items", _item(document, words)),
        element("calibrationLaboratory", leaf("calibrationLaboratoryCode", document.accreditation), laboratory),
        element("respPersons", *_persons(document, signature)),
        _contact("customer", client.name, client.address),
        element("statements", *_statements(document, words), *_conditional_statements(document, words)),
    )


def description_of(identity: Identity, label: str, words: Wording, *, owner: str) -> list[Child]:
    """Maker, model and numbers. The schema demands one number, so `label` stands in where there is none."""
    maker = verbatim("name", identity.maker)
    numbers = [
        _identification("manufacturer", identity.serial_number, words.text("name", "Serial number"), "basic_serialNo"),
        _identification(owner, identity.asset_number, words.text("name", "Asset number"), "labcal_assetNo"),
    ]
    if all(number is None for number in numbers):
        numbers = [_identification("calibrationLaboratory", label or "—", None, "")]
    return [plural("manufacturer", [maker]), leaf("model", identity.model), plural("identifications", numbers)]


def _release() -> str:
    try:
        return version("labcal")
    except PackageNotFoundError:
        return "unknown"


def _country(typed: str) -> str:
    code = typed.strip().upper()
    return code if len(code) == 2 and code.isascii() and code.isalpha() else ""


def _core_data(document: Document, signature: Signature, words: Wording) -> Element:
    facts = document.content.facts
    order = _identification("customer", facts.order_reference, words.text("name", "Customer's order"), "basic_orderNo")
    replaced = (
        [leaf("typeOfChange", "substituted"), leaf("replacedUniqueIdentifier", facts.amendment.number)]
        if facts.amendment
        else []
    )
    return element(
        "coreData",
        leaf("countryCodeISO3166_1", _country(facts.issuer.country) or UNKNOWN_COUNTRY),
        leaf("usedLangCodeISO639_1", facts.language),
        leaf("mandatoryLangCodeISO639_1", facts.language),
        leaf("uniqueIdentifier", signature.number),
        plural("identifications", [order]),
        leaf("receiptDate", facts.received_on),
        leaf("beginPerformanceDate", facts.first_measured_on),
        leaf("endPerformanceDate", facts.last_measured_on),
        leaf("performanceLocation", "other" if any(document.places) else "laboratory"),
        leaf("issueDate", signature.signed_at.date()),
        plural("reportAmendedSubstituted", replaced),
    )


def _identification(issuer: str, value: str, name: Child, ref_type: str) -> Child:
    number = leaf("value", value)
    return None if number is None else element("identification", leaf("issuer", issuer), number, name, refType=ref_type)


def _item(document: Document, words: Wording) -> Element:
    content, properties = document.content, "; ".join(map(document.language.say, document.item_properties))
    return element(
        "item",
        words.text("name", document.item_kind),
        words.ready("description", properties) if properties else None,
        *description_of(content.facts.item, content.worksheet.item.origin.label, words, owner="owner"),
    )


def _contact(tag: str, name: str, address: str, email: str = "", country: str = "") -> Element:
    location = element("location", leaf("countryCode", country), verbatim("further", address.strip() or "—"))
    return element(tag, verbatim("name", name.strip() or "—"), leaf("eMail", email), location)


def _persons(document: Document, signature: Signature) -> Iterator[Element]:
    people = [(signature.signer, "Reviewed and authorised for issue by", "true")]
    people += [(person.name, "Measured by", "") for person in document.content.facts.technicians]
    for name, role, is_signer in people:
        person = element("person", verbatim("name", name.strip() or "—"))
        yield element("respPerson", person, leaf("role", document.language.say(role)), leaf("mainSigner", is_signer))


def _statements(document: Document, words: Wording) -> Iterator[Element]:
    facts = document.content.facts
    traceability = leaf("traceable", "true"), words.ready("declaration", document.traceability_text)
    yield element("statement", *traceability, refType="basic_metrologicallyTraceableToSI")
    yield element("statement", words.ready("declaration", document.this_item_only_text))
    yield element("statement", words.ready("declaration", document.closing_text))
    yield element("statement", words.text("declaration", document.convention), refType="labcal_signConvention")
    for name, text in (
        ("Condition on receipt", facts.condition),
        ("Place of calibration", "; ".join(filter(None, document.places))),
        ("Remarks and departures from the method", facts.remarks),
    ):
        if text.strip():
            yield element("statement", words.text("name", name), verbatim("declaration", text))


def _conditional_statements(document: Document, words: Wording) -> Iterator[Element]:
    facts, signature, say = document.content.facts, document.content.signature, document.language.say
    if facts.issuer.is_demo:
        warning = "Demonstration only. The laboratory, the customer and the equipment are fictional."
        yield element("statement", words.text("declaration", warning), refType="labcal_demonstration")
    if document.accreditation:
        yield _accreditation(document, words)
    if amendment := facts.amendment:
        text = (
            f"{say('This amendment replaces certificate')} {amendment.number} ({amendment.issued_on}).\n"
            f"{say('What has changed:')} {amendment.changes}\n{say('Reason:')} {amendment.reason}"
        )
        yield element("statement", words.ready("declaration", text), refType="basic_revision")
    if document.content.results.reporting.tolerance:
        yield _specification(document, words)
    if facts.due_on:
        due = words.text("declaration", "Next calibration, as agreed"), leaf("date", facts.due_on)
        yield element("statement", *due, refType="basic_recalibration")
    if signature and signature.verify_url:
        address = f"{say('Check that this certificate is valid at')} {signature.verify_url}"
        yield element("statement", words.ready("declaration", address), refType="labcal_verification")
    if document.summary.unit == "°F":
        yield element("statement", leaf("nonSIDefinition", "t/°F = 1.8 T/K - 459.67"), leaf("nonSIUnit", FAHRENHEIT))


def _accreditation(document: Document, words: Wording) -> Element:
    extent = "Only some of the" if document.has_points_outside_scope else "The measured"
    return element(
        "statement",
        words.text("name", "Accreditation"),
        leaf("reference", document.accreditation),
        words.text("declaration", f"{extent} points are within the laboratory's scope of accreditation."),
        id=CMC_STATEMENT,
        refType="basic_isInCMC",
    )


def _specification(document: Document, words: Wording) -> Element:
    reporting, say = document.content.results.reporting, document.language.say
    assert reporting.tolerance
    text = (
        f"{say('Limits of the error:')} {'; '.join(map(say, reporting.tolerance.describe()))}.\n"
        f"{say('Decision rule:')} {say(reporting.decision_rule.describe())} "
        f"{say('Each verdict follows from the printed values, and holds for its own point only.')}"
    )
    parts = leaf("reference", document.specification_text), words.ready("declaration", text)
    return element("statement", *parts, refType="basic_conformity")
