from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_serializer
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.filters import ProcedureFilter
from budgets.models import Procedure
from budgets.services import rosters
from budgets.views.procedures import procedure_list
from labcal.core.api.base import APPROVAL_FIELDS, ApiViewSet, ApprovableViewSet, RecordSerializer, Strict
from labcal.core.api.exports import export_action
from labcal.core.api.fields import ValueField, links_to
from labcal.core.api.paging import PAGING_DESCRIBED, page_of
from labcal.core.models import User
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


class RosterSerializer(Strict):
    technicians = links_to(User, help_text="Empty means every technician.")
    reason = serializers.CharField(default="", allow_blank=True, write_only=True)


class ProcedureViewSet(ApprovableViewSet[Procedure]):
    """How to measure, evaluate and report. Changing an approved one answers with its next version."""

    queryset = Procedure.objects.all()
    serializer_class = ProcedureSerializer
    filterset_class = ProcedureFilter
    export = export_action(procedure_list)

    @extend_schema(request=RosterSerializer, responses=RosterSerializer)
    @action(detail=True, methods=["get", "post"])
    def technicians(self, request: Request, pk: int) -> Response:
        """Who is authorised for it, in all its versions."""
        if request.method == "POST":
            rosters.authorise(actor=self.actor, procedure=self.get_object(), **RosterSerializer.read(request))
        listed = {"technicians": rosters.authorised_for(self.get_object())}
        return Response(RosterSerializer(listed, context={"request": request}).data)


class ToleranceClassSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    tolerance = ValueField(Tolerance)


@extend_schema_serializer(many=False)
class ToleranceClassListSerializer(serializers.Serializer[Any]):
    results = ToleranceClassSerializer(many=True)
    next = serializers.URLField(allow_null=True)


class ToleranceClassViewSet(ApiViewSet):
    """Ready-made limits, to copy into a procedure's or an order's `tolerance`."""

    is_paged = True

    @extend_schema(parameters=PAGING_DESCRIBED, responses=ToleranceClassListSerializer)
    def list(self, request: Request) -> Response:
        classes = [{"key": key, "tolerance": tolerance} for key, tolerance in TOLERANCE_CLASSES.items()]
        return Response(ToleranceClassListSerializer(page_of(request, classes)).data)
