from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from certificates.services.dcc_records import import_dcc
from instruments.api.records import CalibrationRecordSerializer
from instruments.models import Instrument
from labcal.core.api.base import ApiViewSet, FileSerializer
from labcal.core.api.fields import link_to


class DccImportSerializer(FileSerializer):
    instrument = link_to(Instrument, source="standard", help_text="The standard whose certificate it is.")
    channel = serializers.IntegerField(required=False, min_value=1)
    valid_until = serializers.DateField(required=False)
    serial_differs = serializers.BooleanField(
        default=False, help_text="Confirms that it is this standard's all the same."
    )


class DccImportViewSet(ApiViewSet):
    """Reads another laboratory's Digital Calibration Certificate, and answers with a draft calibration record."""

    parser_classes = [MultiPartParser]

    @extend_schema(request=DccImportSerializer, responses={201: CalibrationRecordSerializer})
    def create(self, request: Request) -> Response:
        record = import_dcc(actor=self.actor, **DccImportSerializer.upload(request))
        return Response(CalibrationRecordSerializer(record, context={"request": request}).data, 201)
