from labcal.celery import app
from labcal.core.services import daily, jobs


@app.task(name="core.sweep")
def sweep() -> None:
    jobs.sweep()
    daily.request_due()
