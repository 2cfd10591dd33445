"""Results as a reader sees them: tables of printed values, and fitted curves."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import groupby

from budgets.presentation.budget_tables import BudgetTable, point_title, tables_of
from labcal.metrology.fits import CurveRow, Fit
from labcal.metrology.results import Curve, PointResult, Results
from labcal.metrology.rounding import Rounding, plain, round_like, round_uncertainty
from labcal.metrology.scope import Capability, cmc_at, round_not_below
from labcal.metrology.units import difference_from_base, from_base, number_text

# A table's signal has one digit more than its uncertainty, so that rounding adds nothing to that.
_GUARD_DIGITS = 1


@dataclass(frozen=True)
class Entry:
    """`number` counts from 1 through all the results' points."""

    number: int
    point: PointResult
    title: str
    deviation: str


@dataclass(frozen=True)
class Group:
    channel: int
    stage: str
    entries: list[Entry]


@dataclass(frozen=True)
class CurveView:
    """Temperatures are in `unit`. So are a direct-reading thermometer's signals."""

    number: int
    fit: Fit
    table: Sequence[CurveRow]
    coverage_factor: float
    rounding: Rounding
    unit: str = "°C"
    channel: int = 1
    scope: Sequence[Capability] = ()

    @property
    def is_direct(self) -> bool:
        return self.fit.characteristic.unit == "°C"

    @property
    def signal_unit(self) -> str:
        return self.unit if self.is_direct else self.fit.characteristic.unit

    @property
    def residuals(self) -> list[tuple[float, float]]:
        return list(zip(self.fit.temperatures, self.fit.residuals, strict=True))

    @property
    def statements(self) -> list[str]:
        lower, upper = (number_text(round(end, 2)) for end in self.fit.characteristic.range or (0, 0))
        deviation = self.fit.residual_deviation
        return [
            f"The curve is valid from {lower} to {upper} °C.",
            *(
                []
                if deviation is None
                else [f"The standard deviation of its residuals is {number_text(deviation, 2)} K."]
            ),
            *self.fit.notes,
        ]

    @cached_property
    def rows(self) -> list[dict[str, str]]:
        uncertainties = [self._expanded(row) for row in self.table]
        per_kelvin = difference_from_base(1, self.unit) if self.is_direct else min(abs(row.slope) for row in self.table)
        least = per_kelvin * self.coverage_factor * min(row.standard_uncertainty for row in self.table)
        step = round_uncertainty(least, self.rounding).scaleb(0 if self.is_direct else -_GUARD_DIGITS)
        return [
            {
                "temperature": number_text(round(from_base(row.temperature, self.unit), 3)),
                "signal": plain(round_like(from_base(row.signal, self.unit) if self.is_direct else row.signal, step)),
                "slope": f"{row.slope:#.5g}".rstrip("."),
                "uncertainty": plain(uncertainty),
            }
            for row, uncertainty in zip(self.table, uncertainties, strict=True)
        ]

    def expanded_in_kelvin(self, row: CurveRow) -> float:
        return max(self.coverage_factor * row.standard_uncertainty, cmc_at(self.scope, row.temperature) or 0)

    def _expanded(self, row: CurveRow) -> Decimal:
        expanded, cmc = self.coverage_factor * row.standard_uncertainty, cmc_at(self.scope, row.temperature)
        scale = difference_from_base(1, self.unit)
        return round_not_below(scale * expanded, cmc and scale * cmc, self.rounding)


@dataclass(frozen=True)
class Summary:
    results: Results

    @property
    def quantity(self) -> str:
        return self.results.reporting.quantity

    @property
    def unit(self) -> str:
        return self.results.reporting.unit

    @cached_property
    def has_channels(self) -> bool:
        return any(point.channel > 1 for point in self.results.points)

    @cached_property
    def has_stages(self) -> bool:
        return any(point.stage == "as_left" for point in self.results.points)

    @cached_property
    def has_directions(self) -> bool:
        return any(point.direction == "falling" for point in self.results.points)

    @cached_property
    def signal_unit(self) -> str:
        return next((point.signal.unit for point in self.results.points if point.signal), "")

    @cached_property
    def entries(self) -> list[Entry]:
        return [
            Entry(
                number, point, point_title(point, has_channels=self.has_channels), getattr(point.printed, self.quantity)
            )
            for number, point in enumerate(self.results.points, start=1)
        ]

    @cached_property
    def groups(self) -> list[Group]:
        grouped = groupby(self.entries, key=lambda entry: (entry.point.channel, entry.point.stage))
        return [Group(channel, stage, list(entries)) for (channel, stage), entries in grouped]

    @property
    def budgets(self) -> list[tuple[Entry, list[BudgetTable]]]:
        return [(entry, tables_of(entry.point, self.quantity)) for entry in self.entries]

    @cached_property
    def curves(self) -> list[CurveView]:
        return [self._view(number, curve) for number, curve in enumerate(self.results.curves, start=1)]

    @property
    def conditions(self) -> list[str]:
        """Each once. One that does not hold everywhere names its points."""
        places: dict[str, list[str]] = {}
        for entry in self.entries:
            for condition in entry.point.conditions:
                places.setdefault(condition, []).append(entry.title)
        return [text if len(at) == len(self.entries) else f"{'; '.join(at)}: {text}" for text, at in places.items()]

    def _view(self, number: int, curve: Curve) -> CurveView:
        rounding = self.results.reporting.rounding
        return CurveView(
            number,
            curve.fit,
            curve.table,
            curve.coverage_factor,
            rounding,
            self.unit,
            curve.channel,
            self.results.scope,
        )
