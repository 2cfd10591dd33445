import pytest

from labcal.tables.blocks import MAX_BLOCK_CHARACTERS, read_block
from labcal.tables.errors import TableError


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("30,10\t30,2\r\n−0,5\t\r\n", [["30,10", "30,2"], ["−0,5", ""]]),
        ("30,10\n30,12\n", [["30,10"], ["30,12"]]),
        ("1,234", [["1,234"]]),
        ("30,1; 30,2\r30,3", [["30,1", "30,2"], ["30,3", ""]]),
        ("30,1 30,2  30,3", [["30,1", "30,2", "30,3"]]),
        ("30.1, 30.2", [["30.1", "30.2"]]),
        ("30.1,30.2,30", [["30.1", "30.2", "30"]]),
        ("100.012 100.013", [["100.012", "100.013"]]),
        ("1 234,5\n1,234.5\n1.234,5", [["1 234,5"], ["1,234.5"], ["1.234,5"]]),
        ("1\n\n3\n\n", [["1"], [""], ["3"]]),
        ("\t2\n3\t4", [["", "2"], ["3", "4"]]),
        ('"two\nlines"\tb; c', [["two\nlines", "b; c"]]),
        ('"6 inch\t1\nnext\t2', [['"6 inch', "1"], ["next", "2"]]),
        ("Ice point", [["Ice point"]]),
        ("", []),
    ],
)
def test_a_pasted_block_keeps_each_cell_in_its_place(text, rows):
    assert read_block(text) == rows


def test_an_oversized_block_is_refused():
    with pytest.raises(TableError, match="as a file"):
        read_block("1" * (MAX_BLOCK_CHARACTERS + 1))
