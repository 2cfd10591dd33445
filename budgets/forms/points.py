from collections.abc import Callable, Sequence
from copy import copy
from datetime import date
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db.models import Q, QuerySet
from django.utils import timezone

from budgets.models import Point
from budgets.models.points import EQUIPMENT
from budgets.models.procedures import TEMPERATURE_UNITS
from budgets.services.points import MOST_POINTS
from instruments.models import Instrument
from instruments.services.equipment import Equipment, UnusableError
from labcal.core.forms.base import RecordForm
from labcal.core.forms.fields import NumberListField
from labcal.core.models import User
from labcal.core.roles import Right
from labcal.metrology import kinds
from labcal.metrology.units import to_base

_READOUT_FIELDS = ("readout", "second_readout", "item_readout")


class EquipmentForm(RecordForm[Point]):
    """Each choice says whether it is fit for use on the date, and if not, why."""

    setup = forms.ChoiceField(label="Source")

    field_order = ["setup"]
    is_optional = False

    class Meta(RecordForm.Meta):
        model = Point
        fields = list(EQUIPMENT[1:])

    def __init__(self, *args: Any, items: Sequence[Instrument] | None = None, **options: Any) -> None:
        """`items` are the instruments to be calibrated, where they are known."""
        super().__init__(*args, **options)
        self.equipment, self.on = Equipment(), self.instance.measured_on or timezone.localdate()
        standards = self._in_stock(Q(is_standard=True))
        for name in ("reference", "second_reference"):
            self._offer(name, standards.exclude(kind__in=kinds.ELECTRICAL))
        for name in _READOUT_FIELDS:
            self._offer(name, standards.filter(kind__in=kinds.READOUTS))
        self._offer("resistor", standards.filter(kind="resistor"))
        self._offer_sources(self._in_stock(Q(customer=None) | Q(pk__in=[item.pk for item in items or ()])))
        self._ask_only_what_applies(standards, items)

    def point(self) -> Point:
        self.instance.source, self.instance.configuration = self.setups[self.cleaned_data["setup"]]
        return self.instance

    def add_refusal(self, error: ValidationError) -> None:
        if hasattr(error, "error_dict"):
            error = ValidationError({self._field_for(name): texts for name, texts in error.message_dict.items()})
        super().add_refusal(error)

    def _field_for(self, name: str) -> str:
        return "setup" if name in ("source", "configuration") else name

    def _in_stock(self, condition: Q) -> QuerySet[Instrument]:
        chosen = [getattr(self.instance, f"{name}_id") for name in EQUIPMENT]
        listed = ~Q(status=Instrument.Status.RETIRED) | Q(pk__in=filter(None, chosen))
        return Instrument.objects.filter(condition, listed).order_by("asset_number", "serial_number")

    def _offer(self, name: str, standards: QuerySet[Instrument]) -> None:
        least = {"reference": 0, "second_reference": 2}.get(name, 1)
        if len(standards) < least and not getattr(self.instance, f"{name}_id"):
            del self.fields[name]
            return
        self.set_records(name, standards, label=lambda standard: _label(standard, "", lambda: self._range_of(standard)))
        if name == "reference" and len(standards) == 1 and not (self.initial.get(name) or self.is_optional):
            self.initial[name] = standards[0].pk

    def _ask_only_what_applies(self, standards: QuerySet[Instrument], items: Sequence[Instrument] | None) -> None:
        sensors = [str(each.pk) for each in standards if each.kind in kinds.SENSORS]
        blocks = [key for key, (source, _) in self.setups.items() if source.kind == "dry_block"]
        self.shown_when = {
            "readout": ("reference", sensors),
            "second_readout": ("second_reference", sensors),
            "hole_diameter": ("setup", blocks),
        }
        if "second_reference" not in self.fields:
            self.fields.pop("second_readout", None)
        if items is not None and not any(item.kind in kinds.SENSORS for item in items):
            self.fields.pop("item_readout", None)
        # The first readout also serves the sensors that have no other, and they must not lose it with its field.
        if self.instance.readout_id and str(self.instance.reference_id) not in sensors:
            for name in ("second_readout", "item_readout"):
                self.initial[name] = self.initial.get(name) or self.instance.readout_id

    def _range_of(self, standard: Instrument) -> str:
        units = dict.fromkeys(record.unit for record in self.equipment.history(standard)) or [""]
        return " and ".join(self.equipment.record(standard, on=self.on, unit=unit).range_text for unit in units)

    def _offer_sources(self, instruments: QuerySet[Instrument]) -> None:
        self.setups = {
            f"{source.pk}:{configuration}": (source, configuration)
            for source in instruments.filter(kind__in=kinds.SOURCES)
            for configuration in dict.fromkeys(study.configuration for study in self.equipment.studies(source)) or [""]
        }
        labels = {key: self._source_label(*setup) for key, setup in self.setups.items()}
        self.set_choices("setup", labels if len(labels) == 1 and not self.is_optional else {"": "Choose…"} | labels)
        if self.instance.source_id:
            self.initial["setup"] = f"{self.instance.source_id}:{self.instance.configuration}"

    def _source_label(self, source: Instrument, configuration: str) -> str:
        study = self.equipment.characterisation
        return _label(source, configuration, lambda: study(source, configuration=configuration, on=self.on).range_text)


def _label(instrument: Instrument, configuration: str, range_text: Callable[[], str]) -> str:
    name = f"{instrument} ({configuration})" if configuration else str(instrument)
    try:
        standing = range_text() if instrument.status == Instrument.Status.ACTIVE else instrument.status
    except UnusableError as error:
        expiry: date | None = getattr(error.record, "valid_until", None)
        standing = f"expired on {expiry}" if expiry else "no approved record"
    return " · ".join(filter(None, [name, standing, instrument.kind_name.lower()]))


class PointForm(EquipmentForm):
    sections = {
        "Temperature": [
            "nominal",
            "temperatures",
            "temperature_unit",
            "direction",
            "stage",
            "measured_on",
            "technician",
        ],
        "Equipment": ["setup", *EQUIPMENT[1:], "immersion_depth", "hole_diameter"],
    }

    class Meta(EquipmentForm.Meta):
        fields = [
            *("nominal", "direction", "stage", "measured_on", "technician", *EQUIPMENT[1:]),
            *("immersion_depth", "hole_diameter"),
        ]

    def __init__(self, *args: Any, instance: Point, **options: Any) -> None:
        items = [order.instrument for order in instance.session.placed_orders()]
        super().__init__(*args, instance=instance, items=items, **options)
        self.set_records("technician", User.having(Right.WORK))


class NewPointsForm(PointForm):
    temperatures = NumberListField(label="Nominal temperatures", help_text="One point for each, such as 0 20 40.")
    temperature_unit = forms.ChoiceField(label="In", choices=TEMPERATURE_UNITS)

    class Meta(PointForm.Meta):
        fields = PointForm.Meta.fields[1:]

    def clean_temperatures(self) -> tuple[float, ...]:
        temperatures: tuple[float, ...] = self.cleaned_data["temperatures"]
        if len(temperatures) > MOST_POINTS:
            raise ValidationError(f"A session takes {MOST_POINTS} points at most.")
        return temperatures

    def points(self) -> list[Point]:
        points = []
        for temperature in self.cleaned_data["temperatures"]:
            points.append(copy(self.point()))
            points[-1].nominal = round(to_base(temperature, self.cleaned_data["temperature_unit"]), 10)
        return points

    def _field_for(self, name: str) -> str:
        return "temperatures" if name == "nominal" else super()._field_for(name)
