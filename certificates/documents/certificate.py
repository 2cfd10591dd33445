"""The certificate as HTML, ready to be printed."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from itertools import groupby

from django.template.loader import render_to_string

from budgets.presentation import charts
from budgets.presentation.summary import CurveView, Entry, Summary
from certificates.content import Ambient, Content, Used
from certificates.documents.images import logo_url, qr_code_url
from certificates.documents.languages import Language
from certificates.documents.text import cleaned
from labcal.core.plots import Plot
from labcal.metrology import kinds
from labcal.metrology.budget import Coverage
from labcal.metrology.results import PointResult
from labcal.metrology.scope import cmc_at
from labcal.metrology.tolerances import TOLERANCE_CLASSES
from labcal.metrology.units import from_base, number_text

USES = {"reference": "Reference", "readout": "Readout", "resistor": "Standard resistor", "source": "Source"}
STAGES = {"as_found": "As found, before adjustment", "as_left": "As left, after adjustment"}
NORMAL_ABOUT_95 = 2.0

_CONVENTIONS = {
    "error": "Error = indication − reference. Subtract the error from a reading to get the temperature.",
    "correction": "Correction = reference − indication. Add the correction to a reading to get the temperature.",
}
_TRACEABILITY = (
    "The results are traceable to the International System of Units (SI) through the standards named in this "
    "certificate. Temperatures are on the International Temperature Scale, ITS-90."
)
_THIS_ITEM_ONLY = "The results apply only to the item calibrated, as it was at the time of calibration."
_CLOSING = "This certificate may be reproduced only in full, unless the laboratory agrees in writing."
_EXPANDED = (
    "The expanded uncertainty U is the combined standard uncertainty, evaluated as in the GUM (JCGM 100), "
    "multiplied by the coverage factor k."
)
_LETTERS_IN_A_LINE, _LINES_ON_A_ROOMY_COVER = 70, 13
_LONGEST_LISTED_RUN = 4
_CLASS_NAMES = {tolerance.name for tolerance in TOLERANCE_CLASSES.values()}


def certificate_html(content: Content, *, logo: bytes | None = None) -> str:
    document = Document(content)
    context = {
        "document": document,
        "facts": content.facts,
        "issuer": content.facts.issuer,
        "signature": content.signature,
        "summary": document.summary,
        "reporting": content.results.reporting,
        "language": document.language,
        "logo": logo_url(logo),
        "code": qr_code_url(content.signature.verify_url if content.signature else ""),
    }
    return cleaned(render_to_string("certificates/document/certificate.html", context))


@dataclass(frozen=True)
class Document:
    """What the PDF and the DCC say. Phrases are English and still to be translated; a `_text` is ready to print."""

    content: Content

    @cached_property
    def summary(self) -> Summary:
        return Summary(self.content.results)

    @cached_property
    def language(self) -> Language:
        return Language(self.content.facts.language)

    @cached_property
    def accreditation(self) -> str:
        """Claimed only where at least one point is inside its scope (ILAC P8)."""
        is_claimed = any(point.cmc is not None for point in self.content.results.points)
        return self.content.facts.issuer.accreditation.strip() if is_claimed else ""

    def is_outside_scope(self, point: PointResult) -> bool:
        return bool(self.accreditation) and point.cmc is None

    @cached_property
    def has_points_outside_scope(self) -> bool:
        return any(map(self.is_outside_scope, self.content.results.points))

    @cached_property
    def has_raised_points(self) -> bool:
        return any(point.is_raised for point in self.content.results.points)

    @property
    def has_rounding_gap(self) -> bool:
        printed = (point.printed for point in self.content.results.points)
        return any(Decimal(each.indication) - Decimal(each.reference) != Decimal(each.error) for each in printed)

    @property
    def has_full_cover(self) -> bool:
        """Then it is set tighter, and if it still runs over, what follows shares its second page."""
        facts = self.content.facts
        issuer, client = facts.issuer, facts.client or facts.issuer
        texts = [issuer.name, issuer.address, client.name, client.address, facts.condition, facts.item.model]
        texts += [self.traceability_text, self.closing_text, *self.places]
        lines = sum(1 + len(line) // _LETTERS_IN_A_LINE for text in texts for line in text.splitlines())
        return bool(facts.amendment) or lines > _LINES_ON_A_ROOMY_COVER

    @property
    def convention(self) -> str:
        return _CONVENTIONS[self.summary.quantity]

    @property
    def traceability_text(self) -> str:
        return self.content.facts.issuer.traceability_statement or self.language.say(_TRACEABILITY)

    @property
    def this_item_only_text(self) -> str:
        return self.language.say(_THIS_ITEM_ONLY)

    @property
    def closing_text(self) -> str:
        return self.content.facts.issuer.closing_statement or self.language.say(_CLOSING)

    @property
    def specification_text(self) -> str:
        tolerance = self.content.results.reporting.tolerance
        name = tolerance.name if tolerance else ""
        return self.language.say(name) if name in _CLASS_NAMES else name

    def point_text(self, entry: Entry) -> str:
        parts = entry.title.split(", ")
        if self.summary.has_stages and entry.point.stage == "as_found":
            parts.insert(1, "as found")
        return ", ".join(map(self.language.say, parts))

    @property
    def signing_time(self) -> str:
        signature = self.content.signature
        return signature.signed_at.strftime("%Y-%m-%d %H:%M %Z") if signature else ""

    @property
    def item_kind(self) -> str:
        return kinds.NAMES[self.content.facts.item.kind]

    @property
    def item_properties(self) -> list[str]:
        item, span = self.content.worksheet.item, self.content.facts.item_range
        properties = [
            span and f"Range {number_text(span[0])} to {number_text(span[1])} °C",
            item.resolution and f"Read to {number_text(item.resolution)} {item.unit}",
            item.wires and f"{item.wires} wires",
        ]
        return [text for text in properties if isinstance(text, str)]

    @property
    def places(self) -> list[str]:
        return list(dict.fromkeys(ambient.place for ambient in self.content.facts.ambient))

    @property
    def ambient(self) -> list[list[str]]:
        return [list(phrases) for phrases in dict.fromkeys(map(_ambient_phrases, self.content.facts.ambient))]

    @property
    def conditions(self) -> list[tuple[list[Entry], str]]:
        """Each measuring condition, with its points where it does not hold for all."""
        points = {point.origin: point for point in self.content.worksheet.points}
        found: dict[str, list[Entry]] = {}
        for entry in self.summary.entries:
            depth = points[entry.point.origin].immersion_depth
            for condition in (
                *([f"Immersion depth {number_text(depth)} mm."] if depth else []),
                *entry.point.conditions,
            ):
                found.setdefault(condition, []).append(entry)
        return [([] if len(at) == len(self.summary.entries) else at, text) for text, at in found.items()]

    @property
    def equipment(self) -> list[tuple[Used, str, str, list[str]]]:
        """Each piece with its use and kind in words, and its points where it did not serve at all."""
        every, unit = sorted({point.nominal for point in self.content.worksheet.points}), self.summary.unit
        return [
            (used, USES[used.use], kinds.NAMES[used.identity.kind], _served(used.nominals, every, unit))
            for used in self.content.facts.equipment
        ]

    @property
    def uncertainty_statements(self) -> list[str]:
        coverages = dict.fromkeys(_coverage_statement(point.coverage) for point in self.content.results.points)
        return [_EXPANDED, *coverages, "U does not include the item's drift after the calibration."]

    @property
    def curves(self) -> Iterator[tuple[CurveView, Plot, list[tuple[dict[str, str], bool]], bool]]:
        """Each with its plot, its rows with whether they are outside the scope, and whether any is."""
        for curve in self.summary.curves:
            outside = self.rows_outside_scope(curve)
            rows = list(zip(curve.rows, outside, strict=True))
            yield curve, self._translated(charts.residual_plot(curve)), rows, any(outside)

    def rows_outside_scope(self, curve: CurveView) -> list[bool]:
        return [bool(self.accreditation) and cmc_at(curve.scope, row.temperature) is None for row in curve.table]

    def _translated(self, plot: Plot) -> Plot:
        say = self.language.say
        traces = tuple(replace(trace, label=say(trace.label)) for trace in plot.traces)
        return Plot(say(plot.x_label), say(plot.y_label), traces, decimal_sign=self.language.decimal_sign)


def _served(nominals: tuple[float, ...], every: list[float], unit: str) -> list[str]:
    """A long run of the certificate's points is named by its ends."""
    if set(nominals) == set(every):
        return []
    served = []
    for is_served, run in groupby(every, key=nominals.__contains__):
        texts = [number_text(round(from_base(t, unit), 4)) for t in run if is_served]
        served += [f"{texts[0]} … {texts[-1]}"] if len(texts) > _LONGEST_LISTED_RUN else texts
    return served


def _ambient_phrases(ambient: Ambient) -> tuple[str, ...]:
    variation = f" ± {number_text(ambient.variation)} K" if ambient.variation is not None else ""
    temperature = f"Ambient temperature {number_text(ambient.temperature)} °C{variation}."
    return (
        (temperature,)
        if ambient.humidity is None
        else (temperature, f"Relative humidity {number_text(ambient.humidity)} %.")
    )


def _coverage_statement(coverage: Coverage) -> str:
    probability = number_text(100 * coverage.p)
    if coverage.method == "student_t":
        return f"k is Student's t at the effective degrees of freedom, for a coverage probability of {probability} %."
    if coverage.method == "distribution":
        return f"k follows from the distribution of the result itself, for a coverage probability of {probability} %."
    if coverage.k == NORMAL_ABOUT_95:
        return "For a normal distribution, k = 2 corresponds to a coverage probability of about 95 %."
    return f"The procedure fixes k at {number_text(coverage.k or 0)}."
