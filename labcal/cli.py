"""The `labcal` command: Django's command runner with LabCal's settings."""

import os
import sys

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line

from labcal.environment import lone_demo_folder

_ABOUT_A_LABORATORY = ("token", "changepassword", "confirm", "backup", "verify", "validate")
USAGE = """\
LabCal: from readings to a signed temperature calibration certificate.

  labcal serve [--demo] [--host H] [--port N]   migrate and serve
  labcal token [--signing] USERNAME             print a new API token for an account
  labcal changepassword USERNAME                set an account's password; --no-two-step also ends its second factor
  labcal confirm USERNAME                       let an account sign again after a password link
  labcal backup FILE                            write the whole laboratory to one archive
  labcal restore FILE                           restore one into an empty database
  labcal verify [--head HASH]                   check the audit chain, the files and every certificate
  labcal validate [--report FILE]               run the published cases on this installation
  labcal help --commands                        list Django's own commands too

Settings come from LABCAL_DATA, DATABASE_URL, CELERY_BROKER_URL and LABCAL_URL; docs/server.md has them all.\
"""


def main() -> None:
    if sys.argv[1:] in ([], ["-h"], ["--help"], ["help"]):
        print(USAGE)
        return
    if sys.argv[1] in _ABOUT_A_LABORATORY and (demo := lone_demo_folder()):
        print(f"labcal: using the demo in {demo}.", file=sys.stderr)
        os.environ["LABCAL_DATA"] = str(demo)
    # Not setdefault: another project's settings, left in the shell, must not redirect LabCal.
    os.environ["DJANGO_SETTINGS_MODULE"] = "labcal.settings"
    try:
        import labcal.settings  # noqa: F401  (Django would report a bad setting as "unknown command")
    except ImproperlyConfigured as error:
        sys.exit(f"labcal: {error}")
    execute_from_command_line(sys.argv)
