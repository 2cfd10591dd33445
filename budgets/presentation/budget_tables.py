import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from msgspec.structs import replace

from labcal.metrology.budget import Budget, Component, Coverage
from labcal.metrology.origins import Origin
from labcal.metrology.results import PointResult, Row
from labcal.metrology.stating import divisor_text
from labcal.metrology.units import number_text, typeset

SENSOR_TEMPERATURE = "Temperature of the sensor"
GROUPS = {"reference": "Reference", "source": "Source", "item": "Instrument"}


@dataclass(frozen=True)
class Line:
    """The component's sensitivity is in the table's unit per `unit`."""

    label: str
    component: Component
    share: float
    estimate: float
    unit: str = ""
    group: str = ""
    evaluation: str = ""
    note: str = ""
    origin: Origin | None = None

    @property
    def difference_unit(self) -> str:
        return "K" if self.unit == "°C" else self.unit

    @property
    def shown_estimate(self) -> str:
        """To the third digit of its own uncertainty, and with at least four of its own."""
        if not self.component.value or not self.estimate:
            return number_text(self.estimate, 8)
        digits = math.floor(math.log10(abs(self.estimate))) - math.floor(math.log10(self.component.value)) + 3
        return number_text(self.estimate, min(12, max(4, digits)))

    @property
    def divisor(self) -> str:
        return divisor_text(self.component.stated_as, self.component.distribution, self.component.coverage_factor)

    @property
    def bar(self) -> str:
        return f"{100 * min(1, abs(self.share)):.1f}"


@dataclass(frozen=True)
class BudgetTable:
    """Only the table that ends in the result has its `budget`."""

    title: str
    lines: Sequence[Line]
    estimate: float
    estimate_unit: str
    standard_uncertainty: float
    unit: str
    budget: Budget | None = None

    @property
    def places(self) -> int:
        """Decimal places that give the combined uncertainty four digits."""
        return max(0, 3 - math.floor(math.log10(self.standard_uncertainty or 1)))

    @property
    def expanded_uncertainty(self) -> float | None:
        return self.budget.coverage_factor * self.standard_uncertainty if self.budget else None


def tables_of(point: PointResult, quantity: str) -> list[BudgetTable]:
    """One table; for a sensor, that of the temperature and then that of its signal, as IMEKO lays them out."""
    rows, budget = list(zip(point.rows, point.budget.shares, strict=True)), point.budget
    if not (signal := point.signal):
        sign, title = (
            (1, "Error, indication − reference") if quantity == "error" else (-1, "Correction, reference − indication")
        )
        return [
            BudgetTable(title, _lines(rows, sign), sign * point.error, "K", budget.standard_uncertainty, "K", budget)
        ]
    temperature = _lines([(row, share) for row, share in rows if row.group != "item"], -1)
    carried = Component(
        name="temperature",
        value=point.reference_uncertainty,
        stated_as="standard",
        distribution="normal",
        sensitivity=-signal.slope,
    )
    share = sum(line.share for line in temperature)
    lines = [
        Line(SENSOR_TEMPERATURE, carried, share, point.reference, "°C", "Reference", note="from the table above"),
        *_lines([(row, share) for row, share in rows if row.group == "item"], signal.slope),
    ]
    title = f"{'Emf' if signal.unit == 'µV' else 'Resistance'} at {number_text(point.nominal, 7)} °C"
    return [
        BudgetTable(SENSOR_TEMPERATURE, temperature, point.reference, "°C", point.reference_uncertainty, "K"),
        BudgetTable(
            title,
            lines,
            signal.at_nominal,
            signal.unit,
            budget.standard_uncertainty * abs(signal.slope),
            signal.unit,
            budget,
        ),
    ]


def table_of_components(components: Sequence[Component], budget: Budget) -> BudgetTable:
    lines = [Line(each.name, each, share, each.estimate) for each, share in zip(components, budget.shares, strict=True)]
    return BudgetTable("Result", lines, budget.estimate, "", budget.standard_uncertainty, "", budget)


def coverage_text(coverage: Coverage) -> str:
    probability = f"{number_text(100 * coverage.p)} %"
    return {
        "fixed": f"A fixed coverage factor, k = {number_text(coverage.k or 0)}",
        "student_t": f"Student's t at the effective degrees of freedom, for {probability}",
        "distribution": f"The result's own distribution, for {probability}",
    }[coverage.method]


def point_title(point: PointResult, *, has_channels: bool) -> str:
    parts = [
        f"{typeset(point.printed.nominal)} {point.printed.unit}",
        "falling" if point.direction == "falling" else "",
        "as left" if point.stage == "as_left" else "",
        f"channel {point.channel}" if has_channels else "",
    ]
    return ", ".join(filter(None, parts))


def _lines(rows: Iterable[tuple[Row, float]], scale: float) -> list[Line]:
    return [
        Line(
            row.label,
            replace(row.component, sensitivity=row.component.sensitivity * scale),
            share,
            row.estimate,
            row.unit,
            GROUPS[row.group],
            row.evaluation,
            row.note,
            row.origin,
        )
        for row, share in rows
    ]
