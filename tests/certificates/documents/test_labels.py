from datetime import date

import pytest
from msgspec.structs import replace

from certificates.documents.labels import labels_pdf
from tests.certificates.documents.contents import NUMBER, crowded, simple, with_address, with_facts, with_issuer
from tests.certificates.documents.files import pages, reader, text

POINTS_PER_MM = 72 / 25.4


def test_a_single_label_has_its_own_small_page():
    pdf = labels_pdf([simple(), with_facts(simple(), due_on=date(2027, 3, 2), language="de")], layout="single")
    assert pages(pdf) == [
        f"Test Laboratory Certificate {NUMBER} Serial no. T-1 Calibrated 2026-03-02",
        f"Test Laboratory Kalibrierschein {NUMBER} Serien-Nr. T-1 Kalibriert 2026-03-02 Fällig 2027-03-02",
    ]
    assert [size / POINTS_PER_MM for size in reader(pdf).pages[0].mediabox[2:]] == pytest.approx([62, 29])


def test_the_asset_number_stands_in_for_a_missing_serial_number():
    content = with_facts(simple(), item=replace(simple().facts.item, serial_number="", asset_number="A-7"))
    assert "Asset no. A-7" in text(labels_pdf([content], layout="single"))


def test_a_long_serial_number_is_printed_whole():
    (page,) = pages(labels_pdf([crowded()], layout="single"))
    assert "SN" + "0123456789" * 7 in page.replace(" ", "")
    assert "Due 2027-03-02" in page


def test_a_label_has_a_code_only_where_there_is_an_address(monkeypatch):
    monkeypatch.setattr("certificates.documents.labels.render_pdf", lambda html: html.count("<img"))
    assert labels_pdf([simple(), with_address(simple()), simple()], layout="sheet") == 1


@pytest.mark.parametrize(("paper_size", "places"), [("A4", 21), ("Letter", 30)])
def test_a_sheet_starts_after_its_used_places(paper_size, places):
    pdf = labels_pdf([with_issuer(simple(), paper_size=paper_size)] * 5, layout="sheet", skip=places - 2)
    assert [page.count(NUMBER) for page in pages(pdf)] == [2, 3]


@pytest.mark.parametrize(
    ("contents", "skip", "cause"),
    [([], 0, "at least one"), ([replace(simple(), signature=None)], 0, "signed"), ([simple()], 21, "0 to 20")],
)
def test_impossible_labels_are_refused(contents, skip, cause):
    with pytest.raises(ValueError, match=cause):
        labels_pdf(contents, layout="sheet", skip=skip)
