from datetime import date

import pytest
from django.core.exceptions import PermissionDenied

from instruments.models import CalibrationRecord
from instruments.services.moving_in import imports
from labcal.core.errors import ConflictError
from labcal.metrology.characteristics import Its90, Subrange, Thermocouple, iec_60751

STANDARDS = """Asset,Kind,Resolution,Interval (months)
REF,Digital,0.01,12
PRT,Pt100 4-wire,,12
SPRT,SPRT 4-wire,,12
TC,Type S,,12
DMM,Multimeter,,12
"""
POINTS = """Standard,Certificate,Issuer,Date,Indication (°C),Correction (K),U (mK),k
REF,C-2,Example Institute,2024-03-04,-20,0.03,20,2
,,,,100,-0.05,30,2
REF,C-1,Example Institute,2023-03-01,-20,0.01,20,2
REF,C-1,Example Institute,2023-03-01,100,-0.04,20,2
"""
CORRECTIONS = {"table_holds": "corrections"}
HEAD, START = "Standard,Certificate,Issuer,Date", "C-1,Example Institute,2024-03-04"


@pytest.fixture(autouse=True)
def standards(mover):
    mover.bring("standards", STANDARDS)


def sheet(standard, header, *rows):
    return "\n".join([f"{HEAD},{header}", *(f"{standard},{START},{row}" for row in rows)])


@pytest.mark.parametrize(("holds", "correction"), [("corrections", 0.03), ("errors", -0.03)])
def test_correction_or_error_is_asked_whatever_the_header_says(mover, holds, correction):
    found = mover.read("histories", POINTS)
    (question,) = found.open_questions
    assert [choice.reads_as[-14:] for choice in question.choices] == ["0.03 K too low", ".03 K too high"]
    assert (found.status, found.preview.rows) == ("blocked", ())

    mover.confirm(mover.adjust(found, answers={"table_holds": holds}))
    later, earlier = CalibrationRecord.objects.all()
    assert later.characteristic.correction(-20) == correction
    assert (later.status, later.range_text, later.valid_until) == ("draft", "−20 to 100 °C", date(2025, 3, 4))
    assert [(each.set_point, each.value, each.coverage_factor) for each in later.figures] == [
        (-20, 0.02, 2),
        (100, 0.03, 2),
    ]
    assert [(each.set_point, each.value) for each in earlier.figures] == [(None, 0.02)]


@pytest.mark.parametrize("earlier", [CORRECTIONS, {}])
def test_the_answer_is_asked_again_for_another_column(mover, earlier):
    text = sheet("REF", "Indication (°C),Correction (K),Error (K),U (K),k", "0,0.1,-0.1,0.02,2")
    found = mover.read("histories", text, answers=earlier)
    found = mover.adjust(found, answers=CORRECTIONS, columns={"Correction (K)": "", "Error (K)": "deviation"})
    assert [each.text for each in found.open_questions] == ["Does “Error (K)” hold corrections or errors?"]


def test_an_ambiguous_date_is_asked_with_both_readings(mover):
    text = sheet("REF", "Reference (°F),Reading (°F),U (°F),k", "212.9,212,0.09,2").replace("2024-03-04", "03/04/2024")
    found = mover.read("histories", text)
    assert {choice.value for choice in found.open_questions[0].choices} == {"dmy", "mdy"}

    mover.confirm(mover.adjust(found, answers={"date_order": "dmy"}))
    record = CalibrationRecord.objects.get()
    assert record.measured_on == date(2024, 4, 3)
    assert (record.characteristic.points, record.figures[0].value) == (((100, 0.5),), 0.05)


def test_a_manager_approves_the_drafts_together_and_nothing_doubles(mover, lab):
    found = mover.bring("histories", POINTS, answers=CORRECTIONS)
    with pytest.raises(PermissionDenied):
        imports.approve_drafts(actor=lab.technician, found=found)
    seen = imports.drafts_fingerprint(found)
    mended = POINTS.replace("0.03,", "0.02,")
    assert mover.fates(mover.bring("histories", mended, answers=CORRECTIONS)) == ["changed", "same"]
    with pytest.raises(ConflictError, match="changed after you opened"):
        imports.approve_drafts(actor=lab.manager, found=found, seen=seen)

    assert [each.number for each in imports.approve_drafts(actor=lab.manager, found=found)] == ["C-1", "C-2"]
    assert mover.fates(mover.bring("histories", mended, answers=CORRECTIONS)) == ["same", "same"]
    assert "make a new version" in mover.refusals(mover.read("histories", POINTS, answers=CORRECTIONS))[2, 3]
    assert list(CalibrationRecord.objects.values_list("status", flat=True)) == ["approved"] * 2


@pytest.mark.parametrize(
    ("standard", "header", "curve", "scale"),
    [
        ("PRT", "R (Ω)", iec_60751(100.02), 1),
        ("TC", "Emf (mV)", Thermocouple(type="S", deviation=(1.0, 0.01)), 1000),
        ("SPRT", "R (Ω)", Its90(r_tpw=25.5, subranges=(Subrange(number=8, a=-2e-4, b=-1e-5),)), 1),
    ],
)
def test_a_sensors_points_are_fitted(mover, standard, header, curve, scale):
    temperatures = [0.01, 100, 231.928, 419.527]
    rows = [
        f"{t},{signal / scale:.9f},0.02" for t, signal in zip(temperatures, curve.signals(temperatures), strict=True)
    ]
    text = sheet(standard, f"Temperature (°C),{header},U (k=2) [K]", *rows)

    mover.bring("histories", text)
    record = CalibrationRecord.objects.get()
    assert record.characteristic.temperatures(curve.signals([300]))[0] == pytest.approx(300, abs=1e-5)
    assert record.figures[0].coverage_factor == 2
    assert mover.fates(mover.read("histories", text)) == ["same"]


def test_a_row_of_coefficients_is_a_certificate(mover):
    text = f"""{HEAD},Range,R0 (Ω),A,B,C,Rtpw (Ω),a8,b8,U (K)
PRT,{START},-40 to 200 °C,100.01,3.9083e-3,-5.775e-7,-4.183e-12,,,,0.02
SPRT,{START},0 to 419.5,,,,,25.5,-2e-4,-1e-5,0.002
"""
    mover.bring("histories", text, defaults={"coverage_factor": "2"})
    assert [each.characteristic for each in CalibrationRecord.objects.order_by("id")] == [
        iec_60751(100.01),
        Its90(r_tpw=25.5, subranges=(Subrange(number=8, a=-2e-4, b=-1e-5),)),
    ]


def test_a_readout_has_a_record_for_each_quantity(mover):
    rows = ["100 Ω,1 mΩ,2 mΩ,2", "200 Ω,3 mΩ,2 mΩ,2", "10 mV,0.5 µV,1 µV,2"]
    mover.bring("histories", sheet("DMM", "Reading,Error,U,k", *rows), answers={"table_holds": "errors"})
    assert {each.unit: each.characteristic.points for each in CalibrationRecord.objects.all()} == {
        "Ω": ((100, 0.001), (200, 0.003)),
        "µV": ((10000, 0.5),),
    }


TABLE = "Indication (°C),Correction (K),U (K),k"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (sheet("NONE", TABLE, "0,0.1,0.02,2"), "There is no standard “NONE”"),
        (sheet("REF", TABLE, "0,0.1,0.02,"), "coverage factor k is missing"),
        (sheet("REF", TABLE, "0,0.1,0.02,2", "50,,0.02,2"), "Line 3: A point of REF needs"),
        (sheet("REF", TABLE, "0,0.1,0.02,2", "50,0.1,,2"), "Line 3: This point has no uncertainty"),
        (sheet("REF", TABLE, "0,0.1,0.02,2", "0,0.2,0.02,2"), "two points at 0"),
        (sheet("REF", f"{TABLE},Due", "0,0.1,0.02,2,2025-01-01", "9,0,0.02,2,2026-01-01"), "“2026-01-01” in line 3"),
        (sheet("REF", f"{TABLE},Temperature (°C)", "20.1,0.1,0.02,2,20"), "is an error"),
        (sheet("REF", f"{TABLE},Unit", "20,0.1,0.02,2,°F"), "The row's unit is °F"),
        (sheet("PRT", "R0 (Ω),A,U (K),k", "100,3.9e-3,0.02,2"), "coefficient B is missing"),
        (sheet("PRT", "R0 (Ω),A,B,a8,U (K),k", "100,3.9e-3,-5.8e-7,1e-4,0.02,2"), "no place for a8"),
    ],
    ids=lambda each: "" if "\n" in each else each,
)
def test_a_doubtful_certificate_is_refused_with_its_cause(mover, text, cause):
    (refusal,) = mover.refusals(mover.read("histories", text, answers=CORRECTIONS)).values()
    assert cause in refusal


def test_a_power_of_ten_in_a_header_is_not_passed_over(mover):
    found = mover.read("histories", sheet("SPRT", "a8 (×10⁻⁴)", "-2"), columns={"a8 (×10⁻⁴)": "a8"})
    assert "names a power of ten" in found.preview.problems[0]
