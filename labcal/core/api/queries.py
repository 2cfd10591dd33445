"""Parameters in the address. One that went unheeded would choose the wrong records, so it is refused."""

from collections.abc import Collection, Mapping
from typing import Any

from django.core.exceptions import FieldDoesNotExist
from django.http import QueryDict
from django_filters import BooleanFilter
from django_filters.utils import get_field_parts
from rest_framework import serializers
from rest_framework.request import Request

from labcal.core.api.fields import link_to

_MAY_BE_EMPTY = ("q", "cursor", "page_size")
_TRUTH_VALUES = ("true", "false", "1", "0")


class Query(serializers.Serializer[Any]):
    @classmethod
    def query(cls, request: Request) -> dict[str, Any]:
        serializer = cls(data=request.query_params.dict())
        serializer.is_valid(raise_exception=True)
        return dict(serializer.validated_data)


def checked_query(given: QueryDict, *, filters: Mapping[str, Any], others: Collection[str]) -> QueryDict:
    """The same parameters, with each link to a record as its id."""
    checked, faults = given.copy(), {}
    for name, values in given.lists():
        try:
            value = _only_value(name, values, known=[*filters, *others])
            checked[name] = _filter_value(filters[name], value) if name in filters else value
        except serializers.ValidationError as error:
            faults[name] = error.detail
    if faults:
        raise serializers.ValidationError(faults)
    return checked


def _only_value(name: str, values: list[str], *, known: list[str]) -> str:
    if name not in known:
        offer = f"Use: {', '.join(sorted(known))}." if known else "This route takes none."
        raise serializers.ValidationError(f"There is no such parameter. {offer}")
    if len(values) > 1:
        raise serializers.ValidationError("Give this parameter once.")
    if not values[0].strip() and name not in _MAY_BE_EMPTY:
        raise serializers.ValidationError("Give it a value, or leave it out.")
    return values[0]


def _filter_value(filter_: Any, value: str) -> str:
    if isinstance(filter_, BooleanFilter) and value.lower() not in _TRUTH_VALUES:
        raise serializers.ValidationError("Give true or false.")
    if "/" in value and (linked := _linked_model(filter_)):
        return str(link_to(linked).run_validation(value).pk)
    return value


def _linked_model(filter_: Any) -> Any:
    try:
        parts = get_field_parts(filter_.model, filter_.field_name)
    except FieldDoesNotExist:
        return None
    return parts and parts[-1].related_model
