from django.db import models

from labcal.core.languages import LANGUAGES
from labcal.core.models import Record, ValueField
from labcal.core.models.text_search import TextIndex
from labcal.metrology.conformity import DecisionRule


class Customer(Record):
    name = models.CharField(max_length=160)
    address = models.TextField(max_length=400, blank=True, help_text="As it is printed on certificates.")
    contact = models.CharField("contact person", max_length=120, blank=True)
    email = models.EmailField(blank=True)
    language = models.CharField("language of certificates", max_length=2, choices=LANGUAGES, blank=True)
    decision_rule: "ValueField[DecisionRule | None]" = ValueField(DecisionRule, null=True, blank=True)
    prints_due_dates = models.BooleanField(
        "the customer has agreed to due dates on certificates and labels", default=False
    )

    class Meta:
        ordering = ["name", "id"]
        indexes = [models.Index(fields=["name"]), TextIndex(fields=["name", "contact", "email"], name="customer_texts")]

    def __str__(self) -> str:
        return self.name
