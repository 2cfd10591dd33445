from certificates.services import issuing
from labcal.celery import app
from labcal.core.services import jobs


@app.task(name=issuing.TASK)
def issue(job_id: int) -> None:
    jobs.perform(job_id, issuing.issue)
