from getpass import getpass
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError, CommandParser

from labcal.core.models import User
from labcal.core.services import second_factors
from labcal.core.services.accounts import set_password


class Command(BaseCommand):
    help = "Sets an account's password. Unlike Django's own command, it leaves an audit entry."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--no-two-step", action="store_true", help="also turn off its two-step sign-in")

    def handle(self, *_: Any, username: str, no_two_step: bool, **options: Any) -> None:
        account = User.objects.filter(username=username).first()
        if not account:
            raise CommandError(f"There is no account “{username}”.")
        password = getpass("New password: ")
        if password != getpass("Once more: "):
            raise CommandError("The two passwords differ. Nothing was changed.")
        try:
            set_password(account=account, password=password, at_command_line=True)
        except ValidationError as error:
            raise CommandError(" ".join(error.messages)) from error
        if no_two_step and second_factors.is_enrolled(account):
            second_factors.remove(actor=None, account=account)
