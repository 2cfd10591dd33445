"""LabCal's settings, in a data folder of the tests' own."""

import atexit
import os
import shutil
import tempfile

for name in [name for name in os.environ if name.startswith("LABCAL_") and not name.startswith("LABCAL_TEST_")]:
    del os.environ[name]
os.environ["LABCAL_DATA"] = tempfile.mkdtemp(prefix="labcal-tests-")
os.environ["DATABASE_URL"] = os.environ.get("LABCAL_TEST_DATABASE_URL", "")
os.environ["CELERY_BROKER_URL"] = ""
atexit.register(shutil.rmtree, os.environ["LABCAL_DATA"], ignore_errors=True)

from labcal.settings import *  # noqa: E402, F403
from labcal.settings import DATABASES, LABCAL_DATA  # noqa: E402

if not os.environ["DATABASE_URL"]:
    # A file, so that threads lock each other as they do in use.
    DATABASES["default"]["TEST"] = {"NAME": str(LABCAL_DATA / "test.sqlite3")}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True
