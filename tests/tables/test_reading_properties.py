import csv
import io
import math
import random
from datetime import datetime, timedelta
from decimal import Decimal

import pytest

from labcal.tables.errors import TableError
from labcal.tables.reading import read_log
from labcal.tables.records import read_records
from labcal.tables.writing import write_xlsx
from tests.tables.test_reading_layouts import LAYOUTS

DATES = {
    "%Y-%m-%d": "ymd",
    "%d.%m.%Y": "dmy",
    "%m/%d/%Y": "mdy",
    "%d/%m/%y": "dmy",
    "%y-%m-%d": "ymd",
    "%d %b %Y": "dmy",
}
CLOCKS = ["%H:%M:%S", "%I:%M:%S %p", "%H:%M:%S:000", "%H:%M:%S.%f"]
UNITS = {"°C": "°C", "degC": "°C", "°F": "°F", "Ohm": "Ω", "kOhm": "kΩ", "µV": "µV", "mV": "mV"}
PREAMBLE = [["Bath run"], [], ["Operator:", "bench 2"], ["Channels", "4"], ["Gain", "1", "Offset", "0"], ["Note; a, b"]]


class RandomLog:
    def __init__(self, seed):
        chance = self.chance = random.Random(seed)
        self.start = datetime.fromisoformat("2020-01-01") + timedelta(seconds=chance.randrange(10**8))
        self.step = chance.choice([1, 10, 600, 7200])
        self.spellings = [chance.choice(list(UNITS)) for _ in range(chance.randint(1, 6))]
        places = chance.randint(0, 5)
        self.readings = [
            [
                None
                if row and chance.random() < 0.1
                else Decimal(chance.randint(-90_000, 90_000)).scaleb(-places) % 700
                for _ in self.spellings
            ]
            for row in range(chance.randint(1, 40))
        ]
        self.date, self.clock = chance.choice(list(DATES)), chance.choice(CLOCKS)
        self.mark, self.minus = chance.choice(".,"), chance.choice("-−")
        self.counter, self.split_time, self.unit_row = (chance.random() < 0.5 for _ in range(3))
        self.answers = {"date_order": DATES[self.date], "decimal_mark": "point" if self.mark == "." else "comma"}

    def header(self):
        lead = ["No."] * self.counter + (["Date", "Time"] if self.split_time else ["Timestamp"])
        if self.unit_row:
            return [lead + [f"Probe {n}" for n in range(len(self.spellings))], [""] * len(lead) + self.spellings]
        return [lead + [f"Probe {n} ({unit})" for n, unit in enumerate(self.spellings)]]

    def row(self, index):
        moment = self.start + timedelta(seconds=index * self.step)
        time = [moment.strftime(self.date), moment.strftime(self.clock)]
        cells = [
            self.chance.choice(["", "NaN", "OVER", "9.9E+37".replace(".", self.mark)])
            if reading is None
            else f"{reading:f}".replace(".", self.mark).replace("-", self.minus)
            for reading in self.readings[index]
        ]
        return [str(index + 1)] * self.counter + (time if self.split_time else [" ".join(time)]) + cells

    def content(self):
        chance, output = self.chance, io.StringIO()
        writer = csv.writer(
            output,
            delimiter=chance.choice(",;\t|"),
            lineterminator=chance.choice(["\n", "\r\n", "\r"]),
            quoting=chance.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
        )
        writer.writerows(chance.choices(PREAMBLE, k=chance.randint(0, 8)) + self.header())
        for index in range(len(self.readings)):
            writer.writerows([self.row(index)] + [[]] * (chance.random() < 0.05))
        writer.writerows([["End of data"]] * chance.randint(0, 1))
        legacy = ["cp1252"] if self.minus == "-" else []
        return output.getvalue().encode(chance.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", *legacy]))


@pytest.mark.parametrize("seeds", [range(start, start + 50) for start in range(0, 200, 50)], ids=str)
def test_a_random_table_in_a_random_dialect_reads_back(seeds):
    for seed in seeds:
        written = RandomLog(seed)
        content = written.content()
        log = read_log(content)
        assert {question.field for question in log.questions} <= set(written.answers), seed
        if log.questions:
            log = read_log(content, answers=written.answers)
        assert (log.start, log.questions) == (written.start, ()), seed
        assert list(log.elapsed) == [row * written.step for row in range(len(written.readings))], seed
        assert [channel.unit for channel in log.channels] == [UNITS[unit] for unit in written.spellings], seed
        for row, readings in enumerate(written.readings):
            assert [c.text(row) for c in log.channels] == [None if r is None else f"{r:f}" for r in readings], seed
            values = [None if math.isnan(c.values[row]) else c.values[row] for c in log.channels]
            assert values == [None if r is None else float(r) for r in readings], seed


PIECES = [
    *(bytes([byte]) for byte in b'\x00\n\r\t ",;:.-+/e09\xff\xb0'),
    *(b"1e999", b"9" * 30, b"NaN", b"Time", b"Unit", b"Channel", b"2024-13-45", b"01/02/03", b"99:99", b" PM", b"\n\n"),
]


def damaged(seed):
    chance = random.Random(seed)
    if seed % 10 == 0:
        return chance.choice([b"", b"\xff\xfe", b"sep=;\n"]) + chance.randbytes(chance.randint(0, 200))
    if seed % 10 == 1:
        return b"".join(chance.choices(PIECES, k=chance.randint(1, 60)))
    content = bytearray(chance.choice(list(LAYOUTS.values()))[0].encode())
    for _ in range(chance.randint(1, 6)):
        place = chance.randrange(len(content) + 1)
        content[place : place + chance.choice([0, 0, 1, 3, 20])] = chance.choice([b"", *PIECES])
    return bytes(content)


def read_every_way(content):
    """How many of the two readers refused the file. Any error but their own escapes."""
    refusals = 0
    try:
        log = read_log(content)
        assert all(len(c.values) == log.rows and (c.mean is None or math.isfinite(c.mean)) for c in log.channels)
        for question in log.questions:
            read_log(content, answers={question.field: question.choices[-1].value})
    except TableError:
        refusals += 1
    try:
        records = read_records(content)
        for column in records.header[:2]:
            assert len(records.numbers(column).values) == len(records.dates(column).values) == len(records.rows)
    except TableError:
        refusals += 1
    return refusals


@pytest.mark.filterwarnings("error")
def test_arbitrary_bytes_raise_only_the_readers_own_error():
    assert {read_every_way(damaged(seed)) for seed in range(400)} == {0, 1, 2}


def test_a_damaged_workbook_raises_only_the_readers_own_error():
    book = write_xlsx({"Log": [["T (°C)"], [20.5]]})
    for content in (
        book[:-30],
        book[:900] + b"\xff" * 40 + book[940:],
        b"PK\x03\x04",
        b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" * 99,
    ):
        assert read_every_way(content) == 2
