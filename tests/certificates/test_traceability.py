"""Chains, dependents, impact reviews and the evidence, in the demo: REF-08 → WORK-01 → DEMO-EDGE."""

import csv
import json
from io import BytesIO, StringIO
from zipfile import ZipFile

import pytest
from django.core.files.storage import default_storage
from django.core.management import CommandError, call_command
from django.db import connection

from budgets.demo.bench import Bench, about
from budgets.models import Procedure
from certificates.models import Certificate, ImpactReview
from certificates.services import chains, corrections, impacts, reliances, verification
from instruments.demo import corrections as table
from instruments.demo import equipment, stated
from instruments.models import Characterisation, Doubt
from instruments.services import doubts
from instruments.services.register import set_status
from labcal.core import triggers
from labcal.core.models import AuditEntry
from labcal.core.services import approvals, jobs, writing
from labcal.metrology import stating
from tests.installed import pdf_text


def certificate(name):
    return Certificate.objects.get(**{"asset_number" if name == "WORK-01" else "serial_number": name})


def record_used():
    return equipment("REF-08").calibrationrecords.last()


def revise(demo, record, **changes):
    for name, value in changes.items():
        setattr(record, name, value)
    return approvals.approve(
        actor=demo.manager, record=approvals.save_draft(actor=demo.manager, record=record, reason="Corrected")
    )


def gap_kinds(name):
    return {gap.kind for gap in chains.certificate_chain(certificate(name))[1]}


def shifts(review):
    jobs.run_queued()
    return {each.certificate.item_name: [shift.shift for shift in each.shifts] for each in review.impacts.all()}


def start(demo, **cause):
    return impacts.start_review(actor=demo.manager, review=ImpactReview(finding="Found", **cause))


def test_the_chain_leads_through_the_working_standard_to_the_si(demo):
    api = demo.api(demo.auditor)
    found = api.get(
        api.get("/api/v1/certificates/", {"serial_number": "DEMO-EDGE"}).json()["results"][0]["traceability_url"]
    ).json()
    working = found["links"][0]
    reference = working["above"][0]
    assert (working["instrument"], working["certificate_number"], working["reaches_si"]) == (
        "WORK-01",
        certificate("WORK-01").number,
        False,
    )
    assert (reference["issuer"], reference["uncertainty"], reference["reaches_si"]) == (
        "Example National Metrology Institute",
        "U = 0.01 K (k = 2)",
        True,
    )
    assert reference["measured_on"] == str(demo.days_ago(360))
    assert [gap["kind"] for gap in found["gaps"]] == ["doubt"]


def test_the_chain_includes_readouts_and_the_probes_of_the_baths_study(demo):
    links, gaps = chains.certificate_chain(certificate("EX-PT100"))
    walked = [(link.use, str(link.instrument)) for first in links for link in first.walk()]
    assert walked == [
        ("reference", "REF-04"),
        ("readout", "READOUT-01"),
        ("source", "BATH-03"),
        ("probe", "REF-02"),
        ("probe", "REF-04"),
    ]
    assert gaps == []


def test_the_pt100_example_takes_its_drift_and_bath_terms_from_records(demo):
    for point in certificate("EX-PT100").results.points:
        rows = {row.term: row for row in point.rows}
        assert rows["reference_drift"].component.contribution == pytest.approx(0.01 / 3**0.5, abs=1e-6)
        assert sum(
            row.component.contribution**2 for row in point.rows if row.group == "source"
        ) ** 0.5 == pytest.approx(0.010, abs=2e-6)
        assert Characterisation.objects.get(pk=rows["source_stability"].origin.id).runs
        assert "largest change in its history" in rows["reference_drift"].note


@pytest.mark.parametrize(
    ("changes", "kind"),
    [
        (lambda demo: {"valid_until": demo.days_ago(100)}, "lapsed"),
        (lambda demo: {"accreditation": ""}, "unaccredited"),
        (lambda demo: {"scan": None}, "no_scan"),
        (lambda demo: {"figures": stated("expanded", reference_calibration=0.1)}, "uncertainty"),
    ],
)
def test_a_gap_two_links_up_is_named(demo, changes, kind):
    revise(demo, record_used(), **changes(demo))
    assert gap_kinds("DEMO-EDGE") == {"doubt", kind}
    assert kind in {gap["kind"] for gap in demo.api(demo.auditor).get("/api/v1/traceability/gaps/").json()["results"]}


def test_calibrating_a_reference_against_its_own_working_standard_is_a_loop(demo):
    doubts.decide(actor=demo.manager, doubt=Doubt.objects.get(), decision="Known")
    reference = set_status(actor=demo.manager, instrument=equipment("REF-08"), status="active", reason="Known")
    bench = Bench.start(demo, "", Procedure.objects.get(name__endswith="±0.2 K"), reference, days_ago=0)
    bench.point(
        20, [about(20.018, 0.001, 6, 3), about(20, 0.001, 6, 3)], using={"source": "BATH-04", "reference": "WORK-01"}
    )
    made = demo.issued(bench.session.placed_orders()[0])
    assert "loop" in {gap.kind for gap in chains.certificate_chain(made)[1]}


def test_a_withdrawn_certificate_leaves_a_lapsed_link(demo):
    corrections.withdraw(actor=demo.manager, certificate=certificate("WORK-01"), reason="Wrong")
    assert "lapsed" in gap_kinds("DEMO-EDGE")


def levels(subject, **period):
    found = reliances.dependents(subject, **period)
    return {each.item_name: how.level for each, how in reliances.with_certificates(found, found)}


def test_dependents_are_found_through_working_standards_and_by_period(demo):
    everything = {"WORK-01": 1, "DEMO-COLD": 1, "DEMO-WARM": 1, "DEMO-EDGE": 2}
    assert levels(equipment("REF-08")) == levels(record_used()) == everything
    assert levels(equipment("REF-08"), since=demo.days_ago(85)) == {"DEMO-COLD": 1, "DEMO-WARM": 1}
    assert levels(equipment("REF-08"), until=demo.days_ago(85)) == {"WORK-01": 1, "DEMO-EDGE": 2}


def test_dependents_of_a_readout_a_probe_and_a_procedure(demo):
    assert levels(equipment("READOUT-02")) == {"EX-TYPE-S": 1}
    assert set(levels(equipment("REF-02"))) == {"EX-DIGITAL", "EX-GLASS-20", "EX-PT100"}
    asked = {"procedure": Procedure.objects.get(name__contains="ARSO, Pt100").pk}
    (found,) = demo.api(demo.auditor).get("/api/v1/traceability/dependents/", asked).json()["results"]
    assert found["nominals"] == [-20, -10, 0, 10, 20, 30, 40]


def test_the_failed_reference_shifts_some_certificates_and_reverses_a_verdict_two_levels_down(demo):
    """REF-08 read 0.08 K low at 40 °C only, so each error there was stated 0.08 K too high."""
    review = ImpactReview.objects.get()
    at_40 = pytest.approx([0, 0, -0.08], abs=1e-6)
    assert shifts(review) == {"DEMO-EDGE": at_40, "WORK-01": at_40, "DEMO-WARM": at_40, "DEMO-COLD": [0, 0]}
    (reversed_,) = review.impacts.filter(changes_verdict=True)
    shift = reversed_.shifts[-1]
    assert (reversed_.level, shift.verdict, shift.new_verdict) == (2, "pass", "fail")
    assert (shift.error, shift.error + shift.shift) == pytest.approx((-0.17 + 0.026, -0.224), abs=1e-4)
    assert certificate("DEMO-EDGE").results.points[-1].printed.expanded_uncertainty == "0.038"
    assert shift.share == pytest.approx(0.08 / 0.038)


def test_a_letter_does_not_let_a_reversed_verdict_stand(demo):
    review, api = ImpactReview.objects.get(), demo.api(demo.manager)
    for each in review.impacts.all():
        api.post(f"/api/v1/impacts/{each.pk}/decide/", {"decision": "notify"})
    letters = api.get(f"/api/v1/impact-reviews/{review.pk}/letters/").json()["results"]
    texts = [pdf_text(api.get(each["pdf_url"]).content) for each in letters]
    assert {("DEMO-EDGE" in text, "no longer holds" in text) for text in texts} == {(True, True), (False, False)}


def test_an_error_can_grow_from_the_last_good_date_and_alters_nothing(demo):
    before = list(Certificate.objects.values_list("fingerprint", "status"))
    period = {"since": demo.days_ago(100), "until": demo.days_ago(0)}
    found = shifts(start(demo, standard=equipment("REF-08"), found_errors=((0, 0.1),), growth="linear", **period))
    # Measured 90, 80 and 70 days ago; DEMO-EDGE inherits what WORK-01 took on.
    expected = {"WORK-01": 0.01, "DEMO-COLD": 0.02, "DEMO-WARM": 0.03, "DEMO-EDGE": 0.01}
    assert {name: each[0] for name, each in found.items()} == pytest.approx(expected)
    assert list(Certificate.objects.values_list("fingerprint", "status")) == before


def test_a_readouts_error_goes_through_both_sensors_slopes(demo):
    """An offset of 11.5 µV raises both thermocouples alike, and so almost cancels."""
    period = {"since": demo.days_ago(100), "until": demo.days_ago(0)}
    review = start(demo, standard=equipment("READOUT-02"), unit="µV", found_errors=((0, 11.5),), **period)
    assert shifts(review) == {"EX-TYPE-S": [pytest.approx(0, abs=0.001)]}


def test_a_mistyped_record_is_reviewed_with_its_corrected_version(demo):
    mistyped = equipment("REF-01").calibrationrecords.get()
    revise(demo, writing.stored(mistyped), characteristic=table((30, -0.02)))
    assert shifts(start(demo, record=writing.stored(mistyped))) == {"EX-GLASS-30": [pytest.approx(0.04)]}


def test_a_worse_bath_widens_u(demo):
    study = equipment("BATH-01").characterisations.get()
    worse = revise(demo, writing.stored(study), figures=stated("half_width", source_uniformity=0.12))
    review = start(demo, study=study, worse_study=worse)
    assert shifts(review) == {"EX-GLASS-30": [0]}
    expected = 2 * (0.05280**2 - 0.03**2 / 3 + 0.12**2 / 3) ** 0.5
    assert review.impacts.get().shifts[0].new_expanded_uncertainty == pytest.approx(expected, abs=1e-5)


def test_no_effect_on_a_reversed_verdict_needs_a_note(demo):
    url = f"/api/v1/impacts/{ImpactReview.objects.get().impacts.first().pk}/decide/"
    assert demo.api(demo.technician).post(url, {"decision": "notify"}).status_code == 403
    assert list(demo.api(demo.manager).post(url, {"decision": "no_effect"}).json()) == ["note"]
    assert demo.api(demo.manager).post(url, {"decision": "notify"}).json()["decision"] == "notify"


def test_one_download_has_a_certificates_whole_file(demo):
    issued = certificate("DEMO-EDGE")
    archive = ZipFile(BytesIO(demo.browser(demo.auditor).get(f"/certificates/{issued.pk}/dossier/").getvalue()))
    assert {name.partition("/")[0] for name in archive.namelist()} == {
        *("contents.txt", "certificate", "stored", "budgets.xlsx", "readings.csv", "procedures", "chain", "audit.csv")
    }
    assert len([name for name in archive.namelist() if name.startswith("chain/")]) == 3
    assert len(archive.read("readings.csv").splitlines()) == 1 + 3 * 2 * 6
    assert json.loads(archive.read("stored/results.json"))["points"][-1]["printed"]["error"] == "-0.144"
    assert AuditEntry.objects.first().hash in archive.read("contents.txt").decode()


def test_the_audit_trail_is_filtered_and_exported(demo):
    asked = {
        "actor": demo.manager.pk,
        "record_type": "certificate",
        "q": "signed",
        "since": demo.today,
        "export": "csv",
    }
    rows = list(csv.DictReader(StringIO(demo.browser(demo.auditor).get("/audit/", asked).content.decode("utf-8-sig"))))
    assert len(rows) == Certificate.objects.exclude(number="").count()
    assert {row["action"] for row in rows} == {"signed"}


def verify(*arguments):
    output = StringIO()
    try:
        call_command("verify", *arguments, stdout=output)
    except CommandError:
        return False, output.getvalue()
    return True, output.getvalue()


@pytest.fixture
def unguarded(demo):
    """As somebody with the database's own password could."""
    connection.check_constraints()
    triggers.remove(connection)


def test_an_untouched_laboratory_verifies(demo):
    head = AuditEntry.objects.first().hash
    is_sound, said = verify("--head", head)
    assert (is_sound, head in said) == (True, True)
    assert not verify("--head", "0" * 64)[0]


def test_verify_names_a_changed_pdf(demo):
    issued = certificate("EX-DIGITAL")
    with default_storage.open(issued.pdf.path, "r+b") as stored:
        first = stored.read(1)
        stored.seek(0)
        stored.write(b"!")
        stored.flush()
        is_sound, said = verify()
        stored.seek(0)
        stored.write(first)
    assert (is_sound, f"{issued.number}.pdf is no longer the file that was stored" in said) == (False, True)


@pytest.mark.parametrize("is_covered_up", [False, True])
def test_verify_names_a_changed_result(unguarded, is_covered_up):
    issued = certificate("EX-GLASS-30")
    issued.results_text = issued.results_text.replace('"error":"0.14"', '"error":"0.04"')
    issued.fingerprint = issued.expected_fingerprint() if is_covered_up else issued.fingerprint
    issued.save()
    is_sound, said = verify()
    assert not is_sound
    assert (
        f"{issued} does not follow from its worksheet: points[1].printed.error is stored as 0.04 and recomputes as 0.14"
        in said
    )
    assert ("the audit trail recorded, in: fingerprint" if is_covered_up else "not those that were signed") in said


def test_verify_names_a_changed_and_a_missing_audit_entry(unguarded):
    AuditEntry.objects.filter(sequence=40).update(reason="Something else")
    AuditEntry.objects.filter(sequence=50).delete()
    is_sound, said = verify()
    assert (is_sound, "Audit entry 40 was altered" in said, "missing before entry 51" in said) == (False, True, True)


def test_verify_tells_a_corrected_method_from_tampering(demo, monkeypatch):
    monkeypatch.setattr(verification, "ENGINE", verification.ENGINE + 1)
    monkeypatch.setitem(stating._SQUARED_DIVISORS, "rectangular", 3.1)
    is_sound, said = verify()
    assert (is_sound, "is as it was signed, but the method has since been corrected" in said) == (True, True)
