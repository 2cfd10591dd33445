"""Makes a small backup of a fictional laboratory: `python -m tests.durability.sample_backup FILE [--demo]`.

Keep one of the demo, which has most kinds of record, in tests/durability/backups/ for each release; every later release
must restore them all. Its accounts have no usable password and no token, and its seal is a throwaway made here.
"""

import os
import sys

import django
from django.core.management import call_command


def main(target, *options):
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    os.environ.pop("LABCAL_TEST_DATABASE_URL", None)
    django.setup()
    call_command("migrate", verbosity=0)
    fill(as_demo="--demo" in options)
    call_command("backup", target)


def fill(*, as_demo):
    from django.contrib.auth.hashers import make_password

    from labcal.core.demonstration import build_demo
    from labcal.core.models import User
    from tests.laboratory import Lab

    if as_demo:
        build_demo()
    else:
        lab = Lab.found()
        lab.issued()
        lab.submitted(lab.measured(lab.thermometer("Č-2 温度計"), name="Second comparison"))
    User.objects.update(password=make_password(None))


if __name__ == "__main__":
    main(*sys.argv[1:])
