"""The technician's day, in the demo laboratory."""

import pytest
from playwright.sync_api import expect

SAVED = "All readings are saved."


@pytest.fixture
def sheet(signed_in):
    """A fresh run sheet at 0 °C with the columns REF-07 and DEMO-LOG-2."""
    user = signed_in("technician")
    user.click("Session 11: Station loggers")
    user.click("Add points")
    user.fill({"Nominal temperatures": "0", "Source": "BATH-02", "Reference": "REF-07"})
    user.click("Add, and enter readings")
    return user


def stored(user, demo_server):
    point = user.page.url.rstrip("/").rpartition("/")[2]
    found = demo_server.client("auditor").get("readings/", point=point)["results"]
    return [(each["text"], each["status"]) for each in reversed(found)]


def test_a_repeat_calibration_from_a_scanned_label_takes_few_clicks(signed_in, demo_server):
    label = demo_server.client("auditor").get("certificates/", serial_number="DEMO-LOG-1")["results"][0]["verify_url"]
    user = signed_in("technician")
    user.search(label)
    user.click("Calibrate again")
    user.click("Start, and enter readings")
    assert user.clicks <= 3

    user.clicks = 0
    for nominal in (0, 20, 40):
        user.sees(f"Run sheet at {nominal} °C")
        expect(user.field("REF-07, cycle 1")).to_be_focused()
        user.page.keyboard.type(f"{nominal}.004\n{nominal}.02\n{nominal}.03\n" * 5)
        user.sees(SAVED)
        user.page.keyboard.press("Enter")
    user.click("Submit for review")
    user.sees("Submitted for review: DEMO-LOG-1.")
    assert user.clicks <= 5


def test_readings_are_saved_as_they_come_with_their_mean_range_and_stability(sheet, demo_server):
    sheet.page.keyboard.type("0,010\n−0.02\n0.030\n")
    sheet.sees(SAVED)
    sheet.sees("Mean 0.0200 −0.020 Range 0.020 0.00 Stability Stable")
    assert stored(sheet, demo_server) == [("0.010", "current"), ("-0.02", "current"), ("0.030", "current")]
    sheet.page.keyboard.type("0.01\n0.140\n")
    sheet.sees("Not stable")


def test_a_slip_is_questioned_and_saved_only_when_kept(sheet, demo_server):
    sheet.page.keyboard.type("0.010\n0.11\n0.011\n0.12\n0.010\n11\n")
    sheet.sees("DEMO-LOG-2, cycle 3: 11 looks like a slip.")
    sheet.sees("Saved, except what is questioned.")
    assert len(stored(sheet, demo_server)) == 5
    sheet.click("Keep 11")
    sheet.sees(SAVED)
    assert stored(sheet, demo_server)[-1] == ("11", "current")


def test_a_correction_waits_for_its_reason_and_keeps_the_original(sheet, demo_server):
    sheet.page.keyboard.type("0.010\n")
    sheet.sees(SAVED)
    sheet.field("REF-07, cycle 1").fill("0.020")
    sheet.page.keyboard.press("Enter")
    sheet.sees("Give a reason")
    sheet.field("Reason for changing or excluding a saved reading").fill("Misread")
    sheet.page.keyboard.press("Tab")
    sheet.sees(SAVED)
    assert stored(sheet, demo_server) == [("0.010", "replaced"), ("0.020", "current")]


def test_a_reload_keeps_even_a_half_typed_reading(sheet):
    sheet.page.keyboard.type("0.010\n0.1x")
    sheet.page.reload()
    expect(sheet.field("REF-07, cycle 1")).to_have_value("0.010")
    expect(sheet.field("DEMO-LOG-2, cycle 1")).to_have_value("0.1x")
    sheet.sees("“0.1x” is not a number.")


def test_a_lost_connection_loses_nothing(sheet, demo_server):
    sheet.page.context.set_offline(True)
    sheet.page.keyboard.type("0.010\n0.11\n")
    sheet.paste(sheet.field("REF-07, cycle 2"), "0.011\t0.12\n")
    sheet.sees("No connection.")
    sheet.page.context.set_offline(False)
    sheet.sees(SAVED)
    assert [text for text, _ in stored(sheet, demo_server)] == ["0.010", "0.11", "0.011", "0.12"]
    sheet.faults[:] = [fault for fault in sheet.faults if "ERR_INTERNET_DISCONNECTED" not in fault]


def test_an_expired_sign_in_loses_nothing(sheet, demo_server):
    sheet.page.context.clear_cookies(name="labcal_session")
    sheet.page.keyboard.type("0.010\n0.11\n")
    sheet.sees("Your sign-in has expired.")
    sheet.page.reload()
    sheet.fill({"Username": "technician", "Password": demo_server.demo_passwords["technician"]})
    sheet.click("Sign in")
    sheet.sees(SAVED)
    assert stored(sheet, demo_server) == [("0.010", "current"), ("0.11", "current")]


def test_a_colleagues_reading_is_never_overwritten_unseen(sheet, signed_in, demo_server):
    colleague = signed_in("manager")
    colleague.page.goto(sheet.page.url)
    colleague.page.keyboard.type("0.015\n")
    colleague.sees(SAVED)
    sheet.field("REF-07, cycle 1").fill("0.010")
    sheet.page.keyboard.press("Enter")
    sheet.sees("Somebody else saved 0.015 here meanwhile.")
    assert stored(sheet, demo_server) == [("0.015", "current")]


def test_a_blank_run_sheet_prints_for_the_bench(sheet):
    sheet.click("Print blank sheets")
    sheet.page.emulate_media(media="print")
    expect(sheet.page.locator(".blank").first.locator("tbody tr")).to_have_count(7)
    expect(sheet.page.get_by_role("navigation")).to_be_hidden()
