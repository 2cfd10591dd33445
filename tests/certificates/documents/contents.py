"""Certificates' contents for every kind of instrument, made without a database."""

from datetime import UTC, date, datetime
from functools import cache

from msgspec.structs import replace

from certificates.content import (
    Ambient,
    Amendment,
    Client,
    Content,
    Described,
    Facts,
    Identity,
    Issuer,
    Person,
    Signature,
    Used,
)
from labcal.metrology import kinds
from labcal.metrology import observations as tests
from labcal.metrology.budget import Coverage
from labcal.metrology.characteristics import CallendarVanDusen, Its90, SteinhartHart, Subrange, Thermocouple
from labcal.metrology.conformity import DecisionRule
from labcal.metrology.engine import compute
from labcal.metrology.fits import (
    CallendarVanDusenModel,
    CorrectionPolynomialModel,
    Its90Model,
    SteinhartHartModel,
    ThermocoupleModel,
)
from labcal.metrology.origins import Origin
from labcal.metrology.scope import Capability
from labcal.metrology.tolerances import TOLERANCE_CLASSES, Band, Tolerance
from tests.metrology.engine import sheets

NUMBER = "LC-2026-0042"
ADDRESS = "https://lab.example/verify/Zm9yLXRlc3RzLW9ubHktMDAx"
ACCREDITATION = "Example Accreditation Body, K-123"
LIMITS = Tolerance(name="Data sheet", bands=(Band(minus=0.3, plus=0.3),))
OWN_PT100 = CallendarVanDusen(r0=100.021, a=3.9101e-3, b=-5.81e-7, c=-4.2e-12)
_REFERENCE = Used(
    use="reference",
    identity=Identity(kind="sprt", maker="Example Standards", model="S25", serial_number="881", asset_number="REF"),
    instrument=sheets.origin("REF"),
    record=sheets.origin("REF record"),
    number="NMI-7781",
    issuer="Example Metrology Institute",
    accreditation="",
    measured_on=date(2025, 9, 1),
    valid_until=date(2026, 9, 1),
    nominals=(),
)


def content_of(*points, scope=(), **choices):
    numbered = [replace(each, origin=Origin(type="point", id=n, label="Point")) for n, each in enumerate(points)]
    worksheet = replace(sheets.sheet(*numbered, **choices), scope=scope)
    results = compute(worksheet)
    assert results.problems == ()
    facts = Facts(
        issuer=Issuer(
            name="Test Laboratory",
            address="1 Example Street\nExampletown",
            accreditation=ACCREDITATION,
            time_zone="UTC",
            paper_size="A4",
            is_demo=False,
        ),
        client=Client(name="Example Customer", address="2 Example Road"),
        item=Identity(kind=worksheet.item.kind, maker="Maker", model="Model 1", serial_number="T-1", asset_number=""),
        item_range=(-50, 400),
        order_reference="PO-17",
        received_on=date(2026, 2, 27),
        condition="Undamaged",
        remarks="",
        first_measured_on=date(2026, 3, 1),
        last_measured_on=date(2026, 3, 2),
        procedures=(Described(name="Comparison", version=1, description="Comparison in a bath."),),
        ambient=(Ambient(place="", temperature=23, variation=1, humidity=45),),
        equipment=(replace(_REFERENCE, nominals=tuple(sorted({each.nominal for each in points}))),),
        technicians=(Person(id=1, name="Technician"),),
        contributors=(),
    )
    signature = Signature(number=NUMBER, signer="Manager", signed_at=datetime(2026, 3, 3, 9, 30, tzinfo=UTC))
    return Content(facts=facts, worksheet=worksheet, results=results, signature=signature)


def with_facts(content, **changes):
    return replace(content, facts=replace(content.facts, **changes))


def with_issuer(content, **changes):
    return with_facts(content, issuer=replace(content.facts.issuer, **changes))


def with_address(content):
    return replace(content, signature=replace(content.signature, verify_url=ADDRESS))


def reading(nominal, error, **more):
    """The reference reads the nominal temperature, with u = 0.01 K as the only term: U is 0.020 K."""
    return sheets.point(nominal, sheets.steady(round(nominal + error, 6)), **more)


def simple(**choices):
    return content_of(reading(-20, -0.125), reading(0, 0.05), reading(100, 0.31), **choices)


def partly_accredited():
    """−20 °C is outside the scope, 0 °C is inside, and at 100 °C the CMC exceeds U."""
    scope = (Capability(lower=0, upper=50, value=0.01), Capability(lower=50, upper=200, value=0.05))
    return simple(scope=scope)


def adjusted_logger():
    def both(nominal, errors, stage):
        channels = [sheets.steady(nominal + error, channel=number) for number, error in enumerate(errors, start=1)]
        return sheets.point(nominal, channels, stage=stage)

    stages = {"as_found": (0.5, -0.25), "as_left": (0.125, 0.0)}
    points = [both(nominal, errors, stage) for stage, errors in stages.items() for nominal in (0, 40)]
    return content_of(*points, item=sheets.instrument("logger"), tolerance=LIMITS)


def sensor(item, own, nominals, observed=(), **choices):
    """It follows the characteristic `own` exactly."""
    read = {"readout": sheets.readout(), "tests": observed}
    points = [sheets.point(t, sheets.steady(f"{own.signal(t):.7f}", **read), immersion_depth=150) for t in nominals]
    return content_of(*points, item=item, **choices)


def platinum(*, reduced=False, nominals=(-40, -20, 0, 50, 100, 150), **choices):
    heating = tests.SelfHeating(
        current=1, resistance=100.0308, second_current=2, second_resistance=100.0338, reduce_to_zero_current=reduced
    )
    usual = {"fit": CallendarVanDusenModel(), "tolerance": TOLERANCE_CLASSES["iec_60751_a_film"], "table_step": 50}
    return sensor(sheets.pt100(), OWN_PT100, nominals, (heating, tests.Insulation(resistance=500)), **usual | choices)


@cache
def of_kind(kind):
    if kind == "prt":
        return platinum()
    if kind == "sprt":
        own = Its90(
            r_tpw=25.5012, subranges=(Subrange(number=4, a=-1e-4, b=2e-5), Subrange(number=8, a=-2e-4, b=-3e-5))
        )
        item = sheets.instrument(kind, unit="Ω", characteristic=replace(own, r_tpw=25.5), wires=4)
        return sensor(item, own, (-80, -38, 0.01, 156, 232, 419), fit=Its90Model(subranges=(4, 8)), table_step=100)
    if kind == "thermistor":
        nominal, own = (SteinhartHart(coefficients=(a, 2.3411e-4, 0.0, 8.7755e-8)) for a in (1.1292e-3, 1.13e-3))
        item = sheets.instrument(kind, unit="Ω", characteristic=nominal)
        return sensor(item, own, (0, 20, 40, 60), fit=SteinhartHartModel(), table_step=20)
    if kind == "thermocouple":
        own, observed = Thermocouple(type="K", deviation=(2.0, 0.05)), (tests.NewThermocouple(),)
        choices = {"fit": ThermocoupleModel(degree=1), "table_step": 200, "coverage": Coverage()}
        return sensor(sheets.thermocouple(), own, (200, 400, 600), observed, **choices)
    if kind == "logger":
        return adjusted_logger()
    choices = {
        "digital": {"fit": CorrectionPolynomialModel(degree=1), "table_step": 50, "tolerance": LIMITS},
        "dial": {"unit": "°F", "tolerance": LIMITS, "decision_rule": DecisionRule(guard_band=1, binary=False)},
        "furnace": {"unit": "K"},
    }.get(kind, {"quantity": "correction"} if kind in kinds.GLASS else {})
    return simple(item=sheets.instrument(kind), **choices)


def crowded(paper_size="A4", language="en"):
    """40 points, long names, a long table, an amendment, and all three marks."""
    scope = (Capability(lower=-30, upper=200, value=0.01, per_kelvin=0.0002),)
    content = platinum(nominals=range(-60, 340, 10), table_step=4, scope=scope)
    long = "Interregional Institute for Thermal, Hygrometric and Dimensional Measurement and Testing Services"
    item = replace(content.facts.item, maker=long[:60], serial_number="SN" + "0123456789" * 7, asset_number="A-77")
    equipment = replace(content.facts.equipment[0], issuer=long, number="N" * 50, nominals=tuple(range(-60, 200, 10)))
    content = with_facts(
        content,
        client=Client(name=f"Θερμόμετρα Термометры {long}", address="Building 12, Gate 4\n2 Example Road\nExampletown"),
        item=item,
        equipment=(equipment,) * 4,
        remarks="The point at 330 °C was repeated. " * 12,
        due_on=date(2027, 3, 2),
        language=language,
        amendment=Amendment(
            number="LC-2026-0007", issued_on=date(2026, 3, 2), changes="The serial number.", reason="It was mistyped."
        ),
    )
    return with_address(with_issuer(content, name=f"{long}, Temperature Section", paper_size=paper_size))
