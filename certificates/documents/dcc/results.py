"""Writes a table of points, and a fitted curve, with the figures that the PDF prints."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from budgets.presentation.summary import CurveView
from certificates.documents.certificate import NORMAL_ABOUT_95, Document
from certificates.documents.dcc.coefficients import coefficients_of
from certificates.documents.dcc.columns import Uncertainties, differences, temperatures
from certificates.documents.dcc.elements import (
    CMC_STATEMENT,
    KELVIN,
    SIGNAL_UNITS,
    Child,
    Element,
    Wording,
    element,
    leaf,
    listed,
    plural,
    real,
    real_list,
)
from labcal.core.templatetags.labcal import coefficient
from labcal.metrology.budget import Coverage
from labcal.metrology.characteristics import Thermocouple
from labcal.metrology.results import PointResult
from labcal.metrology.units import number_text

VERDICTS = {
    "pass": "pass",
    "conditional_pass": "conditionalPass",
    "conditional_fail": "conditionalFail",
    "fail": "fail",
}


def ascii_number(text: str) -> str:
    return text.replace("−", "-")


@dataclass(frozen=True)
class PointTable:
    """One channel's points at one stage."""

    document: Document
    words: Wording
    points: Sequence[PointResult]

    def element(self) -> Element:
        is_sensor, name = bool(self.document.summary.signal_unit), "Indication"
        indication = temperatures(self._printed("indication"), self._unit)
        return element(
            "list",
            self._reference(),
            *(self._signals() if is_sensor else ()),
            self.words.quantity("labcal_indication" if is_sensor else "basic_measuredValue", name, indication),
            self._difference("basic_measurementError", "error", plural("measurementMetaData", self._error_notes())),
            self._difference("labcal_correction", "correction") if self._prints_correction else None,
            refType="gp_table1",
        )

    @property
    def _unit(self) -> str:
        return self.document.summary.unit

    @property
    def _prints_correction(self) -> bool:
        return self.document.summary.quantity == "correction"

    def _printed(self, name: str) -> list[str]:
        return [getattr(point.printed, name) for point in self.points]

    def _uncertainties(self, expanded: Sequence[str]) -> Uncertainties:
        probabilities = [_probability(point.coverage) for point in self.points]
        return Uncertainties(expanded, self._printed("coverage_factor"), probabilities)

    def _reference(self) -> Element:
        nominal = element("data", element("quantity", temperatures(self._printed("nominal"), self._unit)))
        notes = [
            element("metaData", self.words.text("declaration", "Nominal"), nominal, refType="basic_calibrationValue")
        ]
        if self.document.summary.has_directions:
            notes.append(_flags("labcal_falling", [point.direction == "falling" for point in self.points]))
        values = temperatures(self._printed("reference"), self._unit)
        return self.words.quantity("basic_referenceValue", "Reference", values, element("measurementMetaData", *notes))

    def _signals(self) -> Iterator[Element]:
        unit = self.document.summary.signal_unit
        signals = [point.printed.signal for point in self.points if point.printed.signal]
        uncertainties = self._uncertainties([signal.expanded_uncertainty for signal in signals])
        for ref_type, name, field in (
            ("basic_measuredValue", "Measured resistance" if unit == "Ω" else "Measured emf", "measured"),
            ("labcal_signalAtNominal", "At the nominal temperature", "at_nominal"),
            ("labcal_signalDeviation", "Deviation from the nominal characteristic", "deviation"),
        ):
            values = [getattr(signal, field) for signal in signals]
            yield self.words.quantity(ref_type, name, real_list(values, SIGNAL_UNITS[unit], uncertainties.element()))

    def _difference(self, ref_type: str, name: str, notes: Child = None) -> Element:
        uncertainties = self._uncertainties(self._printed("expanded_uncertainty"))
        values = differences(self._printed(name), self._unit, uncertainties)
        return self.words.quantity(ref_type, name.capitalize(), values, notes)

    def _error_notes(self) -> Iterator[Element]:
        if self.document.accreditation:
            yield _in_scope([point.cmc is not None for point in self.points])
        if self.document.has_raised_points:
            yield _flags("labcal_uncertaintyIsCMC", [point.is_raised for point in self.points])
        if any(point.conformity for point in self.points):
            yield self._conformity()

    def _conformity(self) -> Element:
        """DCC has no word for "no verdict". So a table with such a point gives its verdicts as words of our own."""
        judged = [point.conformity for point in self.points]
        verdicts = [VERDICTS[each.verdict] if each else "none" for each in judged]
        data = [
            self.words.quantity(f"basic_toleranceLimit{side.capitalize()}", name, differences(limits, self._unit))
            for side, name in (("lower", "Lower limit"), ("upper", "Upper limit"))
            if any(limits := [getattr(each, side, None) for each in judged])
        ]
        if not all(judged):
            data.append(self.words.quantity("labcal_verdict", "Verdict", listed("charsXMLList", verdicts)))
        return element(
            "metaData",
            leaf("reference", self.document.specification_text),
            listed("conformityXMLList", verdicts) if all(judged) else None,
            element("data", *data),
            refType="basic_conformity",
        )


def curve_results(document: Document, words: Wording, curve: CurveView) -> Iterator[Element]:
    characteristic = curve.fit.characteristic
    quantities = [
        element("quantity", real(ascii_number(coefficient(each.value)), each.unit, each.label))
        for each in coefficients_of(characteristic)
    ]
    if isinstance(characteristic, Thermocouple):
        quantities.append(element("quantity", leaf("charsXMLList", characteristic.type), refType="labcal_type"))
    for end, side in zip(characteristic.range or (), ("Min", "Max"), strict=False):
        limit = temperatures([ascii_number(number_text(round(end, 2)))], "°C")
        quantities.append(element("quantity", limit, refType=f"basic_validityRange{side}"))
    text = "\n".join(map(words.language.say, [characteristic.equation(), *curve.statements]))
    yield element(
        "result",
        words.text("name", "Fitted curve"),
        words.ready("description", text),
        element("data", element("list", *quantities)),
        refType=f"gp_coefficients labcal_{characteristic.__struct_config__.tag}",
    )
    if curve.table:
        table = element("data", element("list", *_curve_columns(document, words, curve)))
        yield element("result", words.text("name", "Fitted curve"), table, refType="labcal_curveTable")


def _curve_columns(document: Document, words: Wording, curve: CurveView) -> Iterator[Element]:
    column = {name: [ascii_number(row[name]) for row in curve.rows] for name in curve.rows[0]}
    uncertainties = Uncertainties(column["uncertainty"], [number_text(curve.coverage_factor, 3)], ["NaN"])
    scope = [_in_scope([not each for each in document.rows_outside_scope(curve)])] if document.accreditation else []
    values = temperatures(column["temperature"], curve.unit, uncertainties)
    yield words.quantity("labcal_curveTemperature", "Temperature", values, plural("measurementMetaData", scope))
    if curve.is_direct:
        yield words.quantity("labcal_curveSignal", "Indication", temperatures(column["signal"], curve.unit))
        return
    unit, name = SIGNAL_UNITS[curve.signal_unit], "Resistance" if curve.signal_unit == "Ω" else "Emf"
    yield words.quantity("labcal_curveSignal", name, real_list(column["signal"], unit))
    yield words.quantity("labcal_curveSlope", "Slope", real_list(column["slope"], rf"{unit}{KELVIN}\tothe{{-1}}"))


def _probability(coverage: Coverage) -> str:
    """As the PDF states it, which for a fixed k other than 2 is not at all."""
    if coverage.method != "fixed":
        return number_text(coverage.p)
    return "0.95" if coverage.k == NORMAL_ABOUT_95 else "NaN"


def _in_scope(flags: Sequence[bool]) -> Element:
    return _flags("basic_isInCMC", flags, CMC_STATEMENT)


def _flags(ref_type: str, flags: Sequence[bool], statement: str = "") -> Element:
    values = listed("validXMLList", (str(flag).lower() for flag in flags))
    return element("metaData", values, refType=ref_type, refId=statement)
