"""Everything that needs the demo laboratory, in one module, since building it is slow."""

import math

import pytest

from budgets.models import Order, Point, Procedure, Session
from certificates.models import Certificate
from instruments.demo import equipment
from instruments.models import CalibrationRecord, Characterisation, Instrument
from labcal.core.models import AuditEntry, User
from labcal.core.services import audit
from tests.core.steps import API, visit
from tests.installed import pdf_text

pytestmark = pytest.mark.slow

POINT_KEYS = {
    *("channel", "stage", "direction", "nominal", "reference", "indication", "error", "correction"),
    *("standard_uncertainty", "coverage_factor", "expanded_uncertainty", "signal", "budget"),
}


def certificate_of(api, serial_number):
    listed = api.get(f"{API}/certificates/", {"serial_number": serial_number}).json()
    assert (len(listed["results"]), listed["next"]) == (1, None)
    return api.get(listed["results"][0]["url"]).json()


@pytest.mark.parametrize(
    ("serial_number", "values", "within", "words"),
    [
        ("EX-GLASS-30", {"reference": 30.024, "error": 0.136, "standard_uncertainty": 0.0528}, 1e-5, "0.14 0.11"),
        ("EX-DIGITAL", {"standard_uncertainty": 0.03299, "expanded_uncertainty": 0.06599}, 1e-5, "0.07"),
        ("EX-GLASS-20", {"correction": 0.10, "standard_uncertainty": 0.0773}, 1e-4, "0.10 0.16"),
        ("EX-PT100", {"standard_uncertainty": 0.01908}, 1e-5, "0.170 −0.190 0.038"),
        ("EX-TYPE-S", {"reference": 1003.122}, 1e-3, "9632 14 1.2"),
        ("EX-BLOCK-INT", {"standard_uncertainty": 0.06745, "expanded_uncertainty": 0.13491}, 1e-5, "0.13"),
        ("EX-BLOCK-EXT", {"standard_uncertainty": 0.01717, "expanded_uncertainty": 0.03434}, 2e-5, "0.034"),
    ],
)
def test_a_worked_example_is_an_issued_certificate(demo, serial_number, values, within, words):
    api = demo.api(demo.auditor)
    certificate = certificate_of(api, serial_number)
    point = certificate["points"][0]
    assert (certificate["status"], point["coverage_factor"]) == ("issued", 2)
    assert point.keys() >= POINT_KEYS
    assert {name: point[name] for name in values} == pytest.approx(values, abs=within)
    assert math.hypot(*(row["contribution"] for row in point["budget"])) == pytest.approx(point["standard_uncertainty"])
    assert "reference_calibration" in {row["term"] for row in point["budget"]}
    assert {api.get(url).status_code for url in {row["source_url"] for row in point["budget"]}} == {200}
    text = pdf_text(api.get(certificate["pdf_url"]).getvalue())
    assert {certificate["number"], *words.split()} <= set(text.split())
    assert "demonstration" in text.lower()


def test_arsos_pt100_has_its_seven_corrections(demo):
    corrections = [point["correction"] for point in certificate_of(demo.api(demo.auditor), "EX-PT100")["points"]]
    assert corrections == pytest.approx([0.17, 0.00, -0.06, 0.07, 0.11, -0.04, -0.19], abs=1e-4)


def test_imekos_emf_is_reduced_to_1000_degrees(demo):
    (point,) = certificate_of(demo.api(demo.auditor), "EX-TYPE-S")["points"]
    expected = {"unit": "µV", "measured": 9631.6, "at_nominal": 9595.5, "expanded_uncertainty": 14.3}
    assert {name: point["signal"][name] for name in expected} == pytest.approx(expected, abs=0.06)
    assert point["reference_uncertainty"] == pytest.approx(0.605, abs=0.001)
    assert point["expanded_uncertainty"] == pytest.approx(1.24, abs=0.005)


def test_planning_compares_beamexs_two_choices(demo):
    block, probe = equipment("BLOCK-01"), equipment("REF-06")
    page, found = visit(demo, "planning"), []
    choices = page.inputs | {"first-setup": f"{block.pk}:", "first-reference": block.pk, "temperatures": "0"}
    choices |= {"second-setup": f"{block.pk}:", "second-reference": probe.pk}
    for procedure in Procedure.objects.filter(name__contains="Beamex"):
        plans = page.client.get(page.path, choices | {"procedure": procedure.pk}).context["plans"]
        forecasts = [plan["forecasts"][0] for plan in plans]
        found.append(
            [round(each.result.expanded_uncertainty, 3) if each.result else each.problems for each in forecasts]
        )
    assert [0.135, 0.034] in found


@pytest.mark.parametrize(
    ("name", "reference", "expected"), [("own display", "BLOCK-01", 0.1349), ("external", "REF-06", 0.0343)]
)
def test_a_plan_over_rest_gives_beamexs_uncertainty(demo, name, reference, expected):
    body = {"procedure": Procedure.objects.get(name__contains=name).pk, "temperatures": [0, 500]}
    body |= {"source": equipment("BLOCK-01").pk, "reference": equipment(reference).pk}
    within, beyond = demo.api(demo.auditor).post(f"{API}/tools/plan/", body).json()["forecasts"]
    assert within["result"]["expanded_uncertainty"] == pytest.approx(expected, abs=1e-4)
    assert (beyond["result"], "500" in beyond["problems"][0]) == (None, True)


@pytest.mark.parametrize("model", [Procedure, CalibrationRecord, Characterisation])
def test_the_editor_saves_every_approvable_record_as_it_was(demo, model):
    versioning = dict.fromkeys(["status", "version", "supersedes", "approved_by", "approved_at"])
    for record in model.objects.all():
        visit(demo, f"{record.record_type}_edit", record).save(reason="Unchanged")
        saved = model.objects.get(pk=record.pk) if record.is_draft else record.revisions.get()
        assert audit.snapshot(saved) | versioning == audit.snapshot(record) | versioning


def test_saving_an_untouched_form_changes_nothing(demo):
    entries = AuditEntry.objects.count()
    open_work = [*Session.objects.filter(status="open"), *Order.objects.filter(status="open")]
    for record in [*Instrument.objects.all(), *open_work, *Point.objects.filter(session__status="open")]:
        visit(demo, f"{record.record_type}_edit", record).save(reason="Unchanged")
    for account in User.objects.all():
        visit(demo, "user_edit", account, user=demo.admin).save()
    assert [entry.changes for entry in AuditEntry.objects.filter(sequence__gt=entries)] == []


def test_every_certificate_has_its_page_budget_and_workbook(demo):
    client = demo.browser(demo.auditor)
    for certificate in Certificate.objects.all():
        for below in ("", "budgets/1/", "budgets.xlsx"):
            assert client.get(f"{certificate.get_absolute_url()}{below}").status_code == 200
