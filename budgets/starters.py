"""A draft procedure for each published method, with no term switched off, to be adapted and approved."""

from budgets.models import Procedure
from labcal.core.services import writing
from labcal.metrology.fits import CallendarVanDusenModel, ThermocoupleModel
from labcal.metrology.rounding import Rounding


def install() -> None:
    for procedure in _starters():
        writing.save(procedure, actor=None)


def _starters() -> list[Procedure]:
    return [
        Procedure(
            name="Thermometers in a liquid bath (after JMA)",
            description="Comparison with a reference thermometer in a stirred liquid bath. Reference and instrument "
            "were read together, at least five times at each temperature.",
            set_points=(-20.0, 0.0, 20.0, 40.0),
        ),
        Procedure(
            name="Digital thermometers and loggers (after WMO)",
            description="Comparison with reference thermometers in a stable medium. All thermometers were read "
            "together, at least ten times at each temperature.",
            set_points=(-20.0, 0.0, 20.0, 40.0),
            minimum_cycles=10,
            quantity="correction",
        ),
        Procedure(
            name="Liquid-in-glass thermometers (after ARSO)",
            description="Comparison with a reference thermometer in a stirred liquid bath. At each temperature the "
            "reference was read ten times, then the instrument ten times, then the reference ten times again.",
            set_points=(-20.0, 0.0, 20.0, 40.0),
            cycle="blocks",
            minimum_cycles=10,
            type_a="range",
            quantity="correction",
            rounding=Rounding(mode="up"),
        ),
        Procedure(
            name="Platinum resistance thermometers (after ARSO)",
            description="Comparison with a reference platinum resistance thermometer in a stirred liquid bath, from "
            "at least fifty logged readings of each at each temperature.",
            set_points=(-20.0, -10.0, 0.0, 10.0, 20.0, 30.0, 40.0),
            minimum_cycles=50,
            stability_limit=0.02,
            type_a="single",
            quantity="correction",
            fit=CallendarVanDusenModel(),
        ),
        Procedure(
            name="Thermocouples (after IMEKO)",
            description="Comparison with a reference thermometer in a furnace or bath. Each of at least ten cycles "
            "read reference, thermocouple, thermocouple and reference, with each emf in both polarities.",
            set_points=(200.0, 400.0, 600.0, 800.0, 1000.0),
            cycle="symmetric",
            polarity_reversal=True,
            minimum_cycles=10,
            stability_limit=0.5,
            set_point_limit=5.0,
            type_a="separate",
            fit=ThermocoupleModel(degree=2),
            table_step=100.0,
        ),
        Procedure(
            name="Probes in a dry block (after Beamex)",
            description="Comparison in a dry-block calibrator, against its own calibrated display or a reference "
            "probe in the same insert. Both were read together, at least five times at each temperature.",
            set_points=(0.0, 50.0, 100.0, 150.0),
        ),
    ]
