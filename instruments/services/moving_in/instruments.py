"""An instrument is known by its asset number, or else by its owner, serial number, maker and model."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from instruments.models import Customer, Instrument
from instruments.models.instruments import KINDS_WITH
from instruments.models.suitability import characteristic_problem, units_of
from instruments.services import register
from instruments.services.moving_in.customers import at_address, customers_by_name
from instruments.services.moving_in.measures import Measure, RowError
from instruments.services.moving_in.sheets import Row, Sheet, labels_of
from instruments.services.moving_in.steps import Step, altered, changes, differences, guarded, identity, stated, step
from instruments.services.moving_in.wording import KIND_OF_NOMINAL, NOMINALS, wires_in
from labcal.core.models import User
from labcal.metrology import kinds

_TEMPERATURES = ("range_lower", "range_upper", "specified_stem_temperature")
_COUNTS = {"interval_months": "months", "division_parts": "a count", "channels": "a count"}
_LENGTHS = ("division_length", "probe_diameter", "element_length")
_NAMING = ("asset_number", "maker", "model")
# Stands for the id of a customer who is yet to be saved, while a new instrument is checked.
_UNSAVED = -1


class InstrumentPlanner:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.customers = sheet, customers_by_name()
        self.labels = labels_of(sheet.fields) | {key: sheet.fields[key].label for key in (*_TEMPERATURES, *_COUNTS)}
        self.by_asset: defaultdict[str, list[Instrument]] = defaultdict(list)
        self.by_serial: defaultdict[str, list[Instrument]] = defaultdict(list)
        for each in Instrument.objects.select_related("customer"):
            self.by_asset[identity(each.asset_number)].append(each)
            self.by_serial[identity(each.serial_number)].append(each)
        self.seen: dict[object, int] = {}

    def steps(self) -> Iterator[Step]:
        for row in self.sheet.rows:
            label = row.values.get("asset_number") or row.values.get("serial_number", "")
            yield guarded([row], label, self.labels, partial(self._plan, row, label))

    def _plan(self, row: Row, label: str) -> Step:
        if not label:
            raise RowError("The row gives neither a serial number nor an asset number.")
        owner = self._owner(row)
        existing = self._existing(row, owner)
        naming = [identity(row.values.get(name, "")) for name in ("serial_number", "maker", "model")]
        key = existing or identity(row.values.get("asset_number", "")) or (id(owner), *naming)
        if (first := self.seen.setdefault(key, row.line)) != row.line:
            raise RowError(f"Line {first} is the same instrument. Leave one out, or give each its own asset number.")
        values, remarks = self._values(row, existing)
        if not existing:
            return self._new(row, label, values, owner, remarks)
        if differing := differences(existing, values):
            whose = [f"Of {existing.customer}"] if existing.customer else []
            details = [*whose, *changes(existing, differing, self.labels), *remarks]
            return step([row], "changed", label, details, partial(_save, existing, differing))
        return step([row], "same", label, remarks)

    def _new(self, row: Row, label: str, values: dict[str, Any], owner: Customer | None, remarks: list[str]) -> Step:
        if owner:
            owner.full_clean()
        Instrument(**values, customer_id=(owner.pk or _UNSAVED) if owner else None).full_clean(exclude=["customer"])
        whose = f"{owner}{'' if owner.pk else ', a new customer'}" if owner else "this laboratory"
        shown = {name: each for name, each in values.items() if name != "kind" and each not in (label, False)}
        shown |= {name: each for name, each in values.items() if isinstance(each, float)}
        details = [f"{kinds.NAMES[values['kind']]} of {whose}", stated(shown, self.labels), *remarks]
        return step([row], "new", label, details, partial(_save, Instrument(), values | {"customer": owner}))

    def _owner(self, row: Row) -> Customer | None:
        """A new customer is one object for all its rows, so that it is saved once."""
        name, address = (self.sheet.defaults | row.values).get("customer"), row.values.get("customer_address", "")
        if not name:
            return None
        if self.sheet.found.holds != "instruments":
            raise RowError(f"Standards and sources are this laboratory's own, but this belongs to {name}.")
        namesakes = self.customers[identity(name)]
        if address and any(each.address for each in namesakes):
            found = at_address(namesakes, address)
            if not found and len(namesakes) == 1 and namesakes[0].pk:
                raise RowError(f"{name} has another address here. Import the customers first, or omit the address.")
        else:
            found = namesakes if len(namesakes) == 1 else at_address(namesakes, address)
        if len(found) > 1 or (namesakes and not found and not address):
            raise RowError(f"Several customers are called {name}. Add a column with the customer's address.")
        if not found:
            namesakes.append(Customer(name=name, address=address))
        return (found or namesakes)[-1]

    def _existing(self, row: Row, owner: Customer | None) -> Instrument | None:
        asset, serial = row.values.get("asset_number", ""), identity(row.values.get("serial_number", ""))
        says_owner = owner or "customer" in self.sheet.headers or self.sheet.found.holds != "instruments"
        if asset and (tagged := self.by_asset[identity(asset)]):
            found = next((each for each in tagged if each.asset_number == asset), tagged[0])
            if says_owner and found.customer != owner:
                whose = found.customer or "this laboratory"
                raise RowError(
                    f"{found} is already an instrument of {whose}. No two instruments share an asset number."
                )
            if serial and identity(found.serial_number) not in ("", serial):
                raise RowError(f"{found} has the serial number {found.serial_number}. Check both numbers.")
            return found
        alike = [each for each in self.by_serial[serial] if serial and (each.customer == owner or not says_owner)]
        pairs = {
            each: [(identity(getattr(each, n)), identity(row.values.get(n, ""))) for n in _NAMING] for each in alike
        }
        exact = [each for each in alike if all(ours == theirs for ours, theirs in pairs[each])]
        possible = exact or [each for each in alike if all(a == b or not (a and b) for a, b in pairs[each])]
        if len(possible) > 1:
            raise RowError(f"{len(possible)} instruments have this serial number. Give the asset number too.")
        return possible[0] if possible else None

    def _values(self, row: Row, existing: Instrument | None) -> tuple[dict[str, Any], list[str]]:
        """Defaults complete a new instrument, and never change one that is there."""
        defaults = {} if existing else self.sheet.defaults
        given = dict(row.values)
        named = given.get("kind") or (existing.kind if existing else "")
        named = named or defaults.get("kind") or KIND_OF_NOMINAL.get(given.get("characteristic", ""))
        if not named:
            raise RowError("The row gives no kind. Match a column with it, or choose a default.")
        kind = given["kind"] = KIND_OF_NOMINAL.get(named, named)
        self._check_role(kind, given)
        if named in NOMINALS and not (existing and existing.characteristic and "characteristic" not in given):
            given.setdefault("characteristic", named)
        if kind in kinds.RESISTIVE and (wires := wires_in(row.texts.get("kind", ""))):
            given.setdefault("wires", wires)
        if "range" in given:
            given = dict(zip(("range_lower", "range_upper"), given.pop("range"), strict=True)) | given
        foreign = [name for name in given if kind not in KINDS_WITH.get(name, (kind,))]
        remarks = [f"Left out, as this kind has none: {self.labels[name]}." for name in foreign]
        given = {name: each for name, each in defaults.items() if _suits(kind, name, each)} | given
        dropped = (*foreign, "customer", "customer_address", "range")
        return _converted({name: each for name, each in given.items() if name not in dropped}, existing), remarks

    def _check_role(self, kind: str, given: dict[str, Any]) -> None:
        if self.sheet.found.holds == "standards":
            given.setdefault("is_standard", "yes")
        if self.sheet.found.holds == "sources" and kind not in kinds.SOURCES:
            raise RowError("This kind is no source. Import it as an instrument or a standard.")


def _suits(kind: str, name: str, default: Any) -> bool:
    if name == "characteristic" and characteristic_problem(kind, NOMINALS[default]):
        return False
    return default in units_of(kind) if name == "unit" else kind in KINDS_WITH.get(name, (kind,))


def _converted(given: Mapping[str, Any], existing: Instrument | None) -> dict[str, Any]:
    values, kind = dict(given), given["kind"]
    steps = [given[name] for name in ("resolution", "scale_division") if name in given]
    if not existing and any(each.unit == "°F" for each in steps):
        values.setdefault("unit", "°F")
    unit = values.get("unit") or (existing.unit if existing else "") or "°C"
    for name, each in given.items():
        if isinstance(each, Measure):
            values[name] = _number(name, each, unit="ppm" if kind in kinds.ELECTRICAL else unit)
    if isinstance(given.get("characteristic"), str):
        values["characteristic"] = NOMINALS[given["characteristic"]]
    if "wires" in given:
        values["wires"] = int(given["wires"])
    if "is_standard" in given:
        values["is_standard"] = given["is_standard"] == "yes"
    return values


def _number(name: str, measure: Measure, *, unit: str) -> float:
    if name in _TEMPERATURES:
        return measure.value("°C")
    if name in _LENGTHS:
        return measure.value("mm")
    if name in _COUNTS:
        if not (count := measure.value(_COUNTS[name])).is_integer():
            raise RowError(f"{measure} under {measure.name} is not a whole number.")
        return int(count)
    if name == "expansion":
        return measure.value("1/K")
    return measure.difference("K" if name == "drift_limit" and unit != "ppm" else unit)


def _save(instrument: Instrument, values: dict[str, Any], actor: User, reason: str) -> Instrument:
    others = {name: each for name, each in values.items() if name != "status"}
    saved = register.save_instrument(actor=actor, instrument=altered(instrument, others), reason=reason)
    if values.get("status", saved.status) != saved.status:
        register.set_status(actor=actor, instrument=saved, status=values["status"], reason=reason)
    return saved
