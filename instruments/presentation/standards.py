from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from instruments.models import CalibrationRecord, IntermediateCheck
from instruments.services.histories import COMPARED_PLACES, Outlook, Recalibration
from labcal.core.plots import Plot, Trace
from labcal.metrology import kinds
from labcal.metrology.drift import State
from labcal.metrology.intervals import LONGEST_MONTHS, MOST_GROWTH, USABLE_SHARE
from labcal.metrology.units import number_text
from labcal.metrology.values import MetrologyError


@dataclass(frozen=True)
class DriftRow:
    """Sizes are in the record's change unit. `term` is what a budget of today would take from the history."""

    at: float
    largest_change: float | None
    yearly_trend: float | None
    term: float | None
    correction: float | None
    limit: float | None
    reaches_limit_on: date | None


def drift_rows(outlook: Outlook) -> list[DriftRow]:
    rows = []
    for at in outlook.places:
        history = outlook.history
        drift, trend = history.drift(at), history.trend(at)
        rows.append(
            DriftRow(
                at=at,
                largest_change=max((change.size for change in history.relevant_changes(at)), key=abs, default=None),
                yearly_trend=round(trend.slope * 365.25, 12) if trend else None,
                term=drift.value if drift else None,
                correction=drift.correction if drift else None,
                limit=outlook.record.limit_at(at) or None,
                reaches_limit_on=outlook.reaches_limit(at),
            )
        )
    return rows


def interval_reasoning(outlook: Outlook) -> str:
    record, advice = outlook.record, outlook.advice
    if not advice:
        return "" if record.instrument.drift_limit else "Give it a drift limit to get a suggested interval."
    place = f" at {number_text(advice.at, 6)} {record.range_unit}" if record.range_text else ""
    unit, share = record.change_unit, f"{USABLE_SHARE:.0%}".replace("%", " %")
    seen = f"Its fastest change was {number_text(advice.rate, 2)} {unit} a year{place}."
    if advice.months_to_limit < advice.months + 1:
        return (
            f"{seen} At that rate it uses {share} of its limit of {number_text(advice.limit, 3)} {unit} in "
            f"{number_text(advice.months_to_limit, 3)} months."
        )
    return (
        f"{seen} That would allow longer, but an interval should be at most {MOST_GROWTH} times the longest yet seen "
        f"({advice.longest_seen} months), and {LONGEST_MONTHS} months in all."
    )


def drift_plot(outlook: Outlook) -> Plot:
    """Adjustments are taken out, and the latest calibration is zero."""
    record, history = outlook.record, outlook.history
    traces, end = [], max(history.on, record.valid_until)
    for at in outlook.places:
        if course := history.course(at):
            label = f"{number_text(at, 6)} {record.range_unit}" if record.range_text else "Its value"
            traces.append(
                Trace(
                    "joined",
                    tuple(day for day, _ in course),
                    tuple(total - course[-1][1] for _, total in course),
                    label,
                )
            )
    trends = [trend for at in outlook.places if (trend := history.trend(at))]
    span = (record.measured_on, end)
    if steepest := max(trends, key=lambda trend: abs(trend.slope), default=None):
        traces.append(Trace("line", span, (steepest.at(0), steepest.at((end - span[0]).days)), "Steepest trend"))
    if limit := max(map(record.limit_at, outlook.places)):
        traces += [Trace("limit", span, (limit, limit), "Limit"), Trace("limit", span, (-limit, -limit))]
    return Plot("Date of calibration", f"Change of correction ({record.change_unit})", tuple(traces))


def control_chart(checks: Sequence[IntermediateCheck]) -> Plot:
    counted = sorted((check for check in checks if not check.is_void), key=lambda check: check.checked_on)
    traces = [
        Trace("joined", tuple(each.checked_on for each in alike), tuple(each.deviation for each in alike), label)
        for kind, label in IntermediateCheck.Kind.choices
        if (alike := [check for check in counted if check.kind == kind])
    ]
    days = tuple(check.checked_on + timedelta(days=shift) for check in counted for shift in (-1, 1))
    for sign in (1, -1):
        traces.append(
            Trace(
                "limit", days, tuple(sign * check.limit for check in counted for _ in "ab"), "Limit" if sign > 0 else ""
            )
        )
    return Plot("Date", f"Deviation ({checks[0].instrument.limit_unit})", tuple(traces))


def comparison_plot(record: CalibrationRecord) -> Plot:
    """Corrections as they are; a sensor's curves as the temperature that they give less the baseline's."""
    previous = next(iter(Recalibration(record).earlier), None)
    is_sensor, entry = record.instrument.kind in kinds.SENSORS, record.entry
    baseline = (
        previous.entry.as_left
        if previous
        else State(characteristic=record.instrument.characteristic or record.characteristic)
    )
    curves = [("This record", record, entry.as_left), ("As found", record, entry.as_found)]
    if previous:
        curves.append((f"Previous, {previous.measured_on}", previous, previous.entry.as_left))
    traces = []
    for label, owner, state in curves:
        if state and (found := _along(owner, state, baseline if is_sensor else State())):
            traces.append(Trace("line", tuple(found), tuple(found.values()), label))
    against = "previous" if previous else "nominal"
    axis = f"Against the {against} curve (K)" if is_sensor else f"Correction ({record.change_unit})"
    return Plot(
        f"{'Temperature' if record.range_unit == '°C' else 'Reading'} ({record.range_unit})", axis, tuple(traces)
    )


def comparison_remarks(found: Recalibration) -> list[tuple[str, str]]:
    """Each with its tone."""
    record = found.record
    if not found.largest:
        comparable = found.earlier and record.intervention == "none"
        return (
            [("warning", "It cannot be compared with the record before it. Check its range and coefficients.")]
            if comparable
            else []
        )
    at, change = found.largest
    place = f" at {number_text(at, 6)} {record.range_unit}" if record.range_text else ""
    text = (
        f"The largest change since {change.earlier.measured_on} is {number_text(change.size, 3)} "
        f"{record.change_unit}{place}."
    )
    remarks = [("", text)]
    if found.is_beyond_limit:
        consequence = " Approving this record quarantines the standard." if record.is_draft else ""
        remarks = [
            (
                "bad",
                f"{text} That is beyond its limit of {number_text(record.limit_at(at), 3)} "
                f"{record.change_unit}.{consequence}",
            )
        ]
    if found.looks_reversed:
        remarks.append(
            (
                "warning",
                "Its values mirror the previous ones. Check whether the certificate gives corrections or errors.",
            )
        )
    return remarks


def _along(record: CalibrationRecord, state: State, baseline: State) -> dict[float, float]:
    try:
        return {at: state.since(baseline, at) for at in record.places(COMPARED_PLACES)}
    except MetrologyError:
        return {}
