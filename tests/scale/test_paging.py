import re

import pytest
from django.urls import reverse

from instruments.models import Customer


@pytest.fixture
def page(lab):
    Customer.objects.bulk_create(Customer(name=f"Customer {number:04}") for number in range(1, 1121))
    browser = lab.browser(lab.auditor)
    return lambda **query: browser.get(reverse("customer_list"), query).text


def listed(text):
    numbers = [int(each) for each in re.findall(r">Customer (\d{4})<", text)]
    return numbers[0], numbers[-1], ">Next<" in text


def test_a_long_list_is_counted_only_some_way_ahead_and_can_be_read_to_its_end(page):
    assert "More than 1000" in page()
    assert "Page 1<" in page()
    assert "1120 in all" in page(page=4)
    assert "Page 4 of 23" in page(page=4)
    assert "99 in all" in page(q="Customer 00")
    assert listed(page()) == listed(page(page="x")) == listed(page(page=0)) == (1, 50, True)
    assert listed(page(page=21)) == (1001, 1050, True)
    assert listed(page(page=23)) == listed(page(page="9" * 30)) == (1101, 1120, False)
    assert listed(page(q="Customer 11", sort="-name")) == (1120, 1100, False)
    assert page(export="csv").count("Customer ") == 1120
