import pytest
from django.core.exceptions import PermissionDenied, ValidationError

from instruments.models import Customer, Instrument
from instruments.services import register
from instruments.services.moving_in import analysis, imports
from instruments.services.moving_in.sheets import MOST_ROWS
from labcal.core.errors import ConflictError
from labcal.core.services import audit, files
from labcal.metrology.characteristics import Thermocouple, iec_60751
from labcal.tables.writing import write_xlsx

THERMOMETERS = """Seriennummer;Art;Kunde;Messbereich;Auflösung;Teilung;Intervall (Jahre)
0012;Pt100 4-Leiter;Example Dairy;-50...200 °C;;;1
B7;Typ K;example  dairy;0 bis 1100 °C;;;0,5
C3;Digital;Example Works;-4 to 212 °F;0,1;;2
D4;LiG;Example Works;;;0,5;
"""
PARTS = {"division_parts": "5"}
ONE = "Asset,Serial,Kind,Resolution,Location\nT-1,17,Digital,0.1,Bench\n"


def test_instruments_arrive_with_their_customers_characteristics_and_units(mover):
    found = mover.bring("instruments", THERMOMETERS, defaults=PARTS)

    prt, couple, digital, glass = Instrument.objects.order_by("id")
    assert (prt.serial_number, prt.kind, prt.wires, prt.characteristic) == ("0012", "prt", 4, iec_60751(100))
    assert (prt.range_lower, prt.range_upper, prt.interval_months) == (-50, 200, 12)
    assert (couple.characteristic, couple.customer, couple.interval_months) == (Thermocouple(type="K"), prt.customer, 6)
    assert (digital.range_lower, digital.range_upper, digital.resolution) == (-20, 100, 0.1)
    assert (glass.scale_division, glass.division_parts, digital.division_parts) == (0.5, 5, None)
    assert Customer.objects.count() == 2
    entry = audit.history("instrument", couple.pk).get()
    assert (entry.actor, entry.reason) == (mover.actor, "Imported from sheet.csv, line 3.")
    assert files.read(found.file) == THERMOMETERS.encode()


def test_the_same_file_again_doubles_nothing(mover):
    mover.bring("instruments", THERMOMETERS, defaults=PARTS)
    assert mover.fates(mover.bring("instruments", THERMOMETERS)) == ["same"] * 4
    assert (Instrument.objects.count(), Customer.objects.count()) == (4, 2)


def test_one_refused_row_holds_back_all_until_it_is_left_out(mover):
    found = mover.read("instruments", THERMOMETERS)

    assert "into how many parts" in mover.refusals(found)[5,]
    with pytest.raises(ConflictError, match="1 row cannot be imported"):
        mover.confirm(found)
    assert not Customer.objects.exists()
    assert mover.fates(mover.confirm(mover.adjust(found, left_out_lines=(5,)))) == ["new", "new", "new", "left_out"]
    assert Instrument.objects.count() == 3


def test_a_change_is_shown_first_and_neither_an_empty_cell_nor_a_default_overwrites(mover):
    mover.bring("instruments", ONE)
    found = mover.read("instruments", "Asset,Resolution,Location\nT-1,0.01,\n", defaults={"location": "Store"})

    assert [(row.fate, row.details) for row in found.preview.rows] == [("changed", ("Resolution: 0.1 → 0.01",))]
    assert Instrument.objects.get().resolution == 0.1
    mover.confirm(found)
    assert Instrument.objects.values_list("resolution", "location").get() == (0.01, "Bench")


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        ("Asset,Serial\nT-1,18\n", "has the serial number 17"),
        ("Asset,Customer\nT-1,Example Works\n", "already an instrument of this laboratory"),
        ("Asset,Resolution\nT-1,fine\n", "“fine” under “Resolution” is not a plain number"),
        ("Asset,Interval (days)\nT-1,365\n", "is in days"),
        ("Asset,Kind\nT-2,Gadget\n", "“Gadget” under “Kind” is not understood"),
        ("Asset,Kind\nT-1,Bath\nt-1,Bath\n", "Line 2 is the same instrument"),
    ],
)
def test_a_doubtful_row_is_refused_with_its_cause(mover, sheet, cause):
    mover.bring("instruments", ONE)
    (refusal,) = mover.refusals(mover.read("instruments", sheet)).values()
    assert cause in refusal


def test_an_import_does_not_lift_a_quarantine_for_a_technician(mover):
    mover.bring("instruments", "Asset,Kind,Status\nB-1,Bath,gesperrt\n")
    assert mover.fates(mover.read("instruments", "Asset,Status\nB-1,Active\n")) == ["refused"]
    assert Instrument.objects.get().status == "quarantined"


def test_columns_and_wordings_can_be_overruled(mover):
    settings = {"columns": {"Thing": "kind"}, "meanings": {"kind": {"Tub": "bath"}}}
    found = mover.bring("sources", "Asset,Thing,Colour\nB-1,Tub,Red\n", **settings)
    assert Instrument.objects.get().kind == "bath"
    assert found.preview.warnings == ("Not imported: “Colour”.",)


def test_a_missing_unit_is_asked(mover):
    found = mover.read("sources", "Asset,Kind,Range\nB-1,Bath,32 to 212\n")
    assert [each.field for each in found.open_questions] == ["unit_range"]
    mover.confirm(mover.adjust(found, answers={"unit_range": "°F"}))
    assert Instrument.objects.get().range_text == "0 to 100 °C"


def test_the_unit_can_be_each_rows_own(mover):
    sheet = "Asset,Kind,Range,Unit\nB-1,Bath,32 to 212,°F\nB-2,Bath,32 to 212,°C\n"
    mover.bring("sources", sheet, answers={"unit_range": "row"})
    assert [each.range_text for each in Instrument.objects.order_by("id")] == ["0 to 100 °C", "32 to 212 °C"]


def test_stray_marks_become_no_customer(mover):
    found = mover.read("customers", 'Name,Town\n"Example\xa0Works\nNorth",A\n\x1b[32mGreen,B\n=====,\n')
    assert mover.fates(found) == ["new", "refused", "refused"]
    assert found.preview.rows[0].label == "Example Works North"


def test_the_sheet_of_a_workbook_is_asked(mover):
    book = write_xlsx(
        {"Old": [["Name"], ["Gone"]], "Now": [["Firma", "Straße", "PLZ", "Ort"], ["A", "Weg 1", "01", "B"]]}
    )
    found = mover.read("customers", book)
    assert [choice.value for choice in found.open_questions[0].choices] == ["Old", "Now"]
    mover.confirm(mover.adjust(found, answers={"sheet": "Now"}))
    assert Customer.objects.values_list("name", "address").get() == ("A", "Weg 1\n01 B")


def test_a_name_is_the_same_however_its_accents_are_encoded(mover):
    mover.bring("customers", "Name,Town\nSoci\u00e9t\u00e9,A\n")
    mover.bring("instruments", "Serial,Kind,Customer\n1,Bath,Socie\u0301te\u0301\n")
    assert Instrument.objects.get().customer == Customer.objects.get()


def test_namesakes_are_told_apart_by_address(mover):
    sheet = "Customer,Address\nExample Works,North Road\nExample Works,South Road\n"
    mover.bring("customers", sheet)
    assert mover.fates(mover.read("customers", sheet)) == ["same", "same"]
    found = mover.read("instruments", "Serial,Kind,Customer\n1,Bath,Example Works\n")
    assert "Several customers" in mover.refusals(found)[2,]


def test_nothing_is_imported_when_records_changed_since_the_preview(mover):
    found = mover.read("customers", "Name,Contact\nA,Buyer\nB,Seller\n")
    register.save_customer(actor=mover.actor, customer=Customer(name="B", contact="Porter"))

    found = mover.confirm(found)
    assert (found.status, mover.fates(found)) == ("ready", ["new", "changed"])
    assert Customer.objects.get().contact == "Porter"


def test_a_refusal_while_writing_undoes_the_rows_before_it(mover, monkeypatch):
    def refuse(**_):
        raise ConflictError("Not now.")

    monkeypatch.setattr(register, "set_status", refuse)
    found = mover.confirm(mover.read("sources", "Asset,Kind,Status\nB-1,Bath,Active\nB-2,Bath,Retired\n"))
    assert found.preview.problems == ("Nothing was imported. Line 3: Not now.",)
    assert not Instrument.objects.exists()
    assert list(audit.breaks()) == []


@pytest.mark.parametrize(
    ("sheet", "problem"),
    [
        ("Name,Town\n" + "A,B\n" * (MOST_ROWS + 1), f"{MOST_ROWS} at most"),
        ("Name,Town\n", "no rows"),
        ("Colour,Size\nRed,Big\n", "Match a column with “Customer”"),
    ],
    ids=["too long", "empty", "unmatched"],
)
def test_a_sheet_that_cannot_serve_says_why(mover, sheet, problem):
    assert problem in mover.read("customers", sheet).preview.problems[0]


def test_an_import_that_will_hold_others_up_says_so(mover, monkeypatch):
    monkeypatch.setattr(analysis, "_WRITTEN_UNNOTICED", 2)
    assert mover.read("customers", "Name,Town\nA,X\nB,Y\n").preview.warnings == ()
    assert "Writing 3 records" in mover.read("customers", "Name,Town\nA,X\nB,Y\nC,Z\n").preview.warnings[0]


def test_settings_and_rights_are_checked(mover, lab):
    with pytest.raises(ValidationError, match="Two columns"):
        mover.read("instruments", ONE, columns={"Asset": "maker", "Serial": "maker"})
    with pytest.raises(PermissionDenied):
        imports.start(actor=lab.auditor, holds="instruments", name="a.csv", content=ONE.encode())
