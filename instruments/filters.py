import django_filters
from django.db.models import QuerySet

from instruments.models import (
    CalibrationRecord,
    Characterisation,
    Customer,
    Doubt,
    Event,
    Instrument,
    IntermediateCheck,
    SheetImport,
)
from labcal.core.filters import IdFilter, SearchFilterSet
from labcal.metrology import kinds


class CustomerFilter(SearchFilterSet):
    search_fields = ("name", "contact", "email")

    class Meta:
        model = Customer
        fields = ["name"]


class InstrumentFilter(SearchFilterSet):
    search_fields = ("asset_number", "serial_number", "maker", "model", "customer__name")
    shown = ("kind", "status")

    customer = IdFilter()
    is_source = django_filters.BooleanFilter(method="sources")

    class Meta:
        model = Instrument
        fields = ["kind", "status", "serial_number", "asset_number", "is_standard"]

    def sources(self, queryset: QuerySet[Instrument], _: str, wanted: bool) -> QuerySet[Instrument]:
        return (queryset.filter if wanted else queryset.exclude)(kind__in=kinds.SOURCES, customer=None)


class CalibrationRecordFilter(SearchFilterSet):
    search_fields = ("number", "issuer")

    instrument = IdFilter()

    class Meta:
        model = CalibrationRecord
        fields = ["status", "number"]


class CharacterisationFilter(SearchFilterSet):
    search_fields = ("configuration", "basis")

    instrument = IdFilter()

    class Meta:
        model = Characterisation
        fields = ["status"]


class EventFilter(SearchFilterSet):
    search_fields = ("text",)

    instrument = IdFilter()

    class Meta:
        model = Event
        fields = ["kind"]


class CheckFilter(SearchFilterSet):
    search_fields = ("notes",)

    instrument = IdFilter()

    class Meta:
        model = IntermediateCheck
        fields = ["kind", "is_void"]


class DoubtFilter(SearchFilterSet):
    search_fields = ("finding", "decision")

    instrument = IdFilter()
    is_undecided = django_filters.BooleanFilter(field_name="decided_at", lookup_expr="isnull")

    class Meta:
        model = Doubt
        fields = ["found_on"]


class SheetImportFilter(SearchFilterSet):
    search_fields = ("file__name",)
    shown = ("holds", "status")

    class Meta:
        model = SheetImport
        fields = ["holds", "status"]
