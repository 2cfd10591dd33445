"""Every route that the URL resolver knows, each with an address at which the demo laboratory has something."""

from contextlib import contextmanager
from dataclasses import dataclass
from itertools import product

from django.db import transaction
from django.urls import URLResolver, get_resolver, reverse
from django.urls.converters import IntConverter

# Whole numbers are searched for, from 1 to these. Any other kind of argument needs an entry in `texts`.
HIGHEST_ID, HIGHEST_FURTHER = 60, 12


@dataclass(frozen=True)
class Route:
    name: str
    view: object
    converters: dict

    @property
    def is_api(self):
        return hasattr(self.view, "cls")

    @property
    def api_methods(self):
        return [method.upper() for method in getattr(self.view, "actions", ["get"]) if method != "head"]

    @property
    def numbers(self):
        return [name for name, converter in self.converters.items() if isinstance(converter, IntConverter)]

    def path(self, arguments):
        """The argument "?" is the query."""
        in_path = {name: value for name, value in arguments.items() if name != "?"}
        return reverse(self.name, kwargs=in_path, query=arguments.get("?"))


def all_routes(resolver=None, converters=None):
    for entry in (resolver or get_resolver()).url_patterns:
        known = (converters or {}) | entry.pattern.converters
        if isinstance(entry, URLResolver):
            yield from all_routes(entry, known)
        else:
            assert entry.name, f"The route {entry.pattern} needs a name."
            yield Route(entry.name, entry.callback, known)


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def example_arguments(route, client, texts):
    """The first arguments at which `client`, who has every role, finds something; None where there are none."""
    fixed = texts.get(route.name, {})
    if unknown := route.converters.keys() - route.numbers - fixed.keys():
        raise LookupError(f"Give {route.name} an example of {sorted(unknown)} in `texts` of test_every_route.py.")
    searched = [name for name in route.numbers if name not in fixed]
    if not searched:
        return fixed
    ranges = [_first_numbers(route, searched[0]), *[range(1, HIGHEST_FURTHER + 1)] * len(searched[1:])]
    for numbers in product(*reversed(ranges)):
        arguments = fixed | dict(zip(reversed(searched), numbers, strict=True))
        if _is_found(client, route.path(arguments)):
            return arguments
    return None


def _first_numbers(route, name):
    records = getattr(getattr(route.view, "cls", None), "queryset", None)
    if records is None or name != "pk":
        return range(1, HIGHEST_ID + 1)
    return list(records.order_by("pk").values_list("pk", flat=True)[:HIGHEST_ID])


def _is_found(client, path):
    with undone():
        status = client.get(path).status_code
        return (client.post(path).status_code if status == 405 else status) != 404
