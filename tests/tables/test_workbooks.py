import io
import zipfile
from datetime import datetime
from pathlib import Path

import pytest
import xlsxwriter

from labcal.tables import limits, table
from labcal.tables.errors import TableError
from labcal.tables.reading import read_log
from labcal.tables.records import read_records
from labcal.tables.writing import write_xlsx

FIRST, SECOND = datetime.fromisoformat("2024-03-04T09:00:00"), datetime.fromisoformat("2024-03-04T09:00:10")
BATH = [["Bath check"], [], ["Time", "Bath (°C)"], [FIRST, 20.125], [SECOND, -0.5]]


def archive(members):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as written:
        for name, content in members.items():
            written.writestr(name, content)
    return output.getvalue()


def ods_cell(cell):
    if isinstance(cell, str):
        return f'<table:table-cell office:value-type="string"><text:p>{cell}</text:p></table:table-cell>'
    if isinstance(cell, datetime):
        return f'<table:table-cell office:value-type="date" office:date-value="{cell.isoformat()}"/>'
    return f'<table:table-cell office:value-type="float" office:value="{cell}"/>'


def ods(rows):
    body = "".join(f"<table:table-row>{''.join(map(ods_cell, row or ['']))}</table:table-row>" for row in rows)
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    return archive(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Log">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        }
    )


@pytest.mark.parametrize(
    "content",
    [write_xlsx({"Log": BATH}), ods(BATH), Path(__file__).with_name("bath.xls").read_bytes()],
    ids=["xlsx", "ods", "xls"],
)
def test_each_kind_of_workbook_gives_the_same_log(content):
    log = read_log(content)
    assert (log.start, list(log.elapsed), list(log.lines), log.sheet) == (FIRST, [0, 10], [4, 5], "Log")
    assert [(c.name, c.unit, list(c.values)) for c in log.channels] == [("Bath (°C)", "°C", [20.125, -0.5])]
    assert log.questions == ()


def test_a_sheet_of_settings_is_passed_over_and_a_second_log_is_asked_about():
    longer = [*BATH, [SECOND.replace(second=20), 1.5]]
    log = read_log(write_xlsx({"Settings": [["Interval", 10], ["Channels", 1]], "Log": longer}))
    assert (log.sheet, log.questions) == ("Log", ())
    both = write_xlsx({"Morning": longer, "Evening": [*longer, [SECOND.replace(second=30), 2.5]]})
    (question,) = read_log(both).questions
    assert (question.field, {choice.value for choice in question.choices}) == ("sheet", {"Morning", "Evening"})
    assert read_log(both, answers={"sheet": "Morning"}).rows == 3


def test_lines_of_text_that_were_opened_into_one_column_are_split():
    log = read_log(write_xlsx({"Log": [["Time;T (°C)"], ["09:00:00;20,5"], ["09:00:01;20,75"]]}))
    assert (list(log.channels[0].values), list(log.lines)) == ([20.5, 20.75], [2, 3])


def test_the_limits_are_well_above_real_use():
    assert limits.MAX_FILE_BYTES >= 100 * 2**20
    assert limits.MAX_READINGS >= 5_000_000


@pytest.mark.parametrize("read", [read_log, read_records])
def test_a_file_beyond_the_limit_is_refused(read):
    with pytest.raises(TableError, match="limit"):
        read(bytes(limits.MAX_FILE_BYTES + 1))


def test_too_many_readings_or_columns_are_refused(monkeypatch):
    with pytest.raises(TableError, match=r"Line 1: .*columns"):
        read_log(b"1.5;" * (limits.MAX_COLUMNS + 1))
    monkeypatch.setattr(table, "MAX_READINGS", 3)
    with pytest.raises(TableError, match="limit of 3 readings"):
        read_log(b"A,B\n1.5,2.5\n1.5,2.5\n")


def test_a_workbook_that_unpacks_beyond_the_limit_is_refused_even_if_it_understates_its_size(monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 1000)
    content = archive({"xl/worksheets/sheet1.xml": b" " * 70_000})
    with pytest.raises(TableError, match="when unpacked"):
        read_log(content)
    with pytest.raises(TableError, match="damaged"):
        read_log(content.replace((70_000).to_bytes(4, "little"), (10).to_bytes(4, "little")))


def test_a_small_workbook_that_spans_a_whole_sheet_is_refused():
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", 1)
        sheet.write("XFD1048576", 1)
    with pytest.raises(TableError, match="limit"):
        read_log(output.getvalue())


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "empty"), (b"%PDF-1.7\n1 0 obj", "neither"), (b"Time,T\n", "No readings"), (archive({"a": "b"}), "not a")],
)
def test_what_is_no_log_is_refused_with_the_cause(content, cause):
    with pytest.raises(TableError, match=cause):
        read_log(content)
