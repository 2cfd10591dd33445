import pytest

from labcal.metrology.studies import Loading, Placing, SourceHysteresis, Stability, Uniformity
from tests.metrology.published import refused

OFFSETS = {"A": 0.0, "B": 0.05, "C": -0.11}
POSITIONS = {"": 0.3, "left": 0.0, "middle": 0.008, "right": -0.004}


def uniformity(*rounds, drift=0.0, **more):
    """Each round gives its probes' positions. The true largest difference is 0.012 K."""
    placings = tuple(
        Placing(
            round=number, probe=probe, position=place, reading=50 + OFFSETS[probe] + POSITIONS[place] + drift * number
        )
        for number, places in enumerate(rounds, start=1)
        for probe, place in places.items()
    )
    return Uniformity(set_point=50, placings=placings, **more)


@pytest.mark.parametrize(
    ("rounds", "drift"),
    [
        ([{"A": "middle", "B": "right"}, {"A": "right", "B": "middle"}], 0.02),
        ([dict.fromkeys("ABC", "left"), {"A": "left", "B": "middle", "C": "right"}], 0.02),
        ([{"A": "", "B": place} for place in ("left", "middle", "right")], 0.02),
        ([{"B": place} for place in ("left", "middle", "right")], 0),
    ],
    ids=["swapped", "a common position", "one moves while another monitors", "one probe alone"],
)
def test_the_probes_offsets_drop_out(rounds, drift):
    figure = uniformity(*rounds, drift=drift).figure
    assert (figure.value, figure.stated_as, figure.term) == (0.012, "half_width", "source_uniformity")


def test_offsets_that_cannot_be_told_from_positions_are_refused():
    with refused("cannot be told from the positions", "placings"):
        uniformity({"A": "left", "B": "right"})


def test_a_shallow_zone_is_flagged():
    run = uniformity({"A": "left"}, {"A": "middle"}, direction="axial", zone_height=25, stated_as="full_width")
    assert (run.figure.term, run.figure.stated_as) == ("source_axial_uniformity", "full_width")
    assert run.shortcomings == ("The zone is 25 mm high; axial uniformity needs at least 40 mm.",)


@pytest.mark.parametrize(("minutes", "flags"), [(29.9, 1), (30, 0)])
def test_stability_is_the_range_over_half_an_hour(minutes, flags):
    run = Stability(set_point=50, minutes=minutes, readings=(50.003, 49.996, 50.001))
    assert (run.figure.value, run.figure.stated_as, len(run.shortcomings)) == (0.007, "full_width", flags)


def test_loading_is_a_half_width_and_hysteresis_a_full_width():
    loading = Loading(set_point=50, alone=(50.01, 50.03), loaded=(49.97,)).figure
    hysteresis = SourceHysteresis(set_point=50, rising=(49.99,), falling=(50.02, 50.04)).figure
    assert (loading.value, loading.stated_as, hysteresis.value, hysteresis.stated_as) == (
        0.05,
        "half_width",
        0.04,
        "full_width",
    )


def test_readings_in_another_unit_are_refused():
    with refused("far from the set point", "readings"):
        Stability(set_point=50, minutes=30, readings=(122.0, 122.01, 122.0))
