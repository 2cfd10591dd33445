"""The five publications' examples as real sessions. Where one prints only statistics, the readings here have those."""

import math
from typing import Any

from budgets.demo.bench import Bench, about, thermometer
from budgets.models import Procedure
from instruments.demo import PROCESS_PLANT, WEATHER_SERVICE, equipment, stated
from labcal.core.demonstration import Demo
from labcal.metrology.budget import Coverage
from labcal.metrology.characteristics import Thermocouple, iec_60751
from labcal.metrology.method import SwitchedOff
from labcal.metrology.observations import ReferenceJunction
from labcal.metrology.rounding import Rounding
from labcal.metrology.terms import READOUT_TERMS

_SCATTER = ("reference_scatter", "item_scatter")


def populate(demo: Demo) -> None:
    for example in (_jma, _wmo, _arso_glass, _arso_platinum, _imeko, _beamex):
        example(demo)


def _procedure(demo: Demo, source: str, subject: str, how: str, *, without: list[str], **fields: Any) -> Procedure:
    """With exactly the terms of the publication's table."""
    procedure = Procedure(
        name=f"Worked example: {source}, {subject}",
        description=f"{how} The uncertainty budget has the terms of the example published by {source}.",
        coverage=Coverage(method="fixed", k=2.0),
        switched_off=tuple(SwitchedOff(term=term, reason=f"Not in {source}'s example") for term in without),
        **{"type_a": "separate", **fields},
    )
    return demo.approved(procedure)


def _jma(demo: Demo) -> None:
    without = ["reference_drift", "reference_immersion", "source_stability", "item_stem", "item_zero"]
    how = "Comparison with a reference thermometer in a stirred bath, five readings of each."
    procedure = _procedure(demo, "JMA", "glass thermometer", how, without=without, set_points=(30.0,))
    scale = {"scale_division": 0.2, "division_parts": 2, "liquid": "mercury", "range_lower": -30, "range_upper": 50}
    item = thermometer(demo, "EX-GLASS-30", "glass", "Station thermometer", WEATHER_SERVICE, **scale)
    Bench.start(demo, "JMA's example", procedure, item, days_ago=30).point(
        30,
        [["29.98", "30.02", "30.03", "29.97", "30.02"], ["30.1", "30.2", "30.2", "30.1", "30.2"]],
        using={"source": "BATH-01", "reference": "REF-01"},
    )


def _wmo(demo: Demo) -> None:
    without = [*_SCATTER, "reference_resolution", "reference_immersion"]
    how = "Comparison with a reference thermometer in a stirred bath."
    fields = {"set_points": (20.0,), "quantity": "correction", "rounding": Rounding(digits=1)}
    procedure = _procedure(demo, "WMO", "digital thermometer", how, without=without, **fields)
    figures = stated("half_width", item_hysteresis=0.01)
    item = thermometer(
        demo, "EX-DIGITAL", "digital", "Hand-held thermometer", WEATHER_SERVICE, resolution=0.1, figures=figures
    )
    Bench.start(demo, "WMO's example", procedure, item, days_ago=28).point(
        20, [["20.000"] * 5, ["20.1"] * 5], using={"source": "BATH-02", "reference": "REF-02"}
    )


def _arso_glass(demo: Demo) -> None:
    procedure = _procedure(
        demo,
        "ARSO",
        "glass thermometer",
        "Comparison with a glass reference in a stirred bath, in blocks of ten readings.",
        without=["reference_zero", "item_stem"],
        figures=stated("standard", reference_stem=0.006, item_zero=0.006),
        set_points=(20.0,),
        cycle="blocks",
        minimum_cycles=10,
        type_a="range",
        quantity="correction",
        rounding=Rounding(mode="up"),
    )
    scale = {"scale_division": 0.1, "division_parts": 5, "liquid": "mercury"}
    item = thermometer(demo, "EX-GLASS-20", "glass", "Laboratory thermometer", WEATHER_SERVICE, **scale)
    reference = about(20.22, 0.01, 10, 2)
    Bench.start(demo, "ARSO's example of glass", procedure, item, days_ago=26).point(
        20, [reference, about(20.02, 0.01, 10, 2), reference], using={"source": "BATH-03", "reference": "REF-03"}
    )


def _arso_platinum(demo: Demo) -> None:
    item_terms = ["scatter", "self_heating", "hysteresis", "immersion", "insulation", *READOUT_TERMS]
    procedure = _procedure(
        demo,
        "ARSO",
        "Pt100",
        "Comparison with a reference Pt100 in a stirred bath, fifty logged readings of each.",
        without=["reference_readout_connections", *(f"item_{aspect}" for aspect in item_terms)],
        set_points=tuple(map(float, range(-20, 41, 10))),
        minimum_cycles=50,
        type_a="single",
        quantity="correction",
    )
    pt100 = iec_60751(100.0)
    item = thermometer(demo, "EX-PT100", "prt", "Pt100 air probe", WEATHER_SERVICE, characteristic=pt100, wires=4)
    bench = Bench.start(demo, "ARSO's example of a Pt100", procedure, item, days_ago=24)
    true = [-19.87, -9.82, 0.15, 10.15, 20.18, 30.17, 40.07]
    indicated = [-20.04, -9.82, 0.21, 10.08, 20.07, 30.21, 40.26]
    for nominal, reference, indication in zip(procedure.set_points, true, indicated, strict=True):
        swing = 0.002 * math.sqrt(49 / 50) * pt100.slope(reference)
        columns = [about(pt100.signal(reference), swing, 50, 6), about(pt100.signal(indication), 0, 50, 6)]
        bench.point(nominal, columns, using={"source": "BATH-03", "reference": "REF-04", "readout": "READOUT-01"})


def _imeko(demo: Demo) -> None:
    unlisted = [
        f"{side}_readout_{aspect}" for side in ("reference", "item") for aspect in ("ambient", "noise", "connections")
    ]
    procedure = _procedure(
        demo,
        "IMEKO",
        "type S thermocouple",
        "Comparison with a reference thermocouple in a furnace, ten cycles in both polarities.",
        without=["reference_immersion", "source_stability", *unlisted],
        figures=stated(
            "standard", "µV", reference_parasitic=0.69, item_parasitic=0.69, item_inhomogeneity=0.75, item_cable=0
        ),
        set_points=(1000.0,),
        cycle="symmetric",
        polarity_reversal=True,
        minimum_cycles=10,
        stability_limit=0.5,
        set_point_limit=5.0,
    )
    type_s = Thermocouple(type="S")
    item = thermometer(demo, "EX-TYPE-S", "thermocouple", "Type S thermocouple", PROCESS_PLANT, characteristic=type_s)
    bench = Bench.start(demo, "IMEKO's example", procedure, item, days_ago=22)
    # The mean of ten readings that swing by 3u has the standard uncertainty u.
    reference, tested = (
        [about(sign * emf, sign * 3 * uncertainty, 10, 2) for sign in (1, -1)]
        for emf, uncertainty in ((type_s.signal(1003.132), 0.0037 * type_s.slope(1003)), (9631.7, 0.04))
    )
    using = {"source": "FURNACE-01", "reference": "REF-05", "readout": "READOUT-02"}
    bench.point(1000, [*reference, *tested, *tested, *reference], using=using, immersion_depth=350)
    for thermocouple in (equipment("REF-05"), item):
        bench.observe(thermocouple, ReferenceJunction(temperature=-0.022, standard_uncertainty=0.002))


def _beamex(demo: Demo) -> None:
    without = [*_SCATTER, "reference_resolution", "item_resolution", "item_hysteresis"]
    cases = [
        ("EX-BLOCK-INT", "its own display", "BLOCK-01", "0.00", ["reference_drift"]),
        ("EX-BLOCK-EXT", "an external reference", "REF-06", "0.004", ["reference_immersion"]),
    ]
    for serial_number, against, reference, reading, also in cases:
        how = f"Comparison in a dry block, against {against}."
        procedure = _procedure(
            demo, "Beamex", f"dry block with {against}", how, without=without + also, set_points=(0.0,)
        )
        item = thermometer(
            demo, serial_number, "digital", "Process probe", PROCESS_PLANT, resolution=0.01, probe_diameter=3
        )
        Bench.start(demo, f"Beamex's example with {against}", procedure, item, days_ago=20).point(
            0, [[reading] * 5, ["0.08"] * 5], using={"source": "BLOCK-01", "reference": reference}, immersion_depth=150
        )
