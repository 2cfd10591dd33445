"""Published figures that several test modules use, and the larger sets of cases kept beside the repository."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pytest
from hypothesis import settings

from labcal.metrology.budget import Component
from labcal.metrology.stating import Distribution
from labcal.metrology.values import MetrologyError

CASES = Path(__file__).resolve().parents[3] / "shared" / "cases"
needs_cases = pytest.mark.skipif(not CASES.is_dir(), reason="the published cases in ../shared/cases are not here")

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=50)

# ITS-90, table 1: °C and Wr.
FIXED_POINTS = {
    "H2": (-259.3467, 0.00119007),
    "Ne": (-248.5939, 0.00844974),
    "O2": (-218.7916, 0.09171804),
    "Ar": (-189.3442, 0.21585975),
    "Hg": (-38.8344, 0.84414211),
    "H2O": (0.01, 1.0),
    "Ga": (29.7646, 1.11813889),
    "In": (156.5985, 1.60980185),
    "Sn": (231.928, 1.89279768),
    "Zn": (419.527, 2.56891730),
    "Al": (660.323, 3.37600860),
    "Ag": (961.78, 4.28642053),
}

# Isotech's demonstration certificate of an SPRT, 26 November 2004.
SPRT_R_TPW = 25.544261
SPRT_SUBRANGE_5 = {"a": -0.000279669475795774, "b": -0.000319947236629044}
SPRT_SUBRANGE_7 = {"a": -0.00029823760944427, "b": -2.3472161369208e-05, "c": 5.05851833281459e-06}
SPRT_POINTS_5 = ([-38.8344, 29.7646], [21.563901, 28.561074])
SPRT_POINTS_7 = ([231.927, 419.527, 660.32], [48.342838, 65.608169, 86.217653])

# Campbell Scientific's 109SS, a 10 kΩ thermistor.
THERMISTOR = (0.001129241, 0.0002341077, 0.0, 8.775468e-08)
THERMISTOR_POINTS = ([-40.0, -30.0, -20.0, -10.0, 0.0], [336103.2, 176804.8, 97006.9, 55303.9, 32650.9])

# Coefficients of a plausible size for every subrange, made up for the tests.
DEVIATIONS = {
    1: {"a": -1.2e-4, "b": -2e-5, "c1": 3e-6, "c2": 1.5e-6, "c3": 3e-7, "c4": 2.5e-8, "c5": 8e-10},
    2: {"a": -1.2e-4, "b": -2e-5, "c1": 1e-5, "c2": 4e-6, "c3": 5e-7},
    3: {"a": -1.2e-4, "b": -2e-5, "c1": 3e-6},
    4: {"a": -1.2e-4, "b": -2e-5},
    5: {"a": -2.8e-4, "b": -3e-4},
    6: {"a": -3e-4, "b": -2e-5, "c": 5e-6, "d": 4e-5},
    7: {"a": -3e-4, "b": -2e-5, "c": 5e-6},
    8: {"a": -3e-4, "b": -2e-5},
    9: {"a": -3e-4, "b": -2e-5},
    10: {"a": -3e-4},
    11: {"a": -3e-4},
}


def read_cases(name: str) -> Any:
    return json.loads((CASES / name).read_text(encoding="utf-8"))


def term(name: str, value: float, distribution: Distribution = "normal", **more: Any) -> Component:
    """A component given by its standard uncertainty."""
    return Component(name=name, value=value, stated_as="standard", distribution=distribution, **more)


def bounded(name: str, half_width: float, distribution: Distribution = "rectangular", **more: Any) -> Component:
    return Component(name=name, value=half_width, stated_as="half_width", distribution=distribution, **more)


@contextmanager
def refused(words: str, field: str | None) -> Iterator[None]:
    with pytest.raises(MetrologyError) as caught:
        yield
    assert words in str(caught.value)
    assert caught.value.field == field
