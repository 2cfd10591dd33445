import msgspec
from django.db import models
from django.utils.functional import cached_property

from budgets.models.orders import Order
from labcal.metrology.results import Results
from labcal.metrology.worksheet import Worksheet


class Computed(models.Model):
    """A worksheet and its results as canonical text, which a JSON column would reorder and respell."""

    worksheet_text = models.TextField()
    results_text = models.TextField()

    class Meta:
        abstract = True

    @cached_property
    def worksheet(self) -> Worksheet:
        return msgspec.json.decode(self.worksheet_text, type=Worksheet)

    @cached_property
    def results(self) -> Results:
        return msgspec.json.decode(self.results_text, type=Results)


class Evaluation(Computed):
    """An order's latest results. They follow from the records, so they are replaced and not audited."""

    order = models.OneToOneField(Order, models.CASCADE, related_name="evaluation")
    worksheet_hash = models.CharField(max_length=64)
    engine = models.PositiveIntegerField()
    gathered_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Results of {self.order}"
