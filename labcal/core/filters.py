"""One filter set serves a list's page and its REST route."""

from functools import reduce
from operator import or_
from typing import Any, ClassVar

import django_filters
from django.db.models import Q, QuerySet
from django_filters.rest_framework import FilterSet

from labcal.core.models import AuditEntry, Job, User


class IdFilter(django_filters.NumberFilter):  # type: ignore[misc]
    field_class = django_filters.fields.forms.IntegerField


class SearchFilterSet(FilterSet):  # type: ignore[misc]
    search_fields: ClassVar[tuple[str, ...]]
    # The filters that the page offers; the API has them all.
    shown: ClassVar[tuple[str, ...]] = ()

    q = django_filters.CharFilter(method="search", label="Search")

    def search(self, queryset: QuerySet[Any], _: str, text: str) -> QuerySet[Any]:
        return queryset.filter(reduce(or_, (Q(**{f"{name}__icontains": text}) for name in self.search_fields)))


class AccountFilter(SearchFilterSet):
    search_fields = ("username", "full_name", "email")

    class Meta:
        model = User
        fields = ["username", "is_active"]


class AuditFilter(SearchFilterSet):
    search_fields = ("actor_name", "action", "record_label", "reason")
    record_id = IdFilter()

    class Meta:
        model = AuditEntry
        fields = ["record_type", "action"]


class JobFilter(SearchFilterSet):
    search_fields = ("description",)
    shown = ("status",)

    class Meta:
        model = Job
        fields = ["status"]
