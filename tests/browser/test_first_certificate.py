"""From an empty laboratory to a downloaded certificate, with JMA's example at 30 °C."""

from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

from tests.installed import Installation, pdf_text

PASSWORD = "correct horse battery"
EARLIER = (datetime.now(UTC) - timedelta(days=30)).date().isoformat()
NEW_PASSWORD = {"Password": PASSWORD, "Password once more": PASSWORD}


@pytest.fixture
def empty(tmp_path):
    with Installation(tmp_path) as installation:
        yield installation.serve()


def test_from_the_first_run_page_to_the_downloaded_certificate(empty, open_browser):
    manager, technician = open_browser(empty), open_browser(empty)
    set_up(manager, technician, empty.setup_url)
    drafts = [add_reference(technician), add_source(technician, "Liquid bath", "BATH-1", "0", "50", ["0", "0,03"])]
    drafts += [add_source(technician, "Ice point", "ICE-1", "0", "0", ["0.002", "0.002"]), adapt_procedure(technician)]
    for draft in drafts:
        manager.page.goto(draft)
        manager.click("Approve")
        manager.sees("Approved by Quality manager")
    add_thermometers(technician)
    measure(technician)

    technician.click("Results of T-1")
    technician.sees("30 °C 30.02 30.16 0.14 0.11 2")
    technician.click("Budget at 30 °C")
    technician.sees("Expanded uncertainty U, k = 2 0.10560")
    technician.click("Calibration C-1 of REF-1")
    technician.sees("Example Institute")
    technician.click("Home")
    technician.click("Session 1")
    technician.click("Submit for review")
    technician.sees("Submitted for review: T-1, T-2.")

    review(manager, technician)
    text = pdf_text(manager.download("Download the PDF"))
    for words in ("Calibration certificate", "-0001", "Example <b>Customer</b>", "Serial number T-1", "Page 2 of 2"):
        assert words in text
    assert "30 30.02 30.16 0.14 0.11 2" in text
    assert "0 0.020 −0.500 −0.520 0.084 2" in text  # 2·√(0.03² + (0.1² + 0.01²)/12 + 2·0.002²/3) = 0.0835
    assert "Demonstration" not in text


def set_up(manager, technician, setup_url):
    manager.page.goto(setup_url)
    manager.fill({"Laboratory name": "Test Laboratory", "Address": "1 Example Street", "Username": "manager"})
    manager.fill({"Full name": "Quality manager", "Quality manager": True, **NEW_PASSWORD})
    manager.click("Set up the laboratory")
    manager.page.goto("/accounts/new/")
    manager.fill({"Username": "technician", "Full name": "Technician", "Technician": True})
    manager.click("Save")
    manager.click("Make a password link")
    technician.page.goto(manager.page.locator(".secret").inner_text())
    technician.fill(NEW_PASSWORD)
    technician.click("Set password")


def add_reference(user):
    user.click("Standards")
    user.click("Register a standard")
    user.fill(
        {
            "Kind": "Digital thermometer",
            "Asset number": "REF-1",
            "Resolution": "0.01",
            "Calibration interval (months)": 12,
        }
    )
    user.click("Save")
    user.click("Add a calibration record")
    user.fill({"Issuer": "Example Institute", "Certificate number": "C-1", "Date of measurement": EARLIER})
    user.fill(
        {"Calibrated from (°C)": "0", "Calibrated to (°C)": "50", "Given as": "Table", "The table holds": "Errors"}
    )
    user.paste(user.field("Indication"), "0\t−0,02\n50\t-0.02\n")
    user.fill_rows("figures", ["0.06", "0", "0", "0"])
    user.click("Save as a draft")
    user.sees("This is a draft")
    return user.page.url


def add_source(user, kind, name, lower, upper, figures):
    user.click("Sources")
    user.click("Register a source")
    user.fill({"Kind": kind, "Asset number": name, "Calibration interval (months)": 12})
    user.click("Save")
    user.click("Add a characterisation")
    user.fill({"Basis": "Data sheet", "Date of measurement": EARLIER, "Holds from (°C)": lower, "Holds to (°C)": upper})
    user.fill_rows("figures", figures)
    user.click("Save as a draft")
    user.sees("This is a draft")
    return user.page.url


def adapt_procedure(user):
    user.click("Procedures")
    user.click("Thermometers in a liquid bath (after JMA)")
    user.click("Edit")
    user.fill({"Set points (°C)": "30", "Type A evaluation": "Mean of reference", "Coverage factor": "Fixed"})
    user.page.locator("[name=switched_off-0-term]").select_option("item_hysteresis")
    user.fill({"Why it does not apply": "Used at rising temperatures only"})
    user.click("Save as a draft")
    user.sees("Used at rising temperatures only")
    return user.page.url


def add_thermometers(user):
    owners = {
        "T-1": {"Customer's name": "Example <b>Customer</b>", "Customer's address": "2 Example Road"},
        "T-2": {"Customer": "Example"},
    }
    for serial_number, owner in owners.items():
        user.click("Instruments")
        user.click("Register a thermometer")
        user.fill({"Serial number": serial_number, "Resolution": "0,1", **owner})
        user.click("Save")


def measure(user):
    user.click("Calibrate")
    user.field("Find an instrument").fill("T-1")
    user.page.keyboard.press("Enter")
    expect(user.page.locator(".choices input:checked")).to_have_count(2)
    user.fill({"Ambient temperature (°C)": "23"})
    user.click("Start, and choose the points")
    user.fill({"Nominal temperatures": "80", "Source": "BATH-1"})
    user.click("Add, and enter readings")
    user.sees("BATH-1 is characterised for 0 to 50 °C; this point is at 80 °C.")
    user.fill({"Nominal temperatures": "30"})
    user.click("Add, and enter readings")

    block = "29.98\t30,1\t30.0\r\n30.02\t30.2\t30.0\r\n30.03\t30.2\tabc\r\n29.97\t30.1\t30.0\r\n30.02\t30.2\t30.0\r\n"
    user.paste(user.field("REF-1, cycle 1"), block)
    user.click("Save")
    user.sees("T-2, cycle 3: “abc” is not a number.")
    expect(user.field("T-1, cycle 2")).to_have_value("30.2")
    user.fill({"T-2, cycle 3": "30.0"})
    user.click("Save")

    user.click("+ Add points")
    user.fill({"Nominal temperatures": "0", "Source": "ICE-1"})
    user.click("Add, and enter readings")
    user.field("REF-1, cycle 1").focus()
    user.page.keyboard.type("\n".join(["0.00", "−0.5", "0.1"] * 5))
    user.click("Save, and see the results")
    expect(user.page.locator(".standing .badge")).to_have_text(["Ready", "Ready"])


def review(manager, technician):
    manager.click("Home")
    manager.click("Certificate of T-1")
    manager.fill({"Or return it with a comment": "State its condition."})
    manager.click("Return it")
    technician.click("Home")
    technician.sees("State its condition.")
    technician.click("Certificate of T-1")
    technician.click("Edit the order")
    technician.fill({"Condition on receipt": "Undamaged"})
    technician.click("Save")
    technician.click("Submit for review")
    manager.page.reload()
    manager.fill({"Your password, to sign": PASSWORD})
    manager.click("Sign and issue")
