import math
import platform
import re
from importlib.metadata import version
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.db import connection
from django.urls import reverse

from labcal.metrology import stating
from labcal.metrology.characteristics import its90_reference
from labcal.metrology.validation import Case, scales, trends, validate
from labcal.metrology.validation.cases import near, same
from labcal.metrology.validation.publications import ARITHMETIC
from tests.installed import Installation, pdf_text

pytestmark = pytest.mark.slow


@pytest.fixture
def wrong_constant(monkeypatch):
    """C₀ of ITS-90 with two digits swapped, which is about 0.7 mK."""
    its90_reference._branch.cache_clear()
    monkeypatch.setattr(its90_reference, "_C", (2.78157524, *its90_reference._C[1:]))
    yield
    its90_reference._branch.cache_clear()


def failed():
    return {outcome.case.name for section in validate() for outcome in section.outcomes if not outcome.passed}


def test_a_fresh_installation_validates_and_writes_a_report_without_a_laboratory(tmp_path):
    done = Installation(tmp_path).run("validate", "--report", "report.pdf")
    assert "pass  Type S thermocouple at 1000 °C (IMEKO)" in done.stdout
    text = pdf_text((tmp_path / "report.pdf").read_bytes())
    for words in (
        f"LabCal {version('labcal')}",
        "Calculation engine",
        platform.python_version(),
        f"numpy {version('numpy')}",
        "SQLite 3.",
        "cases pass",
        "Emf at 1000 °C µV 9595.5 ±0.05 9595.",
        "it is 692.677 K",
        "public transcription",
        "No laboratory was found",
    ):
        assert words in text


def test_a_wrong_constant_makes_the_command_fail_and_name_the_value(db, wrong_constant):
    out = StringIO()
    with pytest.raises(CommandError, match="Failed cases") as caught:
        call_command("validate", stdout=out)
    assert caught.value.returncode == 1
    line = re.search(r"Wr at the zinc point: expected 2.5689173 \(±0.00000001\), obtained (\S+)", out.getvalue())
    assert float(line[1]) == pytest.approx(2.5689173 + 2.78157524 - 2.78157254, abs=1e-8)
    assert "pass  Type K thermocouple" in out.getvalue()


def test_a_wrong_divisor_fails_the_worked_examples(monkeypatch):
    right = stating.divisor
    monkeypatch.setattr(stating, "divisor", lambda *given: 1.7 if given[0] == "half_width" else right(*given))
    assert {"Dry block read from its own display", "Budget of a dry block"} <= failed()


def test_a_case_that_cannot_be_calculated_fails_alone(monkeypatch):
    monkeypatch.setattr(trends, "trend_of", lambda *_: 1 / 0)
    assert failed() == {"A straight line and what it predicts"}


@pytest.mark.parametrize(
    "checks",
    [
        [],
        [near("x", math.nan, 1, 0.1)],
        [near("x", None, 1, 0.1)],
        [near("x", 0.89, 1, 0.1)],
        [near("x", 1, 1, 0.1), same("x", "0.1", "0.10")],
    ],
)
def test_a_case_passes_only_on_values_that_all_agree(checks):
    assert not Case("Case", ARITHMETIC, lambda: checks).run().passed


def test_a_report_that_cannot_be_written_is_explained(db, tmp_path, monkeypatch):
    monkeypatch.setattr("certificates.services.validation.report", lambda _: b"%PDF")
    with pytest.raises(CommandError, match="cannot be written"):
        call_command("validate", report=tmp_path / "missing" / "report.pdf", stdout=StringIO())


def test_an_auditor_finds_the_page_from_traceability(lab, client):
    browser = lab.browser(lab.auditor)
    assert f'href="{reverse("validation")}"' in browser.get(reverse("traceability")).text
    page = browser.get("/validation/").text
    for words in ("cases pass", "9595.5", "The zinc point", connection.display_name, reverse("validation_report")):
        assert words in page
    assert client.get("/validation/").status_code == 302


def test_page_report_and_api_all_show_a_failure(lab, wrong_constant, monkeypatch):
    monkeypatch.setattr("labcal.metrology.validation.SUBJECTS", {"ITS-90": scales.CASES[:1]})
    browser = lab.browser(lab.auditor)
    assert "Issue no certificate" in browser.get(reverse("validation")).text
    text = pdf_text(browser.get(reverse("validation_report")).content)
    for words in ("Test Laboratory", f"run on {lab.today}", "Issue no certificate", "audit chain's head"):
        assert words in text
    assert lab.api(lab.auditor).get("/api/v1/validation/").json()["passed"] is False


def test_the_api_gives_the_values_and_leads_to_the_report(lab, monkeypatch):
    api = lab.api(lab.auditor)
    found = api.get("/api/v1/validation/").json()
    first = found["sections"][0]["cases"][0]
    assert (found["passed"], first["publication"]) == (True, "JMA")
    assert first["checks"][2] == {
        **{"quantity": "Error", "unit": "K", "expected": 0.136, "tolerance": 1e-9},
        **{"obtained": pytest.approx(0.136), "passed": True},
    }
    only = Case("Not a number", ARITHMETIC, lambda: [near("x", math.nan, 1, 0.1)])
    monkeypatch.setattr("labcal.metrology.validation.SUBJECTS", {"Broken": (only,)})
    assert api.get("/api/v1/validation/").json()["sections"][0]["cases"][0]["checks"][0]["obtained"] == "nan"
    assert "Not a number" in pdf_text(api.get(found["report_url"]).content)
