import re
from datetime import date, datetime
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone

from labcal.core.languages import LANGUAGES
from labcal.core.models.base import Record, ValueField
from labcal.core.models.files import StoredFile
from labcal.metrology.scope import Capability

_OWN_WORDING = "Leave it empty for LabCal's wording. Yours is printed as typed, in every language."
NUMBER_FIELD = re.compile(r"\{number(?::([1-9]))?\}")


@cache
def time_zones() -> list[str]:
    return sorted(zone for zone in available_timezones() if zone == "UTC" or "/" in zone)


def validate_time_zone(name: str) -> None:
    if name not in time_zones():
        raise ValidationError(f"“{name}” is not a time zone. Use a name such as Europe/Ljubljana or UTC.")


def validate_number_pattern(pattern: str) -> None:
    rest, numbers = NUMBER_FIELD.subn("", pattern.replace("{year}", ""))
    if numbers != 1 or not re.fullmatch(r"[\w ./-]*", rest):
        raise ValidationError(
            "Use {number} once, or {number:4} for at least four digits, with {year}, letters, digits and . / - _ "
            "as you like: LC-{year}-{number:4} gives LC-2026-0001."
        )


class Laboratory(Record):
    """The one laboratory that this installation serves."""

    class Paper(models.TextChoices):
        A4 = "A4", "A4"
        LETTER = "Letter", "Letter"

    name = models.CharField("laboratory name", max_length=160)
    address = models.TextField(max_length=400, help_text="As it is printed on certificates.")
    country = models.CharField(
        max_length=2,
        blank=True,
        validators=[RegexValidator(r"^[A-Z]{2}\Z", "Use two capital letters, such as SI.")],
        help_text="Its ISO 3166 code, such as SI, for digital certificates.",
    )
    email = models.EmailField(blank=True, help_text="It is printed on certificates.")
    logo = models.ForeignKey(StoredFile, models.PROTECT, null=True, blank=True, related_name="+")
    accreditation = models.CharField(
        max_length=200,
        blank=True,
        help_text="The accreditation body and number, if any. It is printed where a point is within the scope.",
    )
    scope: "ValueField[tuple[Capability, ...]]" = ValueField(tuple[Capability, ...], default=tuple, blank=True)
    time_zone = models.CharField(max_length=60, default="UTC", validators=[validate_time_zone])
    number_pattern = models.CharField(
        "certificate numbers",
        max_length=40,
        default="LC-{year}-{number:4}",
        validators=[validate_number_pattern],
        help_text="LC-{year}-{number:4} gives LC-2026-0001. With {year}, counting starts again each year.",
    )
    paper_size = models.CharField(max_length=10, choices=Paper, default=Paper.A4)
    language = models.CharField("usual language", max_length=2, choices=LANGUAGES, default="en")
    traceability_statement = models.TextField(max_length=600, blank=True, help_text=_OWN_WORDING)
    closing_statement = models.TextField(max_length=600, blank=True, help_text=_OWN_WORDING)
    independent_signing = models.BooleanField(
        "nobody signs their own work",
        default=True,
        help_text="Turn this off only where one person both measures and signs.",
    )
    is_demo = models.BooleanField(default=False, editable=False)

    class Meta:
        verbose_name_plural = "laboratories"
        constraints = [models.CheckConstraint(name="one_laboratory", condition=models.Q(id=1))]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("laboratory")

    @classmethod
    def current(cls) -> "Laboratory":
        return cls.objects.get()

    def clean(self) -> None:
        if self.scope and not self.accreditation:
            raise ValidationError(
                {"accreditation": "A scope belongs to an accreditation. Name that, or clear the scope."}
            )

    def scope_for(self, kind: str) -> tuple[Capability, ...]:
        return tuple(capability for capability in self.scope if capability.kind in (None, kind))

    def date_of(self, moment: datetime) -> date:
        return moment.astimezone(ZoneInfo(self.time_zone)).date()

    def today(self) -> date:
        return self.date_of(timezone.now())
