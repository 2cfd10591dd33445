"""When a standard's drift will reach its limit, and how often it should therefore be calibrated."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from labcal.metrology.drift import History

DAYS_IN_A_MONTH = 365.25 / 12
# An interval should use up only part of the limit, and grow only as fast as evidence does.
USABLE_SHARE = 0.8
MOST_GROWTH = 2
LONGEST_MONTHS = 60
FORESEEABLE_DAYS = 36_525


@dataclass(frozen=True)
class Advice:
    """`rate` is the fastest seen, per year, at `at`. `months_to_limit` is how long that takes to use the usable
    share."""

    months: int
    at: float
    rate: float
    limit: float
    months_to_limit: float
    longest_seen: int


def reaches_limit(history: History, at: float, limit: float) -> date | None:
    """The day on which the trend is `limit` away from the latest calibration. With two, the line through them."""
    course, trend = history.course(at), history.trend(at)
    if len(course) < 2:
        return None
    (first_day, first), (last_day, last) = course[0], course[-1]
    intercept, slope = (trend.intercept, trend.slope) if trend else (0.0, (last - first) / (last_day - first_day).days)
    days = (math.copysign(limit, slope) - intercept) / slope if slope else math.inf
    return last_day + timedelta(days=max(0, math.floor(round(days, 6)))) if days < FORESEEABLE_DAYS else None


def advise(history: History, places: Sequence[float], limit_at: Callable[[float], float]) -> Advice | None:
    changes = [(at, change) for at in places if limit_at(at) for change in history.relevant_changes(at)]
    if not changes:
        return None
    at, fastest = max(changes, key=lambda found: abs(found[1].size) / found[1].days / limit_at(found[0]))
    daily = abs(fastest.size) / fastest.days
    months_to_limit = USABLE_SHARE * limit_at(at) / daily / DAYS_IN_A_MONTH if daily else math.inf
    longest_seen = round(max(change.days for _, change in changes) / DAYS_IN_A_MONTH)
    months = max(1, math.floor(min(months_to_limit, MOST_GROWTH * longest_seen, LONGEST_MONTHS)))
    return Advice(months, at, daily * 365.25, limit_at(at), months_to_limit, longest_seen)
