import pytest
from django.db import transaction

from instruments import demo
from instruments.models import CalibrationRecord, Customer, Instrument
from instruments.services import register
from labcal.core.services import approvals, audit
from labcal.metrology.characteristics import Thermocouple, iec_60751
from labcal.metrology.conformity import DecisionRule
from labcal.tables.records import read_records
from tests.instruments.moving_in.conftest import Mover
from tests.laboratory import Lab

LISTS = {
    "customers": "customers",
    "standards": "standards",
    "sources": "sources",
    "instruments": "instruments",
    "histories": "calibration-records",
}
NOT_CARRIED = ("status", "version", "supersedes", "approved_by", "approved_at", "scan", "certificate_id")


def described(records, without=()):
    def describe(record):
        values = audit.snapshot(record).items()
        return str(
            {k: v["label"] if k in ("customer", "instrument") and v else v for k, v in values if k not in without}
        )

    return sorted(map(describe, records))


def everything():
    records = CalibrationRecord.objects.filter(status__in=("draft", "approved")).exclude(status="draft", version=2)
    return described(Customer.objects.all()), described(Instrument.objects.all()), described(records, NOT_CARRIED)


def add_awkward_records(lab):
    lab.thermometer(
        "P-1", "prt", wires=3, characteristic=iec_60751(100.0), figures=demo.stated("standard", item_leads=0.1)
    )
    lab.thermometer("P-2", "prt", wires=4, characteristic=iec_60751(100.012))
    lab.thermometer("K-1", "thermocouple", unit="mV", characteristic=Thermocouple(type="K"))
    lab.thermometer("L-1", "logger", unit="°F", channels=4, range_lower=0.0, range_upper=50.0)
    rule = DecisionRule(guard_band=0.83, binary=False)
    for address in ("-1 Cellar Lane\nExampletown", "@ the gate"):
        customer = Customer(name="=SUM(A1)", address=address, contact="+44 0", language="de", decision_rule=rule)
        bath = Instrument(
            kind="bath", customer=customer, serial_number="007", model="-", range_lower=-80.125, range_upper=-0.5
        )
        register.save_instrument(actor=lab.technician, instrument=bath)
    register.set_status(actor=lab.technician, instrument=bath, status="retired", reason="It leaks.")
    record = CalibrationRecord.objects.filter(status="approved").first()
    record.notes = "Being revised."
    approvals.save_draft(actor=lab.technician, record=record, reason="A remark.")


@pytest.fixture(scope="module")
def former(django_db_setup, django_db_blocker):
    """The demo equipment's records and exports. The laboratory itself is gone again."""
    with django_db_blocker.unblock(), transaction.atomic():
        lab = Lab.found()
        demo.populate(lab)
        add_awkward_records(lab)
        browser = lab.browser(lab.auditor)
        exports = {
            kind: {holds: browser.get(f"/{path}/?export={kind}").content for holds, path in LISTS.items()}
            for kind in ("csv", "xlsx")
        }
        records = everything()
        transaction.set_rollback(True)
    return records, exports


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_the_exports_give_the_same_records_in_an_empty_laboratory(former, lab, kind):
    records, exports = former
    mover = Mover(lab)
    for holds, content in exports[kind].items():
        mover.bring(holds, content)

    assert all(records)
    assert everything() == records
    for holds, content in exports[kind].items():
        assert set(mover.fates(mover.read(holds, content))) <= {"same", "left_out"}


def test_formulas_stay_text_and_negative_temperatures_stay_numbers(former, db):
    content = former[1]["csv"]["instruments"]
    assert b'"\'=SUM(A1)"' in content
    assert b",-80.125,-0.5," in content
    assert "=SUM(A1)" in read_records(former[1]["xlsx"]["instruments"]).rows[0].cells
