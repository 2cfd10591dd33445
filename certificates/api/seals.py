from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from certificates.models import Seal
from certificates.services import seals
from labcal.core.api.base import FileSerializer, ReadViewSet, RecordSerializer, refuse_any_field
from labcal.core.roles import Right


class SealSerializer(RecordSerializer[Seal]):
    class Meta:
        model = Seal
        fields = ["subject", "is_self_signed", "valid_until", "fingerprint", "added_at"]


class SealFileSerializer(FileSerializer):
    password = serializers.CharField(default="", allow_blank=True, trim_whitespace=False)


class SealViewSet(ReadViewSet[Seal]):
    """The keys that have sealed the laboratory's PDFs, without their secret. The first in the list is in use."""

    queryset = Seal.objects.defer("pkcs12")
    serializer_class = SealSerializer
    write_right = Right.ADMINISTER

    @extend_schema(request=SealFileSerializer, responses={201: SealSerializer})
    @action(detail=False, methods=["post"], parser_classes=[MultiPartParser])
    def install(self, request: Request) -> Response:
        """Seal from now on with the key in this PKCS#12 file."""
        given = SealFileSerializer.upload(request)
        return self.show(
            seals.install(actor=self.actor, content=given["content"], password=given["password"]), status=201
        )

    @extend_schema(request=None, responses={201: SealSerializer})
    @action(detail=False, methods=["post"])
    def generate(self, request: Request) -> Response:
        """Seal from now on with a new, self-signed key."""
        refuse_any_field(request)
        return self.show(seals.generate(actor=self.actor), status=201)
