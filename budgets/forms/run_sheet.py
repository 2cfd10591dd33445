"""The grid in which a point's readings are typed or pasted."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from budgets.models import Point, Reading
from budgets.models.readings import Cell
from budgets.services.readings import MOST_CYCLES, held, latest_readings
from budgets.services.sheet import Column, columns_of
from labcal.metrology import kinds
from labcal.metrology.units import difference_from_base, from_base
from labcal.metrology.values import MetrologyError
from labcal.tables.numbers import NotANumberError, parse_number

# More cells than this are shown, but changed only through the API or an import.
MOST_INPUTS = 20_000
_CELL_NAME = re.compile(r"\d+(-\d+){4}")


def name_of(cell: Cell) -> str:
    return "-".join(str(int(part)) for part in cell)


@dataclass
class RunSheet:
    """`seen` is what each cell held when the page was made, so only what the technician changed is written."""

    point: Point
    data: Mapping[str, Any] | None = None
    errors: dict[Cell, str] = field(default_factory=dict)
    # Typed into a column that the point no longer has.
    homeless: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.columns = columns_of(self.point)
        self.latest = latest_readings(self.point)
        self.cycles = range(1, self._row_count() + 1)
        self.cells = [column.cell(cycle) for cycle in self.cycles for column in self.columns]
        self.seen = {cell: held(self.latest.get(cell)) for cell in self.cells}
        self.typed = dict(self.seen)
        if self.data is not None:
            self._take(self.data)

    @property
    def is_editable(self) -> bool:
        is_free = any(not column.is_locked for column in self.columns) and len(self.cells) <= MOST_INPUTS
        return is_free and not self.point.is_discarded and self.point.session.status != "cancelled"

    @property
    def seen_text(self) -> str:
        return json.dumps({name_of(cell): text for cell, text in self.seen.items() if text})

    def changes(self) -> dict[Cell, Decimal | None]:
        """Valid only while `errors` is empty."""
        changes: dict[Cell, Decimal | None] = {}
        for cell, text in self.typed.items():
            try:
                if text != self.seen[cell]:
                    changes[cell] = parse_number(text) if text else None
            except NotANumberError as error:
                self.errors[cell] = str(error)
        return changes

    def overtaken(self, found: Mapping[Cell, str]) -> None:
        for cell, text in found.items():
            self.seen[cell] = text
            self.errors[cell] = (
                f"Somebody else saved {text or 'an exclusion'} here meanwhile. Saving again replaces it."
            )

    def answer(self, *, is_saved: bool) -> dict[str, dict[str, str]]:
        """For a page that saves as it goes: what the cells that it sent hold now, and what is wrong with any."""
        saved = (
            {cell: "" if value is None else f"{value:f}" for cell, value in self.changes().items()} if is_saved else {}
        )
        now = saved | {cell: self.seen[cell] for cell in self.errors}
        return {
            "held": {name_of(cell): text for cell, text in now.items()},
            "errors": {name_of(cell): text for cell, text in self.errors.items()},
        }

    def headings(self) -> list[tuple[Column, dict[str, str]]]:
        return [(column, _scale(column, self.point)) for column in self.columns]

    def rows(self) -> list[tuple[int, list[dict[str, Any]]]]:
        return [(cycle, [self._input(column, cycle) for column in self.columns]) for cycle in self.cycles]

    def messages(self) -> list[str]:
        names = {column.key: column for column in self.columns}
        return [f"{names[cell[:4]]}, cycle {cell.cycle}: {error}" for cell, error in self.errors.items()]

    def statistics(self) -> list[dict[str, str]]:
        return [
            _statistics([held(self.latest.get(column.cell(cycle))) for cycle in self.cycles]) for column in self.columns
        ]

    def _row_count(self) -> int:
        typed = str((self.data or {}).get("count", ""))
        asked = int(typed) if typed.isascii() and typed.isdecimal() and len(typed) < 9 else 0
        least = self.point.session.procedure.minimum_cycles
        return min(MOST_CYCLES, max(asked, least, *(cell.cycle for cell in self.latest)))

    def _take(self, data: Mapping[str, Any]) -> None:
        try:
            seen = dict(json.loads(data.get("seen", "{}")))
        except (ValueError, TypeError, RecursionError):
            seen = {}
        known = set(map(name_of, self.cells))
        gone = (name for name in data if _CELL_NAME.fullmatch(name) and name not in known)
        self.homeless = [text for name in gone if (text := data[name].strip()) not in ("", seen.get(name))]
        for cell in self.cells:
            name = name_of(cell)
            # A cell that was not touched shows what it holds now.
            if name in data and (text := data[name].strip()) != seen.get(name, ""):
                self.typed[cell], self.seen[cell] = text, str(seen.get(name, ""))

    def _input(self, column: Column, cycle: int) -> dict[str, Any]:
        cell = column.cell(cycle)
        reading = self.latest.get(cell)
        return {
            "name": name_of(cell),
            "column": column,
            "text": self.typed[cell],
            "excluded": reading.text if reading and reading.status == Reading.Status.EXCLUDED else "",
            "line": reading.line if reading else None,
            "error": self.errors.get(cell),
        }


def _scale(column: Column, point: Point) -> dict[str, str]:
    """In the column's unit: the reading to expect, the worth of one kelvin, and the stability criterion."""
    instrument, expected, kelvin = column.instrument, point.nominal, 1.0
    if instrument.kind in kinds.SENSORS:
        record = instrument.calibrationrecords.filter(status="approved").first() if column.side == "reference" else None
        characteristic = record.characteristic if record else instrument.characteristic
        if not characteristic or column.unit == "ratio":
            return {}
        try:
            expected, kelvin = characteristic.signal(expected), abs(characteristic.slope(expected))
        except MetrologyError:
            return {}
    expected, kelvin = (
        from_base(expected, column.unit) * (-1 if column.reversed else 1),
        difference_from_base(kelvin, column.unit),
    )
    return {
        "expected": repr(expected),
        "kelvin": repr(kelvin),
        "limit": repr(kelvin * point.session.procedure.stability_limit),
    }


def _statistics(texts: list[str]) -> dict[str, str]:
    values = [Decimal(text) for text in texts if text]
    if not values:
        return {}
    places = max(len(text.partition(".")[2]) for text in texts)
    return {"mean": f"{sum(values) / len(values):.{places + 1}f}", "range": f"{max(values) - min(values):f}"}
