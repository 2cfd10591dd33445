from budgets.services import evaluations
from budgets.services.logs import imports
from labcal.celery import app
from labcal.core.services import jobs


@app.task(name=evaluations.TASK)
def evaluate(job_id: int) -> None:
    jobs.perform(job_id, evaluations.evaluate)


@app.task(name=imports.TASK)
def import_logs(job_id: int) -> None:
    jobs.perform(job_id, imports.work)
