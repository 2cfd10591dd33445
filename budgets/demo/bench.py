"""A technician's steps, in short."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, Self

from budgets.models import Observation, Point, Procedure, Session
from budgets.services import observations, orders, points, readings, sessions
from budgets.services.sheet import columns_of
from instruments.demo import equipment
from instruments.models import Customer, Instrument
from instruments.services.register import save_instrument
from labcal.core.demonstration import Demo
from labcal.metrology.observations import AnyTest


def thermometer(demo: Demo, serial_number: str, kind: str, model: str, owner: str, **fields: Any) -> Instrument:
    customer = Customer.objects.get(name=owner)
    instrument = Instrument(
        serial_number=serial_number, kind=kind, maker="Example Instruments", model=model, customer=customer, **fields
    )
    return save_instrument(actor=demo.technician, instrument=instrument)


def about(mean: float, swing: float, count: int, places: int) -> list[str]:
    """Readings that lie alternately below and above their mean."""
    return [f"{mean + (swing if cycle % 2 else -swing):.{places}f}" for cycle in range(count)]


@dataclass(frozen=True)
class Bench:
    demo: Demo
    session: Session
    on: date

    @classmethod
    def start(cls, demo: Demo, title: str, procedure: Procedure, *items: Instrument, days_ago: int) -> Self:
        session = Session(
            title=title, procedure=procedure, ambient_temperature=23, ambient_variation=1, ambient_humidity=45
        )
        session = sessions.start_session(actor=demo.technician, session=session, instruments=items)
        for order in session.placed_orders():
            order.received_on, order.condition = demo.days_ago(days_ago + 2), "Undamaged"
            orders.save_order(actor=demo.technician, order=order)
        return cls(demo, session, demo.days_ago(days_ago))

    def point(self, nominal: float, columns: Sequence[Sequence[str]], *, using: dict[str, str], **fields: Any) -> Point:
        """`columns` are in the run sheet's order. `using` names equipment by asset number."""
        fields |= {name: equipment(asset_number) for name, asset_number in using.items()}
        point = Point(session=self.session, nominal=nominal, measured_on=self.on, **fields)
        points.save_point(actor=self.demo.technician, point=point)
        values = {
            column.cell(cycle): Decimal(text)
            for column, texts in zip(columns_of(point), columns, strict=bool(columns))
            for cycle, text in enumerate(texts, start=1)
        }
        readings.record_readings(actor=self.demo.technician, point=point, values=values)
        return point

    def observe(self, instrument: Instrument, test: AnyTest) -> None:
        observation = Observation(session=self.session, instrument=instrument, test=test)
        observations.save_observation(actor=self.demo.technician, observation=observation)
