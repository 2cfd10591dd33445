from certificates.models import Certificate
from labcal.core.triggers import Guard, changed

_MESSAGE = "A signed certificate cannot be changed or deleted."
_SIGNED = "OLD.status NOT IN ('draft', 'in_review')"
# The only steps that it can still take, each with what it sets.
_STEPS = {
    ("signed", "issued"): ["issued_at", "pdf", "dcc"],
    ("issued", "superseded"): [],
    ("issued", "withdrawn"): ["withdrawn_at", "withdrawal"],
}
_IS_A_STEP = " OR ".join(
    f"(OLD.status = '{old}' AND NEW.status = '{new}' AND NEW.pdf_id IS NOT NULL"
    f" AND NOT {changed(Certificate, other_than=['status', *fields])})"
    for (old, new), fields in _STEPS.items()
)

GUARDS = [
    Guard(Certificate, "DELETE", _MESSAGE, _SIGNED),
    Guard(
        Certificate, "UPDATE", _MESSAGE, f"{_SIGNED} AND {changed(Certificate, other_than=[])} AND NOT ({_IS_A_STEP})"
    ),
]
