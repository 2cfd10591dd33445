from typing import Any

from budgets.models import Session
from certificates.models import Certificate


def section(session: Session) -> tuple[str, Any]:
    statuses = Certificate.objects.filter(order__sessions=session).values_list("status", flat=True)
    return "certificates/parts/session_actions.html", set(statuses)
