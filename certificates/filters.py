from certificates.models import Certificate
from labcal.core.filters import IdFilter, SearchFilterSet


class CertificateFilter(SearchFilterSet):
    search_fields = ("number", "serial_number", "asset_number", "customer_name")
    shown = ("status",)

    order = IdFilter()
    instrument = IdFilter(field_name="order__instrument")
    session = IdFilter(field_name="order__sessions")

    class Meta:
        model = Certificate
        fields = ["status", "number", "serial_number", "asset_number"]
