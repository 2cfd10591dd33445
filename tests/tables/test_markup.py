import pytest

from labcal.tables.errors import TableError
from labcal.tables.reading import read_log
from labcal.tables.records import read_records
from tests.tables.test_reading_layouts import contents, fields

PAGE = """<html><head><style>td {width: 20px}</style></head><body><table>
<tr><td colspan=3>Bad für Fühler</td>
<tr><th rowspan="2">Time<th>Bath<br>top<th>Probe
<tr><th>&deg;C<th>&Omega;
<tr><td>2024-03-14 09:00:00<td><b>20,1</b>0<td>107,83
<tr><td>2024-03-14 09:00:05<td>&nbsp;<td>107,87
</table></body></html>"""


def cell(value, kind="Number", attributes="", comment=""):
    return f'<Cell {attributes}><Data ss:Type="{kind}">{value}</Data>{comment}</Cell>'


def sheet(name, *rows, options=""):
    return f'<Worksheet ss:Name="{name}"><Table>{"".join(rows)}</Table>{options}</Worksheet>'


def book(*sheets, prologue=""):
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return f'<?xml version="1.0"?>{prologue}\n<Workbook xmlns="{space}" xmlns:ss="{space}">{"".join(sheets)}</Workbook>'


ROWS = (
    f"<Row>{cell('Time', 'String')}{cell('A (°C)', 'String')}{cell('B (°C)', 'String')}</Row>",
    f"<Row>{cell('2024-03-14T09:00:00.000', 'DateTime')}"
    f"{cell(20.125, comment='<Comment><Data>7</Data></Comment>')}{cell(-0.5)}</Row>",
    '<Row ss:Index="5">'
    + cell("2024-03-14T09:00:05.000", "DateTime")
    + cell(-0.25, attributes='ss:Index="3"')
    + "</Row>",
)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_a_page_with_merged_and_unclosed_cells(encoding):
    log = read_log(PAGE.encode(encoding))
    assert contents(log) == {"Bath top": ("°C", [20.1, None]), "Probe": ("Ω", [107.83, 107.87])}
    assert (log.start.isoformat(), list(log.lines), fields(log)) == ("2024-03-14T09:00:00", [4, 5], [])


def test_an_xml_workbook_with_skipped_cells_a_comment_and_a_hidden_sheet():
    hidden = sheet("Old", *ROWS, options="<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>")
    log = read_log(book(hidden, sheet("Run", *ROWS)).encode())
    assert contents(log) == {"A (°C)": ("°C", [20.125, None]), "B (°C)": ("°C", [-0.5, -0.25])}
    assert (log.sheet, list(log.lines), fields(log)) == ("Run", [2, 5], [])


def test_a_list_saved_as_a_page():
    records = read_records(b"<table><tr><th>Name<th>Town<tr><td>Ash &amp; Elm<td>Leeds</table>")
    assert (records.header, records.rows[0].cells) == (("Name", "Town"), ("Ash & Elm", "Leeds"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<html><body>20.1</body></html>", "neither"),
        ('<?xml version="1.0"?><log><t>20.1</t></log>', "neither"),
        (book(sheet("Run", *ROWS))[:-40], "cut short"),
        (book(sheet("Run", *ROWS), prologue='<!DOCTYPE a [<!ENTITY b "c">]>'), "entities"),
        ("<table><tr><td colspan=999999>20.1</table>", "columns"),
        (book(sheet("Run", "<Row>" + cell(1, attributes='ss:Index="99999"') + "</Row>")), "columns"),
    ],
)
def test_markup_that_holds_no_sound_table_is_refused(text, cause):
    with pytest.raises(TableError, match=cause):
        read_log(text.encode())
