from certificates.models import Certificate
from labcal.core.triggers import Guard, changed

_MESSAGE = "A signed certificate cannot be changed or deleted."
_SIGNED = "OLD.status NOT IN ('draft', 'in_review')"
_SET_AT_ISSUE = ["issued_at", "pdf"]
_FORWARD = """(NEW.status = OLD.status
    OR (OLD.status = 'signed' AND NEW.status = 'issued' AND NEW.pdf_id IS NOT NULL)
    OR (OLD.status = 'issued' AND NEW.status IN ('superseded', 'withdrawn')))"""

GUARDS = [
    Guard(Certificate, "DELETE", _MESSAGE, _SIGNED),
    Guard(Certificate, "UPDATE", _MESSAGE, f"{_SIGNED} AND NOT {_FORWARD}"),
    Guard(
        Certificate, "UPDATE", _MESSAGE, f"{_SIGNED} AND {changed(Certificate, other_than=['status', *_SET_AT_ISSUE])}"
    ),
    Guard(Certificate, "UPDATE", _MESSAGE, f"OLD.pdf_id IS NOT NULL AND {changed(Certificate, other_than=['status'])}"),
]
