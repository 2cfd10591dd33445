"""PTB's Digital Calibration Certificate: written as version 3.3.0, and read from any version 3."""

from certificates.documents.dcc.imported import DccError, ImportedCertificate, ImportedPoint, ImportedSeries
from certificates.documents.dcc.reader import LARGEST_DCC, read_dcc
from certificates.documents.dcc.writer import write_dcc

__all__ = [
    "LARGEST_DCC",
    "DccError",
    "ImportedCertificate",
    "ImportedPoint",
    "ImportedSeries",
    "read_dcc",
    "write_dcc",
]
