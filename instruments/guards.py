from instruments.models import CalibrationRecord, Characterisation, Event, IntermediateCheck
from labcal.core.guards import frozen_once_approved
from labcal.core.triggers import Guard, append_only, changed

_CHECK = "A check is never altered or deleted, only made void."

GUARDS = [
    *frozen_once_approved(CalibrationRecord, set_once="scan"),
    *frozen_once_approved(Characterisation),
    *append_only(Event, "The log of an instrument is append-only."),
    Guard(IntermediateCheck, "DELETE", _CHECK),
    Guard(IntermediateCheck, "UPDATE", _CHECK, changed(IntermediateCheck, other_than=["is_void"])),
]
