import signal
import socket
import sys
from typing import Any

import waitress
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.core.servers.basehttp import get_internal_wsgi_application
from django.db import OperationalError, connections
from django.urls import reverse

from labcal.core import embedded, pdf, starting
from labcal.core.demonstration import build_demo
from labcal.core.limits import LARGEST_UPLOAD
from labcal.core.models import Laboratory
from labcal.core.services.laboratory import setup_code

EVERY_INTERFACE = ("0.0.0.0", "::")


class Command(BaseCommand):
    help = "Migrates the database and serves LabCal."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--demo", action="store_true", help="fill an empty data folder with a demo laboratory")
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=8000)

    def handle(self, *_: Any, demo: bool, host: str, port: int, **options: Any) -> None:
        listener = self._bind(host, port)
        local_host = "127.0.0.1" if host in EVERY_INTERFACE else _bracketed(host)
        settings.LABCAL_LOCAL_URL = f"http://{local_host}:{listener.getsockname()[1]}"
        try:
            pdf.require_pango()
            starting.claim_data_folder()
            with starting.one_at_a_time():
                call_command("migrate", interactive=False, verbosity=0)
                if demo:
                    self._fill_with_demo()
        except ImproperlyConfigured as error:
            raise CommandError(error) from error
        except OperationalError as error:
            raise CommandError(f"The database cannot be reached: {error}") from error
        if settings.LABCAL_EMBEDDED:
            embedded.start_worker()
        self._announce(host)
        connections.close_all()
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
        scheme = "https" if settings.LABCAL_URL.startswith("https://") else "http"
        application = get_internal_wsgi_application()
        waitress.serve(
            application,
            sockets=[listener],
            threads=8,
            url_scheme=scheme,
            ident="LabCal",
            max_request_body_size=LARGEST_UPLOAD + 2**20,
        )

    def _bind(self, host: str, port: int) -> socket.socket:
        """Bound first, so that a taken port is reported at once; it listens only when all is ready."""
        listener = socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET)
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            listener.bind((host, port))
        except (OSError, OverflowError) as error:
            raise CommandError(f"Cannot serve on {host}:{port} ({error}). Choose another with --port.") from error
        if host not in EVERY_INTERFACE:
            settings.ALLOWED_HOSTS.append(_bracketed(host))
        return listener

    def _fill_with_demo(self) -> None:
        laboratory = Laboratory.objects.first()
        if laboratory and not laboratory.is_demo:
            raise CommandError(
                f"{laboratory} is a real laboratory. For the demo, set LABCAL_DATA to an empty folder "
                "and leave DATABASE_URL unset."
            )
        if laboratory:
            self._say("The demo is already here. `labcal changepassword USERNAME` sets a new password.")
            return
        self._say("Building the demo laboratory…")
        passwords = build_demo()
        self._say("Accounts and their passwords, shown only now:")
        for username, password in passwords.items():
            self._say(f"  {username:<12}{password}")

    def _announce(self, host: str) -> None:
        address = settings.LABCAL_URL or settings.LABCAL_LOCAL_URL
        self._say(f"Data folder: {settings.LABCAL_DATA}")
        self._say(f"LabCal is at {address}/")
        if host in EVERY_INTERFACE and not settings.LABCAL_URL:
            self._say("Other computers are refused until LABCAL_URL holds the address that they will use.")
        if not Laboratory.objects.exists():
            self._say(f"Set up your laboratory at {address}{reverse('first_run')}?code={setup_code()}")

    def _say(self, line: str) -> None:
        self.stdout.write(line)
        self.stdout.flush()


def _bracketed(host: str) -> str:
    return f"[{host}]" if ":" in host else host
