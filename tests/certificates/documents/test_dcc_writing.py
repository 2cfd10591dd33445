from datetime import date

import pytest
from msgspec.structs import replace

from certificates.content import Ambient, Identity
from certificates.documents.dcc import read_dcc, write_dcc
from labcal.metrology import kinds
from labcal.metrology.budget import Coverage
from labcal.metrology.tolerances import Band, Tolerance
from tests.certificates.documents import contents
from tests.certificates.documents.contents import of_kind, simple, with_facts, with_issuer
from tests.certificates.documents.files import found, require_valid

BARE_ITEM = Identity(kind="digital", maker="", model=" ", serial_number="", asset_number="")
UNUSUAL = {
    "crowded": contents.crowded,
    "bare": lambda: with_facts(simple(), item=BARE_ITEM, client=None, equipment=(), received_on=None, condition=""),
    "on site": lambda: with_facts(
        simple(), ambient=(Ambient(place="Hall 2", temperature=-5, variation=None, humidity=None),)
    ),
    "country by name": lambda: with_issuer(simple(), country="Slovenia", email=" lab@lab.example ", address=""),
    "k below 1": lambda: simple(coverage=Coverage(p=0.5)),
    "k of 3": lambda: simple(coverage=Coverage(method="fixed", k=3)),
    "one-sided": lambda: simple(tolerance=Tolerance(name="Cold", bands=(Band(upper=50, minus=None, plus=0.1),))),
    "only as left": lambda: contents.content_of(contents.reading(0, 0.1, stage="as_left")),
}


def imported(content):
    return read_dcc(write_dcc(content))


@pytest.mark.parametrize("case", UNUSUAL)
def test_an_unusual_certificate_is_valid_and_imports_again(case):
    content = UNUSUAL[case]()
    (series,) = imported(content).series
    assert (len(series.points), series.stage) == (len(content.results.points), content.results.points[0].stage)
    require_valid(write_dcc(content))


@pytest.mark.parametrize(("typed", "code"), [("", "ZZ"), ("si", "SI")])
def test_the_country_is_a_code_or_marked_as_unknown(typed, code):
    assert found(write_dcc(with_issuer(simple(), country=typed)), "//dcc:countryCodeISO3166_1/text()") == [code]


def test_the_dcc_names_the_amended_certificate_the_standards_and_the_due_date():
    dcc = write_dcc(contents.crowded())
    assert found(dcc, "//dcc:replacedUniqueIdentifier/text()") == ["LC-2026-0007"]
    assert "It was mistyped." in found(dcc, "string(//dcc:statement[@refType='basic_revision'])")
    assert found(dcc, "//dcc:statement[@refType='basic_recalibration']/dcc:date/text()") == ["2027-03-02"]
    assert found(write_dcc(simple()), "//*[@refType='basic_normalUsed']//dcc:referralID/text()") == ["NMI-7781"]


def test_verdicts_and_limits_are_given_for_each_point():
    dcc = write_dcc(of_kind("dial"))
    assert found(dcc, "//dcc:conformityXMLList/text()") == ["pass pass conditionalFail"]
    limits = found(dcc, "//*[@refType='basic_toleranceLimitUpper']//si:valueXMLList/text()")
    assert limits == ["0.3 0.3 0.3", "0.54 0.54 0.54"]


def test_a_point_outside_the_specification_gets_no_verdict():
    dcc = write_dcc(UNUSUAL["one-sided"]())
    assert found(dcc, "//dcc:conformityXMLList") == []
    assert found(dcc, "//*[@refType='labcal_verdict']/dcc:charsXMLList/text()") == ["pass pass none"]


@pytest.mark.parametrize("kind", sorted(set(kinds.CALIBRATABLE) - {*kinds.SENSORS, "logger"}))
def test_a_direct_reading_thermometer_imports_again_in_celsius(kind):
    (series,) = imported(of_kind(kind)).series
    values = [(each.reference, each.indication, each.error, each.expanded_uncertainty) for each in series.points]
    expected = [(-20, -20.125, -0.125, 0.02), (0, 0.05, 0.05, 0.02), (100, 100.31, 0.31, 0.02)]
    assert values == [pytest.approx(row, abs=1e-9) for row in expected]
    assert {each.coverage_factor for each in series.points} == {2}


@pytest.mark.parametrize("kind", [*kinds.SENSORS, "digital"])
def test_coefficients_import_again(kind):
    content = of_kind(kind)
    certificate, fitted = imported(content), content.results.curves[0].fit
    (series,) = certificate.series
    assert type(series.characteristic) is type(fitted.characteristic)
    assert series.characteristic.temperatures(fitted.signals) == pytest.approx(
        fitted.characteristic.temperatures(fitted.signals), abs=1e-6
    )
    assert series.unit == fitted.characteristic.unit


def test_a_thermocouples_emf_imports_again_in_microvolts():
    # NIST Monograph 175, type K: 8138, 16397 and 24905 µV. The item gives 2 µV + 0.05 µV/K more.
    signals = [point.signal for point in imported(of_kind("thermocouple")).series[0].points]
    assert signals == pytest.approx([8150, 16419, 24937], abs=1)


def test_channels_and_stages_import_again():
    certificate = imported(contents.adjusted_logger())
    assert [(each.channel, each.stage, each.points[1].indication) for each in certificate.series] == [
        (1, "as_found", 40.5),
        (1, "as_left", 40.125),
        (2, "as_found", 39.75),
        (2, "as_left", 40.0),
    ]
    assert certificate.notes == ()


@pytest.mark.parametrize(("reduced", "current"), [(False, 1), (True, 0)])
def test_the_current_is_the_one_that_the_results_hold_for(reduced, current):
    assert imported(contents.platinum(reduced=reduced)).series[0].current == current


def test_the_particulars_and_the_scope_import_again():
    content = contents.partly_accredited()
    certificate = imported(with_facts(content, language="fr", item=replace(content.facts.item, asset_number="A-7")))
    assert (certificate.number, certificate.issuer) == (contents.NUMBER, "Test Laboratory")
    assert (certificate.accreditation, certificate.measured_on) == (contents.ACCREDITATION, date(2026, 3, 2))
    assert (certificate.maker, certificate.model, certificate.serial_numbers) == ("Maker", "Model 1", ("T-1",))
    points = [(point.is_outside_scope, point.expanded_uncertainty) for point in certificate.series[0].points]
    assert points == [(True, 0.02), (False, 0.02), (False, 0.05)]
