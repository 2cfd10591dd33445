from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from instruments.filters import SheetImportFilter
from instruments.models import SheetImport
from instruments.models.sheet_imports import SheetPreview, SheetQuestion
from instruments.services.moving_in import imports
from instruments.services.moving_in.fields import fields_of
from instruments.services.moving_in.sheets import labels_of
from instruments.views.moving_in import import_list
from labcal.core.api.base import ApprovalSerializer, FileSerializer, RecordSerializer, Strict, UpdateViewSet
from labcal.core.api.exports import export_action
from labcal.core.api.fields import OriginField, ValueField


class SheetImportSerializer(RecordSerializer[SheetImport]):
    preview = ValueField(SheetPreview, read_only=True)
    open_questions = ValueField(tuple[SheetQuestion, ...], read_only=True)
    column_fields = serializers.SerializerMethodField(help_text="What a column can be matched with.")
    records = serializers.SerializerMethodField(help_text="The calibration records that its rows stand for.")
    fingerprint = serializers.SerializerMethodField(help_text="Of the drafts among those records.")

    takes_reason = False

    class Meta:
        model = SheetImport
        read_only_fields = ["file", "holds", "status", "revision", "started_at"]
        fields = [
            *(*read_only_fields, "answers", "columns", "meanings", "defaults", "left_out_lines", "open_questions"),
            *("preview", "column_fields", "records", "fingerprint"),
        ]

    def get_column_fields(self, found: SheetImport) -> dict[str, str]:
        return labels_of(fields_of(found.holds))

    @extend_schema_field(serializers.ListField(child=serializers.URLField()))
    def get_records(self, found: SheetImport) -> list[str]:
        return [OriginField.url(self.context["request"], "calibrationrecord", pk) for pk in found.record_ids]

    def get_fingerprint(self, found: SheetImport) -> str:
        return imports.drafts_fingerprint(found)


class SheetUploadSerializer(FileSerializer):
    holds = serializers.ChoiceField(choices=SheetImport.Holds.choices)


class SheetConfirmationSerializer(Strict):
    revision = serializers.IntegerField(
        required=False, help_text="If given, the import must still be at this revision."
    )


class SheetImportViewSet(UpdateViewSet[SheetImport]):
    """Moving in. Upload a sheet; poll while `status` is reading; PATCH until it is ready; confirm; poll until done."""

    queryset = SheetImport.objects.all()
    serializer_class = SheetImportSerializer
    filterset_class = SheetImportFilter
    export = export_action(import_list)

    def save(self, record: SheetImport, reason: str) -> SheetImport:
        return imports.adjust(actor=self.actor, found=record)

    @extend_schema(request=SheetUploadSerializer, responses={202: SheetImportSerializer})
    @action(detail=False, methods=["post"], parser_classes=[MultiPartParser])
    def upload(self, request: Request) -> Response:
        """Starts an import. The sheet is read in the background."""
        return self.show(imports.start(actor=self.actor, **SheetUploadSerializer.upload(request)), status=202)

    @extend_schema(request=SheetConfirmationSerializer, responses={202: SheetImportSerializer})
    @action(detail=True, methods=["post"])
    def confirm(self, request: Request, pk: int) -> Response:
        """Imports every row as the preview shows, or none."""
        given = SheetConfirmationSerializer.read(request)
        return self.show(imports.confirm(actor=self.actor, found=self.get_object(), **given), status=202)

    @extend_schema(request=ApprovalSerializer)
    @action(detail=True, methods=["post"])
    def approve(self, request: Request, pk: int) -> Response:
        """Approves all its draft calibration records, or none."""
        found = self.get_object()
        imports.approve_drafts(actor=self.actor, found=found, seen=ApprovalSerializer.read(request)["fingerprint"])
        return self.show(found)
