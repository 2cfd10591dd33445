"""Where the cases come from."""

from dataclasses import dataclass

_TRANSCRIBED = "The inputs were read in a public transcription, not in the document itself."


@dataclass(frozen=True)
class Publication:
    name: str
    citation: str
    caveat: str = ""


ARSO = Publication("ARSO", "D. Groselj, Temperature, WMO CIMO training workshop on metrology, Melbourne, 2011.")
BEAMEX = Publication(
    "Beamex", "Calculating Total Uncertainty of Temperature Calibration with a Dry Block, white paper."
)
IMEKO = Publication(
    "IMEKO",
    "G. Bonnier and others, Model for Uncertainty Estimation in Comparison Calibration of Thermocouples, "
    "XVII IMEKO World Congress, 2003.",
)
JMA = Publication("JMA", "K. Nakashima, Calibration of thermometer, Regional Instrument Centre Tsukuba, 2013.")
WMO = Publication(
    "WMO",
    "C. García Izquierdo, Calibration of Temperature Instruments, part 4: Uncertainties in Calibration by Comparison.",
)
EA_4_02 = Publication("EA-4/02 M:2022", "Evaluation of the Uncertainty of Measurement in Calibration.", _TRANSCRIBED)
JCGM_100 = Publication("JCGM 100:2008", "Guide to the expression of uncertainty in measurement.", _TRANSCRIBED)
JCGM_101 = Publication("JCGM 101:2008", "Propagation of distributions using a Monte Carlo method.", _TRANSCRIBED)
JCGM_106 = Publication("JCGM 106:2012", "The role of measurement uncertainty in conformity assessment.", _TRANSCRIBED)
IEC_60751 = Publication("IEC 60751:2008", "The standard for industrial platinum resistance thermometers.", _TRANSCRIBED)
ITS_90 = Publication("ITS-90", "H. Preston-Thomas, Metrologia 27, 3, 1990.")
NIST_175 = Publication("NIST Monograph 175", "The reference functions and tables of the lettered thermocouple types.")
NBS_91 = Publication("NBS Handbook 91", "Experimental Statistics.")
ISOTECH = Publication("Isotech", "Icarus demonstration certificate of an SPRT, 26 November 2004.")
PTB = Publication("PTB", "Good-practice Digital Calibration Certificate of a Pt100.")
CAMPBELL = Publication("Campbell Scientific", "Manual of the 109SS probe, table C-1, and FAQ 736.")
STUDENT = Publication("Student's t", "The distribution's quantile, as in any statistical table.")
ARITHMETIC = Publication("Arithmetic", "No publication: the result follows from the rounding rule.")
