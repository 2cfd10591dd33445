"""A file's cells, held as places in its bytes so that none becomes a Python object until it is shown."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from labcal.tables.arrays import Integers, groups
from labcal.tables.catalogue import Catalogue
from labcal.tables.limits import MAX_CELLS, MAX_COLUMNS, refuse_beyond
from labcal.tables.moment_shapes import Places
from labcal.tables.shapes import Shape, unquote

NO_CELL = -1
# Stands for the separator of a workbook, whose cells were never one text.
WORKBOOK = "\x00"

# Work is done in batches that stay in the processor's cache.
BATCH = 2**15


@dataclass(eq=False)
class Grid:
    """Cells are numbered through the file. One more, empty, ends `starts` and `ends`, so that NO_CELL can index."""

    content: bytes
    starts: Integers
    ends: Integers
    # The first cell of each row, and the number of cells at the end.
    offsets: Integers
    lines: Integers
    separator: str
    on_progress: Callable[[float], None] | None = None

    @classmethod
    def of_cells(cls, content: bytes, widths: Integers, lines: Integers) -> "Grid":
        """From cells that each end with a zero byte."""
        ends = np.flatnonzero(np.frombuffer(content, np.uint8) == 0)
        return cls.of_ends(content, ends, np.concatenate([[0], np.cumsum(widths)]), lines, WORKBOOK)

    @classmethod
    def of_rows(cls, rows: Sequence[Sequence[str]], lines: Sequence[int]) -> "Grid":
        content = "".join(cell.replace("\x00", " ") + "\x00" for row in rows for cell in row).encode(errors="replace")
        return cls.of_cells(content, np.array([len(row) for row in rows], np.int64), np.array(lines, np.int64))

    @classmethod
    def of_ends(cls, content: bytes, ends: Integers, offsets: Integers, lines: Integers, separator: str) -> "Grid":
        starts, closed = (np.zeros(len(ends) + 1, np.int32) for _ in range(2))
        closed[:-1] = ends
        np.add(closed[:-2], 1, out=starts[1:-1])
        return cls(content, starts, closed, offsets.astype(np.int32), lines, separator)

    @property
    def height(self) -> int:
        return len(self.lines)

    @cached_property
    def widths(self) -> Integers:
        return np.diff(self.offsets)

    def cells(self, rows: Integers, column: int) -> Integers:
        cells = self.offsets[rows] + column
        return cells if column < self._narrowest else np.where(self.widths[rows] > column, cells, NO_CELL)

    @cached_property
    def _narrowest(self) -> int:
        return int(self.widths.min())

    def line_of(self, cells: Integers) -> Integers:
        return self.lines[np.searchsorted(self.offsets, cells, side="right") - 1]

    def text(self, cell: int) -> str:
        text = self.content[self.starts[cell] : self.ends[cell]].decode(errors="replace")
        return text.strip() if self.separator == WORKBOOK else unquote(text)

    def row(self, row: int) -> list[str]:
        return [self.text(cell) for cell in range(self.offsets[row], self.offsets[row + 1])]

    def labels(self, cells: Integers) -> tuple[list[str], Integers]:
        """The distinct texts of the cells in order of appearance, and which of them each cell has."""
        first_cells: dict[bytes, int] = {}
        spans = zip(cells.tolist(), self.starts[cells].tolist(), self.ends[cells].tolist(), strict=True)
        twins = np.array([first_cells.setdefault(self.content[start:end], cell) for cell, start, end in spans])
        codes: dict[str, int] = {}
        code_of = {cell: codes.setdefault(self.text(cell), len(codes)) for cell in first_cells.values()}
        return list(codes), np.array([code_of[cell] for cell in twins.tolist()], np.int64)

    @cached_property
    def kinds(self) -> Integers:
        """The kind of every cell, indexed by column and then row."""
        width = int(self.widths.max(initial=1))
        if width > MAX_COLUMNS:
            refuse_beyond(width, MAX_COLUMNS, "columns", line=int(self.lines[self.widths.argmax()]))
        refuse_beyond(width * self.height // 4, MAX_CELLS, "cells")
        shapes, codes = self._shapes
        kinds = np.zeros((width, self.height), np.uint8)
        of_cells = np.array([shape.kind for shape in shapes], np.uint8).take(codes[:-1])
        kinds.T[np.arange(width) < self.widths[:, None]] = of_cells
        return kinds

    @property
    def shapes(self) -> list[Shape]:
        return self._shapes[0]

    @property
    def shape_codes(self) -> Integers:
        """For every cell, the place of its shape in `shapes`."""
        return self._shapes[1]

    def shape(self, cell: int) -> Shape:
        return self.shapes[int(self.shape_codes[cell])]

    def by_shape(self, cells: Integers) -> Iterator[tuple[Shape, Integers]]:
        """Each shape among the cells, with its positions in `cells`."""
        return ((self.shapes[code], positions) for code, positions in groups(self.shape_codes[cells]))

    def integers(self, starts: Integers, places: Places) -> Integers:
        """The number that the digits at `places`, 17 at most, make in each of the cells that begin at `starts`."""
        content = np.frombuffer(self.content, np.uint8)
        total = np.zeros(len(starts), np.int64)
        for first in range(0, len(starts), BATCH):
            some, part = starts[first : first + BATCH], total[first : first + BATCH]
            for place in places:
                part *= 10
                part += content[place:].take(some)
        total -= int("0" + "1" * len(places)) * ord("0")
        return total

    @cached_property
    def _shapes(self) -> tuple[list[Shape], Integers]:
        catalogue = Catalogue()
        codes = np.zeros(len(self.starts), np.int32)
        for first in range(0, len(codes) - 1, BATCH):
            batch = slice(first, min(first + BATCH, len(codes) - 1))
            codes[batch] = catalogue.codes(self.content, self.starts[batch], self.ends[batch])
            if self.on_progress:
                self.on_progress(first / len(codes))
        return catalogue.shapes, codes
