"""One filter set serves a list's page and its REST route."""

from typing import Any, ClassVar

import django_filters
from django.apps import apps
from django.db.models import QuerySet
from django.utils.text import capfirst
from django_filters.rest_framework import FilterSet
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field

from labcal.core.forms.fields import DateField
from labcal.core.limits import LARGEST_ID
from labcal.core.models import AuditEntry, Job, Record, User
from labcal.core.models.text_search import containing


@extend_schema_field(OpenApiTypes.INT)
class IdFilter(django_filters.NumberFilter):  # type: ignore[misc]
    field_class = django_filters.fields.forms.IntegerField

    def __init__(self, **options: Any) -> None:
        super().__init__(min_value=0, max_value=LARGEST_ID, **options)


class DayFilter(django_filters.DateFilter):  # type: ignore[misc]
    field_class = DateField


def _record_types() -> list[tuple[str, str]]:
    records = (model._meta for model in apps.get_models() if issubclass(model, Record))
    return sorted((str(each.model_name), capfirst(str(each.verbose_name))) for each in records)


class SearchFilterSet(FilterSet):  # type: ignore[misc]
    search_fields: ClassVar[tuple[str, ...]]
    # The filters that the page offers; the API has them all.
    shown: ClassVar[tuple[str, ...]] = ()

    q = django_filters.CharFilter(method="search", label="Search", max_length=200)

    def search(self, queryset: QuerySet[Any], _: str, text: str) -> QuerySet[Any]:
        return containing(queryset, self.search_fields, text)


class AccountFilter(SearchFilterSet):
    search_fields = ("username", "full_name", "email")

    class Meta:
        model = User
        fields = ["username", "is_active"]


class AuditFilter(SearchFilterSet):
    search_fields = ("actor_name", "action", "record_label", "reason")
    shown = ("actor", "record_type", "since", "until")

    record_id = IdFilter()
    actor = django_filters.ModelChoiceFilter(queryset=User.objects.all(), label="Who")
    record_type = django_filters.ChoiceFilter(choices=_record_types, label="What")
    since = DayFilter(field_name="at__date", lookup_expr="gte", label="From")
    until = DayFilter(field_name="at__date", lookup_expr="lte", label="to")

    class Meta:
        model = AuditEntry
        fields = ["action"]


class JobFilter(SearchFilterSet):
    search_fields = ("description",)
    shown = ("status",)

    class Meta:
        model = Job
        fields = ["status"]
