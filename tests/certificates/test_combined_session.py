"""Much at once, from the records to PDF, DCC and API, against a model of the same measurement in GTC.

A thermistor is read in kΩ. One reference is a Pt100 on a bridge whose resistor drifts; the other shows °F.
"""

from math import floor, sqrt
from statistics import fmean, stdev

import pytest
from GTC import log, ureal
from GTC import sqrt as root
from scipy.stats import t as student

from budgets.services import orders
from instruments.demo import calibrate, corrections, register, stated
from labcal.core.models import Laboratory
from labcal.metrology.budget import Coverage
from labcal.metrology.characteristics import CallendarVanDusen, SteinhartHart
from labcal.metrology.conformity import DecisionRule
from labcal.metrology.fits import SteinhartHartModel
from labcal.metrology.scope import Capability
from labcal.metrology.tolerances import Band, Tolerance
from tests.certificates.documents import files

R0, A, B = 100.02, 3.91e-3, -5.8e-7
THERMISTOR = (1.129241e-3, 2.341077e-4, 0.0, 8.775468e-8)
# The resistor gained 1 mΩ in each 100 days, and is used 100 days after it had 100.003 Ω.
RESISTOR = 100.004
CMC = 0.08
SWINGS = (0, 2, -1, 1, -2)
# Nominal, stage, then the means of the ratio, the °F display and the kΩ.
POINTS = (
    (25, "as_found", 1.09765, 77.09, 9.86),
    (-20, "as_left", 0.92175, -3.92, 97.0),
    (0, "as_left", 1.0002, 32.1, 32.51),
    (25, "as_left", 1.09765, 77.09, 9.97),
    (50, "as_left", 1.19427, 122.1, 3.595),
)
USING = {"source": "BATH", "reference": "PT", "second_reference": "F", "readout": "BRIDGE", "resistor": "RS"}


def readings(ratio, fahrenheit, kilohms):
    return [
        [f"{ratio + 1e-5 * swing:.6f}" for swing in SWINGS],
        [f"{fahrenheit + 0.01 * swing:.2f}" for swing in SWINGS],
        [f"{kilohms * (1 + 8e-4 * swing):.5f}" for swing in SWINGS],
    ]


def modelled_error(ratio, fahrenheit, kilohms, *, is_certain=False):
    def term(u):
        return ureal(0, 0 if is_certain else u)

    resistance = (ratio + 2e-5 + term(1e-5)) * (RESISTOR + term(5e-4) + term(2e-4))
    platinum = (-A + root(A**2 - 4 * B * (1 - resistance / R0))) / (2 * B) + term(0.01)
    digital = (fahrenheit + term(0.01 / sqrt(12)) - 32) / 1.8 - 0.04 + term(0.02)
    logarithm = log(1000 * kilohms + 3 + term(1e-4 * 1000 * kilohms))
    item = 1 / sum(each * logarithm**power for power, each in enumerate(THERMISTOR) if each) - 273.15
    correlated = term((platinum.u + digital.u) / 2)
    return item - (platinum.x + digital.x) / 2 - correlated - term(0.03 / sqrt(3))


def modelled(columns):
    numbers = [[float(text) for text in column] for column in columns]
    differences = [modelled_error(*cycle, is_certain=True).x for cycle in zip(*numbers, strict=True)]
    return modelled_error(*map(fmean, numbers)) + ureal(0, stdev(differences) / sqrt(5), 4)


def equip(lab):
    def zero(owner, *aspects):
        return stated("standard", **{f"{owner}_{aspect}": 0 for aspect in aspects})

    quiet = zero("readout", "drift", "resolution", "ambient", "noise", "connections")
    calibrate(
        lab,
        register(lab, "PT", "prt", "Pt100", is_standard=True, wires=4),
        (-40, 60),
        characteristic=CallendarVanDusen(r0=R0, a=A, b=B),
        covers_interpolation=True,
        figures=stated("expanded", reference_calibration=0.02)
        + zero("reference", "drift", "immersion", "self_heating"),
    )
    calibrate(
        lab,
        register(lab, "F", "digital", "Digital", is_standard=True, unit="°F", resolution=0.01),
        (-40, 60),
        characteristic=corrections((0, -0.04)),
        covers_interpolation=True,
        figures=stated("expanded", reference_calibration=0.04) + zero("reference", "drift", "immersion"),
    )
    bridge, figures = register(lab, "BRIDGE", "bridge", "Bridge"), stated("standard", "ratio", readout_calibration=1e-5)
    calibrate(lab, bridge, (0, 2), characteristic=corrections((1, 2e-5)), figures=figures + quiet)
    meter, figures = register(lab, "DMM", "readout", "DMM"), stated("standard", "ppm", readout_calibration=100)
    calibrate(lab, meter, (0, 200_000), unit="Ω", characteristic=corrections((0, 3)), figures=figures + quiet)
    resistor = register(lab, "RS", "resistor", "Resistor")
    type(resistor).objects.filter(pk=resistor.pk).update(drift_method="trend")
    figures = stated("standard", "Ω", resistor_calibration=5e-4, resistor_drift=2e-4, resistor_temperature=0)
    for days_ago, ohms in ((301, 100.001), (201, 100.002), (101, 100.003)):
        calibrate(lab, resistor, assigned_value=ohms, measured_on=lab.days_ago(days_ago), figures=figures)
    return zero("item", "self_heating", "hysteresis", "immersion", "insulation")


@pytest.fixture
def certificate(lab):
    scope = (Capability(lower=0, upper=30, value=CMC),)
    Laboratory.objects.update(accreditation="Example Accreditation 7", scope=scope)
    procedure = lab.procedure(type_a="paired", coverage=Coverage(), figures=equip(lab), fit=SteinhartHartModel())
    item = lab.thermometer(kind="thermistor", unit="kΩ", wires=4, characteristic=SteinhartHart(coefficients=THERMISTOR))
    bench = lab.bench(item, procedure=procedure)
    (order,) = bench.session.placed_orders()
    order.unit, order.prints_budgets, order.decision_rule = "°F", True, DecisionRule(guard_band=1, binary=False)
    order.tolerance = Tolerance(name="Data sheet", bands=(Band(minus=0.1, plus=0.1),))
    orders.save_order(actor=lab.technician, order=order)
    for nominal, stage, *means in POINTS:
        bench.point(nominal, readings(*means), using=USING | {"item_readout": "DMM"}, stage=stage)
    return lab.issued(order)


def test_api_pdf_and_dcc_give_the_models_numbers(lab, certificate):
    api = lab.api(lab.auditor)
    shown = api.get(f"/api/v1/certificates/{certificate.pk}/").json()
    pdf, dcc = (api.get(shown[name]).getvalue() for name in ("pdf_url", "dcc_url"))
    in_fahrenheit = "//dcc:quantity[@refType='basic_measurementError']/si:hybrid/*[2]"
    errors, uncertainties = (
        " ".join(files.found(dcc, f"{in_fahrenheit}//si:{name}XMLList/text()")).split()
        for name in ("value", "valueExpandedMU")
    )
    for (nominal, _, *means), point, *written in zip(POINTS, shown["points"], errors, uncertainties, strict=True):
        error = modelled(readings(*means))
        k = student.ppf((1 + 0.9545) / 2, floor(error.df))
        expanded = max(k * error.u, CMC if 0 <= nominal <= 30 else 0)
        assert (point["error"], point["expanded_uncertainty"]) == pytest.approx((error.x, expanded), abs=2e-6)
        # 0.144 °F must not be rounded to below the CMC.
        u_text = "0.15" if expanded == CMC else f"{1.8 * expanded:#.2g}"
        error_text = f"{1.8 * error.x:z.{len(u_text) - 2}f}"
        assert written == [error_text, u_text]
        assert f"{error_text} {u_text}".replace("-", "−") in files.text(pdf)
    assert "they are added before they are squared" in files.text(pdf)
    assert f"Effective degrees of freedom {error.df:.1f}" in files.text(pdf)
