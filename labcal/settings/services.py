"""The database, the file store and the broker."""

import os

from labcal import environment

LABCAL_DATA = environment.data_folder()
DATABASES = {"default": environment.database(LABCAL_DATA)}
MEDIA_ROOT = LABCAL_DATA / "files"

# Without a broker, `labcal serve` runs the same tasks in a thread of its own.
LABCAL_EMBEDDED = not os.environ.get("CELERY_BROKER_URL")
CELERY_BROKER_URL = os.environ.get("CELERY_BROKER_URL") or "memory://"
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_TRANSPORT_OPTIONS = {"socket_connect_timeout": 2, "socket_timeout": 5}
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_ACKS_LATE = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_BEAT_SCHEDULE = {"sweep": {"task": "core.sweep", "schedule": 60, "options": {"expires": 60}}}
CELERY_BEAT_SCHEDULE_FILENAME = str(LABCAL_DATA / "beat-schedule")
