"""A stored worksheet computed again with what has since been found, and what that does to each of its points."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from statistics import fmean

from msgspec.structs import replace

from labcal.metrology.conformity import Verdict
from labcal.metrology.results import PointResult, Results
from labcal.metrology.rounding import plain, round_like
from labcal.metrology.units import difference_from_base, difference_to_base
from labcal.metrology.values import Value
from labcal.metrology.worksheet import Calibration, Direction, Point, Series, Source, Stage, Worksheet

Revise = Callable[[Calibration, date], Calibration]


class PrintedShift(Value, frozen=True, kw_only=True):
    """As the certificate printed it, and as an amendment would. The shift has one more digit."""

    unit: str
    nominal: str
    error: str
    expanded_uncertainty: str
    shift: str
    new_error: str
    new_expanded_uncertainty: str


class Shift(Value, frozen=True, kw_only=True):
    """Unrounded, in °C and K. `shift` is the error as it now turns out, less the error that was stated."""

    channel: int
    stage: Stage
    direction: Direction
    nominal: float
    error: float
    expanded_uncertainty: float
    verdict: Verdict | None
    shift: float
    new_expanded_uncertainty: float
    new_verdict: Verdict | None
    printed: PrintedShift

    @property
    def share(self) -> float:
        """Of the U that was printed: the shift, or the growth of U if that is more."""
        stated = difference_to_base(float(self.printed.expanded_uncertainty), self.printed.unit)
        return round(max(abs(self.shift), self.new_expanded_uncertainty - self.expanded_uncertainty) / stated, 9)

    @property
    def changes_verdict(self) -> bool:
        return self.verdict != self.new_verdict


def revised(worksheet: Worksheet, *, calibration: Revise, source: Callable[[Source, date], Source]) -> Worksheet:
    """Each calibration record and source is passed through its function, with the date on which it was used."""

    def series(each: Series, on: date) -> Series:
        if not (readout := each.readout):
            return each
        resistor = readout.resistor and calibration(readout.resistor, on)
        return replace(
            each, readout=replace(readout, calibration=calibration(readout.calibration, on), resistor=resistor)
        )

    def point(each: Point) -> Point:
        on = each.measured_on
        references = tuple(
            replace(reference, calibration=calibration(reference.calibration, on), series=series(reference.series, on))
            for reference in each.references
        )
        channels = tuple(series(channel, on) for channel in each.channels)
        return replace(each, source=source(each.source, on), references=references, channels=channels)

    return replace(worksheet, points=tuple(map(point, worksheet.points)))


def grown_share(on: date, since: date, until: date) -> float:
    return (on - since).days / (until - since).days if until > since else 1.0


def shifts(stated: Results, found: Results) -> Iterator[Shift]:
    """For the points that could be computed again."""
    again = {(point.origin, point.channel): point for point in found.points}
    for point in stated.points:
        if new := again.get((point.origin, point.channel)):
            yield Shift(
                channel=point.channel,
                stage=point.stage,
                direction=point.direction,
                nominal=point.nominal,
                error=point.error,
                expanded_uncertainty=point.expanded_uncertainty,
                verdict=_verdict(point),
                shift=round(new.error - point.error, 9) + 0.0,
                new_expanded_uncertainty=new.expanded_uncertainty,
                new_verdict=_verdict(new),
                printed=_printed(point, new),
            )


def carried_corrections(found: Sequence[Shift]) -> tuple[tuple[float, float], ...]:
    """What must be added to a working standard's results, by temperature, when its own certificate shifts like this."""
    left = [each for each in found if each.stage == found[-1].stage]
    nominals = sorted({each.nominal for each in left})
    return tuple((nominal, -fmean(each.shift for each in left if each.nominal == nominal)) for nominal in nominals)


def _printed(stated: PointResult, found: PointResult) -> PrintedShift:
    then, now = stated.printed, found.printed
    shift = difference_from_base(found.error - stated.error, then.unit)
    return PrintedShift(
        unit=then.unit,
        nominal=then.nominal,
        error=then.error,
        expanded_uncertainty=then.expanded_uncertainty,
        shift=plain(round_like(shift, Decimal(then.expanded_uncertainty).scaleb(-1))),
        new_error=now.error,
        new_expanded_uncertainty=now.expanded_uncertainty,
    )


def _verdict(point: PointResult) -> Verdict | None:
    return point.conformity.verdict if point.conformity else None
