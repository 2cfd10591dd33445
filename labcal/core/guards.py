from labcal.core.models import Approvable, AuditEntry, StoredFile
from labcal.core.triggers import Guard, append_only, changed

GUARDS = [
    *append_only(AuditEntry, "The audit trail is append-only."),
    *append_only(StoredFile, "A stored file cannot be changed or deleted."),
]


def frozen_once_approved(model: type[Approvable]) -> list[Guard]:
    message = f"An approved {model._meta.verbose_name} cannot be changed or deleted."
    altered = f"({changed(model, other_than=['status'])} OR NEW.status = 'draft')"
    return [
        Guard(model, "UPDATE", message, f"OLD.status <> 'draft' AND {altered}"),
        Guard(model, "DELETE", message, "OLD.status <> 'draft'"),
    ]
