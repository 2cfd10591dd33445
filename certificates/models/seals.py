from django.db import models
from django.urls import reverse

from labcal.core.models import Record


class Seal(Record):
    """The key that seals the laboratory's PDFs. The latest is in use. The key itself is never shown or served."""

    pkcs12 = models.BinaryField()
    subject = models.TextField()
    is_self_signed = models.BooleanField()
    valid_until = models.DateField()
    fingerprint = models.CharField(max_length=128)
    added_at = models.DateTimeField(auto_now_add=True)

    unaudited_fields = ("pkcs12",)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Seal of {self.subject}"

    def get_absolute_url(self) -> str:
        return reverse("laboratory")
