"""The auditor's and the quality manager's ways through the demo laboratory."""

import pytest
from playwright.sync_api import expect

from tests.installed import pdf_text


@pytest.fixture
def number(demo_server):
    found = demo_server.client("auditor").get("certificates/", serial_number="DEMO-WARM")
    return found["results"][0]["number"]


@pytest.mark.parametrize(
    ("way", "goal"),
    [
        (["40 °C"], "40.04"),
        (["Budget at 40 °C", "Characterisation of BATH-04"], "Maker's data sheet"),
        (["Chain to the SI"], "The SI"),
    ],
    ids=["the raw readings", "a budget row's source", "the SI"],
)
def test_from_a_certificate_number_an_auditor_needs_three_clicks_at_most(signed_in, number, way, goal):
    user = signed_in("auditor")
    user.search(number)
    for name in way:
        user.page.locator("main").get_by_role("link", name=name).first.click()
    expect(user.page.locator("main")).to_contain_text(goal)
    assert len(way) <= 3


def test_a_days_certificates_are_reviewed_one_after_another(signed_in, demo_server):
    user = signed_in("manager")
    user.click("Certificate of DEMO-HH-1")
    for button, following in (
        ("Sign, and review the next", "Certificate of DEMO-HH-2"),
        ("Sign, and review the next", "Certificate of DEMO-YEARLY"),
        ("Sign and issue", "Download the PDF"),
    ):
        user.fill({"Your password, to sign": demo_server.demo_passwords["manager"]})
        user.click(button)
        user.sees(following)
    assert user.clicks == 4


def test_a_manager_goes_from_an_impact_review_to_an_amendment(signed_in, demo_server):
    manager, technician = signed_in("manager"), signed_in("technician")
    manager.click("Impact review 1: REF-08")
    manager.sees("Pass becomes fail")
    manager.click("Decide “no effect” for all of those")
    manager.page.get_by_label("Decision on DEMO-WARM").select_option("amend")
    manager.click("Record the decisions")
    assert "We will replace this certificate" in pdf_text(manager.download("Letter to Example Weather Service"))
    manager.click("Make the report")
    assert "in 1 a verdict changes" in pdf_text(manager.download("Download the report"))
    manager.click("Start the amendment")
    manager.click("Start the amendment")
    order = manager.page.url
    manager.sees("A quality manager must decide on the work of that period.")

    correct_the_record(manager)
    technician.page.goto(order)
    technician.click("Calculate again")
    technician.fill({"Why the warnings are acceptable": "Its record is corrected."})
    technician.click("Submit for review")
    manager.click("Home")
    manager.click("Amendment of DEMO-WARM")
    manager.sees("40 °C 0.040 −0.040 −0.080")
    manager.fill({"Your password, to sign": demo_server.demo_passwords["manager"]})
    manager.click("Sign and issue")
    assert "This amendment replaces certificate DEMO-" in pdf_text(manager.download("Download the PDF"))


def correct_the_record(manager):
    manager.search("REF-08")
    manager.page.get_by_role("link", name="Doubt about REF-08").click()
    manager.click("Record your decision")
    manager.fill({"Decision": "Its record is corrected, and the certificates are amended."})
    manager.click("Save")
    manager.click("REF-08")
    manager.page.locator("tbody tr:visible", has_text="Example National").last.get_by_role("link").click()
    manager.click("Make a new version")
    manager.page.locator("[name=characteristic-points-2-value]").fill("0.08")
    manager.fill({"Reason for the change": "It had already shifted."})
    manager.click("Save as a draft")
    manager.click("Approve")
