from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models.functions import Upper

from budgets.models.orders import Order
from budgets.models.procedures import Procedure
from labcal.core.models import Record, User
from labcal.core.models.text_search import TextIndex
from labcal.core.models.validators import not_negative


class Session(Record):
    """One run: several instruments, compared at several points."""

    class Status(models.TextChoices):
        OPEN = "open", "Open"
        IN_REVIEW = "in_review", "In review"
        CLOSED = "closed", "Closed"
        CANCELLED = "cancelled", "Cancelled"

    title = models.CharField(max_length=120, blank=True, help_text="Optional, to recognise it in lists.")
    procedure = models.ForeignKey(Procedure, models.PROTECT, related_name="sessions")
    status = models.CharField(max_length=10, choices=Status, default=Status.OPEN, db_index=True)
    started_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    started_on = models.DateField()
    place = models.CharField("place of work", max_length=200, blank=True, help_text="If it is not the laboratory.")
    ambient_temperature = models.FloatField(
        "ambient temperature (°C)", validators=[MinValueValidator(-60), MaxValueValidator(60)], help_text="Such as 23."
    )
    ambient_variation = models.FloatField(
        "its variation (± K)", null=True, blank=True, validators=[not_negative], help_text="Such as 2."
    )
    ambient_humidity = models.FloatField(
        "relative humidity (%)",
        null=True,
        blank=True,
        validators=[not_negative, MaxValueValidator(100)],
        help_text="Such as 45.",
    )
    notes = models.TextField(max_length=4000, blank=True, help_text="Not printed on certificates.")
    orders: "models.ManyToManyField[Order, Placement]" = models.ManyToManyField(
        Order, through="Placement", related_name="sessions"
    )

    class Meta:
        ordering = ["-id"]
        indexes = [
            models.Index(Upper("title"), name="session_title"),
            TextIndex(fields=["title"], name="session_texts"),
        ]

    def __str__(self) -> str:
        return f"Session {self.pk}" + (f": {self.title}" if self.title else "")

    @property
    def is_open(self) -> bool:
        return self.status == self.Status.OPEN

    def placed_orders(self) -> list[Order]:
        """In the order in which they joined."""
        placements = self.placements.select_related("order__instrument", "order__customer").order_by("id")
        return [placement.order for placement in placements]


class Placement(Record):
    session = models.ForeignKey(Session, models.PROTECT, related_name="placements")
    order = models.ForeignKey(Order, models.PROTECT, related_name="placements")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["session", "order"], name="placed_once")]

    def __str__(self) -> str:
        return f"The place of {self.order.instrument} in {self.session}"

    @property
    def part_of(self) -> Record:
        return self.session
