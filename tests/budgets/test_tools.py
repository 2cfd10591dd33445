import pytest

from instruments.demo import register
from tests.core.steps import API, pt100, rows, visit
from tests.metrology.published import CASES, needs_cases, read_cases

pytestmark = pytest.mark.slow

PT100 = {"kind": "callendar_van_dusen", "r0": 100, "a": 3.9083e-3, "b": -5.775e-7}


def term(name, value, **more):
    return {"name": name, "value": value, "stated_as": "standard", "distribution": "normal", **more}


def near(value, within=1e-9):
    return {"value": value, "within": within}


OWN_CASES = [
    {
        "tool": "budget",
        "request": {"components": [term("a", 3, estimate=1.5), term("b", 4)]},
        "expect": {"standard_uncertainty": near(5), "effective_dof": None, "reported": {"expanded_uncertainty": "10"}},
    },
    {
        "tool": "convert",
        "request": {"characteristic": PT100, "temperatures": [100]},
        "expect": {"signals": near([138.5055]), "slopes": near([0.37928])},
    },
    {
        "tool": "fit",
        "request": {
            "model": {"kind": "correction_polynomial", "degree": 1},
            "temperatures": [1, 12, 23],
            "signals": [0, 10, 20],
        },
        "expect": {"characteristic": {"coefficients": near([1, 0.1])}},
    },
    {
        "tool": "decision",
        "request": {"value": 1, "standard_uncertainty": 0.1, "upper": 1},
        "expect": {"verdict": "pass", "probability_of_conformity": near(0.5)},
    },
]


def compare(found, expected):
    if isinstance(expected, dict) and "within" in expected:
        assert found == pytest.approx(expected["value"], abs=expected["within"], rel=0)
    elif isinstance(expected, dict | list):
        for key in expected if isinstance(expected, dict) else range(len(expected)):
            compare(found[key], expected[key])
    else:
        assert found == expected


def check(api, case):
    response = api.post(f"{API}/tools/{case['tool']}/", case["request"])
    assert response.status_code == 200, response.text
    found = response.json()
    if curve := case["expect"].get("curve"):
        body = {"characteristic": found["characteristic"], "signals": curve["signals"]}
        found["curve"] = api.post(f"{API}/tools/convert/", body).json()
    compare(found, case["expect"])


@needs_cases
@pytest.mark.parametrize("case", read_cases("tools.json") if CASES.is_dir() else [], ids=lambda case: case["name"])
def test_a_published_case_passes_through_the_api(lab, case):
    check(lab.api(lab.auditor), case)


@pytest.mark.parametrize("case", OWN_CASES, ids=lambda case: case["tool"])
def test_a_case_worked_by_hand_passes_through_the_api(lab, case):
    check(lab.api(lab.auditor), case)


@pytest.mark.parametrize(
    ("tool", "body", "field"),
    [
        ("budget", {"components": []}, "components"),
        ("budget", {"components": [term("a", -1)]}, "components"),
        ("budget", {"components": [term("a", 1e308, sensitivity=1e308)]}, "components"),
        (
            "budget",
            {
                "components": [term(name, 1) for name in "abc"],
                "correlations": [{"between": list(pair), "r": -1} for pair in ("ab", "bc", "ac")],
            },
            "correlations",
        ),
        ("convert", {"characteristic": {"kind": "thermocouple", "type": "T"}, "temperatures": [600]}, "temperatures"),
        ("convert", {"characteristic": PT100, "signals": [-5]}, "signals"),
        ("convert", {"characteristic": PT100}, "temperatures"),
        (
            "fit",
            {"model": {"kind": "callendar_van_dusen"}, "temperatures": [0, 0, 0], "signals": [100] * 3},
            "temperatures",
        ),
        ("decision", {"value": 0, "standard_uncertainty": 1, "lower": 1, "upper": -1}, "lower"),
        ("decision", {"value": 0, "standard_uncertainty": -1, "upper": 1}, "standard_uncertainty"),
    ],
)
def test_impossible_input_is_refused_by_name(lab, tool, body, field):
    response = lab.api(lab.auditor).post(f"{API}/tools/{tool}/", body)
    assert (response.status_code, list(response.json())) == (400, [field])


def test_the_budget_page_combines_and_exports(lab):
    typed = rows("components", term("a", "0,3"), term("b", "0.4"))
    page = visit(lab, "tool_budget", user=lab.auditor).send(typed, coverage__method="fixed", monte_carlo="on")
    assert page.response.context["reported"]["expanded_uncertainty"] == "1.0"
    assert "0.5000" in page.text
    assert page.client.post(page.path, page.inputs | {"export": ""}).content.startswith(b"PK")


def test_the_convert_page_warns_beyond_the_stated_range(lab):
    typed = {"kind": "iec_60751", "r0": 100, "lower": 0, "upper": 50}
    page = visit(lab, "tool_convert").send({f"characteristic-{k}": v for k, v in typed.items()}, values="100")
    assert "138.505500" in page.text
    assert page.response.context["conversion"].warnings


@pytest.mark.parametrize(
    ("temperatures", "step"), [((0, 50, 100), ""), ((0, 50, 100, 150), ""), ((0, 50, 100, 150), 10)]
)
def test_the_fit_page_recovers_iec_60751(lab, temperatures, step):
    typed = rows("points", *({"temperature": t, "signal": f"{pt100(t):.6f}"} for t in temperatures))
    assert "3.9083E−3" in visit(lab, "tool_fit").send(typed, table_step=step).text


def test_a_table_needs_uncertainties_or_a_spare_point(lab):
    typed = rows("points", *({"temperature": t, "signal": f"{pt100(t):.6f}"} for t in (0, 50, 100)))
    assert "uncertaint" in str(visit(lab, "tool_fit").send(typed, table_step=10).response.context["form"].errors)


def test_the_decision_page_gives_jcgm_106s_zener_diode(lab):
    page = visit(lab, "tool_decision").send(value="−5,47", standard_uncertainty=0.05, upper=-5.4, rule__rule="graded")
    assert "Conditional pass" in page.text
    assert "91.9 %" in page.text


@pytest.mark.parametrize("route", ["tool_budget", "tool_convert", "tool_fit", "tool_decision"])
def test_an_empty_tool_page_says_what_is_missing(lab, route):
    assert visit(lab, route).send().response.context["form"].errors


@pytest.mark.parametrize("kind", ["resistor", "readout", "ice_point"])
def test_planning_for_what_cannot_be_calibrated_is_refused(lab, kind):
    body = {"procedure": lab.procedure().pk, "temperatures": [30], "source": lab.bath.pk, "reference": lab.reference.pk}
    response = lab.api(lab.auditor).post(f"{API}/tools/plan/", body | {"item": register(lab, "X", kind, "X").pk})
    assert (response.status_code, list(response.json())) == (400, ["item"])
