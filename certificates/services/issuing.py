"""From a signature to the stored PDF and DCC."""

from django.utils import timezone

from certificates.content import Content
from certificates.documents import release
from certificates.models import Certificate
from certificates.services import own_records, seals
from labcal.core.models import Job, StoredFile
from labcal.core.services import files, jobs, writing

TASK = "certificates.issue"


def request(certificate: Certificate) -> Job:
    return jobs.enqueue(task=TASK, subject=certificate, description=f"Making the PDF of {certificate}")


def issue(certificate_id: int) -> None:
    """If two workers both get this far, the first to take the lock supplies the one PDF."""
    certificate = Certificate.objects.get(pk=certificate_id)
    if certificate.status != Certificate.Status.SIGNED:
        return
    content = certificate.content
    made = release.release(content, logo=_logo(content), seal=seals.current_key())
    pdf = files.put(name=f"{certificate.number}.pdf", content_type="application/pdf", content=made.pdf)
    dcc = files.put(name=f"{certificate.number}.xml", content_type="application/xml", content=made.dcc)
    with writing.exclusively():
        certificate = writing.stored(certificate)
        if certificate.status == Certificate.Status.SIGNED:
            _enter(certificate, pdf, dcc)


def preview(certificate: Certificate) -> bytes:
    content = certificate.content
    return release.preview(content, logo=_logo(content))


def _enter(certificate: Certificate, pdf: StoredFile, dcc: StoredFile) -> None:
    pdf.save()
    dcc.save()
    writing.change(
        certificate,
        actor=None,
        action="issued",
        status=Certificate.Status.ISSUED,
        pdf=pdf,
        dcc=dcc,
        issued_at=timezone.now(),
    )
    if certificate.amends and certificate.amends.status == Certificate.Status.ISSUED:
        writing.change(
            certificate.amends,
            actor=None,
            action="superseded",
            reason=f"By {certificate}.",
            status=Certificate.Status.SUPERSEDED,
        )
    own_records.enter(certificate)


def _logo(content: Content) -> bytes | None:
    logo = content.facts.issuer.logo
    return files.read(StoredFile.objects.get(pk=logo)) if logo else None
