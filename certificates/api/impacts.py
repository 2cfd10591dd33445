from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.generics import get_object_or_404
from rest_framework.request import Request
from rest_framework.response import Response

from certificates.filters import ImpactFilter, ImpactReviewFilter
from certificates.models import Impact, ImpactReview
from certificates.services import impacts, reports
from instruments.models import Customer, Doubt
from labcal.core.api.base import LogViewSet, ReadViewSet, RecordSerializer, Strict
from labcal.core.api.fields import NumberField, link_to
from labcal.core.api.resources import JobSerializer
from labcal.core.roles import Right
from labcal.core.views.pages import download


class ImpactReviewSerializer(RecordSerializer[ImpactReview]):
    status = serializers.CharField(read_only=True, help_text="calculating, undecided or decided.")

    class Meta:
        model = ImpactReview
        read_only_fields = ["started_by", "started_at", "finished_at", "report"]
        fields = [
            "finding",
            "since",
            "until",
            "standard",
            "unit",
            "found_errors",
            "growth",
            "record",
            "study",
            "worse_study",
            "status",
            *read_only_fields,
        ]


class FromDoubtSerializer(Strict):
    doubt = link_to(Doubt)
    growth = serializers.ChoiceField(ImpactReview.Growth.choices, default="full")


class SmallOnesSerializer(Strict):
    share = NumberField(min_value=0, max_value=1, help_text="Of the stated U, such as 0.3.")


class ImpactReviewViewSet(LogViewSet[ImpactReview]):
    """Recomputes issued certificates with one cause: a `standard` with `found_errors` as [at, error] pairs, a mistyped
    `record` that has since been corrected, or a `study` with a `worse_study`. It alters none of them."""

    queryset = ImpactReview.objects.all()
    serializer_class = ImpactReviewSerializer
    filterset_class = ImpactReviewFilter
    write_right = Right.APPROVE

    def get_queryset(self) -> QuerySet[ImpactReview]:
        return ImpactReview.listed() if self.action == "list" else ImpactReview.objects.all()

    def add(self, record: ImpactReview) -> ImpactReview:
        return impacts.start_review(actor=self.actor, review=record)

    @extend_schema(request=FromDoubtSerializer, responses={201: ImpactReviewSerializer})
    @action(detail=False, methods=["post"], url_path="from-doubt")
    def from_doubt(self, request: Request) -> Response:
        """With the period and the error that the failed check or recalibration found."""
        given = FromDoubtSerializer.read(request)
        review = impacts.proposed_for(given["doubt"])
        review.growth = given["growth"]
        return self.show(self.add(review), status=201)

    @extend_schema(request=SmallOnesSerializer)
    @action(detail=True, methods=["post"], url_path="decide-small-ones")
    def decide_small_ones(self, request: Request, pk: int) -> Response:
        """No effect, for each undecided certificate that keeps its verdicts and shifts by no more than this."""
        return self.show(
            impacts.decide_small_ones(actor=self.actor, review=self.get_object(), **SmallOnesSerializer.read(request))
        )

    @extend_schema(request=None, responses={202: JobSerializer})
    @action(detail=True, methods=["post"], url_path="make-report", write_right=Right.WORK)
    def make_report(self, request: Request, pk: int) -> Response:
        """When the job is done, `report` leads to the PDF. A later decision outdates it."""
        job = reports.request_impact_report(actor=self.actor, review=self.get_object())
        return Response(JobSerializer(job, context={"request": request}).data, 202)

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=True, url_path="letters/<int:customer_id>")
    def letter(self, request: Request, pk: int, customer_id: int) -> HttpResponse:
        pdf = reports.letter(self.get_object(), get_object_or_404(Customer, pk=customer_id))
        return download(pdf, name="Letter.pdf", content_type="application/pdf")


class ImpactSerializer(RecordSerializer[Impact]):
    class Meta:
        model = Impact
        fields = [
            "review",
            "certificate",
            "level",
            "shifts",
            "largest_share",
            "changes_verdict",
            "problem",
            "decision",
            "note",
            "decided_by",
            "decided_at",
        ]


class ImpactDecisionSerializer(Strict):
    decision = serializers.ChoiceField(Impact.Decision.choices)
    note = serializers.CharField(default="", allow_blank=True, max_length=2000)


class ImpactViewSet(ReadViewSet[Impact]):
    """A review's certificates, each with the shift of every point."""

    queryset = Impact.objects.all()
    serializer_class = ImpactSerializer
    filterset_class = ImpactFilter
    write_right = Right.APPROVE

    @extend_schema(request=ImpactDecisionSerializer)
    @action(detail=True, methods=["post"])
    def decide(self, request: Request, pk: int) -> Response:
        given: dict[str, Any] = ImpactDecisionSerializer.read(request)
        impacts.decide(
            actor=self.actor, review=self.get_object().review, decisions={pk: given["decision"]}, note=given["note"]
        )
        return self.show(self.get_object())
