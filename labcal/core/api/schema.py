"""The OpenAPI description: the refusals that every route shares, and the view that serves it."""

from functools import cache
from typing import Any

from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.utils import extend_schema
from drf_spectacular.views import SpectacularAPIView
from rest_framework.request import Request
from rest_framework.response import Response

_TEXTS = {"type": "array", "items": {"type": "string"}}
_BODIES = {
    "Refusal": {"type": "object", "properties": {"detail": {"type": "string"}}, "required": ["detail"]},
    "Conflict": {
        "type": "object",
        "properties": {"detail": {"type": "string"}, "reasons": _TEXTS},
        "required": ["detail"],
    },
    "Faults": {
        "type": "object",
        "description": "Messages by the name of the field or parameter. `non_field_errors` has those that concern no "
        "single one, and `detail` says why a request could not be read at all.",
        "properties": {"detail": {"anyOf": [{"type": "string"}, _TEXTS]}},
        "additionalProperties": _TEXTS,
    },
}
_REFUSALS = {
    "400": ("BadInput", "Faults", "The input is not valid."),
    "401": ("NoToken", "Refusal", "The token is missing, unknown or revoked."),
    "403": ("NotAllowed", "Refusal", "The account's roles, or the token, do not allow this."),
    "404": ("NotFound", "Refusal", "There is no such record."),
    "409": ("WrongState", "Conflict", "The state of a record does not allow this."),
    "413": ("TooLarge", "Refusal", "The body is too large."),
    "415": ("WrongMediaType", "Refusal", "The body is not of the media type that this route takes."),
    "429": ("TooOften", "Refusal", "Too many requests. `Retry-After` has the seconds to wait."),
}
_ONLY_WITH_A_BODY = ("413", "415")


def add_refusals(result: dict[str, Any], **_: object) -> dict[str, Any]:
    result["components"].setdefault("schemas", {}).update(_BODIES)
    result["components"]["responses"] = {
        name: {"description": text, "content": {"application/json": {"schema": _link("schemas", body)}}}
        for name, body, text in _REFUSALS.values()
    }
    for operation in (operation for path in result["paths"].values() for operation in path.values()):
        for status, (name, _body, _text) in _REFUSALS.items():
            if "requestBody" in operation or status not in _ONLY_WITH_A_BODY:
                operation["responses"].setdefault(status, _link("responses", name))
    return result


def use_json_schema(result: dict[str, Any], **_: object) -> dict[str, Any]:
    """DRF still writes OpenAPI 3.0's `nullable`, and `oneOf` for alternatives that overlap, such as a blank email."""
    for schema in result["components"]["schemas"].values():
        for field in schema.get("properties", {}).values():
            if "oneOf" in field:
                field["anyOf"] = field.pop("oneOf")
            if field.pop("nullable", False):
                field["type"] = [field["type"], "null"]
    return result


def _link(kind: str, name: str) -> dict[str, str]:
    return {"$ref": f"#/components/{kind}/{name}"}


@cache
def current_schema() -> dict[str, Any]:
    """It is slow to derive, and the same for everyone."""
    schema: dict[str, Any] = SchemaGenerator().get_schema(public=True)  # type: ignore[no-untyped-call]
    return schema


class SchemaView(SpectacularAPIView):
    @extend_schema(exclude=True)
    def get(self, request: Request, *args: Any, **options: Any) -> Response:
        return Response(current_schema())
