from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from labcal.core.api.base import ReadViewSet, RecordSerializer, RecordViewSet, UpdateViewSet
from labcal.core.filters import AccountFilter, AuditFilter, JobFilter
from labcal.core.models import ApiToken, AuditEntry, Job, Laboratory, User
from labcal.core.roles import Right, Role
from labcal.core.services import accounts, jobs, tokens
from labcal.core.services.laboratory import save_laboratory


class LaboratorySerializer(RecordSerializer[Laboratory]):
    class Meta:
        model = Laboratory
        fields = [
            *("name", "address", "accreditation", "time_zone"),
            *("number_pattern", "paper_size", "independent_signing", "is_demo"),
        ]


class LaboratoryViewSet(UpdateViewSet[Laboratory]):
    """The laboratory's profile. There is exactly one."""

    queryset = Laboratory.objects.all()
    serializer_class = LaboratorySerializer
    write_right = Right.ADMINISTER

    def save(self, record: Laboratory, reason: str) -> Laboratory:
        return save_laboratory(actor=self.actor, laboratory=record, reason=reason)


class AccountSerializer(RecordSerializer[User]):
    roles = serializers.ListField(child=serializers.ChoiceField(Role.choices), allow_empty=False)

    class Meta:
        model = User
        fields = ["username", "full_name", "email", "roles", "is_active"]


class AccountViewSet(RecordViewSet[User]):
    """Accounts. Passwords are set in the pages only."""

    queryset = User.objects.all()
    serializer_class = AccountSerializer
    filterset_class = AccountFilter
    write_right = Right.ADMINISTER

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
        return self.show(tokens.revoke_token(actor=self.actor, token=self.get_object()))


class AuditEntrySerializer(serializers.HyperlinkedModelSerializer[AuditEntry]):
    before = serializers.DictField(source="values_before")
    after = serializers.DictField(source="values_after")

    class Meta:
        model = AuditEntry
        fields = [
            *("url", "sequence", "at", "actor", "actor_name", "action", "record_type", "record_id", "record_label"),
            *("before", "after", "reason", "previous_hash", "hash"),
        ]


class AuditEntryViewSet(ReadViewSet[AuditEntry]):
    """Every change: who, when, before, after and why."""

    queryset = AuditEntry.objects.all()
    serializer_class = AuditEntrySerializer
    filterset_class = AuditFilter


class JobSerializer(RecordSerializer[Job]):
    class Meta:
        model = Job
        fields = ["description", "status", "attempts", "error", "queued_at", "started_at", "finished_at"]


class JobViewSet(ReadViewSet[Job]):
    """Background work: budgets and certificates."""

    queryset = Job.objects.all()
    serializer_class = JobSerializer
    filterset_class = JobFilter

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def retry(self, request: Request, pk: int) -> Response:
        return self.show(jobs.retry(actor=self.actor, job=self.get_object()))
