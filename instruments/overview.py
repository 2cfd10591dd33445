from django.db.models import Q, QuerySet
from django.utils import timezone

from instruments.models import CalibrationRecord, Characterisation, Customer, Doubt, Instrument
from instruments.services.due import due_soon
from labcal.core.models import User
from labcal.core.models.text_search import containing
from labcal.core.panels import Item, Panel
from labcal.core.roles import Right


def panels(user: User) -> list[Panel]:
    doubts = Doubt.objects.filter(decided_at=None).select_related("instrument")
    due = [
        Item(
            str(each.instrument), each.instrument.get_absolute_url(), each.text, "expired" if each.is_expired else "due"
        )
        for each in due_soon(timezone.localdate())
    ]
    shown = [
        Panel.of("Standards in doubt", doubts, lambda doubt: doubt.finding),
        Panel.of("In quarantine", Instrument.objects.filter(status="quarantined"), lambda each: each.description),
        Panel("Due", due),
    ]
    if user.may(Right.APPROVE):
        records = CalibrationRecord.objects.filter(status="draft").select_related("instrument")
        studies = Characterisation.objects.filter(status="draft").select_related("instrument")
        shown.append(Panel.of("Calibration records to approve", records, lambda record: record.issuer))
        shown.append(Panel.of("Characterisations to approve", studies, lambda study: study.basis))
    return shown


def search(text: str) -> list[Panel]:
    # The index of asset numbers leaves out the empty ones, and SQLite uses it only where the query does too.
    whole = Q(serial_number=text) | (Q(asset_number=text) & ~Q(asset_number=""))
    records = CalibrationRecord.objects.filter(number__iexact=text).select_related("instrument")
    return [
        _instruments(Instrument.objects.filter(whole)),
        Panel.of("Standards' certificates", records, lambda record: record.issuer),
    ]


def search_further(text: str) -> list[Panel]:
    return [
        _instruments(containing(Instrument.objects.all(), ("serial_number", "asset_number"), text)),
        Panel.of("Customers", Customer.objects.filter(name__icontains=text), lambda customer: customer.contact),
    ]


def _instruments(matching: QuerySet[Instrument]) -> Panel:
    return Panel.of("Instruments", matching, lambda instrument: instrument.description)
