from django.urls import reverse

from budgets.models import Session
from certificates.models import Certificate
from labcal.core.checklist import Step


def steps() -> list[Step]:
    if Certificate.objects.filter(issued_at__isnull=False).exists():
        return [Step("Review and sign it", "", "", is_done=True)]
    session, waiting = (
        Session.objects.filter(status="open").first(),
        Certificate.objects.filter(status="in_review").only("id").first(),
    )
    sessions = session.get_absolute_url() if session else reverse("session_list")
    review = waiting.get_absolute_url() if waiting else reverse("certificate_list")
    return [
        Step(
            "Submit the results",
            "The session says what, if anything, is still missing.",
            sessions,
            Certificate.objects.exclude(status="draft").exists(),
        ),
        Step(
            "Review and sign it", "The certificate then gets its number and its PDF.", review, False, "Quality manager"
        ),
    ]
