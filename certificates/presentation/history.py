"""An instrument's results over the years."""

import math
from collections import defaultdict
from dataclasses import dataclass
from datetime import date

from budgets.presentation.summary import Entry, Summary
from certificates.models import Certificate
from instruments.models import Instrument
from labcal.core.plots import Plot, Trace
from labcal.metrology.results import PointResult
from labcal.metrology.units import difference_to_base, number_text

MOST_CERTIFICATES = 30
MOST_TRACES = 12


@dataclass(frozen=True)
class Earlier:
    """Each point beside the same point of the certificate before, with the change of its error in K."""

    certificate: Certificate
    rows: list[tuple[Entry, PointResult, float, bool]]


def earlier_results(certificate: Certificate) -> Earlier | None:
    """An amendment is compared with its original; anything else, as found, with how the instrument last left."""
    issued = Certificate.objects.filter(
        order__instrument=certificate.order.instrument_id, status=Certificate.Status.ISSUED
    )
    before = certificate.amends or issued.defer("worksheet_text").order_by("-measured_on", "-id").first()
    if not before:
        return None

    def place(point: PointResult) -> tuple[object, ...]:
        return point.channel, point.nominal, point.direction, point.stage if certificate.amends else ""

    known = {place(point): point for point in before.results.points}
    entries = [
        entry for entry in Summary(certificate.results).entries if certificate.amends or entry.point.stage == "as_found"
    ]
    pairs = [(entry, known[place(entry.point)]) for entry in entries if place(entry.point) in known]
    return Earlier(
        before,
        [
            (entry, old, change := entry.point.error - old.error, _is_notable(change, entry.point, old))
            for entry, old in pairs
        ],
    )


def errors_plot(instrument: Instrument) -> Plot | None:
    issued = Certificate.objects.filter(order__instrument=instrument, status=Certificate.Status.ISSUED).defer(
        "worksheet_text", "facts_text"
    )
    series: dict[str, list[tuple[date, PointResult]]] = defaultdict(list)
    for certificate in reversed(issued.order_by("-measured_on")[:MOST_CERTIFICATES]):
        for point in certificate.results.points:
            channel = f", channel {point.channel}" if instrument.channels > 1 else ""
            series[f"{number_text(point.nominal, 6)} °C{channel}"].append((certificate.measured_on, point))
    if not series:
        return None
    traces = [
        Trace(
            "joined",
            tuple(day for day, _ in found),
            tuple(point.error for _, point in found),
            label,
            tuple(point.expanded_uncertainty for _, point in found),
        )
        for label, found in list(series.items())[:MOST_TRACES]
    ]
    return Plot(
        "Date of calibration",
        "Error (K)",
        (*traces, *_tightest_limits([pair for found in series.values() for pair in found])),
    )


def _is_notable(change: float, new: PointResult, old: PointResult) -> bool:
    return abs(change) > math.hypot(new.expanded_uncertainty, old.expanded_uncertainty)


def _tightest_limits(points: list[tuple[date, PointResult]]) -> list[Trace]:
    days = sorted({day for day, _ in points})
    traces: list[Trace] = []
    for side, tightest in (("upper", min), ("lower", max)):
        limits = [
            difference_to_base(float(limit), point.printed.unit)
            for day, point in points
            if day == days[-1] and point.conformity and (limit := getattr(point.conformity, side)) is not None
        ]
        if limits:
            span = (date.fromordinal(days[0].toordinal() - 30), date.fromordinal(days[-1].toordinal() + 30))
            traces.append(Trace("limit", span, (tightest(limits),) * 2, "" if traces else "Tightest limit"))
    return traces
