from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from copy import copy
from datetime import UTC, datetime
from decimal import Decimal
from functools import partial
from threading import Barrier
from types import SimpleNamespace

import pytest
from django.db import IntegrityError, connection

from budgets.forms.run_sheet import RunSheet, name_of
from budgets.models import Point
from budgets.services import readings
from budgets.services.sheet import columns_of
from certificates.models import Certificate
from certificates.services import issuing, review, signing
from instruments.services.register import save_customer
from labcal.core.errors import ConflictError
from labcal.core.models import AuditEntry, Job, Laboratory, StoredFile
from labcal.core.services import audit, files, jobs, writing
from tests.laboratory import IN_THE_BATH, JMA_READINGS


@pytest.fixture
def lab(committing_lab):
    return committing_lab


def at_once(*actions):
    """What each returned or raised."""
    start = Barrier(len(actions))

    def run(action):
        start.wait(60)
        try:
            return action()
        except Exception as error:
            return error
        finally:
            connection.close()

    with ThreadPoolExecutor(len(actions)) as threads:
        return list(threads.map(run, actions))


def signings(lab, count):
    bench = lab.bench(*(lab.thermometer(f"T-{number}") for number in range(count)))
    bench.point(30, [JMA_READINGS[0], *[JMA_READINGS[1]] * count], using=IN_THE_BATH)
    jobs.run_queued()
    return [partial(lab.sign, lab.submitted(order)) for order in bench.session.placed_orders()]


def meeting_after(function):
    """Two threads both get past it before either goes on."""
    both = Barrier(2)

    def meet(*arguments, **options):
        result = function(*arguments, **options)
        both.wait(60)
        return result

    return meet


def correct(lab, point, text, **options):
    cell = columns_of(point)[-1].cell(1)
    values = {cell: Decimal(text)}
    return readings.record_readings(actor=lab.technician, point=point, values=values, reason="Misread", **options)


def test_twenty_signings_at_once_are_numbered_consecutively_across_the_laboratory_s_new_year(lab, monkeypatch):
    Laboratory.objects.update(time_zone="Asia/Tokyo")
    actions, year = signings(lab, 20), lab.today.year + 1
    # Tokyo's midnight is at 15:00 UTC.
    clock = iter([datetime(year, 12, 31, 14, 59, 59, tzinfo=UTC)] * 12 + [datetime(year, 12, 31, 15, tzinfo=UTC)] * 8)
    monkeypatch.setattr(signing, "timezone", SimpleNamespace(now=lambda: next(clock)))

    assert all(isinstance(each, Certificate) for each in at_once(*actions))

    expected = [f"LC-{year}-{n:04}" for n in range(1, 13)] + [f"LC-{year + 1}-{n:04}" for n in range(1, 9)]
    signed = AuditEntry.objects.filter(action="signed").order_by("sequence")
    assert [Certificate.objects.get(pk=entry.record_id).number for entry in signed] == expected
    assert not list(audit.breaks())


def test_control_without_the_lock_two_signings_take_the_same_number(lab, monkeypatch):
    actions = signings(lab, 2)
    monkeypatch.setattr(writing, "exclusively", nullcontext)
    monkeypatch.setattr(signing, "_next_number", meeting_after(signing._next_number))
    assert {type(each) for each in at_once(*actions)} == {Certificate, IntegrityError}


def test_a_double_click_submits_once_and_signs_once(lab):
    order = lab.measured()
    submit = partial(review.submit, actor=lab.technician, order=order)
    assert {type(each) for each in at_once(submit, submit)} == {Certificate, ConflictError}
    sign = partial(lab.sign, Certificate.objects.get())
    assert {type(each) for each in at_once(sign, sign)} == {Certificate, ConflictError}
    assert Certificate.objects.get().sequence == 1
    assert Job.objects.filter(task=issuing.TASK).count() == 1


def test_two_workers_that_both_made_the_pdf_enter_one(lab, monkeypatch):
    certificate, before = lab.sign(lab.submitted()), StoredFile.objects.count()
    monkeypatch.setattr(files, "put", meeting_after(files.put))
    issue = partial(issuing.issue, certificate.pk)
    assert at_once(issue, issue) == [None, None]
    assert StoredFile.objects.count() == before + 2
    assert files.read(writing.stored(certificate).pdf).startswith(b"%PDF-")
    assert AuditEntry.objects.filter(action="issued").count() == 1


def test_of_two_corrections_of_one_cell_at_once_the_second_is_told_of_the_first(lab):
    lab.measured()
    point = Point.objects.get()
    cell, seen = columns_of(point)[-1].cell(1), RunSheet(point).seen
    outcomes = at_once(*(partial(correct, lab, point, text, seen=seen) for text in ("30.3", "30.4")))
    (refusal,) = [each for each in outcomes if isinstance(each, readings.OvertakenError)]
    ((saved,),) = [each for each in outcomes if each is not refusal]
    assert refusal.found == {cell: saved.text}
    assert readings.latest_readings(point)[cell] == saved


def test_saving_a_run_sheet_that_was_opened_earlier_keeps_a_colleague_s_correction(lab):
    lab.measured()
    point = Point.objects.get()
    sheet, first, second = RunSheet(point), *map(columns_of(point)[-1].cell, (1, 2))
    opened = {"seen": sheet.seen_text, "reason": "Misread"} | {name_of(c): text for c, text in sheet.seen.items()}
    correct(lab, point, "30.3")
    browser = lab.browser(lab.manager)

    browser.post(point.get_absolute_url(), opened | {name_of(second): "30.5"})
    page = browser.post(point.get_absolute_url(), opened | {name_of(first): "30.4"})

    assert "Somebody else saved 30.3 here meanwhile" in page.text
    assert [readings.latest_readings(point)[cell].text for cell in (first, second)] == ["30.3", "30.5"]


def test_a_correction_and_a_submission_at_once_never_both_succeed(lab):
    order = lab.measured()
    submit = partial(review.submit, actor=lab.technician, order=order)
    outcomes = at_once(submit, partial(correct, lab, Point.objects.get(), "30.3"))
    assert {type(each) for each in outcomes} in ({Certificate, ConflictError}, {list, ConflictError})


def test_what_is_signed_is_what_was_reviewed(lab):
    reviewed, point = lab.submitted(), Point.objects.get()
    with pytest.raises(ConflictError, match="is in review"):
        correct(lab, point, "30.3")

    review.send_back(actor=lab.technician, certificate=reviewed, comment="One reading is wrong.")
    correct(lab, point, "30.3")
    resubmitted = lab.submitted(reviewed.order)
    with pytest.raises(ConflictError, match="is not as you saw it"):
        lab.sign(reviewed)

    moved = copy(lab.customer)
    moved.address = "3 Other Road"
    save_customer(actor=lab.technician, customer=moved)
    with pytest.raises(ConflictError, match="A record has changed since this was submitted"):
        lab.sign(resubmitted)

    save_customer(actor=lab.technician, customer=lab.customer)
    assert lab.sign(resubmitted).results_text == resubmitted.results_text != reviewed.results_text
