import math
from typing import Any

from django.http import HttpResponse
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from certificates.services import validation
from labcal.core.api.base import ApiViewSet
from labcal.core.views.pages import download


@extend_schema_field({"oneOf": [{"type": "number"}, {"type": "string"}]})
class NumberOrTextField(serializers.ReadOnlyField):
    def to_representation(self, value: float | str) -> float | str:
        """JSON has no NaN, which a broken calculation can give."""
        return value if isinstance(value, str) or math.isfinite(value) else str(value)


class ValidationCheckSerializer(serializers.Serializer[Any]):
    quantity, unit = serializers.CharField(), serializers.CharField(allow_blank=True)
    expected = NumberOrTextField()
    tolerance = serializers.FloatField(allow_null=True, help_text="Absolute. Text has none, and must be the same.")
    obtained = NumberOrTextField(allow_null=True)
    passed = serializers.BooleanField()


class ValidationCaseSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(source="case.name")
    publication = serializers.CharField(source="case.publication.name")
    clause = serializers.CharField(source="case.clause", allow_blank=True)
    note = serializers.CharField(source="case.note", allow_blank=True)
    passed = serializers.BooleanField()
    error = serializers.CharField(allow_blank=True, help_text="Why it could not be calculated.")
    checks = ValidationCheckSerializer(many=True)


class ValidationSectionSerializer(serializers.Serializer[Any]):
    subject = serializers.CharField()
    cases = ValidationCaseSerializer(source="outcomes", many=True)


class PublicationSerializer(serializers.Serializer[Any]):
    name, citation, caveat = serializers.CharField(), serializers.CharField(), serializers.CharField(allow_blank=True)


class ErratumSerializer(serializers.Serializer[Any]):
    publication = serializers.CharField(source="publication.name")
    subject, explanation = serializers.CharField(), serializers.CharField()


class ValidationSerializer(serializers.Serializer[Any]):
    made_at = serializers.DateTimeField()
    passed = serializers.BooleanField()
    summary = serializers.CharField()
    report_url = serializers.SerializerMethodField()
    versions = serializers.DictField(child=serializers.CharField())
    sections = ValidationSectionSerializer(many=True)
    errata = ErratumSerializer(many=True)
    publications = PublicationSerializer(many=True)

    @extend_schema_field(OpenApiTypes.URI)
    def get_report_url(self, _: object) -> str:
        return reverse("validation-report", request=self.context["request"])


class _SingleObjectSchema(AutoSchema):
    def _is_list_view(self, serializer: Any = None) -> bool:
        return False


class ValidationViewSet(ApiViewSet):
    """The published cases, run anew on this installation at each request."""

    schema = _SingleObjectSchema()

    @extend_schema(responses=ValidationSerializer)
    def list(self, request: Request) -> Response:
        return Response(ValidationSerializer(validation.run(), context={"request": request}).data)

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=False)
    def report(self, request: Request) -> HttpResponse:
        """The same, as a dated report."""
        found = validation.run()
        return download(validation.report(found), name=found.file_name, content_type="application/pdf")
