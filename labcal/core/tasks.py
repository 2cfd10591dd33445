from typing import Any

from celery.signals import after_task_publish
from django.conf import settings

from labcal.celery import app
from labcal.core.services import daily, jobs


@app.task(name="core.sweep")
def sweep() -> None:
    jobs.sweep()
    daily.request_due()


@after_task_publish.connect
def show_that_beat_lives(sender: str, **_: Any) -> None:
    """Beat answers no ping, so its health check reads this file's date."""
    if sender == sweep.name:
        (settings.LABCAL_DATA / "beat-alive").touch()
