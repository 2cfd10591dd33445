"""Puts a comparison's rows together as the budget of the error, indication − reference."""

import math
from collections.abc import Iterable, Sequence
from statistics import fmean, variance

from msgspec.structs import replace

from labcal.metrology.budget import Component, Correlation, combined_uncertainty
from labcal.metrology.engine.comparison import Comparison
from labcal.metrology.engine.scatter import scatter
from labcal.metrology.engine.thermometers import Measurement
from labcal.metrology.engine.type_b import TypeB
from labcal.metrology.results import Group, Row
from labcal.metrology.terms import LABELS
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError
from labcal.metrology.worksheet import Remark

AGREEMENT_COVERAGE_FACTOR = 2


class MissingTermsError(MetrologyError):
    def __init__(self, remarks: Sequence[Remark]) -> None:
        super().__init__(" ".join(remark.message for remark in remarks))
        self.remarks = remarks


def assemble(comparison: Comparison) -> tuple[list[Row], list[Correlation]]:
    type_b = TypeB(comparison)
    references = [type_b.reference(reference) for reference in comparison.references]
    source, item = type_b.source(), type_b.item(comparison.item)
    if type_b.missing:
        raise MissingTermsError(type_b.missing)
    reference_rows = references[0]
    correlations: list[Correlation] = []
    if len(references) == 2:
        _require_agreement(comparison, references, source)
        reference_rows, correlations = _mean_of_two(comparison, *references)
    scatter_rows = _scatter_rows(comparison)
    subtracted = [row for row in scatter_rows if row.group == "reference"] + reference_rows + source
    added = [row for row in scatter_rows if row.group == "item"] + item
    return [_weighted(row, -1) for row in subtracted] + added, correlations


def uncertainty_of(rows: Iterable[Row], correlations: Sequence[Correlation] = ()) -> float:
    components = [row.component for row in rows]
    if not any(component.contribution for component in components):
        return 0.0
    return combined_uncertainty(components, correlations)


def _scatter_rows(comparison: Comparison) -> list[Row]:
    item, method = comparison.item, comparison.procedure.method
    read = [reference for reference in comparison.references if reference.by_cycle]
    cycles = [cycle for cycle in read[0].by_cycle if all(cycle in each.by_cycle for each in read)] if read else []
    # The references' mean, cycle by cycle; an assigned value adds nothing to its scatter.
    means = [fmean(each.by_cycle.get(cycle, each.temperature) for each in comparison.references) for cycle in cycles]
    reference = fmean(each.uncorrected for each in comparison.references)
    series: list[tuple[str, Group, list[float], float]]
    if read and method.type_a in ("paired", "pooled") and method.cycle != "blocks":
        differences = [item.by_cycle[cycle] - mean for cycle, mean in zip(cycles, means, strict=True)]
        series = [("paired_scatter", "item", differences, item.uncorrected - reference)]
    else:
        series = [("reference_scatter", "reference", means, reference)] if read else []
        series.append(("item_scatter", "item", list(item.by_cycle.values()), item.uncorrected))
    return [_scatter_row(comparison, *each) for each in series if not method.is_off(each[0])]


def _scatter_row(comparison: Comparison, term: str, group: Group, temperatures: list[float], estimate: float) -> Row:
    found, item = scatter(temperatures, comparison.procedure.method), comparison.item
    unit, slope = "K" if term == "paired_scatter" else "°C", 1.0
    if term == "item_scatter" and item.thermometer.is_sensor:
        unit, slope, estimate = item.unit, item.slope, item.raw
    component = Component(
        name=term,
        value=found.value * abs(slope),
        stated_as=found.stated_as,
        distribution=found.distribution,
        sensitivity=1 / slope,
        dof=found.dof,
    )
    return Row(
        term=term,
        label=LABELS[term],
        group=group,
        evaluation="A",
        estimate=estimate,
        unit=unit,
        component=component,
        origin=comparison.point.origin,
        note=found.note,
    )


def _mean_of_two(comparison: Comparison, first: list[Row], second: list[Row]) -> tuple[list[Row], list[Correlation]]:
    """u = ½u₁ + ½u₂ (WMO), unless the procedure declares the references independent.

    Like terms are correlated one to one, which keeps their distributions. Where the two references' budgets differ
    in proportion, that falls short of the sum, and one more row makes up the rest.
    """
    halves = [
        [_weighted(_of_reference(row, number, reference), 0.5) for row in rows]
        for number, (reference, rows) in enumerate(zip(comparison.references, (first, second), strict=True), start=1)
    ]
    rows = halves[0] + halves[1]
    if comparison.procedure.method.independent_references:
        return rows, []
    twins = {row.component.name: half.component for row, half in zip(second, halves[1], strict=True)}
    correlations = [
        Correlation(
            between=(half.component.name, twin.name), r=math.copysign(1, half.component.sensitivity * twin.sensitivity)
        )
        for row, half in zip(first, halves[0], strict=True)
        if (twin := twins.get(row.component.name))
    ]
    whole = (uncertainty_of(halves[0]) + uncertainty_of(halves[1])) ** 2
    rest = whole - uncertainty_of(rows, correlations) ** 2
    if rest > 1e-12 * whole:
        term = "reference_correlation"
        component = Component(name=term, value=math.sqrt(rest), stated_as="standard", distribution="normal")
        rows.append(
            Row(
                term=term,
                label=LABELS[term],
                group="reference",
                evaluation="B",
                estimate=0.0,
                unit="K",
                component=component,
                origin=comparison.procedure.origin,
                note="brings the references' total to ½u₁ + ½u₂",
            )
        )
    return rows, correlations


def _require_agreement(comparison: Comparison, references: list[list[Row]], source: list[Row]) -> None:
    first, second = comparison.references
    uniformity = uncertainty_of(row for row in source if "uniformity" in row.term)
    parts = [*map(uncertainty_of, references), _scatter_of_difference(first, second), uniformity]
    allowed, difference = AGREEMENT_COVERAGE_FACTOR * math.hypot(*parts), abs(first.temperature - second.temperature)
    if difference > allowed:
        raise MetrologyError(
            f"{first.thermometer.name} and {second.thermometer.name} differ by {number_text(difference, 3)} K, more "
            f"than the {number_text(allowed, 3)} K that their uncertainties allow. Check both, and repeat the point."
        )


def _scatter_of_difference(first: Measurement, second: Measurement) -> float:
    """As if independent: the root sum of squares of the two means' standard deviations."""
    variances = [
        variance(each.by_cycle.values()) / len(each.by_cycle) for each in (first, second) if len(each.by_cycle) > 1
    ]
    return math.sqrt(sum(variances))


def _of_reference(row: Row, number: int, reference: Measurement) -> Row:
    component = replace(row.component, name=f"{row.component.name} {number}")
    return replace(row, label=f"{row.label} ({reference.thermometer.name})", component=component)


def _weighted(row: Row, weight: float) -> Row:
    return replace(row, component=replace(row.component, sensitivity=row.component.sensitivity * weight))
