"""Logs written for the tests: a bath that settles at each level, with a first-order lag and a little noise."""

import math
import random
from datetime import datetime, timedelta

START = datetime.fromisoformat("2026-03-24T09:00")


def bath_temperature(levels, seconds, *, dwell=1200, lag=60):
    """It starts at 20 °C, and overshoots each level."""
    step = min(int(seconds // dwell), len(levels) - 1)
    since, before = seconds - step * dwell, levels[step - 1] if step else 20
    return levels[step] + (before - levels[step]) * math.exp(-since / lag) * math.cos(since / lag)


def log_text(
    levels, errors, *, interval=10, start=START, clock=0, unit="°C", scale=lambda t: t, stamp="%Y-%m-%d %H:%M:%S"
):
    """`errors` gives each channel's error as a function of the temperature. `clock` is how many seconds it is fast."""
    noise = random.Random(7)
    lines = [",".join(["Time", *(f"{name} ({unit})" for name in errors)])]
    for seconds in range(0, 1200 * len(levels), interval):
        true = bath_temperature(levels, seconds)
        readings = (f"{scale(true + error(true) + noise.uniform(-0.002, 0.002)):.3f}" for error in errors.values())
        lines.append(",".join([f"{start + timedelta(seconds=seconds + clock):{stamp}}", *readings]))
    return "\n".join(lines).encode()
