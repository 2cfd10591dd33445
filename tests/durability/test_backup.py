import hashlib
import json
import shutil
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.apps import apps
from django.contrib.sessions.models import Session as SignIn
from django.core.management import CommandError, call_command
from django.db import IntegrityError, connection, transaction

from budgets.models import Session
from certificates.models import Certificate, Seal
from certificates.services.verification import findings
from instruments.models import Customer
from labcal.core import triggers
from labcal.core.backups import archive, rows
from labcal.core.backups.archive import BackupError
from labcal.core.backups.making import back_up
from labcal.core.backups.restoring import restore
from labcal.core.models import AuditEntry, Laboratory, StoredFile
from labcal.core.services import audit, files

AWKWARD_TEXT = " \r\n\t\u2028'\"\\ %s e\u0301 温度 🌡 "
LATER_MIGRATION = """
from django.db import migrations

class Migration(migrations.Migration):
    dependencies = [("sessions", "0001_initial")]
    operations = [
        migrations.RunSQL(
            "ALTER TABLE certificates_certificate ADD later text; UPDATE certificates_certificate SET later = number",
            "ALTER TABLE certificates_certificate DROP later",
        )
    ]
"""


@pytest.fixture
def store(settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path / "files"
    return settings.MEDIA_ROOT


@pytest.fixture
def lab(store, committing_lab):
    """With one stored file. A PDF takes long, so only the tests that need one issue it."""
    files.put(name="scan.pdf", content_type="application/pdf", content=b"%PDF-scan").save()
    return committing_lab


@pytest.fixture
def path(tmp_path):
    return tmp_path / "backup.zip"


def everything():
    kept = [model for model in apps.get_models(include_auto_created=True) if model is not SignIn]
    return {model: list(model._base_manager.order_by("pk").values()) for model in kept}


def lose_the_database():
    triggers.remove(connection)
    call_command("flush", interactive=False)


def stored_in(store):
    return [each for each in store.rglob("*") if each.is_file()]


def rewrite(path, *, members=None, resealed=True, **changes):
    with zipfile.ZipFile(path) as zipped:
        content = {name: zipped.read(name) for name in zipped.namelist()} | (members or {})
    manifest = json.loads(content.pop(archive.MANIFEST)) | changes
    if resealed:
        manifest["sha256"] = {name: hashlib.sha256(each).hexdigest() for name, each in content.items()}
    with zipfile.ZipFile(path, "w") as zipped:
        for name, each in (content | {archive.MANIFEST: json.dumps(manifest)}).items():
            zipped.writestr(name, each)


def test_a_restored_laboratory_is_the_same_to_the_last_digit_and_goes_on(lab, store, path, capsys):
    lab.issued()
    lab.browser(lab.technician)
    Customer.objects.create(name="Awkward", address=AWKWARD_TEXT)
    removed = Customer.objects.create(name="Removed").pk
    Customer.objects.filter(pk=removed).delete()
    Seal.objects.create(pkcs12=bytes(range(256)), is_self_signed=True, valid_until=lab.today)
    Session.objects.update(ambient_humidity=0.1 + 0.2, ambient_variation=5e-324)
    before = everything()

    call_command("backup", path)
    assert audit.head().hash in capsys.readouterr().out
    assert path.stat().st_mode & 0o777 == 0o600
    lose_the_database()
    shutil.rmtree(store)
    call_command("restore", path)

    assert everything() == before
    assert not SignIn.objects.exists()
    assert not list(findings())
    assert Customer.objects.create(name="New").pk > removed
    with pytest.raises(IntegrityError, match="append-only"), transaction.atomic():
        AuditEntry.objects.update(reason="Rewritten")


def test_work_goes_on_during_a_backup_which_holds_one_moment(lab, path, monkeypatch):
    before, dump = everything(), rows.dump

    def work(serial_number):
        lab.thermometer(serial_number)
        connection.close()

    def dump_after_more_work(model, member):
        with ThreadPoolExecutor(1) as colleague:
            colleague.submit(work, model._meta.db_table).result()
        return dump(model, member)

    monkeypatch.setattr(rows, "dump", dump_after_more_work)
    _, manifest = back_up(path)
    assert audit.head().sequence > manifest.head.sequence + len(manifest.tables)
    lose_the_database()
    restore(path)
    assert everything() == before


def test_a_database_that_is_not_empty_is_refused(lab, path):
    back_up(path)
    assert lab.customer
    before = everything()
    with pytest.raises(CommandError, match=r"Nothing was restored\. The database is not empty"):
        call_command("restore", path)
    assert everything() == before


def test_another_program_s_database_is_refused_even_without_rows(lab, path):
    back_up(path)
    lose_the_database()
    with connection.cursor() as cursor:
        cursor.execute("CREATE TABLE invoices (id integer)")
        try:
            with pytest.raises(BackupError, match="invoices"):
                restore(path)
        finally:
            cursor.execute("DROP TABLE invoices")


def test_an_unfit_archive_is_refused_with_its_reason(lab, store, path):
    _, manifest = back_up(path)
    sound = path.read_bytes()
    lose_the_database()
    shutil.rmtree(store)
    for changes, reason in [
        ({"members": {"tables/core_user.jsonl": b""}, "resealed": False}, "does not have its checksum"),
        ({"format": archive.FORMAT + 1}, "newer LabCal"),
        ({"version": "999.0.0"}, "newer LabCal"),
        ({"migrations": [*manifest.migrations, ("core", "9999_later")]}, "core.9999_later is of a newer LabCal"),
        ({"tables": {}}, "not as its migrations make it"),
    ]:
        path.write_bytes(sound)
        rewrite(path, **changes)
        with pytest.raises(BackupError, match=reason):
            restore(path)
    assert not Laboratory.objects.exists()
    assert not store.exists()


def test_no_wrong_or_missing_byte_passes_unless_it_is_of_no_consequence(lab, path):
    _, manifest = back_up(path)
    sound, refused = path.read_bytes(), 0
    places = range(0, len(sound), 53)
    for place in places:
        path.write_bytes(sound[:place])
        with pytest.raises(BackupError, match="damaged"), archive.opened(path):
            pass
        path.write_bytes(sound[:place] + bytes([sound[place] ^ 0x55]) + sound[place + 1 :])
        try:
            with archive.opened(path) as (zipped, found):
                assert found == manifest
                assert {name: hashlib.sha256(zipped.read(name)).hexdigest() for name in found.sha256} == found.sha256
        except BackupError:
            refused += 1
    assert refused > len(places) / 2


def test_a_restore_that_fails_half_way_leaves_nothing_and_can_be_repeated(lab, store, path):
    files.put(name="other.pdf", content_type="application/pdf", content=b"%PDF-other").save()
    blocked = store / StoredFile.objects.latest("path").path.partition("/")[0]
    back_up(path)
    lose_the_database()
    shutil.rmtree(store)
    store.mkdir()
    blocked.symlink_to("nowhere")
    empty = everything()

    with pytest.raises(CommandError, match="The file store cannot be used"):
        call_command("restore", path)
    assert everything() == empty
    assert not stored_in(store)

    blocked.unlink()
    restore(path)
    assert len(stored_in(store)) == 2


def test_a_lost_file_stops_no_backup_and_the_earlier_backup_brings_it_back(lab, store, path):
    back_up(path)
    earlier, (scan,) = path.read_bytes(), stored_in(store)
    scan.unlink()
    with pytest.raises(CommandError, match=r"scan\.pdf .* is missing"):
        call_command("backup", path)
    scan.write_bytes(b"rot")
    incomplete, manifest = back_up(path)
    assert incomplete.name == "backup-incomplete.zip"
    assert "no longer the file that was stored" in manifest.flaws[0]
    assert path.read_bytes() == earlier

    lose_the_database()
    restore(path)
    assert files.read(StoredFile.objects.get()) == b"%PDF-scan"


def test_a_backup_replaces_only_a_backup_and_needs_a_laboratory(lab, path):
    path.write_text("Notes")
    with pytest.raises(CommandError, match="is not a backup"):
        call_command("backup", path)
    assert path.read_text() == "Notes"
    path.unlink()
    lose_the_database()
    with pytest.raises(CommandError, match="There is no laboratory here"):
        call_command("backup", path)
    assert not list(path.parent.glob("*backup*"))


def test_an_older_backup_is_loaded_and_then_migrated(lab, path, tmp_path, settings, monkeypatch):
    number = lab.sign(lab.submitted()).number
    (later := tmp_path / "later_migrations").mkdir()
    (later / "__init__.py").touch()
    shutil.copy(apps.get_app_config("sessions").path + "/migrations/0001_initial.py", later)
    (later / "0002_later.py").write_text(LATER_MIGRATION)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "later_migrations", raising=False)
    back_up(path)
    lose_the_database()
    settings.MIGRATION_MODULES = {"sessions": "later_migrations"}
    try:
        restore(path)
        assert Certificate.objects.raw("SELECT * FROM certificates_certificate")[0].later == number
    finally:
        call_command("migrate", "sessions", "0001", verbosity=0)
        settings.MIGRATION_MODULES = {}
