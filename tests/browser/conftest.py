import fcntl
import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.user import User
from tests.installed import Installation
from tests.programs import program

expect.set_options(timeout=60_000)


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


@pytest.fixture(scope="session")
def demo_folder(tmp_path_factory):
    """Built once by `labcal serve --demo`, for all of pytest's workers."""
    shared = (
        tmp_path_factory.getbasetemp().parent if "PYTEST_XDIST_WORKER" in os.environ else tmp_path_factory.getbasetemp()
    )
    with (shared / "demo.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (shared / "demo").exists():
            with Installation(shared / "demo") as installation:
                installation.serve("--demo")
    return shared / "demo"


@pytest.fixture(scope="module")
def demo_server(demo_folder, tmp_path_factory):
    """A module's tests share one copy of the demo, so each works on records of its own."""
    with Installation(
        shutil.copytree(demo_folder, tmp_path_factory.mktemp("copy"), dirs_exist_ok=True)
    ) as installation:
        yield installation.serve()


@pytest.fixture
def signed_in(open_browser, demo_server):
    return lambda username: open_browser(demo_server).sign_in(username, demo_server.demo_passwords[username])
