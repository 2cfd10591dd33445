"""From a logger's file to a certificate."""

import csv

import pytest
from playwright.sync_api import expect

from tests.installation import job
from tests.installed import Installation
from tests.logs import log_text
from tests.tables.laboratory_files import LOGS, needs_logs

LEVELS = list(range(0, 106, 15))


def our_log():
    channels = {"Chamber": lambda t: 0.4, "Reference": lambda t: 0, "DUT": lambda t: 0.1 - t / 100}
    return log_text(LEVELS, channels), [0.1 - level / 100 for level in LEVELS]


def dry_block_log():
    with (LOGS / "dryblock_ds18b20-authors-results.csv").open(encoding="utf-8-sig") as results:
        errors = [float(row["Delta (error) [K]"]) for row in csv.DictReader(results)]
    return (LOGS / "dryblock_ds18b20-TempLog.csv").read_bytes(), errors


@pytest.fixture(scope="module")
def laboratory(tmp_path_factory):
    with Installation(tmp_path_factory.mktemp("logs")) as installation:
        installation.serve().found()
        technician, manager = installation.client("technician"), installation.client("manager")
        installation.run("changepassword", "technician", input="correct horse battery\n" * 2)
        yield installation, *job.equip(technician, manager, upper=110, correction=0, set_point_limit=3)


@pytest.mark.parametrize("log", [our_log, pytest.param(dry_block_log, marks=needs_logs)])
def test_a_dropped_log_becomes_a_certificate_with_eight_points(laboratory, open_browser, log):
    (installation, equipment, conditions), (content, errors) = laboratory, log()
    api = installation.client("technician")
    item = api.post("instruments/", kind="digital", serial_number=log.__name__, resolution=0.0625)
    session = api.post("sessions/", instruments=[item["url"]], **conditions)
    for nominal in LEVELS:
        api.post("points/", session=session["url"], nominal=nominal, **equipment)

    user = open_browser(installation).sign_in("technician", "correct horse battery")
    user.click(f"Session {session['id']}")
    user.page.get_by_label("Drop a logger's files here").set_input_files(
        {"name": "run.csv", "mimeType": "text/csv", "buffer": content}
    )
    user.sees("Channels")
    user.page.get_by_label("DUT").select_option(label=log.__name__)
    user.click("Update")
    expect(user.page.locator(".window:not(.unused)")).to_have_count(8)
    move_the_first_windows_start(user)
    user.click("Fill the points")
    user.click("Back to the session")
    user.click("Submit for review")

    manager = installation.client("manager", "--signing")
    certificate = job.sign(manager, manager.get("certificates/", serial_number=log.__name__)["results"][0])
    points = manager.wait_for(certificate["url"], status="issued")["points"]
    assert [point["error"] for point in points] == pytest.approx(errors, abs=0.07)


def move_the_first_windows_start(user):
    first_row, edge = user.page.locator("[name=windows-0-first_row]"), user.page.locator("[data-moves=first]").first
    edge.scroll_into_view_if_needed()
    before, box = int(first_row.input_value()), edge.bounding_box()
    user.page.mouse.move(box["x"] + 2, box["y"] + 50)
    user.page.mouse.down()
    user.page.mouse.move(box["x"] + 6, box["y"] + 50)
    user.page.mouse.up()
    assert int(first_row.input_value()) > before
