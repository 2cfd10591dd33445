import csv

import numpy as np
import pytest

from labcal.tables.errors import TableError
from labcal.tables.plateaus import find_plateaus, settled_windows
from labcal.tables.reading import read_log
from tests.tables.laboratory_files import LOGS, needs_logs

STEP = 5.0
SEEDS = pytest.mark.parametrize("seed", range(5))


def profile(*corners):
    """Straight lines through (seconds, °C) corners."""
    times, levels = zip(*corners, strict=True)
    return np.interp(np.arange(0, times[-1], STEP), times, levels)


def noisy(values, seed, deviation=0.003):
    return np.round(values + np.random.default_rng(seed).normal(0, deviation, len(values)), 4)


def levels(values, elapsed=None, max_range=0.05, min_seconds=120):
    elapsed = np.arange(len(values)) * STEP if elapsed is None else elapsed
    windows = settled_windows(values, elapsed, max_range=max_range, min_seconds=min_seconds)
    for first, last in windows:
        assert elapsed[last] - elapsed[first] >= min_seconds
        assert np.nanmax(values[first : last + 1]) - np.nanmin(values[first : last + 1]) <= max_range + 1e-9
    return [np.nanmean(values[first : last + 1]) for first, last in windows]


def near(*expected, within=0.015):
    return pytest.approx(list(expected), abs=within)


@needs_logs
@pytest.mark.parametrize(
    ("max_range", "min_seconds"),
    [
        (0.01, 60),
        (0.02, 60),
        (0.02, 120),
        (0.03, 180),
        (0.05, 30),
        (0.05, 120),
        (0.05, 240),
        (0.1, 60),
        (0.1, 300),
        (0.2, 300),
    ],
)
def test_the_dry_block_run_gives_its_authors_eight_errors(max_range, min_seconds):
    log = read_log((LOGS / "dryblock_ds18b20-TempLog.csv").read_bytes())
    with (LOGS / "dryblock_ds18b20-authors-results.csv").open(encoding="utf-8") as results:
        errors = [float(row["Delta (error) [K]"]) for row in csv.DictReader(results)]
    reference, probe = "Reference temperature [°C]", "DUT temperature [°C]"
    plateaus = find_plateaus(log, reference=reference, max_range=max_range, min_seconds=min_seconds)
    assert [plateau.means[probe] - plateau.means[reference] for plateau in plateaus] == near(*errors, within=0.07)


@SEEDS
def test_each_visit_to_a_level_gives_one_window(seed):
    values = profile((0, 0), (600, 0), (900, 50), (1100, 50), (1400, 100), (3000, 100), (3300, 50), (3900, 50))
    assert levels(noisy(values, seed)) == near(0, 50, 100, 50)


@SEEDS
@pytest.mark.parametrize("rate", [0.00005, 0.0002, 0.00035, 0.0004, 0.01])
def test_a_steady_drift_is_no_plateau_however_slow(seed, rate):
    assert levels(noisy(20 + rate * np.arange(0, 7200, STEP), seed)) == []


@SEEDS
def test_a_slow_drift_between_or_after_plateaus_is_left_out(seed):
    assert levels(noisy(profile((0, 20), (900, 20), (5900, 21), (6800, 21), (11800, 22)), seed)) == near(20, 21)
    assert levels(noisy(profile((0, 0), (600, 0), (900, 50), (2400, 50.4), (2700, 80), (3300, 80)), seed)) == near(
        0, 80
    )


@SEEDS
@pytest.mark.parametrize(("period", "decay"), [(600, 300), (1500, 600), (2400, 1200), (3000, 800)])
def test_the_crests_of_an_overshoot_are_no_plateaus(seed, period, decay):
    times = np.arange(0, 12 * decay, STEP)
    values = 50 - 10 * np.exp(-times / decay) * np.cos(2 * np.pi * times / period)
    assert levels(noisy(values, seed)) == near(50)


@SEEDS
def test_a_brief_flat_overshoot_gives_way_to_the_level_that_follows(seed):
    values = profile((0, 20), (300, 50.5), (450, 50.5), (600, 50), (1800, 50))
    assert levels(noisy(values, seed)) == near(50)


@SEEDS
def test_a_slow_approach_gives_its_end(seed):
    assert levels(noisy(50 - 30 * np.exp(-np.arange(0, 3000, STEP) / 300), seed)) == near(50)


@SEEDS
def test_a_bath_that_cycles_or_is_disturbed_is_still_one_visit(seed):
    times = np.arange(0, 3600, STEP)
    assert levels(noisy(50 + 0.015 * np.sin(times / 40), seed)) == near(50)
    assert levels(noisy(50 + 0.03 * np.sin(times / 300), seed)) == near(50, within=0.035)
    disturbed = noisy(np.full(len(times), 50.0), seed)
    disturbed[200], disturbed[400:440], disturbed[600:603] = -127, 49.8, np.nan
    assert levels(disturbed) == near(50)


def test_close_levels_stay_apart():
    assert levels(np.repeat([37.0, 37.3, 37.6], 100)) == near(37, 37.3, 37.6)


def test_the_stairs_that_a_coarse_display_makes_of_a_ramp_are_no_plateaus():
    values = np.round(profile((0, 20), (3000, 20), (9000, 22), (12000, 22)) * 10) / 10
    assert levels(values) == near(20, 22)


def test_a_level_held_too_briefly_or_across_a_pause_does_not_count():
    assert levels(profile((0, 0), (300, 50), (400, 50), (700, 100))) == []
    assert levels(np.full(20, 50.0), np.r_[np.arange(10), 1000 + np.arange(10)] * STEP) == []


def test_a_pause_within_a_visit_does_not_make_it_two():
    assert levels(np.full(200, 50.0), np.r_[np.arange(100), 130 + np.arange(100)] * STEP) == near(50)


def test_a_range_exactly_at_the_criterion_meets_it():
    assert levels(np.tile([30.0, 30.05], 30)) == near(30.025)


def test_a_file_without_times_goes_by_rows_and_gives_every_mean():
    rows = [f"{level}.00;{level}.25\n" for level, count in ((0, 6), (5, 2), (10, 6), (0, 6)) for _ in range(count)]
    log = read_log(("Ref (°C);Probe (°C)\n" + "".join(rows)).encode())
    plateaus = find_plateaus(log, reference="Ref (°C)", max_range=0.05, min_rows=6)
    assert [(p.first_row, p.last_row, p.means["Probe (°C)"]) for p in plateaus] == [
        (0, 5, 0.25),
        (8, 13, 10.25),
        (14, 19, 0.25),
    ]


@pytest.mark.parametrize(("field", "value"), [("reference", "None"), ("max_range", -1), ("min_seconds", float("nan"))])
def test_a_bad_criterion_names_its_field(field, value):
    with pytest.raises(TableError) as refusal:
        find_plateaus(read_log(b"T\n1.5\n"), **{"reference": "T", "max_range": 1, "min_seconds": 1, field: value})
    assert refusal.value.field == field


def test_a_halt_on_the_way_back_from_an_overshoot_is_no_plateau_but_a_short_step_on_the_way_up_is():
    assert levels(profile((0, 20), (300, 52), (400, 49.5), (550, 49.5), (650, 50), (1800, 50))) == near(50)
    assert levels(profile((0, 20), (400, 49.5), (550, 49.5), (650, 50), (1800, 50))) == near(49.5, 50)
