"""Sessions with the full set of terms, as a laboratory would run them. Their readings are made up."""

from budgets.demo.bench import Bench, about, thermometer
from budgets.models import Procedure
from instruments.demo import PROCESS_PLANT, WEATHER_SERVICE, calibrate, register, stated
from labcal.core.demonstration import Demo
from labcal.metrology.characteristics import CallendarVanDusen, iec_60751
from labcal.metrology.conformity import DecisionRule
from labcal.metrology.fits import CallendarVanDusenModel
from labcal.metrology.observations import Hysteresis, Immersion, Insulation, SelfHeating
from labcal.metrology.tolerances import TOLERANCE_CLASSES, Band, Tolerance

IN_REVIEW, AT_THE_BENCH = "Hand-held thermometers", "Station loggers"
DIGITAL_PROCEDURE = "Digital thermometers, ±0.3 K"
BATH = {"source": "BATH-02", "reference": "REF-07"}


def populate(demo: Demo) -> None:
    _equip(demo)
    procedure = demo.approved(
        Procedure(
            name=DIGITAL_PROCEDURE,
            description="Comparison with a reference thermometer in a stirred bath, five readings of each.",
            set_points=(-20.0, 0.0, 20.0, 40.0),
            figures=stated("half_width", item_hysteresis=0.02),
            tolerance=Tolerance(name="Maker's data sheet", bands=(Band(minus=0.3, plus=0.3),)),
            decision_rule=DecisionRule(guard_band=1, binary=False),
        )
    )
    _platinum_with_a_curve(demo)
    _adjusted_logger(demo, procedure)
    _hand_helds(demo, procedure)
    logger = thermometer(demo, "DEMO-LOG-2", "logger", "Station logger", WEATHER_SERVICE, resolution=0.01)
    bench = Bench.start(demo, AT_THE_BENCH, procedure, logger, days_ago=0)
    bench.point(-20, [about(-20.012, 0.002, 5, 3), about(-19.93, 0.01, 5, 2)], using=BATH)
    bench.point(0, [], using={"source": "ICE-01", "reference": "ICE-01"})


def _equip(demo: Demo) -> None:
    readout = register(demo, "READOUT-03", "readout", "Thermometer readout")
    sizes = {"drift": 0.0005, "resolution": 0.00005, "ambient": 0.0002, "noise": 0.0001, "connections": 0.0001}
    figures = (
        *stated("expanded", "Ω", readout_calibration=0.0008),
        *stated("half_width", "Ω", **{f"readout_{aspect}": size for aspect, size in sizes.items()}),
    )
    calibrate(demo, readout, (0, 400), unit="Ω", figures=figures)


def _platinum_with_a_curve(demo: Demo) -> None:
    procedure = demo.approved(
        Procedure(
            name="Pt100 to class A, with coefficients",
            description="Comparison with a reference thermometer in a stirred bath, ten readings of each.",
            set_points=(-30.0, -15.0, 0.0, 20.0, 40.0, 60.0),
            minimum_cycles=10,
            tolerance=next(each for each in TOLERANCE_CLASSES.values() if "class A," in each.name),
            fit=CallendarVanDusenModel(),
        )
    )
    item = thermometer(
        demo, "DEMO-PT100", "prt", "Pt100 probe", PROCESS_PLANT, characteristic=iec_60751(100.0), wires=4
    )
    own = CallendarVanDusen(r0=100.021, a=3.9101e-3, b=-5.81e-7, c=-4.2e-12)
    bench = Bench.start(demo, "A Pt100 with its own coefficients", procedure, item, days_ago=12)
    for nominal, correction in zip(procedure.set_points, (0.01, 0.007, 0.004, -0.001, -0.006, -0.011), strict=True):
        columns = [about(nominal + 0.02, 0.002, 10, 3), about(own.signal(nominal + 0.02 + correction), 0.0005, 10, 4)]
        bench.point(nominal, columns, using=BATH | {"item_readout": "READOUT-03"}, immersion_depth=200)
    bench.observe(item, SelfHeating(current=1, resistance=100.0308, second_current=1.414, second_resistance=100.0331))
    bench.observe(item, Hysteresis(rising=107.8251, falling=107.8274))
    bench.observe(item, Immersion(readings=(123.2801, 123.2792)))
    bench.observe(item, Insulation(resistance=2000, minimum=100))


def _adjusted_logger(demo: Demo, procedure: Procedure) -> None:
    item = thermometer(demo, "DEMO-LOG-1", "logger", "Two-channel logger", PROCESS_PLANT, resolution=0.01, channels=2)
    bench = Bench.start(demo, "A logger, before and after adjustment", procedure, item, days_ago=8)
    for stage, offsets in (("as_found", (0.24, -0.11)), ("as_left", (0.01, -0.02))):
        for nominal in (0, 20, 40):
            shown = [about(nominal + offset * (1 + nominal / 80), 0.01, 6, 2) for offset in offsets]
            bench.point(nominal, [about(nominal + 0.004, 0.002, 6, 3), *shown], using=BATH, stage=stage)


def _hand_helds(demo: Demo, procedure: Procedure) -> None:
    items = [
        thermometer(demo, f"DEMO-HH-{number}", "digital", "Hand-held thermometer", WEATHER_SERVICE, resolution=0.1)
        for number in (1, 2)
    ]
    bench = Bench.start(demo, IN_REVIEW, procedure, *items, days_ago=2)
    for nominal, errors in zip(procedure.set_points, ((0.1, -0.2), (0.0, -0.1), (0.1, 0.0), (0.2, 0.1)), strict=True):
        shown = [about(nominal + error, 0, 5, 1) for error in errors]
        bench.point(nominal, [about(nominal + 0.013, 0.003, 5, 3), *shown], using=BATH)
