"""Copies everything that an order's results depend on from the records into a worksheet."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any, cast

from msgspec.structs import replace

from budgets.models import Observation, Omission, Order, Point, Procedure, Reading, Session
from budgets.models.points import EQUIPMENT
from instruments.models import Instrument
from instruments.services.equipment import Equipment, UnusableError, described
from labcal.core.models import Laboratory
from labcal.metrology import worksheet as sheet
from labcal.metrology.method import Reporting
from labcal.metrology.worksheet import Remark, Worksheet

# By point, instrument and channel, then by cycle, visit and polarity: text, unit and status.
_Readings = dict[tuple[int, int, int], dict[tuple[int, int, bool], tuple[str, str, str]]]


@dataclass
class _Run:
    """One session's rows."""

    points: list[Point]
    omitted: set[tuple[int, int]]
    observations: list[Observation]
    readings: _Readings


@dataclass
class Gatherer:
    """Reads what several orders share only once, so use a new one after any change."""

    equipment: Equipment = field(default_factory=Equipment)
    laboratory: Laboratory = field(default_factory=Laboratory.current)
    _runs: dict[int, _Run] = field(default_factory=dict)
    _references: dict[int, tuple[sheet.Reference, ...]] = field(default_factory=dict)

    def worksheet(self, order: Order) -> Worksheet:
        sessions = sessions_of(order)
        procedures = list(dict.fromkeys(session.procedure for session in sessions))
        problems, warnings = _procedure_remarks(procedures, order.is_amending)
        points = []
        for point in self.points(order, sessions):
            try:
                points.append(self._point(point, order.instrument, procedures.index(point.session.procedure)))
            except UnusableError as error:
                problems.append(Remark(message=str(error), origin=error.record.origin))
            if not order.instrument.covers(point.nominal):
                message = f"{point.label} is outside the range of {order.instrument}, {order.instrument.range_text}."
                warnings.append(Remark(message=message, origin=point.origin))
            if order.received_on and point.measured_on < order.received_on:
                message = (
                    f"It was measured on {point.measured_on}, before its receipt on {order.received_on}. Correct one."
                )
                problems.append(Remark(message=message, origin=order.origin))
        if order.customer_id != order.instrument.customer_id and not order.is_amending:
            owner, addressee = (
                customer or "this laboratory" for customer in (order.instrument.customer, order.customer)
            )
            message = f"{order.instrument} belongs to {owner}, but its order is for {addressee}."
            warnings.append(Remark(message=message, origin=order.origin))
        return Worksheet(
            item=described(order.instrument),
            procedures=tuple(sheet.Procedure(origin=each.origin, method=each.method) for each in procedures),
            reporting=_reporting(order, procedures[0]),
            points=tuple(points),
            scope=self.laboratory.scope_for(order.instrument.kind),
            problems=tuple(dict.fromkeys(problems)),
            warnings=tuple(dict.fromkeys(warnings)),
        )

    def points(self, order: Order, sessions: list[Session]) -> list[Point]:
        """Those at which the order's instrument is measured, as they were measured."""
        runs = [self._run(session) for session in sessions]
        points = [point for run in runs for point in run.points if (point.pk, order.pk) not in run.omitted]
        return sorted(points, key=lambda point: (point.measured_on, point.pk))

    def _point(self, point: Point, item: Instrument, procedure: int) -> sheet.Point:
        beyond = self._run(point.session).readings.get((point.pk, item.pk, item.channels + 1), {})
        if any(status == Reading.Status.CURRENT for _, _, status in beyond.values()):
            raise UnusableError(
                f"{item} has readings on more channels than it is now said to have. Set that back.", item
            )
        return sheet.Point(
            origin=point.origin,
            nominal=point.nominal,
            measured_on=point.measured_on,
            source=self._source(point, item),
            references=self._references_at(point),
            channels=tuple(self._series(point, item, channel) for channel in range(1, item.channels + 1)),
            procedure=procedure,
            stage=cast(sheet.Stage, point.stage),
            direction=cast(sheet.Direction, point.direction),
            immersion_depth=point.immersion_depth,
            hole_diameter=point.hole_diameter,
        )

    def _source(self, point: Point, item: Instrument) -> sheet.Source:
        source = point.source
        if item.can_be_source and item != source:
            raise UnusableError(f"{item} is not the source at {point.label}. Leave it out of that point.", point)
        return self.equipment.source(
            source,
            configuration=point.configuration,
            on=point.measured_on,
            nominal=point.nominal,
            is_item=item == source,
        )

    def _references_at(self, point: Point) -> tuple[sheet.Reference, ...]:
        if point.pk not in self._references:
            self._references[point.pk] = tuple(
                sheet.Reference(
                    instrument=described(reference),
                    calibration=self.equipment.reference(reference, on=point.measured_on, nominal=point.nominal),
                    series=self._series(point, reference, 1),
                )
                for reference in point.references
            )
        return self._references[point.pk]

    def _series(self, point: Point, instrument: Instrument, channel: int) -> sheet.Series:
        run, unit = self._run(point.session), point.unit_of(instrument)
        by_status: dict[str, list[sheet.Reading]] = defaultdict(list)
        for place, (text, entered_in, status) in sorted(
            run.readings.get((point.pk, instrument.pk, channel), {}).items()
        ):
            if status == Reading.Status.CURRENT and entered_in != unit:
                raise UnusableError(
                    f"At {point.label}, {instrument} was read in {entered_in}, but it is now set to {unit}. "
                    "Set it back, or enter the readings again.",
                    point,
                )
            by_status[status].append(sheet.Reading(*place, text))
        tests = [
            observation
            for observation in run.observations
            if (observation.instrument_id, observation.channel) == (instrument.pk, channel)
            and observation.point_id in (None, point.pk)
        ]
        if other := next((each for each in tests if each.unit != instrument.unit), None):
            raise UnusableError(
                f"“{other}” was recorded in {other.unit}, but it is now set to {instrument.unit}. Edit the test.", other
            )
        # The point's own test comes last, and so wins.
        by_aspect = {each.test.aspect: each for each in sorted(tests, key=lambda each: each.point_id is not None)}
        return sheet.Series(
            channel=channel,
            readings=tuple(by_status[Reading.Status.CURRENT]),
            excluded=tuple(by_status[Reading.Status.EXCLUDED]),
            readout=self.equipment.readout(
                point.readout_of(instrument), point.resistor, sensor=instrument, on=point.measured_on
            ),
            observations=tuple(sheet.Observation(origin=each.origin, test=each.test) for each in by_aspect.values()),
        )

    def _run(self, session: Session) -> _Run:
        if session.pk not in self._runs:
            self._runs[session.pk] = _Run(
                points=list(session.points.filter(is_discarded=False).select_related("technician", *EQUIPMENT)),
                omitted=set(Omission.objects.filter(point__session=session).values_list("point", "order")),
                observations=list(session.observations.select_related("instrument")),
                readings=_readings_of(session),
            )
        return self._runs[session.pk]


def sessions_of(order: Order) -> list[Session]:
    return list(order.sessions.exclude(status=Session.Status.CANCELLED).select_related("procedure").order_by("id"))


def _readings_of(session: Session) -> _Readings:
    found: _Readings = defaultdict(dict)
    rows = Reading.objects.filter(point__session=session).values_list(
        "point", "instrument", "channel", "cycle", "visit", "reversed", "text", "unit", "status"
    )
    for row in rows:
        found[row[:3]][row[3:6]] = row[6:]
    return found


def _reporting(order: Order, procedure: Procedure) -> Reporting:
    agreed = order.customer.decision_rule if order.customer else None
    chosen: dict[str, Any] = {
        "unit": order.unit,
        "tolerance": order.tolerance,
        "decision_rule": order.decision_rule or agreed,
    }
    return replace(procedure.reporting, **{name: value for name, value in chosen.items() if value})


def _procedure_remarks(procedures: list[Procedure], is_amending: bool) -> tuple[list[Remark], list[Remark]]:
    problems, warnings = [], []
    for procedure in procedures:
        # What is amended was measured while its procedure was approved.
        if procedure.status == Procedure.Status.RETIRED and not is_amending:
            message = f"{procedure} is retired. Edit the session and choose another procedure."
            problems.append(Remark(message=message, origin=procedure.origin))
        elif not procedure.is_approved and not is_amending:
            message = f"{procedure} has a newer version. To use that, edit the session and choose it."
            warnings.append(Remark(message=message, origin=procedure.origin))
        if procedure.reporting != procedures[0].reporting:
            message = f"{procedure} reports in another way than {procedures[0]}, which the certificate follows."
            warnings.append(Remark(message=message, origin=procedure.origin))
    return problems, warnings
