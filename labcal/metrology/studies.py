"""A source's characterisation from its readings. Readings are in °C, and each run is at one set point."""

from collections.abc import Iterator, Sequence
from statistics import fmean
from typing import ClassVar, Literal, get_args

import numpy as np

from labcal.metrology.figures import Figure
from labcal.metrology.stating import StatedAs
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError, Value

Extent = Literal["volume", "axial", "radial"]

LEAST_MINUTES = 30
LEAST_ZONE_HEIGHT = 40
FARTHEST_FROM_SET_POINT = 25
MOST_READINGS = 100_000
MOST_PLACINGS = 500
_UNIFORMITY_TERMS = {
    "volume": "source_uniformity",
    "axial": "source_axial_uniformity",
    "radial": "source_radial_uniformity",
}


class Run(Value, frozen=True, kw_only=True, tag_field="kind"):
    """`logs` are the ids of the stored logs that its readings came from."""

    set_point: float
    logs: tuple[int, ...] = ()

    title: ClassVar[str]

    @property
    def kind(self) -> str:
        return str(self.__struct_config__.tag)

    @property
    def figure(self) -> Figure:
        raise NotImplementedError

    @property
    def shortcomings(self) -> tuple[str, ...]:
        return ()

    def _figure(self, term: str, value: float, stated_as: StatedAs) -> Figure:
        return Figure(term=term, value=round(abs(value), 10), stated_as=stated_as, set_point=self.set_point)

    def _require(self, readings: Sequence[float], field: str, *, fewest: int = 1) -> None:
        if not fewest <= len(readings) <= MOST_READINGS:
            raise MetrologyError(f"Give {fewest} to {MOST_READINGS} readings.", field=field)
        stray = next((each for each in readings if abs(each - self.set_point) > FARTHEST_FROM_SET_POINT), None)
        if stray is not None:
            raise MetrologyError(
                f"{number_text(stray)} is far from the set point of {number_text(self.set_point)} °C. "
                "Readings are in °C.",
                field=field,
            )


class Stability(Run, frozen=True, kw_only=True, tag="stability"):
    """Evenly spaced readings of one probe at equilibrium."""

    minutes: float
    readings: tuple[float, ...]

    title = "Stability"

    def check(self) -> None:
        self._require(self.readings, "readings", fewest=3)
        if self.minutes <= 0:
            raise MetrologyError("Give the time from the first reading to the last.", field="minutes")

    @property
    def figure(self) -> Figure:
        return self._figure("source_stability", max(self.readings) - min(self.readings), "full_width")

    @property
    def shortcomings(self) -> tuple[str, ...]:
        text = f"The run lasts {number_text(self.minutes, 4)} minutes; stability needs at least {LEAST_MINUTES}."
        return (text,) if self.minutes < LEAST_MINUTES else ()


class Placing(Value, frozen=True, kw_only=True):
    """One probe's mean at one position. Those of one round were read at the same time.

    A probe without a position only follows the source's changes between the rounds.
    """

    round: int
    probe: str
    position: str = ""
    reading: float


class Uniformity(Run, frozen=True, kw_only=True, tag="uniformity"):
    """`zone_height` is that of an axial run, in mm."""

    direction: Extent = "volume"
    placings: tuple[Placing, ...]
    zone_height: float | None = None
    stated_as: Literal["half_width", "full_width"] = "half_width"

    title = "Uniformity"

    def check(self) -> None:
        if len(self.placings) > MOST_PLACINGS:
            raise MetrologyError(f"Give {MOST_PLACINGS} rows at most.", field="placings")
        self._require([each.reading for each in self.placings], "placings", fewest=2)
        if self.direction == "axial" and (self.zone_height or 0) <= 0:
            raise MetrologyError("Give the distance from the lowest position to the highest.", field="zone_height")
        self.differences()

    def differences(self) -> dict[str, float]:
        """Each position's temperature less the first one's, in K, free of the probes' own offsets.

        Every reading is a position's, a probe's and a round's share, found by least squares. Where the rounds cannot
        be told from the positions, as with one probe alone, the source is taken to be steady.
        """
        positions = list(dict.fromkeys(each.position for each in self.placings if each.position))
        if len(positions) < 2:
            raise MetrologyError("Uniformity needs readings at two positions or more.", field="placings")
        for factors in (("probe", "round"), ("probe",)):
            if (found := _position_effects(self.placings, positions, factors)) is not None:
                return dict(zip(positions, found, strict=True))
        raise MetrologyError(
            "The probes' own offsets cannot be told from the positions. Add a round with the probes swapped, or with "
            "all of them at a common position.",
            field="placings",
        )

    @property
    def figure(self) -> Figure:
        differences = self.differences().values()
        return self._figure(_UNIFORMITY_TERMS[self.direction], max(differences) - min(differences), self.stated_as)

    @property
    def shortcomings(self) -> tuple[str, ...]:
        height = self.zone_height or 0
        text = f"The zone is {number_text(height)} mm high; axial uniformity needs at least {LEAST_ZONE_HEIGHT} mm."
        return (text,) if self.direction == "axial" and height < LEAST_ZONE_HEIGHT else ()


class Loading(Run, frozen=True, kw_only=True, tag="loading"):
    """A probe's readings alone and with every hole filled. With `against_external`, both are corrected by what an
    external reference showed."""

    alone: tuple[float, ...]
    loaded: tuple[float, ...]
    against_external: bool = False

    title = "Loading"

    def check(self) -> None:
        self._require(self.alone, "alone")
        self._require(self.loaded, "loaded")

    @property
    def figure(self) -> Figure:
        term = "source_loading_external" if self.against_external else "source_loading"
        return self._figure(term, fmean(self.loaded) - fmean(self.alone), "half_width")


class SourceHysteresis(Run, frozen=True, kw_only=True, tag="source_hysteresis"):
    """A probe's readings at one setting of the source, reached from below and from above."""

    rising: tuple[float, ...]
    falling: tuple[float, ...]

    title = "Hysteresis"

    def check(self) -> None:
        self._require(self.rising, "rising")
        self._require(self.falling, "falling")

    @property
    def figure(self) -> Figure:
        return self._figure("source_hysteresis", fmean(self.falling) - fmean(self.rising), "full_width")


AnyRun = Stability | Uniformity | Loading | SourceHysteresis
RUNS: dict[str, type[Run]] = {str(run.__struct_config__.tag): run for run in get_args(AnyRun)}


def _position_effects(placings: Sequence[Placing], positions: list[str], factors: Sequence[str]) -> list[float] | None:
    """None where the readings do not determine them."""
    columns = [[each.position == position for each in placings] for position in positions]
    design = np.array([*columns, *_indicators(placings, factors)], dtype=float).T
    contrasts = np.eye(len(positions), design.shape[1]) - np.eye(1, design.shape[1])
    inverse = np.linalg.pinv(design, rcond=1e-9)
    if not np.allclose(contrasts @ inverse @ design, contrasts, atol=1e-7):
        return None
    readings = np.array([each.reading for each in placings])
    return [round(float(effect), 10) + 0.0 for effect in contrasts @ inverse @ (readings - readings[0])]


def _indicators(placings: Sequence[Placing], factors: Sequence[str]) -> Iterator[list[bool]]:
    for factor in factors:
        levels = [getattr(each, factor) for each in placings]
        yield from ([each == level for each in levels] for level in dict.fromkeys(levels))
