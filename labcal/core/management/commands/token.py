from typing import Any

from django.core.exceptions import PermissionDenied
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError

from labcal.core.models import User
from labcal.core.services.tokens import create_token


class Command(BaseCommand):
    help = "Prints a new API token with an account's rights."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--signing", action="store_true", help="a quality manager's token that may also sign")

    def handle(self, *args: Any, username: str, signing: bool, **options: Any) -> None:
        try:
            owner = User.objects.get(username=username, is_active=True)
        except User.DoesNotExist:
            raise CommandError(f"There is no active account “{username}”.") from None
        except DatabaseError as error:
            raise CommandError(
                f"No laboratory can be read ({error}). Use the LABCAL_DATA and DATABASE_URL of `labcal serve`."
            ) from error
        try:
            _, secret = create_token(
                owner=owner, name="Made at the command line", may_sign=signing, at_command_line=True
            )
        except PermissionDenied as error:
            raise CommandError(error) from error
        self.stdout.write(secret)
