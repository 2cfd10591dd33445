"""The database, the file store and the broker."""

import os

from labcal import environment

LABCAL_DATA = environment.data_folder()
DATABASES = {"default": environment.database(LABCAL_DATA)}
MEDIA_ROOT = LABCAL_DATA / "files"
STORAGES = {
    "default": environment.file_store(),
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}

# A job that has been silent for this long is queued again.
LABCAL_RECOVERY_SECONDS = environment.recovery_seconds()
LABCAL_SWEEP_SECONDS = LABCAL_RECOVERY_SECONDS / 3

# Without a broker, `labcal serve` runs the same tasks in a thread of its own.
LABCAL_EMBEDDED = not os.environ.get("CELERY_BROKER_URL")
CELERY_BROKER_URL = os.environ.get("CELERY_BROKER_URL") or "memory://"
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_TRANSPORT_OPTIONS = {"socket_connect_timeout": 2, "socket_timeout": 5}
CELERY_TASK_IGNORE_RESULT = True
# The sweep recovers a lost job long before Redis's visibility timeout delivers its message again, and a second
# delivery finds the job claimed. Late acknowledgement is here so that a busy worker reserves nothing more.
CELERY_TASK_ACKS_LATE = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
# A running job needs no broker. Celery 6 would cancel it by default.
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = False
# Frees a worker from a job that hangs.
CELERY_TASK_TIME_LIMIT = 2 * 3600
CELERY_BEAT_SCHEDULE = {
    "sweep": {"task": "core.sweep", "schedule": LABCAL_SWEEP_SECONDS, "options": {"expires": LABCAL_RECOVERY_SECONDS}}
}
# Kept in memory: there is no schedule file to damage, and a second beat does no harm.
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"
