from budgets.models import LogImport, Observation, Order, Point, Procedure, Reading, Session
from labcal.core.filters import IdFilter, SearchFilterSet


class ProcedureFilter(SearchFilterSet):
    search_fields = ("name", "description")
    shown = ("status",)

    class Meta:
        model = Procedure
        fields = ["status", "name"]


class SessionFilter(SearchFilterSet):
    search_fields = ("title", "procedure__name", "started_by__full_name")
    shown = ("status",)

    procedure = IdFilter()

    class Meta:
        model = Session
        fields = ["status"]


class OrderFilter(SearchFilterSet):
    search_fields = ("instrument__serial_number", "instrument__asset_number", "customer__name", "reference")
    shown = ("status",)

    instrument = IdFilter()
    customer = IdFilter()
    session = IdFilter(field_name="sessions")

    class Meta:
        model = Order
        fields = ["status"]


class PointFilter(SearchFilterSet):
    search_fields = ("session__title",)

    session = IdFilter()

    class Meta:
        model = Point
        fields = ["stage", "is_discarded"]


class ReadingFilter(SearchFilterSet):
    search_fields = ("reason",)

    point = IdFilter()
    session = IdFilter(field_name="point__session")
    instrument = IdFilter()

    class Meta:
        model = Reading
        fields = ["status"]


class ObservationFilter(SearchFilterSet):
    search_fields = ("instrument__serial_number", "instrument__asset_number")

    session = IdFilter()
    instrument = IdFilter()

    class Meta:
        model = Observation
        fields = ["channel"]


class LogImportFilter(SearchFilterSet):
    search_fields = ("session__title",)

    session = IdFilter()

    class Meta:
        model = LogImport
        fields = ["status"]
