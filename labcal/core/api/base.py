"""Serializers turn JSON into an unsaved record; view sets hand it to the same service that the pages call."""

import json
from collections.abc import Mapping
from typing import Any, ClassVar, Generic, TypeVar

from django.db import models
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers, viewsets
from rest_framework.decorators import action
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from labcal.core import models as core
from labcal.core.api.fields import LinkField, NumberField, StoredValueField
from labcal.core.api.paging import PAGING_PARAMETERS
from labcal.core.api.queries import Query, checked_query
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
            message = f"There is no such field. Use: {known}." if known else "This action takes no fields."
            raise serializers.ValidationError({name: [message] for name in unknown})
        if isinstance(data, Mapping):
            self._refuse_read_only(data)
            self._refuse_long_lists(data)
        return super().to_internal_value(data)

    def _refuse_read_only(self, data: Mapping[str, Any]) -> None:
        """A record may be sent back as it was fetched, but a change that would not be made is refused."""
        given = [name for name in data if self.fields[name].read_only]
        held = (
            json.loads(JSONRenderer().render(self.to_representation(self.instance))) if given and self.instance else {}
        )
        if changed := [name for name in given if name not in held or data[name] != held[name]]:
            message = "This field is read-only. Leave it out; a change of state has an action of its own."
            raise serializers.ValidationError({name: [message] for name in changed})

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


def refuse_any_field(request: Request) -> None:
    Strict.read(request)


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

    # The API's name for a model's field, where the model's own would mean something else in another record.
    renamed: ClassVar[Mapping[str, str]] = {}
    # Links that are given when the record is made, and stay.
    fixed: ClassVar[tuple[str, ...]] = ()
    # False where the service has nowhere to keep a reason.
    takes_reason = True

    def get_fields(self) -> dict[str, Any]:
        fields = super().get_fields()
        for name in self.renamed:
            fields[name].source = name
        return {
            self.renamed.get(name, name): field
            for name, field in fields.items()
            if self.takes_reason or name != "reason"
        }

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        for name in self.fixed if self.instance else ():
            if name in attrs and attrs[name] != getattr(self.instance, name):
                raise serializers.ValidationError({name: [f"This cannot move to another {name}. Add a new one there."]})
        return attrs

    def build_standard_field(self, field_name: str, model_field: Any) -> Any:
        if not isinstance(model_field, core.ValueField):
            return super().build_standard_field(field_name, model_field)
        required = not (model_field.has_default() or model_field.blank)
        return StoredValueField, {
            "value_type": model_field.value_type,
            "required": required,
            "allow_null": model_field.null,
        }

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


class ApiViewSet(viewsets.ViewSet):
    """An action names the parameters that it takes in the address by these options; a list has filters and pages."""

    lookup_value_converter = "int"
    write_right = Right.WORK
    query_class: type[Query] = Query
    takes_filters = False
    is_paged = False

    @classmethod
    def as_view(cls, *arguments: Any, **options: Any) -> Any:
        view: Any = super().as_view(*arguments, **options)
        # A client follows a redirect with GET, and would take the list for the answer to its POST.
        view.should_append_slash = False
        return view

    def initial(self, request: Request, *arguments: Any, **options: Any) -> None:
        super().initial(request, *arguments, **options)
        is_list = self.action == "list" and hasattr(self, "queryset")
        filter_set = getattr(self, "filterset_class", None) if is_list or self.takes_filters else None
        request._request.GET = checked_query(  # type: ignore[assignment]
            request.query_params,
            filters=filter_set().filters if filter_set else {},
            others=[*self.query_class().fields, *(PAGING_PARAMETERS if is_list or self.is_paged else ())],
        )

    @property
    def actor(self) -> core.User:
        return actor(self.request)


class ReadViewSet(ApiViewSet, viewsets.ReadOnlyModelViewSet[M], Generic[M]):
    def show(self, record: M, status: int = 200) -> Response:
        return Response(self.get_serializer(record).data, status)


class LogViewSet(mixins.CreateModelMixin, ReadViewSet[M], Generic[M]):
    """For records that are added and never edited."""

    def add(self, record: M) -> M:
        raise NotImplementedError

    def perform_create(self, serializer: Any) -> None:
        serializer.instance = self.add(serializer.unsaved())


class UpdateViewSet(ReadViewSet[M], Generic[M]):
    def save(self, record: M, reason: str) -> M:
        raise NotImplementedError

    def partial_update(self, request: Request, pk: int) -> Response:
        serializer = self.get_serializer(self.get_object(), data=request.data, partial=True)
        serializer.is_valid(raise_exception=True)
        self.perform_update(serializer)
        return Response(serializer.data)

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
        """Makes a draft count, and supersedes the version before it. This is a quality manager's to do."""
        seen = ApprovalSerializer.read(request)["fingerprint"]
        return self.show(approvals.approve(actor=self.actor, record=self.get_object(), seen=seen))

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def retire(self, request: Request, pk: int) -> Response:
        """It stays on record, and can no longer be used."""
        return self.show(approvals.retire(actor=self.actor, record=self.get_object(), **ReasonSerializer.read(request)))
