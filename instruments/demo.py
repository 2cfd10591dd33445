"""The demo laboratory's equipment. Its figures are those of the five publications' worked examples."""

from io import BytesIO
from typing import Any

from PIL import Image, ImageDraw

from instruments.models import CalibrationRecord, Characterisation, Customer, Instrument, IntermediateCheck
from instruments.services import checks, records
from instruments.services.register import save_customer, save_instrument
from labcal.core.demonstration import Demo
from labcal.metrology.characteristics import CallendarVanDusen, CorrectionTable, Thermocouple, iec_60751
from labcal.metrology.figures import Figure
from labcal.metrology.studies import Placing, Stability, Uniformity

INSTITUTE = {"issuer": "Example National Metrology Institute", "accreditation": "CIPM MRA signatory (fictional)"}
ACCREDITED = {
    "issuer": "Example Accredited Laboratory",
    "accreditation": "Example Accreditation 0001",
    "traceable_to": INSTITUTE["issuer"],
}
WEATHER_SERVICE, PROCESS_PLANT = "Example Weather Service", "Example Process Plant"


def stated(way: str, unit: str = "K", **values: float) -> tuple[Figure, ...]:
    """Figures by term, all stated in one way. An expanded uncertainty has k = 2."""
    common: dict[str, Any] = {"stated_as": way, "unit": unit, "coverage_factor": 2.0 if way == "expanded" else None}
    return tuple(Figure(term=term, value=value, **common) for term, value in values.items())


def corrections(*points: tuple[float, float]) -> CorrectionTable:
    return CorrectionTable(holds="corrections", points=points)


def equipment(asset_number: str) -> Instrument:
    return Instrument.objects.get(asset_number=asset_number)


def populate(demo: Demo) -> None:
    save_customer(actor=demo.technician, customer=Customer(name=WEATHER_SERVICE, address="2 Example Road\nExampletown"))
    save_customer(actor=demo.technician, customer=Customer(name=PROCESS_PLANT, address="3 Example Quay\nExampletown"))
    for part in (
        _for_jma,
        _for_wmo,
        _for_arso_glass,
        _for_arso_platinum,
        _for_imeko,
        _for_beamex,
        _ice_point,
        _long_kept,
    ):
        part(demo)


def register(demo: Demo, asset_number: str, kind: str, model: str, **fields: Any) -> Instrument:
    instrument = Instrument(
        asset_number=asset_number, kind=kind, maker="Example Instruments", model=model, interval_months=12, **fields
    )
    return save_instrument(actor=demo.technician, instrument=instrument)


def calibrate(
    demo: Demo, standard: Instrument, span: tuple[float, float] | None = None, **fields: Any
) -> CalibrationRecord:
    lower, upper = span or (None, None)
    fields = ({} if "issuer" in fields else ACCREDITED) | {"measured_on": demo.days_ago(120)} | fields
    fields.setdefault("number", f"EX-{fields['measured_on']:%y%m}-{standard.pk:03}")
    record = demo.approved(CalibrationRecord(instrument=standard, range_lower=lower, range_upper=upper, **fields))
    if not record.accreditation:
        return record
    return records.attach_scan(
        actor=demo.technician, record=record, name=f"{record.number}.png", content=_scan(record.number)
    )


def _scan(number: str) -> bytes:
    page = Image.new("L", (420, 120), "white")
    ImageDraw.Draw(page).text((20, 50), f"Demonstration: a stand-in for the scan of certificate {number}")
    page.save(output := BytesIO(), "PNG")
    return output.getvalue()


def characterise(
    demo: Demo,
    source: Instrument,
    span: tuple[float, float],
    basis: str,
    figures: tuple[Figure, ...],
    days_ago: int = 150,
) -> None:
    dated = {"measured_on": demo.days_ago(days_ago), "range_lower": span[0], "range_upper": span[1]}
    demo.approved(Characterisation(instrument=source, basis=basis, figures=figures, **dated))


def _for_jma(demo: Demo) -> None:
    reference = register(demo, "REF-01", "digital", "Precision thermometer", is_standard=True, resolution=0.01)
    table = corrections((-20, 0.01), (0, 0.0), (20, 0.02), (40, 0.02))
    calibrate(
        demo,
        reference,
        (-20, 40),
        characteristic=table,
        covers_interpolation=True,
        figures=stated("expanded", reference_calibration=0.06),
    )
    bath = register(demo, "BATH-01", "bath", "Stirred bath")
    characterise(demo, bath, (-20, 60), "JMA's example: ±0.03 K in all", stated("half_width", source_uniformity=0.03))


def _for_wmo(demo: Demo) -> None:
    reference = register(
        demo, "REF-02", "digital", "Reference probe with indicator", is_standard=True, resolution=0.001
    )
    figures = (
        *stated("expanded", reference_calibration=0.02),
        *stated("full_width", reference_drift=0.01),
        *stated("standard", reference_readout=0.01),
    )
    calibrate(demo, reference, (-40, 60), covers_interpolation=True, figures=figures)
    bath = register(demo, "BATH-02", "bath", "Stirred bath")
    characterise(
        demo, bath, (-40, 60), "WMO's example", stated("full_width", source_stability=0.008, source_uniformity=0.01)
    )


def _for_arso_glass(demo: Demo) -> None:
    scale = {"scale_division": 0.1, "division_parts": 5, "liquid": "mercury"}
    reference = register(demo, "REF-03", "glass", "Reference glass thermometer", is_standard=True, **scale)
    figures = (*stated("expanded", reference_calibration=0.15), *stated("standard", reference_drift=0.006))
    table = corrections((0, 0.0), (10, -0.1), (30, -0.1), (40, -0.05))
    calibrate(demo, reference, (0, 40), characteristic=table, covers_interpolation=True, figures=figures)


def _for_arso_platinum(demo: Demo) -> None:
    """Its drift of 0.01 K comes from its history, and the bath's 0.010 K from a study."""
    reference = register(demo, "REF-04", "prt", "Reference Pt100", is_standard=True, wires=4, drift_limit=0.03)
    figures = (
        *stated("expanded", reference_calibration=0.029),
        *stated("half_width", reference_immersion=0.0055),
        *stated("standard", reference_self_heating=0.002),
    )
    for days_ago, shift in ((850, -0.004), (485, -0.01), (120, 0.0)):
        dated = {"measured_on": demo.days_ago(days_ago), "characteristic": _pt100_reading_high_by(shift)}
        calibrate(demo, reference, (-40, 60), covers_interpolation=True, current=1.0, figures=figures, **dated)
    readout = register(demo, "READOUT-01", "readout", "Resistance readout")
    figures = stated(
        "standard",
        readout_calibration=0.0013,
        readout_drift=0.0009,
        readout_resolution=0.0002,
        readout_ambient=0.0001,
        readout_noise=0.0001,
    )
    calibrate(demo, readout, (0, 400), unit="Ω", figures=figures)
    bath = register(demo, "BATH-03", "bath", "Low-temperature bath")
    runs = tuple(run for set_point in (-20, 10, 40) for run in _bath_runs(set_point))
    dated = {"measured_on": demo.days_ago(100), "range_lower": -20, "range_upper": 40}
    probes = (reference.pk, equipment("REF-02").pk)
    demo.approved(
        Characterisation(instrument=bath, basis="A study with two probes", runs=runs, probe_ids=probes, **dated)
    )


def _pt100_reading_high_by(shift: float) -> CallendarVanDusen:
    """R(t + shift), which above 0 °C is again a Callendar–Van Dusen curve."""
    nominal = iec_60751(100.0)
    r0 = 100 * (1 + nominal.a * shift + nominal.b * shift**2)
    return CallendarVanDusen(
        r0=r0, a=100 * (nominal.a + 2 * nominal.b * shift) / r0, b=100 * nominal.b / r0, c=100 * nominal.c / r0
    )


def _bath_runs(set_point: float) -> tuple[Stability, Uniformity]:
    """A range of 0.020 K and a difference of 0.01414 K: (0.020²/12 + 0.01414²/3)^½ = 0.010 K."""
    swings = (0.0, 0.004, 0.01, 0.006, 0.001, -0.003, -0.01, -0.007, -0.002, 0.003)
    readings = tuple(round(set_point + swings[minute % 10] * (1 if minute < 20 else 0.8), 4) for minute in range(41))
    offsets, places = {"REF-04": 0.0, "REF-02": 0.023}, {"Top": 0.0, "Bottom": -0.01414}
    rounds = [(1, "REF-04", "Top"), (1, "REF-02", "Bottom"), (2, "REF-04", "Bottom"), (2, "REF-02", "Top")]
    placings = tuple(
        Placing(
            round=number,
            probe=probe,
            position=place,
            reading=round(set_point + 0.002 * number + offsets[probe] + places[place], 5),
        )
        for number, probe, place in rounds
    )
    return Stability(set_point=set_point, minutes=40, readings=readings), Uniformity(
        set_point=set_point, placings=placings
    )


def _for_imeko(demo: Demo) -> None:
    reference = register(demo, "REF-05", "thermocouple", "Type S reference", is_standard=True)
    figures = (*stated("expanded", reference_calibration=0.7), *stated("standard", reference_drift=0.4041))
    calibrate(
        demo,
        reference,
        (0, 1100),
        characteristic=Thermocouple(type="S"),
        covers_interpolation=True,
        figures=figures,
        **INSTITUTE,
    )
    voltmeter = register(demo, "READOUT-02", "readout", "Nanovoltmeter")
    figures = stated("standard", "µV", readout_calibration=0.78, readout_drift=0.78, readout_resolution=0.01)
    calibrate(demo, voltmeter, (-100_000, 100_000), unit="µV", figures=figures)
    furnace = register(demo, "FURNACE-01", "furnace", "Tube furnace")
    characterise(demo, furnace, (200, 1100), "IMEKO's example", stated("standard", source_uniformity=0.2598))


def _for_beamex(demo: Demo) -> None:
    block = register(demo, "BLOCK-01", "dry_block", "Dry block", is_standard=True, resolution=0.01)
    calibrate(
        demo,
        block,
        (-30, 150),
        covers_interpolation=True,
        figures=stated("half_width", reference_calibration=0.10, reference_drift=0),
    )
    figures = stated(
        "half_width",
        source_hysteresis=0.025,
        source_axial_uniformity=0.02,
        source_radial_uniformity=0.01,
        source_stability=0.005,
        source_loading=0.05,
        source_loading_external=0.005,
    )
    characterise(demo, block, (-30, 150), "Beamex's example", figures)
    reference = register(
        demo, "REF-06", "digital", "Reference probe for the dry block", is_standard=True, resolution=0.001
    )
    figures = stated(
        "half_width",
        reference_calibration=0.01,
        reference_readout=0.006,
        reference_repeatability=0.007,
        reference_drift=0.007,
        reference_hysteresis=0.01,
    )
    calibrate(demo, reference, (-30, 150), covers_interpolation=True, figures=figures)


def _ice_point(demo: Demo) -> None:
    ice = register(demo, "ICE-01", "ice_point", "Dewar of shaved ice", is_standard=True)
    own = {"issuer": "This laboratory", "accreditation": "", "number": "ICE-METHOD-1"}
    calibrate(demo, ice, None, assigned_value=0.0, figures=stated("expanded", reference_calibration=0.005), **own)
    characterise(
        demo,
        ice,
        (0, 0),
        "Made from distilled water",
        stated("half_width", source_stability=0.002, source_uniformity=0.002),
    )


def _long_kept(demo: Demo) -> None:
    """Five years of calibrations, one of them with an adjustment, and an ice point every quarter."""
    standard = register(
        demo,
        "REF-07",
        "digital",
        "Reference thermometer",
        is_standard=True,
        resolution=0.001,
        drift_limit=0.02,
        location="Bench 1",
    )
    figures = (
        *stated("expanded", reference_calibration=0.015),
        *stated("half_width", reference_interpolation=0.003, reference_drift=0.003, reference_immersion=0.003),
    )

    def table(offset: float) -> CorrectionTable:
        return corrections(
            *(
                (t, round(base + offset * (1 + t / 200), 3))
                for t, base in ((-40, 0.012), (0, 0.004), (30, -0.003), (60, -0.011))
            )
        )

    offsets = (0.0, 0.007, 0.012, -0.011, -0.006, 0.0)
    for year, offset in enumerate(offsets):
        days_ago = 330 + 365 * (len(offsets) - 1 - year)
        adjustment = {"intervention": "adjusted", "as_found": table(0.018)} if year == 3 else {}
        calibrate(
            demo,
            standard,
            (-40, 60),
            measured_on=demo.days_ago(days_ago),
            characteristic=table(offset),
            figures=figures,
            **adjustment,
        )
        for quarter in (1, 2, 3):
            reading = round(-0.004 - offset - 0.0015 * quarter + 0.001 * ((year + quarter) % 3 - 1), 3)
            check = IntermediateCheck(
                instrument=standard, checked_on=demo.days_ago(days_ago - 90 * quarter), reading=reading, limit=0.015
            )
            checks.record_check(actor=demo.technician, check=check)
