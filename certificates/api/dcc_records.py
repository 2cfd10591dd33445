from drf_spectacular.utils import extend_schema
from rest_framework import serializers, viewsets
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from certificates.services.dcc_records import import_dcc
from instruments.api.records import CalibrationRecordSerializer
from instruments.models import Instrument
from labcal.core.api.base import FileSerializer
from labcal.core.api.fields import link_to
from labcal.core.views.pages import actor


class DccImportSerializer(FileSerializer):
    standard = link_to(Instrument)
    channel = serializers.IntegerField(required=False, min_value=1)
    valid_until = serializers.DateField(required=False)
    serial_differs = serializers.BooleanField(
        default=False, help_text="Confirms that it is this standard's all the same."
    )


class DccImportViewSet(viewsets.ViewSet):
    """Reads another laboratory's Digital Calibration Certificate, and answers with a draft calibration record."""

    parser_classes = [MultiPartParser]

    @extend_schema(request=DccImportSerializer, responses={201: CalibrationRecordSerializer})
    def create(self, request: Request) -> Response:
        record = import_dcc(actor=actor(request), **DccImportSerializer.upload(request))
        return Response(CalibrationRecordSerializer(record, context={"request": request}).data, 201)
