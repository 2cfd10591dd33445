from django.urls import reverse

from budgets.models import Procedure, Reading, Session
from labcal.core.checklist import Step


def steps() -> list[Step]:
    session, is_approved = (
        Session.objects.filter(status="open").first(),
        Procedure.objects.filter(status="approved").exists(),
    )
    sheet = session.get_absolute_url() if session else reverse("session_new")
    return [
        Step(
            "Approve a procedure",
            "Take the starter that fits, and adapt it if you like.",
            reverse("procedure_list"),
            is_approved,
            "Quality manager",
        ),
        Step(
            "Start a session and enter its readings",
            "Type them, paste them or drop a logger's file.",
            sheet,
            Reading.objects.exists(),
        ),
    ]
