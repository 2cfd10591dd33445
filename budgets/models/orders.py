from django.core.exceptions import ValidationError
from django.db import models

from budgets.models.procedures import TEMPERATURE_UNITS
from instruments.models import Customer, Instrument
from labcal.core.languages import LANGUAGES
from labcal.core.models import Laboratory, Record, ValueField
from labcal.core.models.text_search import TextIndex
from labcal.metrology.conformity import DecisionRule
from labcal.metrology.tolerances import Tolerance


class Order(Record):
    """One instrument's visit, from receipt to its certificate or its rejection."""

    class Status(models.TextChoices):
        OPEN = "open", "Open"
        IN_REVIEW = "in_review", "In review"
        CERTIFIED = "certified", "Certified"
        REJECTED = "rejected", "Rejected, not calibrated"
        CANCELLED = "cancelled", "Cancelled"

    # What a certificate rests on cannot change.
    LOCKED = (Status.IN_REVIEW, Status.CERTIFIED)

    instrument = models.ForeignKey(Instrument, models.PROTECT, related_name="orders")
    customer = models.ForeignKey(Customer, models.PROTECT, null=True, blank=True, related_name="orders")
    status = models.CharField(max_length=10, choices=Status, default=Status.OPEN, db_index=True)
    reference = models.CharField("customer's order number", max_length=80, blank=True)
    received_on = models.DateField("date of receipt", null=True, blank=True)
    condition = models.CharField(
        "condition on receipt", max_length=300, blank=True, help_text="Such as “Undamaged; battery replaced”."
    )
    remarks = models.TextField(
        max_length=2000, blank=True, help_text="Printed on the certificate: adjustments, departures from the method."
    )
    rejection = models.TextField(blank=True)
    unit = models.CharField("results in", max_length=2, choices=TEMPERATURE_UNITS, blank=True)
    language = models.CharField(max_length=2, choices=LANGUAGES, blank=True)
    prints_budgets = models.BooleanField("the certificate has the budgets as an annex", default=False)
    # Open again for an amendment, beside any later visit of the same instrument.
    is_amending = models.BooleanField(default=False)
    tolerance: "ValueField[Tolerance | None]" = ValueField(Tolerance, null=True, blank=True)
    decision_rule: "ValueField[DecisionRule | None]" = ValueField(DecisionRule, null=True, blank=True)

    class Meta:
        ordering = ["-id"]
        indexes = [TextIndex(fields=["reference"], name="order_texts")]
        constraints = [
            models.UniqueConstraint(
                fields=["instrument"], condition=models.Q(status="open", is_amending=False), name="one_open_order"
            )
        ]

    def __str__(self) -> str:
        return f"Order {self.pk}: {self.instrument}"

    def clean(self) -> None:
        if self.received_on and self.received_on > Laboratory.current().today():
            raise ValidationError({"received_on": "This date is in the future."})

    @property
    def is_open(self) -> bool:
        return self.status == self.Status.OPEN
