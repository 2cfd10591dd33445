"""A customer is known by name, and among namesakes by address."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import partial
from typing import Any

from instruments.models import Customer
from instruments.services.moving_in.measures import RowError
from instruments.services.moving_in.sheets import Row, Sheet, labels_of
from instruments.services.moving_in.steps import Step, altered, changes, differences, guarded, identity, stated, step
from instruments.services.register import save_customer
from labcal.core.models import User


def customers_by_name() -> defaultdict[str, list[Customer]]:
    named = defaultdict(list)
    for customer in Customer.objects.all():
        named[identity(customer.name)].append(customer)
    return named


def at_address(customers: list[Customer], address: str) -> list[Customer]:
    return [each for each in customers if identity(each.address) == identity(address)]


class CustomerPlanner:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.labels, self.known = sheet, labels_of(sheet.fields), customers_by_name()
        self.mentions = Counter(identity(row.values.get("name", "")) for row in sheet.rows)
        self.seen: dict[tuple[str, str], int] = {}

    def steps(self) -> Iterator[Step]:
        for row in self.sheet.rows:
            yield guarded([row], row.values.get("name", ""), self.labels, partial(self._plan, row))

    def _plan(self, row: Row) -> Step:
        values = _converted(row.values)
        name, address = values.get("name", ""), values.get("address", "")
        if not any(map(str.isalnum, name)):
            raise RowError("The row gives no customer's name.")
        if (first := self.seen.setdefault((identity(name), identity(address)), row.line)) != row.line:
            raise RowError(f"Line {first} has the same name and address. Leave one of the two out.")
        if not (existing := self._existing(name, address)):
            values = _converted(self.sheet.defaults) | values
            Customer(**values).full_clean()
            facts = stated({key: each for key, each in values.items() if key != "name"}, self.labels)
            return step([row], "new", name, [facts], partial(_save, Customer(), values))
        if differing := differences(existing, values):
            details = changes(existing, differing, self.labels)
            return step([row], "changed", name, details, partial(_save, existing, differing))
        return step([row], "same", name)

    def _existing(self, name: str, address: str) -> Customer | None:
        found = self.known[identity(name)]
        if len(found) > 1 or self.mentions[identity(name)] > 1:
            namesakes, found = found, at_address(found, address)
            if len(found) > 1 or (namesakes and not found and not address):
                raise RowError(f"Several customers are called {name}, and the address does not tell which this is.")
        return found[0] if found else None


def _converted(given: dict[str, Any]) -> dict[str, Any]:
    values = dict(given)
    town = " ".join(filter(None, [values.pop("postcode", ""), values.pop("town", "")]))
    if address := "\n".join(filter(None, [values.get("address"), town, values.pop("country", "")])):
        values["address"] = address
    if "prints_due_dates" in values:
        values["prints_due_dates"] = values["prints_due_dates"] == "yes"
    return values


def _save(customer: Customer, values: dict[str, Any], actor: User, reason: str) -> Customer:
    return save_customer(actor=actor, customer=altered(customer, values), reason=reason)
