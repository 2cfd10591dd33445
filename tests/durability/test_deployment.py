import re
import subprocess
import sys

import pytest
from django.core.exceptions import ImproperlyConfigured

from labcal import environment
from tests.installed import COMPOSE, ROOT

READ = set(re.findall(r'environ\.get\("((?:LABCAL|DATABASE|CELERY)_\w+)', (ROOT / "labcal/environment.py").read_text()))


def test_the_compose_file_follows_the_compose_specification():
    command = ["-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec", ROOT / "docker-compose.yml"]
    done = subprocess.run([sys.executable, *command], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr


def test_every_service_is_checked_and_restarted_and_workers_can_be_many():
    for service in COMPOSE["services"].values():
        assert service["healthcheck"]["test"]
        assert service["restart"] == "unless-stopped"
        assert {volume.partition(":")[0] for volume in service.get("volumes", [])} <= COMPOSE["volumes"].keys()
    assert [name for name, service in COMPOSE["services"].items() if {"ports", "container_name"} & {*service}] == [
        "web"
    ]
    assert re.findall(r"(?m)^USER (\S+)", (ROOT / "Dockerfile").read_text()) == ["labcal"]


def test_every_setting_reaches_the_containers_and_the_manual():
    assert "LABCAL_FILES_URL" in READ
    assert READ - {"LABCAL_DATA"} <= COMPOSE["services"]["worker"]["environment"].keys()
    assert set(re.findall(r"`(\w+)`", (ROOT / "docs/server.md").read_text())) >= READ


@pytest.mark.parametrize("url", ["https://bucket", "s3://", "s3://key:secret@bucket", "s3://bucket?endpiont=x"])
def test_a_wrong_file_store_address_is_explained(monkeypatch, url):
    monkeypatch.setenv("LABCAL_FILES_URL", url)
    with pytest.raises(ImproperlyConfigured, match="must look like s3://bucket"):
        environment.file_store()


@pytest.mark.parametrize("text", ["0", "-1", "soon", "601"])
def test_a_wrong_recovery_time_is_explained(monkeypatch, text):
    monkeypatch.setenv("LABCAL_RECOVERY_SECONDS", text)
    with pytest.raises(ImproperlyConfigured, match="from 1 to 600"):
        environment.recovery_seconds()


def test_a_time_limit_in_the_database_s_address_wins(monkeypatch, tmp_path):
    monkeypatch.setenv("DATABASE_URL", "postgresql://labcal@127.0.0.1/labcal?connect_timeout=9")
    options = environment.database(tmp_path)["OPTIONS"]
    assert (options["connect_timeout"], options["keepalives_count"]) == (9, 3)
