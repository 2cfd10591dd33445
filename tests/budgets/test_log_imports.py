import hashlib
from datetime import datetime, time, timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from budgets.models import LogImport, Reading
from instruments.models import Characterisation
from labcal.core.services import approvals, files, jobs, writing
from tests.laboratory import IN_THE_BATH
from tests.logs import START, log_text
from tests.tables.laboratory_files import EXPECTED, LOGS, needs_logs

LEVELS = [0, 30, 50]
# REF reads 0.02 K low, as its record says.
CHANNELS = {"Reference": lambda t: -0.02, "CH2": lambda t: 0.1 + t / 500, "CH3": lambda t: -0.2}
ERRORS = [[0.1, 0.16, 0.2], [-0.2, -0.2, -0.2]]


@pytest.fixture
def bench(lab):
    items = [lab.thermometer(name, resolution=0.001) for name in ("T-100", "T-200")]
    bench = lab.bench(*items)
    for nominal in LEVELS:
        bench.point(nominal, [], using=IN_THE_BATH)
    return bench


class Import:
    def __init__(self, lab, logs, **into):
        self.api = lab.api(lab.technician)
        uploads = [SimpleUploadedFile(name, content) for name, content in logs.items()]
        reply = self.api.post(
            "/api/v1/log-imports/upload/",
            {"files": uploads, **{name: each.pk for name, each in into.items()}},
            format="multipart",
        )
        assert reply.status_code == 202, reply.text
        self.url = reply.json()["url"]

    @property
    def now(self):
        jobs.run_queued()
        return self.api.get(self.url).json()

    def change(self, **fields):
        jobs.run_queued()
        reply = self.api.patch(self.url, fields)
        assert reply.status_code == 200, reply.text
        return self.now

    def confirm(self):
        jobs.run_queued()
        reply = self.api.post(self.url + "confirm/")
        assert reply.status_code == 202, reply.text
        return self.now


def errors(lab, bench):
    found = [lab.standing(order).results for order in bench.session.placed_orders()]
    assert [each.problems for each in found] == [()] * len(found)
    return [pytest.approx([point.error for point in each.points], abs=0.004) for each in found]


def test_one_confirmation_fills_every_point_of_every_instrument(lab, bench):
    content = log_text(LEVELS, CHANNELS)
    made = Import(lab, {"run.csv": content}, session=bench.session)
    assert (made.now["status"], Reading.objects.count()) == ("ready", 0)
    assert made.confirm()["status"] == "done"
    assert errors(lab, bench) == ERRORS

    lines = content.decode().splitlines()
    for reading in Reading.objects.all()[::25]:
        assert reading.text in lines[reading.line - 1].split(",")
    assert (reading.file.sha256, files.read(reading.file)) == (hashlib.sha256(content).hexdigest(), content)


def test_importing_a_file_twice_doubles_nothing(lab, bench):
    Import(lab, {"run.csv": log_text(LEVELS, CHANNELS)}, session=bench.session).confirm()
    count = Reading.objects.count()
    assert Import(lab, {"run.csv": log_text(LEVELS, CHANNELS)}, session=bench.session).confirm()["status"] == "done"
    assert Reading.objects.count() == count


def test_serial_numbers_in_the_names_decide_before_the_order(lab, bench):
    named = {"Probe T-200": CHANNELS["CH3"], "Probe T-100": CHANNELS["CH2"], "REF": CHANNELS["Reference"]}
    Import(lab, {"run.csv": log_text(LEVELS, named)}, session=bench.session).confirm()
    assert errors(lab, bench) == ERRORS


def test_the_mapping_is_remembered_for_other_instruments(lab, bench):
    content = log_text(
        LEVELS, {"101": CHANNELS["CH3"], "102": CHANNELS["Reference"], "103": CHANNELS["CH2"], "104": lambda t: 3}
    )
    first = Import(lab, {"run.csv": content}, session=bench.session)
    assert first.now["problems"] == ["Say which channel is which thermometer."]
    names = [each["name"] for each in first.now["seen"][0]["channels"]]
    ids = [order.instrument_id for order in bench.session.placed_orders()]
    first.change(
        assignments=[
            {"name": name, "instrument": pk}
            for name, pk in zip(names, [ids[1], lab.reference.pk, ids[0]], strict=False)
        ]
    )
    first.confirm()

    later = lab.bench(*(lab.thermometer(name, resolution=0.001) for name in ("U-1", "U-2")))
    for nominal in LEVELS:
        later.point(nominal, [], using=IN_THE_BATH)
    Import(lab, {"next.csv": content}, session=later.session).confirm()
    assert errors(lab, later) == ERRORS


def test_one_file_for_each_point(lab, bench):
    logs = {
        f"{level}.csv": log_text([level], CHANNELS, start=START + timedelta(hours=hour))
        for hour, level in enumerate(LEVELS)
    }
    assert Import(lab, logs, session=bench.session).confirm()["arrangement"] == "sequence"
    assert errors(lab, bench) == ERRORS


def test_a_file_without_times(lab, bench):
    content = b"\n".join(line.partition(b",")[2] for line in log_text(LEVELS, CHANNELS).splitlines())
    Import(lab, {"run.txt": content}, session=bench.session).confirm()
    assert errors(lab, bench) == ERRORS


def test_loggers_with_their_own_clocks_intervals_and_units_are_aligned(lab, bench):
    logs = {
        "reference.csv": log_text(LEVELS, {"Reference": CHANNELS["Reference"]}),
        "T-100.csv": log_text(LEVELS, {"Temperature": CHANNELS["CH2"]}, interval=30, clock=-600),
        "T-200.csv": log_text(
            LEVELS, {"Temperature": CHANNELS["CH3"]}, interval=30, unit="°F", scale=lambda t: 32 + 1.8 * t
        ),
    }
    made = Import(lab, logs, session=bench.session)
    listed = made.now["files"]
    listed[1]["offset_seconds"] = 600
    assert made.change(files=listed)["arrangement"] == "parallel"
    made.confirm()
    assert errors(lab, bench) == ERRORS


def test_nothing_is_filled_while_a_question_is_open(lab, bench):
    made = Import(
        lab,
        {"run.csv": log_text(LEVELS, CHANNELS, start=START.replace(day=4), stamp="%d/%m/%Y %H:%M:%S")},
        session=bench.session,
    )
    (question,) = made.now["seen"][0]["questions"]
    assert (question["field"], made.api.post(made.url + "confirm/").status_code) == ("date_order", 409)
    answered = made.change(files=[made.now["files"][0] | {"answers": {"date_order": "dmy"}}])
    assert (answered["status"], answered["seen"][0]["start"]) == ("ready", "2026-03-04T09:00:00")


def test_a_window_can_be_moved_and_can_make_a_new_point(lab, bench):
    made = Import(lab, {"run.csv": log_text([*LEVELS, 55], CHANNELS)}, session=bench.session)
    windows = made.now["windows"]
    assert [bool(each["point"]) for each in windows] == [True, True, True, False]
    windows[0] |= {"first_row": 110, "last_row": 116}
    windows[3]["nominal"] = 55
    made.change(windows=windows)
    made.confirm()
    found = lab.standing(bench.session.placed_orders()[0]).results.points
    assert ([point.nominal for point in found], found[0].cycles) == ([0, 30, 50, 55], 7)


def test_a_refusal_half_way_fills_nothing(lab, bench):
    made = Import(lab, {"run.csv": log_text([*LEVELS, 90], CHANNELS)}, session=bench.session)
    windows = made.now["windows"]
    windows[3]["nominal"] = 90
    made.change(windows=windows)
    assert "REF is calibrated from −40 to 60 °C" in made.confirm()["problems"][0]
    assert not Reading.objects.exists()


def test_replacing_saved_readings_needs_a_reason_and_keeps_them(lab, bench):
    Import(
        lab, {"run.csv": log_text(LEVELS, CHANNELS | {"CH2": lambda t: 5}, interval=5)}, session=bench.session
    ).confirm()
    count, again = (
        Reading.objects.count(),
        Import(lab, {"again.csv": log_text(LEVELS, CHANNELS)}, session=bench.session),
    )
    assert "Give a reason" in again.confirm()["problems"][0]
    again.change(replacement_reason="A probe had slipped out")
    again.confirm()
    assert errors(lab, bench) == ERRORS
    assert Reading.objects.filter(file__name="run.csv").count() == count


def test_a_channel_in_ohms_cannot_fill_a_thermometer_in_degrees(lab, bench):
    made = Import(lab, {"run.csv": log_text(LEVELS, CHANNELS, unit="Ohm")}, session=bench.session)
    name = made.now["seen"][0]["channels"][0]["name"]
    assert (
        "is in Ω, but its thermometer is read in °C"
        in made.change(assignments=[{"name": name, "instrument": lab.reference.pk}])["problems"][0]
    )


def test_the_logs_date_is_pointed_out_and_can_be_taken(lab, bench):
    made = Import(
        lab,
        {"run.csv": log_text(LEVELS, CHANNELS, start=datetime.combine(lab.days_ago(2), time(9)))},
        session=bench.session,
    )
    assert f"The log is of {lab.days_ago(2)}, but its points are dated {lab.days_ago(1)}" in made.now["warnings"][0]
    made.change(takes_dates=True)
    made.confirm()
    assert set(bench.session.points.values_list("measured_on", flat=True)) == {lab.days_ago(2)}


def test_a_file_that_cannot_be_read_names_itself(lab, bench):
    made = Import(lab, {"photo.csv": b"\x89PNG\r\n\x1a\n" + bytes(range(256))}, session=bench.session)
    assert (made.now["status"], made.now["problems"][0][:25]) == ("blocked", "photo.csv cannot be read.")


def test_a_study_takes_its_runs_from_a_log(lab):
    """B reads 0.05 K high, and its position is 0.03 K warmer. In the second file both are at A's position."""
    study = Characterisation(instrument=lab.bath, basis="Study", measured_on=lab.today, range_lower=40, range_upper=40)
    study = approvals.save_draft(actor=lab.technician, record=study)
    logs = {
        "apart.csv": log_text([40] * 4, {"A": lambda t: 0, "B": lambda t: 0.08}),
        "together.csv": log_text([40], {"A": lambda t: 0, "B": lambda t: 0.05}, start=START + timedelta(hours=3)),
    }
    made = Import(lab, logs, characterisation=study)
    apart, together = made.now["windows"]
    made.change(windows=[apart | {"first_row": 200}, together | {"use": "common"}])
    assert made.confirm()["status"] == "done"
    study = writing.stored(study)
    assert [figure.value for figure in study.all_figures] == pytest.approx([0.004, 0.03], abs=0.001)
    assert study.shortcomings == []


def read_table(lab, content, **fields):
    return lab.api(lab.auditor).post(
        "/api/v1/tools/table/", {"file": SimpleUploadedFile("log", content), **fields}, format="multipart"
    )


def test_the_table_tool_gives_channels_and_plateaus_and_stores_nothing(lab):
    found = read_table(
        lab, log_text(LEVELS, CHANNELS), reference="Reference (°C)", max_range="0.05", min_seconds="120"
    ).json()
    assert (found["rows"], found["start"], found["questions"]) == (360, "2026-03-24T09:00:00", [])
    assert found["channels"][0].items() >= {"name": "Reference (°C)", "unit": "°C", "count": 360}.items()
    assert [each["means"]["CH3 (°C)"] for each in found["plateaus"]] == pytest.approx([-0.2, 29.8, 49.8], abs=0.005)
    assert lab.api(lab.auditor).get("/api/v1/files/").json()["results"] == []


def test_every_column_that_is_no_channel_is_named_with_what_it_was_taken_for(lab):
    content = "Scan,Time,s,Bath (°C),Alarm,Set point (°C)\n1,09:00:00,0,20.1,0,20\n2,09:00:05,5,20.2,0,20\n".encode()
    expected = {"Scan": "a counter", "s": "a time", "Alarm": "an alarm or status", "Set point (°C)": "a set point"}
    assert {each["name"]: each["taken_for"] for each in read_table(lab, content).json()["other_columns"]} == expected

    browser, session = lab.browser(lab.technician), lab.bench().session
    upload = {"session": session.pk, "files": SimpleUploadedFile("log", content)}
    started = lab.api(lab.technician).post("/api/v1/log-imports/upload/", upload, format="multipart").json()
    jobs.run_queued()
    for page in (
        browser.post("/tools/table/", {"file": SimpleUploadedFile("log", content), "min_seconds": 60}),
        browser.get(LogImport.objects.get(pk=started["id"]).get_absolute_url()),
    ):
        assert [name for name, what in expected.items() if f"“{name}” ({what})" not in page.text] == []


@pytest.mark.parametrize(
    ("content", "fields", "field"),
    [
        (b"", {}, "file"),
        (b"a,b\n1,2\n", {"reference": "c", "max_range": "1"}, "reference"),
        (b"a,b\n1,2\n", {"date_order": "x"}, "date_order"),
    ],
)
def test_the_table_tool_names_the_field_at_fault(lab, content, fields, field):
    reply = read_table(lab, content, **fields)
    assert (reply.status_code, list(reply.json())) == (400, [field])


@needs_logs
def test_the_real_files_give_their_answers_over_rest(lab):
    for name, expected in EXPECTED.items():
        found = read_table(lab, (LOGS / name).read_bytes(), **expected.get("answers", {})).json()
        means = [each["mean"] for each in found["channels"]]
        assert all(
            pytest.approx(each["mean"], rel=1e-6) in means for each in expected["channels"] if each["mean"] is not None
        ), name
