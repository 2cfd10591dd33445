import json
from collections.abc import Sequence
from typing import Any, ClassVar, Generic, TypeVar

import msgspec
from django.db import models
from django.urls import reverse

from labcal.metrology.origins import Origin

T = TypeVar("T")


class Record(models.Model):
    """Something that the audit trail follows and that has a page."""

    unaudited_fields: ClassVar[tuple[str, ...]] = ()

    class Meta:
        abstract = True

    def get_absolute_url(self) -> str:
        return reverse(self.record_type, args=[self.pk])

    @property
    def record_type(self) -> str:
        return str(self._meta.model_name)

    @property
    def origin(self) -> Origin:
        """How a worksheet refers to it."""
        return Origin(type=self.record_type, id=self.pk, label=str(self))

    @property
    def part_of(self) -> "Record":
        """The record whose history also shows this one's changes."""
        return self


class ValueEncoder(json.JSONEncoder):
    def default(self, o: Any) -> Any:
        return msgspec.to_builtins(o)


class ValueField(models.JSONField[T, T], Generic[T]):
    """Keeps immutable, self-checking values (see labcal.metrology.values) as JSON."""

    def __init__(self, value_type: Any, **options: Any) -> None:
        self.value_type = value_type
        super().__init__(encoder=ValueEncoder, **options)

    def from_db_value(self, value: Any, expression: Any, connection: Any) -> Any:
        stored = super().from_db_value(value, expression, connection)
        return None if stored is None else msgspec.convert(stored, self.value_type)

    def deconstruct(self) -> tuple[str, str, Sequence[Any], dict[str, Any]]:
        # Migrations see plain JSON, so that they never depend on today's value types.
        name, _, arguments, options = super().deconstruct()
        for option in ("encoder", "default"):
            options.pop(option, None)
        return name, "django.db.models.JSONField", arguments, options

    def clone(self) -> Any:
        return models.JSONField(**self.deconstruct()[3])
