import pytest

from budgets.models import Session
from instruments.demo import register
from instruments.models import Instrument
from labcal.core.models import text_search
from tests.scale.addresses import search


def test_a_whole_number_leads_to_its_record_and_anything_else_is_looked_for_further(lab):
    whole, longer = lab.thermometer("T-1"), lab.thermometer("T-10", asset_number="Example 7")
    browser = lab.browser(lab.auditor)
    assert browser.get(search("T-1")).url == whole.get_absolute_url()
    assert browser.get(search("Example 7")).url == browser.get(search("t-10")).url == longer.get_absolute_url()
    found = browser.get(search("example")).text
    assert longer.get_absolute_url() in found
    assert lab.customer.get_absolute_url() in found


@pytest.mark.parametrize("few", [0, 900], ids=["common", "rare"])
def test_a_text_is_found_in_a_record_and_in_what_it_belongs_to(lab, monkeypatch, few):
    monkeypatch.setattr(text_search, "_FEW", few)
    owned, named, other = lab.thermometer("A-1"), *(register(lab, name, "bath", "Bath") for name in ("CUSTOM-1", "B-1"))
    found = lab.api(lab.auditor).get("/api/v1/instruments/", {"q": "ustom"}).json()["results"]
    assert [each["id"] for each in found] == [named.pk, owned.pk]
    assert list(text_search.containing(Instrument.objects.all(), ["asset_number"], "%-1")) == []
    assert list(text_search.containing(Instrument.objects.all(), ["asset_number"], "b-")) == [other]


def test_a_session_is_found_by_its_title_in_any_case(lab):
    session = lab.bench().session
    Session.objects.filter(pk=session.pk).update(title="Station loggers")
    assert lab.browser(lab.auditor).get(search("STATION loggers")).url == session.get_absolute_url()
