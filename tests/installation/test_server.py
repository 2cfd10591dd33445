from tests.installation import job
from tests.installed import Installation
from tests.services import Redis


def test_the_main_job_on_postgresql_with_a_worker_on_redis(tmp_path, postgresql):
    with (
        Redis() as redis,
        Installation(tmp_path, DATABASE_URL=postgresql.new_database(), CELERY_BROKER_URL=redis.url) as server,
    ):
        server.serve().found()
        technician, manager = server.client("technician"), server.client("manager")
        server.start_as_composed("worker")
        job.do_the_main_job(server)
        assert {each["status"] for each in manager.get("jobs/")["results"]} == {"done"}
        assert not list(server.data.glob("*.sqlite3"))

        server.kill("worker")
        session = technician.get("sessions/")["results"][0]
        waiting = technician.post(session["url"] + "calculate/")
        assert technician.get(waiting["url"])["status"] == "queued"
        server.start_as_composed("worker")
        technician.wait_for(waiting["url"], status="done")
