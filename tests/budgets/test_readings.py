import pytest

from budgets.models import Reading
from instruments.demo import calibrate, register, stated
from labcal.core.models import AuditEntry
from tests.core.steps import API, order_of, points, problems, results, visit
from tests.laboratory import IN_THE_BATH, JMA_READINGS


@pytest.fixture
def bench(lab):
    return lab.bench()


@pytest.fixture
def point(bench):
    return bench.point(30, [], using=IN_THE_BATH)


def cell(instrument, cycle=1):
    return f"{instrument.pk}-1-1-0-{cycle}"


def post(lab, point, values, reason=""):
    body = f'{{"series": [{{"instrument": {lab.reference.pk}, "values": {values}}}], "reason": "{reason}"}}'
    return lab.api(lab.technician).post(f"{API}/points/{point.pk}/readings/", body, content_type="application/json")


def kept():
    return list(Reading.objects.values_list("text", "status"))


def another_reference(lab, **dates):
    standard = register(lab, "REF-2", "digital", "Reference", is_standard=True, resolution=0.01)
    figures = stated("standard", reference_calibration=0.03, reference_drift=0, reference_immersion=0)
    calibrate(lab, standard, (-40, 60), covers_interpolation=True, figures=figures, **dates)
    return standard


def test_typed_readings_keep_their_digits(lab, point):
    typed = ["30,1", "−0.5", "30.10", " 3e1 "]
    visit(lab, "point", point).save({cell(lab.reference, n): text for n, text in enumerate(typed, start=1)})
    assert [text for text, _ in kept()] == ["30.1", "-0.5", "30.10", "30"]


@pytest.mark.parametrize("typed", ["abc", "NaN", "inf", "1e99", "1,000.5"])
def test_one_bad_cell_saves_nothing_and_keeps_the_sheet(lab, point, typed):
    page = visit(lab, "point", point).send({cell(lab.reference): "30.10", cell(lab.reference, 2): typed})
    assert "REF, cycle 2" in page.text
    assert (page.inputs[cell(lab.reference)], page.inputs[cell(lab.reference, 2)], kept()) == ("30.10", typed, [])


@pytest.mark.parametrize("values", ['["abc"]', "[NaN]", "[1e400]", "[true]", "[[1]]", "[]", "30"])
def test_a_bad_batch_is_refused(lab, point, values):
    response = post(lab, point, values)
    assert (response.status_code, "values" in response.text, kept()) == (400, True, [])


def test_a_batch_sent_twice_is_recorded_once_with_its_digits(lab, point):
    assert [post(lab, point, '[30.10, "30,20"]').json()["recorded"] for _ in range(2)] == [2, 0]
    assert kept() == [("30.10", "current"), ("30.20", "current")]


def test_a_correction_needs_a_reason_and_keeps_the_original(lab, point):
    post(lab, point, "[30.1]")
    assert list(post(lab, point, "[30.2]").json()) == ["reason"]
    post(lab, point, "[30.2]", reason="Misread")
    entry = AuditEntry.objects.first()
    assert kept() == [("30.1", "replaced"), ("30.2", "current")]
    assert ("30.1" in entry.before, "30.2" in entry.after, entry.reason) == (True, True, "Misread")


def test_an_exclusion_needs_a_reason_and_outlasts_a_resent_batch(lab, point):
    post(lab, point, "[30.1]")
    page = visit(lab, "point", point).send({cell(lab.reference): ""})
    assert kept() == [("30.1", "current")]
    assert "Draught" in page.save(reason="Draught").text
    post(lab, point, "[30.1]")
    assert kept() == [("30.1", "excluded")]


def test_an_excluded_reading_leaves_the_mean(lab, bench):
    bench.point(30, [[*JMA_READINGS[0], "30.00"], [*JMA_READINGS[1], "39.9"]], using=IN_THE_BATH)
    lab.api(lab.technician).post(f"{API}/readings/{Reading.objects.last().pk}/exclude/", {"reason": "Misread"})
    assert points(lab, order_of(bench))[0]["indication"] == pytest.approx(30.16)


def test_two_people_fill_different_cells_of_one_sheet(lab, point):
    first, second = visit(lab, "point", point), visit(lab, "point", point, user=lab.manager)
    first.save({cell(lab.reference): "30.1"})
    second.save({cell(lab.reference, 2): "30.2"})
    assert kept() == [("30.1", "current"), ("30.2", "current")]


def test_the_second_to_fill_a_cell_is_told_of_the_first(lab, point):
    first, second = visit(lab, "point", point), visit(lab, "point", point, user=lab.manager)
    first.save({cell(lab.reference): "30.1"})
    second = second.send({cell(lab.reference): "30.2"}, reason="Mine")
    assert (kept(), second.inputs[cell(lab.reference)]) == ([("30.1", "current")], "30.2")
    second.save()
    assert kept() == [("30.1", "replaced"), ("30.2", "current")]


def test_readings_typed_in_a_column_that_has_gone_meanwhile_are_not_lost_in_silence(lab, point):
    page = visit(lab, "point", point)
    lab.api(lab.manager).patch(f"{API}/points/{point.pk}/", {"reference": another_reference(lab).pk})
    page = page.send({cell(lab.reference): "30.123"})
    assert not page.is_saved
    assert "30.123" in page.response.text


def test_readings_pass_to_the_reference_that_was_really_used(lab, bench):
    point = bench.point(30, JMA_READINGS, using=IN_THE_BATH)
    visit(lab, "point_edit", point).save(reference=another_reference(lab).pk, reason="Chose the wrong one")
    assert points(lab, order_of(bench))[0]["reference"] == pytest.approx(30.004)


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ([], "30 °C"),
        ([JMA_READINGS[0], []], "T-1"),
        ([JMA_READINGS[0][:3], JMA_READINGS[1][:3]], "5"),
        ([["30.0", "30.0", "30.0", "30.0", "30.5"], JMA_READINGS[1]], "0.5"),
        ([["35.0"] * 5, JMA_READINGS[1]], "35"),
        ([["9e14"] * 5, JMA_READINGS[1]], "REF"),
        ([JMA_READINGS[0], ["-300"] * 5], "T-1"),
        ([JMA_READINGS[0], ["9e14"] * 5], "T-1"),
    ],
    ids=["empty", "no item", "too few", "unstable", "off its set point", "huge", "below 0 K", "huge item"],
)
def test_a_point_that_proves_nothing_blocks_submission(lab, bench, columns, words):
    bench.point(30, columns, using=IN_THE_BATH)
    assert words in problems(lab, order_of(bench))
    assert lab.api(lab.technician).post(f"{API}/certificates/", {"order": order_of(bench).pk}).status_code == 409


def test_a_term_that_nobody_supplied_blocks_the_result(lab):
    assert "hysteresis" in problems(lab, lab.measured(figures=()))


@pytest.mark.parametrize(
    ("days_ago", "nominal", "status"), [(10, 30, 201), (9, 30, 400), (101, 30, 400), (10, 70, 400)]
)
def test_a_reference_is_judged_on_the_date_and_temperature_of_measurement(lab, bench, days_ago, nominal, status):
    standard = another_reference(lab, measured_on=lab.days_ago(100), valid_until=lab.days_ago(10))
    body = {"session": bench.session.pk, "source": lab.bath.pk, "reference": standard.pk, "nominal": nominal}
    response = lab.api(lab.technician).post(f"{API}/points/", body | {"measured_on": lab.days_ago(days_ago)})
    assert response.status_code == status
    assert status == 201 or "REF-2" in response.json()["reference"][0]


def test_one_refused_temperature_adds_none_of_the_points(lab, bench):
    page = visit(lab, "point_new", bench.session).send(temperatures="20 70")
    assert ("70 °C" in page.text, page.inputs["temperatures"], bench.session.points.count()) == (True, "20 70", 0)


def test_readings_are_not_reread_in_another_unit(lab):
    order = lab.measured()
    lab.api(lab.technician).patch(f"{API}/instruments/{order.instrument_id}/", {"unit": "°F"})
    visit(lab, "session", order.sessions.get()).client.post(f"/sessions/{order.sessions.get().pk}/calculate/")
    assert "°F" in problems(lab, order)


def test_a_discarded_point_counts_for_nothing_and_stays_on_record(lab, bench):
    bench.point(30, JMA_READINGS, using=IN_THE_BATH)
    visit(lab, "point_discard", bench.point(20, [["20.0"], ["25.0"]], using=IN_THE_BATH)).save(reason="Unsettled")
    assert [point["nominal"] for point in points(lab, order_of(bench))] == [30]
    assert Reading.objects.count() == 12


def test_an_instrument_is_left_out_of_a_point(lab):
    bench = lab.bench(lab.thermometer("A"), lab.thermometer("B"))
    first, second = bench.session.placed_orders()
    visit(lab, "point_instruments", bench.point(30, [*JMA_READINGS, []], using=IN_THE_BATH)).save(orders=[first.pk])
    assert (len(points(lab, first)), results(lab, second)["state"]) == (1, "blocked")
