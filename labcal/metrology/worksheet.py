"""The worksheet: every input of one instrument's calibration, each with the record that it came from."""

from datetime import date
from typing import Literal

from labcal.metrology.characteristics import Characteristic
from labcal.metrology.drift import History, Offset
from labcal.metrology.figures import Figure
from labcal.metrology.kinds import Kind
from labcal.metrology.method import Method, Reporting
from labcal.metrology.observations import AnyTest
from labcal.metrology.origins import Origin
from labcal.metrology.scope import Capability
from labcal.metrology.units import ReadingUnit
from labcal.metrology.values import Value

FORMAT = 1

Stage = Literal["as_found", "as_left"]
Direction = Literal["rising", "falling"]


class Remark(Value, frozen=True, kw_only=True):
    """A problem or a warning, and the record where it can be put right."""

    message: str
    origin: Origin


class Instrument(Value, frozen=True, kw_only=True):
    """`resolution` is in `unit`, lengths in mm, `expansion` per K. `characteristic` is a sensor's nominal one."""

    origin: Origin
    kind: Kind
    unit: ReadingUnit = "°C"
    resolution: float | None = None
    characteristic: Characteristic | None = None
    wires: int | None = None
    expansion: float | None = None
    specified_stem_temperature: float | None = None
    probe_diameter: float | None = None
    element_length: float | None = None
    figures: tuple[Figure, ...] = ()


class Calibration(Value, frozen=True, kw_only=True):
    """A standard's calibration record. Its range is in °C, or for a readout in what that reads; `current` in mA."""

    origin: Origin
    lower: float | None = None
    upper: float | None = None
    margin: float = 0.0
    characteristic: Characteristic | None = None
    assigned_value: float | None = None
    covers_interpolation: bool = False
    current: float | None = None
    figures: tuple[Figure, ...] = ()
    history: History | None = None
    offsets: tuple[Offset, ...] = ()


class Readout(Value, frozen=True, kw_only=True):
    """With a resistor, the readings are ratios to it."""

    calibration: Calibration
    resistor: Calibration | None = None


class Reading(Value, frozen=True, array_like=True):
    """The text keeps the digits as they were entered."""

    cycle: int
    visit: int
    reversed: bool
    text: str


class Observation(Value, frozen=True, kw_only=True):
    origin: Origin
    test: AnyTest


class Series(Value, frozen=True, kw_only=True):
    """All that one thermometer, or one channel of it, gave at one point."""

    channel: int = 1
    readings: tuple[Reading, ...] = ()
    excluded: tuple[Reading, ...] = ()
    readout: Readout | None = None
    observations: tuple[Observation, ...] = ()


class Reference(Value, frozen=True, kw_only=True):
    instrument: Instrument
    calibration: Calibration
    series: Series


class Source(Value, frozen=True, kw_only=True):
    """`figures` come from the characterisation."""

    origin: Origin
    kind: Kind
    characterisation: Origin | None = None
    figures: tuple[Figure, ...] = ()


class Procedure(Value, frozen=True, kw_only=True):
    origin: Origin
    method: Method


class Point(Value, frozen=True, kw_only=True):
    """`procedure` is an index into the worksheet's. `channels` are the item's. Lengths are in mm."""

    origin: Origin
    nominal: float
    measured_on: date
    source: Source
    references: tuple[Reference, ...]
    channels: tuple[Series, ...]
    procedure: int = 0
    stage: Stage = "as_found"
    direction: Direction = "rising"
    immersion_depth: float | None = None
    hole_diameter: float | None = None


class Worksheet(Value, frozen=True, kw_only=True):
    """`problems` and `warnings` are those found in the records, such as a point left out for an expired reference."""

    format: int = FORMAT
    item: Instrument
    procedures: tuple[Procedure, ...]
    reporting: Reporting
    points: tuple[Point, ...]
    # The laboratory's accreditation for this kind of instrument.
    scope: tuple[Capability, ...] = ()
    problems: tuple[Remark, ...] = ()
    warnings: tuple[Remark, ...] = ()
