"""A log's lines in the coordinates of an inline SVG, on which windows can be dragged."""

from dataclasses import dataclass

from budgets.models.log_imports import Sketch
from labcal.core.plots import COLOURS
from labcal.metrology.units import number_text

LEFT, TOP, WIDTH, HEIGHT, LEVELS = 64, 10, 1100, 300, 5


@dataclass(frozen=True)
class Drawing:
    sketch: Sketch

    left, top, width, height = LEFT, TOP, WIDTH, HEIGHT

    @property
    def span(self) -> tuple[float, float]:
        """That of the first line, with room around it: another channel's nonsense must not flatten the plot."""
        values = next((line.values for line in self.sketch.lines if line.values), (0.0,))
        room = max(0.06 * (max(values) - min(values)), 0.5)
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
        return [
            (TOP + HEIGHT * step // (LEVELS - 1), number_text(round(high - (high - low) * step / (LEVELS - 1), 1)))
            for step in range(LEVELS)
        ]

    @property
    def times(self) -> list[tuple[int, str]]:
        return [
            (LEFT + WIDTH * step // (len(self.sketch.times) - 1), text) for step, text in enumerate(self.sketch.times)
        ]
