"""Services refuse in three ways: Django's ValidationError and PermissionDenied, and ConflictError."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.core.exceptions import ValidationError

from labcal.metrology.values import MetrologyError


class ConflictError(Exception):
    """The request is well formed, but the record's state does not allow it."""

    def __init__(self, *reasons: str) -> None:
        super().__init__(" ".join(reasons))
        self.reasons = reasons


@contextmanager
def blaming(field: str) -> Iterator[None]:
    """Report a calculation's refusal as bad input in this field."""
    try:
        yield
    except MetrologyError as error:
        raise ValidationError({field: str(error)}) from error


def require_reason(reason: str, what_for: str, *, field: str = "reason") -> None:
    if not reason.strip():
        raise ValidationError({field: f"Give a reason for {what_for}."})
