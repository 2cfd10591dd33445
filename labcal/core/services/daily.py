"""Once a day, in the laboratory's morning. Each app names its tasks in a `daily` module."""

from zoneinfo import ZoneInfo

from django.utils import timezone

from labcal.core import parts
from labcal.core.models import Job, Laboratory
from labcal.core.services import jobs, writing

FROM_HOUR = 6


def request_due() -> None:
    """Harmless to call at any time and from several processes, so a day is missed only if LabCal is off all day."""
    if not (laboratory := Laboratory.objects.first()):
        return
    now = timezone.now().astimezone(ZoneInfo(laboratory.time_zone))
    morning = now.replace(hour=FROM_HOUR, minute=0, second=0, microsecond=0)
    for task, description in (entry for app in parts.discover("daily") for entry in app.tasks().items()):
        requested = Job.objects.filter(task=task, queued_at__gte=morning)
        if now < morning or requested.exists():
            continue
        with writing.exclusively():
            if not requested.exists():
                jobs.enqueue(task=task, subject=laboratory, description=description)
