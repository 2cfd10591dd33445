from django.db.models import QuerySet
from django.urls import reverse

from instruments.models import CalibrationRecord, Characterisation, Instrument
from labcal.core.checklist import Step
from labcal.metrology import kinds


def steps() -> list[Step]:
    standard = Instrument.objects.filter(is_standard=True).exclude(kind__in=kinds.ELECTRICAL).first()
    source = Instrument.objects.filter(kind__in=kinds.SOURCES, customer=None).first()
    return [
        Step(
            "Register your reference thermometer",
            "The standard that you compare with.",
            reverse("standard_new"),
            bool(standard),
        ),
        *_recorded(
            "its certificate", "Its corrections and uncertainty.", CalibrationRecord.objects.all(), standard, "standard"
        ),
        Step("Register a bath or dry block", "An ice point is a source too.", reverse("source_new"), bool(source)),
        *_recorded(
            "its stability and uniformity",
            "The maker's figures will do.",
            Characterisation.objects.all(),
            source,
            "source",
        ),
        Step(
            "Register a thermometer to calibrate",
            "With its customer.",
            reverse("instrument_new"),
            Instrument.objects.exclude(customer=None).exists(),
        ),
    ]


def _recorded(
    what: str,
    note: str,
    records: QuerySet[CalibrationRecord] | QuerySet[Characterisation],
    owner: Instrument | None,
    role: str,
) -> list[Step]:
    record = records.exclude(status="retired").first()
    adding = reverse(f"{records.model._meta.model_name}_new", args=[owner.pk]) if owner else reverse(f"{role}_new")
    approving, is_approved = record.get_absolute_url() if record else adding, records.filter(status="approved").exists()
    return [
        Step(f"Enter {what}", note, adding, bool(record)),
        Step(f"Approve {what}", "Only then can a session use it.", approving, is_approved, "Quality manager"),
    ]
