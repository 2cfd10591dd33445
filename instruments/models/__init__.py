from instruments.models.calibration_records import CalibrationRecord
from instruments.models.characterisations import Characterisation
from instruments.models.checks import IntermediateCheck
from instruments.models.customers import Customer
from instruments.models.doubts import Doubt
from instruments.models.events import Event
from instruments.models.instruments import Instrument
from instruments.models.sheet_imports import SheetImport

__all__ = [
    "CalibrationRecord",
    "Characterisation",
    "Customer",
    "Doubt",
    "Event",
    "Instrument",
    "IntermediateCheck",
    "SheetImport",
]
