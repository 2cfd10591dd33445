from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from budgets.demo.bench import about
from instruments.demo import register
from labcal.core.services import files
from labcal.metrology.budget import Coverage
from tests.laboratory import IN_THE_BATH

EXAMPLES = Path(__file__).resolve().parents[3] / "shared" / "dcc" / "examples"
needs_examples = pytest.mark.skipif(not EXAMPLES.is_dir(), reason="PTB's examples in ../shared/dcc are not here")


def send(lab, standard, content, **fields):
    body = {"instrument": standard.pk, "file": SimpleUploadedFile("certificate.xml", content), **fields}
    return lab.api(lab.technician).post("/api/v1/dcc-imports/", body, format="multipart")


def digital(lab, **fields):
    return register(lab, "NEW", "digital", "Reference", is_standard=True, resolution=0.01, **fields)


@pytest.fixture
def our_dcc(lab):
    """T-1 was found 0.3 K and 0.5 K high at 0 and 40 °C, and left 0.01 K and 0.02 K high."""
    bench = lab.bench(lab.thermometer(resolution=0.01))
    for stage, errors in (("as_found", (0.3, 0.5)), ("as_left", (0.01, 0.02))):
        for nominal, error in zip((0, 40), errors, strict=True):
            bench.point(
                nominal,
                [about(nominal - 0.02, 0, 5, 2), about(nominal + error, 0, 5, 2)],
                using=IN_THE_BATH,
                stage=stage,
            )
    return files.read(lab.issued(bench.session.placed_orders()[0]).dcc)


def test_our_own_dcc_becomes_a_draft_record(lab, our_dcc):
    record = send(lab, digital(lab, serial_number="T-1"), our_dcc).json()
    assert (record["status"], record["issuer"], record["intervention"]) == ("draft", "Test Laboratory", "adjusted")
    assert (record["characteristic"]["holds"], record["characteristic"]["points"]) == (
        "errors",
        [[0.01, 0.01], [40.02, 0.02]],
    )
    assert record["as_found"]["points"] == [[0.3, 0.3], [40.5, 0.5]]
    # 2·√(0.03² + 0.03²/3 + 2·0.01²/12) = 0.0698
    assert [(each["set_point"], each["value"]) for each in record["figures"]] == [(0, 0.07), (40, 0.07)]
    assert "This is a draft" in lab.browser(lab.manager).get(f"/calibration-records/{record['id']}/").text


def test_a_large_coverage_factor_brings_its_degrees_of_freedom_along(lab):
    """The scatter of five readings outweighs all else, so k is about Student's t for four degrees of freedom."""
    bench = lab.bench(procedure=lab.procedure(coverage=Coverage(method="student_t")))
    bench.point(30, [["30.00"] * 5, ["28", "32", "29", "31", "30"]], using=IN_THE_BATH)
    dcc = files.read(lab.issued(bench.session.placed_orders()[0], justification="It is that noisy.").dcc)
    (figure,) = send(lab, digital(lab, serial_number="T-1"), dcc).json()["figures"]
    assert (figure["coverage_factor"], figure["dof"]) == (2.87, pytest.approx(4, abs=0.1))


def test_another_instruments_certificate_needs_a_confirmation(lab, our_dcc):
    standard = digital(lab, serial_number="T-2")
    assert list(send(lab, standard, our_dcc).json()) == ["serial_differs"]
    assert send(lab, standard, our_dcc, serial_differs=True).status_code == 201


def test_results_in_degrees_do_not_suit_a_resistance_thermometer(lab):
    sensor, content = register(lab, "PT", "prt", "Pt100", is_standard=True, wires=4), files.read(lab.issued().dcc)
    assert "does not suit" in send(lab, sensor, content, serial_differs=True).json()["file"][0]


def test_what_is_no_dcc_is_refused_in_the_page(lab):
    url = f"/standards/{digital(lab).pk}/dcc/"
    reply = lab.browser(lab.technician).post(url, {"file": SimpleUploadedFile("a.xml", b"<invoice/>")})
    assert "Nothing was saved" in reply.text


@needs_examples
def test_ptbs_typical_example_imports_with_its_values(lab):
    content = (EXAMPLES / "dcc_gp_temperature_typical_v12.xml").read_bytes()
    record = send(lab, digital(lab), content, serial_differs=True, valid_until="2030-01-01").json()
    assert [error for _, error in record["characteristic"]["points"]] == pytest.approx(
        [0.072, 0.089, 0.107, -0.009, -0.084]
    )
    assert {each["value"] for each in record["figures"]} == {0.061}


@needs_examples
@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("dcc_gp_temperature_typical_adjustment_v12", "digital"),
        ("temperature_v3.3.0", "digital"),
        ("dcc_gp_temperatur_resistance_v12", "prt"),
    ],
)
def test_ptbs_other_temperature_examples_import(lab, name, kind):
    standard = digital(lab) if kind == "digital" else register(lab, "PT", "prt", "Pt100", is_standard=True, wires=4)
    reply = send(lab, standard, (EXAMPLES / f"{name}.xml").read_bytes(), serial_differs=True, valid_until="2030-01-01")
    assert reply.status_code == 201, reply.text
