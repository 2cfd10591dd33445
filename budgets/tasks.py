from budgets.services import evaluations
from labcal.celery import app
from labcal.core.services import jobs


@app.task(name=evaluations.TASK)
def evaluate(job_id: int) -> None:
    jobs.perform(job_id, evaluations.evaluate)
