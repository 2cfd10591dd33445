import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.user import User
from tests.programs import program

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program("chromium"))


@pytest.fixture
def open_browser(chromium):
    """Makes a new person's browser. No page may log an error, or ask anything of another host."""
    users = []

    def open_one(installation, **options):
        users.append(User(chromium.new_context(base_url=installation.url, **options), installation.url))
        return users[-1]

    yield open_one
    for user in users:
        user.page.context.close()
    assert [fault for user in users for fault in user.faults] == []
