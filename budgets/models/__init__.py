from budgets.models.evaluations import Evaluation
from budgets.models.log_imports import LogImport
from budgets.models.observations import Observation
from budgets.models.orders import Order
from budgets.models.points import Omission, Point
from budgets.models.procedures import Procedure
from budgets.models.readings import Reading
from budgets.models.rosters import Roster
from budgets.models.sessions import Placement, Session

__all__ = [
    "Evaluation",
    "LogImport",
    "Observation",
    "Omission",
    "Order",
    "Placement",
    "Point",
    "Procedure",
    "Reading",
    "Roster",
    "Session",
]
