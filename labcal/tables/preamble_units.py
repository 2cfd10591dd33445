"""Units that stand above the table: for one channel by its name, or once for the whole file."""

import re
from collections.abc import Sequence

from labcal.tables.units import TEMPERATURE_WORD, TEMPERATURES, UNITS, is_other_quantity, known_unit
from labcal.tables.vocabulary import DIFFERENCE, UNIT, VALUE, words

_SENTENCE = re.compile(
    r"(?i)\W*(?:all )?(?:temperatures?|values|readings|temperaturen|werte) (?:are )?in (.{1,20}?)\.?"
)
_UNSURE = re.compile(r"^column |volt|emf|resist|current|power|output|heater|raw|adc|speed|flow")


class PreambleUnits:
    def __init__(self, preamble: Sequence[Sequence[str]]) -> None:
        self.by_name: dict[str, str] = {}
        # What is stated for temperatures, and for readings of any kind.
        self.of_temperatures: set[str] = set()
        self.of_all: set[str] = set()
        self._read_channel_list(preamble)
        for above, row in zip([[], *preamble], preamble, strict=False):
            self._read_statements([cell for cell in row if cell], "".join(above))

    def _read_channel_list(self, preamble: Sequence[Sequence[str]]) -> None:
        """A table with a row for each channel and a column of units."""
        column = 0
        for row in preamble:
            if column and (unit := known_unit("".join(row[column : column + 1]))):
                self.by_name |= dict.fromkeys(filter(None, row[: min(column, 2)]), unit)
            else:
                column = next((at for at, cell in enumerate(row) if UNIT.fullmatch(words(cell))), 0)

    def _read_statements(self, cells: list[str], above: str) -> None:
        for statement in {"\t".join(cells), *cells}:
            parts = [part for part in re.split(r"\s*[:=\t]\s*", statement) if part]
            if (sentence := _SENTENCE.fullmatch(statement)) and (unit := known_unit(sentence[1])):
                self.of_all.add(unit)
            elif len(parts) == 2 and (unit := known_unit(parts[1]) or known_unit(parts[1].split(" (")[0])):
                if UNIT.fullmatch(words(parts[0])):
                    self.of_all.add(unit)
                    self.by_name[above] = unit
                elif UNIT.search(words(parts[0])) or TEMPERATURE_WORD.search(parts[0]):
                    self.of_temperatures.add(unit)

    def of(self, name: str, *, alone: bool) -> str | None:
        if name in self.by_name:
            return self.by_name[name]
        found = (self.of_temperatures | self.of_all) & set(UNITS)
        if len(found) != 1:
            return None
        (unit,) = found
        if TEMPERATURE_WORD.search(name):
            return unit if unit in TEMPERATURES else None
        is_anonymous = VALUE.search(words(name)) or re.fullmatch(r"(?:column|ch|channel)(?: \d+)?", words(name))
        may_be_other = is_other_quantity(name) or DIFFERENCE.search(words(name)) or _UNSURE.search(words(name))
        return unit if (alone and is_anonymous) or (self.of_all == found and not may_be_other) else None
