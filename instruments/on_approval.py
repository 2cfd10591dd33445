from instruments.models import CalibrationRecord
from instruments.services import records
from labcal.core.models import Approvable, User


def approved(record: Approvable, actor: User) -> None:
    if isinstance(record, CalibrationRecord):
        records.judge(record, actor=actor)
