"""The ground that every calculation stands on: immutable values, their stored form, and refusals."""

import hashlib
import math
from collections.abc import Iterator

import msgspec


class MetrologyError(ValueError):
    """Input that has no honest answer. `field` names the argument at fault, where one is."""

    def __init__(self, message: str, *, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class Value(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """An immutable value that reads from and writes to JSON, and never holds NaN or infinity."""

    def __post_init__(self) -> None:
        for name in self.__struct_fields__:
            if not all(map(math.isfinite, _floats(getattr(self, name)))):
                raise MetrologyError(f"{name} must be a finite number.", field=name)
        self.check()

    def check(self) -> None:
        """Raise MetrologyError where the fields do not make sense together."""


def canonical_text(value: Value) -> str:
    """The one spelling of a value that is stored and hashed."""
    return msgspec.json.encode(value, order="sorted").decode()


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def _floats(value: object) -> Iterator[float]:
    if isinstance(value, float):
        yield value
    elif isinstance(value, tuple):
        for member in value:
            yield from _floats(member)
