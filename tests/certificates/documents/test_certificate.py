import re

import pytest
from msgspec.structs import replace

from certificates.content import Client
from certificates.documents.certificate import Document, certificate_html
from certificates.documents.dcc import write_dcc
from certificates.documents.release import preview, release, unprintable
from labcal.metrology import kinds
from labcal.metrology.scope import Capability
from tests.certificates.documents import contents, files
from tests.certificates.documents.contents import ACCREDITATION, NUMBER, simple, with_facts, with_issuer
from tests.certificates.documents.files import found, pages, reader, released, text

# The private use area's last plane: no font has it.
NO_GLYPH = "\U0010fff0"


def column(dcc, ref_type, unit, part="si:valueXMLList"):
    """In the PDF's order, as it is typeset there."""
    path = f"//dcc:list/dcc:quantity[@refType='{ref_type}']"
    lists = f"si:realListXMLList[si:unitXMLList='{unit}']//{part}/text()"
    return " ".join(found(dcc, f"{path}/{lists} | {path}/si:hybrid/{lists}")).replace("-", "−").split()


def rows(*columns):
    return [" ".join(row) for row in zip(*columns, strict=True)]


@pytest.mark.parametrize("kind", kinds.CALIBRATABLE)
def test_the_dcc_of_every_kind_is_valid(kind):
    files.require_valid(write_dcc(contents.of_kind(kind)))


@pytest.mark.parametrize("kind", kinds.CALIBRATABLE)
def test_the_pdf_and_the_dcc_of_every_kind_give_the_same_numbers(kind):
    content = contents.of_kind(kind)
    printed, dcc, reporting = text(released(content).pdf), released(content).dcc, content.results.reporting
    unit = {"°C": r"\degreecelsius", "K": r"\kelvin", "°F": "|degreeFahrenheit"}[reporting.unit]
    step = unit if reporting.unit == "°F" else r"\kelvin"
    result = "basic_measurementError" if reporting.quantity == "error" else "labcal_correction"
    table = rows(
        column(dcc, "basic_referenceValue", unit),
        column(dcc, "labcal_indication" if kind in kinds.SENSORS else "basic_measuredValue", unit),
        column(dcc, result, step),
        column(dcc, result, step, "si:valueExpandedMUXMLList"),
        column(dcc, result, step, "si:coverageFactorXMLList"),
    )
    assert len(table) == len(content.results.points)
    assert [row for row in table if row not in printed] == []
    assert kinds.NAMES[kind] in printed


@pytest.mark.parametrize("kind", kinds.SENSORS)
def test_a_sensors_signals_coefficients_and_table_are_the_same_in_both(kind):
    issued, unit = released(contents.of_kind(kind)), r"\micro\volt" if kind == "thermocouple" else r"\ohm"
    names = ("basic_measuredValue", "labcal_signalAtNominal", "labcal_signalDeviation")
    uncertainties = column(issued.dcc, names[0], unit, "si:valueExpandedMUXMLList")
    signals = rows(*(column(issued.dcc, name, unit) for name in names), uncertainties)
    curve = rows(
        column(issued.dcc, "labcal_curveTemperature", r"\degreecelsius"), column(issued.dcc, "labcal_curveSignal", unit)
    )
    values = found(issued.dcc, "//dcc:result[contains(@refType, 'gp_coefficients')]//si:value/text()")
    coefficients = [f" {value.replace('-', '−')} " for value in values if value != "0"]
    assert min(map(len, (signals, curve, coefficients))) >= 2
    assert [each for each in signals + curve + coefficients if each not in text(issued.pdf)] == []


@pytest.mark.parametrize(
    ("kind", "row"),
    [
        ("digital", "−20 −20.000 −20.125 −0.125 0.020 2 ±0.3 > 99.9 % Pass"),
        ("digital", "100 100.000 100.310 0.310 0.020 2 ±0.3 15.9 % Fail"),  # Φ(−1) = 15.9 %
        ("glass", "−20 −20.000 −20.125 0.125 0.020 2"),
        ("dial", "212 212.000 212.558 0.558 0.036 2 ±0.54 15.9 % Conditional fail"),
        ("furnace", "273.15 273.150 273.200 0.050 0.020 2"),
        ("prt", "100 100.000 138.5491 138.5491 0.0436 0.0076"),  # 100.021 Ω × 1.385200; IEC 60751 has 138.5055 Ω
    ],
)
def test_a_row_has_the_values_worked_out_by_hand(kind, row):
    assert row in text(released(contents.of_kind(kind)).pdf)


def test_the_certificate_has_what_iso_17025_asks_for():
    printed = text(released(contents.of_kind("prt")).pdf)
    required = (
        *("Calibration certificate", "Test Laboratory", "1 Example Street", "The laboratory, at the address above"),
        *("Example Customer", "2 Example Road", "Serial number T-1", "Condition on receipt Undamaged"),
        *("receipt 2026-02-27", "calibration 2026-03-01 – 2026-03-02", "issue 2026-03-03", "Comparison in a bath."),
        *("Ambient temperature 23 °C ± 1 K", "Immersion depth 150 mm", "Measuring current 1 mA", "NMI-7781"),
        *(
            "traceable to the International System",
            "Error = indication − reference",
            "coverage probability of about 95",
        ),
        *("IEC 60751 class A", "Decision rule: Simple acceptance", "The curve is valid from −40 to 150 °C"),
        *(
            "apply only to the item",
            "authorised for issue by Manager",
            "2026-03-03 09:30 UTC",
            "End of the certificate",
        ),
    )
    assert [phrase for phrase in required if phrase not in printed] == []
    assert "Next calibration" not in printed


def test_a_long_certificate_has_its_number_and_table_headers_on_every_page():
    pdf = released(contents.crowded("Letter")).pdf
    for number, page in enumerate(pages(pdf), start=1):
        assert NUMBER in page
        assert f"Page {number} of {len(pages(pdf))}" in page
        assert "Verdict" in page or "Pass" not in page
        assert ("Slope" in page) == ("Table of the fitted curve" in page)
    assert sum("Slope" in page for page in pages(pdf)) >= 3
    assert "replaces certificate LC-2026-0007" in pages(pdf)[0]
    assert "authorised for issue by Manager" in pages(pdf)[0]
    assert "−60 … 190" in text(pdf)
    assert reader(pdf).pages[0].mediabox[2:] == [612, 792]


def test_the_pdf_is_marked_as_pdf_a_3b_and_holds_the_dcc():
    issued = release(simple(), logo=files.logo(), seal=files.SEAL)
    pdf = reader(issued.pdf)
    (associated,), (image,) = pdf.root_object["/AF"], pdf.pages[0].images
    assert issued.pdf.startswith(b"%PDF-1.7")
    assert pdf.root_object.get("/Version", "/1.7") == "/1.7"
    assert (pdf.xmp_metadata.pdfaid_part, pdf.xmp_metadata.pdfaid_conformance) == ("3", "B")
    assert pdf.xmp_metadata.pdf_producer == pdf.metadata.producer
    assert pdf.root_object["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"
    assert associated["/AFRelationship"] == "/Alternative"
    assert pdf.attachments[f"{NUMBER}.xml"] == [issued.dcc]
    assert b"/Interpolate true" not in issued.pdf
    assert image.image.size == (900, 300)


def test_a_preview_is_watermarked_and_neither_sealed_nor_numbered():
    pdf = preview(contents.with_address(simple()), logo=None)
    assert all("Preview, not signed" in page for page in pages(pdf))
    assert b"/ByteRange" not in pdf
    assert NUMBER not in text(pdf)
    assert contents.ADDRESS not in text(pdf)


def test_an_unsigned_certificate_is_not_released():
    with pytest.raises(ValueError, match="only after it is signed"):
        released(replace(simple(), signature=None))


def test_the_code_and_address_are_printed_only_where_there_is_an_address():
    with_code, without = certificate_html(contents.with_address(simple())), certificate_html(simple())
    assert contents.ADDRESS in with_code
    assert (with_code.count("<img"), without.count("<img")) == (1, 0)
    assert "is valid at" not in without


def test_points_outside_the_scope_and_raised_uncertainties_are_marked_and_explained():
    issued = released(with_facts(contents.partly_accredited(), with_budgets=True))
    printed = text(issued.pdf)
    assert ACCREDITATION in pages(issued.pdf)[0]
    assert (
        "−20 * −20.000 −20.125 −0.125 0.020 2 0 0.000 0.050 0.050 0.020 2 100 100.000 100.310 0.310 0.050 † 2"
        in printed
    )
    assert "marked * are outside the laboratory's scope" in printed
    assert "Where U is marked †" in printed
    assert "0.02000 Reported uncertainty, raised to the CMC 0.050" in printed
    assert found(issued.dcc, "//dcc:metaData[@refType='basic_isInCMC']/*/text()") == ["false true true"]
    assert found(issued.dcc, "//dcc:metaData[@refType='labcal_uncertaintyIsCMC']/*/text()") == ["false false true"]
    files.require_valid(issued.dcc)


@pytest.mark.parametrize("scope", [(), (Capability(lower=500, upper=600, value=0.1),)])
def test_accreditation_is_not_claimed_where_no_point_is_inside_the_scope(scope):
    for document in (certificate_html(simple(scope=scope)), write_dcc(simple(scope=scope)).decode()):
        assert ACCREDITATION not in document
        assert "ccredit" not in document


def test_a_sensors_budget_adds_up_to_its_rows_where_the_cmc_is_larger():
    content = contents.platinum(scope=(Capability(lower=-50, upper=200, value=0.5),))
    for _, (_, table) in Document(content).summary.budgets:
        squares = sum(line.component.contribution**2 for line in table.lines)
        assert table.standard_uncertainty == pytest.approx(squares**0.5)


def test_users_text_stays_text():
    name = '<b>A & B</b> {{ 7 }} ]]> "#1" 1.5 <img src="x">'
    issued = released(with_facts(simple(), client=Client(name=name + "\x00\x1b\u202e", address="\x0b"), language="de"))
    assert name in text(issued.pdf)
    assert found(issued.dcc, "//dcc:customer/dcc:name/dcc:content/text()") == [name + "\ufffd\ufffd"]
    files.require_valid(issued.dcc)


def test_labcals_own_signs_and_greek_and_cyrillic_need_no_installed_font():
    signs = "↓ † Ω µ ₀ ₄ ⁻ ⁷ √ ≤ ≥ − … Θερμόμετρα Термометры"
    pdf = released(with_facts(simple(), remarks=signs)).pdf
    fonts = {font["/BaseFont"] for page in reader(pdf).pages for font in _fonts(page)}
    assert signs in text(pdf)
    assert all(re.search("Source-Sans|LabCal-Signs", font) for font in fonts), fonts


def _fonts(page):
    return [font.get_object() for font in page["/Resources"]["/Font"].values()]


def test_a_chinese_name_prints_or_its_font_is_named():
    content = with_facts(simple(), client=Client(name="温度计", address=""))
    if messages := unprintable(content):
        assert "fonts-noto-cjk" in messages[0]
    else:
        assert "温度计" in text(released(content).pdf)


def test_a_character_without_a_font_is_named_and_stops_the_release():
    content = with_issuer(simple(), name=f"Labor Ω {NO_GLYPH}")
    (message,) = unprintable(content)
    assert "(U+10FFF0) in the laboratory's name" in message
    with pytest.raises(ValueError, match="U\\+10FFF0"):
        released(content)


@pytest.mark.parametrize(("character", "package"), [("温", "fonts-noto-cjk"), ("ก", "fonts-noto-core")])
def test_the_package_for_a_missing_script_is_named(monkeypatch, character, package):
    monkeypatch.setattr("certificates.documents.fonts._missing", lambda characters: characters)
    (message,) = unprintable(with_facts(simple(), remarks=f"Ж{character}"))
    assert f"“{character}”" in message
    assert f"Install {package} " in message
    assert "Ж" not in message
