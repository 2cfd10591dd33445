from labcal.core.models import Approvable, AuditEntry, StoredFile
from labcal.core.triggers import Guard, append_only, changed

GUARDS = [
    *append_only(AuditEntry, "The audit trail is append-only."),
    *append_only(StoredFile, "A stored file cannot be changed or deleted."),
]


def frozen_once_approved(model: type[Approvable], *, set_once: str = "") -> list[Guard]:
    """`set_once` names a link that may still be filled in afterwards."""
    message = f"An approved {model._meta.verbose_name} cannot be changed or deleted."
    replaced = f" OR (OLD.{set_once}_id IS NOT NULL AND {changed(model, other_than=['status'])})" if set_once else ""
    altered = (
        f"({changed(model, other_than=['status', set_once])} OR NEW.status = 'draft'{replaced} OR (OLD.status "
        "<> 'approved' AND NEW.status <> OLD.status))"
    )
    return [
        Guard(model, "UPDATE", message, f"OLD.status <> 'draft' AND {altered}"),
        Guard(model, "DELETE", message, "OLD.status <> 'draft'"),
    ]
