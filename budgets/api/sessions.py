from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.filters import ObservationFilter, SessionFilter
from budgets.models import Observation, Session
from budgets.services import evaluations, observations, repeats, sessions
from budgets.views.sessions import session_list
from instruments.models import Instrument
from labcal.core.api.base import ReasonSerializer, RecordSerializer, RecordViewSet, Strict, refuse_any_field
from labcal.core.api.exports import export_action
from labcal.core.api.fields import link_to, links_to
from labcal.core.api.resources import JobSerializer


class SessionSerializer(RecordSerializer[Session]):
    instruments = links_to(Instrument, write_only=True, required=False, help_text="Added to the session.")

    class Meta:
        model = Session
        fields = [
            *("title", "procedure", "status", "started_by", "started_on", "place", "ambient_temperature"),
            *("ambient_variation", "ambient_humidity", "notes", "instruments", "orders", "points"),
        ]
        read_only_fields = ["status", "started_by", "started_on", "orders", "points"]


class RepeatSerializer(RecordSerializer[Session]):
    instrument = link_to(Instrument)

    takes_reason = False

    class Meta:
        model = Session
        fields = [
            "instrument",
            "title",
            "procedure",
            "place",
            "ambient_temperature",
            "ambient_variation",
            "ambient_humidity",
        ]
        extra_kwargs = {"procedure": {"required": False}}


class RepeatedSerializer(serializers.Serializer[Any]):
    session = SessionSerializer()
    left_out = serializers.ListField(
        child=serializers.CharField(), help_text="Points that could not be repeated, and why."
    )


class RemoveInstrumentSerializer(Strict):
    instrument = link_to(Instrument)
    reason = serializers.CharField(default="", allow_blank=True)


class AddInstrumentsSerializer(Strict):
    instruments = links_to(Instrument, allow_empty=False)


class SessionViewSet(RecordViewSet[Session]):
    """Runs. Each instrument that joins one gets an order, which holds its results."""

    queryset = Session.objects.prefetch_related("orders", "points")
    serializer_class = SessionSerializer
    filterset_class = SessionFilter
    export = export_action(session_list)

    def perform_create(self, serializer: Any) -> None:
        given = serializer.validated_data
        serializer.instance = sessions.start_session(
            actor=self.actor,
            session=serializer.unsaved(),
            instruments=given.get("instruments", []),
            reason=given.get("reason", ""),
        )

    def perform_update(self, serializer: Any) -> None:
        if "instruments" in serializer.validated_data:
            raise serializers.ValidationError({"instruments": ["Use add-instruments and remove-instrument."]})
        super().perform_update(serializer)

    def save(self, record: Session, reason: str) -> Session:
        return sessions.save_session(actor=self.actor, session=record, reason=reason)

    @extend_schema(request=RepeatSerializer, responses={201: RepeatedSerializer})
    @action(detail=False, methods=["post"])
    def repeat(self, request: Request) -> Response:
        """Start a session with the procedure, points and equipment of the instrument's last certificate."""
        given = RepeatSerializer.read(request)
        session, left_out = repeats.repeat(
            actor=self.actor, instrument=given["instrument"], session=RepeatSerializer().unsaved(given)
        )
        return Response(
            RepeatedSerializer({"session": session, "left_out": left_out}, context={"request": request}).data, 201
        )

    @extend_schema(request=AddInstrumentsSerializer)
    @action(detail=True, methods=["post"], url_path="add-instruments")
    def add_instruments(self, request: Request, pk: int) -> Response:
        """One that has an open order continues it, so that one certificate covers both sessions."""
        given = AddInstrumentsSerializer.read(request)
        return self.show(sessions.add_instruments(actor=self.actor, session=self.get_object(), **given))

    @extend_schema(request=RemoveInstrumentSerializer)
    @action(detail=True, methods=["post"], url_path="remove-instrument")
    def remove_instrument(self, request: Request, pk: int) -> Response:
        """Takes an instrument out of the session."""
        given = RemoveInstrumentSerializer.read(request)
        return self.show(sessions.remove_instrument(actor=self.actor, session=self.get_object(), **given))

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def cancel(self, request: Request, pk: int) -> Response:
        """The session stays on record, and its points count for nothing."""
        given = ReasonSerializer.read(request)
        return self.show(sessions.cancel_session(actor=self.actor, session=self.get_object(), **given))

    @extend_schema(request=None, responses={202: JobSerializer})
    @action(detail=True, methods=["post"])
    def calculate(self, request: Request, pk: int) -> Response:
        """Changes within a session do this by themselves. Ask for it when a changed record has made results stale."""
        refuse_any_field(request)
        job = evaluations.recalculate(actor=self.actor, session=self.get_object())
        return Response(JobSerializer(job, context={"request": request}).data, 202)


class ObservationSerializer(RecordSerializer[Observation]):
    fixed = ("session",)

    class Meta:
        model = Observation
        fields = ["session", "instrument", "channel", "point", "test"]


class ObservationViewSet(RecordViewSet[Observation]):
    """A thermometer's own tests, as observed. Without a point, one holds for the whole session."""

    queryset = Observation.objects.all()
    serializer_class = ObservationSerializer
    filterset_class = ObservationFilter

    def save(self, record: Observation, reason: str) -> Observation:
        return observations.save_observation(actor=self.actor, observation=record, reason=reason)

    @extend_schema(request=ReasonSerializer, responses={204: None})
    @action(detail=True, methods=["post"])
    def remove(self, request: Request, pk: int) -> Response:
        """Only the audit trail keeps it."""
        observations.remove_observation(
            actor=self.actor, observation=self.get_object(), **ReasonSerializer.read(request)
        )
        return Response(status=204)
