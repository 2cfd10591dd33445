"""The API as programs and people meet it, on a local server."""

import os
import re
import subprocess
import sys

from playwright.sync_api import expect

from tests.browser.conftest import chromium, open_browser  # noqa: F401
from tests.installed import ROOT, pdf_text
from tests.laboratory import PASSWORD

CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


def test_the_manuals_client_does_the_whole_job(served, tmp_path):
    (code,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "api.md").read_text(), re.DOTALL)
    tokens = served.client("technician").token, served.client("manager", "--signing").token
    done = subprocess.run(
        [sys.executable, "-c", code, served.url, *tokens], cwd=tmp_path, capture_output=True, text=True, check=False
    )
    assert done.stdout.endswith(": error 0.136 K, U 0.1056 K\n"), done.stderr
    assert "30 30.02 30.16 0.14 0.11 2" in pdf_text((tmp_path / "certificate.pdf").read_bytes())


def test_the_api_browser_works_offline_under_the_content_policy(served, open_browser):  # noqa: F811
    user = open_browser(served).sign_in("admin", PASSWORD)
    user.page.goto("/api/v1/docs/")
    user.page.locator("#operations-tag-tools").click()
    user.page.locator("#operations-tools-tools_decision_create .opblock-summary-control").click()
    user.page.get_by_role("button", name="Try it out").click()
    user.page.locator("textarea.body-param__text").fill('{"value": 0, "standard_uncertainty": 0.1, "upper": 1}')
    user.page.get_by_role("button", name="Execute").click()
    expect(user.page.locator(".live-responses-table")).to_contain_text('"verdict": "pass"')


def test_schemathesis_finds_no_failure_and_no_reply_that_contradicts_the_schema(served, tmp_path):
    """It works on what the manual's client made. SCHEMATHESIS_EXAMPLES=50 makes it a long run."""
    admin = served.client("admin")
    admin.post("accounts/", username="everyone", full_name="Everyone", roles=["quality_manager", "administrator"])
    (tmp_path / "schemathesis.toml").write_text('[parameters]\n"path.id" = 1\n"path.number" = 1\n')
    command = [
        *(sys.executable, "-m", "schemathesis.cli", "run", f"{served.url}/api/v1/schema/"),
        *("--header", f"Authorization: Bearer {served.client('everyone', '--signing').token}"),
        *("--checks", CHECKS, "--phases", "fuzzing", "--max-redirects", "0", "--suppress-health-check", "all"),
        *(
            "--request-timeout",
            "120",
            "--seed",
            "1",
            "--no-shrink",
            "--max-examples",
            os.environ.get("SCHEMATHESIS_EXAMPLES", "2"),
        ),
    ]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    assert int(re.search(r"Tested: (\d+)", done.stdout)[1]) > 150
