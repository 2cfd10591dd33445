"""Serializers turn JSON into an unsaved record; view sets hand it to the same service that the pages call."""

from collections.abc import Mapping
from typing import Any, Generic, TypeVar

from django.db import models
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from labcal.core import models as core
from labcal.core.api.fields import LinkField, NumberField, ValueField
from labcal.core.roles import Right
from labcal.core.services import approvals
from labcal.core.views.pages import actor

M = TypeVar("M", bound=models.Model)
A = TypeVar("A", bound=core.Approvable)

APPROVAL_FIELDS = ["status", "version", "supersedes", "approved_by", "approved_at", "fingerprint"]


class Strict(serializers.Serializer[Any]):
    """A misspelt field is refused: ignoring it would silently leave a default in its place."""

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (unknown := [name for name in data if name not in self.fields]):
            known = ", ".join(name for name, field in self.fields.items() if not field.read_only)
            raise serializers.ValidationError({name: [f"There is no such field. Use: {known}."] for name in unknown})
        if isinstance(data, Mapping):
            self._refuse_long_lists(data)
        return super().to_internal_value(data)

    def _refuse_long_lists(self, data: Mapping[str, Any]) -> None:
        """First, because a list field would judge every member before it counts them."""
        for name, given in data.items():
            most = getattr(self.fields[name], "max_length", None)
            if most and isinstance(given, list) and len(given) > most:
                raise serializers.ValidationError({name: [f"This list may have {most} members at most."]})

    @classmethod
    def read(cls, request: Request) -> dict[str, Any]:
        serializer = cls(data=request.data, context={"request": request})
        serializer.is_valid(raise_exception=True)
        return dict(serializer.validated_data)


class Query(serializers.Serializer[Any]):
    """Parameters in the address."""

    @classmethod
    def query(cls, request: Request) -> dict[str, Any]:
        serializer = cls(data=request.query_params.dict())
        serializer.is_valid(raise_exception=True)
        return dict(serializer.validated_data)


class ReasonSerializer(Strict):
    reason = serializers.CharField()


class FileSerializer(Strict):
    file = serializers.FileField(max_length=255)

    @classmethod
    def upload(cls, request: Request) -> dict[str, Any]:
        given = cls.read(request)
        file = given.pop("file")
        return {"name": file.name, "content": file.read(), **given}


class ApprovalSerializer(Strict):
    fingerprint = serializers.CharField(default="", help_text="If given, the record must still have this fingerprint.")


class RecordSerializer(Strict, serializers.HyperlinkedModelSerializer[M], Generic[M]):
    serializer_related_field = LinkField
    serializer_field_mapping = {**serializers.ModelSerializer.serializer_field_mapping, models.FloatField: NumberField}

    reason = serializers.CharField(write_only=True, required=False, allow_blank=True, help_text="For the audit trail.")

    def build_standard_field(self, field_name: str, model_field: Any) -> Any:
        if not isinstance(model_field, core.ValueField):
            return super().build_standard_field(field_name, model_field)
        required = not (model_field.has_default() or model_field.blank)
        return ValueField, {"value_type": model_field.value_type, "required": required, "allow_null": model_field.null}

    def get_field_names(self, declared_fields: Any, info: Any) -> list[str]:
        return ["id", "url", *self.Meta.fields, "reason"]

    def get_validators(self) -> list[Any]:
        return []

    def unsaved(self, given: Mapping[str, Any] | None = None) -> M:
        model: Any = self.Meta.model
        record: M = self.instance or model()
        stored_fields = {field.name for field in record._meta.concrete_fields}
        for name, value in (self.validated_data if given is None else given).items():
            if name in stored_fields:
                setattr(record, name, value)
        return record


class ReadViewSet(viewsets.ReadOnlyModelViewSet[M], Generic[M]):
    lookup_value_converter = "int"
    write_right = Right.WORK

    @property
    def actor(self) -> core.User:
        return actor(self.request)

    def show(self, record: M, status: int = 200) -> Response:
        return Response(self.get_serializer(record).data, status)


class LogViewSet(mixins.CreateModelMixin, ReadViewSet[M], Generic[M]):
    """For records that are added and never edited."""

    def add(self, record: M) -> M:
        raise NotImplementedError

    def perform_create(self, serializer: Any) -> None:
        serializer.instance = self.add(serializer.unsaved())


class UpdateViewSet(mixins.UpdateModelMixin, ReadViewSet[M], Generic[M]):
    def save(self, record: M, reason: str) -> M:
        raise NotImplementedError

    def perform_update(self, serializer: Any) -> None:
        serializer.instance = self.save(serializer.unsaved(), serializer.validated_data.get("reason", ""))


class RecordViewSet(mixins.CreateModelMixin, UpdateViewSet[M], Generic[M]):
    def perform_create(self, serializer: Any) -> None:
        self.perform_update(serializer)


class ApprovableViewSet(RecordViewSet[A], Generic[A]):
    """Changing an approved record leaves it as it is, and answers with its next version, a draft."""

    def save(self, record: A, reason: str) -> A:
        return approvals.save_draft(actor=self.actor, record=record, reason=reason)

    @extend_schema(request=ApprovalSerializer)
    @action(detail=True, methods=["post"])
    def approve(self, request: Request, pk: int) -> Response:
        seen = ApprovalSerializer.read(request)["fingerprint"]
        return self.show(approvals.approve(actor=self.actor, record=self.get_object(), seen=seen))

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def retire(self, request: Request, pk: int) -> Response:
        return self.show(approvals.retire(actor=self.actor, record=self.get_object(), **ReasonSerializer.read(request)))
