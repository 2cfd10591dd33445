from labcal.celery import app
from labcal.core.services import jobs


@app.task(name="core.sweep")
def sweep() -> None:
    jobs.sweep()
