"""Each kind of instrument with its own tests. Expected terms are worked out here from docs/methods.md."""

import math

import pytest

from budgets.models import Observation
from labcal.core.services import writing
from labcal.metrology.characteristics import SteinhartHart, Thermocouple, iec_60751
from labcal.metrology.observations import Insulation
from tests.core.steps import (
    API,
    NOTHING_FROM_THE_ITEM,
    contributions,
    order_of,
    perfect_readout,
    points,
    printed,
    problems,
    pt100,
    visit,
)
from tests.laboratory import IN_THE_BATH
from tests.metrology.published import THERMISTOR

pytestmark = pytest.mark.slow

ROOT_3 = math.sqrt(3)
PT100_SLOPE, TYPE_K_SLOPE = 0.387365, 40.7
R30 = round(pt100(30), 6)
SCALE = {"scale_division": 0.2, "division_parts": 2}


def thermistor(resistance):
    return 1 / sum(a * math.log(resistance) ** power for power, a in enumerate(THERMISTOR)) - 273.15


# The instrument's fields, its readout's unit, and its reading at about 30 °C.
KINDS = {
    **dict.fromkeys(["digital", "logger"], ({}, "", "30.0")),
    **dict.fromkeys(["dial", "thermograph"], (SCALE, "", "30.0")),
    **dict.fromkeys(["glass", "glass_maximum"], (SCALE | {"liquid": "mercury"}, "", "30.0")),
    "glass_minimum": (SCALE | {"liquid": "spirit"}, "", "30.0"),
    "prt": ({"characteristic": iec_60751(100.0), "wires": 2}, "Ω", f"{R30:.6f}"),
    "sprt": ({"characteristic": iec_60751(100.0), "wires": 4}, "Ω", f"{R30:.6f}"),
    "thermistor": ({"characteristic": SteinhartHart(coefficients=THERMISTOR), "wires": 4, "unit": "kΩ"}, "Ω", "8.056"),
    "thermocouple": ({"characteristic": Thermocouple(type="K"), "unit": "mV"}, "µV", "1.2033"),
}
STEM = {"emergent_degrees": 20, "stem_temperature": 20, "half_width": 2}
HEATING = {"current": 1, "resistance": R30, "second_current": 2, "second_resistance": f"{R30 + 0.03:.6f}"}


def measured(lab, kind):
    fields, unit, reading = KINDS[kind]
    using = IN_THE_BATH | ({"readout": perfect_readout(lab, unit).asset_number} if unit else {})
    bench = lab.bench(lab.thermometer(kind=kind, **fields), procedure=lab.procedure(figures=NOTHING_FROM_THE_ITEM))
    bench.point(30, [["29.98"] * 5, [reading] * 5], using=using)
    return order_of(bench)


def observe(lab, order, test, typed):
    page = visit(lab, "observation_new", order.sessions.get(), test=f"{order.instrument_id}:{test}")
    return page.send({f"test-{name}": value for name, value in typed.items()})


@pytest.mark.parametrize(
    ("kind", "test", "typed", "term", "uncertainty", "error"),
    [
        ("digital", "hysteresis", {"rising": "30,1", "falling": 30.3}, "hysteresis", 0.1 / ROOT_3, 0),
        ("logger", "immersion", {"readings": "30.1 30.2 30.1"}, "immersion", 0.1 / ROOT_3, 0),
        ("dial", "immersion", {"readings": "30.0 30.2"}, "immersion", 0.2 / ROOT_3, 0),
        ("thermograph", "hysteresis", {"rising": 30, "falling": 30.4}, "hysteresis", 0.2 / ROOT_3, 0),
        ("glass", "emergent_stem", STEM, "stem", 0.00016 * 20 * 2 / ROOT_3, 0.00016 * 20 * 10),
        ("glass_minimum", "emergent_stem", STEM, "stem", 0.001 * 20 * 2 / ROOT_3, 0.001 * 20 * 10),
        ("glass_maximum", "zero", {"before": "−0.1", "after": 0.2}, "zero", 0.3 / ROOT_3, 0),
        (
            "prt",
            "leads",
            {"first": 0.1, "second": 0.1, "temperature_change": 3},
            "leads",
            0.2 * 0.0039 * 3 / ROOT_3 / PT100_SLOPE,
            -0.2 / PT100_SLOPE,
        ),
        ("prt", "insulation", {"resistance": 1}, "insulation", R30**2 / 1e6 / ROOT_3 / PT100_SLOPE, 0),
        ("sprt", "self_heating", HEATING, "self_heating", 0.003 / ROOT_3 / PT100_SLOPE, 0),
        (
            "sprt",
            "self_heating",
            HEATING | {"reduce_to_zero_current": "on"},
            "self_heating",
            0.003 / ROOT_3 / PT100_SLOPE,
            -0.01 / PT100_SLOPE,
        ),
        (
            "thermistor",
            "hysteresis",
            {"rising": 8.056, "falling": 8.046},
            "hysteresis",
            (thermistor(8046) - thermistor(8056)) / 2 / ROOT_3,
            thermistor(8056) - 30,
        ),
        ("thermocouple", "parasitic_emf", {"readings": "0.4 −2"}, "parasitic", 2 / ROOT_3 / TYPE_K_SLOPE, 0),
        ("thermocouple", "extension_cable", {"readings": "0.5 3"}, "cable", 3 / ROOT_3 / TYPE_K_SLOPE, 0),
        (
            "thermocouple",
            "inhomogeneity_scan",
            {"readings": "1 -4", "limit": 5},
            "inhomogeneity",
            4 / ROOT_3 / TYPE_K_SLOPE,
            0,
        ),
        ("thermocouple", "new_thermocouple", {}, "inhomogeneity", 0.03, 0),
        # Type K gives 39.5 µV at 1 °C.
        (
            "thermocouple",
            "reference_junction",
            {"temperature": 1, "standard_uncertainty": 0.1},
            "junction",
            0.1 * 39.5 / TYPE_K_SLOPE,
            39.5 / TYPE_K_SLOPE,
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_observation_gives_its_term_and_correction(lab, kind, test, typed, term, uncertainty, error):
    order = measured(lab, kind)
    assert observe(lab, order, test, typed).is_saved
    observation = Observation.objects.get()
    visit(lab, "observation_edit", observation).save(reason="Checked")
    assert writing.stored(observation).test == observation.test
    assert observation.test.title in visit(lab, "observation", observation).text
    (point,) = points(lab, order)
    assert contributions(point)[f"item_{term}"] == pytest.approx(uncertainty, rel=0.005)
    assert point["error"] == pytest.approx(error, rel=0.005, abs=0.001)
    assert float(printed(lab, order).rows[-1][3].replace("−", "-")) == pytest.approx(error, abs=0.006)


def test_a_heat_treatment_needs_the_customers_agreement_and_is_printed(lab):
    order = measured(lab, "thermocouple")
    page = observe(lab, order, "heat_treatment", {"temperature": 1100, "hours": 2})
    assert not page.is_saved
    page.save(test__agreement="By letter")
    assert "1100 °C" in printed(lab, order).text


def test_a_test_of_another_kind_of_instrument_is_refused(lab):
    page = observe(lab, measured(lab, "digital"), "zero", {"before": 0, "after": 0})
    assert (page.is_saved, Observation.objects.count()) == (False, 0)


@pytest.mark.parametrize(
    ("kind", "test", "typed"),
    [
        ("prt", "insulation", {"resistance": 50, "minimum": 100}),
        ("thermocouple", "inhomogeneity_scan", {"readings": "50", "limit": 5}),
    ],
)
def test_a_failed_test_rejects_the_instrument_and_reopening_does_not_undo_the_failure(lab, kind, test, typed):
    order = measured(lab, kind)
    observe(lab, order, test, typed)
    assert (writing.stored(order).status, "50" in writing.stored(order).rejection) == ("rejected", True)
    visit(lab, "order_reopen", order).save(reason="Second look")
    assert "50" in problems(lab, order)


def test_a_removed_test_leaves_the_budget(lab):
    order, api = measured(lab, "prt"), lab.api(lab.technician)
    test = {"kind": Insulation.__struct_config__.tag, "resistance": 1}
    body = {"session": order.sessions.get().pk, "instrument": order.instrument_id, "test": test}
    address = api.post(f"{API}/observations/", body).json()["url"]
    assert api.post(f"{API}/observations/", body).status_code == 400
    assert contributions(points(lab, order)[0])["item_insulation"] > 0
    assert api.post(f"{address}remove/", {"reason": "Another probe's"}).status_code == 204
    assert contributions(points(lab, order)[0])["item_insulation"] == 0


def test_an_instrument_rejected_at_inspection_gets_no_certificate(lab):
    order = lab.measured()
    assert "Broken column" in visit(lab, "order_reject", order).save(reason="Broken column").text
    assert lab.api(lab.technician).post(f"{API}/certificates/", {"order": order.pk}).status_code == 409
    assert order.sessions.get().status == "closed"
