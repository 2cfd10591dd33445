from datetime import timedelta

import pytest
from django.utils import timezone

from budgets.models import Procedure
from certificates.services import issuing
from labcal.core.models import Job, StoredFile
from labcal.core.services import jobs, writing
from tests.core.steps import API, visit


@pytest.fixture
def job(lab):
    lab.bench()
    return Job.objects.get()


def test_changes_share_a_job_that_has_not_started(lab):
    lab.bench().point(30, [["30.0"], ["30.1"]], using={"source": "BATH", "reference": "REF"})
    assert Job.objects.count() == 1


def test_a_job_delivered_twice_runs_once(job):
    subjects = []
    jobs.perform(job.pk, subjects.append)
    jobs.perform(job.pk, subjects.append)
    assert subjects == [job.subject_id]


@pytest.mark.parametrize(("minutes", "attempts", "status"), [(0.1, 1, "running"), (10, 1, "queued"), (10, 3, "failed")])
def test_the_sweep_requeues_what_a_dead_worker_left(job, minutes, attempts, status):
    Job.objects.update(status="running", attempts=attempts, seen_at=timezone.now() - timedelta(minutes=minutes))
    jobs.sweep()
    assert Job.objects.get().status == status


def test_a_failed_pdf_keeps_its_number_and_is_made_once_on_retry(lab, monkeypatch):
    certificate = lab.sign(lab.submitted())
    with monkeypatch.context() as patch:
        patch.setattr(issuing.release, "release", lambda *_, **__: 1 / 0)
        jobs.run_queued()
    job, api = jobs.latest(issuing.TASK, certificate), lab.api(lab.technician)
    assert (job.status, job.attempts, writing.stored(certificate).status) == ("failed", 3, "signed")
    assert [api.post(f"{API}/jobs/{job.pk}/retry/").status_code for _ in range(2)] == [200, 409]
    jobs.run_queued()
    issuing.issue(certificate.pk)
    assert (writing.stored(certificate).status, writing.stored(certificate).number) == ("issued", certificate.number)
    assert StoredFile.objects.filter(content_type="application/pdf").count() == 1


def test_editing_an_approved_procedure_drafts_its_next_version(lab):
    first, api = lab.procedure(), lab.api(lab.manager)
    address = f"{API}/procedures/{first.pk}/"
    assert "reason" in api.patch(address, {"minimum_cycles": 7}).json()
    second = api.patch(address, {"minimum_cycles": 7, "reason": "More readings"}).json()
    assert (second["version"], second["status"], writing.stored(first).status) == (2, "draft", "approved")
    assert api.patch(address, {"minimum_cycles": 8, "reason": "Yet more"}).status_code == 409
    assert api.post(f"{second['url']}approve/", {}).json()["status"] == "approved"
    assert (writing.stored(first).status, writing.stored(first).minimum_cycles) == ("superseded", 5)


def test_a_draft_edited_after_it_was_read_is_not_approved(lab):
    draft = Procedure.objects.first()
    page = visit(lab, "procedure", draft, user=lab.manager)
    lab.api(lab.technician).patch(f"{API}/procedures/{draft.pk}/", {"minimum_cycles": 2})
    page.client.post(f"{page.path}approve/", page.inputs)
    assert writing.stored(draft).is_draft
    page.client.post(f"{page.path}approve/", visit(lab, "procedure", draft, user=lab.manager).inputs)
    assert writing.stored(draft).approved_by == lab.manager
