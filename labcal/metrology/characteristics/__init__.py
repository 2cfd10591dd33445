"""How a thermometer's signal depends on temperature: value, inverse and slope."""

from labcal.metrology.characteristics.callendar_van_dusen import CallendarVanDusen, iec_60751
from labcal.metrology.characteristics.corrections import CorrectionPolynomial, CorrectionTable
from labcal.metrology.characteristics.curve import EQUATION_MARGIN
from labcal.metrology.characteristics.its90 import Its90, Subrange
from labcal.metrology.characteristics.steinhart_hart import SteinhartHart
from labcal.metrology.characteristics.thermocouple import Thermocouple
from labcal.metrology.characteristics.thermocouple_functions import ThermocoupleType

Characteristic = CallendarVanDusen | Its90 | SteinhartHart | Thermocouple | CorrectionPolynomial | CorrectionTable

__all__ = [
    "EQUATION_MARGIN",
    "CallendarVanDusen",
    "Characteristic",
    "CorrectionPolynomial",
    "CorrectionTable",
    "Its90",
    "SteinhartHart",
    "Subrange",
    "Thermocouple",
    "ThermocoupleType",
    "iec_60751",
]
