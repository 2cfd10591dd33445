"""Mail to the quality managers, where mail is configured. Home shows the same."""

from instruments.models import Doubt
from instruments.services.due import due_soon
from labcal.core.models import Laboratory
from labcal.core.services import jobs, mail

ALERT_TASK, DIGEST_TASK = "instruments.alert", "instruments.digest"


def request_alert(doubt: Doubt) -> None:
    if mail.is_configured():
        jobs.enqueue(task=ALERT_TASK, subject=doubt, description=f"Telling the quality managers of the {doubt}")


def send_alert(doubt_id: int) -> None:
    doubt = Doubt.objects.get(pk=doubt_id)
    lines = [doubt.finding, f"Work measured with it from {doubt.last_good_on} to {doubt.found_on} needs your decision."]
    mail.tell_quality_managers(f"{doubt.instrument} is outside its limit", [*lines, mail.address_of(doubt)])


def send_digest(laboratory_id: int) -> None:
    doubts = [
        f"{doubt} waits for a decision. {mail.address_of(doubt)}" for doubt in Doubt.objects.filter(decided_at=None)
    ]
    due = [
        f"{each.instrument}: {each.text} {mail.address_of(each.instrument)}"
        for each in due_soon(Laboratory.current().today())
    ]
    if doubts or due:
        mail.tell_quality_managers(f"{len(due)} due, {len(doubts)} in doubt", [*doubts, *due])
