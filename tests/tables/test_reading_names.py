"""Names and units that do not stand plainly above their columns."""

import pytest

from labcal.tables.errors import TableError
from labcal.tables.reading import read_log
from tests.tables.test_reading_layouts import contents, fields, read

PAIR = "09:00:00,20.1,30.1\n09:00:05,20.2,30.2\n"
FIRST, SECOND = [20.1, 20.2], [30.1, 30.2]

# Each file holds FIRST and SECOND, five seconds apart, under these names and units.
FILES = {
    "a list of all columns": (
        "# name 0 = Time [s]\n# name 1 = Bath [deg C]\n# name 2 = Probe [ohm]\n# kind = text\n"
        "0 20.1 30.1\n5 20.2 30.2\n",
        {"Bath [deg C]": "°C", "Probe [ohm]": "Ω"},
    ),
    "a list of channels among keyed settings": (
        "#1\tClock:\t24\n##\tSeries\t0\tBath(°C)\tred\n##\tSeries\t1\tProbe(°F)\tblue\n#D\tData:\t2\tall\n"
        "1\t09:00:00\t20,1\t30,1\n2\t09:00:05\t20,2\t30,2\n",
        {"Bath(°C)": "°C", "Probe(°F)": "°F"},
    ),
    "a section for each channel": (
        "Saved by the program\n[Channel 1]\nName =Bath\nUnit =°C\n[Channel 2 set]\nName =Head\nRange =10.0 m\n[Data]\n"
        "09:00:00   20.1   30.1\n09:00:05   20.2   30.2\n",
        {"Bath (°C)": "°C", "Head (m)": "m"},
    ),
    "a word before each reading": (
        "09:00:00 Bath 20.1 C Air 30.1 %\n09:00:05 Bath 20.2 C Air 30.2 %\n",
        {"Bath": "°C", "Air": "%"},
    ),
    "names of several words between spaces": (
        "Time (s) Left bath (C) Right bath (C)\n0 20.1 30.1\n5 20.2 30.2\n",
        {"Left bath (C)": "°C", "Right bath (C)": "°C"},
    ),
    "a unit in the cell after each name": (
        "Interval 5 s;Bath;C;Air;%;\n09:00:00;20.1;30.1\n09:00:05;20.2;30.2\n",
        {"Bath (C)": "°C", "Air (%)": "%"},
    ),
    "an unquoted comma in brackets": (
        "Time,Bath (°C, left),Probe (°F)\n" + PAIR,
        {"Bath (°C, left)": "°C", "Probe (°F)": "°F"},
    ),
    "date and time joined by a sign, between spaces": (
        "Date & Time Bath(C) Probe(F)\n2024-03-14 09:00:00 20.1 30.1\n2024-03-14 09:00:05 20.2 30.2\n",
        {"Bath(C)": "°C", "Probe(F)": "°F"},
    ),
    "units for few of the columns": (
        "Time,A,B,DIO,Alarm 1,Alarm 2\n,C,C,,,\n09:00:00,20.1,30.1,7,0,0\n09:00:05,20.2,30.2,7,0,0\n",
        {"A": "°C", "B": "°C"},
    ),
    "attributes above each name": (
        "# Kind=text\tKind=real,Unit=°F\tUnit=°C,Kind=real\nTime\tA\tB\n09:00:00\t20.1\t30.1\n09:00:05\t20.2\t30.2\n",
        {"A": "°F", "B": "°C"},
    ),
    "a channel's number before each reading": (
        "09:00:00 07: 20.1 °C 08: 30.1 °F\n09:00:05 07: 20.2 °C 08: 30.2 °F\n",
        {"07": "°C", "08": "°F"},
    ),
    "a unit that names the wiring": (
        "Time,A,B\n09:00:00,+2.01E+01OHM4W,+3.01E+01NOHM\n09:00:05,+2.02E+01OHM4W,+3.02E+01NOHM\n",
        {"A": "Ω", "B": "Ω"},
    ),
    "names between commas over tabs": (
        "Time (s), A (C), B (C)\n0\t20.1\t30.1\n5\t20.2\t30.2\n",
        {"A (C)": "°C", "B (C)": "°C"},
    ),
    "no name for the row number": (
        "Time,A (C),B (F)\n1,09:00:00,20.1,30.1\n2,09:00:05,20.2,30.2\n",
        {"A (C)": "°C", "B (F)": "°F"},
    ),
    "a comma inside the time stamp": (
        "Date/Time,A (C),B (F)\n3/14/24, 9:00:00 AM,20.1,30.1\n3/14/24, 9:00:05 AM,20.2,30.2\n",
        {"A (C)": "°C", "B (F)": "°F"},
    ),
    "a terminal's stamp in brackets": (
        "A (C),B (F)\n[2024-03-14 09:00:00.100] 20.1,30.1\n[2024-03-14 09:00:05.100] 20.2,30.2\n",
        {"A (C)": "°C", "B (F)": "°F"},
    ),
    "a terminal's stamp before a tab": (
        "A (C),B (F)\n2024-03-14 09:00:00\t20.1,30.1\n2024-03-14 09:00:05\t20.2,30.2\n",
        {"A (C)": "°C", "B (F)": "°F"},
    ),
    "a zone that is no reading": (
        "Time,A (C),B (F)\n2024-03-14 09:00:00 -0400,20.1,30.1\n2024-03-14 09:00:05 -0400,20.2,30.2\n",
        {"A (C)": "°C", "B (F)": "°F"},
    ),
    "readings from before the clock was set": (
        "Time,A (C),B (F)\n" + "12s after start (time not set),19.5,29.5\n" * 20 + PAIR,
        {"A (C)": "°C", "B (F)": "°F"},
    ),
    "names that end with a colon": ("Note:,top,base\nTIME:,M0: °C,M1: mV\n" + PAIR, {"M0: °C": "°C", "M1: mV": "mV"}),
    "cells guarded as formulas": (
        'Time,A (C),B (F)\n="09:00:00",="20.1",="30.1"\n="09:00:05",="20.2",="30.2"\n',
        {"A (C)": "°C", "B (F)": "°F"},
    ),
    "units above the names": (",°C,mV\nTime,A,B\n" + PAIR, {"A": "°C", "B": "mV"}),
    "one unit over a pair": ("Unit,°C,\nTime,Min,Max\n" + PAIR, {"Min": "°C", "Max": "°C"}),
    "one column of units for a series": (
        "Time,T1,T2,Unit\n09:00:00,20.1,30.1,°F\n09:00:05,20.2,30.2,°F\n",
        {"T1": "°F", "T2": "°F"},
    ),
    "one unit for the file": ("Units: °F\nTime,Ref,Item\n" + PAIR, {"Ref": "°F", "Item": "°F"}),
    "a sentence about units": ("All values in °C\nTime,Ref,Item\n" + PAIR, {"Ref": "°C", "Item": "°C"}),
    "a unit under each name": (
        "HEAD\nUNIT: kPa\nWATER\nUNIT: °C\nTime,HEAD,WATER\n" + PAIR,
        {"HEAD": "kPa", "WATER": "°C"},
    ),
    "a table of channels": ("Ch,Use,Unit\nA,bath,°C\nB,probe,Ohm\n\nTime,A,B\n" + PAIR, {"A": "°C", "B": "Ω"}),
    "two scales": ("Time,C,F\n" + PAIR, {"C": "°C", "F": "°F"}),
    "a suffix like another's": ("Time,Temp_C,ref_C\n" + PAIR, {"Temp_C": "°C", "ref_C": "°C"}),
    "units without a space": ("Time,Cell:V,Air%RH\n" + PAIR, {"Cell:V": "V", "Air%RH": "%RH"}),
    "a humidity needs no unit": ("Time,T (°C),Humidity\n" + PAIR, {"T (°C)": "°C", "Humidity": None}),
    "seconds for each channel": (
        "1(Seconds),1(C),2(Seconds),2(C)\n0,20.1,0.1,30.1\n5,20.2,5.1,30.2\n",
        {"1(C)": "°C", "2(C)": "°C"},
    ),
    "settings in every row": (
        "Time,Step,Sense,A (C),B (C)\n09:00:00,5s,4W,20.1,30.1\n09:00:05,5s,4W,20.2,30.2\n",
        {"A (C)": "°C", "B (C)": "°C"},
    ),
    "a time printed like a reading": (
        "Time: 0 ms, A: 20.1 deg C, B: 30.1 degrees F\nTime: 5000 ms, A: 20.2 deg C, B: 30.2 degrees F\n",
        {"A": "°C", "B": "°F"},
    ),
    "a reading in two scales": (
        "09:00:00 Temp: 20.1 *C 30.1 *F\n09:00:05 Temp: 20.2 *C 30.2 *F\n",
        {"Temp": "°C", "Temp (°F)": "°F"},
    ),
    "a sensor named once for two scales": (
        "Mar 14 09:00:00 Probe 3 C: 20.1 F: 30.1\nMar 14 09:00:05 Probe 3 C: 20.2 F: 30.2\n",
        {"Probe 3 C": "°C", "Probe 3 F": "°F"},
    ),
    "numbered lines under a time": (
        "09:00:00 03/14/24\n1: 20.1 C\n2: 30.1 C\n09:00:05 03/14/24\n1: 20.2 C\n2: 30.2 C\n",
        {"1": "°C", "2": "°C"},
    ),
    "an object in each line": (
        '{"time": "09:00:00", "temp_c": 20.1, "rh": 30.1}\n{"time": "09:00:05", "temp_c": 20.2, "rh": 30.2}\n',
        {"temp_c": "°C", "rh": None},
    ),
}


@pytest.mark.parametrize("name", FILES)
def test_names_and_units_are_found_without_questions(name):
    text, units = FILES[name]
    log = read(text)
    assert contents(log) == {name: (units[name], values) for name, values in zip(units, [FIRST, SECOND], strict=True)}
    assert (list(log.elapsed), fields(log)) == ([0, 5], [])


@pytest.mark.parametrize(
    "head",
    [
        "Units: °C\nTime,Ref (°C),Heater voltage\n",
        "Time,Probe A,Probe C\n",
        "Channel 1: Bath (°C)\n",
        "Time,T (°C),Temperature of humidity probe\n",
    ],
)
def test_a_unit_is_still_asked_where_the_file_does_not_give_it(head):
    log = read(head + PAIR)
    assert (log.channels[1].unit, fields(log)) == (None, ["unit"])


def test_an_answer_for_the_thermometers_does_not_make_degrees_of_humidity():
    assert [channel.unit for channel in read("Time,Probe,Humidity\n" + PAIR, unit="°C").channels] == ["°C", None]


def test_a_name_that_ends_with_a_digit_is_not_an_hour():
    log = read("T1:20.1,T2:30.1\nT1:20.2,T2:30.2\n", unit="°C")
    assert (contents(log), log.elapsed) == ({"T1": ("°C", FIRST), "T2": ("°C", SECOND)}, None)


def test_the_time_in_a_banner_is_not_that_of_every_reading():
    log = read("== log 2024.03.14 09:00:00 ==\n" + "Temp = 20.1 C\n" * 5)
    assert (log.rows, log.start, log.elapsed) == (5, None, None)


def test_readings_among_other_messages():
    log = read("".join(f"Address 28 FF 0{n}\nRaw 1 50 4B\nTemperature = 20.{n} C\n" for n in range(1, 5)))
    assert contents(log) == {"Temperature": ("°C", [20.1, 20.2, 20.3, 20.4])}


def test_a_cyrillic_degree_tells_the_code_page():
    log = read_log("Время;Т1, °С;Т2, град.С\n09:00:00;20,1;30,1\n".encode("cp1251"))
    assert contents(log) == {"Т1, °С": ("°C", [20.1]), "Т2, град.С": ("°C", [30.1])}


def test_decimal_commas_that_spill_under_a_serial_number_are_refused():
    with pytest.raises(TableError, match="semicolons"):
        read("Time,T (°C),RH (%),Serial Number\n09:00:00,20,5,41,5\n09:00:05,20,0,42,5\n")


@pytest.mark.parametrize("name", ["S1", "H2", "D", "dT", "pH", "hPa"])
@pytest.mark.parametrize("times", [("Time,", "09:00:00,", "09:00:05,", "09:00:10,"), ("", "", "", "")])
def test_a_letter_in_a_name_does_not_make_a_falling_channel_a_clock(name, times):
    log = read("{}Bath (°C),{name}\n{}20.1,7.3\n{}20.4,7.2\n{}20.2,7.1\n".format(*times, name=name))
    assert [(c.name, list(c.values)) for c in log.channels] == [
        ("Bath (°C)", [20.1, 20.4, 20.2]),
        (name, [7.3, 7.2, 7.1]),
    ]


def test_a_record_that_opens_the_log_gives_no_names():
    log = read(
        "7,opened,by hand,2024-03-14 08:59:00\n"
        + "".join(f"{n},2024-03-14 09:00:0{n},20.{n},30.{n}\n" for n in (1, 2, 3))
    )
    assert contents(log) == {"Column 3": (None, [20.1, 20.2, 20.3]), "Column 4": (None, [30.1, 30.2, 30.3])}


def test_a_doubled_separator_among_the_names_is_reported():
    log = read("Time\t\tBath (°C)\tProbe (°C)\n" + PAIR.replace(",", "\t"))
    assert any("Column 2 has no name, and “Probe (°C)” no readings" in warning for warning in log.warnings)


def test_unnamed_whole_numbers_that_never_change_are_kept_and_reported():
    log = read("".join(f"09:00:0{n};3;20,{n};25,0;-100\n" for n in range(5)), unit="°C")
    assert [channel.values[0] for channel in log.channels] == [3, 20, 25, -100]
    assert log.warnings == ("The same whole number in every row may be a code, and not a reading: Column 2, Column 5.",)


@pytest.mark.parametrize("name", ["T_s", "MS", "US", "SN 12345", "S/N A17", "Serial 881"])
@pytest.mark.parametrize("values", [(25.1, 25.2, 25.3), (25.0, 25.0, 25.0)])
def test_a_thermometer_named_like_a_time_or_by_its_serial_number_is_a_channel(name, values):
    log = read("Time,Bath (°C),{}\n09:00:00,20.1,{}\n09:00:05,20.4,{}\n09:00:10,20.2,{}\n".format(name, *values))
    assert tuple(log.channel(name).values) == values
    assert list(log.elapsed) == [0, 5, 10]


def test_a_numbered_column_of_serial_numbers_is_no_channel():
    log = read("Time,Bath (°C),SN 1\n09:00:00,20.1,4711\n09:00:05,20.4,4711\n")
    assert [channel.name for channel in log.channels] == ["Bath (°C)"]


@pytest.mark.parametrize("cell", ["(20.1)", "20.1-"])
def test_a_refusal_shows_the_spelling_that_is_no_number(cell):
    with pytest.raises(TableError) as refusal:
        read(f"Scan,Time,Bath (°C)\n1,09:00:00,{cell}\n2,09:00:05,{cell}\n3,09:00:10,{cell}\n")
    assert f"“Bath (°C)” holds no plain numbers: line 2 has “{cell}”" in str(refusal.value)
