"""What reading a logger's file gives. Rows are counted from 0; lines are the file's own, from 1."""

from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property

import numpy as np

from labcal.tables.arrays import Floats, Integers
from labcal.tables.decimals import exact_number
from labcal.tables.errors import TableError, quoted
from labcal.tables.grid import NO_CELL, Grid
from labcal.tables.questions import Question


@dataclass(frozen=True, eq=False)
class Source:
    """The cell that each of a channel's rows came from."""

    grid: Grid
    cells: Integers
    thousands: str


@dataclass(frozen=True, eq=False)
class Channel:
    name: str
    unit: str | None
    # One for each row of the log, NaN where the reading is missing.
    values: Floats = field(repr=False)
    source: Source = field(repr=False)
    # Rows whose readings are kept although they look like nonsense.
    suspect_rows: tuple[int, ...] = field(default=(), repr=False)

    @cached_property
    def count(self) -> int:
        return int(np.count_nonzero(~np.isnan(self.values)))

    @cached_property
    def mean(self) -> float | None:
        return self.mean_of(0, len(self.values) - 1)

    def mean_of(self, first_row: int, last_row: int) -> float | None:
        """The mean of the valid readings from `first_row` to `last_row`, both included."""
        values = self.values[first_row : last_row + 1]
        valid = values[~np.isnan(values)]
        return float(valid.mean()) if len(valid) else None

    def text(self, row: int) -> str | None:
        """The reading with its own digits, spelled with a point and an ASCII sign: `30,10` gives `30.10`."""
        if np.isnan(self.values[row]):
            return None
        number = exact_number(self.source.grid, int(self.source.cells[row]), self.source.thousands)
        plain = format(number, "f")
        return plain if len(plain) <= 30 else str(number)

    def line(self, row: int) -> int | None:
        """The line of the file, or row of the sheet, that holds this reading."""
        cell = self.source.cells[[row]]
        return None if cell[0] == NO_CELL else int(self.source.grid.line_of(cell)[0])

    def at_rows(self, rows: Integers) -> "Channel":
        """The channel rearranged so that its row i is `rows[i]`; a negative entry is a missing reading."""
        absent = rows < 0
        return replace(
            self,
            values=np.where(absent, np.nan, self.values[rows]),
            source=replace(self.source, cells=np.where(absent, NO_CELL, self.source.cells[rows])),
            suspect_rows=tuple(np.flatnonzero(np.isin(rows, self.suspect_rows)).tolist()),
        )


@dataclass(frozen=True, eq=False)
class Log:
    """While `questions` is not empty this is a preview under each question's first choice, and must not be stored."""

    channels: tuple[Channel, ...]
    start: datetime | None
    # Seconds since the first row.
    elapsed: Floats | None = field(repr=False)
    lines: Integers = field(repr=False)
    questions: tuple[Question, ...] = ()
    warnings: tuple[str, ...] = ()
    # What the source was told to reach: read like channels, but not measurements.
    set_points: tuple[Channel, ...] = ()
    # The other columns by name, each with what it was taken for.
    ignored: dict[str, str] = field(default_factory=dict)
    sheet: str | None = None

    @property
    def rows(self) -> int:
        return len(self.lines)

    def channel(self, name: str) -> Channel:
        for channel in self.channels + self.set_points:
            if channel.name == name:
                return channel
        names = ", ".join(quoted(channel.name) for channel in self.channels[:12])
        raise TableError(f"The file has no channel {quoted(name)}. It has {names}.", field="reference")
