from certificates.services import impacts, issuing, reports
from labcal.celery import app
from labcal.core.services import jobs


@app.task(name=issuing.TASK)
def issue(job_id: int) -> None:
    jobs.perform(job_id, issuing.issue)


@app.task(name=impacts.TASK)
def review_impact(job_id: int) -> None:
    jobs.perform(job_id, impacts.run)


@app.task(name=reports.TASK)
def report_impact(job_id: int) -> None:
    jobs.perform(job_id, reports.make_impact_report)
