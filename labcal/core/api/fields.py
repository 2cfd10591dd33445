import re
from collections.abc import Iterator
from typing import Any, get_args

import msgspec
from django.db import models
from django.urls import reverse
from drf_spectacular.drainage import warn
from drf_spectacular.extensions import OpenApiSerializerFieldExtension
from drf_spectacular.plumbing import ResolvedComponent
from rest_framework import serializers
from rest_framework.request import Request

from labcal.metrology.terms import BUDGET_TERMS, LABELS
from labcal.tables.numbers import LARGEST, NotANumberError, parse_number

MOST_LINKS = 1000
MOST_MEMBERS = 100_000
_ABSURD = f"Give a finite number, smaller than {LARGEST:.0e} in size."

# What the types of the calculation library do not say of their fields.
_DESCRIBED: dict[tuple[str, str], dict[str, Any]] = {
    ("Figure", "term"): {"enum": sorted(LABELS)},
    ("SwitchedOff", "term"): {"enum": sorted(BUDGET_TERMS)},
    ("Coverage", "p"): {"description": "A fraction, such as 0.95."},
    ("DecisionRule", "guard_band"): {"description": "In multiples of U."},
    ("Window", "file"): {"description": "The id of one of the import's files."},
    ("Window", "point"): {"description": "The id of a point."},
    ("Assignment", "name"): {"description": "The channel's name in the file."},
    ("Assignment", "file"): {"description": "The id of one of the import's files."},
    ("Assignment", "instrument"): {"description": "The id of an instrument."},
}


class OriginField(serializers.URLField):
    """The URL of the record that a worksheet names."""

    def __init__(self, **options: Any) -> None:
        super().__init__(read_only=True, **options)

    def to_representation(self, value: Any) -> str:
        return self.url(self.context["request"], value.type, value.id)

    @staticmethod
    def url(request: Request, record_type: str, record_id: int) -> str:
        return request.build_absolute_uri(reverse(f"{record_type}-detail", args=[record_id]))


class NumberField(serializers.FloatField):
    def to_internal_value(self, data: Any) -> float:
        if type(data) in (int, float):
            if _is_absurd(data):
                raise serializers.ValidationError(_ABSURD)
            return float(data)
        try:
            return float(parse_number(str(data)))
        except NotANumberError as error:
            raise serializers.ValidationError(str(error)) from error


class LinkField(serializers.HyperlinkedRelatedField[Any]):
    """Another record, written as its URL or its id."""

    default_error_messages = {
        **dict.fromkeys(("no_match", "incorrect_type"), "Give a record's id, or its `url` as it was given."),
        "incorrect_match": "This is the URL of another kind of record.",
        "does_not_exist": "There is no such record at this URL.",
    }

    def run_validation(self, data: Any = serializers.empty) -> Any:
        if data == "":  # DRF would take it for null
            self.fail("no_match")
        return super().run_validation(data)

    def to_internal_value(self, data: Any) -> models.Model:
        if isinstance(data, str) and data.isascii() and data.isdecimal() and len(data) < 19:
            data = int(data)
        if type(data) is not int:
            return self._at_url(data)
        records = self.get_queryset()
        record: models.Model | None = records.filter(pk=data).first() if records is not None else None
        if record is None:
            raise serializers.ValidationError(f"There is no such record with the id {data}.")
        return record

    def _at_url(self, url: Any) -> models.Model:
        try:
            record: models.Model = super().to_internal_value(url)
        except ValueError:
            self.fail("no_match")
        return record


def link_to(model: type[models.Model], **options: Any) -> LinkField:
    return LinkField(view_name=f"{model._meta.model_name}-detail", queryset=model._default_manager.all(), **options)


def links_to(model: type[models.Model], **options: Any) -> serializers.ListField:
    return serializers.ListField(child=link_to(model), max_length=MOST_LINKS, **options)


def one_of(literal: Any, **options: Any) -> serializers.ChoiceField:
    return serializers.ChoiceField(get_args(literal), **options)


class ValueField(serializers.Field[Any, Any, Any, Any]):
    """An immutable value of the calculation library, in its own JSON shape."""

    def __init__(self, value_type: Any, **options: Any) -> None:
        self.value_type = value_type
        super().__init__(**options)

    def to_representation(self, value: Any) -> Any:
        return msgspec.to_builtins(value)

    def to_internal_value(self, data: Any) -> Any:
        if _longest_list(data) > MOST_MEMBERS:
            raise serializers.ValidationError(f"A list in {self.field_name} may have {MOST_MEMBERS} members at most.")
        try:
            return msgspec.convert(data, self.value_type)
        except msgspec.ValidationError as error:
            raise serializers.ValidationError(self._located(error)) from error

    def _located(self, error: msgspec.ValidationError) -> str:
        message, _, place = str(error).partition(" - at `$")
        inner = getattr(error.__cause__, "field", None)
        path = f"{self.field_name}{place.rstrip('`')}{f'.{inner}' if inner else ''}"
        return f"{path}: {re.sub(r'`(float|int)`', 'a number', message)}"


class StoredValueField(ValueField):
    """A record's numbers have the same bounds within a value as in a field of their own."""

    def to_internal_value(self, data: Any) -> Any:
        value = super().to_internal_value(data)
        if place := next(_absurd_places(data, str(self.field_name)), None):
            raise serializers.ValidationError(f"{place}: {_ABSURD}")
        return value


def _is_absurd(number: float) -> bool:
    return not abs(number) < float(LARGEST)


def _absurd_places(data: object, place: str) -> Iterator[str]:
    if isinstance(data, dict):
        for name, part in data.items():
            yield from _absurd_places(part, f"{place}.{name}")
    elif isinstance(data, list):
        for index, part in enumerate(data):
            yield from _absurd_places(part, f"{place}[{index}]")
    elif isinstance(data, int | float) and _is_absurd(data):
        yield place


def _longest_list(data: object) -> int:
    longest, waiting = 0, [data]
    while waiting and longest <= MOST_MEMBERS:
        if isinstance(part := waiting.pop(), list):
            longest = max(longest, len(part))
            waiting += part
        elif isinstance(part, dict):
            waiting += part.values()
    return longest


class LinkFieldSchema(OpenApiSerializerFieldExtension):  # type: ignore[no-untyped-call]
    target_class = LinkField

    def map_serializer_field(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        url = {"type": "string", "format": "uri"}
        return {"anyOf": [url, {"type": "integer", "minimum": 1}]} if direction == "request" else url


class ValueFieldSchema(OpenApiSerializerFieldExtension):  # type: ignore[no-untyped-call]
    """A value type is named with the ending Value, which keeps it apart from a record of the same name."""

    target_class = ValueField
    match_subclasses = True

    def map_serializer_field(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        (schema,), components = msgspec.json.schema_components(
            [self.target.value_type], ref_template="#/components/schemas/{name}Value"
        )
        for name, definition in components.items():
            for field, described in definition.get("properties", {}).items():
                described.update(_DESCRIBED.get((name, field), {}))
            _register(auto_schema.registry, f"{name}Value", _plain(definition) | {"title": f"{name}Value"})
        plain: dict[str, Any] = _plain(schema)
        return plain


def _plain(schema: Any) -> Any:
    """Tuples as arrays of a fixed length, because many tools misread `prefixItems`."""
    if isinstance(schema, list):
        return list(map(_plain, schema))
    if not isinstance(schema, dict):
        return schema
    plain = {key: _plain(part) for key, part in schema.items()}
    if members := plain.pop("prefixItems", None):
        kinds = [member for place, member in enumerate(members) if member not in members[:place]]
        plain["items"] = kinds[0] if len(kinds) == 1 else {"anyOf": kinds}
    return plain


def _register(registry: Any, name: str, definition: dict[str, Any]) -> None:
    component = ResolvedComponent(name, ResolvedComponent.SCHEMA, definition, name)  # type: ignore[no-untyped-call]
    registry.register_on_missing(component)
    if registry[component].schema != definition:
        warn(f"Two different types are both called {name}. Rename one of them.")
