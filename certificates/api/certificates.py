from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from budgets.api.results import PointResultSerializer, RemarkSerializer, ResultsActions
from budgets.models import Order, Session
from certificates.content import Facts
from certificates.filters import CertificateFilter
from certificates.models import Certificate
from certificates.services import checks, review
from certificates.views.certificates import stored_file
from labcal.core.api.base import ReadViewSet, Strict
from labcal.core.api.fields import ValueField, link_to
from labcal.core.models import ApiToken
from labcal.core.roles import Right
from labcal.metrology.method import Reporting
from labcal.metrology.results import Curve, Results


class CertificateSummarySerializer(serializers.HyperlinkedModelSerializer[Certificate]):
    number = serializers.SerializerMethodField()
    pdf_url = serializers.SerializerMethodField()

    class Meta:
        model = Certificate
        fields = [
            *(
                "id",
                "url",
                "number",
                "status",
                "order",
                "serial_number",
                "asset_number",
                "customer_name",
                "measured_on",
            ),
            *("fingerprint", "submitted_by", "submitted_at", "justification", "comment", "signed_by", "signed_at"),
            *("issued_at", "pdf_url"),
        ]

    def get_number(self, certificate: Certificate) -> str | None:
        return certificate.number or None

    def get_pdf_url(self, certificate: Certificate) -> str | None:
        return self._url("pdf", certificate) if certificate.pdf_id else None

    def _url(self, name: str, certificate: Certificate) -> str:
        return reverse(f"certificate-{name}", args=[certificate.pk], request=self.context["request"])


class CertificateSerializer(CertificateSummarySerializer):
    facts = ValueField(Facts)
    reporting = ValueField(Reporting, source="results.reporting")
    points = PointResultSerializer(many=True, source="results.points")
    curves = ValueField(tuple[Curve, ...], source="results.curves")
    warnings = RemarkSerializer(many=True, source="results.warnings")

    class Meta(CertificateSummarySerializer.Meta):
        fields = [*CertificateSummarySerializer.Meta.fields, "facts", "reporting", "points", "curves", "warnings"]


class SubmissionSerializer(Strict):
    order = link_to(Order)
    justification = serializers.CharField(default="", allow_blank=True, help_text="Needed where there are warnings.")


class SessionSubmissionSerializer(Strict):
    session = link_to(Session)


class SubmittedSerializer(serializers.Serializer[Any]):
    certificates = CertificateSummarySerializer(many=True)


class SigningSerializer(Strict):
    fingerprint = serializers.CharField(help_text="That of the certificate as you reviewed it.")


class ReturningSerializer(Strict):
    comment = serializers.CharField()


class ReleaseCheckSerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    state = serializers.CharField(help_text="met, warning or blocked.")
    problems = RemarkSerializer(many=True)
    warnings = RemarkSerializer(many=True)


class ReleaseChecksSerializer(serializers.Serializer[Any]):
    checks = ReleaseCheckSerializer(many=True)


class CertificateViewSet(ResultsActions, ReadViewSet[Certificate]):
    """Certificates, from submission on. They are shown from what they stored."""

    queryset = Certificate.objects.all()
    serializer_class = CertificateSerializer
    filterset_class = CertificateFilter

    def get_queryset(self) -> QuerySet[Certificate]:
        return Certificate.objects.defer(*(Certificate.TEXTS if self.action == "list" else ["worksheet_text"]))

    def get_serializer_class(self) -> type[CertificateSummarySerializer]:
        return CertificateSummarySerializer if self.action == "list" else CertificateSerializer

    def results(self) -> Results:
        return self.get_object().results

    @extend_schema(request=SubmissionSerializer, responses={201: CertificateSerializer})
    def create(self, request: Request) -> Response:
        """Submit an order's results for review."""
        certificate = review.submit(actor=self.actor, **SubmissionSerializer.read(request))
        return Response(self.get_serializer(certificate).data, 201)

    @extend_schema(request=SessionSubmissionSerializer, responses={201: SubmittedSerializer})
    @action(detail=False, methods=["post"], url_path="submit-session")
    def submit_session(self, request: Request) -> Response:
        """Submit each of a session's orders that has neither a problem nor a warning."""
        certificates = review.submit_session(actor=self.actor, **SessionSubmissionSerializer.read(request))
        return Response(SubmittedSerializer({"certificates": certificates}, context={"request": request}).data, 201)

    @extend_schema(responses=ReleaseChecksSerializer)
    @action(detail=True)
    def checks(self, request: Request, pk: int) -> Response:
        """What stands between a certificate in review and the caller's signature."""
        certificate, signer = self.get_object(), self.actor if self.actor.may(Right.APPROVE) else None
        found = checks.before_signing(certificate, signer) if certificate.status == Certificate.Status.IN_REVIEW else ()
        return Response(ReleaseChecksSerializer({"checks": list(found)}, context={"request": request}).data)

    @extend_schema(request=SigningSerializer)
    @action(detail=True, methods=["post"])
    def sign(self, request: Request, pk: int) -> Response:
        """This needs a token made for signing. The status becomes `issued` once the PDF exists."""
        self.actor.require(Right.APPROVE)
        if not (isinstance(request.auth, ApiToken) and request.auth.may_sign):
            raise PermissionDenied(
                "Signing needs a token made for it, on your account's page or by `labcal token --signing`."
            )
        return self.show(
            review.sign(actor=self.actor, certificate=self.get_object(), **SigningSerializer.read(request))
        )

    @extend_schema(request=ReturningSerializer)
    @action(detail=True, methods=["post"], url_path="return")
    def send_back(self, request: Request, pk: int) -> Response:
        given = ReturningSerializer.read(request)
        return self.show(review.send_back(actor=self.actor, certificate=self.get_object(), **given))

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=True)
    def pdf(self, request: Request, pk: int) -> HttpResponse:
        return stored_file(request, self.get_object().pdf)
