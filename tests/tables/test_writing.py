import io
import zipfile
from datetime import date, datetime
from decimal import Decimal

import pytest
from python_calamine import CalamineWorkbook

from labcal.tables.errors import TableError
from labcal.tables.writing import write_csv, write_xlsx

NOON = datetime.fromisoformat("2024-03-04T12:30:15")


def cells_of(content):
    return CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()


def test_csv_guards_formulas_and_leaves_negative_numbers_alone():
    content = write_csv(["=a", "b"], [["-40 bath", Decimal("-40.10")], ['say "x"', -0.5], [date(2024, 3, 4), None]])
    assert content == b'\xef\xbb\xbf"\'=a","b"\r\n"\'-40 bath",-40.10\r\n"say ""x""",-0.5\r\n2024-03-04,\r\n'


def test_xlsx_keeps_the_type_of_each_cell():
    row = ["=1+1", "@x", "<r>a & b</r>", "007", -40.5, 0.1 + 0.2, 3, True, date(2024, 3, 4), NOON]
    content = write_xlsx({"List": [["h"] * len(row), row]})
    assert cells_of(content)[1] == row
    assert b"<f>" not in zipfile.ZipFile(io.BytesIO(content)).read("xl/worksheets/sheet1.xml")


def test_what_a_spreadsheet_number_cannot_hold_is_written_as_text():
    content = write_xlsx({"List": [["a", "b", "c"], [12345678901234567890, float("inf"), date(1899, 1, 2)]]})
    assert cells_of(content)[1] == ["12345678901234567890", "inf", "1899-01-02"]


def test_sheet_names_are_made_legal_and_distinct():
    content = write_xlsx({"a/b": [["x"]], "A:B": [["x"]], "n" * 40: [["x"]]})
    assert CalamineWorkbook.from_filelike(io.BytesIO(content)).sheet_names == ["a b", "A B (2)", "n" * 31]


def test_text_too_long_for_a_cell_is_refused_and_not_cut():
    with pytest.raises(TableError, match="Line 2"):
        write_xlsx({"List": [["a"], ["x" * 40_000]]})
