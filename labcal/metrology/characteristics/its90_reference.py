"""The reference function Wr(t) of ITS-90 (Preston-Thomas, Metrologia 27, 3, equations 9a and 10a, table 4)."""

from functools import cache

import numpy as np

from labcal.metrology.characteristics.branches import Branch, Floats, polynomial, polynomial_slope
from labcal.metrology.characteristics.curve import ICE_POINT_IN_KELVIN, kelvin_grid

# Defining fixed points in °C (table 1).
HYDROGEN = -259.3467
NEON = -248.5939
OXYGEN = -218.7916
ARGON = -189.3442
MERCURY = -38.8344
WATER = 0.01
GALLIUM = 29.7646
INDIUM = 156.5985
TIN = 231.928
ZINC = 419.527
ALUMINIUM = 660.323
SILVER = 961.78

# Below the hydrogen point the function soon loses its meaning, so the margin there is only 0.1 K.
LIMITS = (HYDROGEN - 0.1, SILVER + 1.0)

# fmt: off
_A = (
    -2.13534729, 3.1832472, -1.80143597, 0.71727204, 0.50344027, -0.61899395, -0.05332322, 0.28021362, 0.10715224,
    -0.29302865, 0.04459872, 0.11868632, -0.05248134,
)
_C = (
    2.78157254, 1.64650916, -0.1371439, -0.00649767, -0.00234444, 0.00511868, 0.00187982, -0.00204472, -0.00046122,
    0.00045724,
)
# fmt: on


def reference_ratio(temperatures: Floats) -> Floats:
    cold = np.exp(polynomial(_A, _cold_argument(temperatures)))
    return np.where(temperatures < WATER, cold, polynomial(_C, _warm_argument(temperatures)))


def reference_slope(temperatures: Floats) -> Floats:
    """dWr/dt in K⁻¹."""
    x = _cold_argument(temperatures)
    cold = np.exp(polynomial(_A, x)) * polynomial_slope(_A, x) / (1.5 * (temperatures + ICE_POINT_IN_KELVIN))
    return np.where(temperatures < WATER, cold, polynomial_slope(_C, _warm_argument(temperatures)) / 481)


def reference_temperature(ratios: Floats) -> Floats:
    """Solved numerically: the scale's own inverse polynomials are up to 0.13 mK off."""
    return _branch().solve(ratios)


@cache
def _branch() -> Branch:
    grid = kelvin_grid(LIMITS)
    return Branch(reference_ratio, reference_slope, grid, reference_ratio(grid))


def _cold_argument(temperatures: Floats) -> Floats:
    kelvin = np.minimum(temperatures, WATER) + ICE_POINT_IN_KELVIN
    return (np.log(kelvin / 273.16) + 1.5) / 1.5


def _warm_argument(temperatures: Floats) -> Floats:
    return (temperatures + ICE_POINT_IN_KELVIN - 754.15) / 481
