"""What "Fill in an example" puts into each tool's form. The figures are made up."""

from typing import Any

from labcal.metrology.budget import Component
from labcal.metrology.characteristics import iec_60751
from labcal.metrology.conformity import DecisionRule


def _rectangular(name: str, value: float, stated_as: Any) -> Component:
    return Component(name=name, value=value, stated_as=stated_as, distribution="rectangular")


_PT100 = ((-40.0, 84.2902), (0.0, 100.0213), (50.0, 119.4292), (100.0, 138.5477), (150.0, 157.3741), (200.0, 175.9118))

EXAMPLES: dict[str, dict[str, Any]] = {
    "budget": {
        "components": (
            Component(
                name="Mean difference", estimate=0.12, value=0.008, stated_as="standard", distribution="normal", dof=9
            ),
            Component(
                name="Reference calibration",
                value=0.03,
                stated_as="expanded",
                coverage_factor=2.0,
                distribution="normal",
            ),
            _rectangular("Reference drift", 0.01, "half_width"),
            _rectangular("Bath uniformity", 0.015, "half_width"),
            _rectangular("Display resolution", 0.1, "full_width"),
        )
    },
    "convert": {"characteristic": iec_60751(100.0), "values": (-40.0, 0.0, 100.0, 250.0)},
    "fit": {
        "points": tuple({"temperature": t, "signal": ohms, "type_a": 0.002, "type_b": 0.01} for t, ohms in _PT100),
        "table_step": 20.0,
    },
    "decision": {
        "value": 0.12,
        "standard_uncertainty": 0.025,
        "lower": -0.15,
        "upper": 0.15,
        "rule": DecisionRule(guard_band=1, binary=False),
    },
}
