"""The columns of a point's run sheet, in the order in which the procedure reads them."""

from dataclasses import dataclass

from budgets.models import Order, Point
from budgets.models.readings import Cell
from instruments.models import Instrument
from labcal.metrology.method import Method, Side
from labcal.metrology.units import base_unit


@dataclass(frozen=True)
class Column:
    instrument: Instrument
    channel: int
    visit: int
    reversed: bool
    side: Side
    unit: str
    # The orders whose results depend on it.
    orders: tuple[Order, ...]
    detail: str

    def __str__(self) -> str:
        return f"{self.instrument}, {self.detail}" if self.detail else str(self.instrument)

    @property
    def key(self) -> tuple[int, int, int, bool]:
        return self.instrument.pk, self.channel, self.visit, self.reversed

    @property
    def name(self) -> str:
        return "-".join(str(int(part)) for part in self.key)

    @property
    def is_locked(self) -> bool:
        return any(order.status in Order.LOCKED for order in self.orders)

    def cell(self, cycle: int) -> Cell:
        return Cell(*self.key, cycle)


def columns_of(point: Point) -> list[Column]:
    method, orders = point.session.procedure.method, point.measured_orders()
    references = [_columns(point, each, "reference", orders, method) for each in point.read_references]
    items = [_columns(point, order.instrument, "item", [order], method) for order in orders]
    outward = (
        references[:1] + items + references[1:] if method.cycle == "symmetric_two_references" else references + items
    )
    return [
        column
        for visit, thermometers in ((1, outward), (2, outward[::-1]))
        for columns in thermometers
        for column in columns
        if column.visit == visit
    ]


def _columns(point: Point, instrument: Instrument, side: Side, orders: list[Order], method: Method) -> list[Column]:
    slots, columns = method.slots(side, base_unit(instrument.unit)), []
    visits = ("before", "after") if method.cycle == "blocks" else ("first", "second")
    for channel in range(1, instrument.channels + 1):
        for visit, reversed_ in slots:
            details = [
                f"channel {channel}" if instrument.channels > 1 else "",
                visits[visit - 1] if slots[-1][0] > 1 else "",
                "reversed" if reversed_ else "",
            ]
            detail = ", ".join(filter(None, details))
            unit = point.unit_of(instrument)
            columns.append(Column(instrument, channel, visit, reversed_, side, unit, tuple(orders), detail))
    return columns
