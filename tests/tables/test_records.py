import random
from datetime import date, datetime
from decimal import Decimal

import pytest

from labcal.tables.errors import TableError
from labcal.tables.records import read_records
from labcal.tables.writing import write_csv, write_xlsx

WRITERS = pytest.mark.parametrize(
    "write", [write_csv, lambda header, rows: write_xlsx({"List": [header, *rows]})], ids=["csv", "xlsx"]
)


def read(text, **answers):
    return read_records(text.encode(), answers=answers)


def cells(records):
    return [records.header, *(row.cells for row in records.rows)]


def test_a_list_under_a_title_keeps_its_text_and_lines():
    records = read(
        'Customers 2024\n\nName;Address;Serial;;Name\n"A; B";"1 Quay\nHarbour";007;;x\n\n;;;;\n C, D ;;1e5\n'
    )
    assert cells(records) == [
        ("Name", "Address", "Serial", "Name (2)"),
        ("A; B", "1 Quay\nHarbour", "007", "x"),
        ("C, D", "", "1e5", ""),
    ]
    assert [row.line for row in records.rows] == [4, 8]
    assert "line 1" in records.warnings[0]


@pytest.mark.parametrize("column", [["Name", "North, Ltd", "South", "West"], ["Error", "0,5", "0,25"]])
def test_commas_in_a_single_column_do_not_split_it(column):
    assert cells(read("\n".join(column))) == [(cell,) for cell in column]


def test_the_header_line_can_be_named():
    assert cells(read("a,b\nName,Serial\nx,1\n", header_line="2")) == [("Name", "Serial"), ("x", "1")]


def test_a_row_shifted_by_a_bare_separator_is_refused():
    with pytest.raises(TableError, match=r"Line 3: .*more cells"):
        read("Name,City\nNorth,Harbour\nSouth, Ltd,Hill\nWest,Vale\n")


def test_a_code_page_is_asked_about():
    content = "Name;City\nPrüflabor;Łódź\n".encode("cp1250")
    (question,) = read_records(content).questions
    assert question.field == "encoding"
    assert "Łódź" in next(choice.reads_as for choice in question.choices if choice.value == "cp1250")
    records = read_records(content, answers={"encoding": "cp1250"})
    assert (records.rows[0].cells, records.questions) == (("Prüflabor", "Łódź"), ())


def test_a_sheet_is_asked_for():
    content = write_xlsx({"Customers": [["Name"], ["North"]], "Instruments": [["Serial"], [12345]]})
    assert [question.field for question in read_records(content).questions] == ["sheet"]
    assert cells(read_records(content, answers={"sheet": "Instruments"})) == [("Serial",), ("12345",)]


def test_one_date_can_settle_its_column_and_a_bad_one_is_named():
    column = read("n,Due\na,03/04/2024\nb,25/04/2024\nc,\nd,31/02/2024\ne,soon\nf,45365\ng,1 May 2024\n").dates("Due")
    assert column.values == (date(2024, 4, 3), date(2024, 4, 25), None, None, None, date(2024, 3, 14), date(2024, 5, 1))
    assert {index: problem.line for index, problem in column.problems.items()} == {3: 5, 4: 6}
    assert column.questions == ()


def test_ambiguous_or_mixed_dates_are_asked_about():
    (question,) = read("Due\n03/04/2024\n").dates(0).questions
    assert {choice.value: choice.reads_as for choice in question.choices} == {
        "dmy": "3 April 2024",
        "mdy": "4 March 2024",
    }
    assert read("Due\n03/04/2024\n", date_order="mdy").dates(0).values == (date(2024, 3, 4),)
    assert [question.field for question in read("Due\n13/04/2024\n04/13/2024\n").dates(0).questions] == ["date_order"]


def test_numbers_keep_their_digits_and_what_is_no_plain_number_is_named():
    column = read("n;U\na;0,020\nb;−1,250\nc;\nd;20 mK\ne;1e99\nf;n/a\n").numbers("U")
    assert [value and str(value) for value in column.values] == ["0.020", "-1.250", None, None, None, None]
    assert (sorted(column.problems), column.questions) == ([3, 4, 5], ())


def test_an_ambiguous_number_is_asked_about():
    assert [question.field for question in read("n;R\na;1,234\n").numbers("R").questions] == ["decimal_mark"]
    assert read("n;R\na;1,234\n", decimal_mark="point").numbers("R").values == (1234,)


@WRITERS
def test_an_export_reads_back(write):
    texts = [
        "=1+1",
        "+44 20",
        "-40 bath",
        "@home",
        "'=x",
        "'quoted'",
        'a "b", c; d',
        "two\nlines",
        "two\r\nlines",
        "007",
        "Ω−温度",
        "<r>x</r>",
    ]
    noon = datetime.fromisoformat("2024-03-04T12:30:15")
    rows = [[text, Decimal("-1.234"), 0.1 + 0.2, date(2024, 3, 4), noon, True, None] for text in texts]
    header = ["=Text", "Error", "Float", "Day", "When", "Active", "Empty"]
    records = read_records(write(header, rows))
    rest = ("-1.234", "0.30000000000000004", "2024-03-04", "2024-03-04 12:30:15", "TRUE", "")
    assert cells(records) == [tuple(header), *((text, *rest) for text in texts)]
    assert (records.numbers("Error").values[0], records.numbers("Error").questions) == (Decimal("-1.234"), ())
    assert records.dates("Day").values[0] == records.dates("When").values[0] == date(2024, 3, 4)
    assert (records.questions, records.warnings) == ((), ())


@WRITERS
def test_an_empty_list_reads_back(write):
    assert cells(read_records(write(["Name", "Serial"], []))) == [("Name", "Serial")]


def test_random_text_survives_a_csv_export():
    chance = random.Random(5)
    for _ in range(200):
        header = [f"Field {n}" for n in range(chance.randint(1, 4))]
        rows = [
            tuple("".join(chance.choices("a1=+-@'\",;|\t\n é", k=chance.randint(1, 6))).strip() or "x" for _ in header)
            for _ in range(chance.randint(0, 6))
        ]
        assert cells(read_records(write_csv(header, rows))) == [tuple(header), *rows]
