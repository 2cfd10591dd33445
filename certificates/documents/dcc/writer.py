"""Writes a certificate as DCC 3.3.0, laid out like PTB's good-practice examples for temperature."""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import groupby

from lxml import etree

from budgets.presentation.summary import Group
from certificates.content import Ambient, Content, Used
from certificates.documents.certificate import STAGES, USES, Document
from certificates.documents.dcc.administration import administrative_data, description_of
from certificates.documents.dcc.columns import temperatures
from certificates.documents.dcc.elements import ONE, Element, Wording, element, leaf, plural, real, real_list, verbatim
from certificates.documents.dcc.results import PointTable, ascii_number, curve_results
from labcal.metrology import kinds
from labcal.metrology.rounding import plain
from labcal.metrology.units import number_text

SCHEMA_VERSION = "3.3.0"

_STATUSES = {"as_found": "beforeAdjustment", "as_left": "afterAdjustment"}
# Read from the printed condition, so that the PDF and the DCC cannot name different currents.
_CURRENT = re.compile(r"Measuring current (?P<current>\S+) mA(?P<reduced>; results at zero current)?\.")


def write_dcc(content: Content) -> bytes:
    if content.signature is None:
        raise ValueError("A DCC is written only for a signed certificate.")
    document = Document(content)
    words = Wording(document.language)
    channels = groupby(document.summary.groups, key=lambda group: group.channel)
    root = element(
        "digitalCalibrationCertificate",
        administrative_data(document, content.signature, words),
        element("measurementResults", *(_channel(document, words, list(groups)) for _, groups in channels)),
        schemaVersion=SCHEMA_VERSION,
    )
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _channel(document: Document, words: Wording, groups: list[Group]) -> Element:
    """Its results are those of the instrument as it leaves. Earlier ones are a condition, as in PTB's example."""
    final, summary = groups[-1], document.summary
    curves = [curve for curve in summary.curves if curve.channel == final.channel]
    table = element("data", _table(document, words, final))
    results = [
        element("result", words.text("name", "Results"), table, refType="gp_measuringResult1"),
        *(result for curve in curves for result in curve_results(document, words, curve)),
    ]
    conditions = [*_conditions(document, words, final), *_stages(document, words, groups)]
    return element(
        "measurementResult",
        words.ready("name", f"{words.language.say('Channel')} {final.channel}")
        if summary.has_channels
        else words.text("name", "Results"),
        element("usedMethods", *_methods(document, words)),
        plural("measuringEquipments", (_equipment(used, words) for used in document.content.facts.equipment)),
        element("influenceConditions", *conditions),
        element("results", *results),
    )


def _table(document: Document, words: Wording, group: Group) -> Element:
    return PointTable(document, words, [entry.point for entry in group.entries]).element()


def _stages(document: Document, words: Wording, groups: list[Group]) -> Iterator[Element]:
    for group in groups if document.summary.has_stages else ():
        name = STAGES[group.stage]
        data = words.text("text", name) if group is groups[-1] else _table(document, words, group)
        yield words.condition("basic_adjustment", name, data, status=_STATUSES[group.stage])


def _methods(document: Document, words: Wording) -> Iterator[Element]:
    say, characteristic = document.language.say, document.content.worksheet.item.characteristic
    uncertainty = (
        words.text("name", "Expanded uncertainty"),
        words.text("description", *document.uncertainty_statements),
    )
    yield element("usedMethod", *uncertainty, leaf("norm", "JCGM 100"), refType="basic_uncertainty")
    for procedure in document.content.facts.procedures:
        name = verbatim("name", f"{procedure.name}, {say('version')} {procedure.version}")
        yield element(
            "usedMethod", name, verbatim("description", procedure.description), refType="gp_temperatureSensor"
        )
    if characteristic and document.summary.signal_unit:
        values = [f"{say(name)} = {say(number_text(value, 10))}" for name, value in characteristic.named_coefficients()]
        text = f"{say('Nominal characteristic:')} {'; '.join([say(characteristic.equation()), *values])}"
        parts = words.text("name", "Indication"), words.ready("description", text)
        yield element("usedMethod", *parts, refType="labcal_nominalCharacteristic")


def _equipment(used: Used, words: Wording) -> Element:
    say = words.language.say
    record = say("Certificate" if used.number else "Characterisation")
    text = (
        f"{say(USES[used.use])}; {say(kinds.NAMES[used.identity.kind])}; {record} {used.measured_on}; "
        f"{say('Valid until')} {used.valid_until}"
    )
    certificate = [
        verbatim("referral", ", ".join(filter(None, (used.issuer.strip(), used.accreditation))) or used.number),
        leaf("referralID", used.number),
        leaf("procedure", "analogue"),  # the DCC's word for a certificate without a hash
        leaf("value", "analogue"),
    ]
    points = words.text("name", "At points"), temperatures([_number(each) for each in used.nominals], "°C")
    return element(
        "measuringEquipment",
        words.ready("name", used.instrument.label),
        words.ready("description", text),
        element("certificate", *certificate) if used.number.strip() else None,
        *description_of(used.identity, used.instrument.label, words, owner="calibrationLaboratory"),
        element("measuringEquipmentQuantities", element("measuringEquipmentQuantity", *points)),
        refType="basic_normalUsed" if used.use == "reference" else f"labcal_{used.use}",
    )


def _conditions(document: Document, words: Wording, group: Group) -> Iterator[Element]:
    """A list has one value for each of the group's points. The text covers the channel's other stage too."""
    yield words.condition("labcal_channel", "Channel", element("quantity", real(group.channel, ONE)))
    for ambient in document.content.facts.ambient:
        yield from _ambient(ambient, words)
    depth_at = {point.origin: point.immersion_depth for point in document.content.worksheet.points}
    depths = [depth_at[entry.point.origin] for entry in group.entries]
    currents = [_current(entry.point.conditions) for entry in group.entries]
    for ref_type, name, unit, values in (
        ("gp_immersionDepth", "Immersion depth", r"\metre", [_number(depth) if depth else "" for depth in depths]),
        ("gp_current", "Current at which the results apply", r"\ampere", currents),
    ):
        if any(values):
            converted = [plain(Decimal(value).scaleb(-3)) if value else "NaN" for value in values]
            stated = real(converted[0], unit) if len(set(converted)) == 1 else real_list(converted, unit)
            yield words.condition(ref_type, name, element("quantity", stated))
    if lines := list(_condition_lines(document, group.channel)):
        yield words.condition("labcal_conditions", "Conditions", words.ready("text", "\n".join(lines)))


def _condition_lines(document: Document, channel: int) -> Iterator[str]:
    for entries, condition in document.conditions:
        own = [document.point_text(entry) for entry in entries if entry.point.channel == channel]
        if own or not entries:
            yield ": ".join(filter(None, ("; ".join(own), document.language.say(condition))))


def _current(conditions: tuple[str, ...]) -> str:
    found = next(filter(None, map(_CURRENT.fullmatch, conditions)), None)
    return "" if found is None else "0" if found["reduced"] else found["current"]


def _ambient(ambient: Ambient, words: Wording) -> Iterator[Element]:
    ends = [] if ambient.variation is None else [("Min", -ambient.variation), ("Max", ambient.variation)]
    quantities = [
        element("quantity", temperatures([_number(ambient.temperature + by)], "°C"), refType=f"basic_temperature{end}")
        for end, by in [("", 0.0), *ends]
    ]
    yield words.condition("basic_temperature", "Ambient temperature", *quantities)
    if ambient.humidity is not None:
        humidity = element("quantity", real(_number(ambient.humidity / 100), ONE))
        yield words.condition("basic_humidityRelative", "Relative humidity", humidity)


def _number(value: float) -> str:
    return ascii_number(number_text(round(value, 6)))
