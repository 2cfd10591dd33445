"""Dates without a year, days of the year, and dates spread over columns that have no names."""

import pytest

from tests.tables.test_reading_layouts import contents, fields, read
from tests.tables.test_reading_times import read as read_times
from tests.tables.test_reading_times import summary


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("Mar 14 23:59:58", "Mar 15 00:00:03"),
        ("14-Mar 23:59:58", "15-Mar 00:00:03"),
        ("03/04 23:59:58", "03/05 00:00:03"),
        ("03/04 09:00:00", "03/04 09:00:05"),
        ("14.03. 23:59:58", "15.03. 00:00:03"),
        ("Dec 31 23:59:58", "Jan  1 00:00:03"),
        ("Feb 28 23:59:58", "Mar 01 00:00:03"),
        ("Feb 29 23:59:58", "Mar 01 00:00:03"),
    ],
)
def test_dates_without_a_year_give_elapsed_time_and_no_start(first, second):
    log = read_times("Time", first, second)
    assert summary(log) == (None, [0, 5], [])
    assert "no year" in log.warnings[0]


def test_the_order_of_dates_without_a_year_is_asked_where_it_changes_the_times():
    (question,) = read_times("Time", "03/04 09:00", "03/05 09:00").questions
    assert {choice.reads_as for choice in question.choices} == {"3 April to 3 May", "4 March to 5 March"}


@pytest.mark.parametrize(("header", "time"), [("Time", "Mar 14 12:00:00"), ("Time", "14/03 12:00"), ("DOY", "74.5")])
def test_the_preamble_gives_the_year_only_if_it_names_the_first_day(header, time):
    assert summary(read_times(header, time, preamble="Started 14 March 2024\n"))[0] == "2024-03-14T12:00:00"
    assert summary(read_times(header, time, preamble="Calibrated 20 June 2023\n"))[0] is None


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        ("Year;DOY;HHMM", "2024;74;2330", "2024;74;2400"),
        ("Year;Day;Time", "2024;74;2330", "2024;75;0"),
        ("year;day_of_year;hour;minute", "2024;74;23;30", "2024;75;0;0"),
        ("Year;DOY;Hour", "2024;74;23.5", "2024;75;0"),
        ("Year;Julian day", "2024;74.979167", "2024;75.000000"),
        ("Timestamp", "202403142330", "202403150000"),
        ("Timestamp", "2024-03-14 233000", "2024-03-15 000000"),
        ("Time", "45365.97917", "45366.00000"),
        ("Time", "2024/03/14 下午11时30分00秒", "2024/03/15 上午12时00分00秒"),
        ("Time", "2024/3/14 (Thursday) 23:30:0", "2024/3/15 (Friday) 0:0:0"),
        ("Time", "Thu Mar 14 2024 23:30:00 GMT+0100 (Winter Time)", "Fri Mar 15 2024 00:00:00 GMT+0100 (Winter Time)"),
        ("Date;Time;sec", "2024/03/14;23:30:00;0.000", "2024/03/15;00:00:00;0.000"),
    ],
)
def test_half_an_hour_before_midnight_on_day_74_of_a_leap_year(header, first, second):
    assert summary(read_times(header, first, second)) == ("2024-03-14T23:30:00", [0, 1800], [])


def test_days_of_the_year_run_on_into_the_next():
    assert summary(read_times("DOY", "365.5", "1.0")) == (None, [0, 43200], [])


@pytest.mark.parametrize(
    ("times", "start", "elapsed"),
    [
        (["7,2023,32,958", "7,2023,32,959", "7,2023,32,1000"], "09:58:00", [0, 60, 120]),
        (["2023,32,958,20", "2023,32,958,50", "2023,32,959,20"], "09:58:20", [0, 30, 60]),
        (["2023,2,1,9,58", "2023,2,1,9,59", "2023,2,1,10,0"], "09:58:00", [0, 60, 120]),
        (
            ["2023,02,01,09,58,05.5", "2023,02,01,09,59,05.5", "2023,02,01,10,00,06.0"],
            "09:58:05.500000",
            [0, 60, 120.5],
        ),
    ],
)
def test_unnamed_parts_of_a_date_are_no_channels(times, start, elapsed):
    log = read("".join(f"{time},20.{row + 1}\n" for row, time in enumerate(times)), unit="°C")
    assert list(contents(log).values()) == [("°C", [20.1, 20.2, 20.3])]
    assert (log.start.isoformat(), list(log.elapsed), fields(log)) == (f"2023-02-01T{start}", elapsed, [])


def test_arrays_of_different_numbers_are_not_run_together():
    log = read("1,2023,32,900,20.1\n2,2023,32,900,5.1\n1,2023,32,901,20.2\n2,2023,32,901,5.2\n", unit="°C")
    assert contents(log) == {"1": ("°C", [20.1, 20.2]), "2": ("°C", [5.1, 5.2])}


def test_counts_near_a_year_are_not_taken_for_dates():
    log = read("2011,210,1204\n2009,208,1201\n2012,207,1203\n2010,211,1200\n")
    assert (log.start, len(log.channels)) == (None, 3)


def test_a_date_in_a_line_of_its_own_is_not_a_row():
    log = read("Time,T (°C)\n14/03/2024\n09:00:00,20.1\n09:00:05,20.2\n")
    assert (contents(log), list(log.elapsed)) == ({"T (°C)": ("°C", [20.1, 20.2])}, [0, 5])


@pytest.mark.parametrize(
    ("preamble", "elapsed", "asked"),
    [
        ("Interval: 2 min\n", [0, 120], []),
        ("Trigger Time;24-03-14 09:00:00\n", [0, 2], []),
        ("Interval: 7 s\n", [0, 2], ["time_unit"]),
    ],
)
def test_the_preamble_can_settle_the_unit_of_time(preamble, elapsed, asked):
    assert summary(read_times("Time", "0", "2", preamble=preamble)) == (None, elapsed, asked)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("YYYY,MM,DD,hh,mm,ss,T (°C)", "2024,03,14,09,{},00,{}"),
        ("DD;MM;YYYY;hh;mm;T (°C)", "14;03;2024;09;{};{}"),
        ("Date(mm,dd,yyyy),Time(hh,mm,ss),T (°C)", "03,14,2024,09,{},00,{}"),
        ("Date,Time,Day,T (°C)", "2024-03-14,09:{}:00,14,{}"),
        ("Time;T (°C)", "Date=2024/03/14 09:{}:00;{}"),
        ("Date Time T (°C)", "14 Mar 2024 09:{}:00 {}"),
        ("Date Time T (°C)", "March 14, 2024 09:{}:00 {}"),
        ("Date Time T (°C)", "Thu, 14 Mar 2024 09:{}:00 {}"),
        ("Time T (°C)", "Thu Mar 14 09:{}:00 2024 {}"),
    ],
)
def test_no_part_of_a_date_is_a_channel(header, row):
    log = read("\n".join([header, row.format("05", "20.1"), row.format("15", "20.2"), ""]))
    assert (contents(log), fields(log)) == ({"T (°C)": ("°C", [20.1, 20.2])}, [])
    assert (log.start.isoformat(), list(log.elapsed)) == ("2024-03-14T09:05:00", [0, 600])


def test_millimetres_away_from_the_date_stay_a_channel():
    log = read("Year,Day,T (°C),mm\n2024,74,20.1,3\n2024,75,20.2,1\n")
    assert ([channel.name for channel in log.channels], log.start.isoformat()) == (
        ["T (°C)", "mm"],
        "2024-03-14T00:00:00",
    )


@pytest.mark.parametrize("label", ["", "Date:,"])
def test_dates_in_lines_of_their_own_date_the_rows_below(label):
    log = read(
        f"Time,T (°C)\n{label}2024-03-14\n23:59:50,20.1\n23:59:55,20.2\n00:00:00,20.3\n"
        f"{label}2024-03-17\n00:00:05,20.4\n00:00:10,20.5\n"
    )
    assert summary(log) == ("2024-03-14T23:59:50", [0, 5, 10, 2 * 86400 + 15, 2 * 86400 + 20], [])
    assert not log.warnings


def test_the_order_of_a_date_in_a_line_of_its_own_is_asked():
    assert fields(read("Time,T (°C)\n03/04/2024\n09:00:00,20.1\n09:00:05,20.2\n")) == ["date_order"]


@pytest.mark.parametrize(
    "text",
    [
        "Date:,2024-03-14\nTime,T (°C)\n09:00:00,20.1\n09:00:05,20.2\n",
        "Time,T (°C)\nCalibrated:,2024-03-14\n09:00:00,20.1\n09:00:05,20.2\n",
        "Time,T (°C)\n2024-03-14\n00:00:00,20.1\n00:00:05,20.2\n",
    ],
)
def test_a_date_that_may_not_be_that_of_the_rows_gives_no_start(text):
    assert summary(read(text)) == (None, [0, 5], [])


@pytest.mark.parametrize(
    ("header", "first", "second", "answers"),
    [
        ("Date;Time", "240304;09:00:00", "240306;09:00:10", {"date_order": "ymd"}),
        ("Date;Time", "040324;090000", "060324;090010", {"date_order": "dmy"}),
        ("YYMMDD;HHMMSS", "240304;090000", "240306;090010", {}),
        ("Date (mmddyy);Time", "030424;09:00:00", "030624;09:00:10", {}),
        ("Date;Time", "04032024;09:00:00", "06032024;09:00:10", {"date_order": "dmy"}),
    ],
)
def test_dates_without_marks(header, first, second, answers):
    assert summary(read_times(header, first, second, **answers)) == ("2024-03-04T09:00:00", [0, 2 * 86400 + 10], [])
    assert fields(read_times(header, first, second)) == list(answers)


def test_six_digits_that_are_no_date_are_reported():
    log = read_times("Date;Time", "459945;09:00:00", "459945;09:00:10")
    assert (log.start, log.warnings) == (None, ("“Date” could not be read as dates, in any order.",))


@pytest.mark.parametrize("day", ["240314", "20240314"])
def test_elapsed_time_beside_a_date_without_marks(day):
    assert summary(read_times("Date (yymmdd);Time (s)", f"{day};0", f"{day};30")) == (None, [0, 30], [])


def test_a_word_that_is_also_a_month_does_not_swallow_readings():
    log = read("09:00:00 Out 25 1003 20.1\n09:00:05 Out 26 1001 20.2\n")
    assert [list(channel.values) for channel in log.channels] == [[25, 26], [1003, 1001], [20.1, 20.2]]
