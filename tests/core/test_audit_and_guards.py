from itertools import pairwise

import pytest
from django.db import IntegrityError, connection, transaction
from django.utils import timezone

from budgets.models import Procedure, Reading
from certificates.models import Certificate
from instruments.models import CalibrationRecord, Characterisation
from labcal.core.models import AuditEntry, StoredFile
from labcal.core.services import approvals
from tests.core.steps import API, visit


def refused(change, *arguments, **values):
    try:
        with transaction.atomic():
            change(*arguments, **values)
    except IntegrityError:
        return True
    return False


def sql(statement):
    with connection.cursor() as cursor:
        cursor.execute(statement)


def test_a_change_records_who_when_before_after_and_why(lab):
    address, api, start = f"{API}/customers/{lab.customer.pk}/", lab.api(lab.technician), timezone.now()
    api.patch(address, {"name": "Renamed", "reason": "Merger"})
    entry = AuditEntry.objects.first()
    assert (entry.actor, entry.action, entry.reason) == (lab.technician, "changed", "Merger")
    assert entry.changes == [("name", "Example Customer", "Renamed")]
    assert start <= entry.at <= timezone.now()
    assert "Merger" in visit(lab, "customer", lab.customer).text


def test_the_trail_is_one_unbroken_chain_without_passwords(lab):
    lab.sign(lab.submitted())
    entries = list(AuditEntry.objects.order_by("sequence"))
    assert [entry.sequence for entry in entries] == list(range(1, len(entries) + 1))
    assert all(later.previous_hash == earlier.hash for earlier, later in pairwise(entries))
    assert all(entry.hash == entry.expected_hash() for entry in entries)
    assert lab.admin.password not in str(list(AuditEntry.objects.values()))
    assert {"approved", "submitted", "signed"} <= {entry.action for entry in entries}


def test_the_hash_covers_every_part_of_an_entry(lab):
    for field in AuditEntry._meta.concrete_fields:
        if field.name not in ("id", "hash"):
            entry = AuditEntry.objects.first()
            value = getattr(entry, field.attname)
            setattr(entry, field.attname, timezone.now() if field.name == "at" else value + type(value)(1))
            assert entry.expected_hash() != entry.hash, field.name


def test_the_database_keeps_everything_that_an_issued_certificate_rests_on(lab):
    lab.issued()
    kept = {
        AuditEntry: {"reason": "Other"},
        StoredFile: {"sha256": "0"},
        Procedure: {"minimum_cycles": 1},
        CalibrationRecord: {"number": "Other"},
        Characterisation: {"basis": "Other"},
        Reading: {"text": "1"},
        Certificate: {"results_text": "{}"},
    }
    for model, values in kept.items():
        assert refused(model.objects.update, **values), model
        assert refused(sql, f"DELETE FROM {model._meta.db_table}"), model
    for values in ({"status": "draft"}, {"status": "signed"}, {"number": "1"}, {"pdf": None}, {"issued_at": None}):
        assert refused(Certificate.objects.update, **values), values
    assert refused(Reading.objects.update, status="excluded")
    reading = Reading.objects.first()
    reading.pk, reading.cycle = None, 6
    assert refused(reading.save)


def test_a_reading_is_kept_before_any_certificate_exists(lab):
    lab.measured()
    assert refused(Reading.objects.update, text="1")
    assert refused(sql, "DELETE FROM budgets_reading")
    assert not refused(Reading.objects.update, status="excluded", reason="Draught")
    assert refused(Reading.objects.update, status="current")


@pytest.mark.parametrize("status", ["draft", "approved"])
def test_a_retired_record_does_not_come_back(lab, status):
    procedure = approvals.retire(actor=lab.manager, record=lab.procedure(), reason="Wrong")
    assert refused(Procedure.objects.filter(pk=procedure.pk).update, status=status)


@pytest.mark.parametrize("new_id", ["id", "id + 1000"])
def test_sqlite_cannot_replace_an_audit_entry(lab, new_id):
    if connection.vendor != "sqlite":
        pytest.skip("only SQLite has INSERT OR REPLACE")
    names = [f'"{field.column}"' for field in AuditEntry._meta.concrete_fields]
    values = ", ".join({'"id"': new_id, '"reason"': "'Other'"}.get(name, name) for name in names)
    table = AuditEntry._meta.db_table
    assert refused(sql, f"INSERT OR REPLACE INTO {table} ({', '.join(names)}) SELECT {values} FROM {table} LIMIT 1")


def test_postgresql_cannot_truncate_the_trail(lab):
    if connection.vendor != "postgresql":
        pytest.skip("only PostgreSQL has TRUNCATE")
    sql("SET CONSTRAINTS ALL IMMEDIATE")
    assert refused(sql, f"TRUNCATE {AuditEntry._meta.db_table}")
