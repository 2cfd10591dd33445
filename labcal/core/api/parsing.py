import json
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import IO, Any

from rest_framework.exceptions import ParseError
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
