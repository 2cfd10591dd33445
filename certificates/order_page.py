from typing import Any

from budgets.services.evaluations import Standing
from certificates.models import Certificate
from certificates.services import checks
from labcal.core.models import User


def section(standing: Standing, user: User) -> tuple[str, Any]:
    is_judged = standing.state in ("ready", "blocked")
    return "certificates/parts/order_certificates.html", {
        "certificates": standing.order.certificates.defer(*Certificate.TEXTS),
        "checks": checks.before_submitting(standing, user) if is_judged else None,
    }
