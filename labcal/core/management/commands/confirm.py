from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from labcal.core.errors import ConflictError
from labcal.core.models import User
from labcal.core.services.accounts import confirm_owner


class Command(BaseCommand):
    help = "Lets an account sign after a password link. First ask its owner whether they chose the password."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username")

    def handle(self, *_: Any, username: str, **options: Any) -> None:
        account = User.objects.filter(username=username).first()
        if not account:
            raise CommandError(f"There is no account “{username}”.")
        if account.awaits_confirmation and input(f"{account.confirmation_question} [y/N] ").lower() not in ("y", "yes"):
            raise CommandError("Nothing was changed.")
        try:
            confirm_owner(actor=None, account=account, seen=account.credentials_fingerprint)
        except ConflictError as error:
            raise CommandError(error) from error
        self.stdout.write(f"{username} is confirmed.")
