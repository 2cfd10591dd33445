from budgets.models import Order, Procedure, Reading
from labcal.core.guards import frozen_once_approved
from labcal.core.triggers import Guard, changed

_ON_A_CERTIFICATE = """EXISTS (
    SELECT 1 FROM budgets_point AS point
    JOIN budgets_placement AS placement ON placement.session_id = point.session_id
    JOIN budgets_order AS visit ON visit.id = placement.order_id
    WHERE point.id = NEW.point_id AND visit.status = 'certified'
    AND NEW.instrument_id IN (visit.instrument_id, point.reference_id, point.second_reference_id)
    AND NOT EXISTS (SELECT 1 FROM budgets_omission WHERE point_id = point.id AND order_id = visit.id)
)"""
_KEPT = "A reading is never altered or deleted, only replaced or excluded."
_CERTIFIED = "The readings of a signed certificate cannot change."

GUARDS = [
    *frozen_once_approved(Procedure),
    Guard(
        Order, "UPDATE", _CERTIFIED, "OLD.status = 'certified' AND NEW.status <> 'certified' AND NOT NEW.is_amending"
    ),
    Guard(Reading, "DELETE", _KEPT),
    Guard(
        Reading, "UPDATE", _KEPT, f"(OLD.status <> 'current' OR {changed(Reading, other_than=['status', 'reason'])})"
    ),
    Guard(Reading, "UPDATE", _CERTIFIED, _ON_A_CERTIFICATE),
    Guard(Reading, "INSERT", _CERTIFIED, _ON_A_CERTIFICATE),
]
