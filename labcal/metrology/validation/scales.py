"""The scale itself, and the thermocouples' reference functions."""

from collections.abc import Iterator
from functools import partial

from labcal.metrology.characteristics import Its90, Subrange, Thermocouple, ThermocoupleType
from labcal.metrology.validation.cases import Case, Check, near
from labcal.metrology.validation.conversions import Table, to_signals
from labcal.metrology.validation.publications import ITS_90, NIST_175

# t90 in °C, and Wr.
FIXED_POINTS = {
    "hydrogen": (-259.3467, 0.00119007),
    "neon": (-248.5939, 0.00844974),
    "oxygen": (-218.7916, 0.09171804),
    "argon": (-189.3442, 0.21585975),
    "mercury": (-38.8344, 0.84414211),
    "water": (0.01, 1.0),
    "gallium": (29.7646, 1.11813889),
    "indium": (156.5985, 1.60980185),
    "tin": (231.928, 1.89279768),
    "zinc": (419.527, 2.56891730),
    "aluminium": (660.323, 3.37600860),
    "silver": (961.78, 4.28642053),
}
# In µV: both ends of each table, and values from every piece of its reference function.
# fmt: off
_EMFS: dict[ThermocoupleType, Table] = {
    "B": {
        0: 0, 250: 291, 400: 787, 630: 1975, 800: 3154, 1000: 4834, 1200: 6786, 1400: 8956, 1600: 11263, 1820: 13820,
    },
    "E": {
        -270: -9835, -200: -8825, -100: -5237, -20: -1152, 100: 6319, 300: 21036, 500: 37005, 700: 53112, 850: 64922,
        1000: 76373,
    },
    "J": {
        -210: -8095, -100: -4633, -20: -995, 100: 5269, 300: 16327, 500: 27393, 760: 42919, 900: 51877, 1050: 60890,
        1200: 69553,
    },
    "K": {
        -270: -6458, -200: -5891, -100: -3554, -20: -778, 50: 2023, 127: 5206, 300: 12209, 600: 24905, 1000: 41276,
        1372: 54886,
    },
    "N": {
        -270: -4345, -200: -3990, -100: -2407, -20: -518, 100: 2774, 300: 9341, 600: 20613, 800: 28455, 1000: 36256,
        1300: 47513,
    },
    "R": {
        -50: -226, 100: 647, 300: 2401, 600: 5583, 1000: 10506, 1100: 11850, 1400: 16040, 1650: 19540, 1700: 20222,
        1768: 21101,
    },
    "S": {
        -50: -236, 100: 646, 300: 2323, 600: 5239, 1000: 9587, 1100: 10757, 1400: 14373, 1650: 17366, 1700: 17947,
        1768: 18693,
    },
    "T": {
        -270: -6258, -200: -5603, -150: -4648, -100: -3379, -20: -757, 50: 2036, 100: 4279, 200: 9288, 300: 14862,
        400: 20872,
    },
}
# fmt: on
# The tables are rounded to 1 µV.
_EMF_TOLERANCE = 0.501


def _fixed_points() -> Iterator[Check]:
    cold, warm = Subrange(number=1, a=0, b=0, c1=0, c2=0, c3=0, c4=0, c5=0), Subrange(number=6, a=0, b=0, c=0, d=0)
    ideal = Its90(r_tpw=1, subranges=(cold, warm))
    for substance, (temperature, ratio) in FIXED_POINTS.items():
        yield near(f"Wr at the {substance} point", ideal.signal(temperature), ratio, 1e-8)
    for substance, (temperature, ratio) in FIXED_POINTS.items():
        # Wr is published to 8 places. At the hydrogen point, half of the last is 0.02 mK.
        tolerance = 3e-5 if substance == "hydrogen" else 1e-5
        yield near(f"The {substance} point from its Wr", ideal.temperatures([ratio])[0], temperature, tolerance, "°C")


def _thermocouple(letter: ThermocoupleType) -> Iterator[Check]:
    curve, table = Thermocouple(type=letter), _EMFS[letter]
    yield from to_signals(curve, table, _EMF_TOLERANCE)
    for temperature, emf in list(table.items())[-3:-1]:
        # That rounding, at the 10 µV/K or more of the noble types here, and the 35 µV/K or more of the others.
        tolerance = 0.05 if letter in "BRS" else 0.015
        yield near(f"Temperature at {emf} µV", curve.temperatures([emf])[0], temperature, tolerance, "°C")


CASES = (
    Case("The reference function at the fixed points", ITS_90, _fixed_points, "table 1"),
    *(Case(f"Type {letter} thermocouple", NIST_175, partial(_thermocouple, letter)) for letter in _EMFS),
)
