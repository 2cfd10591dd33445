from functools import partial
from typing import Any

from django.http import HttpResponse
from django.utils import timezone
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, viewsets
from rest_framework.decorators import action
from rest_framework.generics import get_object_or_404
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from certificates.presentation.chain_values import Address, chain_values, gap_values
from certificates.services import chains, reliances, reports
from instruments.models import Characterisation, Instrument
from labcal.core.api.base import Query
from labcal.core.api.fields import OriginField
from labcal.core.views.pages import download

PAGE_SIZE = 200


def address_in(request: Request) -> Address:
    return partial(OriginField.url, request)


class GapSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField(help_text="lapsed, unaccredited, no_scan, loop, uncertainty, untraced or doubt.")
    message = serializers.CharField()
    url = serializers.URLField()


class LinkSerializer(serializers.Serializer[Any]):
    use, instrument, instrument_url = serializers.CharField(), serializers.CharField(), serializers.URLField()
    record_url, certificate_url = (serializers.URLField(allow_null=True) for _ in range(2))
    certificate_number, issuer, accreditation, traceable_to, uncertainty = (
        serializers.CharField(allow_null=True, allow_blank=True) for _ in range(5)
    )
    measured_on, valid_until = (serializers.DateField(allow_null=True) for _ in range(2))
    used_on = serializers.ListField(child=serializers.DateField())
    nominals = serializers.ListField(child=serializers.FloatField())
    reaches_si = serializers.BooleanField()
    gaps = GapSerializer(many=True)
    above = serializers.ListField(child=serializers.DictField(), help_text="The links above it, in this same shape.")


class ChainSerializer(serializers.Serializer[Any]):
    links = LinkSerializer(many=True)
    gaps = GapSerializer(many=True)


class GapListSerializer(serializers.Serializer[Any]):
    results = GapSerializer(many=True)
    next = serializers.URLField(allow_null=True)


class DayQuerySerializer(Query):
    on = serializers.DateField(required=False, help_text="By default today.")


class DependentsQuerySerializer(Query):
    type = serializers.ChoiceField(["instrument", "calibration_record", "characterisation", "procedure"])
    id = serializers.IntegerField(min_value=1, max_value=2**62)
    since, until = (serializers.DateField(required=False) for _ in range(2))
    before = serializers.IntegerField(required=False, help_text="As `next` sets it.")


class DependentSerializer(serializers.Serializer[Any]):
    certificate = serializers.URLField()
    number = serializers.CharField(allow_null=True)
    status = serializers.CharField()
    level = serializers.IntegerField(help_text="1 where it used the subject itself, 2 through one working standard.")
    through = serializers.URLField(help_text="The record by which it depends on the subject.")
    nominals = serializers.ListField(child=serializers.FloatField())


class DependentListSerializer(serializers.Serializer[Any]):
    results = DependentSerializer(many=True)
    next = serializers.URLField(allow_null=True)


class TraceabilityViewSet(viewsets.ViewSet):
    """Upward to the SI, and downward to the certificates. A certificate's own chain is at its `traceability_url`."""

    @extend_schema(responses=GapListSerializer)
    @action(detail=False)
    def gaps(self, request: Request) -> Response:
        """Every gap in the chains of the laboratory's equipment, today."""
        found = chains.laboratory_gaps(timezone.localdate())
        return Response({"results": [gap_values(gap, address_in(request)) for gap in found], "next": None})

    @extend_schema(parameters=[DayQuerySerializer], responses=ChainSerializer)
    @action(detail=False, url_path="instruments/<int:id>")
    def instrument(self, request: Request, id: int) -> Response:
        """The chain of a standard or source."""
        on = DayQuerySerializer.query(request).get("on") or timezone.localdate()
        links = chains.Tracer().of_instrument(get_object_or_404(Instrument, pk=id), on)
        return Response(chain_values(links, chains.gaps_of(links), address_in(request)))

    @extend_schema(parameters=[DependentsQuerySerializer], responses=DependentListSerializer)
    @action(detail=False)
    def dependents(self, request: Request) -> Response:
        """The certificates and points that depended on something in a period, newest first."""
        given, address = DependentsQuerySerializer.query(request), address_in(request)
        subject: Any = get_object_or_404(reliances.SUBJECTS[given["type"].replace("_", "")], pk=given["id"])
        found = reliances.dependents(subject, since=given.get("since"), until=given.get("until"))
        ids = sorted((pk for pk in found if pk < given.get("before", pk + 1)), reverse=True)
        results = [
            {"certificate": address("certificate", each.pk), "number": each.number or None, "status": each.status}
            | {"level": how.level, "through": address(*how.through), "nominals": how.nominals}
            for each, how in reliances.with_certificates(ids[:PAGE_SIZE], found)
        ]
        following = (
            replace_query_param(request.build_absolute_uri(), "before", ids[PAGE_SIZE - 1]) if ids[PAGE_SIZE:] else None
        )
        return Response({"results": results, "next": following})

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=False, url_path="characterisations/<int:id>/report")
    def study_report(self, request: Request, id: int) -> HttpResponse:
        """A source's characterisation as a printed report."""
        return download(
            reports.study_report(get_object_or_404(Characterisation, pk=id)),
            name="Report.pdf",
            content_type="application/pdf",
        )
