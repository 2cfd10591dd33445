"""Characteristics fitted to calibration points, and the uncertainty of the fitted curve."""

from labcal.metrology.fits.fitting import CurveRow, Fit, FitModel, curve_table, curve_uncertainties, fit
from labcal.metrology.fits.its90 import Its90Model
from labcal.metrology.fits.models import (
    CallendarVanDusenModel,
    CorrectionPolynomialModel,
    SteinhartHartModel,
    ThermocoupleModel,
)

__all__ = [
    "CallendarVanDusenModel",
    "CorrectionPolynomialModel",
    "CurveRow",
    "Fit",
    "FitModel",
    "Its90Model",
    "SteinhartHartModel",
    "ThermocoupleModel",
    "curve_table",
    "curve_uncertainties",
    "fit",
]
