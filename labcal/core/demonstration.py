"""The demo laboratory. Each app adds its part in a `demo` module, through the ordinary services."""

import secrets
from dataclasses import dataclass
from datetime import date, timedelta
from typing import TypeVar

from labcal.core import parts
from labcal.core.models import Approvable, Job, Laboratory, User
from labcal.core.roles import Role
from labcal.core.services import accounts, approvals, jobs, writing
from labcal.core.services.laboratory import found_laboratory

A = TypeVar("A", bound=Approvable)
ACCOUNTS = {
    "technician": Role.TECHNICIAN,
    "manager": Role.QUALITY_MANAGER,
    "auditor": Role.AUDITOR,
    "admin": Role.ADMINISTRATOR,
}


@dataclass(frozen=True)
class Demo:
    technician: User
    manager: User
    today: date

    def days_ago(self, days: int) -> date:
        return self.today - timedelta(days=days)

    def approved(self, record: A) -> A:
        return approvals.approve(actor=self.manager, record=approvals.save_draft(actor=self.technician, record=record))


def build_demo() -> dict[str, str]:
    """Fill an empty installation, whole or not at all. Returns each account's generated password."""
    passwords = {username: secrets.token_urlsafe(12) for username in ACCOUNTS}
    with writing.exclusively():
        users = _found(passwords)
        demo = Demo(technician=users["technician"], manager=users["manager"], today=Laboratory.current().today())
        for part in parts.discover("demo"):
            part.populate(demo)
            jobs.run_queued()
        if failed := Job.objects.filter(status=Job.Status.FAILED).first():
            raise RuntimeError(f"{failed}: {failed.error}")
    return passwords


def _found(passwords: dict[str, str]) -> dict[str, User]:
    users = {
        username: User(username=username, full_name=f"Demo {role.label.lower()}", roles=[role.value])
        for username, role in ACCOUNTS.items()
    }
    laboratory = Laboratory(
        name="LabCal Demonstration Laboratory",
        address="1 Example Street\nExampletown",
        number_pattern="DEMO-{year}-{number:4}",
        is_demo=True,
    )
    admin = found_laboratory(laboratory=laboratory, administrator=users["admin"], password=passwords["admin"])
    for username, user in users.items():
        if user is not admin:
            accounts.save_account(actor=admin, account=user)
            accounts.set_password(account=user, password=passwords[username])
    return users
