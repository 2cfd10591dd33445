from tests.scale.addresses import search


def test_a_whole_number_leads_to_its_record_and_anything_else_is_looked_for_further(lab):
    whole, longer = lab.thermometer("T-1"), lab.thermometer("T-10", asset_number="Example 7")
    browser = lab.browser(lab.auditor)
    assert browser.get(search("T-1")).url == whole.get_absolute_url()
    assert browser.get(search("Example 7")).url == browser.get(search("t-10")).url == longer.get_absolute_url()
    found = browser.get(search("example")).text
    assert longer.get_absolute_url() in found
    assert lab.customer.get_absolute_url() in found
