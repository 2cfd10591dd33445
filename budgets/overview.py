from django.db.models import Exists, OuterRef, Value
from django.db.models.functions import Upper
from django.db.models.lookups import Exact
from django.urls import reverse

from budgets.models import Procedure, Session
from labcal.core.models import AuditEntry, User
from labcal.core.panels import Panel
from labcal.core.roles import Right


def panels(user: User) -> list[Panel]:
    sessions = Session.objects.filter(status=Session.Status.OPEN).select_related("procedure", "started_by")
    shown = [
        Panel.of(
            "Open sessions",
            sessions,
            lambda session: f"{session.procedure.name} · {session.started_by}, {session.started_on}",
            all_url=reverse("session_list"),
            empty="No session is open.",
        )
    ]
    if user.may(Right.APPROVE):
        # A starter that nobody has touched asks for no decision.
        worked_on = AuditEntry.objects.filter(record_type="procedure", record_id=OuterRef("pk"), actor__isnull=False)
        drafts = Procedure.objects.filter(Exists(worked_on), status=Procedure.Status.DRAFT)
        shown.append(Panel.of("Procedures to approve", drafts, lambda _: "", all_url=reverse("procedure_list")))
    return shown


def search_further(text: str) -> list[Panel]:
    # SQLite spells iexact with LIKE, which the index of titles does not serve.
    sessions = Session.objects.filter(Exact(Upper("title"), Upper(Value(text)))).select_related("procedure")
    return [Panel.of("Sessions", sessions, lambda session: session.procedure.name)]
