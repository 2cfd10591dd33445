from instruments.services import notices
from instruments.services.moving_in import imports
from labcal.celery import app
from labcal.core.services import jobs


@app.task(name=notices.ALERT_TASK)
def alert(job_id: int) -> None:
    jobs.perform(job_id, notices.send_alert)


@app.task(name=notices.DIGEST_TASK)
def digest(job_id: int) -> None:
    jobs.perform(job_id, notices.send_digest)


@app.task(name=imports.TASK)
def import_sheet(job_id: int) -> None:
    jobs.perform(job_id, imports.work)
