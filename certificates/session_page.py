from typing import Any

from budgets.models import Session


def section(session: Session) -> tuple[str, Any]:
    return "certificates/parts/submit_session.html", None
