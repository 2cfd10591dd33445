"""Finds each term's figure: in a test, in a record, or in the procedure. What nobody supplied is never zero."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from msgspec.structs import replace

from labcal.metrology.budget import Component
from labcal.metrology.drift import Drift
from labcal.metrology.engine.effects import Effect, junction_table
from labcal.metrology.engine.thermometers import Measurement
from labcal.metrology.figures import Figure, FigureUnit, figure_for
from labcal.metrology.observations import TESTS
from labcal.metrology.origins import Origin
from labcal.metrology.results import Group, Row
from labcal.metrology.stating import divisor
from labcal.metrology.terms import LABELS, RESISTOR_TERMS, Needs
from labcal.metrology.values import MetrologyError
from labcal.metrology.worksheet import Procedure, Remark


@dataclass(frozen=True)
class Shelf:
    """A record's figures, and the temperature (or a readout's reading) at which they are looked up."""

    origin: Origin
    figures: Sequence[Figure]
    at: float
    margin: float = 0.0


@dataclass
class Supplier:
    """Makes rows whose sensitivity is that of one thermometer's temperature, or of the source's."""

    group: Group
    procedure: Procedure
    nominal: float
    measurement: Measurement | None = None
    missing: list[Remark] = field(default_factory=list)

    def rows(self, needs: Needs, shelf: Shelf, *, prefix: str = "") -> list[Row]:
        """`prefix` turns the keys of a readout's or resistor's record into those of the budget."""
        found = {prefix + term: self._row(prefix + term, term, shelf) for term in needs.all}
        # A term that is stated for other temperatures only is not zero at this one.
        recorded = {prefix + figure.term for figure in shelf.figures}
        stated = recorded | {figure.term for figure in self.procedure.method.figures}
        needed = {prefix + term for term in needs.required} | stated
        lacking = [term for term, row in found.items() if term in needed and not row]
        if lacking := [term for term in lacking if not self.procedure.method.is_off(term)]:
            names = ", ".join(f"“{LABELS[term]}”" for term in lacking)
            message = (
                f"nothing supplies {names}. State the value in {shelf.origin.label}{self._or_test(lacking)}, "
                "or use a procedure that gives it a value or switches it off with a reason."
            )
            self.missing.append(Remark(message=message, origin=shelf.origin))
        return [row for row in found.values() if row]

    def own_rows(self) -> list[Row]:
        own = [figure for figure in self.procedure.method.figures if figure.term == f"{self.group}_other"]
        rows = []
        for name in dict.fromkeys(figure.name for figure in own):
            shelf = Shelf(self.procedure.origin, [figure for figure in own if figure.name == name], self.nominal)
            if figure := self._find(own[0].term, shelf):
                rows.append(self._stated_row(figure.term, figure, shelf.origin))
            else:
                message = f"{shelf.origin.label} gives “{name}” no value here. Make a version that covers this point."
                self.missing.append(Remark(message=message, origin=shelf.origin))
        return rows

    def _row(self, term: str, key: str, shelf: Shelf) -> Row | None:
        if self.measurement and term in self.measurement.effects:
            return self._observed_row(term, *self.measurement.effects[term])
        if self.procedure.method.is_off(term):
            return self._correction_only(term, shelf.origin)
        declared = self._declared_row(term, key, shelf)
        if self.measurement and term in self.measurement.drifts:
            return self._drift_row(term, self.measurement.drifts[term], declared)
        return declared

    def _drift_row(self, term: str, drift: Drift, declared: Row | None) -> Row | None:
        """A declared figure is a floor: two equal rounded corrections do not prove that there is no drift."""
        assert self.measurement
        unit: FigureUnit = "K" if term == "reference_drift" else self.measurement.figure_unit
        if term.endswith("readout_drift") and self.measurement.thermometer.ohms_per_ratio:
            unit = "ratio"
        figure = Figure(term=term, value=drift.value, unit=unit, stated_as=drift.stated_as, dof=drift.dof)
        derived = replace(self._stated_row(term, figure, drift.origin), note=drift.note)
        if declared and declared.component.contribution > derived.component.contribution * (1 + 1e-6):
            corrected = "; corrected for its trend" if drift.correction else ""
            return replace(declared, note=f"as declared, which is more than its history shows{corrected}")
        return derived if drift.value or declared else None

    def _declared_row(self, term: str, key: str, shelf: Shelf) -> Row | None:
        fallback = Shelf(self.procedure.origin, self.procedure.method.figures, self.nominal)
        for name, place in ((key, shelf), (term, fallback)):
            if figure := self._find(name, place):
                return self._stated_row(term, figure, place.origin)
        return None

    def _find(self, term: str, shelf: Shelf) -> Figure | None:
        def size(figure: Figure) -> float:
            standard = self._stated(figure) / divisor(figure.stated_as, figure.shape, figure.coverage_factor)
            return abs(standard * self._sensitivity(figure))

        figures = (figure for figure in shelf.figures if figure.term == term)
        return figure_for(figures, at=shelf.at, margin=shelf.margin, size=size)

    def _stated_row(self, term: str, figure: Figure, origin: Origin, *, junction: float = 0.0) -> Row:
        label = figure.name or LABELS[term]
        sensitivity = self._sensitivity(figure, junction)
        component = Component(
            name=f"{term} {figure.name}".rstrip(),
            value=self._stated(figure),
            stated_as=figure.stated_as,
            distribution=figure.shape,
            coverage_factor=figure.coverage_factor,
            sensitivity=sensitivity,
            dof=figure.dof,
        )
        estimate = self._correction_in_kelvin(term) / sensitivity if sensitivity else 0.0
        return Row(
            term=term,
            label=label,
            group=self.group,
            evaluation="B",
            estimate=estimate + 0.0,
            unit=figure.unit,
            component=component,
            origin=origin,
        )

    def _observed_row(self, term: str, origin: Origin, effect: Effect) -> Row:
        assert self.measurement
        unit = effect.unit or self.measurement.figure_unit
        figure = Figure(term=term, value=effect.value, unit=unit, stated_as=effect.stated_as)
        row = self._stated_row(term, figure, origin, junction=effect.junction_temperature or 0.0)
        estimate = row.estimate if effect.junction_temperature is None else effect.junction_temperature
        return replace(row, note=effect.note, estimate=estimate)

    def _correction_only(self, term: str, origin: Origin) -> Row | None:
        """Switching a term off drops its uncertainty, never its correction."""
        if not self._correction_in_kelvin(term):
            return None
        row = self._stated_row(term, Figure(term=term, value=0, stated_as="standard"), origin)
        return replace(row, note="correction only; its uncertainty is switched off")

    def _correction_in_kelvin(self, term: str) -> float:
        return self.measurement.corrections.get(term, 0.0) / self.measurement.slope if self.measurement else 0.0

    def _stated(self, figure: Figure) -> float:
        if not self.measurement:
            return figure.stated(temperature=self.nominal)
        measured, resistor = self.measurement, self.measurement.thermometer.ohms_per_ratio
        reading = measured.displayed if figure.unit == "ratio" else measured.raw
        if resistor and _is_resistors_ohms(figure):
            reading = resistor
        return figure.stated(temperature=self.nominal, reading=reading)

    def _sensitivity(self, figure: Figure, junction: float = 0.0) -> float:
        """In K per unit of the figure, through the sensor's own slope at this temperature."""
        measured = self.measurement
        sensor = measured.thermometer.characteristic if measured and measured.thermometer.is_sensor else None
        if measured and sensor:
            if figure.unit == "K" and figure.term.endswith("_junction"):
                return junction_table(sensor).slope(junction) / measured.slope
            if _is_resistors_ohms(figure):  # R = ratio × resistor
                return measured.displayed / measured.slope
            gains = {measured.unit: 1.0, "ppm": measured.raw * 1e-6, "ratio": measured.thermometer.ohms_per_ratio}
            if (gain := gains.get(figure.unit)) is not None:
                return gain / measured.slope
        if figure.unit == "K":
            return 1.0
        name = measured.thermometer.name if measured else "the source"
        raise MetrologyError(f"“{figure.label}” is stated in {figure.unit}, which does not suit {name}. State it in K.")

    def _or_test(self, terms: list[str]) -> str:
        testable = any(f"{self.group}_{test.aspect}" in terms for test in TESTS.values())
        return ", record the test in the session" if self.measurement and testable else ""


def _is_resistors_ohms(figure: Figure) -> bool:
    return figure.unit == "Ω" and figure.term.endswith(RESISTOR_TERMS)
