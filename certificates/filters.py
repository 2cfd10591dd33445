from certificates.models import Certificate, Impact, ImpactReview
from labcal.core.filters import DayFilter, IdFilter, SearchFilterSet


class CertificateFilter(SearchFilterSet):
    search_fields = ("number", "serial_number", "asset_number", "customer_name")
    shown = ("status", "since", "until")

    since = DayFilter(field_name="measured_on", lookup_expr="gte", label="Calibrated from")
    until = DayFilter(field_name="measured_on", lookup_expr="lte", label="to")
    order = IdFilter()
    instrument = IdFilter(field_name="order__instrument")
    session = IdFilter(field_name="order__sessions")

    class Meta:
        model = Certificate
        fields = ["status", "number", "serial_number", "asset_number"]


class ImpactReviewFilter(SearchFilterSet):
    search_fields = ("finding",)

    standard = IdFilter()

    class Meta:
        model = ImpactReview
        fields = ["growth"]


class ImpactFilter(SearchFilterSet):
    search_fields = ("certificate__number", "certificate__serial_number", "certificate__customer_name")

    review = IdFilter()
    certificate = IdFilter()

    class Meta:
        model = Impact
        fields = ["decision", "changes_verdict"]
