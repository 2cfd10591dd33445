from decimal import Decimal

import pytest

from instruments.services.moving_in.fields import fields_of, match_columns
from instruments.services.moving_in.measures import read_heading, read_measure, read_range
from instruments.services.moving_in.wording import KIND


@pytest.mark.parametrize(
    "headers",
    [
        ["Asset #", "S/N", "Type", "Manufacturer", "Client", "Interval (years)"],
        ["Inventar-Nr.", "Seriennummer", "Geräteart", "Hersteller", "Kunde", "Kalibrierintervall [Monate]"],
        ["N° d'inventaire", "Numéro de série", "Désignation", "Fabricant", "Client", "Périodicité en mois"],
        ["Nº de inventario", "Número de serie", "Tipo", "Marca", "Cliente", "Intervalo"],
    ],
)
def test_headers_are_matched_in_four_languages(headers):
    matched = match_columns(headers, fields_of("instruments"), {})
    assert list(matched.values()) == ["asset_number", "serial_number", "kind", "maker", "customer", "interval_months"]


def test_type_is_the_model_beside_a_kind():
    assert match_columns(["Type", "Kind"], fields_of("instruments"), {}) == {"Type": "model", "Kind": "kind"}


def test_a_header_with_a_qualifier_is_not_taken_for_the_plain_one():
    headers = ["Correction (as found)", "Standard uncertainty", "Reference (°C)"]
    assert list(match_columns(headers, fields_of("histories"), {}).values()) == ["", "", "temperature"]


@pytest.mark.parametrize("holds", ["customers", "instruments", "histories"])
def test_every_field_is_found_under_its_own_label(holds):
    fields = fields_of(holds)
    assert [match_columns([each.label], fields, {})[each.label] for each in fields.values()] == list(fields)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Pt100", "pt100"),
        ("PT-1000 RTD, four wire", "pt1000"),
        ("type K", "type_k"),
        ("Thermoelement Typ S", "type_s"),
        ("LiG", "glass"),
        ("Thermomètre numérique", "digital"),
        ("Baño", "bath"),
        ("Ice bath", "ice_point"),
        ("SPRT", "sprt"),
        ("Digital thermometer with Pt100", ""),
        ("Thermometer", ""),
    ],
)
def test_a_kind_is_proposed_only_where_the_text_names_one(text, kind):
    assert KIND.meaning(text) == kind


@pytest.mark.parametrize(
    ("header", "unit", "factor"),
    [("U (k=2)", "", 2), ("U [mK], k = 2", "mK", 2), ("U / K", "K", None), ("Emf in mV", "mV", None), ("k", "", None)],
)
def test_a_coverage_factor_is_not_taken_for_kelvin(header, unit, factor):
    heading = read_heading(header)
    assert (heading.unit, heading.coverage_factor) == (unit, factor)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-50...+200 °C", (-50, 200, "°C")),
        ("0-100", (0, 100, "")),
        ("−80 to -20 °F", (-80, -20, "°F")),
        ("-80 -20", None),
        ("0 to 1,200", None),
    ],
)
def test_a_range_in_one_cell(text, expected):
    assert read_range(text) == expected


def test_a_number_with_a_unit_is_read_unless_it_may_be_thousands():
    assert read_measure("±0,02 K") == (Decimal("0.02"), "K")
    assert read_measure("1,234 Ω") is None
