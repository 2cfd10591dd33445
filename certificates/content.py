"""What a certificate says beside its results. It is copied from the records once, and stored with the certificate."""

from datetime import date, datetime
from typing import Literal

from labcal.metrology.kinds import Kind
from labcal.metrology.origins import Origin
from labcal.metrology.results import Results
from labcal.metrology.values import Value
from labcal.metrology.worksheet import Worksheet

Use = Literal["reference", "readout", "resistor", "source"]


class Person(Value, frozen=True, kw_only=True):
    id: int
    name: str


class Issuer(Value, frozen=True, kw_only=True):
    """`logo` is the id of a stored file. An empty statement means LabCal's own wording."""

    name: str
    address: str
    accreditation: str
    time_zone: str
    paper_size: str
    is_demo: bool
    country: str = ""
    email: str = ""
    logo: int | None = None
    traceability_statement: str = ""
    closing_statement: str = ""


class Client(Value, frozen=True, kw_only=True):
    name: str
    address: str


class Identity(Value, frozen=True, kw_only=True):
    kind: Kind
    maker: str
    model: str
    serial_number: str
    asset_number: str


class Used(Value, frozen=True, kw_only=True):
    """A piece of equipment, its calibration record or characterisation, and the nominal temperatures it served at."""

    use: Use
    identity: Identity
    instrument: Origin
    record: Origin
    number: str
    issuer: str
    accreditation: str
    measured_on: date
    valid_until: date
    nominals: tuple[float, ...]


class Ambient(Value, frozen=True, kw_only=True):
    """In °C, ± K and per cent. An empty place is the laboratory."""

    place: str
    temperature: float
    variation: float | None
    humidity: float | None


class Described(Value, frozen=True, kw_only=True):
    name: str
    version: int
    description: str


class Amendment(Value, frozen=True, kw_only=True):
    number: str
    issued_on: date
    changes: str
    reason: str


class Facts(Value, frozen=True, kw_only=True):
    """`contributors` are all who measured, entered readings or submitted; `technicians` are printed."""

    issuer: Issuer
    client: Client | None
    item: Identity
    item_range: tuple[float, float] | None
    order_reference: str
    received_on: date | None
    condition: str
    remarks: str
    first_measured_on: date
    last_measured_on: date
    procedures: tuple[Described, ...]
    ambient: tuple[Ambient, ...]
    equipment: tuple[Used, ...]
    technicians: tuple[Person, ...]
    contributors: tuple[Person, ...]
    due_on: date | None = None
    language: str = "en"
    with_budgets: bool = False
    amendment: Amendment | None = None


class Signature(Value, frozen=True, kw_only=True):
    """`signed_at` is in the laboratory's time zone. Without a public address there is no `verify_url`."""

    number: str
    signer: str
    signed_at: datetime
    verify_url: str = ""


class Content(Value, frozen=True, kw_only=True):
    """Everything that the PDF and the DCC are made from. A preview has no signature."""

    facts: Facts
    worksheet: Worksheet
    results: Results
    signature: Signature | None
