import numpy as np
from django.utils.text import capfirst

from instruments.models import Characterisation
from labcal.core.plots import Plot, Trace
from labcal.metrology.studies import Run, Stability, Uniformity
from labcal.metrology.terms import LABELS
from labcal.metrology.units import number_text

MOST_DRAWN = 2000


def figures_plot(study: Characterisation) -> Plot | None:
    by_term: dict[str, list[tuple[float, float]]] = {}
    for run in sorted(study.runs, key=lambda run: run.set_point):
        by_term.setdefault(run.figure.term, []).append((run.set_point, run.figure.value))
    if len({run.set_point for run in study.runs}) < 2:
        return None
    traces = tuple(
        Trace(
            "joined",
            tuple(t for t, _ in found),
            tuple(size for _, size in found),
            LABELS[term].removeprefix("Source ").capitalize(),
        )
        for term, found in by_term.items()
    )
    return Plot("Set point (°C)", "Size (K)", traces, from_zero=True)


def run_plot(run: Run) -> Plot | None:
    if not isinstance(run, Stability):
        return None
    readings = np.array(run.readings)
    # Thinning keeps the extremes, which are the result.
    drawn = sorted(
        {*range(0, len(readings), 1 + len(readings) // MOST_DRAWN), int(readings.argmin()), int(readings.argmax())}
    )
    minutes = tuple(run.minutes * index / (len(readings) - 1) for index in drawn)
    extremes = [Trace("limit", (0.0, run.minutes), (level, level)) for level in (min(run.readings), max(run.readings))]
    return Plot(
        "Time (min)", "Temperature (°C)", (Trace("line", minutes, tuple(run.readings[i] for i in drawn)), *extremes)
    )


def run_summary(run: Run) -> str:
    if isinstance(run, Stability):
        return f"{len(run.readings)} readings over {number_text(run.minutes, 4)} minutes."
    if isinstance(run, Uniformity):
        differences = "; ".join(
            f"{position} {number_text(round(size, 5))} K" for position, size in run.differences().items()
        )
        return f"Against the first position, without the probes' offsets: {differences}."
    lists = {
        name: values
        for name in run.__struct_fields__
        if name != "logs" and isinstance(values := getattr(run, name), tuple)
    }
    means = (f"{name} {number_text(round(float(np.mean(values)), 5))} °C" for name, values in lists.items())
    return f"{capfirst('; '.join(means))}."
