"""The published cases, and what else must hold for the worked examples among them."""

import math

import msgspec
import pytest

from labcal.metrology.engine import compute
from labcal.metrology.results import Results
from labcal.metrology.validation import SUBJECTS, example_sheets
from labcal.metrology.values import canonical_text
from labcal.metrology.worksheet import Worksheet
from tests.metrology.engine.sheets import ROOT_3, close, instrument, point, result, steady


@pytest.mark.parametrize("case", [case for cases in SUBJECTS.values() for case in cases], ids=lambda case: case.name)
def test_a_published_case_comes_out(case):
    checks = list(case.checks())
    assert checks
    assert [check for check in checks if not check.passed] == []


@pytest.mark.parametrize("type_a", ["paired", "separate"])
def test_the_rows_of_a_budget_add_up_to_its_error(type_a):
    (found,) = compute(example_sheets.jma_glass(type_a)).points
    assert sum(each.estimate * each.component.sensitivity for each in found.rows) == close(0.136)


def test_a_stored_worksheet_gives_its_stored_results_again():
    worksheet = example_sheets.jma_glass()
    stored = msgspec.json.decode(canonical_text(compute(worksheet)), type=Results)
    again = compute(msgspec.json.decode(canonical_text(worksheet), type=Worksheet))
    assert (again.points, again.problems) == (stored.points, ())


def test_a_block_that_is_itself_calibrated_has_the_larger_loading():
    block = example_sheets.beamex_display().points[0].source
    item = instrument("dry_block", block.origin.label, resolution=0.01)
    found = result(point(0, steady(0.1), within=block), item=msgspec.structs.replace(item, origin=block.origin))
    assert found.error == close(0.1)
    assert found.budget.standard_uncertainty == close(
        math.hypot(0.01, math.hypot(0.02, 0.01, 0.005, 0.05, 0.005) / ROOT_3)
    )
