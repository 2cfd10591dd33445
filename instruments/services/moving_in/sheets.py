"""A file's rows as typed values under their fields, with whatever must be asked first."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import msgspec

from instruments.models import SheetImport
from instruments.models.sheet_imports import SheetColumn, SheetWording
from instruments.services.moving_in.fields import Field, fields_of, match_columns
from instruments.services.moving_in.measures import (
    Measure,
    is_scaled,
    read_heading,
    read_measure,
    read_range,
    unit_named,
)
from instruments.services.moving_in.wording import NOTHING, TABLE_HOLDS
from labcal.metrology.units import number_text
from labcal.tables.errors import TableError, quoted
from labcal.tables.numbers import parse_number
from labcal.tables.questions import Choice, Inquiry, Question
from labcal.tables.records import read_records

# Nobody else can save while an import is written.
MOST_ROWS = 20_000
MOST_COLUMNS = 200
MOST_WORDINGS = 200
_SAMPLES = 3
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f]")
_BY_ROW = "row"
_OF_SEVERAL_LINES = ("address", "customer_address", "notes")
_DASHES = ("-", "–", "—", "n/a", "N/A")


@dataclass
class Row:
    """`values` has no entry for an empty cell."""

    line: int
    values: dict[str, Any] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)


class Sheet:
    def __init__(self, found: SheetImport, content: bytes) -> None:
        self.found, self.fields = found, fields_of(found.holds)
        self._records = read_records(content, answers=found.answers)
        self._inquiry = Inquiry(found.answers, list(self._records.questions), list(self._records.warnings))
        self._check_shape()
        self._matched = match_columns(self._records.header, self.fields, found.columns)
        self.headers = {key: header for header, key in self._matched.items() if key}
        self.defaults = {key: _default(self.fields[key], text) for key, text in found.defaults.items()}
        self._rows = [Row(record.line) for record in self._records.rows]
        self._meanings: dict[tuple[str, str], str] = {}
        self.problems: list[str] = []
        self.table_holds = ""
        # Until the reader's own questions are answered, the headers may be another sheet's.
        if not self._records.questions:
            self._read_columns()

    @property
    def rows(self) -> list[Row]:
        left_out = set(self.found.left_out_lines)
        return [row for row in self._rows if row.line not in left_out]

    @property
    def left_out(self) -> list[Row]:
        left_out = set(self.found.left_out_lines)
        return [row for row in self._rows if row.line in left_out]

    @property
    def questions(self) -> list[Question]:
        """Those still open."""
        return list({each.field: each for each in reversed(self._inquiry.questions)}.values())[::-1]

    @property
    def warnings(self) -> tuple[str, ...]:
        unused = [quoted(each.header) for each in self.columns if not each.field and each.samples]
        return (*self._inquiry.warnings, *([f"Not imported: {', '.join(unused)}."] if unused else []))

    @property
    def columns(self) -> tuple[SheetColumn, ...]:
        return tuple(
            SheetColumn(header=header, field=key, samples=self._samples(header))
            for header, key in self._matched.items()
            if not self._records.questions
        )

    @property
    def wordings(self) -> tuple[SheetWording, ...]:
        """Of very many, those not understood come first."""
        every = [SheetWording(field=key, text=text, meaning=each) for (key, text), each in self._meanings.items()]
        return tuple(sorted(every, key=lambda each: bool(each.meaning))[:MOST_WORDINGS])

    def _check_shape(self) -> None:
        records = self._records
        if records.questions:
            return
        if not records.rows:
            raise TableError("The file has no rows below its header.")
        if len(records.rows) > MOST_ROWS:
            raise TableError(f"The file has {len(records.rows)} rows; an import takes {MOST_ROWS} at most. Split it.")
        if len(records.header) > MOST_COLUMNS:
            raise TableError(f"The file has {len(records.header)} columns; an import takes {MOST_COLUMNS} at most.")
        if unknown := [header for header in self.found.columns if header not in records.header]:
            raise TableError(f"The file has no column {quoted(unknown[0])}.")

    def _texts(self, header: str) -> list[str]:
        index = self._records.header.index(header)
        return [record.cells[index].replace("\r\n", "\n").replace("\xa0", " ") for record in self._records.rows]

    def _samples(self, header: str) -> tuple[str, ...]:
        return tuple(text[:40] for text in list(dict.fromkeys(filter(None, self._texts(header))))[:_SAMPLES])

    def _read_columns(self) -> None:
        for key, header in self.headers.items():
            kind = self.fields[key]
            for row, text in zip(self._rows, self._texts(header), strict=True):
                is_typed = kind.type != "text" or kind.choices or kind.structure
                if text and not (text in _DASHES and (is_typed or key in ("asset_number", "serial_number"))):
                    row.texts[key] = text
        for key, header in self.headers.items():
            kind = self.fields[key]
            readers = {"number": self._numbers, "date": self._dates, "range": self._ranges}
            readers.get(kind.type, self._words)(kind, header)
        self._take_coverage_factor()
        self._ask_for_sign()

    def _words(self, kind: Field, header: str) -> None:
        for row in self.rows:
            if not (text := row.texts.get(kind.key)):
                continue
            if _CONTROL.search(text):
                row.problems.append(f"{quoted(text)} under {quoted(header)} has a control character. Type it again.")
            elif kind.structure and (text[0] in "{[" or not kind.choices):
                try:
                    row.values[kind.key] = msgspec.json.decode(text, type=kind.structure)
                except msgspec.DecodeError as error:
                    row.problems.append(f"{quoted(text)} under {quoted(header)} is not as LabCal exports it: {error}.")
            elif not (meaning := self._meaning(kind, text)):
                row.problems.append(f"{quoted(text)} under {quoted(header)} is not understood. Choose what it means.")
            elif meaning != NOTHING or not kind.choices:
                row.values[kind.key] = meaning

    def _meaning(self, kind: Field, text: str) -> str:
        if not kind.choices:
            return text if kind.key in _OF_SEVERAL_LINES else re.sub(r"\s*[\t\r\n]\s*", " ", text)
        if (kind.key, text) not in self._meanings:
            chosen = self.found.meanings.get(kind.key, {}).get(text)
            self._meanings[kind.key, text] = chosen or kind.choices.meaning(text)
        return self._meanings[kind.key, text]

    def _dates(self, kind: Field, header: str) -> None:
        dates = self._records.dates(header)
        self._inquiry.questions += dates.questions
        for index, (row, day) in enumerate(zip(self._rows, dates.values, strict=True)):
            if day:
                row.values[kind.key] = day
            elif kind.key in row.texts:
                row.problems.append(dates.problems[index].cause)

    def _numbers(self, kind: Field, header: str) -> None:
        if is_scaled(header):
            cause = f"{quoted(header)} names a power of ten. Write its numbers in full, or do not import the column."
            self.problems.append(cause)
        numbers = self._records.numbers(header)
        self._inquiry.questions += numbers.questions
        unit = read_heading(header).unit
        for index, (row, number) in enumerate(zip(self._rows, numbers.values, strict=True)):
            if kind.key not in row.texts:
                continue
            if read := (number, "") if number is not None else read_measure(row.texts[kind.key]):
                own = read[1] or unit or self._asked_unit(kind, header, row, read[0])
                row.values[kind.key] = Measure(read[0], own, quoted(header))
            else:
                row.problems.append(numbers.problems[index].cause)

    def _ranges(self, kind: Field, header: str) -> None:
        for row in self.rows:
            if not (text := row.texts.get(kind.key)):
                continue
            if read := read_range(text):
                unit = read[2] or read_heading(header).unit or self._asked_unit(kind, header, row, read[1])
                row.values[kind.key] = tuple(Measure(end, unit, quoted(header)) for end in read[:2])
            else:
                row.problems.append(f"{quoted(text)} under {quoted(header)} is not a range such as “−50 to 200”.")

    def _asked_unit(self, kind: Field, header: str, row: Row, sample: Decimal) -> str:
        if not kind.units:
            return ""
        own = unit_named(row.texts.get("unit", ""))
        choices = [Choice(unit, unit, str(Measure(sample, unit, ""))) for unit in kind.units]
        if "unit" in self.headers:
            choices.append(Choice(_BY_ROW, f"As under {quoted(self.headers['unit'])}", str(Measure(sample, own, ""))))
        answer = self._inquiry.ask(f"unit_{kind.key}", f"In which unit is {quoted(header)}?", choices)
        if answer == _BY_ROW and not own:
            row.problems.append(f"The row gives no unit for {quoted(header)}.")
        return own if answer == _BY_ROW else answer

    def _take_coverage_factor(self) -> None:
        """From a header such as “U (k = 2)”."""
        header = self.headers.get("uncertainty", "")
        if factor := read_heading(header).coverage_factor:
            for row in self._rows:
                row.values.setdefault("coverage_factor", Measure(factor, "", quoted(header)))

    def _ask_for_sign(self) -> None:
        """Certificates and their copies call either one by the other's name, so the header is never trusted."""
        rows = [row for row in self.rows if "deviation" in row.values]
        if rows:
            row = next((row for row in rows if row.values["deviation"].number), rows[0])
            choices = [Choice(value, label, _under_sign(row, value)) for value, label in TABLE_HOLDS.items()]
            text = f"Does {quoted(self.headers['deviation'])} hold corrections or errors?"
            self.table_holds = self._inquiry.ask("table_holds", text, choices)


def _under_sign(row: Row, holds: str) -> str:
    deviation = row.values["deviation"]
    correction = deviation.number if holds == "corrections" else -deviation.number
    size = f"{number_text(float(abs(correction)))} {deviation.unit}"
    return f"in line {row.line} the standard reads {size} too {'low' if correction > 0 else 'high'}"


def _default(kind: Field, text: str) -> Any:
    if kind.type == "number":
        return Measure(parse_number(text), kind.units[0] if kind.units else "", kind.name)
    return text


def labels_of(fields: Mapping[str, Field]) -> dict[str, str]:
    return {key: each.name for key, each in fields.items()}
