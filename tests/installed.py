"""LabCal as its own processes, the way that users start it."""

import os
import re
import signal
import subprocess
import sys
from io import BytesIO
from pathlib import Path

import requests
import yaml
from pypdf import PdfReader

from tests.services import eventually, free_port

ROOT = Path(__file__).resolve().parent.parent
PROGRAMS = Path(os.environ.get("LABCAL_TEST_PROGRAMS") or Path(sys.executable).parent)
COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())
_NOT_INHERITED = ("LABCAL_", "DATABASE_URL", "CELERY_", "DJANGO_", "PYTHONPATH")


def pdf_text(content):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(BytesIO(content)).pages).split())


class Installation:
    """Settings are given as environment variables. `programs` is the folder that has `labcal`."""

    def __init__(self, folder, *, programs=PROGRAMS, **settings):
        self.folder, self.programs, self.port, self.processes = folder, programs, free_port(), {}
        self.url, self.data = f"http://127.0.0.1:{self.port}", folder / "data"
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(_NOT_INHERITED)}
        self.environment = inherited | {"LABCAL_DATA": str(self.data), **settings}
        self.tokens = {}
        folder.mkdir(parents=True, exist_ok=True)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for name in list(self.processes):
            self.kill(name)
            print(f"--- {name}\n{self.log(name)}")

    def run(self, *arguments, check=True, **options):
        command = [self.programs / "labcal", *map(str, arguments)]
        done = subprocess.run(
            command, env=self.environment, cwd=self.folder, capture_output=True, text=True, check=False, **options
        )
        assert not check or done.returncode == 0, done.stderr
        return done

    def start(self, name, program, *arguments):
        with (self.folder / f"{name}.log").open("a") as log:
            self.processes[name] = subprocess.Popen(
                [self.programs / program, *arguments],
                env=self.environment,
                cwd=self.folder,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )

    def start_as_composed(self, service, name=None):
        """With the command that docker-compose.yml gives this service."""
        self.start(name or service, *COMPOSE["services"][service]["command"])

    def serve(self, *arguments):
        self.start("web", "labcal", "serve", "--port", str(self.port), *arguments)

        def is_ready():
            assert self.processes["web"].poll() is None, self.log("web")
            return requests.get(f"{self.url}/healthz", timeout=30).ok

        eventually(is_ready, seconds=180, ignoring=requests.ConnectionError)
        return self

    def kill(self, name):
        """Without warning, together with its children."""
        process = self.processes.pop(name)
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()

    def log(self, name):
        return (self.folder / f"{name}.log").read_text()

    @property
    def setup_url(self):
        return re.search(r"Set up your laboratory at (\S+)", self.log("web"))[1]

    @property
    def demo_passwords(self):
        return dict(re.findall(r"^  (technician|manager|auditor|admin) +(\S+)$", self.log("web"), re.MULTILINE))

    def found(self, password="correct horse battery"):
        """Set the laboratory up on the first-run page, and add a technician and a manager."""
        with requests.Session() as browser:
            browser.get(self.setup_url, timeout=30)
            form = {
                "csrfmiddlewaretoken": browser.cookies["csrftoken"],
                "code": self.setup_url.partition("code=")[2],
                **{"name": "Test Laboratory", "address": "1 Example Street", "time_zone": "UTC"},
                **{"username": "admin", "full_name": "Administrator", "password": password, "repeated": password},
            }
            assert browser.post(self.setup_url, form, timeout=30).url == f"{self.url}/"
        admin = self.client("admin")
        admin.post("accounts/", username="technician", full_name="Technician", roles=["technician"])
        admin.post("accounts/", username="manager", full_name="Quality manager", roles=["quality_manager"])
        return self

    def client(self, username, *options):
        if (key := (username, *options)) not in self.tokens:
            self.tokens[key] = self.run("token", *options, username).stdout.strip()
        return Client(f"{self.url}/api/v1/", self.tokens[key])


class Client:
    """Takes whole URLs, or paths below the API's root."""

    def __init__(self, root, token):
        self.root, self.token = root, token

    def request(self, method, path, **options):
        url = path if path.startswith("http") else self.root + path
        return requests.request(method, url, headers={"Authorization": f"Bearer {self.token}"}, timeout=60, **options)

    def get(self, path, **parameters):
        return self._body(self.request("GET", path, params=parameters))

    def post(self, path, /, **body):
        return self._body(self.request("POST", path, json=body))

    def wait_for(self, path, **wanted):
        return eventually(lambda: wanted.items() <= (body := self.get(path)).items() and body, seconds=120)

    def _body(self, response):
        assert response.ok, f"{response.status_code}: {response.text}"
        return response.json() if response.headers["Content-Type"] == "application/json" else response.content
