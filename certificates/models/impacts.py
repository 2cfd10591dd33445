from django.db import models

from certificates.models.certificates import Certificate
from instruments.models import CalibrationRecord, Characterisation, Instrument
from labcal.core.models import Record, StoredFile, User, ValueField
from labcal.metrology.impact import Shift
from labcal.metrology.units import number_text


class ImpactReview(Record):
    """What a newly found error does to the certificates that are already issued. It alters none of them.

    Its cause is one of three: a standard's `found_errors`, a mistyped `record`, or a source's `study` with a
    `worse_study`.
    """

    class Growth(models.TextChoices):
        FULL = "full", "In full, throughout the period"
        LINEAR = "linear", "Growing evenly from nothing, to its full size on the last day"

    finding = models.TextField(max_length=2000, help_text="What was found. Customers read this in their letter.")
    since = models.DateField(
        "period from", null=True, blank=True, help_text="The last date on which it was known good."
    )
    until = models.DateField("period to", null=True, blank=True, help_text="The date on which the error was found.")
    standard = models.ForeignKey(Instrument, models.PROTECT, null=True, blank=True, related_name="+")
    unit = models.CharField("quantity", max_length=5, blank=True, choices=CalibrationRecord.QUANTITIES)
    found_errors: "ValueField[tuple[tuple[float, float], ...]]" = ValueField(
        tuple[tuple[float, float], ...], default=tuple, blank=True
    )
    growth = models.CharField("the error counts", max_length=6, choices=Growth, default=Growth.FULL)
    record = models.ForeignKey(CalibrationRecord, models.PROTECT, null=True, blank=True, related_name="+")
    study = models.ForeignKey(Characterisation, models.PROTECT, null=True, blank=True, related_name="+")
    worse_study = models.ForeignKey(Characterisation, models.PROTECT, null=True, blank=True, related_name="+")

    started_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    started_at = models.DateTimeField(auto_now_add=True)
    finished_at = models.DateTimeField(null=True, blank=True)
    report = models.ForeignKey(StoredFile, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Impact review {self.pk}: {self.instrument}"

    @property
    def instrument(self) -> Instrument:
        subject = self.record or self.study
        instrument = subject.instrument if subject else self.standard
        assert instrument
        return instrument

    @property
    def found_errors_in_words(self) -> list[str]:
        record = CalibrationRecord(instrument=self.instrument, unit=self.unit)
        return [
            f"{number_text(error, 4)} {record.change_unit} at {number_text(at, 6)} {record.range_unit}"
            for at, error in self.found_errors
        ]

    @property
    def status(self) -> str:
        if not self.finished_at:
            return "calculating"
        is_undecided = getattr(self, "is_undecided", None)
        if is_undecided is None:
            is_undecided = self.impacts.filter(decision="").exists()
        return "undecided" if is_undecided else "decided"

    @classmethod
    def listed(cls) -> "models.QuerySet[ImpactReview]":
        """With all that their names and statuses need, in one query."""
        undecided = models.Exists(Impact.objects.filter(review=models.OuterRef("pk"), decision=""))
        reviews = cls.objects.select_related("standard", "record__instrument", "study__instrument")
        return reviews.annotate(is_undecided=undecided)


class Impact(Record):
    """One certificate, recomputed. `level` is 1 where it used the faulty equipment itself, 2 through a working
    standard."""

    class Decision(models.TextChoices):
        NO_EFFECT = "no_effect", "No effect"
        NOTIFY = "notify", "Notify the customer"
        AMEND = "amend", "Amend"
        WITHDRAW = "withdraw", "Withdraw"

    review = models.ForeignKey(ImpactReview, models.PROTECT, related_name="impacts")
    certificate = models.ForeignKey(Certificate, models.PROTECT, related_name="impacts")
    level = models.PositiveSmallIntegerField()
    shifts: "ValueField[tuple[Shift, ...]]" = ValueField(tuple[Shift, ...])
    largest_share = models.FloatField()
    changes_verdict = models.BooleanField()
    problem = models.TextField(blank=True, help_text="Why it could not be recomputed in full.")
    decision = models.CharField(max_length=10, choices=Decision, blank=True)
    note = models.TextField(max_length=2000, blank=True)
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    decided_at = models.DateTimeField(null=True, blank=True)

    unaudited_fields = ("shifts",)

    class Meta:
        ordering = ["-changes_verdict", "-largest_share", "id"]
        constraints = [models.UniqueConstraint(fields=["review", "certificate"], name="reviewed_once")]

    def __str__(self) -> str:
        return f"The impact on {self.certificate}"

    def get_absolute_url(self) -> str:
        return f"{self.review.get_absolute_url()}#impact-{self.pk}"

    @property
    def part_of(self) -> Record:
        return self.review
