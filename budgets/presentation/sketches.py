"""A log's lines in the coordinates of an inline SVG, on which windows can be dragged."""

import math
from dataclasses import dataclass

from budgets.models.log_imports import Sketch
from labcal.core.plots import COLOURS
from labcal.metrology.units import number_text

LEFT, TOP, WIDTH, HEIGHT, LEVELS = 64, 10, 1100, 300, 8


@dataclass(frozen=True)
class Drawing:
    sketch: Sketch

    left, top, width, height = LEFT, TOP, WIDTH, HEIGHT

    @property
    def span(self) -> tuple[float, float]:
        """That of the first line, with room around it: another channel's nonsense must not flatten the plot."""
        values = next((line.values for line in self.sketch.lines if line.values), (0.0,))
        room = max(0.06 * (max(values) - min(values)), 0.5, 1e-9 * abs(values[0]))
        return min(values) - room, max(values) + room

    @property
    def lines(self) -> list[tuple[str, str, str]]:
        """Name, colour and points."""
        low, high = self.span
        across = WIDTH / max(1, self.sketch.rows - 1)
        return [
            (
                line.name,
                COLOURS[number % len(COLOURS)],
                " ".join(
                    f"{LEFT + row * across:.1f},{TOP + HEIGHT * (1 - min(1, max(0, (value - low) / (high - low)))):.1f}"
                    for row, value in zip(line.rows, line.values, strict=True)
                ),
            )
            for number, line in enumerate(self.sketch.lines)
        ]

    @property
    def levels(self) -> list[tuple[int, str]]:
        low, high = self.span
        decade = 10.0 ** math.floor(math.log10((high - low) / LEVELS))
        step = next(each * decade for each in (1, 2, 5, 10) if (high - low) / (each * decade) <= LEVELS)
        levels = (count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1))
        return [(round(TOP + HEIGHT * (high - level) / (high - low)), number_text(level)) for level in levels]

    @property
    def times(self) -> list[tuple[int, str]]:
        return [
            (LEFT + WIDTH * step // (len(self.sketch.times) - 1), text) for step, text in enumerate(self.sketch.times)
        ]
