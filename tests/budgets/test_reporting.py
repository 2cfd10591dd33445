"""Fits, conformity, exports and the procedure editor."""

import csv
import math
from io import BytesIO

import pytest
from python_calamine import CalamineWorkbook

from budgets.models import Procedure
from labcal.metrology import fits
from labcal.metrology.characteristics import SteinhartHart, Thermocouple, iec_60751
from labcal.metrology.conformity import DecisionRule
from labcal.metrology.tolerances import Band, Tolerance
from tests.core.steps import (
    API,
    NOTHING_FROM_THE_ITEM,
    order_of,
    perfect_readout,
    points,
    printed,
    pt100,
    results,
    rows,
    visit,
)
from tests.laboratory import IN_THE_BATH
from tests.metrology.published import THERMISTOR, THERMISTOR_POINTS

pytestmark = pytest.mark.slow

PLATINUM = {"characteristic": iec_60751(100.0), "wires": 4}
LIMITS = Tolerance(name="Own", bands=(Band(minus=0.2, plus=0.2),))


@pytest.mark.parametrize(
    ("model", "kind", "fields", "unit", "curve", "within"),
    [
        (fits.CallendarVanDusenModel(), "prt", PLATINUM, "Ω", {t: 1.0002 * pt100(t) for t in (0, 20, 40, 60)}, 1e-5),
        # Wr from ITS-90's table 1, and 1.07948751 at 20 °C from its reference function.
        (
            fits.Its90Model(r_tpw=100.0, subranges=(11,)),
            "sprt",
            PLATINUM,
            "Ω",
            {20: 107.948751, 29.7646: 111.813889},
            1e-4,
        ),
        (
            fits.SteinhartHartModel(),
            "thermistor",
            {"characteristic": SteinhartHart(coefficients=THERMISTOR), "wires": 4},
            "Ω",
            dict(list(zip(*THERMISTOR_POINTS, strict=True))[2:]),
            0.1,
        ),
        (
            fits.ThermocoupleModel(degree=1),
            "thermocouple",
            {"characteristic": Thermocouple(type="K")},
            "µV",
            {0: 10, 20: 798 + 10, 40: 1612 + 10},
            0.5,
        ),
        (fits.CorrectionPolynomialModel(degree=1), "digital", {}, "", {0: 0.1, 20: 20.3, 40: 40.5}, 1e-6),
    ],
    ids=["Callendar–Van Dusen", "ITS-90", "Steinhart–Hart", "thermocouple", "polynomial"],
)
def test_a_fit_is_shown_exported_and_printed(lab, model, kind, fields, unit, curve, within):
    using = IN_THE_BATH | ({"readout": perfect_readout(lab, unit).asset_number} if unit else {})
    procedure = lab.procedure(fit=model, figures=NOTHING_FROM_THE_ITEM)
    bench = lab.bench(lab.thermometer(kind=kind, **fields), procedure=procedure)
    for t, signal in curve.items():
        bench.point(t, [[f"{t - 0.02:.4f}"] * 5, [f"{signal:.6f}"] * 5], using=using)
    order = order_of(bench)
    assert len(points(lab, order)) == len(curve)
    client, at = visit(lab, "order", order).client, -10 if kind == "thermistor" else 20
    _, *table = csv.reader(client.get(f"/orders/{order.pk}/curves/1/table.csv").text.splitlines())
    (row,) = [list(map(float, row)) for row in table if float(row[0]) == at]
    assert row[1] == pytest.approx(curve[at], abs=within)
    # The reference's 0.03 K is common to all points, so it does not average down.
    assert row[3] >= 0.03
    assert client.get(f"/orders/{order.pk}/curves/1/residuals.svg")["Content-Type"] == "image/svg+xml"
    (line,) = [row for row in printed(lab, order).rows if row[:1] == [str(at).replace("-", "−")]][-1:]
    assert float(line[1]) == pytest.approx(curve[at], abs=max(within, 0.05 * abs(row[2])))


def test_too_few_points_for_a_fit_block_the_result(lab):
    assert results(lab, lab.measured(fit=fits.CorrectionPolynomialModel(degree=2)))["state"] == "blocked"


@pytest.mark.parametrize(
    ("typed", "limits", "verdict"),
    [
        ({"tolerance-choice": "iec_60751_a_wire"}, ("-0.21", "0.21"), "pass"),
        ({"tolerance-choice": "wmo_air"}, ("-0.1", "0.1"), "fail"),
        (rows("tolerance-bands", {"plus": "0,14"}), (None, "0.14"), "pass"),
        (rows("tolerance-bands", {"minus": 1, "plus": 0.138}), ("-1", "0.138"), "fail"),
    ],
)
def test_the_verdict_follows_from_the_printed_error_of_0_14(lab, typed, limits, verdict):
    order = lab.measured(quantity="correction")
    visit(lab, "order_edit", order).save({"tolerance-choice": "own", "tolerance-name": "Own"} | typed)
    conformity = points(lab, order)[0]["conformity"]
    assert (conformity["lower"], conformity["upper"], conformity["verdict"]) == (*limits, verdict)
    assert {"−0.14", verdict.capitalize()} <= set(printed(lab, order).rows[-1])


def test_there_is_no_verdict_outside_the_limits_range(lab):
    order = lab.measured(tolerance=Tolerance(name="Cold", bands=(Band(upper=0, minus=1, plus=1),)))
    assert points(lab, order)[0]["conformity"] is None


@pytest.mark.parametrize(
    ("customers", "orders", "verdict"),
    [("", "", "fail"), ("graded", "", "conditional_pass"), ("graded", "simple", "pass")],
)
def test_the_orders_rule_comes_before_the_customers_and_that_before_the_procedures(lab, customers, orders, verdict):
    order = lab.measured(tolerance=LIMITS, decision_rule=DecisionRule(guard_band=1))
    visit(lab, "customer_edit", lab.customer).save(decision_rule__rule=customers)
    visit(lab, "order_edit", order).save(decision_rule__rule=orders)
    assert points(lab, order)[0]["conformity"]["verdict"] == verdict


@pytest.mark.parametrize(
    "typed",
    [
        rows("figures", {"term": "item_other", "name": "Radiation", "unit": "K", "stated_as": "standard"}),
        {"tolerance-choice": "own", "tolerance-name": "Own"}
        | rows("tolerance-bands", {"upper": 100, "minus": 1, "plus": 1}, {"lower": 100, "at_least_percent": 0.75}),
    ],
    ids=["own term without a value", "limit in per cent only"],
)
def test_a_half_filled_row_is_not_dropped_in_silence(lab, typed):
    assert not visit(lab, "procedure_new").send(typed, name="New", description="New").is_saved


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({"cycle": "blocks", "type_a": "paired"}, "type_a"),
        ({"type_a": "pooled"}, "pooled_deviation"),
        ({"stability_limit": "0"}, "stability_limit"),
        ({"set_points": "0 -300"}, "set_points"),
        ({"coverage-percent": "0.95"}, "coverage"),
        ({"fit-kind": "its90"}, "fit"),
        (rows("switched_off", {"term": "reference_calibration", "reason": "None"}), "switched_off"),
        (rows("switched_off", {"term": "item_zero"}), "switched_off"),
    ],
)
def test_an_impossible_procedure_is_refused_by_field(lab, typed, field):
    page = visit(lab, "procedure_new").send(typed, name="New", description="New")
    assert (list(page.response.context["form"].errors), page.inputs["name"]) == ([field], "New")


def test_a_copy_of_a_procedure_starts_with_all_its_settings(lab):
    original = lab.procedure(tolerance=LIMITS, type_a="pooled", pooled_deviation=0.004, pooled_dof=50.0)
    visit(lab, "procedure_new", like=original.pk).save(name="Copy")
    copy = Procedure.objects.get(name="Copy")
    assert (copy.method, copy.reporting, copy.status) == (original.method, original.reporting, "draft")


def test_the_workbook_holds_the_unrounded_budget(lab):
    content = lab.api(lab.auditor).get(f"{API}/orders/{lab.measured().pk}/workbook/").content
    book = CalamineWorkbook.from_filelike(BytesIO(content))
    result = dict(zip(*book.get_sheet_by_name("Results").to_python(), strict=True))
    assert (result["Error (K)"], result["U (K)"]) == pytest.approx((0.136, 0.1056), abs=1e-4)
    header, *lines = book.get_sheet_by_name("Budgets").to_python()
    assert math.hypot(*(line[header.index("Contribution")] for line in lines[:-3])) == pytest.approx(0.0528, abs=1e-5)


@pytest.mark.parametrize("address", ["/orders/{}/budgets.xlsx", API + "/orders/{}/workbook/"])
def test_stale_results_are_not_exported(lab, address):
    order = lab.measured()
    lab.api(lab.technician).patch(f"{API}/instruments/{order.instrument_id}/", {"resolution": 1})
    assert lab.browser(lab.technician).get(address.format(order.pk)).status_code != 200


def test_the_monte_carlo_check_is_seeded_and_shown(lab):
    order, api = lab.measured(), lab.api(lab.auditor)
    first, second = (api.get(f"{API}/orders/{order.pk}/budgets/1/monte-carlo/").json() for _ in range(2))
    # Both type A terms have 4 degrees of freedom, and a t distribution with those has twice the variance.
    expected = math.sqrt(0.0528**2 + 0.012083**2 + 0.024495**2)
    assert first == second
    assert first["monte_carlo"]["standard_deviation"] == pytest.approx(expected, rel=0.02)
    assert "data:image/svg" in lab.browser(lab.auditor).get(f"/orders/{order.pk}/budgets/1/?monte_carlo").text
    assert api.get(f"{API}/orders/{order.pk}/budgets/2/monte-carlo/").status_code == 404
