import random

import pytest

from labcal.tables.reading import read_log
from labcal.tables.units import units_in_names


def read(name, *cells, **answers):
    rows = "".join(f"09:00:{second:02};{cell}\n" for second, cell in enumerate(cells))
    return read_log(f"Time;{name}\n{rows}".encode(), answers=answers)


@pytest.mark.parametrize(
    ("unit", "names"),
    [
        ("°C", ["T (C)", "T [ºC]", "T/°C", "T in °C", "T ℃", "Temp_C", "tempC", "T degC", "T (deg. C)", "T(oC)"]),
        ("°C", ["Celsius", "T (Â°C)", "T (\ufffdC)", "TC1 (K) °C", "116 (°C)- inlet", "AirTempDegC", "°C", "T, C"]),
        ("°F", ["Temp, °F (S/N: 1)", "Temp, ¡ÆF", "T (Fahrenheit)", "temperature_f", "T *F"]),
        ("K", ["T (K)", "T / K", "Kelvin", "Temp_K"]),
        ("Ω", ["R (Ohm)", "R [Ω]", "R_ohms", "Bath 20°C (Ω)", "R (4W Ohm)"]),
        ("kΩ", ["R (kOhm)", "R/kΩ"]),
        ("µV", ["E (uV)", "E [μV]", "E_µV"]),
        ("mV", ["E (mV)", "E mV"]),
        ("mΩ", ["R (mΩ)"]),
        ("MΩ", ["R (MΩ)"]),
        ("mK", ["dT (mK)"]),
        ("°C/min", ["Rate (°C/min)"]),
        (None, ["Probe C", "Temp type K", "Type K", "Bath (inside)", "C", "Probe at 20 °C", "Ref"]),
    ],
)
def test_units_in_names(unit, names):
    assert {name: units_in_names([name])[0] for name in names} == dict.fromkeys(names, unit)


def test_a_letter_that_tells_probes_apart_is_no_unit():
    assert units_in_names(["Temp A", "Temp B", "Temp C", "T (B)", "T (C)"]) == [None] * 5


def test_k_in_brackets_may_be_a_thermocouple_type():
    assert [question.field for question in read("CH1 (K)", "20.1").questions] == ["unit_1"]
    assert read("CH1 (K)", "20.1", unit_1="°C").channels[0].unit == "°C"
    assert read("CH1 (K)", "293.1").questions == ()


def test_a_name_and_a_row_of_units_that_disagree_are_asked_about():
    (question,) = read_log("Time;T (°C)\n;°F\n09:00:00;20.1\n".encode()).questions
    assert {choice.value for choice in question.choices} == {"°C", "°F"}


@pytest.mark.parametrize(
    "marker",
    [
        *("-9.9E+37", "+9.90000000E+37", "9.91e37", "1.0E+09", "-999999999", "-9999", "9999.9", "-888.88", "32767"),
        *("NaN", "-inf", "OL", "OVER", "Burnout", "open", "#N/A", "#DIV/0!", "---", "+++++++", "****", "1.#QNAN"),
    ],
)
def test_a_marker_is_a_missing_reading_counted_in_a_warning(marker):
    log = read("T (°C)", "20.25", marker, "20.75", marker)
    assert (log.rows, log.channels[0].count, log.channels[0].mean) == (4, 2, 20.5)
    (warning,) = log.warnings
    assert "2 readings marked" in warning
    assert "lines 3 and 5" in warning


@pytest.mark.parametrize(
    ("name", "cells"),
    [("R (Ω)", ["9999", "9999"]), ("T (°C)", ["999.9", "1000.1"]), ("E (µV)", ["-998", "-999", "-1000"])],
)
def test_a_true_reading_of_nines_is_kept(name, cells):
    log = read(name, *cells)
    assert (log.channels[0].count, log.warnings) == (len(cells), ())


@pytest.mark.parametrize(
    ("name", "cells", "suspects"),
    [
        ("T (°C)", ["20.1", "20.2", "-127", "20.1", "20.2"], (2,)),
        ("T (°C)", ["85", "20.2", "20.1", "20.2"], (0,)),
        ("T (°C)", ["20.1", "20.2", "20.1", "1372.0", "1372.0"], (3, 4)),
        ("T (°C)", ["-300.5", "-300.6"], (0, 1)),
        ("R (Ω)", ["107.81", "107.82", "0.02", "107.81", "107.83"], (2,)),
    ],
)
def test_finite_nonsense_is_kept_and_flagged(name, cells, suspects):
    log = read(name, *cells)
    assert (log.channels[0].count, log.channels[0].suspect_rows) == (len(cells), suspects)
    assert "are kept" in log.warnings[0]


def test_a_probe_plunged_into_a_bath_is_not_flagged():
    readings = [20.1, 20.2, 20.1, 20.2, 20.1, 55.0, 72.0, 78.0, 79.5, 79.6, 79.7, 79.6, 79.7]
    assert read("T (°C)", *readings).warnings == ()


def test_a_comma_before_three_digits_is_asked_about_with_both_readings():
    (question,) = read("R (Ω)", "1,234", "1,236").questions
    assert question.field == "decimal_mark"
    assert {choice.value: choice.reads_as for choice in question.choices} == {"comma": "1.234", "point": "1234"}
    for answer, value, text in (("comma", 1.234, "1.234"), ("point", 1234, "1234")):
        log = read("R (Ω)", "1,234", "1,236", decimal_mark=answer)
        assert (log.channels[0].values[0], log.channels[0].text(0), log.questions) == (value, text, ())


@pytest.mark.parametrize(
    ("name", "cells", "first"),
    [
        ("R (Ω)", ["1,234", "1,25"], 1.234),
        ("R (Ω)", ["1,234", "0,998"], 1.234),
        ("R (Ω)", ["1,234", "1,234.5"], 1234),
        ("R (Ω)", ["1.234", "1.234,5"], 1234),
        ("R (Ω)", ["1 234,5"], 1234.5),
        ("R (Ω)", ["1'234.5"], 1234.5),
        ("T (°C)", ["20,125", "20,250"], 20.125),
    ],
)
def test_the_column_or_its_unit_can_settle_the_comma(name, cells, first):
    log = read(name, *cells)
    assert (log.channels[0].values[0], log.questions) == (first, ())


def test_a_furnace_temperature_with_a_comma_is_asked_about():
    assert [question.field for question in read("T (°C)", "1,064", "1,065").questions] == ["decimal_mark"]


def test_every_number_is_the_float_that_python_reads():
    chance = random.Random(7)
    texts = [
        format(chance.uniform(-1, 1) * 10 ** chance.randint(-25, 8), f".{chance.randint(0, 20)}{chance.choice('feE')}")
        for _ in range(3000)
    ]
    log = read_log(("n\tU (V)\n" + "".join(f"{row}\t{text}\n" for row, text in enumerate(texts))).encode())
    assert list(log.channels[0].values) == [float(text) for text in texts]
    assert [float(log.channels[0].text(row)) for row in range(3000)] == [float(text) for text in texts]


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        *((encoding, "Fühler (°C)") for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        *((encoding, "Fühler (°C)") for encoding in ("cp1252", "cp850", "mac_roman")),
        ("cp932", "温度 (℃)"),
        ("gb18030", "温度 (℃)"),
        ("cp949", "온도 (°C)"),
        ("cp1251", "Температура воздуха в камере (°C)"),
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r", "\r\n"])
def test_encodings_and_line_ends(encoding, name, line_end):
    log = read_log(line_end.join([f"Time;{name}", "09:00:00;20,5", "09:00:01;21,5"]).encode(encoding))
    assert [(c.name, c.unit, c.mean) for c in log.channels] == [(name, "°C", 21)]
    assert list(log.lines) == [2, 3]


def test_a_temperature_in_a_unit_that_is_not_recognised_is_asked_about():
    log = read_log(b"Time,Temp,Unit\n09:00:00,20.1,gradi\n")
    assert [question.field for question in log.questions] == ["unit_1"]


@pytest.mark.parametrize(("name", "unit"), [("Value", "°F"), ("Air temp", "°F"), ("Humidity", None)])
def test_a_unit_in_the_preamble_reaches_only_what_is_plainly_a_temperature(name, unit):
    assert read_log(f"Temperature unit: °F\nTime,{name}\n09:00:00,68.5\n".encode()).channels[0].unit == unit
