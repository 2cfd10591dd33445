"""The certificate as HTML, ready to be printed."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from django.template.loader import render_to_string

from budgets.presentation import charts
from budgets.presentation.budget_tables import BudgetTable, tables_of
from budgets.presentation.summary import CurveView, Entry, Summary
from certificates.content import Ambient, Content, Used
from certificates.documents.languages import Language
from labcal.core.plots import Plot
from labcal.metrology import kinds
from labcal.metrology.budget import Coverage
from labcal.metrology.units import from_base, number_text

USES = {"reference": "Reference", "readout": "Readout", "resistor": "Standard resistor", "source": "Source"}
_NORMAL_ABOUT_95 = 2.0


def certificate_html(content: Content) -> str:
    document = Document(content)
    context = {
        "document": document,
        "facts": content.facts,
        "issuer": content.facts.issuer,
        "signature": content.signature,
        "summary": document.summary,
        "reporting": content.results.reporting,
        "language": document.language,
    }
    return render_to_string("certificates/document/certificate.html", context)


@dataclass(frozen=True)
class Document:
    """What the template prints, in English phrases that it then has translated."""

    content: Content

    @cached_property
    def summary(self) -> Summary:
        return Summary(self.content.results)

    @cached_property
    def language(self) -> Language:
        return Language(self.content.facts.language)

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
        every, unit = {point.nominal for point in self.content.worksheet.points}, self.summary.unit
        return [
            (
                used,
                USES[used.use],
                kinds.NAMES[used.identity.kind],
                []
                if set(used.nominals) == every
                else [number_text(round(from_base(t, unit), 4)) for t in used.nominals],
            )
            for used in self.content.facts.equipment
        ]

    @property
    def coverage_statements(self) -> list[str]:
        coverages = dict.fromkeys(point.coverage for point in self.content.results.points)
        return [_coverage_statement(coverage) for coverage in coverages]

    @property
    def curves(self) -> Iterator[tuple[CurveView, Plot]]:
        return ((curve, self._translated(charts.residual_plot(curve))) for curve in self.summary.curves)

    @property
    def budgets(self) -> list[tuple[Entry, list[BudgetTable]]]:
        return [(entry, tables_of(entry.point, self.summary.quantity)) for entry in self.summary.entries]

    def _translated(self, plot: Plot) -> Plot:
        say = self.language.say
        traces = tuple(replace(trace, label=say(trace.label)) for trace in plot.traces)
        return Plot(say(plot.x_label), say(plot.y_label), traces, decimal_sign=self.language.decimal_sign)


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
    if coverage.k == _NORMAL_ABOUT_95:
        return "For a normal distribution, k = 2 corresponds to a coverage probability of about 95 %."
    return f"The procedure fixes k at {number_text(coverage.k or 0)}."
