"""What `compute` makes of a worksheet. Values are unrounded, in °C and K; the printed text stands beside them."""

from typing import Literal

from labcal.metrology.budget import Budget, Component, Correlation, Coverage
from labcal.metrology.conformity import Verdict
from labcal.metrology.fits import CurveRow, Fit
from labcal.metrology.method import Reporting
from labcal.metrology.origins import Origin
from labcal.metrology.scope import Capability
from labcal.metrology.values import Value
from labcal.metrology.worksheet import Direction, Remark, Stage

Group = Literal["reference", "source", "item"]


class Row(Value, frozen=True, kw_only=True):
    """One line of a budget. The component's sensitivity is that of the error, in K per `unit`."""

    term: str
    label: str
    group: Group
    evaluation: Literal["A", "B"]
    estimate: float
    unit: str
    component: Component
    origin: Origin
    note: str = ""


class Signal(Value, frozen=True, kw_only=True):
    """A sensor's resistance or emf. `deviation` is from its nominal characteristic, at the nominal temperature."""

    unit: str
    measured: float
    at_nominal: float
    deviation: float
    slope: float
    standard_uncertainty: float
    expanded_uncertainty: float


class PrintedSignal(Value, frozen=True, kw_only=True):
    measured: str
    at_nominal: str
    deviation: str
    expanded_uncertainty: str


class Printed(Value, frozen=True, kw_only=True):
    """In the reporting unit, with ASCII digits, sign and point."""

    unit: str
    nominal: str
    reference: str
    indication: str
    error: str
    correction: str
    expanded_uncertainty: str
    coverage_factor: str
    signal: PrintedSignal | None = None


class Conformity(Value, frozen=True, kw_only=True):
    """The limits of the error are text, in the reporting unit."""

    lower: str | None
    upper: str | None
    verdict: Verdict
    probability_of_conformity: float
    uncertainty_ratio: float | None


class PointResult(Value, frozen=True, kw_only=True):
    origin: Origin
    channel: int
    stage: Stage
    direction: Direction
    nominal: float
    reference: float
    reference_uncertainty: float
    indication: float
    error: float
    cycles: int
    rows: tuple[Row, ...]
    correlations: tuple[Correlation, ...]
    coverage: Coverage
    budget: Budget
    signal: Signal | None
    printed: Printed
    conformity: Conformity | None
    # Facts that a user of the result needs, such as the measuring current. They are printed.
    conditions: tuple[str, ...]
    # None where the point is outside the laboratory's accreditation.
    cmc: float | None = None

    @property
    def expanded_uncertainty(self) -> float:
        """As it is reported: the budget's, raised to the CMC."""
        return max(self.budget.expanded_uncertainty, self.cmc or 0)

    @property
    def is_raised(self) -> bool:
        return self.expanded_uncertainty > self.budget.expanded_uncertainty

    @property
    def correction(self) -> float:
        return 0.0 - self.error

    @property
    def components(self) -> list[Component]:
        return [row.component for row in self.rows]


class Curve(Value, frozen=True, kw_only=True):
    """A characteristic fitted to one channel's points."""

    channel: int
    stage: Stage
    fit: Fit
    coverage_factor: float
    table: tuple[CurveRow, ...]


class Results(Value, frozen=True, kw_only=True):
    """Results with `problems` cannot be certified; the points that could be computed are still there."""

    engine: int
    worksheet_hash: str
    reporting: Reporting
    points: tuple[PointResult, ...]
    curves: tuple[Curve, ...]
    problems: tuple[Remark, ...]
    warnings: tuple[Remark, ...]
    scope: tuple[Capability, ...] = ()
