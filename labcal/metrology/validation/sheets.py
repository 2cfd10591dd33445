"""Short ways to write a publication's example as a worksheet."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from labcal.metrology.budget import Coverage
from labcal.metrology.characteristics import CorrectionTable
from labcal.metrology.conformity import DecisionRule
from labcal.metrology.figures import Figure
from labcal.metrology.kinds import Kind
from labcal.metrology.method import Cycle, Method, Reporting, SwitchedOff, TypeA
from labcal.metrology.observations import AnyTest
from labcal.metrology.origins import Origin
from labcal.metrology.rounding import Rounding
from labcal.metrology.stating import StatedAs
from labcal.metrology.terms import BUDGET_TERMS, SCATTER_TERMS
from labcal.metrology.worksheet import (
    Calibration,
    Instrument,
    Observation,
    Point,
    Procedure,
    Reading,
    Readout,
    Reference,
    Series,
    Source,
    Worksheet,
)

_ANY_DAY = date(2000, 1, 1)
_USUAL_ROUNDING = Rounding()


def stated(stated_as: StatedAs, sizes: dict[str, float], **more: Any) -> tuple[Figure, ...]:
    """By term. An expanded uncertainty has k = 2."""
    k = 2.0 if stated_as == "expanded" else None
    return tuple(
        Figure(term=term, value=size, stated_as=stated_as, coverage_factor=k, **more) for term, size in sizes.items()
    )


def correction(*, at: float, size: float) -> CorrectionTable:
    return CorrectionTable(holds="corrections", points=((at, size),))


def series(*cycles: float | tuple[float, ...], readout: tuple[Figure, ...] = (), test: AnyTest | None = None) -> Series:
    """A cycle is one reading, or a tuple of its visits."""
    return Series(
        readings=tuple(
            Reading(cycle, visit, False, str(value))
            for cycle, visits in enumerate(cycles, start=1)
            for visit, value in enumerate(visits if isinstance(visits, tuple) else (visits,), start=1)
        ),
        readout=Readout(calibration=Calibration(origin=_origin("Readout"), figures=readout)) if readout else None,
        observations=(Observation(origin=_origin("Observation"), test=test),) if test else (),
    )


def instrument(kind: Kind, name: str = "Instrument", **more: Any) -> Instrument:
    return Instrument(origin=_origin(name), kind=kind, **more)


def reference(thermometer: Instrument, read: Series, figures: tuple[Figure, ...], **record: Any) -> Reference:
    """Unless `record` says otherwise, a sensor follows its nominal characteristic."""
    record.setdefault("characteristic", thermometer.characteristic)
    calibration = Calibration(origin=_origin("Certificate"), figures=figures, **record)
    return Reference(instrument=thermometer, calibration=calibration, series=read)


def source(kind: Kind, figures: tuple[Figure, ...]) -> Source:
    return Source(origin=_origin("Source"), kind=kind, characterisation=_origin("Study"), figures=figures)


def point(nominal: float, read: Series, standard: Reference, within: Source) -> Point:
    return Point(
        origin=_origin("Point"),
        nominal=nominal,
        measured_on=_ANY_DAY,
        source=within,
        references=(standard,),
        channels=(read,),
    )


def sheet(
    item: Instrument,
    *points: Point,
    cycle: Cycle = "simultaneous",
    type_a: TypeA = "separate",
    rounding: Rounding = _USUAL_ROUNDING,
) -> Worksheet:
    """With k = 2, and with every term switched off that the example does not state."""
    kept = {*SCATTER_TERMS, *(term for each in points for term in _terms(item, each))}
    method = Method(
        cycle=cycle,
        polarity_reversal=False,
        minimum_cycles=max(reading.cycle for reading in points[0].channels[0].readings),
        stability_limit=0.5,
        set_point_limit=5.0,
        type_a=type_a,
        pooled_deviation=None,
        pooled_dof=None,
        independent_references=False,
        coverage=Coverage(method="fixed", k=2),
        figures=(),
        switched_off=tuple(
            SwitchedOff(term=term, reason="Not in the publication") for term in BUDGET_TERMS if term not in kept
        ),
    )
    reporting = Reporting(
        quantity="error",
        unit="°C",
        rounding=rounding,
        tolerance=None,
        decision_rule=DecisionRule(),
        fit=None,
        table_step=10.0,
    )
    procedure = Procedure(origin=_origin("Procedure"), method=method)
    return Worksheet(item=item, procedures=(procedure,), reporting=reporting, points=points)


def _origin(label: str) -> Origin:
    return Origin(type="example", id=1, label=label)


def _terms(item: Instrument, at: Point) -> Iterator[str]:
    (standard,), (read,) = at.references, at.channels
    yield from (figure.term for figure in (*item.figures, *at.source.figures, *standard.calibration.figures))
    for side, thermometer, readings in (("item", item, read), ("reference", standard.instrument, standard.series)):
        if thermometer.resolution:
            yield f"{side}_resolution"
        if readings.readout:
            yield from (f"{side}_{figure.term}" for figure in readings.readout.calibration.figures)
