"""Budgets and curves for a spreadsheet, unrounded."""

from collections.abc import Iterator, Sequence

from budgets.presentation.budget_tables import BudgetTable, tables_of
from budgets.presentation.summary import CurveView, Summary
from labcal.tables.writing import Cell, write_xlsx

Rows = Iterator[Sequence[Cell]]


def results_workbook(summary: Summary) -> bytes:
    budgets = [(entry.title, table) for entry in summary.entries for table in tables_of(entry.point, summary.quantity)]
    sheets = {"Results": _results(summary), "Budgets": budget_rows(budgets)}
    for curve in summary.curves:
        sheets |= {
            f"Curve {curve.channel}": curve_rows(curve),
            f"Coefficients {curve.channel}": coefficient_rows(curve),
        }
    return write_xlsx(sheets)


def budget_rows(tables: Sequence[tuple[str, BudgetTable]]) -> Rows:
    yield [
        *("Point", "Budget of", "Quantity", "Estimate", "Unit", "Stated value", "Stated as", "Distribution", "Divisor"),
        *(
            "Standard uncertainty",
            "Sensitivity",
            "Contribution",
            "Contribution's unit",
            "Degrees of freedom",
            "Share",
            "From",
        ),
    ]
    for point, table in tables:
        for line in table.lines:
            part = line.component
            yield [
                *(
                    point,
                    table.title,
                    line.label,
                    line.estimate,
                    line.unit,
                    part.value,
                    part.stated_as,
                    part.distribution,
                ),
                *(part.divisor, part.standard_uncertainty, part.sensitivity, part.contribution, table.unit, part.dof),
                *(line.share, line.origin.label if line.origin else ""),
            ]
        gap, dof = [None] * 6, table.budget.effective_dof if table.budget else None
        yield [
            point,
            table.title,
            "Combined standard uncertainty",
            table.estimate,
            table.estimate_unit,
            *gap,
            table.standard_uncertainty,
            table.unit,
            dof,
        ]
        if table.budget:
            yield [point, table.title, "Coverage factor", None, None, *gap, table.budget.coverage_factor]
            yield [point, table.title, "Expanded uncertainty", None, None, *gap, table.expanded_uncertainty, table.unit]


def curve_rows(curve: CurveView) -> Rows:
    unit = curve.fit.characteristic.unit
    yield [
        "Temperature (°C)",
        f"{'Indication' if curve.is_direct else 'Signal'} ({unit})",
        f"Slope ({unit}/K)",
        "u (K)",
        "U (K)",
    ]
    for row in curve.table:
        yield [
            row.temperature,
            row.signal,
            row.slope,
            row.standard_uncertainty,
            curve.expanded_in_kelvin(row),
        ]


def coefficient_rows(curve: CurveView) -> Rows:
    yield ["Coefficient", "Value"]
    yield from curve.fit.characteristic.named_coefficients()
    yield ["Equation", curve.fit.characteristic.equation()]


def _results(summary: Summary) -> Rows:
    unit = summary.signal_unit
    yield [
        *("Channel", "Stage", "Direction", "Nominal (°C)", "Reference (°C)", "Indication (°C)", "Error (K)"),
        *("Correction (K)", "u (K)", "k", "U (K)", "Verdict"),
        *([f"Measured ({unit})", f"At nominal ({unit})", f"U ({unit})"] if unit else []),
    ]
    for point in summary.results.points:
        budget, signal = point.budget, point.signal
        yield [
            *(point.channel, point.stage, point.direction, point.nominal, point.reference, point.indication),
            *(point.error, point.correction, budget.standard_uncertainty, budget.coverage_factor),
            *(point.expanded_uncertainty, point.conformity.verdict if point.conformity else None),
            *([signal.measured, signal.at_nominal, signal.expanded_uncertainty] if signal else []),
        ]
