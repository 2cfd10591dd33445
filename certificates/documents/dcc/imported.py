"""What is read from a DCC, in LabCal's units."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from labcal.metrology.characteristics import Characteristic
from labcal.metrology.worksheet import Stage


class DccError(ValueError):
    pass


@dataclass(frozen=True, kw_only=True)
class ImportedPoint:
    """Temperatures are in °C, and `error` (indication − reference, where it is stated) and the uncertainty in K.

    A point has an `indication` or a `signal`, never both. Its uncertainty and factor are None where none is stated.
    """

    reference: float
    indication: float | None = None
    signal: float | None = None
    error: float | None = None
    expanded_uncertainty: float | None = None
    coverage_factor: float | None = None
    coverage_probability: float | None = None
    is_outside_scope: bool = False


@dataclass(frozen=True, kw_only=True)
class ImportedSeries:
    """Without an adjustment the stage is "as_found". `current` is the one that the results hold for, in mA."""

    channel: int
    stage: Stage
    unit: Literal["°C", "Ω", "µV"]
    points: tuple[ImportedPoint, ...]
    characteristic: Characteristic | None = None
    current: float | None = None


@dataclass(frozen=True, kw_only=True)
class ImportedCertificate:
    """`measured_on` is the last day of measuring. `series` are in order of channel, then stage."""

    number: str
    issuer: str
    accreditation: str
    measured_on: date
    due_on: date | None
    item_name: str
    maker: str
    model: str
    serial_numbers: tuple[str, ...]
    other_numbers: tuple[str, ...]
    series: tuple[ImportedSeries, ...]
    notes: tuple[str, ...]
