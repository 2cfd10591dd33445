from django.core.exceptions import PermissionDenied, ValidationError
from django.db.models import QuerySet
from django.http import HttpResponse, HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.api.results import ResultsActions
from certificates.api import shapes
from certificates.api.traceability import ChainSerializer, address_in
from certificates.filters import CertificateFilter
from certificates.models import Certificate
from certificates.presentation.chain_values import chain_values
from certificates.services import bundles, chains, checks, corrections, issuing, review, signing
from certificates.views.certificates import certificate_list
from labcal.core.api.base import ReadViewSet, ReasonSerializer
from labcal.core.api.exports import export_action
from labcal.core.errors import ConflictError
from labcal.core.models import ApiToken
from labcal.core.roles import Right
from labcal.core.views.files import stored_file
from labcal.core.views.pages import archive, download
from labcal.metrology.results import Results

_PDF, _ZIP, _XML = ({(200, f"application/{kind}"): OpenApiTypes.BINARY} for kind in ("pdf", "zip", "xml"))


class CertificateViewSet(ResultsActions, ReadViewSet[Certificate]):
    """Certificates, from submission on. They are shown from what they stored."""

    queryset = Certificate.objects.all()
    serializer_class = shapes.CertificateSerializer
    filterset_class = CertificateFilter
    export = export_action(certificate_list)

    def get_queryset(self) -> QuerySet[Certificate]:
        return Certificate.objects.defer(*(Certificate.TEXTS if self.action == "list" else ["worksheet_text"]))

    def get_serializer_class(self) -> type[shapes.CertificateSummarySerializer]:
        return shapes.CertificateSummarySerializer if self.action == "list" else shapes.CertificateSerializer

    def results(self) -> Results:
        return self.get_object().results

    @extend_schema(request=shapes.SubmissionSerializer, responses={201: shapes.CertificateSerializer})
    def create(self, request: Request) -> Response:
        """Submit an order's results for review."""
        return self.show(review.submit(actor=self.actor, **shapes.SubmissionSerializer.read(request)), status=201)

    @extend_schema(request=shapes.SessionSubmissionSerializer, responses={201: shapes.CertificatesSerializer})
    @action(detail=False, methods=["post"], url_path="submit-session")
    def submit_session(self, request: Request) -> Response:
        """Submit each of a session's orders that has neither a problem nor a warning."""
        return self._several(
            review.submit_session(actor=self.actor, **shapes.SessionSubmissionSerializer.read(request)), 201
        )

    @extend_schema(responses=shapes.ReleaseChecksSerializer)
    @action(detail=True)
    def checks(self, request: Request, pk: int) -> Response:
        """What stands between a certificate in review and the caller's signature."""
        certificate, signer = self.get_object(), self.actor if self.actor.may(Right.APPROVE) else None
        found = checks.before_signing(certificate, signer) if certificate.status == Certificate.Status.IN_REVIEW else ()
        return Response(shapes.ReleaseChecksSerializer({"checks": list(found)}, context={"request": request}).data)

    @extend_schema(request=shapes.SigningSerializer)
    @action(detail=True, methods=["post"], write_right=Right.APPROVE)
    def sign(self, request: Request, pk: int) -> Response:
        """This needs a token made for signing. The status becomes `issued` once the PDF exists."""
        _require_signing_token(request)
        return self.show(
            signing.sign(actor=self.actor, certificate=self.get_object(), **shapes.SigningSerializer.read(request))
        )

    @extend_schema(request=shapes.SigningTogetherSerializer, responses=shapes.CertificatesSerializer)
    @action(detail=False, methods=["post"], url_path="sign-together", write_right=Right.APPROVE)
    def sign_together(self, request: Request) -> Response:
        """All or none."""
        _require_signing_token(request)
        given = shapes.SigningTogetherSerializer.read(request)
        return self._several(
            signing.sign_together(
                actor=self.actor, reviewed=given["certificates"], justification=given["justification"]
            ),
            200,
        )

    @extend_schema(request=shapes.ReturningSerializer)
    @action(detail=True, methods=["post"], url_path="return")
    def send_back(self, request: Request, pk: int) -> Response:
        """Makes it a draft again, and opens its order. Whoever submitted it may also take it back."""
        return self.show(
            review.send_back(
                actor=self.actor, certificate=self.get_object(), **shapes.ReturningSerializer.read(request)
            )
        )

    @extend_schema(request=shapes.AmendingSerializer, responses={201: shapes.CertificateSerializer})
    @action(detail=True, methods=["post"], write_right=Right.APPROVE)
    def amend(self, request: Request, pk: int) -> Response:
        """Opens its order again, and answers with the amendment as a draft. Submit that order when it is corrected."""
        given = shapes.AmendingSerializer.read(request)
        return self.show(
            corrections.start_amendment(actor=self.actor, certificate=self.get_object(), **given), status=201
        )

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"], write_right=Right.APPROVE)
    def abandon(self, request: Request, pk: int) -> Response:
        """Removes an amendment that is still a draft, and answers with the original."""
        return self.show(
            corrections.abandon_amendment(
                actor=self.actor, certificate=self.get_object(), **ReasonSerializer.read(request)
            )
        )

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"], write_right=Right.APPROVE)
    def withdraw(self, request: Request, pk: int) -> Response:
        """It stays on record, and its `verify_url` says that it is withdrawn."""
        return self.show(
            corrections.withdraw(actor=self.actor, certificate=self.get_object(), **ReasonSerializer.read(request))
        )

    @extend_schema(responses=_PDF)
    @action(detail=True)
    def pdf(self, request: Request, pk: int) -> HttpResponseBase:
        """The sealed PDF, once it is issued."""
        return stored_file(request, self._issued().pdf)

    @extend_schema(responses=_XML)
    @action(detail=True)
    def dcc(self, request: Request, pk: int) -> HttpResponseBase:
        """The Digital Calibration Certificate, once it is issued."""
        return stored_file(request, self._issued().dcc)

    @extend_schema(responses=_PDF)
    @action(detail=True)
    def preview(self, request: Request, pk: int) -> HttpResponse:
        """Watermarked, until it is signed."""
        if (certificate := self.get_object()).is_signed:
            raise ConflictError(f"{certificate} is signed. Fetch its PDF.")
        return download(issuing.preview(certificate), name="Preview.pdf", content_type="application/pdf")

    @extend_schema(responses=_ZIP)
    @action(detail=True)
    def dossier(self, request: Request, pk: int) -> HttpResponseBase:
        """Its whole file for an assessor: documents, readings, logs, budgets, procedure, chain and audit entries."""
        return archive(request, bundles.dossier(self.get_object()), name="Dossier")

    @extend_schema(parameters=[shapes.ChainQuerySerializer], responses=ChainSerializer)
    @action(detail=True, query_class=shapes.ChainQuerySerializer)
    def traceability(self, request: Request, pk: int) -> Response:
        """The chain to the SI, as it stood when it was measured."""
        certificate, point = self.get_object(), shapes.ChainQuerySerializer.query(request).get("point")
        if point and point.pk not in {each.origin.id for each in certificate.worksheet.points}:
            raise ValidationError({"point": f"This is no point of {certificate}. Give one of its `point_url`s."})
        links, gaps = chains.certificate_chain(certificate, point and point.pk)
        return Response(chain_values(links, gaps, address_in(request)))

    @extend_schema(filters=True, responses=_ZIP)
    @action(detail=False, url_path="archive", takes_filters=True)
    def documents(self, request: Request) -> HttpResponseBase:
        """The PDFs and DCCs of those that the filters choose."""
        return archive(request, bundles.documents(self.filter_queryset(Certificate.objects.all())), name="Certificates")

    @extend_schema(filters=True, parameters=[shapes.LabelsQuerySerializer], responses=_PDF)
    @action(detail=False, takes_filters=True, query_class=shapes.LabelsQuerySerializer)
    def labels(self, request: Request) -> HttpResponse:
        """Labels for the issued ones that the filters choose."""
        pdf = bundles.labels(
            self.filter_queryset(Certificate.objects.all()), **shapes.LabelsQuerySerializer.query(request)
        )
        return download(pdf, name="Labels.pdf", content_type="application/pdf")

    def _issued(self) -> Certificate:
        if not (certificate := self.get_object()).pdf_id:
            raise ConflictError(f"{certificate} is not issued yet. Wait until it has a `pdf_url`.")
        return certificate

    def _several(self, certificates: list[Certificate], status: int) -> Response:
        return Response(
            shapes.CertificatesSerializer({"certificates": certificates}, context={"request": self.request}).data,
            status,
        )


def _require_signing_token(request: Request) -> None:
    if not (isinstance(request.auth, ApiToken) and request.auth.may_sign):
        raise PermissionDenied(
            "Signing needs a token made for it, on your account's page or by `labcal token --signing`."
        )
