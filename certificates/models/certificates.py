import msgspec
from django.db import models
from django.utils.functional import cached_property

from budgets.models import Order
from budgets.models.evaluations import Computed
from certificates.content import Content, Facts, Signature
from labcal.core.models import Record, StoredFile, User, ValueField
from labcal.core.models.text_search import TextIndex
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
    accepted_warnings: "ValueField[tuple[str, ...]]" = ValueField(tuple[str, ...], default=tuple, blank=True)
    comment = models.TextField(blank=True, help_text="Why it was returned.")

    amends = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="amendments")
    changes = models.TextField(blank=True, help_text="What an amendment changes.")
    amendment_reason = models.TextField(blank=True)

    number = models.CharField(max_length=60, blank=True)
    series = models.CharField(max_length=60, blank=True)
    sequence = models.PositiveIntegerField(null=True, blank=True)
    # The unguessable part of its public address.
    token = models.CharField(max_length=32, blank=True, db_index=True)
    signed_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    signed_at = models.DateTimeField(null=True, blank=True)
    signature_text = models.TextField(blank=True)

    issued_at = models.DateTimeField(null=True, blank=True)
    pdf = models.OneToOneField(StoredFile, models.PROTECT, null=True, blank=True, related_name="+")
    dcc = models.OneToOneField(StoredFile, models.PROTECT, null=True, blank=True, related_name="+")
    withdrawn_at = models.DateTimeField(null=True, blank=True)
    withdrawal = models.TextField(blank=True, help_text="Why it was withdrawn.")

    unaudited_fields = TEXTS

    class Meta:
        ordering = ["-id"]
        indexes = [
            *(models.Index(fields=[name, "id"]) for name in ("number", "measured_on", "customer_name", "signed_at")),
            TextIndex(fields=["number", "serial_number", "asset_number", "customer_name"], name="certificate_texts"),
        ]
        constraints = [
            models.UniqueConstraint(fields=["number"], condition=~models.Q(number=""), name="number_once"),
            models.UniqueConstraint(fields=["series", "sequence"], name="sequence_once"),
            models.UniqueConstraint(
                fields=["order"], condition=models.Q(status__in=["draft", "in_review"]), name="one_unsigned_certificate"
            ),
        ]

    def __str__(self) -> str:
        if self.number:
            return f"Certificate {self.number}"
        return f"{'Amendment' if self.amends_id else 'Certificate'} of {self.item_name}"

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


class Reliance(models.Model):
    """An index: a record that a certificate used on one date, and at which points. It follows from the worksheet."""

    certificate = models.ForeignKey(Certificate, models.CASCADE, related_name="reliances")
    record_type = models.CharField(max_length=20)
    record_id = models.BigIntegerField()
    instrument_id = models.BigIntegerField(null=True)
    used_on = models.DateField()
    nominals: "ValueField[tuple[float, ...]]" = ValueField(tuple[float, ...])

    class Meta:
        indexes = [
            models.Index(fields=["record_type", "record_id", "used_on"]),
            models.Index(fields=["instrument_id", "used_on"]),
        ]

    def __str__(self) -> str:
        return f"{self.certificate} on {self.record_type} {self.record_id}"
