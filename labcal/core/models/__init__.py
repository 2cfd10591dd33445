from labcal.core.models.accounts import ApiToken, User
from labcal.core.models.approval import Approvable
from labcal.core.models.audit import AuditEntry
from labcal.core.models.base import Record, ValueField
from labcal.core.models.files import StoredFile
from labcal.core.models.jobs import Job
from labcal.core.models.laboratory import Laboratory

__all__ = ["ApiToken", "Approvable", "AuditEntry", "Job", "Laboratory", "Record", "StoredFile", "User", "ValueField"]
