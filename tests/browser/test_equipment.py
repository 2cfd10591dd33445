from datetime import UTC, datetime, timedelta

from playwright.sync_api import expect

YESTERDAY = (datetime.now(UTC) - timedelta(days=1)).date().isoformat()


def test_a_new_record_is_compared_with_the_last_before_it_is_approved(signed_in):
    user = signed_in("manager")
    user.search("REF-01")
    user.click("Add a calibration record")
    user.fill({"Issuer": "Example Institute", "Certificate number": "N-2", "Date of measurement": YESTERDAY})
    user.fill(
        {"Calibrated from (°C)": "-20", "Calibrated to (°C)": "40", "Given as": "Table", "The table holds": "Errors"}
    )
    user.paste(user.field("Indication"), "-20;0,01\n0;0\n20;0,02\n40;0,02")
    user.fill_rows("figures", ["0.06"])
    user.click("Save as a draft")
    user.sees("Its values mirror the previous ones.")
    expect(user.page.get_by_alt_text("This record's curve beside")).to_be_visible()

    user.click("Edit")
    user.fill({"The table holds": "Corrections"})
    user.click("Save as a draft")
    user.sees("is 0 K")
    user.click("Attach the scan")
    user.field("File").set_input_files({"name": "N-2.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.4 scan"})
    user.click("Attach")
    user.click("Approve")
    assert user.download("Download the scan") == b"%PDF-1.4 scan"


def test_a_study_derives_its_figures_from_readings(signed_in):
    user = signed_in("manager")
    user.search("BATH-01")
    user.click("Add a characterisation")
    user.fill({"Basis": "Own study", "Configuration": "With the block", "Date of measurement": YESTERDAY})
    user.fill({"Holds from (°C)": "20", "Holds to (°C)": "20", "REF-02": True})
    user.click("Save as a draft")
    user.click("Add stability")
    user.fill({"Set point (°C)": "20", "Duration (minutes)": "20", "Readings (°C)": "20.003\n19.996\n20.001"})
    user.click("Save")
    user.sees("Source stability at 20 °C: 0.007 K")
    user.sees("The run lasts 20 minutes; stability needs at least 30.")

    user.click("Add uniformity")
    user.fill({"Set point (°C)": "20"})
    # Probe B reads 0.05 K high, and position 2 is 0.012 K warmer.
    user.fill_rows("placings", ["20.000", "20.062", "20.012", "20.050"], column="reading")
    user.click("Save")
    user.sees("Source uniformity at 20 °C: 0.012 K")
    user.click("Approve")
    assert user.download("Report as PDF").startswith(b"%PDF")
