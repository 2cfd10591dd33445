"""The page that a certificate's QR code leads to. It shows only what is needed to match the paper."""

import hashlib

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt

from certificates.models import Certificate
from labcal.core import rates
from labcal.core.limits import largest_body

STANDINGS = {"issued": "valid", "superseded": "superseded", "withdrawn": "withdrawn"}
LARGEST_PDF = 5 * 2**20


@largest_body(LARGEST_PDF)
@login_not_required
@csrf_exempt  # it changes nothing
@never_cache
def verify(request: HttpRequest, token: str) -> HttpResponse:
    issued = Certificate.objects.filter(status__in=STANDINGS).defer("worksheet_text", "results_text")
    certificate = issued.filter(token=token).first()
    # Behind a proxy all visitors share an address, so each certificate has its own count, and all misses have one.
    asker = f"verify {request.META.get('REMOTE_ADDR')} {token if certificate else ''}"
    if refused := rates.refusal_beyond(request, asker, per_minute=settings.LABCAL_PUBLIC_REQUESTS_PER_MINUTE):
        return refused
    if not certificate:
        raise Http404
    return _standing(request, certificate)


def _standing(request: HttpRequest, certificate: Certificate) -> HttpResponse:
    replacement, signature = (
        certificate.amendments.exclude(issued_at=None).only("number").first(),
        certificate.signature,
    )
    assert signature and certificate.pdf  # noqa: PT018
    found = {
        "status": STANDINGS[certificate.status],
        "number": certificate.number,
        "laboratory": certificate.facts.issuer.name,
        "serial_number": certificate.serial_number or certificate.asset_number,
        "issued_on": signature.signed_at.date(),
        "replaced_by": replacement and replacement.number,
        "is_demonstration": certificate.facts.issuer.is_demo,
        "pdf_sha256": certificate.pdf.sha256,
        "file_matches": None,
    }
    if upload := request.FILES.get("file"):
        digest = hashlib.sha256()
        for chunk in upload.chunks():
            digest.update(chunk)
        found["file_matches"] = digest.hexdigest() == certificate.pdf.sha256
    is_program = request.get_preferred_type(["text/html", "application/json"]) == "application/json"
    response = JsonResponse(found) if is_program else render(request, "certificates/verify.html", found)
    response["X-Robots-Tag"] = "noindex"
    return response
