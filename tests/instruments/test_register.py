import math
from datetime import date

import pytest
from msgspec import to_builtins

from instruments.dates import add_months
from instruments.demo import calibrate, register, stated
from instruments.models import CalibrationRecord, Customer, Instrument
from labcal.core.models import AuditEntry
from labcal.core.services import writing
from labcal.metrology.characteristics import CallendarVanDusen, Thermocouple, iec_60751
from tests.core.steps import API, rows, visit

CERTIFIED = stated("expanded", reference_calibration=0.02)
LN_10K = math.log(10_000)


def test_a_thermometer_is_registered_with_its_new_customer(lab):
    visit(lab, "instrument_new").save(
        serial_number="S-1", customer_name="New", resolution="0,1", range_lower="−0.5", range_upper="30,1"
    )
    item = Instrument.objects.get()
    assert (item.customer.name, item.resolution, item.range_lower, item.range_upper) == ("New", 0.1, -0.5, 30.1)


def test_a_refused_thermometer_leaves_no_customer_behind(lab):
    page = visit(lab, "instrument_new").send(serial_number="S-1", customer_name="New")
    assert not Customer.objects.exists()
    page.save(resolution="0.1")
    assert Customer.objects.count() == 1


# IEC 60751, ITS-90's table 1 and NIST's type K table.
@pytest.mark.parametrize(
    ("kind", "typed", "temperature", "signal", "within"),
    [
        ("prt", {"kind": "iec_60751", "r0": "1000"}, 100, 1385.055, 1e-6),
        ("prt", {"kind": "callendar_van_dusen", "r0": 100, "a": "3,9083e-3", "b": "−5.775e-7"}, 100, 138.5055, 1e-6),
        (
            "prt",
            {"kind": "callendar_alpha", "r0": 100, "alpha": 0.00385055, "delta": 1.4999, "beta": 0.10863},
            -100,
            60.26,
            0.005,
        ),
        ("sprt", {"kind": "its90_reference", "r_tpw": 25}, 419.527, 25 * 2.5689173, 1e-6),
        (
            "sprt",
            {"kind": "its90", "r_tpw": 25, **rows("subranges", {"number": 10, "a": "-3e-4"})},
            156.5985,
            25 * (1.60980185 + 3e-4) / (1 + 3e-4),
            1e-6,
        ),
        (
            "thermistor",
            {"kind": "steinhart_hart", "a0": 1e-3, "a1": 2e-4, "a3": 1e-7},
            1 / (1e-3 + 2e-4 * LN_10K + 1e-7 * LN_10K**3) - 273.15,
            10_000,
            1e-4,
        ),
        ("thermocouple", {"kind": "thermocouple", "type": "K", "deviation": "2 0,1"}, 100, 4096 + 12, 0.5),
    ],
)
def test_each_characteristic_is_entered_as_printed_and_survives_an_edit(lab, kind, typed, temperature, signal, within):
    typed = {f"characteristic-{name}": value for name, value in typed.items()}
    visit(lab, "instrument_new").save(typed, kind=kind, serial_number="S-1", customer_name="New", wires=4)
    item = Instrument.objects.get()
    assert item.characteristic.signal(temperature) == pytest.approx(signal, abs=within)
    visit(lab, "instrument_edit", item).save()
    assert writing.stored(item).characteristic == item.characteristic


def test_an_edit_keeps_every_digit_of_fitted_coefficients(lab):
    item = lab.thermometer(kind="thermocouple", characteristic=Thermocouple(type="K", deviation=(1 / 3, 1 / 700)))
    visit(lab, "instrument_edit", item).save()
    assert writing.stored(item).characteristic == item.characteristic


@pytest.mark.parametrize(
    ("typed", "reference"),
    [
        ({"kind": "correction_table", "holds": "corrections"}, 20.2),
        ({"kind": "correction_table", "holds": "errors"}, 19.8),
        ({"kind": "correction_polynomial", "coefficients": "0.1 0.01"}, 20.3),
    ],
)
def test_a_standards_corrections_keep_their_sign(lab, typed, reference):
    standard = register(lab, "REF-2", "digital", "Reference", is_standard=True, resolution=0.01)
    typed = typed | rows("points", {"indication": 0, "value": 0.1}, {"indication": 40, "value": 0.3})
    visit(lab, "calibrationrecord_new", standard).save(
        {f"characteristic-{name}": value for name, value in typed.items()},
        issuer="Issuer",
        number="1",
        measured_on=lab.days_ago(9),
        range_lower=0,
        range_upper=40,
        figures__0__value=0.02,
    )
    record = CalibrationRecord.objects.get()
    assert record.characteristic.temperature(20) == pytest.approx(reference)
    assert (record.status, record.figures) == ("draft", CERTIFIED)


def test_a_new_record_starts_from_the_last_issuer_and_never_from_having_no_corrections(lab):
    page = visit(lab, "calibrationrecord_new", lab.reference)
    assert page.inputs["issuer"] == lab.reference.calibrationrecords.get().issuer
    typed = {"number": "2", "measured_on": lab.days_ago(9), "range_lower": 0, "range_upper": 40}
    refused = page.send(typed, figures__0__value=0.02)
    assert not refused.is_saved
    refused.save(characteristic__kind="none")
    assert CalibrationRecord.objects.get(number="2").characteristic is None


def test_a_new_version_keeps_the_range_of_its_coefficients(lab):
    standard = register(lab, "PRT", "prt", "Reference", is_standard=True, wires=4)
    curve = CallendarVanDusen(r0=100.01, a=3.9e-3, b=-5.8e-7, range=(0.0, 100.0))
    record = calibrate(lab, standard, (0, 100), characteristic=curve, figures=CERTIFIED)
    visit(lab, "calibrationrecord_edit", record).save(notes="Filed", reason="A note")
    assert record.revisions.get().characteristic == curve


def test_saving_an_untouched_address_changes_nothing(lab):
    customer = lab.api(lab.technician).post(f"{API}/customers/", {"name": "New", "address": "Street\nTown"}).json()
    entries = AuditEntry.objects.count()
    visit(lab, "customer_edit", Customer.objects.get(pk=customer["id"])).save()
    assert AuditEntry.objects.count() == entries, AuditEntry.objects.first().changes


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"measured_on": "2999-01-01"}, "measured_on"),
        ({"valid_until": "2001-01-01"}, "valid_until"),
        ({"range_lower": 50}, "range_upper"),
        ({"range_lower": -300}, "range_lower"),
        ({"margin": 50}, "margin"),
        ({"figures": []}, "figures"),
        ({"figures": [{"term": "reference_calibration", "value": -1, "stated_as": "standard"}]}, "figures"),
        ({"figures": [{"term": "reference_calibration", "value": 1, "stated_as": "expanded"}]}, "figures"),
        ({"characteristic": to_builtins(iec_60751(100.0))}, "characteristic"),
    ],
)
def test_an_impossible_calibration_record_is_refused_by_field(lab, change, field):
    body = {"instrument": lab.reference.pk, "issuer": "Issuer", "number": "1", "measured_on": lab.days_ago(9)}
    body |= {"range_lower": 0, "range_upper": 40, "figures": to_builtins(CERTIFIED)}
    response = lab.api(lab.technician).post(f"{API}/calibration-records/", body | change)
    assert (response.status_code, list(response.json())) == (400, [field])


@pytest.mark.parametrize("change", [{"kind": "logger"}, {"is_standard": False}, {"asset_number": "BATH"}])
def test_a_standard_with_records_stays_what_it_is(lab, change):
    assert lab.bath
    response = lab.api(lab.technician).patch(f"{API}/instruments/{lab.reference.pk}/", change)
    assert (response.status_code, list(response.json())) == (400, list(change))


def test_only_a_quality_manager_lifts_a_quarantine(lab):
    address = f"{API}/instruments/{lab.reference.pk}/"
    steps = [(lab.technician, "quarantine/"), (lab.technician, "return-to-use/"), (lab.technician, "retire/")]
    answers = [lab.api(user).post(address + action, {"reason": "Dropped"}) for user, action in steps]
    assert [answer.status_code for answer in answers] == [200, 403, 403]
    assert lab.api(lab.manager).post(f"{address}return-to-use/", {"reason": "Checked"}).json()["status"] == "active"


@pytest.mark.parametrize(
    ("start", "months", "end"),
    [("2024-01-31", 1, "2024-02-29"), ("2024-02-29", 12, "2025-02-28"), ("2024-12-15", 12, "2025-12-15")],
)
def test_an_interval_ends_on_the_same_day_or_the_months_last(start, months, end):
    assert add_months(date.fromisoformat(start), months).isoformat() == end
