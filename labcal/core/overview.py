from django.urls import reverse

from labcal.core.models import Job, User
from labcal.core.panels import LONGEST, Item, Panel
from labcal.core.roles import Right


def panels(user: User) -> list[Panel]:
    failed = Job.objects.filter(status=Job.Status.FAILED)[:LONGEST]
    items = [Item(job.description, job.subject_url, job.error, job.status) for job in failed]
    shown = [Panel("Failed jobs", items, reverse("job_list"))]
    if user.may(Right.ADMINISTER) and User.objects.count() == 1:
        note = "Signing takes a second person, unless the laboratory's profile says otherwise."
        shown.append(Panel("Accounts", [Item("Add an account for each colleague", reverse("user_new"), note)]))
    return shown
