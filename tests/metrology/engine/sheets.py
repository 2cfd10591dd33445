"""Small worksheets. Unless one is `strict`, its procedure switches off every type B term that no record states."""

import math
from datetime import date

import pytest

from labcal.metrology.budget import Coverage
from labcal.metrology.characteristics import CorrectionTable, Thermocouple, iec_60751
from labcal.metrology.conformity import DecisionRule
from labcal.metrology.engine import compute
from labcal.metrology.figures import Figure
from labcal.metrology.method import Method, Reporting, SwitchedOff
from labcal.metrology.origins import Origin
from labcal.metrology.rounding import Rounding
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

ROOT_3, ROOT_12 = math.sqrt(3), math.sqrt(12)
# IEC 60751 at 100 °C: Ω, and Ω/K.
R_100, SLOPE_100 = 138.5055, 0.37928


def close(expected, within=1e-9):
    return pytest.approx(expected, abs=within, rel=0)


def origin(label):
    return Origin(type="record", id=1, label=label)


def standard(term, value, **more):
    return Figure(term=term, value=value, stated_as="standard", **more)


def expanded(term, value, **more):
    return Figure(term=term, value=value, stated_as="expanded", coverage_factor=2, **more)


def half(term, value, **more):
    return Figure(term=term, value=value, stated_as="half_width", **more)


def full(term, value, **more):
    return Figure(term=term, value=value, stated_as="full_width", **more)


def corrections(*points):
    return CorrectionTable(holds="corrections", points=points)


def series(*cycles, tests=(), **more):
    """A cycle is a number, or a tuple of its visits. A visit may be a list of both polarities. None is not read."""
    readings = [
        Reading(cycle, visit, bool(polarity), str(value))
        for cycle, visits in enumerate(cycles, start=1)
        for visit, both in enumerate(visits if isinstance(visits, tuple) else [visits], start=1)
        for polarity, value in enumerate(both if isinstance(both, list) else [both])
        if value is not None
    ]
    observations = tuple(Observation(origin=origin("Test"), test=test) for test in tests)
    return Series(readings=tuple(readings), observations=observations, **more)


def steady(value, **more):
    return series(value, value, **more)


def readout(*figures, resistor=None, **record):
    return Readout(calibration=Calibration(origin=origin("DMM record"), figures=figures, **record), resistor=resistor)


def instrument(kind="digital", name="ITEM", **more):
    return Instrument(origin=origin(name), kind=kind, **more)


def pt100(**more):
    return instrument("prt", **{"unit": "Ω", "characteristic": iec_60751(100), "wires": 4} | more)


def thermocouple(letter="K", **more):
    return instrument("thermocouple", **{"unit": "µV", "characteristic": Thermocouple(type=letter)} | more)


def reference(read, *figures, of=None, **record):
    """Without figures, its calibration has u = 0.01 K. A sensor is calibrated to its nominal characteristic."""
    of = of or instrument(name="REF")
    calibration = Calibration(
        origin=origin(f"{of.origin.label} record"),
        figures=figures or (standard("reference_calibration", 0.01),),
        **{"characteristic": of.characteristic} | record,
    )
    return Reference(instrument=of, calibration=calibration, series=read)


def source(*figures, kind="bath", name="SOURCE"):
    return Source(origin=origin(name), kind=kind, characterisation=origin("Study"), figures=figures)


def point(nominal, read, *references, within=None, **more):
    """Without references, one reads exactly the nominal temperature."""
    return Point(
        origin=origin("Point"),
        nominal=nominal,
        measured_on=date(2026, 3, 2),
        source=within or source(),
        references=references or (reference(steady(nominal)),),
        channels=tuple(read) if isinstance(read, list) else (read,),
        **more,
    )


METHOD = {
    "cycle": "simultaneous",
    "polarity_reversal": False,
    "minimum_cycles": 2,
    "stability_limit": 0.5,
    "set_point_limit": 5.0,
    "type_a": "separate",
    "pooled_deviation": None,
    "pooled_dof": None,
    "independent_references": False,
    "coverage": Coverage(method="fixed", k=2),
    "figures": (),
}
REPORTING = {
    "quantity": "error",
    "unit": "°C",
    "rounding": Rounding(),
    "tolerance": None,
    "decision_rule": DecisionRule(),
    "fit": None,
    "table_step": 10.0,
}


def sheet(*points, item=None, strict=False, off=(), **choices):
    item, method = item or instrument(), METHOD | {key: choices.pop(key) for key in METHOD if key in choices}
    kept = {*SCATTER_TERMS, "reference_calibration", *_stated(item, points, method["figures"])}
    off = [*off, *(() if strict else (term for term in BUDGET_TERMS if term not in kept))]
    switched_off = tuple(SwitchedOff(term=term, reason="Not in this case") for term in off)
    return Worksheet(
        item=item,
        procedures=(Procedure(origin=origin("Procedure"), method=Method(**method, switched_off=switched_off)),),
        reporting=Reporting(**REPORTING | choices),
        points=points,
    )


def results(*points, **choices):
    found = compute(sheet(*points, **choices))
    assert found.problems == ()
    return found


def result(*points, **choices):
    (only,) = results(*points, **choices).points
    return only


def problem(*points, **choices):
    found = compute(sheet(*points, **choices))
    assert found.curves == ()
    (only,) = found.problems
    return only.message


def row(found, term):
    (only,) = (each for each in found.rows if each.term == term)
    return only


def contribution(found, term):
    return row(found, term).component.contribution


def _stated(item, points, procedure_figures):
    yield from (figure.term for figure in (*item.figures, *procedure_figures))
    for each in points:
        yield from (figure.term for figure in each.source.figures)
        for channel in each.channels:
            yield from _stated_for("item", item, channel)
        for one in each.references:
            yield from (figure.term for figure in one.calibration.figures)
            yield from _stated_for("reference", one.instrument, one.series)


def _stated_for(side, thermometer, read):
    if thermometer.resolution:
        yield f"{side}_resolution"
    for record in (read.readout.calibration, read.readout.resistor) if read.readout else ():
        yield from (f"{side}_{figure.term}" for figure in (record.figures if record else ()))
