"""From two spreadsheets to a standard with an approved history."""

from tests.installed import Installation

PASSWORD = "correct horse battery"
STANDARDS = "Inventar-Nr.;Art;Auflösung;Intervall (Monate)\nREF-1;Handgerät;0,01;12\n"
HISTORY = """Standard,Certificate,Issuer,Date,Indication (°C),Deviation (K),U (K),k
REF-1,C-1,Example Institute,03/04/2024,-20,0.03,0.02,2
REF-1,C-1,Example Institute,03/04/2024,100,-0.05,0.03,2
"""


def upload(user, text):
    user.click("Import a spreadsheet")
    user.field("File").set_input_files({"name": "sheet.csv", "mimeType": "text/csv", "buffer": text.encode()})
    user.click("Read")


def confirm(user):
    user.click("Update the preview")
    user.sees("New: 1")
    user.click("Import")
    user.sees("The sheet is imported.")


def test_from_spreadsheets_to_an_approved_history(tmp_path, open_browser):
    with Installation(tmp_path) as installation:
        admin = installation.serve().found(PASSWORD).client("admin")
        account = admin.get("accounts/", username="admin")["results"][0]["url"]
        assert admin.request("PATCH", account, json={"roles": ["administrator", "quality_manager"]}).ok
        user = open_browser(installation).sign_in("admin", PASSWORD)

        user.click("Standards")
        upload(user, STANDARDS)
        user.sees("“Handgerät” under “Art” is not understood.")
        user.fill({"Handgerät": "Digital thermometer"})
        confirm(user)

        user.click("Go to the list")
        user.click("Calibration records")
        upload(user, HISTORY)
        user.page.get_by_label("0.03 K too high").check()
        user.page.get_by_label("3 April 2024").check()
        confirm(user)
        user.click("Approve all drafts")
        user.sees("C-1 REF-1 Example Institute 2024-04-03 2025-04-03 −20 to 100 °C Approved")
