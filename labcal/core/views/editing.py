"""Two people with the same record open cannot overwrite each other unseen."""

from collections.abc import Callable
from typing import TypeVar

from django.http import HttpRequest
from django.utils.text import Truncator

from labcal.core.errors import ConflictError
from labcal.core.models import AuditEntry, Record
from labcal.core.services import audit, writing
from labcal.core.templatetags.labcal import shown, spaced, when

T = TypeVar("T")
_NAMED_CHANGES, _LONGEST_VALUE = 3, 60


class Edit:
    """`seen` goes into the page: the number of the record's last audit entry when the page was first shown."""

    def __init__(self, request: HttpRequest, record: Record) -> None:
        self._entries = audit.about(record)
        sent = request.POST.get("seen", "")
        self.seen = int(sent) if sent.isascii() and sent.isdecimal() and len(sent) < 16 else audit.last_about(record)

    def unless_overtaken(self, save: Callable[[], T], remedy: str) -> T:
        """It refuses once: whoever has read the refusal has seen those changes."""
        with writing.exclusively():
            if later := list(self._entries.filter(sequence__gt=self.seen)[:_NAMED_CHANGES]):
                self.seen = later[0].sequence
                raise ConflictError(*map(_in_words, reversed(later)), remedy)
            return save()


def _in_words(entry: AuditEntry) -> str:
    values = (f"{spaced(name)}: “{Truncator(shown(after)).chars(_LONGEST_VALUE)}”." for name, _, after in entry.changes)
    return " ".join([f"{entry} at {when(entry.at)}, after you opened this page.", *values])
