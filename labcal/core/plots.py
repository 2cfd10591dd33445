"""Plots as values, drawn as SVG. One drawing serves page and PDF."""

import base64
import io
import math
import threading
from dataclasses import dataclass
from datetime import date
from functools import cache, lru_cache
from typing import Any, Literal

from django.conf import settings

# Told apart by people with any common colour blindness (Okabe and Ito), after LabCal's own blue.
COLOURS = ("#0f6488", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
LIMIT_COLOUR = "#ab2424"
MARKERS = "osD^v<>"
LARGEST_LEGEND = 13
# The width of the axes, and of a legend's key with its spacing.
_LINE_CHARACTERS, _KEY_CHARACTERS = 98, 10
# Matplotlib's settings and font cache are shared by all threads.
_drawing = threading.Lock()


@dataclass(frozen=True)
class Trace:
    """`spread` is the half-height of error bars or of a band. For bars, `x` holds their edges."""

    style: Literal["points", "line", "joined", "limit", "band", "bars"]
    x: tuple[float, ...] | tuple[date, ...]
    y: tuple[float, ...]
    label: str = ""
    spread: tuple[float, ...] = ()


@dataclass(frozen=True)
class Plot:
    x_label: str
    y_label: str
    traces: tuple[Trace, ...]
    from_zero: bool = False
    decimal_sign: str = "."

    @property
    def svg(self) -> bytes:
        return _draw(self)

    @property
    def data_url(self) -> str:
        return "data:image/svg+xml;base64," + base64.b64encode(self.svg).decode()


@lru_cache(maxsize=64)
def _draw(plot: Plot) -> bytes:
    # Imported late: it takes most of a second, and most processes never draw.
    import matplotlib
    from matplotlib.figure import Figure

    with _drawing, matplotlib.rc_context(_style()):
        figure = Figure(figsize=(7.2, 3.1))
        figure.subplots_adjust(left=0.1, right=0.98, bottom=0.155, top=0.88)
        axes = figure.add_subplot(xlabel=plot.x_label, ylabel=plot.y_label)
        colours = [trace for trace in plot.traces if trace.style not in ("limit", "band")]
        for trace in plot.traces:
            _add(axes, trace, colours.index(trace) if trace in colours else 0)
        _finish(axes, plot)
        output = io.BytesIO()
        figure.savefig(output, format="svg", metadata={"Date": None, "Creator": None})
    return output.getvalue()


def _add(axes: Any, trace: Trace, index: int) -> None:
    style = {"color": COLOURS[index % len(COLOURS)], "label": trace.label or None}
    marker = {"marker": MARKERS[index % len(MARKERS)], "markersize": 4}
    match trace.style:
        case "points" | "joined":
            line = "-" if trace.style == "joined" else "none"
            axes.errorbar(trace.x, trace.y, trace.spread or None, linestyle=line, capsize=3, **marker, **style)
        case "line":
            axes.plot(trace.x, trace.y, **style)
        case "limit":
            axes.plot(trace.x, trace.y, linestyle="--", linewidth=1, **style | {"color": LIMIT_COLOUR})
        case "band":
            edges = ([y + sign * spread for y, spread in zip(trace.y, trace.spread, strict=True)] for sign in (-1, 1))
            axes.fill_between(trace.x, *edges, alpha=0.13, linewidth=0, **style)
        case "bars":
            axes.stairs(trace.y, trace.x, fill=True, alpha=0.6, **style)


def _finish(axes: Any, plot: Plot) -> None:
    from matplotlib.dates import ConciseDateFormatter

    def tick(value: float, _: int) -> str:
        return f"{round(value, 12) + 0:.9g}".replace("-", "−").replace(".", plot.decimal_sign)

    is_dated = any(trace.x and isinstance(trace.x[0], date) for trace in plot.traces)
    axes.xaxis.set_major_formatter(ConciseDateFormatter(axes.xaxis.get_major_locator()) if is_dated else tick)  # type: ignore[no-untyped-call]
    axes.yaxis.set_major_formatter(tick)
    if plot.from_zero:
        axes.set_ylim(0, 1.1 * axes.get_ylim()[1])
    if 0 < len(labels := [trace.label for trace in plot.traces if trace.label]) <= LARGEST_LEGEND:
        columns = _legend_columns(labels)
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=columns, frameon=False, borderaxespad=0)
        axes.figure.subplots_adjust(top=max(0.4, 0.945 - 0.065 * math.ceil(len(labels) / columns)))


def _legend_columns(labels: list[str]) -> int:
    widths = [len(label) + _KEY_CHARACTERS for label in labels]
    return len(labels) if sum(widths) <= _LINE_CHARACTERS else max(1, _LINE_CHARACTERS // max(widths))


@cache
def _style() -> dict[Any, Any]:
    from matplotlib import font_manager

    font_manager.fontManager.addfont(settings.FONT_FOLDER / "SourceSansPro-Regular.ttf")
    return {
        "font.family": ["Source Sans Pro", "DejaVu Sans"],
        "font.size": 10,
        "text.parse_math": False,
        "svg.hashsalt": "labcal",
        "lines.linewidth": 1.2,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.edgecolor": "#55636f",
        "axes.grid": True,
        "axes.axisbelow": True,
        "grid.color": "#e4e8ec",
    }
