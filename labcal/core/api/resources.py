from django.db.models import QuerySet
from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from labcal.core.api.base import (
    FileSerializer,
    ReadViewSet,
    RecordSerializer,
    RecordViewSet,
    Strict,
    UpdateViewSet,
    refuse_any_field,
)
from labcal.core.api.exports import export_action
from labcal.core.api.fields import StoredValueField
from labcal.core.filters import AccountFilter, AuditFilter, JobFilter
from labcal.core.models import ApiToken, AuditEntry, Job, Laboratory, StoredFile, User
from labcal.core.roles import Right, Role
from labcal.core.services import accounts, jobs, tokens
from labcal.core.services.laboratory import save_laboratory, set_logo, set_scope
from labcal.core.views.accounts import account_list
from labcal.core.views.audit import audit_trail
from labcal.core.views.files import stored_file
from labcal.core.views.jobs import job_list
from labcal.metrology.scope import Capability


class LaboratorySerializer(RecordSerializer[Laboratory]):
    class Meta:
        model = Laboratory
        fields = [
            *("name", "address", "country", "email", "logo", "accreditation", "scope", "time_zone", "language"),
            *("traceability_statement", "closing_statement"),
            *("number_pattern", "paper_size", "independent_signing", "is_demo"),
        ]
        read_only_fields = ["logo", "scope"]


class ScopeSerializer(Strict):
    scope = StoredValueField(tuple[Capability, ...])
    reason = serializers.CharField(default="", allow_blank=True)


class LaboratoryViewSet(UpdateViewSet[Laboratory]):
    """The laboratory's profile. There is exactly one."""

    queryset = Laboratory.objects.all()
    serializer_class = LaboratorySerializer
    write_right = Right.ADMINISTER

    def save(self, record: Laboratory, reason: str) -> Laboratory:
        return save_laboratory(actor=self.actor, laboratory=record, reason=reason)

    @extend_schema(request=ScopeSerializer)
    @action(detail=True, methods=["post"], write_right=Right.APPROVE)
    def scope(self, request: Request, pk: int) -> Response:
        """Replace the scope of accreditation. This is a quality manager's to do."""
        self.get_object()
        return self.show(set_scope(actor=self.actor, **ScopeSerializer.read(request)))

    @extend_schema(request=FileSerializer, responses={200: LaboratorySerializer})
    @action(detail=True, methods=["post", "delete"], parser_classes=[MultiPartParser])
    def logo(self, request: Request, pk: int) -> Response:
        """Set or remove the picture on the certificates."""
        self.get_object()
        return self.show(
            set_logo(actor=self.actor, **(FileSerializer.upload(request) if request.method == "POST" else {}))
        )


class AccountSerializer(RecordSerializer[User]):
    roles = serializers.ListField(child=serializers.ChoiceField(Role.choices), allow_empty=False, max_length=len(Role))
    awaits_confirmation = serializers.BooleanField(read_only=True, help_text="While true, it cannot approve or sign.")

    class Meta:
        model = User
        fields = ["username", "full_name", "email", "roles", "is_active", "awaits_confirmation"]


class AccountViewSet(RecordViewSet[User]):
    """Accounts. Passwords are set in the pages only."""

    queryset = User.objects.all()
    serializer_class = AccountSerializer
    filterset_class = AccountFilter
    write_right = Right.ADMINISTER
    export = export_action(account_list)

    def save(self, record: User, reason: str) -> User:
        return accounts.save_account(actor=self.actor, account=record, reason=reason)


class TokenSerializer(RecordSerializer[ApiToken]):
    class Meta:
        model = ApiToken
        fields = ["user", "name", "may_sign", "prefix", "created_at", "revoked_at"]


class TokenViewSet(ReadViewSet[ApiToken]):
    """Your API tokens; an administrator sees everyone's. A token cannot make another."""

    queryset = ApiToken.objects.all()
    serializer_class = TokenSerializer
    write_right = Right.READ

    def get_queryset(self) -> QuerySet[ApiToken]:
        if getattr(self, "swagger_fake_view", False) or self.actor.may(Right.ADMINISTER):
            return ApiToken.objects.all()
        return self.actor.tokens.all()

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def revoke(self, request: Request, pk: int) -> Response:
        """It stops working at once, for good."""
        refuse_any_field(request)
        return self.show(tokens.revoke_token(actor=self.actor, token=self.get_object()))


class AuditEntrySerializer(serializers.HyperlinkedModelSerializer[AuditEntry]):
    before = serializers.DictField(source="values_before")
    after = serializers.DictField(source="values_after")

    class Meta:
        model = AuditEntry
        fields = [
            *(
                "id",
                "url",
                "sequence",
                "at",
                "actor",
                "actor_name",
                "action",
                "record_type",
                "record_id",
                "record_label",
            ),
            *("before", "after", "reason", "previous_hash", "hash"),
        ]


class AuditEntryViewSet(ReadViewSet[AuditEntry]):
    """Every change: who, when, before, after and why."""

    queryset = AuditEntry.objects.all()
    serializer_class = AuditEntrySerializer
    filterset_class = AuditFilter
    export = export_action(audit_trail)


class StoredFileSerializer(serializers.HyperlinkedModelSerializer[StoredFile]):
    content_url = serializers.HyperlinkedIdentityField("storedfile-content")

    class Meta:
        model = StoredFile
        fields = ["id", "url", "name", "content_type", "size", "sha256", "stored_at", "content_url"]


class StoredFileViewSet(ReadViewSet[StoredFile]):
    """Certificates, scans and logs, as they were stored."""

    queryset = StoredFile.objects.all()
    serializer_class = StoredFileSerializer

    @extend_schema(responses={(200, "*/*"): OpenApiTypes.BINARY})
    @action(detail=True)
    def content(self, request: Request, pk: int) -> HttpResponseBase:
        """The file itself."""
        return stored_file(request, self.get_object())


class JobSerializer(RecordSerializer[Job]):
    class Meta:
        model = Job
        fields = [
            "description",
            "status",
            "steps_done",
            "steps",
            "attempts",
            "error",
            "queued_at",
            "started_at",
            "finished_at",
        ]


class JobViewSet(ReadViewSet[Job]):
    """Background work: budgets and certificates."""

    queryset = Job.objects.all()
    serializer_class = JobSerializer
    filterset_class = JobFilter
    export = export_action(job_list)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def retry(self, request: Request, pk: int) -> Response:
        """Queue a failed job again."""
        refuse_any_field(request)
        return self.show(jobs.retry(actor=self.actor, job=self.get_object()))
