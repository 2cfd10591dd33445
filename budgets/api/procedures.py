from typing import Any

from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import serializers, viewsets
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.filters import ProcedureFilter
from budgets.models import Procedure
from labcal.core.api.base import APPROVAL_FIELDS, ApprovableViewSet, RecordSerializer
from labcal.core.api.fields import ValueField
from labcal.metrology.method import Method, Reporting
from labcal.metrology.tolerances import TOLERANCE_CLASSES, Tolerance


class ProcedureSerializer(RecordSerializer[Procedure]):
    class Meta:
        model = Procedure
        fields = [
            *("name", "description", "set_points"),
            *(*Method.__struct_fields__, *Reporting.__struct_fields__, *APPROVAL_FIELDS),
        ]
        read_only_fields = APPROVAL_FIELDS


class ProcedureViewSet(ApprovableViewSet[Procedure]):
    """How to measure, evaluate and report. Changing an approved one answers with its next version."""

    queryset = Procedure.objects.all()
    serializer_class = ProcedureSerializer
    filterset_class = ProcedureFilter


class ToleranceClassSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    tolerance = ValueField(Tolerance)


class ToleranceClassViewSet(viewsets.ViewSet):
    """Ready-made limits, to copy into a procedure's or an order's `tolerance`."""

    @extend_schema(
        responses={
            200: inline_serializer(
                "ToleranceClasses",
                {"results": ToleranceClassSerializer(many=True), "next": serializers.URLField(allow_null=True)},
                many=False,
            )
        }
    )
    def list(self, request: Request) -> Response:
        classes = [{"key": key, "tolerance": tolerance} for key, tolerance in TOLERANCE_CLASSES.items()]
        return Response({"results": ToleranceClassSerializer(classes, many=True).data, "next": None})
