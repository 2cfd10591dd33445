from django.http import HttpRequest, HttpResponse

from instruments.filters import CalibrationRecordFilter
from instruments.models import CalibrationRecord
from instruments.views import exports
from instruments.views.moving_in import import_link
from labcal.core.templatetags.labcal import badge, link
from labcal.core.views.lists import Column, list_page

COLUMNS = [
    Column("Certificate", lambda record: link(record, record.number), "number"),
    Column("Standard", lambda record: record.instrument, "instrument__asset_number"),
    Column("Issuer", lambda record: record.issuer, "issuer"),
    Column("Measured on", lambda record: record.measured_on, "measured_on"),
    Column("Valid until", lambda record: record.valid_until, "valid_until"),
    Column("Range", lambda record: record.range_text),
    Column("Status", lambda record: badge(record.status), "status"),
]


class RecordListFilter(CalibrationRecordFilter):
    search_fields = ("number", "issuer", "instrument__asset_number", "instrument__serial_number")  # type: ignore[assignment]
    shown = ("status",)


def calibration_record_list(request: HttpRequest) -> HttpResponse:
    return list_page(
        request,
        CalibrationRecord.objects.select_related("instrument"),
        RecordListFilter,
        COLUMNS,
        title="Calibration records",
        empty="Add a certificate on its standard's page, or import your standards' histories from a spreadsheet.",
        related=import_link(request, "histories"),
        export=exports.CALIBRATION_RECORDS,
    )
