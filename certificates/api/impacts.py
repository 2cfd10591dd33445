from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse, HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.generics import get_object_or_404
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from certificates.filters import ImpactFilter, ImpactReviewFilter
from certificates.models import Impact, ImpactReview
from certificates.services import impacts, reports
from certificates.views.impacts import review_detail, review_list
from instruments.models import Customer, Doubt
from labcal.core.api.base import LogViewSet, ReadViewSet, RecordSerializer, Strict, refuse_any_field
from labcal.core.api.exports import SPREADSHEETS, ExportQuerySerializer, export_action, export_of
from labcal.core.api.fields import NumberField, link_to
from labcal.core.api.paging import PAGING_DESCRIBED, page_of
from labcal.core.api.resources import JobSerializer
from labcal.core.roles import Right
from labcal.core.views.pages import download


class ImpactReviewSerializer(RecordSerializer[ImpactReview]):
    status = serializers.ChoiceField(["calculating", "undecided", "decided"], read_only=True)

    renamed = {"record": "calibration_record", "study": "characterisation", "worse_study": "worse_characterisation"}
    takes_reason = False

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
        extra_kwargs = {"found_errors": {"help_text": "[at, error] pairs: by how much the standard read too high."}}


class FromDoubtSerializer(Strict):
    doubt = link_to(Doubt)
    growth = serializers.ChoiceField(ImpactReview.Growth.choices, default="full")


class SmallShiftsSerializer(Strict):
    share = NumberField(min_value=0, max_value=1, help_text="Of the stated U, such as 0.3.")


class LetterSerializer(serializers.Serializer[Any]):
    customer = link_to(Customer)
    pdf_url = serializers.URLField()


class LetterListSerializer(serializers.Serializer[Any]):
    results = LetterSerializer(many=True)
    next = serializers.URLField(allow_null=True)


class ImpactReviewViewSet(LogViewSet[ImpactReview]):
    """Recomputes issued certificates with one cause: a `standard` with `found_errors` as [at, error] pairs, a mistyped
    `calibration_record` that has since been corrected, or a `characterisation` with a `worse_characterisation`. It
    alters none of them."""

    queryset = ImpactReview.objects.all()
    serializer_class = ImpactReviewSerializer
    filterset_class = ImpactReviewFilter
    write_right = Right.APPROVE
    export = export_action(review_list)

    def get_queryset(self) -> QuerySet[ImpactReview]:
        return ImpactReview.listed() if self.action in ("list", "export") else ImpactReview.objects.all()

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

    @extend_schema(request=SmallShiftsSerializer)
    @action(detail=True, methods=["post"], url_path="decide-small-shifts")
    def decide_small_shifts(self, request: Request, pk: int) -> Response:
        """No effect, for each undecided certificate that keeps its verdicts and shifts by no more than this."""
        return self.show(
            impacts.decide_small_ones(actor=self.actor, review=self.get_object(), **SmallShiftsSerializer.read(request))
        )

    @extend_schema(request=None, responses={202: JobSerializer})
    @action(detail=True, methods=["post"], url_path="make-report", write_right=Right.WORK)
    def make_report(self, request: Request, pk: int) -> Response:
        """When the job is done, `report` leads to the PDF. A later decision outdates it."""
        refuse_any_field(request)
        job = reports.request_impact_report(actor=self.actor, review=self.get_object())
        return Response(JobSerializer(job, context={"request": request}).data, 202)

    @extend_schema(
        operation_id="impact_reviews_shifts_retrieve", parameters=[ExportQuerySerializer], responses=SPREADSHEETS
    )
    @action(detail=True, url_path="export", query_class=ExportQuerySerializer)
    def export_shifts(self, request: Request, pk: int) -> HttpResponseBase:
        """Every point's shift, as a spreadsheet."""
        return export_of(review_detail, request, pk=pk)

    @extend_schema(
        operation_id="impact_reviews_letters_list", parameters=PAGING_DESCRIBED, responses=LetterListSerializer
    )
    @action(detail=True, is_paged=True)
    def letters(self, request: Request, pk: int) -> Response:
        """One for each customer who must be told of a decision."""
        letters = [
            {"customer": customer, "pdf_url": reverse("impactreview-letter", [pk, customer.pk], request=request)}
            for customer in reports.customers_to_tell(self.get_object())
        ]
        return Response(LetterListSerializer(page_of(request, letters), context={"request": request}).data)

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=True, url_path="letters/<int:customer_id>")
    def letter(self, request: Request, pk: int, customer_id: int) -> HttpResponse:
        """The letter to one customer."""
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
        """Deciding to amend or withdraw does neither: ask the certificate for that."""
        given: dict[str, Any] = ImpactDecisionSerializer.read(request)
        impacts.decide(
            actor=self.actor, review=self.get_object().review, decisions={pk: given["decision"]}, note=given["note"]
        )
        return self.show(self.get_object())
