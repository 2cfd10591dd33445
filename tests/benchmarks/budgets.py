"""One 14-term budget, from its stated terms to its 95.45 % interval, in LabCal and in two other programs."""

import math
from collections.abc import Iterator
from importlib.metadata import version

import metrolopy
import suncal

from labcal.metrology.budget import Component, Coverage, combine
from labcal.metrology.monte_carlo import monte_carlo
from tests.benchmarks.harness import Figure, side_by_side

TRIALS = 1_000_000
EXACT = Coverage(method="distribution", p=0.9545)

# A digital thermometer against a Pt100 in a bath, in K: standard uncertainties with their dof, and half-widths.
SCATTER = {"reference_scatter": (0.002, 9), "item_scatter": (0.004, 9)}
NORMAL = {"calibration": 0.0145, "self_heating": 0.002, "readout": 0.0013, "readout_drift": 0.0009, "noise": 0.0001}
RECTANGULAR = {
    "drift": 0.01,
    "immersion": 0.0055,
    "stability": 0.008,
    "uniformity": 0.015,
    "ambient": 0.0004,
    "resolution": 0.005,
    "hysteresis": 0.01,
}


def run() -> Iterator[Figure]:
    exact = our_convolution()
    for sampled in (our_monte_carlo, suncal_gum_and_monte_carlo, metrolopy_monte_carlo):
        if not math.isclose(found := sampled(), exact, rel_tol=0.005):
            raise AssertionError(f"{sampled.__name__} gives U = {found}, and the convolution {exact}.")
    yield side_by_side(
        "A 14-term budget with its exact coverage, against GUM and 10⁶ Monte Carlo trials",
        ours=our_convolution,
        peer=suncal_gum_and_monte_carlo,
        peer_name=f"Suncal {version('suncal')}",
        target=100,
    )
    yield side_by_side(
        "10⁶ Monte Carlo trials of that budget, with mean, standard deviation and interval",
        ours=our_monte_carlo,
        peer=metrolopy_monte_carlo,
        peer_name=f"MetroloPy {version('metrolopy')}",
        target=2,
    )


def components() -> list[Component]:
    normal = SCATTER | {name: (u, None) for name, u in NORMAL.items()}
    return [
        Component(name=name, value=u, stated_as="standard", distribution="normal", dof=dof)
        for name, (u, dof) in normal.items()
    ] + [
        Component(name=name, value=half_width, stated_as="half_width", distribution="rectangular")
        for name, half_width in RECTANGULAR.items()
    ]


def our_convolution() -> float:
    return combine(components(), coverage=EXACT).expanded_uncertainty


def our_monte_carlo() -> float:
    low, high = monte_carlo(components(), coverage=EXACT, trials=TRIALS).interval
    return (high - low) / 2


def suncal_gum_and_monte_carlo() -> float:
    model = suncal.Model("error = " + " + ".join([*SCATTER, *NORMAL, *RECTANGULAR]))
    for name, (u, dof) in SCATTER.items():
        model.var(name).measure(0).typeb(dist="t", scale=u, df=dof)
    for name, u in NORMAL.items():
        model.var(name).measure(0).typeb(dist="normal", std=u)
    for name, half_width in RECTANGULAR.items():
        model.var(name).measure(0).typeb(dist="uniform", a=half_width)
    interval = model.calculate(samples=TRIALS).montecarlo.expand(conf=EXACT.p)
    return (interval.high - interval.low) / 2


def metrolopy_monte_carlo() -> float:
    error = sum(
        [metrolopy.gummy(0, u, dof=dof) for u, dof in SCATTER.values()]
        + [metrolopy.gummy(0, u) for u in NORMAL.values()]
        + [metrolopy.gummy(metrolopy.UniformDist(center=0, half_width=a)) for a in RECTANGULAR.values()]
    )
    error.p, error.cimethod = EXACT.p, "symmetric"
    error.sim(TRIALS)
    _mean, _deviation, (low, high) = error.xsim, error.usim, error.cisim
    return (high - low) / 2
