from datetime import date
from functools import partial
from typing import Any

from django.http import HttpResponse, HttpResponseBase
from django.utils import timezone
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.generics import get_object_or_404
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.models import Procedure
from certificates.presentation.chain_values import Address, chain_values, gap_values
from certificates.services import chains, reliances, reports
from certificates.views import traceability as pages
from instruments.models import CalibrationRecord, Characterisation, Instrument
from labcal.core.api.base import ApiViewSet
from labcal.core.api.exports import SPREADSHEETS, ExportQuerySerializer, export_of
from labcal.core.api.fields import LinkField, OriginField, link_to
from labcal.core.api.paging import PAGING_DESCRIBED, page_of
from labcal.core.api.queries import Query
from labcal.core.views.pages import download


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
    instrument = link_to(Instrument, required=False)
    calibration_record = link_to(CalibrationRecord, required=False)
    characterisation = link_to(Characterisation, required=False)
    procedure = link_to(Procedure, required=False)
    since, until = (serializers.DateField(required=False, help_text="Of the measurement.") for _ in range(2))

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        names = [name for name, field in self.fields.items() if isinstance(field, LinkField)]
        if len(subjects := [attrs[name] for name in names if name in attrs]) != 1:
            raise serializers.ValidationError(f"Give exactly one of: {', '.join(names)}.")
        if attrs.get("since", date.min) > attrs.get("until", date.max):
            raise serializers.ValidationError({"until": "The period ends before it starts."})
        return {"subject": subjects[0], "since": attrs.get("since"), "until": attrs.get("until")}


class DependentsExportQuerySerializer(DependentsQuerySerializer, ExportQuerySerializer):
    pass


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


class TraceabilityViewSet(ApiViewSet):
    """Upward to the SI, and downward to the certificates. A certificate's own chain is at its `traceability_url`."""

    @extend_schema(parameters=PAGING_DESCRIBED, responses=GapListSerializer)
    @action(detail=False, is_paged=True)
    def gaps(self, request: Request) -> Response:
        """Every gap in the chains of the laboratory's equipment, today."""
        found = chains.laboratory_gaps(timezone.localdate())
        return Response(page_of(request, [gap_values(gap, address_in(request)) for gap in found]))

    @extend_schema(parameters=[DayQuerySerializer], responses=ChainSerializer)
    @action(detail=False, url_path="instruments/<int:id>", query_class=DayQuerySerializer)
    def instrument(self, request: Request, id: int) -> Response:
        """The chain of a standard or source."""
        on = DayQuerySerializer.query(request).get("on") or timezone.localdate()
        links = chains.Tracer().of_instrument(get_object_or_404(Instrument, pk=id), on)
        return Response(chain_values(links, chains.gaps_of(links), address_in(request)))

    @extend_schema(parameters=[DependentsQuerySerializer, *PAGING_DESCRIBED], responses=DependentListSerializer)
    @action(detail=False, query_class=DependentsQuerySerializer, is_paged=True)
    def dependents(self, request: Request) -> Response:
        """The certificates and points that depended on one instrument, record or procedure, newest first."""
        found, address = reliances.dependents(**DependentsQuerySerializer.query(request)), address_in(request)
        ids = sorted(found, reverse=True)
        page = page_of(request, ids, positions=ids)
        results = [
            {"certificate": address("certificate", each.pk), "number": each.number or None, "status": each.status}
            | {"level": how.level, "through": address(*how.through), "nominals": how.nominals}
            for each, how in reliances.with_certificates(page["results"], found)
        ]
        return Response(page | {"results": results})

    @extend_schema(parameters=[DependentsExportQuerySerializer], responses=SPREADSHEETS)
    @action(detail=False, url_path="dependents/export", query_class=DependentsExportQuerySerializer)
    def export_dependents(self, request: Request) -> HttpResponseBase:
        """The same, as a spreadsheet."""
        subject = DependentsQuerySerializer.query(request)["subject"]
        return export_of(pages.dependents, request, subject_type=subject.record_type, pk=subject.pk)

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=False, url_path="characterisations/<int:id>/report")
    def study_report(self, request: Request, id: int) -> HttpResponse:
        """A source's characterisation as a printed report."""
        return download(
            reports.study_report(get_object_or_404(Characterisation, pk=id)),
            name="Report.pdf",
            content_type="application/pdf",
        )
