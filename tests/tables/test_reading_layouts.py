"""Small logs, written for these tests, in the layouts that loggers and laboratories use."""

import math

import pytest

from labcal.tables.errors import TableError
from labcal.tables.reading import read_log


def read(text, **answers):
    return read_log(text.encode(), answers=answers)


def contents(log):
    return {c.name: (c.unit, [None if math.isnan(v) else v for v in c.values]) for c in log.channels}


def fields(log):
    return [question.field for question in log.questions]


LAYOUTS = {
    "settings longer than the readings": (
        "Name:,Run 7\nAcquired:,14/03/2024 09:00:00\nChannel,Function,Gain,Offset,Low,High\n"
        + "".join(f"10{n},Temp,1,0,0,1\n" for n in range(1, 6))
        + "Scan,Time,101 (C),Alarm 101,102 <bath> (C),Alarm 102\n"
        "1,14/03/2024 09:00:00:125,20.1,0,20.2,0\n2,14/03/2024 09:00:05:125,20.3,0,20.4,2\n",
        {"101 (C)": ("°C", [20.1, 20.3]), "102 <bath> (C)": ("°C", [20.2, 20.4])},
    ),
    "rows of names, units and processing": (
        '"LOG","bench","7","v1"\n"TIMESTAMP","RECORD","Bath_Avg","Batt"\n"TS","RN","Deg C","Volts"\n"","","Avg","Min"\n'
        '"2024-03-14 09:00:00",0,20.1,12.5\n"2024-03-14 09:01:00",1,"NAN",12.4\n',
        {"Bath_Avg": ("°C", [20.1, None]), "Batt": ("Volts", [12.5, 12.4])},
    ),
    "padded signs, burnout and alarm letters": (
        "Data\nNumber,Date&Time,ms,CH1,CH2,CH3,Alarm1\nNO.,Time,ms,degC,ﾟC,degC,A1234\n"
        "1,2024/03/14 09:00:00,  0,+  20.1,-   0.5, BURNOUT,LLLL\n"
        "2,2024/03/14 09:00:00,500,+++++++,-   0.4, BURNOUT,LLLL\n",
        {"CH1": ("°C", [20.1, None]), "CH2": ("°C", [-0.5, -0.4]), "CH3": ("°C", [None, None])},
    ),
    "a header down the first column": (
        "Ch\t01\t01\tMessage\nTag\t\t\t\nUnit\t°C\t°C\t\nKind\tMin\tMax\tCount\nSampling Data\n"
        "2024/03/14 09:00:00\t20.1\t20.2\t0\n2024/03/14 09:02:00\t-999999999\t20.4\t0\n",
        {"01 Min": ("°C", [20.1, None]), "01 Max": ("°C", [20.2, 20.4])},
    ),
    "serial numbers under the header, and units in the cells": (
        ",Time,1,2\nS/N,,700001,700001\nProperty,,Temperature,Humidity\n"
        "1,2024-03-14 09:00:00,20.125 °C,45.0 %RH\n2,2024-03-14 09:01:00,20.250 °C,45.5 %RH\n",
        {"1 Temperature": ("°C", [20.125, 20.25]), "2 Humidity": ("%RH", [45.0, 45.5])},
    ),
    "a unit in the preamble, and a tag under the header": (
        "Humidity = %rh,,,\nTemperature = °F,,,\n,,,\nDate,Time,Temperature\n,,,\n[#D],,,\n"
        "24/03/2024,09:00:00,68\n24/03/2024,09:01:00,68.5\n",
        {"Temperature": ("°F", [68, 68.5])},
    ),
    "a day number beside the date": (
        "Date/Time,Date/Time,No.1,No.2\nDate/Time,Date/Time,Bath,Room\n,,°C,%\n"
        "2024-03-14 12:00:00,45365.5,20.1,30\n2024-03-14 18:00:00,45365.75,20.2,31\n",
        {"Bath": ("°C", [20.1, 20.2]), "Room": ("%", [30, 31])},
    ),
    "a column of units after each value": (
        "Place\tDate\tTime\tValue\tUnit\tValue\tUnit\n"
        "1\t2024/03/14\t09:00:00\t00020.1\tDegree C\t00068.2\tDegree F\n"
        "2\t2024/03/14\t09:00:02\t00020.2\tDegree C\t00068.4\tDegree F\n",
        {"Value": ("°C", [20.1, 20.2]), "Value (2)": ("°F", [68.2, 68.4])},
    ),
    "a time before each channel": (
        "Scan,101 (Time stamp),101 (C),102 (Time stamp),102 (OHM)\n"
        "1,3/14/2024 09:00:00:010,20.1,3/14/2024 09:00:00:090,107.83\n"
        "2,3/14/2024 09:00:05:010,20.2,3/14/2024 09:00:05:090,107.87\n",
        {"101 (C)": ("°C", [20.1, 20.2]), "102 (OHM)": ("Ω", [107.83, 107.87])},
    ),
    "units in a block above the header": (
        "Channels\t2\t\t\nSamples\t3\t3\t\nY_Unit_Label\tDeg C\tOhms\t\nX0\t0,0E+0\t0,0E+0\t\nDelta_X\t0,5\t0,5\t\n"
        "***End***\t\t\t\nX_Value\tBath\tProbe\tComment\n\t20,1\t107,83\n\t20,2\t107,87\n",
        {"Bath": ("°C", [20.1, 20.2]), "Probe": ("Ω", [107.83, 107.87])},
    ),
    "alarm limits and a serial number": (
        "room,Time,Celsius(°C),High Alarm(°C),Low Alarm,Serial Number\n"
        "1,2024-03-14 09:00:00,20.0,30.5,2.5,012345678\n2,2024-03-14 09:05:00,20.5,30.5,2.5\n",
        {"Celsius(°C)": ("°C", [20, 20.5])},
    ),
    "a row for each reading": (
        "Time,Channel,Reading,Unit\n09:00:00.1,101,20.1,C\n09:00:00.6,102,107.83,Ohm\n"
        "09:00:05.1,101,20.2,C\n09:00:10.1,101,20.3,C\n09:00:10.6,102,107.91,Ohm\n",
        {"101": ("°C", [20.1, 20.2, 20.3]), "102": ("Ω", [107.83, None, 107.91])},
    ),
    "one channel after another": (
        "sensor;time;temp_c\nA;09:00:00;20,1\nA;09:00:10;20,2\nB;09:00:00;21,1\nB;09:00:10;21,2\n",
        {"A": ("°C", [20.1, 20.2]), "B": ("°C", [21.1, 21.2])},
    ),
    "labels that take turns under an unknown name": (
        "Time,Wo,T (°C)\n09:00:00,top,20.1\n09:00:01,base,21.1\n09:00:02,top,20.2\n09:00:03,base,21.2\n",
        {"top": ("°C", [20.1, 20.2]), "base": ("°C", [21.1, 21.2])},
    ),
    "readings named in each line": (
        "Starting\n09:00:00.120 -> T1: 20.10 *C, T2=68.2F\n09:00:01.120 -> T1: nan *C, T2=68.4F\n"
        "09:00:02.120 -> T1: -0.50 *C, T2=68.6F\n",
        {"T1": ("°C", [20.1, None, -0.5]), "T2": ("°F", [68.2, 68.4, 68.6])},
    ),
    "columns lined up with spaces": (
        "Date       Time     Ref (°C)  Probe (°C)\n2024-03-14 09:00:00   20.10    -20.2\n"
        "2024-03-14 09:00:01   20.11    -20.3\n",
        {"Ref (°C)": ("°C", [20.1, 20.11]), "Probe (°C)": ("°C", [-20.2, -20.3])},
    ),
    "single spaces and a commented header": (
        "# t_s T1_degC T2_degC\n0 20.1 -1.5\n1 20.2 -1.4\n",
        {"T1_degC": ("°C", [20.1, 20.2]), "T2_degC": ("°C", [-1.5, -1.4])},
    ),
    "one column with decimal commas": ("Bath [°C]\n20,1\n20,25\n−0,5\n", {"Bath [°C]": ("°C", [20.1, 20.25, -0.5])}),
    "a header repeated after a restart": (
        "t (s),T (°C)\n0,20.1\n1,20.2\n2,20.3\nt (s),T (°C)\n3,20.4\n",
        {"T (°C)": ("°C", [20.1, 20.2, 20.3, 20.4])},
    ),
    "summaries below and between": (
        "Point,Ref (°C),Probe (°C)\nice,0.01,0.11\n,0.03,0.13\nMean,0.02,0.12\nwarm,10.01,10.11\n,10.03,10.13\n"
        "Mean,10.02,10.12\n",
        {"Ref (°C)": ("°C", [0.01, 0.03, 10.01, 10.03]), "Probe (°C)": ("°C", [0.11, 0.13, 10.11, 10.13])},
    ),
    "a footer with times in it": (
        "No.,Time,Temperature°C\n1,2024-03-14 09:00:00,20.1\n2,2024-03-14 09:01:00,20.3\n"
        "Highest,2024-03-14 09:01:00,20.3\nStopped,2024-03-14 09:02:00\n",
        {"Temperature°C": ("°C", [20.1, 20.3])},
    ),
    "group names above equal names": (
        ",Bath,,Furnace,\nTime,top,base,top,base\n,°C,°C,°C,°C\n09:00:00,20.1,20.2,400.1,400.2\n",
        {
            "Bath top": ("°C", [20.1]),
            "Bath base": ("°C", [20.2]),
            "Furnace top": ("°C", [400.1]),
            "Furnace base": ("°C", [400.2]),
        },
    ),
    "a stray quotation mark and a name of two lines": (
        'Probe: 6" sheath\nTime,"Bath\n(°C)",Note\n09:00:00,20.1,"\n09:00:01,20.2,"\n09:00:02,"20,3",x\n',
        {"Bath (°C)": ("°C", [20.1, 20.2, 20.3])},
    ),
    "the declaration of a separator": (
        "sep=;\nA (mV);B (uV)\n1,5;4096\n",
        {"A (mV)": ("mV", [1.5]), "B (uV)": ("µV", [4096])},
    ),
    "grouped thousands": (
        'R1 (Ohm),R2 (kohm)\n"10,012.5",10.012\n"9,998",9.998\n',
        {"R1 (Ohm)": ("Ω", [10012.5, 9998]), "R2 (kohm)": ("kΩ", [10.012, 9.998])},
    ),
    "a serial monitor's stamp before each line": (
        "09:00:00.100 -> A (C),B (C)\n09:00:01.100 -> 20.1,21.1\n09:00:02.100 -> 20.2,21.2\n",
        {"A (C)": ("°C", [20.1, 20.2]), "B (C)": ("°C", [21.1, 21.2])},
    ),
    "whole lines in quotes": ('"Time,T (C)"\n"09:00:00,20.1"\n"09:00:01,20.2"\n', {"T (C)": ("°C", [20.1, 20.2])}),
    "one quoted column with decimal commas": ('"T (C)"\n"20,1"\n"20,2"\n', {"T (C)": ("°C", [20.1, 20.2])}),
    "channel numbers that take turns, without a header": (
        "1 25.012 C 09:00:01\n2 125.11 C 09:00:02\n1 25.013 C 09:00:03\n2 125.12 C 09:00:04\n",
        {"1": ("°C", [25.012, 25.013]), "2": ("°C", [125.11, 125.12])},
    ),
    "a caption above each point": (
        "0 °C\nA (C),B (C)\n0.01,0.11\n0.02,0.12\n0.03,0.13\n\n50 °C\nA (C),B (C)\n50.01,50.11\n",
        {"A (C)": ("°C", [0.01, 0.02, 0.03, 50.01]), "B (C)": ("°C", [0.11, 0.12, 0.13, 50.11])},
    ),
    "a row of dashes for units": ("A (C);B (C)\n-;\n0,5;1,5\n", {"A (C)": ("°C", [0.5]), "B (C)": ("°C", [1.5])}),
    "a type between value and unit": (
        "Time,T1,Type,Unit,T2,Type,Unit\n09:00:00,20.1,K,C,70.1,K,F\n",
        {"T1": ("°C", [20.1]), "T2": ("°F", [70.1])},
    ),
    "a set point": ("Set point (°C),Ref (°C)\n0,0.01\n0,0.02\n", {"Ref (°C)": ("°C", [0.01, 0.02])}),
    "a unit that changes": (
        "Time,Value,Unit\n09:00:00,20.1,°C\n09:00:01,68.2,°F\n",
        {"Value (°C)": ("°C", [20.1, None]), "Value (°F)": ("°F", [None, 68.2])},
    ),
    "names that only sound like something else": (
        "Time,Sample (°C),Alarm probe (°C),T min (°C)\n09:00:00,20,4.1,1.5\n09:00:01,21,4.2,1.6\n09:00:02,22,4.3,1.7\n",
        {
            "Sample (°C)": ("°C", [20, 21, 22]),
            "Alarm probe (°C)": ("°C", [4.1, 4.2, 4.3]),
            "T min (°C)": ("°C", [1.5, 1.6, 1.7]),
        },
    ),
}


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout_is_read_without_questions(name, line_end):
    text, expected = LAYOUTS[name]
    log = read(text.replace("\n", line_end))
    assert contents(log) == expected
    assert fields(log) == []


def test_a_file_without_a_header_gets_numbered_channels_and_a_question_for_the_unit():
    text = "0;2024.03.14 09:00;20.1;20.25\n1;2024.03.14 09:15;20.2;20.5\n2;2024.03.14 09:30;20.3;20.5\n"
    assert fields(read(text)) == ["unit"]
    log = read(text, unit="°C", unit_2="degF")
    assert contents(log) == {"Column 3": ("°C", [20.1, 20.2, 20.3]), "Column 4": ("°F", [20.25, 20.5, 20.5])}
    assert fields(log) == []


def test_each_reading_keeps_its_digits_and_its_line():
    log = read("Title\n\nT (°C);U (°C)\n30,10;+3,0100E+01\n\n−0,50;\n")
    first, second = log.channels
    assert [first.text(0), first.text(1), second.text(0), second.text(1)] == ["30.10", "-0.50", "30.100", None]
    assert list(log.lines) == [4, 6]


def test_a_reading_in_a_row_of_its_own_leads_to_that_row():
    log = read(LAYOUTS["a row for each reading"][0])
    assert [log.channel("102").line(row) for row in range(3)] == [3, None, 6]
    assert list(log.elapsed) == [0, 5, 10]


def test_a_set_point_can_still_be_asked_for_by_name():
    assert list(read(LAYOUTS["a set point"][0]).channel("Set point (°C)").values) == [0, 0]


def test_rows_that_were_left_out_are_named():
    assert "lines 4 and 7" in read(LAYOUTS["summaries below and between"][0]).warnings[0]


@pytest.mark.parametrize("row", [0, 1, 3])
@pytest.mark.parametrize("spoilt", ["about 20.5", "2O.5", "20.5.1"])
def test_a_spoilt_reading_is_missing_and_named_wherever_it_stands(row, spoilt):
    cells = ["20.1", "20.2", "20.3", "20.4"]
    cells[row] = spoilt
    log = read("A (°C),B (°C)\n" + "".join(f"{cell},1.5\n" for cell in cells))
    assert (log.rows, log.channels[0].name, log.channels[0].count) == (4, "A (°C)", 3)
    assert any(f"line {row + 2}" in warning and spoilt in warning for warning in log.warnings)


def test_two_lines_run_together_are_left_out_and_named():
    log = read("t (s);T (°C)\n0;20.1\n1;202;20.3\n3;20.4\n4;20.5\n")
    assert contents(log) == {"T (°C)": ("°C", [20.1, 20.4, 20.5])}
    assert "line 3" in log.warnings[0]


def test_a_decimal_comma_between_commas_is_asked_about():
    text = "Date/Time,Unit,Value\n2024-03-14 09:00:00,C,22,125\n2024-03-14 09:01:00,C,23\n2024-03-14 09:02:00,C,-0,5\n"
    assert fields(read(text)) == ["split_decimals"]
    log = read(text, split_decimals="yes")
    assert contents(log) == {"Value": ("°C", [22.125, 23, -0.5])}
    assert fields(log) == []


def test_decimal_commas_that_cannot_be_told_from_separators_are_refused():
    with pytest.raises(TableError, match=r"Line 2: .*semicolons"):
        read("Time,A (°C),B (°C)\n09:00:00,20,5,21\n09:00:01,20,21,5\n09:00:02,20,21\n")


def test_bare_pairs_may_be_one_number_or_two():
    assert "separator" in fields(read("20,1\n20,25\n"))
    assert contents(read("20,1\n20,25\n", separator="none")) == {"Column 1": (None, [20.1, 20.25])}


def test_tables_under_different_headers_are_not_run_together():
    text = "Time,A (°C)\n09:00:00,1.1\n09:00:01,1.2\n09:00:02,1.3\n\n"
    text += "Time,B (°F)\n10:00:00,2.1\n10:00:01,2.2\n10:00:02,2.3\n"
    assert fields(read(text)) == ["table"]
    assert contents(read(text, table="7")) == {"B (°F)": ("°F", [2.1, 2.2, 2.3])}


def test_a_first_row_of_whole_numbers_may_be_names():
    text = "101,102\n20.1,20.2\n20.3,20.4\n"
    assert "first_row" in fields(read(text))
    assert list(contents(read(text, first_row="names"))) == ["101", "102"]
    assert read(text, first_row="readings").rows == 3


def test_progress_rises_from_nothing_to_all():
    shares = []
    read_log(b"T (C)\n" + b"20.5\n" * 150_000, progress=shares.append)
    assert (shares[0], shares[-1]) == (0, 1)
    assert shares == sorted(shares)
    assert len(set(shares)) > 5


@pytest.mark.parametrize("name", ["Data", "Real time temp", "T1 (Min)", "T1_min", "Min", "Sample", "Ref"])
def test_readings_are_not_lost_to_a_name_that_sounds_like_a_time_or_a_counter(name):
    values = [20, 21, 22, 23] if name == "Ref" else [20, 20, 21, 22]
    log = read(f"{name},B (C)\n" + "".join(f"{value},1.5\n" for value in values))
    assert (contents(log)[name], log.elapsed, fields(log)) == ((None, values), None, ["unit"])


def test_a_header_alone_is_refused_although_its_names_hold_numbers():
    with pytest.raises(TableError, match="No readings"):
        read("Sweep,Time,Chan 101 (C),Chan 102 (C)\n")


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("A (C),B (C)\n20.11,21.11\n20.12,21.12\n20.13,21.12\n20.13,2", "Line 5 ends with “2”"),
        ("Time,A,B (C)\n09:00:00,20.1/20.2,1.5\n09:00:01,20.3/20.4,1.5\n", "“A” holds no plain numbers"),
        ("Probe,a,b\nRef (°C),20.01,20.02\nItem (°C),20.11,20.12\n", "Transpose"),
    ],
)
def test_what_may_be_lost_or_cut_is_reported(text, warning):
    assert any(warning in given for given in read(text).warnings)
