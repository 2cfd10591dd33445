import msgspec
from django.db import models
from django.utils.functional import cached_property

from budgets.models import Order
from budgets.models.evaluations import Computed
from certificates.content import Content, Facts, Signature
from labcal.core.models import Record, StoredFile, User
from labcal.metrology.values import digest


class Certificate(Computed, Record):
    """One order's results, with everything that is printed copied in. It is never shown from live rows."""

    class Status(models.TextChoices):
        DRAFT = "draft", "Draft"
        IN_REVIEW = "in_review", "In review"
        SIGNED = "signed", "Signed"
        ISSUED = "issued", "Issued"
        SUPERSEDED = "superseded", "Superseded"
        WITHDRAWN = "withdrawn", "Withdrawn"

    UNSIGNED = (Status.DRAFT, Status.IN_REVIEW)
    TEXTS = ("worksheet_text", "results_text", "facts_text")

    order = models.ForeignKey(Order, models.PROTECT, related_name="certificates")
    status = models.CharField(max_length=10, choices=Status, default=Status.DRAFT, db_index=True)
    facts_text = models.TextField()
    # The hash of the three texts. The audit trail holds it in their place.
    fingerprint = models.CharField(max_length=64)

    # Copies of facts, for lists and searches.
    serial_number = models.CharField(max_length=80, blank=True, db_index=True)
    asset_number = models.CharField(max_length=40, blank=True, db_index=True)
    customer_name = models.CharField(max_length=160, blank=True)
    measured_on = models.DateField()

    submitted_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    submitted_at = models.DateTimeField()
    justification = models.TextField(blank=True, help_text="Why the warnings were accepted.")
    comment = models.TextField(blank=True, help_text="Why it was returned.")

    number = models.CharField(max_length=60, blank=True)
    series = models.CharField(max_length=60, blank=True)
    sequence = models.PositiveIntegerField(null=True, blank=True)
    signed_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    signed_at = models.DateTimeField(null=True, blank=True)
    signature_text = models.TextField(blank=True)

    issued_at = models.DateTimeField(null=True, blank=True)
    pdf = models.OneToOneField(StoredFile, models.PROTECT, null=True, blank=True, related_name="+")

    unaudited_fields = TEXTS

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["number"])]
        constraints = [
            models.UniqueConstraint(fields=["number"], condition=~models.Q(number=""), name="number_once"),
            models.UniqueConstraint(fields=["series", "sequence"], name="sequence_once"),
            models.UniqueConstraint(
                fields=["order"], condition=models.Q(status__in=["draft", "in_review"]), name="one_unsigned_certificate"
            ),
        ]

    def __str__(self) -> str:
        return f"Certificate {self.number}" if self.number else f"Certificate of {self.item_name}"

    @property
    def item_name(self) -> str:
        return self.asset_number or self.serial_number

    @cached_property
    def facts(self) -> Facts:
        return msgspec.json.decode(self.facts_text, type=Facts)

    @property
    def signature(self) -> Signature | None:
        return msgspec.json.decode(self.signature_text, type=Signature) if self.signature_text else None

    @property
    def content(self) -> Content:
        return Content(facts=self.facts, worksheet=self.worksheet, results=self.results, signature=self.signature)

    @property
    def is_signed(self) -> bool:
        return self.status not in self.UNSIGNED

    def expected_fingerprint(self) -> str:
        return digest("\n".join(getattr(self, name) for name in self.TEXTS))
