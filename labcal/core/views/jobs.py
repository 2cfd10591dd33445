from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.html import format_html
from django.views.decorators.http import require_POST

from labcal.core.filters import JobFilter
from labcal.core.models import Job
from labcal.core.services import jobs
from labcal.core.templatetags.labcal import badge, when
from labcal.core.views.lists import Column, list_page
from labcal.core.views.pages import act, actor

COLUMNS = [
    Column("Job", lambda job: format_html('<a href="{}">{}</a>', job.subject_url, job)),
    Column("Queued", lambda job: when(job.queued_at), "queued_at"),
    Column("Status", lambda job: badge(job.status), "status"),
    Column("Attempts", lambda job: job.attempts),
    Column("Error", lambda job: job.error),
]


def job_list(request: HttpRequest) -> HttpResponse:
    empty = "Budgets and certificates are made in the background. Their jobs appear here."
    return list_page(request, Job.objects.all(), JobFilter, COLUMNS, title="Background jobs", empty=empty)


@require_POST
def job_retry(request: HttpRequest, pk: int) -> HttpResponse:
    job = get_object_or_404(Job, pk=pk)
    return act(request, lambda: jobs.retry(actor=actor(request), job=job), then=job.subject_url)
