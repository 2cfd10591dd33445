from django.db.models import Q

from instruments.models import CalibrationRecord, Characterisation, Customer, Instrument
from labcal.core.models import User
from labcal.core.panels import Panel
from labcal.core.roles import Right


def panels(user: User) -> list[Panel]:
    if not user.may(Right.APPROVE):
        return []
    records = CalibrationRecord.objects.filter(status="draft").select_related("instrument")
    studies = Characterisation.objects.filter(status="draft").select_related("instrument")
    return [
        Panel.of("Calibration records to approve", records, lambda record: record.issuer),
        Panel.of("Characterisations to approve", studies, lambda study: study.basis),
    ]


def search(text: str) -> list[Panel]:
    instruments = Instrument.objects.filter(Q(serial_number=text) | Q(asset_number=text))
    if not instruments.exists():
        instruments = Instrument.objects.filter(Q(serial_number__icontains=text) | Q(asset_number__icontains=text))
    records = CalibrationRecord.objects.filter(number__iexact=text).select_related("instrument")
    return [
        Panel.of("Instruments", instruments, lambda instrument: instrument.description),
        Panel.of("Customers", Customer.objects.filter(name__icontains=text), lambda customer: customer.contact),
        Panel.of("Standards' certificates", records, lambda record: record.issuer),
    ]
