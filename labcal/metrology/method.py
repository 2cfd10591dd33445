"""What a procedure prescribes: how to measure and evaluate (Method), and how to report (Reporting)."""

from typing import Literal

from labcal.metrology.budget import Coverage
from labcal.metrology.conformity import DecisionRule
from labcal.metrology.figures import Figure, require_terms
from labcal.metrology.fits import FitModel
from labcal.metrology.rounding import Rounding
from labcal.metrology.terms import BUDGET_TERMS, OWN_TERMS, SCATTER_TERMS
from labcal.metrology.tolerances import Tolerance
from labcal.metrology.units import TemperatureUnit
from labcal.metrology.values import MetrologyError, Value

Cycle = Literal["simultaneous", "blocks", "symmetric", "symmetric_two_references"]
TypeA = Literal["paired", "separate", "single", "range", "pooled"]
Quantity = Literal["error", "correction"]
Side = Literal["reference", "item"]

CYCLES: dict[Cycle, str] = {
    "simultaneous": "Simultaneous: all thermometers read together",
    "blocks": "Blocks: reference, then instrument, then reference again",
    "symmetric": "Reference → instrument → instrument → reference",
    "symmetric_two_references": "Reference 1 → instrument → reference 2 → reference 2 → instrument → reference 1",
}
TYPE_A: dict[TypeA, str] = {
    "paired": "Mean of the paired differences",
    "separate": "Mean of reference and instrument separately",
    "single": "Standard deviation of a single reading",
    "range": "Range of the readings, as a full width",
    "pooled": "A pooled standard deviation from earlier work",
}
FIXED_TERMS = ("reference_calibration",)
# Only records may supply these: a procedure's stand-in would hide a gap in traceability.
PROCEDURE_TERMS = (
    *(term for term in BUDGET_TERMS if term not in SCATTER_TERMS and not term.endswith("_calibration")),
    *OWN_TERMS,
)


class SwitchedOff(Value, frozen=True, kw_only=True):
    term: str
    reason: str

    def check(self) -> None:
        if self.term not in BUDGET_TERMS:
            raise MetrologyError(f"“{self.term}” is not a term. The manual's methods page lists them.", field="term")
        if self.term in FIXED_TERMS:
            raise MetrologyError("The reference's calibration cannot be switched off.", field="term")
        if not self.reason.strip():
            raise MetrologyError("Say why this term does not apply.", field="reason")

    @property
    def label(self) -> str:
        return BUDGET_TERMS[self.term]


class Method(Value, frozen=True, kw_only=True):
    """Limits and the pooled deviation are in K. `figures` stand in for terms that no record or test supplies."""

    cycle: Cycle
    polarity_reversal: bool
    minimum_cycles: int
    stability_limit: float
    set_point_limit: float
    type_a: TypeA
    pooled_deviation: float | None
    pooled_dof: float | None
    independent_references: bool
    coverage: Coverage
    figures: tuple[Figure, ...]
    switched_off: tuple[SwitchedOff, ...]

    def check(self) -> None:
        for limit in ("minimum_cycles", "stability_limit", "set_point_limit"):
            if getattr(self, limit) <= 0:
                raise MetrologyError("This must be greater than zero.", field=limit)
        if self.cycle == "blocks" and self.type_a == "paired":
            raise MetrologyError("Readings in blocks form no pairs. Choose another treatment.", field="type_a")
        if self.type_a == "pooled" and (self.pooled_deviation or 0) <= 0:
            raise MetrologyError("Give the pooled standard deviation, above zero.", field="pooled_deviation")
        if self.type_a == "pooled" and (self.pooled_dof or 0) < 1:
            raise MetrologyError("Give the pooled deviation's degrees of freedom, 1 or more.", field="pooled_dof")
        try:
            require_terms(self.figures, allowed=PROCEDURE_TERMS, holder="A procedure")
        except MetrologyError as error:
            raise MetrologyError(str(error), field="figures") from error
        if both := [figure.label for figure in self.figures if self.is_off(figure.term)]:
            raise MetrologyError(f"“{both[0]}” has a value and is switched off. Remove one.", field="switched_off")

    def is_off(self, term: str) -> bool:
        return any(entry.term == term for entry in self.switched_off)

    def slots(self, side: Side, base_unit: str) -> list[tuple[int, bool]]:
        """The (visit, reversed) readings that one thermometer gives in each cycle."""
        twice = self.cycle != "simultaneous" and (self.cycle, side) != ("blocks", "item")
        polarities = [False, True] if self.polarity_reversal and base_unit == "µV" else [False]
        return [(visit, reversed_) for visit in ([1, 2] if twice else [1]) for reversed_ in polarities]


class Reporting(Value, frozen=True, kw_only=True):
    """`table_step` is in K."""

    quantity: Quantity
    unit: TemperatureUnit
    rounding: Rounding
    tolerance: Tolerance | None
    decision_rule: DecisionRule
    fit: FitModel | None
    table_step: float

    def check(self) -> None:
        if self.table_step <= 0:
            raise MetrologyError("The table's step must be greater than zero.", field="table_step")
