import json
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import IO, Any

from rest_framework.exceptions import NotAcceptable, ParseError
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.parsers import BaseParser


class JSONParser(BaseParser):
    """Lets NaN and Infinity through to the fields, which refuse them by name."""

    media_type = "application/json"
    fraction_type: Callable[[str], object] = float

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        try:
            body = json.loads(stream.read(), parse_float=self.fraction_type)
            text = json.dumps(body, ensure_ascii=False, default=str).encode()
        except (ValueError, RecursionError, ArithmeticError) as error:
            raise ParseError(f"The body is not JSON in UTF-8: {error}") from error
        if b"\\u0000" in text.replace(b"\\\\", b""):
            raise ParseError("The body holds a null character.")
        return body


class DigitKeepingJSONParser(JSONParser):
    """30.10 stays 30.10."""

    fraction_type = Decimal


class Negotiation(DefaultContentNegotiation):
    """A client that asks for `application/pdf` gets its PDF, or a refusal in JSON, instead of 406."""

    def select_renderer(self, request: Any, renderers: Any, format_suffix: str | None = None) -> Any:
        try:
            return super().select_renderer(request, renderers, format_suffix)
        except NotAcceptable:
            return renderers[0], renderers[0].media_type
