"""Which rows of a file are readings, among titles, settings, comments and footers."""

from dataclasses import dataclass

import numpy as np

from labcal.tables.arrays import Flags, Integers
from labcal.tables.errors import TableError
from labcal.tables.grid import Grid
from labcal.tables.shapes import EMPTY, MARKER, MOMENT, NUMBER, TEXT
from labcal.tables.vocabulary import SUMMARY, names_time, words

# Fewer rows than this, under another header, are a stray part of a preamble rather than a table.
LEAST_TABLE = 3
_SAMPLED_ROWS = 3000


@dataclass(frozen=True)
class Layout:
    """`tables` are the rows of readings under each distinct header, the longest first."""

    tables: list[Integers]
    numeric_columns: Integers
    time_column: int | None
    # Rows that hold numbers where readings stand, whether or not a table took them.
    numeric_rows: Flags
    headings: Flags


def find_layout(grid: Grid) -> Layout:
    typical = _typical_rows(grid.kinds)
    if not len(typical):
        raise TableError("No readings were found: no line holds a number in a cell of its own.", line=1)
    rows = _Rows(grid, typical)
    tables = rows.tables()
    if not tables:
        raise TableError("No rows of readings were found.", line=int(grid.lines[typical[0]]))
    return Layout(tables, rows.numeric, rows.time_column, rows.numbers > 0, rows.headings)


def _count(flags: Flags) -> Integers:
    counts: Integers = flags.sum(axis=0, dtype=np.int16)
    return counts


def _first_filled(kinds: Integers) -> tuple[Integers, Integers]:
    """The column and kind of each row's first cell that is not empty."""
    columns, found = np.zeros(kinds.shape[1], np.int16), kinds[0].copy()
    for column in range(1, len(kinds)):
        open_rows = found == EMPTY
        if not open_rows.any():
            break
        np.copyto(found, kinds[column], where=open_rows)
        np.copyto(columns, column, where=open_rows)
    return columns, found


def _typical_rows(all_kinds: Integers) -> Integers:
    """A sample of the rows in the pattern that carries most readings."""
    candidates = np.flatnonzero((all_kinds == NUMBER).any(axis=0))
    candidates = candidates[:: len(candidates) // _SAMPLED_ROWS + 1]
    if not len(candidates):
        return candidates
    kinds = all_kinds[:, candidates]
    values = _count(kinds > TEXT).astype(float)
    timed = (kinds == MOMENT).any(axis=0)
    labelled = _first_filled(kinds)[1] == TEXT
    patterns = (kinds > TEXT).argmax(axis=0) * 4 + labelled * 2 + timed
    # Settings are numbers too, but few, after a label, and without a time.
    weights = values**2 / _count(kinds != EMPTY) * np.where(timed, 4, np.where(labelled, 0.25, 1))
    best = patterns == np.bincount(patterns, weights).argmax()
    # A time in a few rows only, or a mistyped number that looks like a date, does not make the others strays.
    first = best.argmax()
    alike = ~timed & (labelled == labelled[first]) & (kinds[kinds[:, first] == NUMBER] == NUMBER).all(axis=0)
    alike &= _count(kinds == TEXT) <= _count(kinds == TEXT)[first]
    typical: Integers = candidates[alike if timed[first] and alike.sum() > best.sum() else best]
    return typical


class _Rows:
    """Every row compared with the typical ones."""

    def __init__(self, grid: Grid, typical: Integers) -> None:
        self.grid = grid
        kinds, sample = grid.kinds, grid.kinds[:, typical]
        is_numeric = (sample == NUMBER).any(axis=1) & ((sample > TEXT).sum(axis=1) >= (sample == TEXT).sum(axis=1))
        is_numeric &= (sample == NUMBER).sum(axis=1) > (sample == MOMENT).sum(axis=1)
        self.numeric = np.flatnonzero(is_numeric)
        self.time_column = self._time_column(sample)
        self.numbers, self.texts = _count(kinds[self.numeric] == NUMBER), _count(kinds[self.numeric] == TEXT)
        self.values = self.numbers + _count(kinds[self.numeric] == MARKER)
        self.filled = _count(kinds != EMPTY)
        self.usual_filled = int(np.median(self.filled[typical]))
        first_column, first_kind = _first_filled(kinds)
        self.labelled = first_kind == TEXT
        self.usually_labelled = bool(self.labelled[typical[0]])
        self.label_among_numbers = self.labelled & is_numeric[first_column]
        self.fits, self.firm = self._untimed() if self.time_column is None else self._timed(self.time_column)
        self._drop_summaries(first_column)
        self.headings = ~self.fits & (self.texts * 2 >= len(self.numeric)) & (self.texts > self.numbers)
        self.headings &= self.filled >= min(2, self.usual_filled)

    def _time_column(self, sample: Integers) -> int | None:
        usual = np.flatnonzero((sample == MOMENT).any(axis=1))
        if not (sample == MOMENT).any(axis=0).all():
            return None
        kinds = self.grid.kinds
        counts = ((kinds[usual] == MOMENT) & (kinds == NUMBER).any(axis=0)).sum(axis=1)
        return int(usual[np.argmax(counts >= 0.98 * counts.max())])

    def _timed(self, column: int) -> tuple[Flags, Flags]:
        """Rows that may be readings, and those that surely are."""
        fits = self.grid.kinds[column] == MOMENT
        fits[self._date_captions(np.flatnonzero(fits), column)] = False
        return fits, fits & (self.values > 0) & ~(self.label_among_numbers & (column > self.numeric[:1]).any())

    def _date_captions(self, rows: Integers, column: int) -> Integers:
        """Lines that hold only a date, among rows that give only the time of day."""
        lone = rows[self.filled[rows] == 1]
        if not 0 < len(lone) * 2 < len(rows):
            return np.zeros(0, np.int64)
        usual = self.grid.shape(int(self.grid.offsets[np.setdiff1d(rows, lone)[0]]) + column).moment
        dated = np.array([bool(shape.moment and shape.moment.has_date) for shape in self.grid.shapes])
        is_caption = dated[self.grid.shape_codes[self.grid.cells(lone, column)]] & (not (usual and usual.has_date))
        captions: Integers = lone[is_caption]
        return captions

    def _untimed(self) -> tuple[Flags, Flags]:
        fits = (self.values > 0) & (self.values >= self.texts)
        labels = np.flatnonzero(fits & self.label_among_numbers)
        # “about 20.1” is a spoilt reading; “Gain” names a row that is not one.
        fits[labels] = [any(map(str.isdigit, next(filter(None, self.grid.row(row))))) for row in labels.tolist()]
        if self.usual_filled > 1:
            lone = np.flatnonzero(fits & (self.filled == 1) & (self.grid.kinds[0] == NUMBER))
            fits[lone] = [not self._is_caption(row) for row in lone.tolist()]
        firm = fits & (self.numbers > 0) & (self.labelled == self.usually_labelled)
        return fits, firm & ((self.filled > 1) | (self.usual_filled < 3))

    def _is_caption(self, row: int) -> bool:
        """A number alone in its line, such as “50 °C”, may head the readings of a point."""
        shape = self.grid.shape(int(self.grid.offsets[row])).number
        before_header = row + 1 < self.grid.height and self.texts[row + 1] > self.numbers[row + 1]
        return bool((shape and shape.unit) or before_header or row == 0 or not self.filled[row - 1])

    def _drop_summaries(self, first_column: Integers) -> None:
        rows = np.flatnonzero(self.fits & self.labelled)
        texts, codes = self.grid.labels(self.grid.offsets[rows] + first_column[rows])
        summaries = rows[np.array([bool(SUMMARY.fullmatch(words(text))) for text in texts], bool)[codes]]
        self.fits[summaries] = self.firm[summaries] = False

    def tables(self) -> list[Integers]:
        found: dict[tuple[str, ...], list[Integers]] = {}
        header: tuple[str, ...] = ()
        firm = np.flatnonzero(self.firm)
        bounds = np.concatenate([[-1], np.flatnonzero(self.headings), [self.grid.height]])
        sections = np.searchsorted(firm, bounds)
        for index in np.flatnonzero(np.diff(sections)):
            above, below = int(bounds[index]), int(bounds[index + 1])
            heading = tuple(self.grid.row(above)) if above >= 0 else ()
            while heading and not heading[-1]:
                heading = heading[:-1]
            if self._begins_table(heading, header, sections[index]):
                header = heading
            first, last = int(firm[sections[index]]), int(firm[sections[index + 1] - 1])
            found.setdefault(header, []).append(self._section(above, first, last, below))
        return sorted((np.concatenate(parts) for parts in found.values()), key=len, reverse=True)

    def _begins_table(self, heading: tuple[str, ...], header: tuple[str, ...], rows_before: int) -> bool:
        """Whether a line of words is a new header, rather than a message in the midst of the readings."""
        if self.time_column is None or rows_before < LEAST_TABLE:
            return rows_before < LEAST_TABLE or sum(map(bool, heading)) >= self.usual_filled
        name = "".join(heading[self.time_column : self.time_column + 1])
        return names_time(name) or name == "".join(header[self.time_column : self.time_column + 1])

    def _section(self, above: int, first: int, last: int, below: int) -> Integers:
        labels_inside = bool((self.fits & self.labelled)[first : last + 1].any()) if first > above + 1 else False
        while first - 1 > above and self._belongs(first - 1, labels_inside, under_header=first - 2 == above >= 0):
            first -= 1
        while last + 1 < below and self._belongs(last + 1, labels_inside=False, under_header=True):
            last += 1
        return first + np.flatnonzero(self.fits[first : last + 1])

    def _belongs(self, row: int, labels_inside: bool, under_header: bool) -> bool:
        """Whether a doubtful row that touches the readings is one of them."""
        if not self.fits[row]:
            return False
        if self.time_column is None:
            if not any(letter.isalnum() for cell in self.grid.row(row) for letter in cell):
                return False
            spoilt = self.label_among_numbers[row] and under_header
            return bool(spoilt or (labels_inside if self.labelled[row] else under_header))
        if self.labelled[row]:
            return bool(self.values[row] > self.texts[row])
        return bool(under_header or self.values[row] or (self.filled[row] > 1 and not self.texts[row]))
