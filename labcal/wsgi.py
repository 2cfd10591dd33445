import os

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "labcal.settings")
_django = get_wsgi_application()

from labcal.core.outages import answering_503  # noqa: E402  (it needs Django set up)

application = answering_503(_django)
