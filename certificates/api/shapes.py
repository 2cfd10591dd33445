from typing import Any

from rest_framework import serializers
from rest_framework.reverse import reverse

from budgets.api.results import PointResultSerializer, RemarkSerializer
from budgets.models import Order, Point, Session
from certificates.content import Facts
from certificates.models import Certificate
from labcal.core.api.base import ReasonSerializer, Strict
from labcal.core.api.fields import MOST_LINKS, ValueField, link_to
from labcal.core.api.queries import Query
from labcal.metrology.method import Reporting
from labcal.metrology.results import Curve


class CertificateSummarySerializer(serializers.HyperlinkedModelSerializer[Certificate]):
    number, pdf_url, dcc_url, verify_url = (serializers.SerializerMethodField() for _ in range(4))
    traceability_url = serializers.HyperlinkedIdentityField("certificate-traceability")
    withdrawal_reason = serializers.CharField(source="withdrawal", read_only=True)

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
            *("issued_at", "amends", "changes", "amendment_reason", "withdrawn_at", "withdrawal_reason"),
            *("pdf_url", "dcc_url", "verify_url", "traceability_url"),
        ]

    def get_number(self, certificate: Certificate) -> str | None:
        return certificate.number or None

    def get_pdf_url(self, certificate: Certificate) -> str | None:
        return self._once_issued(certificate, "certificate-pdf", certificate.pk)

    def get_dcc_url(self, certificate: Certificate) -> str | None:
        return self._once_issued(certificate, "certificate-dcc", certificate.pk)

    def get_verify_url(self, certificate: Certificate) -> str | None:
        return self._once_issued(certificate, "verify", certificate.token)

    def _once_issued(self, certificate: Certificate, route: str, argument: int | str) -> str | None:
        return reverse(route, args=[argument], request=self.context["request"]) if certificate.pdf_id else None


class CertificateSerializer(CertificateSummarySerializer):
    facts = ValueField(Facts)
    reporting = ValueField(Reporting, source="results.reporting")
    points = PointResultSerializer(many=True, source="results.points")
    curves = ValueField(tuple[Curve, ...], source="results.curves")
    warnings = serializers.ListField(child=serializers.CharField(), source="accepted_warnings")

    class Meta(CertificateSummarySerializer.Meta):
        fields = [*CertificateSummarySerializer.Meta.fields, "facts", "reporting", "points", "curves", "warnings"]


class CertificatesSerializer(serializers.Serializer[Any]):
    certificates = CertificateSummarySerializer(many=True)


class _Justified(Strict):
    justification = serializers.CharField(
        default="", allow_blank=True, help_text="Needed where there are new warnings."
    )


class SubmissionSerializer(_Justified):
    order = link_to(Order)
    changes = serializers.CharField(default="", allow_blank=True, help_text="Rewords what an amendment changes.")


class SessionSubmissionSerializer(Strict):
    session = link_to(Session)


class SigningSerializer(_Justified):
    fingerprint = serializers.CharField(help_text="That of the certificate as you reviewed it.")


class ReviewedSerializer(Strict):
    certificate = link_to(Certificate)
    fingerprint = serializers.CharField()


class SigningTogetherSerializer(_Justified):
    certificates = serializers.ListField(child=ReviewedSerializer(), allow_empty=False, max_length=MOST_LINKS)

    def validate_certificates(self, listed: list[dict[str, Any]]) -> dict[Certificate, str]:
        reviewed = {each["certificate"]: each["fingerprint"] for each in listed}
        if len(reviewed) < len(listed):
            raise serializers.ValidationError("Name each certificate once.")
        return reviewed


class ReturningSerializer(Strict):
    comment = serializers.CharField()


class AmendingSerializer(ReasonSerializer):
    changes = serializers.CharField()


class ReleaseCheckSerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    state = serializers.ChoiceField(["met", "warning", "blocked"])
    problems = RemarkSerializer(many=True)
    warnings = RemarkSerializer(many=True)


class ReleaseChecksSerializer(serializers.Serializer[Any]):
    checks = ReleaseCheckSerializer(many=True)


class ChainQuerySerializer(Query):
    point = link_to(Point, required=False, help_text="One of its points.")


class LabelsQuerySerializer(Query):
    layout = serializers.ChoiceField(["sheet", "single"], default="sheet")
    skip = serializers.IntegerField(
        default=0, min_value=0, max_value=100, help_text="Places already used on the first sheet."
    )
