from typing import Any

from instruments.models import Instrument

ORDERS_SHOWN = 20


def section(instrument: Instrument) -> tuple[str, Any]:
    return "budgets/parts/instrument_orders.html", instrument.orders.prefetch_related("sessions")[:ORDERS_SHOWN]
