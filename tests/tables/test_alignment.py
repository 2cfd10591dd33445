import numpy as np
import pytest

from labcal.tables.alignment import align, match_times
from labcal.tables.errors import TableError
from labcal.tables.reading import read_log


def logger(*seconds):
    """Each reading tells the second at which it was taken."""
    rows = "".join(f"2024-03-14 09:00:{second:02},{second}.50\n" for second in seconds)
    return read_log(f"Time,T (°C)\n{rows}".encode())


def texts(channel):
    return [channel.text(row) for row in range(len(channel.values))]


@pytest.mark.parametrize(
    ("reference", "other", "partners"),
    [
        ([0, 10, 20], range(-3, 30, 3), [1, 4, 8]),
        ([0, 1, 2, 3, 4, 5], [0.9, 4.2], [-1, 0, -1, -1, 1, -1]),
        ([0, 10, 20], [5, 15, 25], [0, 1, 2]),
        ([0, 10, 20, 30], [28, 38, 48], [-1, -1, -1, 0]),
        ([0, 10, 20, 30, 40], [0, 10, 40, 50], [0, 1, -1, -1, 2]),
    ],
)
def test_each_sample_goes_to_its_nearest_row_once_and_gaps_stay_gaps(reference, other, partners):
    assert list(match_times(np.array(reference, float), np.array(other, float))) == partners


def test_a_second_logger_joins_the_reference_with_its_own_digits_and_lines():
    joined = align(logger(0, 10, 20, 30), logger(9, 29, 49))
    assert [channel.name for channel in joined.channels] == ["T (°C)", "T (°C) (2)"]
    assert texts(joined.channels[1]) == [None, "9.50", None, "29.50"]
    assert [joined.channels[1].line(row) for row in range(4)] == [None, 2, None, 3]


def test_the_offset_is_added_to_the_other_clock():
    assert texts(align(logger(0, 10), logger(20, 30, 40), offset_seconds=-30).channels[1]) == ["30.50", "40.50"]


def test_files_without_dates_are_aligned_from_their_first_rows_with_a_warning():
    joined = align(logger(0, 10), read_log(b"t (s),U (C)\n100,1.5\n110,2.5\n"))
    assert texts(joined.channels[1]) == ["1.5", "2.5"]
    assert "first row" in joined.warnings[0]


@pytest.mark.parametrize(
    ("other", "cause"),
    [
        (logger(50, 55), "no time in common"),
        (read_log(b"T\n1.5\n"), "without times"),
        (logger(0, 9, 5, 12), "goes back"),
    ],
)
def test_what_cannot_be_aligned_is_refused(other, cause):
    with pytest.raises(TableError, match=cause):
        align(logger(0, 10), other)
