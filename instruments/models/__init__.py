from instruments.models.calibration_records import CalibrationRecord
from instruments.models.characterisations import Characterisation
from instruments.models.customers import Customer
from instruments.models.instruments import Instrument

__all__ = ["CalibrationRecord", "Characterisation", "Customer", "Instrument"]
