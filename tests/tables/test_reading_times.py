import pytest

from labcal.tables.errors import TableError
from labcal.tables.reading import read_log


def read(header, *times, preamble="", **answers):
    text = f"{preamble}{header};T (°C)\n" + "".join(f"{time};20.5\n" for time in times)
    return read_log(text.encode(), answers=answers)


def summary(log):
    assert [channel.name for channel in log.channels] == ["T (°C)"]
    start = log.start and log.start.isoformat()
    return start, list(log.elapsed), [question.field for question in log.questions]


@pytest.mark.parametrize(
    "spelling",
    [
        "2024-03-14T15:04:05",
        "2024-03-14T15:04:05+01:00",
        "2024-03-14 15:04:05 +0100",
        "2024/3/14 15:04:05.000",
        "2024.03.14 15:04:05",
        "2024. 3. 14. 오후 3:04:05",
        "2024/3/14 下午 03:04:05",
        "2024年3月14日 15:04:05",
        "2024-03-14_15-04-05",
        "20240314T150405",
        "20240314150405",
        "14.03.2024 15:04:05",
        "14.3.2024 15.04.05",
        "14/03/2024, 15:04:05",
        "14/03/2024 3:04:05 p. m.",
        "3/14/2024 3:04:05 PM",
        "03/14/24 03:04:05  pm",
        "03/14/2024 15:04:05:000",
        "14-Mar-24 15:04:05",
        "14 März 2024 15:04:05",
        "Mar 14, 2024 3:04:05 PM EDT",
        "Thursday, March 14, 2024 3:04:05 PM",
        "Thu Mar 14 15:04:05 CET 2024",
        "15:04:05 14/03/2024",
        "45365.627835648",
        "1710428645",
        "1710428645000",
        "3793273445",
    ],
)
def test_one_moment_in_many_spellings(spelling):
    assert summary(read("Timestamp", spelling)) == ("2024-03-14T15:04:05", [0], [])


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        ("Date;Time", "14.03.2024;23:59:58", "15.03.2024;00:00:03"),
        ("Time;Date", "11:59:58 PM;3/14/2024", "12:00:03 AM;3/15/2024"),
        ("Date;Time;AM/PM", "3/14/2024;11:59:58;PM", "3/15/2024;12:00:03;AM"),
        ("Date;Time", "2024-03-14;23:59:58", ";00:00:03"),
        ("Date;Time", "2024-03-14;23:59:58", "2024-03-14;00:00:03"),
        ("Date;Time", "14.03.2024;23.59.58", "15.03.2024;00.00.03"),
        ("Date;Time", "20240314;235958", "20240315;000003"),
        ("Date;Time", "45365;0.999976852", "45366;0.000034722"),
        ("Elapsed;Date;Time", "0:00:00;14.03.2024;23:59:58", "0:00:05;15.03.2024;00:00:03"),
        ("Date;Time", "45365;23:59:58", "45366;00:00:03"),
        ("Date;Time", "2024-03-14 00:00:00;1899-12-30 23:59:58", "2024-03-15 00:00:00;1899-12-30 00:00:03"),
        ("Year;Month;Day;Hour;Minute;Second", "2024;3;14;23;59;58", "2024;3;15;0;0;3"),
        ("Elapsed (s);Timestamp", "0;2024-03-14 23:59:58", "5;2024-03-15 00:00:03"),
    ],
)
def test_split_columns_across_midnight(header, first, second):
    assert summary(read(header, first, second)) == ("2024-03-14T23:59:58", [0, 5], [])


@pytest.mark.parametrize(
    ("header", "times", "elapsed"),
    [
        ("Time", ["23:59:50", "23:59:55", "00:00:00"], [0, 5, 10]),
        ("Time", ["11:59:59 AM", "12:00:01 PM", "1:00:01 PM"], [0, 2, 3602]),
        ("", ["23:00:00", "25:00:00", "100:00:00"], [0, 7200, 277200]),
        ("Elapsed", ["0 days 23:00:00", "1 days 01:00:00"], [0, 7200]),
        ("Time", ["59:58.5", "59:59.5", "00:00.5"], [0, 1, 2]),
        ("Time", ["12.00.01", "12.00.03"], [0, 2]),
        ("Date;Elapsed", ["2024-03-14;0:00:00", "2024-03-14;0:00:05"], [0, 5]),
        ("Date;t (s)", ["2024-03-14;0", "2024-03-14;5"], [0, 5]),
        ("Time;us", ["09:00:00;0", "09:00:00;500000"], [0, 0.5]),
        ("Time (mm:ss)", ["00:10", "01:10"], [0, 60]),
        ("Time (min)", ["0", "0.5", "1"], [0, 30, 60]),
        ("t [h]", ["1", "2"], [0, 3600]),
        ("millis", ["1200", "1700"], [0, 0.5]),
        ("Zeit in s", ["0", "2"], [0, 2]),
        ("Seconds", ["0", "1", "2"], [0, 1, 2]),
    ],
)
def test_times_without_a_date(header, times, elapsed):
    assert summary(read(header, *times)) == (None, elapsed, [])


def test_parts_of_a_second_after_a_colon_or_in_a_column():
    assert list(read("Time", "2024-03-14 09:00:00:050", "2024-03-14 09:00:00:550").elapsed) == [0, 0.5]
    assert summary(read("Time;ms", "09:00:00;0", "09:00:00;200"))[1] == [0, 0.2]
    assert summary(read("Time;Fractional Seconds", "09:00:00;.25", "09:00:01;.5"))[1] == [0, 1.25]


def test_day_or_month_first_is_asked_with_both_readings_shown():
    (question,) = read("Time", "03/04/2024 09:00:00", "03/04/2024 09:01:00").questions
    assert question.field == "date_order"
    assert {c.value: c.reads_as for c in question.choices} == {"dmy": "3 April 2024", "mdy": "4 March 2024"}


@pytest.mark.parametrize(("order", "day"), [("dmy", "2005-04-03"), ("mdy", "2005-03-04"), ("ymd", "2003-04-05")])
def test_an_answer_settles_the_order(order, day):
    assert summary(read("Time", "03/04/05 09:00", date_order=order)) == (f"{day}T09:00:00", [0], [])


def test_the_file_itself_can_settle_the_order():
    assert read("Time", "03/04/2024 09:00", "03/14/2024 09:00").start.month == 3
    for log in (
        read("Time", "03/04/2024 23:58", "03/04/2024 23:59", "03/05/2024 00:00"),
        read("Time", "03/04/2024 09:00", preamble="Started: Mon Mar 4 08:59:00 CET 2024\n"),
        read("Time (MM/DD/YYYY)", "03/04/2024 09:00"),
    ):
        assert (log.start.month, log.questions) == (3, ())


def test_a_gap_of_a_day_or_a_month_does_not_settle_the_order():
    log = read("Time", "03/04/2024 09:00", "03/04/2024 09:01", "03/05/2024 09:00")
    assert summary(log)[2] == ["date_order"]


def test_a_wrong_answer_or_an_impossible_date_names_the_line():
    with pytest.raises(TableError, match=r"Line 3: .*14/03/2024.*month first"):
        read("Time", "01/03/2024 09:00", "14/03/2024 09:00", date_order="mdy")
    with pytest.raises(TableError, match=r"Line 3: .*2023-02-29"):
        read("Time", "2023-02-28 09:00", "2023-02-29 09:00")
    with pytest.raises(TableError, match=r"Line 2: .*25:61"):
        read("Time", "2023-02-28 25:61")


def test_an_answer_that_is_no_choice_names_its_field():
    with pytest.raises(TableError) as refusal:
        read("Time", "09:00:00", date_order="backwards")
    assert refusal.value.field == "date_order"


def test_a_time_without_a_unit_is_asked_about():
    assert summary(read("Time", "0", "2"))[2] == ["time_unit"]
    assert summary(read("Time", "0", "2", time_unit="min")) == (None, [0, 120], [])
    assert summary(read("Time", "00:10", "00:20"))[2] == ["clock"]
    assert summary(read("Time", "00:10", "00:20", clock="minutes")) == (None, [0, 10], [])


def test_a_stated_interval_gives_times_to_rows_without_any():
    log = read_log("Sampling interval: 2 min\nT (°C)\n20.1\n20.2\n".encode())
    assert summary(log) == (None, [0, 120], [])


def test_a_stated_change_to_winter_time_does_not_set_the_clock_back():
    log = read("Time", "2024-10-27T02:59:00+02:00", "2024-10-27T02:00:00+01:00")
    assert summary(log) == ("2024-10-27T02:59:00", [0, 60], [])


def test_a_clock_set_back_is_reported():
    log = read("Time", "09:00:00", "09:00:10", "08:00:20", "08:00:30")
    assert "goes back at line 4" in log.warnings[0]


def test_a_file_with_the_newest_reading_first_is_turned_round():
    log = read_log(b"Time,T (C)\n2024-03-14 09:02,20.3\n2024-03-14 09:01,20.2\n2024-03-14 09:00,20.1\n")
    assert (log.start.minute, list(log.channels[0].values), list(log.lines)) == (0, [20.1, 20.2, 20.3], [4, 3, 2])


def test_two_loggers_side_by_side_with_different_clocks_are_reported():
    log = read_log(
        b"Time,A (C),Time,B (C)\n2024-03-14 09:00,1.5,2024-03-14 09:30,2.5\n2024-03-14 09:01,1.5,2024-03-14 09:35,2.5\n"
    )
    assert "column 3" in log.warnings[0]


def test_times_that_cannot_be_read_are_reported():
    log = read("Time", "day 1 morning", "day 1 noon")
    assert log.elapsed is None
    assert "could not be read as times" in log.warnings[0]


def test_an_unnamed_first_column_in_even_steps_may_be_a_time():
    times = ["0", "10", "20", "30"]
    assert summary(read("", *times)) == (None, [0, 10, 20, 30], ["time_unit"])
    log = read("", *times, time_unit="none")
    assert (log.elapsed, len(log.channels)) == (None, 2)


def test_day_numbers_under_a_unit_that_is_no_unit():
    log = read_log("TIMESTAMP,Bath\nTS,°C\n45365.5,20.1\n45365.510416667,20.2\n".encode())
    assert (log.start.isoformat(), list(log.elapsed)) == ("2024-03-14T12:00:00", [0, 900])
