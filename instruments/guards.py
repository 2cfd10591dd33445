from instruments.models import CalibrationRecord, Characterisation
from labcal.core.guards import frozen_once_approved

GUARDS = [*frozen_once_approved(CalibrationRecord), *frozen_once_approved(Characterisation)]
