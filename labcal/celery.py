import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "labcal.settings")

app = Celery("labcal")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
