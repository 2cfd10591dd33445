"""Issues the demo's certificates, with a working standard in their chain and a reference that then fails."""

from budgets.demo.bench import Bench, about, thermometer
from budgets.demo.everyday import AT_THE_BENCH, BATH, DIGITAL_PROCEDURE, IN_REVIEW
from budgets.demo.scanner import FROM_A_LOG
from budgets.models import Procedure, Session
from certificates.services import impacts, review, signing
from instruments.demo import (
    INSTITUTE,
    PROCESS_PLANT,
    WEATHER_SERVICE,
    calibrate,
    characterise,
    corrections,
    equipment,
    register,
    stated,
)
from instruments.models import Instrument
from labcal.core.demonstration import Demo
from labcal.core.services import jobs
from labcal.metrology.conformity import DecisionRule
from labcal.metrology.tolerances import Band, Tolerance

_POINTS = (0, 20, 40)


def populate(demo: Demo) -> None:
    finished = Session.objects.filter(status=Session.Status.OPEN).exclude(title__in=(AT_THE_BENCH, FROM_A_LOG))
    for session in finished.order_by("id"):
        _certify(demo, session, sign=session.title != IN_REVIEW)
    _a_reference_fails(demo)
    _a_yearly_visitor(demo)


def _certify(demo: Demo, session: Session, *, sign: bool = True) -> None:
    jobs.run_queued()
    for certificate in review.submit_session(actor=demo.technician, session=session):
        if sign:
            signing.sign(actor=demo.manager, certificate=certificate, fingerprint=certificate.fingerprint)
    jobs.run_queued()


def _a_yearly_visitor(demo: Demo) -> None:
    """It drifts towards its limit. This year's certificate waits for review."""
    procedure = Procedure.objects.get(name=DIGITAL_PROCEDURE)
    item = thermometer(demo, "DEMO-YEARLY", "digital", "Probe with indicator", PROCESS_PLANT, resolution=0.01)
    figures = stated("full_width", source_stability=0.008, source_uniformity=0.01)
    for years, error in ((2, 0.04), (1, 0.1), (0, 0.17)):
        if years:
            characterise(demo, equipment("BATH-02"), (-40, 60), "Yearly study", figures, 365 * years + 30)
        bench = Bench.start(demo, f"{item}, once a year", procedure, item, days_ago=365 * years + 3)
        for nominal in _POINTS:
            shown = nominal + error * (1 + nominal / 100)
            bench.point(nominal, [about(nominal, 0.002, 6, 3), about(shown, 0, 6, 2)], using=BATH)
        _certify(demo, bench.session, sign=bool(years))


def _a_reference_fails(demo: Demo) -> None:
    """REF-08 comes back reading 0.08 K low at 40 °C, and right up to 20 °C. WORK-01 was calibrated against it."""
    reference = register(
        demo, "REF-08", "digital", "Reference thermometer", is_standard=True, resolution=0.001, drift_limit=0.02
    )
    known = stated("half_width", reference_interpolation=0.002, reference_drift=0.01, reference_immersion=0.003)
    common = {"figures": (*stated("expanded", reference_calibration=0.01), *known), **INSTITUTE}
    calibrate(
        demo,
        reference,
        (0, 40),
        measured_on=demo.days_ago(360),
        characteristic=corrections((0, 0.0), (20, 0.0), (40, 0.0)),
        **common,
    )
    working = register(demo, "WORK-01", "digital", "Working standard", is_standard=True, resolution=0.001)
    makers = {"issuer": "Example Instruments", "accreditation": "", "measured_on": demo.days_ago(460)}
    calibrate(demo, working, (0, 40), figures=(*stated("expanded", reference_calibration=0.05), *known), **makers)
    bath = register(demo, "BATH-04", "bath", "Stirred bath")
    characterise(
        demo, bath, (0, 60), "Maker's data sheet", stated("half_width", source_stability=0.005, source_uniformity=0.005)
    )

    procedure = Procedure.objects.get(name=DIGITAL_PROCEDURE)
    simple = Procedure(
        name="Digital thermometers, ±0.2 K",
        description=procedure.description,
        set_points=tuple(map(float, _POINTS)),
        figures=stated("half_width", item_hysteresis=0.005),
        tolerance=Tolerance(name="The customer's limits", bands=(Band(minus=0.2, plus=0.2),)),
        decision_rule=DecisionRule(),
    )
    simple = demo.approved(simple)

    def customers(serial_number: str, owner: str) -> Instrument:
        return thermometer(demo, serial_number, "digital", "Probe with indicator", owner, resolution=0.01)

    work = [
        (working, reference, 90, {0: 0.012, 20: 0.018, 40: 0.026}),
        (customers("DEMO-COLD", WEATHER_SERVICE), reference, 80, {0: 0.05, 20: 0.07}),
        (customers("DEMO-WARM", WEATHER_SERVICE), reference, 70, {0: 0.02, 20: 0.03, 40: 0.04}),
        (customers("DEMO-EDGE", PROCESS_PLANT), working, 50, {0: -0.05, 20: -0.1, 40: -0.17}),
    ]
    for item, against, days_ago, differences in work:
        bench = Bench.start(demo, f"{item} against {against}", simple, item, days_ago=days_ago)
        for nominal, difference in differences.items():
            places = 3 if item.is_standard else 2
            columns = [about(nominal, 0.002, 6, 3), about(nominal + difference, 0, 6, places)]
            bench.point(nominal, columns, using={"source": "BATH-04", "reference": str(against)})
        _certify(demo, bench.session)

    calibrate(
        demo,
        reference,
        (0, 40),
        measured_on=demo.days_ago(5),
        characteristic=corrections((0, 0.0), (20, 0.0), (40, 0.08)),
        **common,
    )
    impacts.start_review(actor=demo.manager, review=impacts.proposed_for(reference.doubts.get()))
