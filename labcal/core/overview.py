from django.urls import reverse

from labcal.core.models import Job, User
from labcal.core.panels import LONGEST, Item, Panel


def panels(user: User) -> list[Panel]:
    failed = Job.objects.filter(status=Job.Status.FAILED)[:LONGEST]
    items = [Item(job.description, job.subject_url, job.error, job.status) for job in failed]
    return [Panel("Failed jobs", items, reverse("job_list"))]
