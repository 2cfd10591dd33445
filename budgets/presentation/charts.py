import math
from collections.abc import Mapping, Sequence

from budgets.presentation.summary import CurveView, Summary
from labcal.core.plots import Plot, Trace
from labcal.metrology.monte_carlo import MonteCarloCheck
from labcal.metrology.planning import Forecast


def deviation_plot(summary: Summary) -> Plot:
    """The printed values, so that plot and table agree."""
    traces = []
    for group in summary.groups:
        names = [
            f"Channel {group.channel}" if summary.has_channels else "",
            group.stage.replace("_", " ") if summary.has_stages else "",
        ]
        traces.append(
            Trace(
                "points",
                tuple(float(entry.point.printed.nominal) for entry in group.entries),
                tuple(float(entry.deviation) for entry in group.entries),
                ", ".join(filter(None, names)).capitalize() or f"{summary.quantity.capitalize()} ± U",
                tuple(float(entry.point.printed.expanded_uncertainty) for entry in group.entries),
            )
        )
    unit = summary.unit
    return Plot(f"Temperature ({unit})", f"{summary.quantity.capitalize()} ({unit})", (*traces, *_limits(summary)))


def residual_plot(curve: CurveView) -> Plot:
    band = Trace(
        "band",
        tuple(row.temperature for row in curve.table),
        (0.0,) * len(curve.table),
        "± U of the curve",
        tuple(map(curve.expanded_in_kelvin, curve.table)),
    )
    points = Trace("points", curve.fit.temperatures, curve.fit.residuals, "Residual")
    return Plot("Temperature (°C)", "Residual (K)", (band, points) if curve.table else (points,))


def histogram(check: MonteCarloCheck, label: str) -> Plot:
    height = max(check.histogram_densities)
    low, high = check.interval
    return Plot(
        label,
        "Probability density",
        (
            Trace("bars", check.histogram_edges, check.histogram_densities),
            Trace("joined", (low, high), (1.06 * height,) * 2, "Monte Carlo interval"),
            Trace("limit", (check.gum_interval[0],) * 2, (0.0, 1.06 * height), "± U"),
            Trace("limit", (check.gum_interval[1],) * 2, (0.0, 1.06 * height)),
        ),
        from_zero=True,
    )


def decision_plot(value: float, uncertainty: float, lower: float | None, upper: float | None) -> Plot | None:
    """None where the uncertainty is too small beside the value to be drawn."""
    if uncertainty <= 1e-9 * max(abs(value), 1e-100):
        return None
    steps = [step / 10 for step in range(-40, 41)]
    density = Trace(
        "line",
        tuple(value + step * uncertainty for step in steps),
        tuple(math.exp(-(step**2) / 2) for step in steps),
        "Where the true value may lie",
    )
    limits = [limit for limit in (lower, upper) if limit is not None]
    edges = (Trace("limit", (at, at), (0.0, 1.0), "" if index else "Limits") for index, at in enumerate(limits))
    return Plot("Value", "Relative probability density", (density, *edges), from_zero=True)


def forecast_plot(choices: Mapping[str, Sequence[Forecast]]) -> Plot:
    traces = []
    for label, forecasts in choices.items():
        found = sorted((each.nominal, each.result.budget.expanded_uncertainty) for each in forecasts if each.result)
        traces.append(Trace("joined", tuple(t for t, _ in found), tuple(u for _, u in found), label))
    return Plot("Temperature (°C)", "Expanded uncertainty U (K)", tuple(traces), from_zero=True)


def _limits(summary: Summary) -> list[Trace]:
    sign = 1 if summary.quantity == "error" else -1
    traces: list[Trace] = []
    for side in ("lower", "upper"):
        limits = {
            float(point.printed.nominal): sign * float(limit)
            for point in summary.results.points
            if point.conformity and (limit := getattr(point.conformity, side)) is not None
        }
        if len(limits) > 1:
            temperatures = tuple(sorted(limits))
            traces.append(
                Trace("limit", temperatures, tuple(map(limits.__getitem__, temperatures)), "" if traces else "Limits")
            )
    return traces
