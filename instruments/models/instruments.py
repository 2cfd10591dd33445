from collections.abc import Iterator

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse

from instruments.models.customers import Customer
from instruments.models.suitability import characteristic_problem, range_problem, units_of
from labcal.core.errors import blaming
from labcal.core.models import Record, ValueField
from labcal.core.models.text_search import TextIndex
from labcal.core.models.validators import above_zero, possible_temperature
from labcal.metrology import kinds
from labcal.metrology.characteristics import Characteristic
from labcal.metrology.figures import Figure, require_terms
from labcal.metrology.terms import item_needs
from labcal.metrology.units import number_text

MOST_CHANNELS = 120
# Apparent expansion in glass, per K.
EXPANSION = {"mercury": 0.00016, "spirit": 0.001}
_PROBES = (*kinds.DIGITAL, "dial", *kinds.SENSORS)

# The fields that only some kinds have.
KINDS_WITH: dict[str, tuple[str, ...]] = {
    "range_lower": kinds.CALIBRATABLE,
    "range_upper": kinds.CALIBRATABLE,
    "resolution": kinds.DISPLAYING,
    "scale_division": kinds.SCALED,
    "division_length": kinds.SCALED,
    "division_parts": kinds.SCALED,
    "channels": kinds.DIGITAL,
    "liquid": kinds.GLASS,
    "expansion": kinds.GLASS,
    "specified_stem_temperature": kinds.GLASS,
    "characteristic": kinds.SENSORS,
    "wires": kinds.RESISTIVE,
    "probe_diameter": _PROBES,
    "element_length": _PROBES,
    "figures": kinds.CALIBRATABLE,
}


class Instrument(Record):
    """Any item, a customer's or the laboratory's own: thermometer, readout, standard resistor or thermal source."""

    class Status(models.TextChoices):
        ACTIVE = "active", "Active"
        QUARANTINED = "quarantined", "Quarantined"
        RETIRED = "retired", "Retired"

    kind = models.CharField(max_length=20, choices=kinds.NAMES)
    customer = models.ForeignKey(Customer, models.PROTECT, null=True, blank=True, related_name="instruments")
    is_standard = models.BooleanField(
        "it is a standard of this laboratory",
        default=False,
        help_text="A standard has calibration records and can be a session's reference.",
    )
    maker = models.CharField(max_length=80, blank=True)
    model = models.CharField(max_length=80, blank=True)
    serial_number = models.CharField(max_length=80, blank=True, db_index=True)
    asset_number = models.CharField(
        max_length=40, blank=True, help_text="Your own name for it, such as REF-02. No two instruments share one."
    )
    location = models.CharField(max_length=120, blank=True)
    status = models.CharField(max_length=12, choices=Status, default=Status.ACTIVE)
    interval_months = models.PositiveSmallIntegerField(
        "calibration interval (months)",
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(240)],
        help_text="Such as 12. It sets due dates.",
    )
    drift_limit = models.FloatField(
        null=True,
        blank=True,
        validators=[above_zero],
        help_text="The most that it may change between two calibrations, such as 0.02: in K, or for a readout or "
        "resistor in ppm. Beyond that it is quarantined.",
    )
    drift_method = models.CharField(
        "drift in budgets",
        max_length=14,
        default="largest_change",
        choices={"largest_change": "The largest change in its history", "trend": "Corrected for a linear trend"},
        help_text="A trend needs three calibrations; until then the largest change counts.",
    )

    range_lower = models.FloatField(
        "range from (°C)", null=True, blank=True, validators=[possible_temperature], help_text="Such as −50."
    )
    range_upper = models.FloatField(
        "range to (°C)", null=True, blank=True, validators=[possible_temperature], help_text="Such as 300."
    )
    unit = models.CharField("read in", max_length=4, blank=True, help_text="By default °C, Ω or µV, as suits the kind.")
    resolution = models.FloatField(
        null=True, blank=True, validators=[above_zero], help_text="The display's last digit, such as 0.1."
    )
    scale_division = models.FloatField(
        null=True, blank=True, validators=[above_zero], help_text="The step between two marks, such as 0.5."
    )
    division_length = models.FloatField(
        "length of a division (mm)",
        null=True,
        blank=True,
        validators=[above_zero],
        help_text="Under 0.5 mm a division is read whole, under 1 mm in halves, otherwise in quarters.",
    )
    division_parts = models.PositiveSmallIntegerField(
        "parts read in a division",
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(20)],
        help_text="5 if you read to a fifth of a division. Leave it empty to go by the length.",
    )
    channels = models.PositiveSmallIntegerField(
        default=1,
        validators=[MinValueValidator(1), MaxValueValidator(MOST_CHANNELS)],
        help_text="Each gets its own results. Such as 4.",
    )
    liquid = models.CharField(max_length=10, blank=True, choices=[(name, name.capitalize()) for name in EXPANSION])
    expansion = models.FloatField(
        "apparent expansion (1/K)",
        null=True,
        blank=True,
        validators=[above_zero],
        help_text="Leave it empty for 0.00016 (mercury) or 0.001 (spirit).",
    )
    specified_stem_temperature = models.FloatField(
        "specified stem temperature (°C)",
        null=True,
        blank=True,
        validators=[possible_temperature],
        help_text="For partial immersion, such as 20. Leave it empty for total immersion.",
    )
    characteristic: "ValueField[Characteristic | None]" = ValueField(Characteristic, null=True, blank=True)
    wires = models.PositiveSmallIntegerField(
        null=True, blank=True, choices=[(n, str(n)) for n in (2, 3, 4)], help_text="With 2 or 3, the leads add a term."
    )
    probe_diameter = models.FloatField(
        "probe diameter (mm)", null=True, blank=True, validators=[above_zero], help_text="Such as 6, for dry blocks."
    )
    element_length = models.FloatField(
        "element length (mm)", null=True, blank=True, validators=[above_zero], help_text="Such as 20, for dry blocks."
    )
    figures: "ValueField[tuple[Figure, ...]]" = ValueField(tuple[Figure, ...], default=tuple, blank=True)
    notes = models.TextField(max_length=4000, blank=True)

    class Meta:
        ordering = ["-id"]
        indexes = [
            *(models.Index(fields=[name]) for name in ("is_standard", "status", "kind")),
            TextIndex(fields=["asset_number", "serial_number", "maker", "model"], name="instrument_texts"),
        ]
        constraints = [
            models.UniqueConstraint(fields=["asset_number"], condition=~models.Q(asset_number=""), name="asset_once")
        ]

    def __str__(self) -> str:
        return self.asset_number or self.serial_number

    def get_absolute_url(self) -> str:
        page = "source" if self.is_source else "standard" if self.is_standard else "instrument"
        return reverse(page, args=[self.pk])

    def clean(self) -> None:
        if self.kind not in kinds.NAMES:
            return
        self.unit = self.unit or next(iter(units_of(self.kind)), "")
        self.is_standard = self.is_standard or (self.kind in kinds.ELECTRICAL and not self.customer_id)
        if problems := dict(self._problems()):
            raise ValidationError(problems)
        with blaming("figures"):
            require_terms(self.figures, allowed=self.own_terms, holder=f"A {self.kind_name.lower()}")

    @property
    def kind_name(self) -> str:
        return self.get_kind_display()

    @property
    def description(self) -> str:
        return ", ".join(filter(None, [self.kind_name, f"{self.maker} {self.model}".strip()]))

    @property
    def is_source(self) -> bool:
        return self.can_be_source and not self.customer_id

    @property
    def can_be_source(self) -> bool:
        """A customer's bath or block is the source of its own calibration."""
        return self.kind in kinds.SOURCES

    @property
    def limit_unit(self) -> str:
        return "ppm" if self.kind in kinds.ELECTRICAL else "K"

    @property
    def own_terms(self) -> list[str]:
        """The terms that may be stated for it as an item. A display's or scale's resolution has its own field."""
        return [term for term in item_needs(self.kind, wires=self.wires).all if term != "item_resolution"]

    @property
    def reading_step(self) -> float | None:
        """The least difference that can be read, in its unit."""
        if not self.scale_division:
            return self.resolution
        length = self.division_length or 0
        return self.scale_division / (self.division_parts or (1 if length < 0.5 else 2 if length < 1 else 4))

    @property
    def liquid_expansion(self) -> float | None:
        return self.expansion or EXPANSION.get(self.liquid)

    @property
    def range_text(self) -> str:
        if self.range_lower is None or self.range_upper is None:
            return ""
        return f"{number_text(self.range_lower)} to {number_text(self.range_upper)} °C"

    def covers(self, temperature: float) -> bool:
        return (
            self.range_lower is None
            or self.range_upper is None
            or (self.range_lower <= temperature <= self.range_upper)
        )

    def _problems(self) -> Iterator[tuple[str, str]]:
        if not (self.serial_number or self.asset_number):
            yield "serial_number", "Give a serial number or an asset number, so that it can be told from others."
        others = Instrument.objects.exclude(pk=self.pk)
        if self.asset_number and others.filter(asset_number=self.asset_number).exists():
            yield "asset_number", f"Another instrument is already {self.asset_number}. Choose another asset number."
        if self.is_standard and self.customer_id:
            yield "is_standard", "Only the laboratory's own instruments can be its standards."
        if self.is_standard and self.channels > 1:
            yield "channels", "Register each channel of a reference as a standard of its own."
        if self.unit and self.unit not in units_of(self.kind):
            yield "unit", f"Choose from {', '.join(units_of(self.kind))}." if units_of(self.kind) else "Leave it empty."
        if problem := range_problem(self.range_lower, self.range_upper):
            yield "range_upper", problem
        yield from self._problems_of_kind()

    def _problems_of_kind(self) -> Iterator[tuple[str, str]]:
        for name, having in KINDS_WITH.items():
            field = self._meta.get_field(name)
            if (
                self.kind not in having
                and isinstance(field, models.Field)
                and getattr(self, name) != field.get_default()
            ):
                yield name, f"A {self.kind_name.lower()} does not have this. Leave it out."
        if self.kind in kinds.DIGITAL and not self.resolution:
            yield "resolution", "Give the display's resolution, such as 0.1."
        if self.kind in kinds.SCALED and not self.scale_division:
            yield "scale_division", "Give the step between two marks, such as 0.5."
        if self.kind in kinds.SCALED and not (self.division_parts or self.division_length):
            yield "division_parts", "Say into how many parts a division is read, or give its length."
        if self.kind in kinds.RESISTIVE and not self.wires:
            yield "wires", "Say whether it is connected with 2, 3 or 4 wires."
        if self.kind in kinds.SENSORS and not self.characteristic and not self.is_standard:
            yield "characteristic", "Give its nominal characteristic, such as Pt100 or type K."
        if self.characteristic and (problem := characteristic_problem(self.kind, self.characteristic)):
            yield "characteristic", problem
