import csv
import io
import re
from datetime import datetime

import pytest

from labcal.tables.reading import read_log
from labcal.tables.writing import write_xlsx
from tests.tables.laboratory_files import EXPECTED, LOGS, needs_logs

pytestmark = needs_logs

UNITS = {"C": "°C", "Deg C": "°C"}
# What each file leaves open, by the notes that come with it.
OPEN = {
    "keysight-benchlink_34972a_small_utf16.csv": {"date_order": "dmy"},
    "hobo-hoboware_semicolon_decimal_comma.txt": {"date_order": "dmy"},
    "jofra_thermocouples-readings.csv": {"unit": "°C"},
}
DATE_FORMATS = {
    "keysight-benchlink_34972a_small": "%d/%m/%Y",
    "hobo-hoboware_semicolon": "%d-%m-%y",
    "hobo": "%m/%d/%y",
    "ibutton": "%d/%m/%y",
    "dryblock": "%d.%m.%Y",
    "kei": "%m/%d/%Y",
    "key": "%m/%d/%Y",
    "graphtec": "%Y/%m/%d",
    "yokogawa": "%Y/%m/%d",
    "": "%Y-%m-%d",
}
DECIMAL = re.compile(r"[+-]? *\d*[.,]\d+(E[+-]?\d+)?", re.IGNORECASE)


def check(name, log):
    expected = EXPECTED[name]
    assert log.rows == expected["rows"]
    assert (log.start and log.start.replace(microsecond=0).isoformat()) == expected["start"]
    channels = log.channels
    if any(UNITS.get(channel["unit"], channel["unit"]) in ("°C", "°F") for channel in expected["channels"]):
        channels = [channel for channel in channels if channel.unit in ("°C", "°F")]
    assert [(c.unit, c.count, c.mean) for c in channels] == [
        (UNITS.get(c["unit"], c["unit"]), c["count"], pytest.approx(c["mean"], rel=1e-9)) for c in expected["channels"]
    ]
    return channels


def cells_of(name):
    content = (LOGS / name).read_bytes()
    text = content.decode("utf-16" if content.startswith(b"\xff\xfe") else "utf-8-sig", "replace")
    separator = next(mark for mark in "\t;," if mark in text.splitlines()[-5])
    return list(csv.reader(io.StringIO(text.replace("\ufffd", "°"), newline=None), delimiter=separator))


def saved(rows, separator=",", encoding="utf-8", line_end="\n", quoting=csv.QUOTE_MINIMAL):
    output = io.StringIO()
    csv.writer(output, delimiter=separator, lineterminator=line_end, quoting=quoting).writerows(rows)
    return output.getvalue().encode(encoding, "replace")


def numbers(rows, mark, minus="-"):
    def respell(cell):
        return re.sub("^-", minus, re.sub("[.,]", mark, cell)) if DECIMAL.fullmatch(cell.strip()) else cell

    return [[respell(cell) for cell in row] for row in rows]


def dates(name, rows, date_format, twelve_hours=False):
    original = next(spelling for start, spelling in DATE_FORMATS.items() if name.startswith(start))

    def respell_date(match):
        try:
            return datetime.strptime(f"{match[0]}Z", f"{original}%z").strftime(date_format)
        except ValueError:
            return match[0]

    def respell_time(match):
        hour = int(match[1])
        return f"{(hour - 1) % 12 + 1}{match[2]} {'AM' if hour < 12 else 'PM'}"

    def respell(cell):
        cell = re.sub(r"^\d{1,4}([-/.])\d\d?\1\d{1,4}", respell_date, cell)
        return re.sub(r"(?<= )(\d\d)(:\d\d:\d\d(?:[.:]\d+)?)$", respell_time, cell) if twelve_hours else cell

    return [[respell(cell) for cell in row] for row in rows]


def typed(cell):
    return float(cell.replace(",", ".").replace(" ", "")) if DECIMAL.fullmatch(cell.strip()) else cell


RESAVED = {
    "UTF-16 and tabs": lambda name, rows: (saved(rows, "\t", "utf-16", "\r\n"), None),
    "UTF-16 without a mark, all quoted": lambda name, rows: (saved(rows, ",", "utf-16-be", "\r", csv.QUOTE_ALL), None),
    "a code page and semicolons": lambda name, rows: (
        saved(numbers(rows, "."), ";", "cp932" if "japanese" in name else "cp1252"),
        None,
    ),
    "decimal commas and a true minus": lambda name, rows: (saved(numbers(rows, ",", "−"), ";", "utf-8-sig"), None),
    "decimal commas between commas": lambda name, rows: (saved(numbers(rows, ",")), None),
    "padded to one width": lambda name, rows: (saved([row + [""] * (40 - len(row)) for row in rows]), None),
    "ISO dates": lambda name, rows: (saved(dates(name, rows, "%Y-%m-%d")), "ymd"),
    "day first": lambda name, rows: (saved(dates(name, rows, "%d.%m.%Y"), ";"), "dmy"),
    "month first, 12 hours": lambda name, rows: (saved(dates(name, rows, "%m/%d/%y", twelve_hours=True)), "mdy"),
    "month names": lambda name, rows: (saved(dates(name, rows, "%d-%b-%Y"), "\t"), "dmy"),
    "a workbook": lambda name, rows: (write_xlsx({"Data": [[typed(cell) for cell in row] for row in rows]}), None),
}


@pytest.mark.parametrize("name", EXPECTED)
def test_a_real_file_gives_its_answers_and_asks_only_what_it_leaves_open(name):
    content = (LOGS / name).read_bytes()
    assert [question.field for question in read_log(content).questions] == list(OPEN.get(name, {}))
    log = read_log(content, answers=OPEN.get(name, {}))
    assert log.questions == ()
    names = [channel.name.removesuffix(" (2)").split() for channel in check(name, log)]
    assert names == [channel["name"].split() for channel in EXPECTED[name]["channels"]]


@pytest.mark.parametrize("way", RESAVED)
@pytest.mark.parametrize("name", EXPECTED)
def test_a_real_file_saved_another_way_gives_the_same_answers(name, way):
    content, order = RESAVED[way](name, cells_of(name))
    answers = OPEN.get(name, {}) | ({"date_order": order} if order else {})
    log = read_log(content)
    assert {question.field for question in log.questions} <= set(answers)
    check(name, read_log(content, answers=answers) if log.questions else log)
