from datetime import date

import pytest

from certificates.documents.dcc import LARGEST_DCC, DccError, read_dcc
from labcal.metrology.characteristics import CallendarVanDusen
from tests.certificates.documents.files import shared

FRAME = """<d:digitalCalibrationCertificate xmlns:d="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" schemaVersion="3.2.1">
<d:administrativeData>
  <d:coreData><d:uniqueIdentifier>K-1</d:uniqueIdentifier><d:endPerformanceDate>2026-01-15+01:00</d:endPerformanceDate></d:coreData>
  <d:calibrationLaboratory><d:contact><d:name><d:content>Prüflabor</d:content></d:name></d:contact></d:calibrationLaboratory>
</d:administrativeData>
<d:measurementResults><d:measurementResult>
  <d:influenceConditions>{conditions}</d:influenceConditions><d:results>{results}</d:results>
</d:measurementResult></d:measurementResults>
</d:digitalCalibrationCertificate>"""  # noqa: E501
OLD = "<si:expandedUncXMLList><si:uncertaintyXMLList>{}</si:uncertaintyXMLList>{}</si:expandedUncXMLList>"
NEW = (
    "<si:measurementUncertaintyUnivariateXMLList><si:expandedMUXMLList><si:valueExpandedMUXMLList>{}"
    "</si:valueExpandedMUXMLList>{}</si:expandedMUXMLList></si:measurementUncertaintyUnivariateXMLList>"
)


def values(numbers, unit, uncertainty="", form=OLD):
    stated = form.format(uncertainty, "<si:coverageFactorXMLList>2</si:coverageFactorXMLList>") if uncertainty else ""
    lists = f"<si:valueXMLList>{numbers}</si:valueXMLList><si:unitXMLList>{unit}</si:unitXMLList>"
    return f"<si:realListXMLList>{lists}{stated}</si:realListXMLList>"


def real(number, unit, label=""):
    return f"<si:real><si:label>{label}</si:label><si:value>{number}</si:value><si:unit>{unit}</si:unit></si:real>"


def quantity(ref_type, content, name="Value"):
    return f'<d:quantity refType="{ref_type}"><d:name><d:content>{name}</d:content></d:name>{content}</d:quantity>'


def data(*lists):
    return "<d:data>" + "".join(f"<d:list>{''.join(quantities)}</d:list>" for quantities in lists) + "</d:data>"


def dcc(*lists, conditions="", more=""):
    return FRAME.format(conditions=conditions, results=f"<d:result>{data(*lists)}</d:result>{more}").encode()


def coefficients(**given):
    quantities = [quantity("", real(*stated, label)) for label, stated in given.items()]
    return f'<d:result refType="gp_coefficients">{data(quantities)}</d:result>'


def only(content):
    (series,) = read_dcc(content).series
    return series


def notes(content):
    return " ".join(read_dcc(content).notes)


REFERENCE = quantity("basic_referenceValue", values("273.15 373.15", r"\kelvin"))
INDICATED = quantity("other basic_measuredValue", values("0.1 100.2", r"\degreeCelsius"))
ERROR = quantity("basic_measurementError", values("100 200", r"\milli\kelvin", "30"))
PT100 = quantity("basic_measuredValue", values("100 138.5055", r"\ohm", "0.0039083 0.0037928"))
IEC_60751 = {"R0": (100, r"\ohm"), "A": (3.9083e-3, r"\per\kelvin"), "B": (-5.775e-7, r"\kelvin\tothe{-2}")}
USUAL = dcc([REFERENCE, INDICATED, ERROR])


@pytest.mark.parametrize(
    "name",
    ["dcc_gp_temperature_typical_v12.xml", "temperature_v3.3.0.xml", "dcc_gp_temperature_typical_adjustment_v12.xml"],
)
def test_ptbs_thermometers_import_with_their_values(name):
    certificate = read_dcc(shared(f"examples/{name}").read_bytes())
    points = certificate.series[-1].points
    assert [point.reference for point in points] == [33.098, 99.971, 175.103, 250.169, 320.004]
    assert [point.indication for point in points] == [33.17, 100.06, 175.21, 250.16, 319.92]
    assert {(point.expanded_uncertainty, point.coverage_factor) for point in points} == {(0.061, 2)}
    assert (certificate.issuer, certificate.measured_on) == ("Kalibrierfirma GmbH", date(1957, 8, 13))
    assert (certificate.serial_numbers, certificate.notes) == (("string-manufacturer-item",), ())


def test_ptbs_adjusted_thermometer_has_both_stages():
    before, after = read_dcc(shared("examples/dcc_gp_temperature_typical_adjustment_v12.xml").read_bytes()).series
    assert (before.stage, after.stage) == ("as_found", "as_left")
    assert [point.reference for point in before.points] == [33.095, 99.977, 175.099, 250.171, 320.001]


def test_ptbs_resistance_thermometer_imports_with_its_coefficients():
    series = only(shared("examples/dcc_gp_temperatur_resistance_v12.xml").read_bytes())
    assert series.characteristic == CallendarVanDusen(r0=100.0225, a=0.0039155, b=-6.469e-7, range=(-0.001, 60))
    assert (series.unit, series.current, len(series.points), series.points[6].signal) == ("Ω", 1, 9, 123.288)
    assert series.points[0].expanded_uncertainty == pytest.approx(0.0039 / (100.0225 * 0.0039155), rel=1e-5)


def test_ptbs_hygrometer_is_refused_by_name():
    with pytest.raises(DccError, match=r"not about temperature.*relative humidity"):
        read_dcc(shared("examples/dcc_gp_humidity_v1.0.xml").read_bytes())


@pytest.mark.parametrize("form", [OLD, NEW])
def test_units_are_converted_and_one_uncertainty_serves_a_whole_list(form):
    error = quantity("basic_measurementError", values("100 200", r"\milli\kelvin", "30", form))
    points = only(dcc([REFERENCE, INDICATED, error])).points
    assert [(each.reference, each.indication, each.error, each.expanded_uncertainty) for each in points] == [
        (0, 0.1, 0.1, 0.03),
        (100, 100.2, 0.2, 0.03),
    ]


def test_a_correction_gives_the_indication_with_the_opposite_sign():
    correction = quantity("basic_correction", values("-0.1 -0.2", r"\kelvin", "0.03"))
    assert [point.indication for point in only(dcc([REFERENCE, correction])).points] == [0.1, 100.2]


def test_emf_in_volts_becomes_microvolts():
    series = only(dcc([REFERENCE, quantity("basic_measuredValue", values("0 0.004096", r"\volt", "4.096e-6"))]))
    assert (series.unit, series.points[1].signal) == ("µV", 4096)
    assert series.points[1].expanded_uncertainty == pytest.approx(0.1)


def test_an_uncertainty_in_ohm_is_converted_with_the_curves_slope():
    series = only(dcc([REFERENCE, PT100], more=coefficients(**IEC_60751)))
    assert series.characteristic == CallendarVanDusen(r0=100, a=3.9083e-3, b=-5.775e-7, range=(0, 100))
    assert [point.expanded_uncertainty for point in series.points] == pytest.approx([0.01, 0.01])


@pytest.mark.parametrize("change", [{"D": (1e-9, r"\one")}, {"A": (0.0039, r"\ohm")}, {"R0": (-1, r"\ohm")}])
def test_coefficients_that_are_not_all_understood_are_passed_over(change):
    content = dcc([REFERENCE, PT100], more=coefficients(**IEC_60751 | change))
    assert only(content).characteristic is None
    assert "coefficients are passed over" in notes(content)


def test_coefficients_that_miss_the_points_are_pointed_out():
    assert "miss the points" in notes(dcc([REFERENCE, PT100], more=coefficients(**IEC_60751 | {"R0": (101, r"\ohm")})))


def test_results_before_an_adjustment_are_as_found():
    before = (
        f"<d:influenceCondition><d:status>beforeAdjustment</d:status>{data([REFERENCE, ERROR])}</d:influenceCondition>"
    )
    series = read_dcc(
        dcc([REFERENCE, quantity("basic_measuredValue", values("0 100", r"\degreecelsius"))], conditions=before)
    ).series
    assert [(each.channel, each.stage, each.points[1].indication) for each in series] == [
        (1, "as_found", 100.2),
        (1, "as_left", 100),
    ]


def test_a_list_for_each_point_is_one_table():
    rows = [
        [
            quantity("basic_referenceValue", real(t, r"\degreecelsius")),
            quantity("basic_measurementError", real(0.5, r"\kelvin")),
        ]
        for t in (10, 20, 30)
    ]
    assert [point.indication for point in only(dcc(*rows)).points] == [10.5, 20.5, 30.5]


def test_columns_without_a_ref_type_are_known_by_name():
    reference = quantity("", values("0 100", r"\degreecelsius"), "Referenzwert")
    content = dcc([reference, quantity("", values("0.1 100.2", r"\degreecelsius"), "Indicated value")])
    assert only(content).points[1].indication == 100.2
    assert "“Referenzwert” has no refType" in notes(content)


@pytest.mark.parametrize(
    ("lists", "note"),
    [
        ([[REFERENCE, INDICATED]], "no uncertainty in K at 0, 100 °C"),
        ([[REFERENCE, INDICATED, ERROR.replace("100 200", "-100 -200")]], "is not the indication minus the reference"),
        ([[REFERENCE, INDICATED.replace("0.1 ", "NaN "), ERROR]], "without a value"),
        ([[REFERENCE, ERROR, quantity("other", values("1 2", r"\second"), "Time")]], "“Time” is passed over"),
        ([[REFERENCE, ERROR]] * 2, "taken as channels 1 to 2"),
    ],
)
def test_what_is_doubtful_or_passed_over_is_noted(lists, note):
    assert note in notes(dcc(*lists))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_again_in_another_encoding_reads_the_same(encoding):
    resaved = ('\n<?xml version="1.0" encoding="utf-8"?>' + USUAL.decode()).encode(encoding)
    assert read_dcc(resaved) == read_dcc(USUAL)
    assert read_dcc(resaved).issuer == "Prüflabor"


HYBRID = "<si:hybrid>" + values("273.15 373.15", r"\kelvin") + values("0.00 101.00", r"\degreecelsius") + "</si:hybrid>"
REFUSED = {
    r"not about temperature.*Pressure.*pascal": dcc(
        [quantity("basic_referenceValue", values("1", r"\pascal"), "Pressure")]
    ),
    "no table of readings": dcc([REFERENCE]),
    "no measured values": dcc(),
    "differ in length": dcc([REFERENCE, INDICATED.replace("0.1 ", "")]),
    "more than one column": dcc([REFERENCE, INDICATED, INDICATED]),
    "2 values but 3 uncertainties": USUAL.replace(b">30<", b">30 30 30<"),
    "negative uncertainty": USUAL.replace(b">30<", b">-30<"),
    "“100,2”.*not a number": USUAL.replace(b"100.2", b"100,2"),
    "“1e999”.*not a number": USUAL.replace(b"100.2", b"1e999"),
    "below absolute zero": USUAL.replace(b"273.15", b"-20"),
    "two units, and they disagree": dcc([quantity("basic_referenceValue", HYBRID), INDICATED]),
    "1 to 2000": USUAL.replace(b"100.2", b"1 " * 2001),
    "lacks the certificate number": USUAL.replace(b"K-1", b" "),
    "dates as 2026-03-31": USUAL.replace(b"2026-01-15", b"15.01.2026"),
    "version “2.4.0”": USUAL.replace(b"3.2.1", b"2.4.0"),
    "not well-formed": USUAL[:-20],
    "it holds “html”": b"<html/>",
    "This is a PDF": b"%PDF-1.7",
    "larger than 10 MB": b" " * (LARGEST_DCC + 1),
    "more than 100000 elements": b"<a/>" * 200_001,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_an_unusable_file_is_refused_with_its_cause(cause):
    with pytest.raises(DccError, match=cause):
        read_dcc(REFUSED[cause])


@pytest.mark.parametrize("doctype", ['[<!ENTITY e SYSTEM "{}">]', 'SYSTEM "{}"', '[<!ENTITY e "K-2">]'])
def test_entities_and_external_references_are_not_resolved(tmp_path, doctype):
    """Had the file been opened, the complaint would be about its broken content."""
    (tmp_path / "outside").write_text("<broken")
    content = f"<!DOCTYPE d {doctype.format((tmp_path / 'outside').as_uri())}>".encode() + USUAL.replace(b"K-1", b"&e;")
    with pytest.raises(DccError, match="has a DOCTYPE"):
        read_dcc(content)
