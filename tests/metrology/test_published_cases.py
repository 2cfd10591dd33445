import msgspec
import numpy as np
import pytest

from labcal.metrology.budget import Component, Correlation, Coverage, combine
from labcal.metrology.characteristics import Characteristic, Its90, Subrange, Thermocouple
from labcal.metrology.characteristics.its90_subranges import SUBRANGES
from labcal.metrology.conformity import DecisionRule, decide
from labcal.metrology.fits import FitModel, fit
from labcal.metrology.rounding import Rounding, plain, round_like, round_uncertainty
from tests.metrology.published import CASES, needs_cases, read_cases

pytestmark = needs_cases


def budget(case):
    request = case["request"]
    result = combine(
        msgspec.convert(request["components"], list[Component]),
        msgspec.convert(request.get("correlations", []), list[Correlation]),
        msgspec.convert(request.get("coverage", {}), Coverage),
    )
    expanded = round_uncertainty(result.expanded_uncertainty, msgspec.convert(request.get("rounding", {}), Rounding))
    reported = {"estimate": plain(round_like(result.estimate, expanded)), "expanded_uncertainty": plain(expanded)}
    return msgspec.to_builtins(result) | {"reported": reported}


def convert(case):
    request = case["request"]
    characteristic = msgspec.convert(request["characteristic"], Characteristic)
    if "temperatures" in request:
        return {"signals": characteristic.signals(request["temperatures"]).tolist()}
    return {"temperatures": characteristic.temperatures(request["signals"]).tolist()}


def fitted(case):
    request, signals = case["request"], case["expect"]["curve"]["signals"]
    curve = fit(msgspec.convert(request["model"], FitModel), request["temperatures"], request["signals"]).characteristic
    return {
        "characteristic": msgspec.to_builtins(curve),
        "curve": {"signals": signals, "temperatures": curve.temperatures(signals).tolist()},
    }


def decision(case):
    request = dict(case["request"])
    rule = DecisionRule(guard_band=request.pop("guard_band"), binary=request.pop("binary"))
    return msgspec.to_builtins(decide(**request, rule=rule))


def assert_matches(answer, expected):
    if isinstance(expected, dict) and "within" in expected:
        assert answer == pytest.approx(expected["value"], abs=expected["within"], rel=0)
    elif isinstance(expected, dict):
        for key in expected:
            assert_matches(answer[key], expected[key])
    elif isinstance(expected, list):
        for pair in zip(answer, expected, strict=True):
            assert_matches(*pair)
    else:
        assert answer == expected


TOOLS = {"budget": budget, "convert": convert, "fit": fitted, "decision": decision}


@pytest.mark.parametrize(
    "case", read_cases("tools.json") if CASES.is_dir() else [{"name": ""}], ids=lambda c: c["name"]
)
def test_a_published_case_comes_out(case):
    assert_matches(TOOLS[case["tool"]](case), case["expect"])


def test_every_value_of_the_nist_tables_comes_out_in_both_directions():
    count = 0
    for letter, data in read_cases("thermocouples.json")["types"].items():
        thermocouple, table = Thermocouple(type=letter), data["table"]
        emfs = 1000 * np.array(table["emf_mV"])
        temperatures = table["first"] + table["step"] * np.arange(len(emfs))
        assert np.abs(thermocouple.signals(temperatures) - emfs).max() <= 0.501
        sensitive = np.abs(thermocouple.slopes(temperatures)) > 2
        errors = thermocouple.temperatures(emfs[sensitive]) - temperatures[sensitive]
        assert np.abs(errors * thermocouple.slopes(temperatures[sensitive])).max() <= 0.51
        count += len(emfs)
    assert count == 12_026


def test_the_subranges_have_the_published_limits():
    published = {each["number"]: (each["t_min_C"], each["t_max_C"]) for each in read_cases("its90.json")["subranges"]}
    assert {number: definition.span for number, definition in SUBRANGES.items()} == published


def test_the_numerical_inverse_is_within_0_13_mk_of_the_published_inverse_polynomials():
    constants = read_cases("its90.json")
    cold = Subrange(number=1, a=0, b=0, c1=0, c2=0, c3=0, c4=0, c5=0)
    ideal = Its90(r_tpw=1, subranges=(cold, Subrange(number=6, a=0, b=0, c=0, d=0)))
    low, high = np.geomspace(0.0012, 0.9999, 500), np.linspace(1, 4.286, 500)
    polyval = np.polynomial.polynomial.polyval
    kelvin = 273.16 * polyval((low ** (1 / 6) - 0.65) / 0.35, constants["B"])
    assert ideal.temperatures(low) == pytest.approx(kelvin - 273.15, abs=0.000135)
    assert ideal.temperatures(high) == pytest.approx(polyval((high - 2.64) / 1.64, constants["D"]), abs=0.000135)
