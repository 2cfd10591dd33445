"""Backups between installations, by the commands that users type."""

import json
import zipfile
from pathlib import Path

from tests.installed import Installation, pdf_text
from tests.services import Bucket

KEPT = sorted((Path(__file__).parent / "backups").glob("*.zip"))
# The records that hold nested values, whose formats must stay readable.
LISTED = {
    "instruments": "instruments_instrument",
    "calibration-records": "instruments_calibrationrecord",
    "characterisations": "instruments_characterisation",
    "procedures": "budgets_procedure",
    "orders": "budgets_order",
    "observations": "budgets_observation",
    "log-imports": "budgets_logimport",
    "certificates": "certificates_certificate",
    "impact-reviews": "certificates_impactreview",
    "impacts": "certificates_impact",
}


def content(path):
    """JSON columns are parsed, because PostgreSQL orders their keys in its own way."""

    def parsed(value):
        try:
            return json.loads(value) if isinstance(value, str) and value.startswith(("{", "[")) else value
        except ValueError:
            return value

    with zipfile.ZipFile(path) as zipped:
        manifest = json.loads(zipped.read("manifest.json"))
        tables = {name: zipped.read(f"tables/{name}.jsonl").splitlines() for name in manifest["tables"]}
    rows = {name: [list(map(parsed, json.loads(line))) for line in lines] for name, lines in tables.items()}
    return rows, manifest["tables"], manifest["head"], manifest["sha256"]["files.tar"]


def test_every_released_versions_backup_still_restores_verifies_and_opens(tmp_path):
    assert KEPT
    for backup in KEPT:
        with Installation(tmp_path / backup.stem) as laptop:
            laptop.run("restore", backup)
            head = content(backup)[2]["hash"]
            assert "Nothing differs." in laptop.run("verify", "--head", head).stdout, backup
            api = laptop.serve().client("auditor")
            opened = {name: len(api.get(f"{name}/", page_size=500)["results"]) for name in LISTED}
            assert opened == {name: len(content(backup)[0][table]) for name, table in LISTED.items()}


def test_from_sqlite_to_postgresql_with_a_bucket_and_back(tmp_path, sample_backup, postgresql):
    with (
        Bucket() as bucket,
        Installation(tmp_path / "server", DATABASE_URL=postgresql.new_database(), **bucket.settings) as server,
    ):
        server.run("restore", sample_backup)
        restored = bucket.keys()
        assert restored
        server.serve().run("backup", same := tmp_path / "same.zip")
        assert content(same) == content(sample_backup)

        manager = server.client("manager", "--signing")
        (waiting,) = manager.get("certificates/", status="in_review")["results"]
        manager.post(waiting["url"] + "sign/", fingerprint=manager.get(waiting["url"])["fingerprint"])
        issued = manager.wait_for(waiting["url"], status="issued")
        assert issued["number"] in pdf_text(manager.get(issued["pdf_url"]))
        assert len(bucket.keys()) > len(restored)
        assert all(key.startswith("files/") for key in bucket.keys())  # noqa: SIM118
        assert not (server.data / "files").exists()
        server.run("backup", later := tmp_path / "later.zip")

        bucket.stop()
        assert manager.request("GET", issued["pdf_url"]).status_code == 503
        assert "No backup was made. The file store" in server.run("backup", later, check=False).stderr

    laptop = Installation(tmp_path / "laptop")
    laptop.run("restore", later)
    assert "2 certificates" in laptop.run("verify").stdout
