from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.filters import LogImportFilter
from budgets.models import LogImport, Session
from budgets.models.log_imports import FileSeen
from budgets.services.logs import imports
from instruments.models import Characterisation
from labcal.core.api.base import RecordSerializer, Strict, UpdateViewSet, refuse_any_field
from labcal.core.api.fields import ValueField, link_to
from labcal.core.filters import IdFilter


class LogImportListFilter(LogImportFilter):
    characterisation = IdFilter(field_name="study")


class LogImportSerializer(RecordSerializer[LogImport]):
    seen = ValueField(tuple[FileSeen, ...], source="preview.files", read_only=True)
    notes, warnings, problems = (
        serializers.ListField(child=serializers.CharField(), source=f"preview.{name}", read_only=True)
        for name in ("notes", "warnings", "problems")
    )

    renamed = {"study": "characterisation"}
    takes_reason = False

    class Meta:
        model = LogImport
        read_only_fields = ["session", "study", "status"]
        fields = [
            *(*read_only_fields, "files", "arrangement", "assignments", "windows", "max_range", "min_seconds"),
            *("takes_dates", "direction", "zone_height", "replacement_reason", "seen", "notes", "warnings", "problems"),
        ]


class LogUploadSerializer(Strict):
    session = link_to(Session, required=False)
    characterisation = link_to(
        Characterisation, source="study", required=False, help_text="A draft, instead of a session."
    )
    files = serializers.ListField(child=serializers.FileField(max_length=255), max_length=imports.MOST_FILES)


class LogImportViewSet(UpdateViewSet[LogImport]):
    """Loggers' files. Upload them; poll while `status` is reading; PATCH what must change; confirm; poll until done."""

    queryset = LogImport.objects.all()
    serializer_class = LogImportSerializer
    filterset_class = LogImportListFilter

    def save(self, record: LogImport, reason: str) -> LogImport:
        return imports.adjust(actor=self.actor, found=record)

    @extend_schema(request=LogUploadSerializer, responses={202: LogImportSerializer})
    @action(detail=False, methods=["post"], parser_classes=[MultiPartParser])
    def upload(self, request: Request) -> Response:
        """Starts an import into a session or a characterisation. The files are read in the background."""
        given: dict[str, Any] = LogUploadSerializer.read(request)
        uploads = [(file.name, file.read()) for file in given.pop("files")]
        return self.show(imports.start(actor=self.actor, uploads=uploads, **given), status=202)

    @extend_schema(request=None, responses={202: LogImportSerializer})
    @action(detail=True, methods=["post"])
    def confirm(self, request: Request, pk: int) -> Response:
        """Fills every chosen window, or none."""
        refuse_any_field(request)
        return self.show(imports.confirm(actor=self.actor, found=self.get_object()), status=202)
